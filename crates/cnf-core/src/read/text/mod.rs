//! The layers that turn pasted text into plain text. Each undoes one kind of wrapping or damage.

mod characters;
mod commands;
mod latex;
mod markup;
mod pdf;
mod yacc;

pub(crate) use characters::is_changed;
pub(crate) use commands::command_for;

use super::options::{Format, Options};
use super::report::Report;
use super::source::Source;

/// Ends a name without being a space, as the brace does in `A_{1}0`. No pasted one survives the first layer.
pub(super) const BREAK: char = '\u{200B}';
/// Makes the next character a terminal, as the backslash does in LaTeX's `\#`.
pub(super) const LITERAL: char = '\u{2063}';

/// Runs the layers, and gives the format that they found.
pub(super) fn unwrap(source: &mut Source<'_>, options: &Options, report: &mut Report) -> Format {
    if source.rewrite(characters::repair_encoding) {
        report.note("encoding", "Some characters had been garbled by a wrong encoding, and were restored.");
    }
    source.rewrite(characters::fold);
    if options.format.map_or_else(|| yacc::is_yacc(source.text()), |format| format == Format::Yacc) {
        if source.rewrite(yacc::keep_rules) {
            report.note("yacc", "Read as yacc. Declarations, actions and precedence were skipped.");
        }
        return Format::Yacc;
    }
    source.rewrite(markup::decode_entities);
    source.rewrite(markup::strip_tags);
    source.rewrite(markup::strip_markdown);
    let is_latex = options.format.map_or_else(|| latex::is_latex(source.text()), |format| format == Format::Latex);
    if is_latex {
        source.rewrite(|text, edits| latex::typeset(text, edits, options, report));
    }
    source.rewrite(latex::lower_subscripts);
    source.rewrite(|text, edits| pdf::repair(text, edits, options, report));
    options.format.unwrap_or(if is_latex { Format::Latex } else { Format::Text })
}
