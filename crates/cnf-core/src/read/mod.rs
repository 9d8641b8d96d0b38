//! Reading a grammar as it was typed, pasted or saved.
//!
//! Typed and pasted rules pass through small layers, and each can say where its text came from:
//!
//! | Layer | From | To |
//! | --- | --- | --- |
//! | `decode` | bytes | text |
//! | `text` | LaTeX, HTML, Markdown, yacc and damaged characters | plain text |
//! | `lines` | plain text | statements and declarations |
//! | `dialect` | those, and the options | a decision on each question of notation |
//! | `tokens` | statements | symbols and operators |
//! | `syntax.lalrpop`, `expand` | tokens | rules |

mod decode;
mod dialect;
mod expand;
mod jflap;
mod json;
mod lines;
mod options;
mod quotes;
mod report;
mod rules;
mod source;
mod spelling;
mod text;
mod tokens;

pub use decode::{Decoded, decode};
pub use dialect::Dialect;
pub(crate) use dialect::start::likely_new_start;
pub(crate) use jflap::RULELESS_START;
pub(crate) use json::VERSION as JSON_VERSION;
pub use options::{Format, Options, Symbols};
pub(crate) use report::excerpt;
pub(crate) use spelling::is_empty_sign;
pub(crate) use text::{command_for, is_changed};

use crate::grammar::{Grammar, GrammarData};
use crate::{Note, Result, limits};

/// A grammar, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The grammar.
    pub grammar: Grammar,
    /// Each guess, and each piece of text that was skipped. A clean grammar has none.
    pub notes: Vec<Note>,
    /// What was decided about the notation.
    pub dialect: Dialect,
}

/// What a stretch of the text was read as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpanKind {
    /// A variable.
    Variable,
    /// A terminal.
    Terminal,
    /// The empty string.
    Empty,
    /// An arrow, a bar or an operator.
    Sign,
}

/// A stretch of the text as pasted, in UTF-16 units, for an editor to colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    /// Where it begins.
    pub from: u32,
    /// Where it ends.
    pub to: u32,
    /// What it was read as.
    pub kind: SpanKind,
}

/// Reads a grammar in any notation that is known.
///
/// ```
/// let reading = cnf_core::read::read(r"$S \to aSb \mid e$", &Default::default())?;
/// assert_eq!(reading.notes[0].message, "“e” was read as the empty string.");
/// # Ok::<(), cnf_core::Error>(())
/// ```
pub fn read(text: &str, options: &Options) -> Result<Reading> {
    read_any(text, options, None)
}

/// Like [`read`], and says where each symbol stands, in order. JFLAP files and JSON have no spans.
pub fn read_with_spans(text: &str, options: &Options) -> Result<(Reading, Vec<Span>)> {
    let mut spans = Vec::new();
    Ok((read_any(text, options, Some(&mut spans))?, spans))
}

/// Reads the bytes of a file.
pub fn read_bytes(bytes: &[u8], options: &Options) -> Result<Reading> {
    let Decoded { text, is_guess } = decode(bytes)?;
    let mut reading = read(&text, options)?;
    let grammar = &reading.grammar;
    let is_affected = || {
        let terminals = grammar.names().terminal_names().iter();
        terminals.chain(grammar.heads().iter().map(|&head| grammar.name(head))).any(|name| !name.is_ascii())
    };
    if is_guess && is_affected() {
        let message = "The file is not Unicode, and was read as Windows-1252. If letters look wrong, save it as UTF-8.";
        reading.notes.push(Note::new("encoding", message.into()));
    }
    Ok(reading)
}

/// Takes a grammar that is already data. Of the options, only `start` applies.
pub fn read_data(data: &GrammarData, options: &Options) -> Result<Reading> {
    finish(as_json(Grammar::try_from(data)?), options)
}

fn as_json(grammar: Grammar) -> Reading {
    Reading { grammar, notes: Vec::new(), dialect: Dialect::fixed(Format::Json, Symbols::Words) }
}

fn finish(reading: Reading, options: &Options) -> Result<Reading> {
    limits::check(reading.grammar.names().longest(), limits::NAME_BYTES, "bytes in the name of one symbol")?;
    Ok(Reading { grammar: dialect::start::choose(reading.grammar, options)?, ..reading })
}

fn read_any(text: &str, options: &Options, spans: Option<&mut Vec<Span>>) -> Result<Reading> {
    limits::check(text.len(), limits::TEXT_BYTES, "bytes of text")?;
    decode::refuse_binary(text)?;
    let content = text.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{FEFF}');
    let is = |format: Format, looks_so: fn(&str) -> bool| {
        options.format.map_or_else(|| looks_so(content), |given| given == format)
    };
    let reading = if is(Format::Jflap, jflap::is_jflap) {
        jflap::read(content, text, options)?
    } else if is(Format::Json, json::is_json) {
        as_json(json::read(content, text)?)
    } else {
        rules::read(text, options, spans)?
    };
    finish(reading, options)
}
