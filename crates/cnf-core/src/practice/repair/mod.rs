//! Finds the one or two rules that would fix a wrong answer.

mod choices;
mod draft;
mod edit;
mod search;

pub use edit::Edit;

use crate::analysis::Form;
use crate::grammar::Grammar;

/// One or two edits after which the answer is correct. There are none if it is correct already, or if none are
/// found within a fixed budget of work. They are looked for only under Chomsky form.
pub fn repair(question: &Grammar, answer: &Grammar, form: Form) -> Vec<Edit> {
    if !form.target.is_chomsky() {
        return Vec::new();
    }
    search::Search::new(question, answer, form).map(search::Search::run).unwrap_or_default()
}
