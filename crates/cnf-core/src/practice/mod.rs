//! A student's own work: checking an answer, grading one step or a CYK table, and drawing exercises.

mod answer;
mod exercise;
mod feedback;
mod step;
mod table;

pub use answer::{Checked, check_answer};
pub use exercise::{Difficulty, exercise};
pub use step::{Grade, Task, steps};
pub use table::{CellGrade, Mark, grade_table};

use crate::Result;
use crate::grammar::Grammar;
use crate::read::{self, Reading, Span};

/// Reads a student's text in the light of the grammar that it answers: that grammar's `e` or `id` is a terminal here too.
pub fn read_answer(text: &str, question: &Grammar) -> Result<(Reading, Vec<Span>)> {
    // Declaring one of these would stop it from being a quote, a bracket or a variable.
    let is_word = |name: &&str| {
        !name.contains(['\'', '"', '[', '(', '<', '-']) && !name.starts_with(char::is_uppercase) || name.len() > 1
    };
    let plain = read::read_with_spans(text, &read::Options::default());
    if plain
        .as_ref()
        .is_ok_and(|(reading, _)| reading.notes.is_empty() && has_only_terminals_of(&reading.grammar, question))
    {
        return plain;
    }
    let terminals = question.names().terminal_names().iter().filter(is_word).map(String::from).collect();
    read::read_with_spans(text, &read::Options { terminals, ..Default::default() }).or(plain)
}

fn has_only_terminals_of(answer: &Grammar, question: &Grammar) -> bool {
    answer.names().terminal_names().iter().all(|name| question.names().find_terminal(name).is_some())
}
