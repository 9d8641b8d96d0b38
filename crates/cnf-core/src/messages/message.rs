//! A message as a value.

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use fluent_bundle::FluentValue;

use super::catalogue::{Catalogue, Piece};
use super::lang::Lang;
use super::phrase::Phrase;

/// Makes a [`Message`]: `message!("note-skipped", text = line, count)`. An argument alone is a local of that name.
///
/// The id must be a literal, so that a test can check it and the arguments against the catalogue.
#[doc(hidden)]
#[macro_export]
macro_rules! message {
    ($id:literal) => { $crate::messages::Message::new($id, Vec::new()) };
    ($id:literal, $($name:ident $(= $value:expr)?),+ $(,)?) => {
        $crate::messages::Message::new($id, vec![$((stringify!($name), $crate::message!(@ $name $($value)?).into())),+])
    };
    (@ $name:ident) => { $name };
    (@ $name:ident $value:expr) => { $value };
}

/// An id from the catalogue, with named arguments. It becomes a sentence in the [current](Lang::current) language.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Message<Value = Argument> {
    pub(crate) id: &'static str,
    pub(crate) arguments: Vec<(&'static str, Value)>,
}

/// The value of one argument of a message.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Argument {
    /// A count. It chooses the plural form, and is written with marks between its thousands.
    Number(u64),
    /// A name by which the message chooses among its variants, as in `{ $form -> [greibach] … }`.
    Key(&'static str),
    /// Text that stays as it is, such as a piece of the user's input.
    Text(String),
    /// Symbols, rules or a list, which the page typesets.
    Phrase(Phrase),
    /// Another whole message, such as the title of a step.
    Message(Message),
}

/// Marks a name as an [`Argument::Key`].
#[expect(clippy::exhaustive_structs, reason = "it only wraps a name")]
pub struct Key(pub &'static str);

impl<Value> Message<Value> {
    /// Use [`message!`] instead.
    pub const fn new(id: &'static str, arguments: Vec<(&'static str, Value)>) -> Self {
        Self { id, arguments }
    }

    /// The words of the message, and the places of its arguments. `selector` gives the arguments that Fluent must see.
    pub(crate) fn pieces(&self, selector: impl Fn(&Value) -> Option<FluentValue<'static>>) -> Vec<Piece> {
        let arguments: Vec<_> = self.arguments.iter().map(|(name, value)| (*name, selector(value))).collect();
        let found = [Lang::current(), Lang::ENGLISH]
            .into_iter()
            .find_map(|lang| Catalogue::of(lang).format(self.id, &arguments));
        debug_assert!(found.is_some(), "{} has no message", self.id);
        found.unwrap_or_else(|| vec![Piece::Words(self.id.into())])
    }
}

impl Message {
    /// The sentence, with its formulas apart from its prose.
    pub fn phrase(&self) -> Phrase {
        let mut phrase = Phrase::default();
        for piece in self.pieces(Argument::selector) {
            match piece {
                Piece::Words(words) => phrase.push_words(&words),
                Piece::Argument(position) => self.arguments[position].1.append_to(&mut phrase),
            }
        }
        phrase
    }

    /// The sentence as plain text.
    pub fn text(&self) -> String {
        self.phrase().to_string()
    }

    /// The text for a released field of the type `&'static str`. Each such text is kept until the program ends, so the
    /// message must not quote the user's input.
    pub(crate) fn static_text(&self) -> &'static str {
        let (text, mut kept) = (self.text(), STATIC_TEXTS.lock().unwrap_or_else(PoisonError::into_inner));
        let mut of_same_id = kept.range((self.id, "")..).take_while(|(id, _)| *id == self.id);
        of_same_id.find(|(_, known)| *known == text).map(|&(_, known)| known).unwrap_or_else(|| {
            let text: &'static str = text.leak();
            kept.insert((self.id, text));
            text
        })
    }
}

/// Each text that [`Message::static_text`] has given, after the id of its message.
static STATIC_TEXTS: Mutex<BTreeSet<(&str, &str)>> = Mutex::new(BTreeSet::new());

/// The id of the message for which [`Message::static_text`] gave this very string. It compares addresses and not words,
/// so it works in every language.
pub(crate) fn id_of_static_text(text: &'static str) -> Option<&'static str> {
    let kept = STATIC_TEXTS.lock().unwrap_or_else(PoisonError::into_inner);
    kept.iter().find(|(_, known)| std::ptr::eq(*known, text)).map(|&(id, _)| id)
}

impl Argument {
    pub(crate) fn selector(&self) -> Option<FluentValue<'static>> {
        match *self {
            Self::Number(number) => Some(number.into()),
            Self::Key(key) => Some(key.into()),
            _ => None,
        }
    }

    pub(super) fn append_to(&self, phrase: &mut Phrase) {
        match self {
            Self::Number(number) => phrase.push_words(&Catalogue::of(Lang::current()).digits((*number).into())),
            Self::Key(text) => phrase.push_words(text),
            Self::Text(text) => phrase.push_words(text),
            Self::Phrase(other) => phrase.append(other),
            Self::Message(message) => phrase.append(&message.phrase()),
        }
    }
}

macro_rules! arguments_from {
    ($($type:ty => $make:expr,)+) => {$(
        impl From<$type> for Argument {
            fn from(value: $type) -> Self {
                let make: fn($type) -> Self = $make;
                make(value)
            }
        }
    )+};
}

arguments_from! {
    u64 => Self::Number,
    u32 => |number| Self::Number(number.into()),
    usize => |number| Self::Number(number as u64),
    Key => |key| Self::Key(key.0),
    String => Self::Text,
    &String => |text| Self::Text(text.clone()),
    &str => |text| Self::Text(text.into()),
    char => |character| Self::Text(character.into()),
    Phrase => Self::Phrase,
    Message => Self::Message,
}
