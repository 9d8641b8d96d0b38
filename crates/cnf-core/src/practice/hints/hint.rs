//! What a student is told.

use crate::messages::Phrase;
use crate::practice::repair::Edit;

/// What remains to be done in a step.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Advice {
    /// Says that nothing remains, if that is so.
    pub right: Option<Phrase>,
    /// Otherwise there is at least one hint. The most urgent hint comes first.
    pub hints: Vec<Hint>,
}

/// One thing to do, from general to specific.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Hint {
    /// Hints with the same question have the same theme.
    pub theme: &'static str,
    /// Identifies the hint while the student edits other rules, whatever the student calls the new variables.
    pub topic: String,
    /// What to ask oneself.
    pub question: Phrase,
    /// Where to look, and why.
    pub clue: Phrase,
    /// The edits in words.
    pub change: Phrase,
    /// The rules to add and to remove, in the student's names.
    pub edits: Vec<Edit>,
    /// The variable that must become the start, if no rule needs to change.
    pub start: Option<String>,
}
