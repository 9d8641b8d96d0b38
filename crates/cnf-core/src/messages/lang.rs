//! The human language in which the crate writes its sentences.

use std::cell::Cell;

const ENGLISH: &str = include_str!(concat!(env!("OUT_DIR"), "/en.ftl"));
/// The tag and the messages of each other language. A program that never calls [`Lang::find`] is linked without them.
const TRANSLATIONS: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/translations.rs"));

thread_local! {
    static CURRENT: Cell<Lang> = const { Cell::new(Lang::ENGLISH) };
}

/// A human language, together with the sign that its sentences use for the empty string.
///
/// Almost any function can give an error, a note or an explanation, so the language is not an argument of each of
/// them. It is English, except for the work that is done inside [`Lang::scope`].
///
/// ```
/// use cnf_core::{Lang, read};
///
/// let spanish = Lang::find("es-MX").unwrap_or(Lang::ENGLISH);
/// let error = spanish.scope(|| read::read("S -> a\naB -> b", &Default::default())).unwrap_err();
/// assert!(error.message.starts_with("Línea 2, columna 1"));
/// ```
#[derive(Clone, Copy)]
pub struct Lang {
    tag: &'static str,
    /// The text of its Fluent files.
    pub(super) source: &'static str,
    empty_sign: char,
}

impl Lang {
    /// The language of the crate unless another is asked for.
    pub const ENGLISH: Self = Self::from_fluent("en", ENGLISH);

    /// English with an accent on every letter. Plain English among its sentences did not come from the catalogue.
    #[doc(hidden)]
    pub const PSEUDO: Self = Self::from_fluent("en-XA", ENGLISH);

    /// A language whose messages the caller has fetched. A message that is missing from them is given in English.
    #[doc(hidden)]
    pub const fn from_fluent(tag: &'static str, source: &'static str) -> Self {
        Self { tag, source, empty_sign: 'ε' }
    }

    /// English, and then the translations.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::ENGLISH].into_iter().chain(TRANSLATIONS.iter().map(|&(tag, source)| Self::from_fluent(tag, source)))
    }

    /// The language for a tag such as `es` or `es-MX`, if the crate has it.
    pub fn find(tag: &str) -> Option<Self> {
        let tag = tag.replace('_', "-");
        let language_of = |tag: &str| tag.split('-').next().unwrap_or_default().to_ascii_lowercase();
        let exact = Self::all().chain([Self::PSEUDO]).find(|lang| lang.tag.eq_ignore_ascii_case(&tag));
        exact.or_else(|| Self::all().find(|lang| language_of(lang.tag) == language_of(&tag)))
    }

    /// Its tag, such as `es`.
    pub fn tag(self) -> &'static str {
        self.tag
    }

    /// The same language with another sign for the empty string, such as a reading's
    /// [`empty_sign`](crate::read::Reading::empty_sign). With `λ`, "Remove ε-rules" becomes "Remove λ-rules".
    #[must_use]
    pub fn with_empty_sign(self, empty_sign: char) -> Self {
        Self { empty_sign, ..self }
    }

    /// Its sign for the empty string.
    pub fn empty_sign(self) -> char {
        self.empty_sign
    }

    /// The language in which this thread writes sentences now.
    pub fn current() -> Self {
        CURRENT.get()
    }

    /// Does some work on this thread, with all its sentences in this language.
    pub fn scope<T>(self, work: impl FnOnce() -> T) -> T {
        /// Restores the outer language, even if the work panics.
        struct Outer(Lang);
        impl Drop for Outer {
            fn drop(&mut self) {
                CURRENT.set(self.0);
            }
        }
        let _outer = Outer(CURRENT.replace(self));
        work()
    }

    /// Makes this the thread's language until another is set. The WebAssembly binding does so as each call begins.
    #[doc(hidden)]
    pub fn make_current(self) {
        CURRENT.set(self);
    }

    pub(super) fn is_pseudo(self) -> bool {
        self.tag == Self::PSEUDO.tag
    }
}

impl Default for Lang {
    fn default() -> Self {
        Self::ENGLISH
    }
}

impl std::fmt::Debug for Lang {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "Lang({}, {})", self.tag, self.empty_sign)
    }
}
