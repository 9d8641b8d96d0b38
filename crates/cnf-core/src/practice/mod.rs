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

use crate::grammar::{Grammar, Variable};
use crate::read::{self, Reading, Span};
use crate::{Note, Result};

/// Reads a student's text in the light of the grammar that it answers: that grammar's `e` or `id` is a terminal here too.
pub fn read_answer(text: &str, question: &Grammar) -> Result<(Reading, Vec<Span>)> {
    // Declaring one of these would stop it from being a quote, a bracket or a variable.
    let is_word = |name: &&str| {
        !name.contains(['\'', '"', '[', '(', '<', '-']) && !name.starts_with(char::is_uppercase) || name.len() > 1
    };
    let read = |options| {
        read::read_with_spans(text, &options).map(|(reading, spans)| (with_new_start(reading, question), spans))
    };
    let plain = read(read::Options::default());
    if plain
        .as_ref()
        .is_ok_and(|(reading, _)| reading.notes.is_empty() && has_only_terminals_of(&reading.grammar, question))
    {
        return plain;
    }
    let terminals = question.names().terminal_names().iter().filter(is_word).map(String::from).collect();
    read(read::Options { terminals, ..Default::default() }).or(plain)
}

/// Students often write their `S0` last. It is the start if it is new, no body uses it, and the old start came first.
fn with_new_start(mut reading: Reading, question: &Grammar) -> Reading {
    let (answer, old) = (&reading.grammar, question.name(question.start()));
    let is_new = |&start: &Variable| question.names().find_variable(answer.name(start)).is_none();
    if let Some(start) = read::likely_new_start(answer).filter(is_new).filter(|_| answer.name(answer.start()) == old) {
        reading.notes.retain(|note| note.kind != "start");
        reading.notes.push(Note::new("start", format!("{} was taken for the start.", answer.name(start))));
        reading.grammar = reading.grammar.with_start(start);
    }
    reading
}

fn has_only_terminals_of(answer: &Grammar, question: &Grammar) -> bool {
    answer.names().terminal_names().iter().all(|name| question.names().find_terminal(name).is_some())
}
