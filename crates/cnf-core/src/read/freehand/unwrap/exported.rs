//! Undoes what our own LaTeX does only for the sake of print. The other layers then see one line for each right-hand
//! side, and an escape for each character that they could misread.

use std::fmt::Write;

use super::commands::group_length;
use super::latex::is_latex;
use crate::read::glyphs::{CONTINUATION, MARKS, printed_by};
use crate::read::search::holds;
use crate::read::source::{Edits, Source};

/// The command that prints nothing, by which our LaTeX leaves its signs for the reader.
const COMMAND: &str = r"\mathord";

pub(super) fn undo(source: &mut Source<'_>) {
    if holds(source.text(), COMMAND) && is_latex(source.text()) {
        source.rewrite(join_lines);
        source.rewrite(escape_marked);
    }
}

/// Joins each line that continues a long right-hand side or a long name to the line before it.
fn join_lines(text: &str, edits: &mut Edits) {
    for (at, _) in text.match_indices(CONTINUATION) {
        let before = text[..at].trim_end();
        let before_environment = || before.strip_suffix(r"\begin{align*}")?.trim_end().strip_suffix(r"\end{align*}");
        if let Some(line) = before.strip_suffix(r"\\").or_else(before_environment) {
            edits.replace(text, line.trim_end().len()..at + CONTINUATION.len(), "");
        }
    }
}

/// Replaces each marked character by the LaTeX that prints its escape, `\u{…}`.
fn escape_marked(text: &str, edits: &mut Edits) {
    let [open, close] = MARKS;
    for (at, _) in text.match_indices(open) {
        let group = at + COMMAND.len();
        let end = group + group_length(&text[group..], b'{', b'}');
        let code = text.get(at + open.len()..end).and_then(|inside| inside.strip_suffix(close));
        let Some(characters) = code.and_then(printed_by) else { continue };
        let mut escapes = String::new();
        for character in characters {
            _ = write!(escapes, r"\textbackslash{{}}u\{{{:x}\}}", character as u32);
        }
        edits.replace(text, at..end, &escapes);
    }
}
