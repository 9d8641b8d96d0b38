//! Lists, quotations and numbers, as the current language writes them inside a sentence.

use super::catalogue::Catalogue;
use super::lang::Lang;
use super::message::{Argument, Message};
use super::phrase::Phrase;
use crate::message;

/// A sentence names about this many items, and counts the rest.
const SHOWN_ITEMS: usize = 8;

/// `A, B and C`. A long list ends with a count of the items that it leaves out.
pub fn list<Item: Into<Argument>>(items: impl IntoIterator<Item = Item, IntoIter: ExactSizeIterator>) -> Phrase {
    list_of_most(SHOWN_ITEMS, items)
}

/// Like [`list`], with about `most` items named. The items that are only counted are never made.
pub(crate) fn list_of_most<Item: Into<Argument>>(
    most: usize,
    items: impl IntoIterator<Item = Item, IntoIter: ExactSizeIterator>,
) -> Phrase {
    let items = items.into_iter();
    let all = items.len();
    // "And 1 more" would take as much room as the last item.
    let shown = if all.saturating_sub(1) > most { most } else { all };
    let mut items: Vec<Argument> = items.take(shown).map(Into::into).collect();
    if shown < all {
        items.push(Argument::Message(message!("list-more", count = all - shown)));
    }
    joined(&items, false)
}

/// `A, B or C`, with every item named.
pub fn alternatives<Item: Into<Argument>>(items: impl IntoIterator<Item = Item>) -> Phrase {
    joined(&items.into_iter().map(Into::into).collect::<Vec<_>>(), true)
}

/// Whole sentences, one after another.
pub(crate) fn sentences<Item: Into<Argument>>(items: impl IntoIterator<Item = Item>) -> Phrase {
    let mut phrase = Phrase::default();
    for item in items {
        phrase.push_words(if phrase.0.is_empty() { "" } else { " " });
        item.into().append_to(&mut phrase);
    }
    phrase
}

/// A text in the language's quotation marks.
pub fn quoted(text: impl AsRef<str>) -> Message {
    message!("quoted", text = text.as_ref())
}

/// `“a”, “b” and “c”`.
pub fn quoted_list<Text: AsRef<str>>(texts: impl IntoIterator<Item = Text, IntoIter: ExactSizeIterator>) -> Phrase {
    list(texts.into_iter().map(quoted))
}

/// A number with all its digits exact. Fluent's numbers are exact only up to 2⁵³.
pub(crate) fn digits(number: u128) -> String {
    Catalogue::of(Lang::current()).digits(number)
}

fn joined(items: &[Argument], is_choice: bool) -> Phrase {
    let mut phrase = Phrase::default();
    for (position, separator) in Catalogue::of(Lang::current()).separators(items.len(), is_choice).iter().enumerate() {
        phrase.push_words(separator);
        if let Some(item) = items.get(position) {
            item.append_to(&mut phrase);
        }
    }
    phrase
}
