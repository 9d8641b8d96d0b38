//! Remarks on a reading or a conversion, and the options that reverse a guess.

use serde::Serialize;

use crate::messages::{Message, Phrase};

/// Something the user should know: a guess, skipped text, or a surprising result.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(optional_fields))]
#[non_exhaustive]
pub struct Note {
    /// What the note is about, for programs, such as `empty-guess`.
    pub kind: &'static str,
    /// Exactly what the note says, such as `note-skipped`. A code is the same in every language and every release.
    pub code: &'static str,
    /// The note, for people.
    pub message: String,
    /// The same with its symbols and rules apart, if it names any, so that they can be typeset.
    pub phrase: Option<Phrase>,
    /// The other choice, where there is one.
    pub fix: Option<Fix>,
    /// A change of the text, where the note is about a likely typo.
    pub edit: Option<TextEdit>,
}

/// A change of the text as pasted, to offer as one click.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct TextEdit {
    /// The text of the button.
    pub label: String,
    /// Where the text to replace begins, in UTF-16 units from the start of the text.
    pub from: u32,
    /// Where it ends.
    pub to: u32,
    /// What takes its place.
    pub text: String,
}

/// An option to offer as one click.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Fix {
    /// The text of the button.
    pub label: String,
    /// What to add to the options. A list adds to the list that is already there.
    pub options: Setting,
}

/// One option with its value. It serialises as an options object, such as `{ "empty": "ε" }`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub enum Setting {
    /// The start variable.
    Start(String),
    /// `letters` or `words`.
    Symbols(#[cfg_attr(feature = "ts", ts(type = "Symbols"))] &'static str),
    /// The spelling of the empty string.
    Empty(String),
    /// Whether brackets and `* + ?` are operators.
    Ebnf(bool),
    /// Whether `/` separates alternatives.
    Slash(bool),
    /// Names and marks that are terminals.
    Terminals(Vec<String>),
    /// Names that are variables.
    Variables(Vec<String>),
    /// Marks that are punctuation: they end a rule or begin a comment.
    Punctuation(Vec<String>),
    /// The method of conversion.
    Method(#[cfg_attr(feature = "ts", ts(type = "Method"))] &'static str),
    /// Which of several grammars to read, from 1, or 0 for all as one.
    Part(usize),
    /// What separates alternatives besides `|`.
    Bar(String),
    /// Variables that stand in no body.
    Apart(Vec<String>),
    /// The kind of file.
    Format(#[cfg_attr(feature = "ts", ts(type = "ReadFormat"))] &'static str),
    /// The definition of the normal form to aim at.
    Definition(#[cfg_attr(feature = "ts", ts(type = "Definition"))] &'static str),
    /// The way to remove left recursion.
    Construction(#[cfg_attr(feature = "ts", ts(type = "Construction"))] &'static str),
    /// An order of steps.
    Steps(#[cfg_attr(feature = "ts", ts(type = "Array<Step>"))] Vec<&'static str>),
}

impl Note {
    pub(crate) fn new(kind: &'static str, message: Message) -> Self {
        let (code, phrase) = (message.id, message.phrase());
        Self {
            kind,
            code,
            message: phrase.to_string(),
            phrase: phrase.has_formula().then_some(phrase),
            fix: None,
            edit: None,
        }
    }

    /// The same note, with a button for the other choice.
    pub(crate) fn or(self, label: Message, options: Setting) -> Self {
        Self { fix: Some(Fix::new(label, options)), ..self }
    }

    /// The note as a sentence to typeset.
    pub(crate) fn to_phrase(&self) -> Phrase {
        self.phrase.clone().unwrap_or_else(|| self.message.as_str().into())
    }
}

impl Fix {
    pub(crate) fn new(label: Message, options: Setting) -> Self {
        Self { label: label.text(), options }
    }
}
