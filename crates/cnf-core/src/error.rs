//! The one error type of the crate.

use serde::ser::SerializeStruct;
use serde::{Serialize, Serializer};

use crate::choice::choice;
use crate::message;
use crate::messages::Message;
use crate::note::{Fix, TextEdit};

/// The result of anything that a user's input can make fail.
pub type Result<T> = std::result::Result<T, Error>;

choice! {
    /// What went wrong, for programs.
    #[expect(clippy::exhaustive_enums, reason = "released")]
    ErrorKind {
        /// The input is not a context-free grammar that can be read.
        Syntax = "syntax",
        /// The work would pass one of the limits.
        Limit = "limit",
        /// An option or argument is unknown or has a wrong value.
        Option = "option",
        /// The chosen format cannot hold this grammar.
        Export = "export",
    }
}

/// One fault in a text, at its place in the text as pasted.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Diagnostic {
    /// What is wrong, and what to try.
    pub message: String,
    /// The line, from 1.
    pub line: u32,
    /// The column, from 1, in UTF-16 units as editors count.
    pub column: u32,
    /// Where the fault begins, in UTF-16 units from the start of the text.
    pub from: u32,
    /// Where it ends.
    pub to: u32,
}

/// A refusal, in words that a student can act on.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "Failure", optional_fields))]
#[error("{message}")]
#[non_exhaustive]
pub struct Error {
    /// What went wrong, for programs.
    pub kind: ErrorKind,
    /// Exactly what went wrong, such as `error-no-rules`. A code is the same in every language and every release.
    /// For a text, it is the code of the first diagnostic.
    pub code: &'static str,
    /// What went wrong, for people. For a text, the first diagnostic.
    pub message: String,
    /// Every fault in the text, in order.
    #[cfg_attr(feature = "ts", ts(type = "Array<Diagnostic & { code: string }>"))]
    pub diagnostics: Vec<Diagnostic>,
    /// An option that avoids the error.
    pub fix: Option<Box<Fix>>,
    /// A change of the text that fixes the first fault, where that is a likely typo.
    pub edit: Option<Box<TextEdit>>,
    /// The code of each diagnostic. [`Diagnostic`] was released with all its fields public, so it cannot gain one.
    #[cfg_attr(feature = "ts", ts(skip))]
    codes: Vec<&'static str>,
}

impl Error {
    /// An error in the caller's own words, with no place in a text. Its code is `error-other`.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::of(kind, message!("error-other", text = message.into()))
    }

    /// An unknown option, or a wrong value for one, in the caller's own words.
    pub fn option(message: String) -> Self {
        Self::new(ErrorKind::Option, message)
    }

    /// An error with no place in a text.
    #[doc(hidden)]
    pub fn of(kind: ErrorKind, message: Message) -> Self {
        let (code, message) = (message.id, message.text());
        Self { kind, code, message, diagnostics: Vec::new(), fix: None, edit: None, codes: Vec::new() }
    }

    /// An unknown option, or a wrong value for one.
    #[doc(hidden)]
    pub fn of_option(message: Message) -> Self {
        Self::of(ErrorKind::Option, message)
    }

    pub(crate) fn limit(message: Message) -> Self {
        Self::of(ErrorKind::Limit, message)
    }

    /// The error for the faults of a text, each with its code.
    pub(crate) fn located(kind: ErrorKind, faults: Vec<(&'static str, Diagnostic)>) -> Self {
        let (codes, diagnostics): (Vec<_>, Vec<_>) = faults.into_iter().unzip();
        let describe = |first: &Diagnostic| {
            let (line, column) = (first.line.to_string(), first.column.to_string());
            message!("fault-at", line, column, fault = &first.message).text()
        };
        let message = diagnostics.first().map(describe).unwrap_or_default();
        let code = codes.first().copied().unwrap_or_default();
        Self { kind, code, message, diagnostics, fix: None, edit: None, codes }
    }

    pub(crate) fn with_fix(self, fix: Option<Fix>) -> Self {
        Self { fix: fix.map(Box::new), ..self }
    }

    pub(crate) fn with_edit(self, edit: TextEdit) -> Self {
        Self { edit: Some(Box::new(edit)), ..self }
    }

    /// Each diagnostic with its code.
    pub fn coded_diagnostics(&self) -> impl Iterator<Item = (&'static str, &Diagnostic)> {
        let codes = self.codes.iter().copied().chain(std::iter::repeat(self.code));
        codes.zip(&self.diagnostics)
    }
}

/// A diagnostic as JSON and JavaScript have it.
#[derive(Serialize)]
struct CodedDiagnostic<'a> {
    code: &'static str,
    message: &'a str,
    line: u32,
    column: u32,
    from: u32,
    to: u32,
}

impl Serialize for Error {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let mut diagnostics = Vec::new();
        for (code, &Diagnostic { ref message, line, column, from, to }) in self.coded_diagnostics() {
            diagnostics.push(CodedDiagnostic { code, message, line, column, from, to });
        }
        let mut fields = serializer.serialize_struct("Error", 6)?;
        fields.serialize_field("kind", &self.kind)?;
        fields.serialize_field("code", self.code)?;
        fields.serialize_field("message", &self.message)?;
        fields.serialize_field("diagnostics", &diagnostics)?;
        fields.serialize_field("fix", &self.fix)?;
        fields.serialize_field("edit", &self.edit)?;
        fields.end()
    }
}
