//! Text that follows no specification: homework, slides, notes and the input of students' programs.
//!
//! | Part | Job |
//! | --- | --- |
//! | `unwrap` | Text to plain text, keeping positions |
//! | `scan`, `layout` | Plain text to pieces, and lines of those to statements and declarations |
//! | `questions` | One file for each way in which dialects differ: what could be so in this text, and how to apply it |
//! | `dialect` | A plain value: an answer to each question |
//! | `trial` | One reading of the text, in one dialect |
//! | `doubts` | The symptoms of a misreading, which see only its outcome |
//! | `choose` | The least doubtful reading, and its notes |

mod choose;
mod cutting;
mod dialect;
mod doubts;
mod draft;
mod layout;
mod lexicon;
mod names;
mod piece;
mod questions;
mod scan;
mod statement;
#[cfg(test)]
mod tests;
mod tokens;
mod trial;
mod unwrap;

pub(crate) use unwrap::command_for;

use super::formats::plain::has_export_layout;
use super::options::Choices;
use super::reading::{Reading, Span};
use super::report::Report;
use super::rules;
use super::source::Source;
use crate::{ErrorKind, Result};

pub(super) fn read(
    mut source: Source<'_>,
    mut report: Report,
    choices: &Choices,
    spans: Option<&mut Vec<Span>>,
) -> Result<Reading> {
    let could_be_export = has_export_layout(source.text());
    let format = unwrap::unwrap(&mut source, &choices.options, &mut report);
    let chosen = choose::choose(&trial::Text { source: &source, format, could_be_export, choices })?;
    let Some(grammar) = chosen.grammar else { return Err(chosen.report.into_error(&source, ErrorKind::Syntax)) };
    if let Some(spans) = spans {
        rules::locate(&chosen.tokens, &source, spans);
    }
    report.absorb(chosen.report);
    Ok(Reading {
        grammar,
        notes: report.into_notes(),
        dialect: chosen.summary,
        is_start_declared: chosen.is_start_declared,
    })
}
