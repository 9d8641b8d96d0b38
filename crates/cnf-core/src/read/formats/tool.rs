//! The way from the text of a tool's file to its reading, which is the same for every tool.

use std::ops::Range;

use super::common::Evidence;
use super::common::fault::Fault;
use super::common::symbols::{Assembled, assemble};
use super::common::transcript::Transcript;
use crate::analysis::has_empty_language;
use crate::messages::Message;
use crate::read::options::{Format, Options, Symbols};
use crate::read::reading::{Dialect, Reading, Span};
use crate::read::report::Report;
use crate::read::rules::{self, Token};
use crate::read::search::lines;
use crate::read::source::Source;
use crate::read::spelling::{is_sure_empty, says_empty};
use crate::{Fix, Note, Result, Setting, message};

pub(super) struct Tool {
    pub format: Format,
    /// The name of the tool or notation, which is the same in every language.
    pub title: &'static str,
    pub extensions: &'static [&'static str],
    pub evidence: fn(&str) -> Evidence,
    pub transcribe: fn(&str) -> std::result::Result<Transcript<'_>, Fault>,
}

pub(super) fn as_plain_rules() -> Fix {
    Fix::new(message!("fix-read-as-plain-rules"), Setting::Format(Format::Text.name()))
}

impl Tool {
    /// There is no reading if the text is more likely homework that happens to keep the format's rules.
    pub fn read(
        &self,
        text: &str,
        options: &Options,
        (evidence, is_expected): (Evidence, bool),
        spans: Option<&mut Vec<Span>>,
    ) -> Result<Option<Reading>> {
        let (mut source, mut report) = (Source::new(text), Report::default());
        let transcript = match (self.transcribe)(text) {
            Ok(transcript) => transcript,
            Err(fault) => {
                let is_wrapping = |inside: &Range<usize>| {
                    evidence == Evidence::Sure && (self.evidence)(&text[inside.clone()]) == Evidence::Sure
                };
                let Some(inside) = enclosed(text).filter(is_wrapping) else { return Err(fault.into_error(&source)) };
                keep_only(inside, &mut source, &mut report);
                (self.transcribe)(source.text()).map_err(|fault| fault.into_error(&source))?
            }
        };
        let is_settled = evidence == Evidence::Sure || options.format.is_some();
        if !(is_settled || is_expected || transcript.is_distinct) {
            return Ok(None);
        }
        let assembled = assemble(transcript, &source, options)?;
        if !is_settled && is_homework(&assembled) {
            return Ok(None);
        }
        if let Some(spans) = spans {
            rules::locate(&assembled.tokens, &source, spans);
        }
        let dialect = Dialect {
            empty: options.empty.clone(),
            ebnf: assembled.tokens.iter().any(|(_, token, _)| matches!(token, Token::Operator(_))),
            ..Dialect::fixed(self.format, Symbols::Words)
        };
        report.absorb(assembled.report);
        let (grammar, is_start_declared) = (assembled.grammar, assembled.is_start_declared);
        Ok(Some(Reading::new(grammar, report.into_notes(), dialect, is_start_declared)))
    }
}

/// Whether the names with no rule are spellings of ε or unquoted terminals, as in `S -> a S 'b' | eps`.
fn is_homework(Assembled { grammar, undefined, .. }: &Assembled) -> bool {
    let is_letter = |name: &str| name.parse::<char>().is_ok_and(|letter| !letter.is_uppercase());
    // Only NLTK has names such as `VP/NP`.
    let could_be_token = |name: &String| !name.contains(['/', '^']);
    undefined.iter().any(|name| is_letter(name) || is_sure_empty(name) || says_empty(name))
        || undefined.iter().any(could_be_token) && has_empty_language(grammar)
}

/// What stands in the one Markdown fence or long string of a text.
fn enclosed(text: &str) -> Option<Range<usize>> {
    ["```", "\"\"\"", "'''"].into_iter().find_map(|fence| {
        let fences: Vec<_> = lines(text).filter(|(_, line)| line.contains(fence)).take(3).collect();
        let [(first, opening), (last, closing)] = fences[..] else { return None };
        let from = if fence == "```" { opening.len() } else { opening.find(fence)? + fence.len() };
        Some(first + from..last + closing.find(fence)?)
    })
}

fn keep_only(inside: Range<usize>, source: &mut Source<'_>, report: &mut Report) {
    source.rewrite(|text, edits| {
        for outside in [0..inside.start, inside.end..text.len()] {
            let is_prose = |line: &&str| line.contains(char::is_alphanumeric) && !line.trim_start().starts_with("```");
            text[outside.clone()].lines().filter(is_prose).for_each(|line| report.skip(line));
            edits.replace(text, outside, "");
        }
    });
}

/// Adds a note on how the format read the text, with a button that reads the text as plain rules instead.
pub(super) fn note_reading(out: &mut Transcript<'_>, message: Message) {
    out.report.add(Note { fix: Some(as_plain_rules()), ..Note::new("format", message) });
}
