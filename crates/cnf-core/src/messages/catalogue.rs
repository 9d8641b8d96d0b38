//! The messages of one language, as Fluent formats them, and that language's lists and numbers, as ICU formats them.

use std::borrow::Cow;
use std::cell::RefCell;
use std::rc::Rc;

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use icu_decimal::DecimalFormatter;
use icu_list::ListFormatter;
use icu_locale_core::Locale;

use super::lang::Lang;

/// Fluent and ICU give plain text, but an argument may be a formula. So they get a character for private use in place
/// of each argument, counted from this one, and their text is cut there. A user's text never passes through them.
const FIRST_MARKER: u32 = 0xE000;

/// The pseudo-language takes its lists and numbers from Greek, so that they have no English word either.
const PSEUDO_LOCALE: &str = "el";
const PSEUDO_LETTERS: &str = "àƀçðéƒĝĥîĵķļɱñöþǫŕšţûṽŵẋýž";

/// The address of a language's messages, and its tag.
type Identity = (usize, &'static str);

thread_local! {
    /// The catalogue of each language that this thread has used.
    static PARSED: RefCell<Vec<(Identity, Rc<Catalogue>)>> = const { RefCell::new(Vec::new()) };
}

/// A stretch of a formatted message.
pub(crate) enum Piece {
    Words(String),
    /// The place of the argument at this position among the message's arguments.
    Argument(usize),
}

pub(super) struct Catalogue {
    bundle: FluentBundle<FluentResource>,
    /// ICU has these for every locale, since it falls back on a neutral one.
    and_lists: Option<ListFormatter>,
    or_lists: Option<ListFormatter>,
    numbers: Option<DecimalFormatter>,
}

impl Catalogue {
    pub fn of(lang: Lang) -> Rc<Self> {
        let key = (lang.source.as_ptr().addr(), lang.tag());
        PARSED.with_borrow_mut(|parsed| {
            let position = parsed.iter().position(|(known, _)| *known == key).unwrap_or_else(|| {
                parsed.push((key, Rc::new(Self::parse(lang))));
                parsed.len() - 1
            });
            Rc::clone(&parsed[position].1)
        })
    }

    fn parse(lang: Lang) -> Self {
        // The tests hold that no file has a fault. If one had, its other messages would still be of use.
        let resource = FluentResource::try_new(lang.source.into()).unwrap_or_else(|(resource, _)| resource);
        let mut bundle = FluentBundle::new(vec![lang.tag().parse().unwrap_or_default()]);
        bundle.add_resource_overriding(resource);
        bundle.set_use_isolating(false);
        let pattern = bundle.get_message("language-locale").and_then(|message| message.value());
        let named = pattern.map(|pattern| bundle.format_pattern(pattern, None, &mut Vec::new()));
        let locale = if lang.is_pseudo() { PSEUDO_LOCALE } else { named.as_deref().unwrap_or(lang.tag()) };
        let locale = &locale.parse().unwrap_or(Locale::UNKNOWN);
        bundle.set_transform(Some(transform));
        bundle.set_formatter(Some(format_number));
        Self {
            bundle,
            and_lists: ListFormatter::try_new_and(locale.into(), Default::default()).ok(),
            or_lists: ListFormatter::try_new_or(locale.into(), Default::default()).ok(),
            numbers: DecimalFormatter::try_new(locale.into(), Default::default()).ok(),
        }
    }

    /// The message of an id, if this language has it. An argument with no value is left to the caller.
    pub fn format(&self, id: &str, arguments: &[(&'static str, Option<FluentValue<'static>>)]) -> Option<Vec<Piece>> {
        let pattern = self.bundle.get_message(id)?.value()?;
        let mut values = FluentArgs::with_capacity(arguments.len());
        for (position, (name, value)) in arguments.iter().enumerate() {
            values.set(*name, value.clone().unwrap_or_else(|| marker(position).to_string().into()));
        }
        let mut errors = Vec::new();
        let text = self.bundle.format_pattern(pattern, Some(&values), &mut errors);
        debug_assert!(errors.is_empty(), "{id}: {errors:?}");
        Some(pieces(&text, arguments.len()))
    }

    /// What stands before, between and after the items of a list: `""`, `", "`, `" and "` and `""` for three items.
    pub fn separators(&self, count: usize, is_choice: bool) -> Vec<String> {
        let formatter = if is_choice { &self.or_lists } else { &self.and_lists };
        let item = marker(0).to_string();
        let items = std::iter::repeat_n(item.as_str(), count);
        let text =
            formatter.as_ref().map_or_else(|| item.repeat(count), |formatter| formatter.format(items).to_string());
        text.split(marker(0)).map(String::from).collect()
    }

    /// A number with this language's marks between its thousands.
    pub fn digits(&self, number: u128) -> String {
        self.numbers
            .as_ref()
            .map_or_else(|| number.to_string(), |formatter| formatter.format(&number.into()).to_string())
    }
}

fn marker(position: usize) -> char {
    char::from_u32(FIRST_MARKER + position as u32).unwrap_or_default()
}

/// Cuts a formatted text at the markers of its arguments.
fn pieces(text: &str, arguments: usize) -> Vec<Piece> {
    let mut pieces = Vec::new();
    for character in text.chars() {
        let position = (character as u32).checked_sub(FIRST_MARKER).map(|position| position as usize);
        match (position.filter(|&position| position < arguments), pieces.last_mut()) {
            (Some(position), _) => pieces.push(Piece::Argument(position)),
            (None, Some(Piece::Words(words))) => words.push(character),
            (None, _) => pieces.push(Piece::Words(character.into())),
        }
    }
    pieces
}

/// Fluent applies this to the prose of a message. It does not apply it to an argument, or to a literal such as `{ "ε" }`.
fn transform(prose: &str) -> Cow<'_, str> {
    let lang = Lang::current();
    if lang.empty_sign() == 'ε' && !lang.is_pseudo() {
        return prose.into();
    }
    let changed = |character: char| match character {
        'ε' => lang.empty_sign(),
        'a'..='z' if lang.is_pseudo() => PSEUDO_LETTERS.chars().nth(character as usize - 'a' as usize).unwrap_or('?'),
        _ => character,
    };
    let prose: Cow<'_, str> =
        if lang.tag() == Lang::ENGLISH.tag() { before_lambda(prose).into() } else { prose.into() };
    prose.chars().map(changed).collect()
}

/// English says “an ε-rule”, but “a λ-rule”.
fn before_lambda(prose: &str) -> String {
    let mut words: Vec<&str> = prose.split(' ').collect();
    for at in 1..words.len() {
        if words[at].starts_with('ε') && words[at - 1].eq_ignore_ascii_case("an") {
            words[at - 1] = &words[at - 1][..1];
        }
    }
    words.join(" ")
}

fn format_number<Memoizer>(value: &FluentValue<'_>, _: &Memoizer) -> Option<String> {
    let FluentValue::Number(number) = value else { return None };
    Some(Catalogue::of(Lang::current()).digits(number.value as u128))
}
