//! The pipeline for typed and pasted rules: text, statements, dialect, tokens, parser.

use super::dialect::{self, start, strays};
use super::expand::{Expander, too_deep};
use super::options::Options;
use super::report::Report;
use super::source::{Place, Source};
use super::tokens::{Lexer, Spanned, Token};
use super::{Reading, Span, SpanKind, lines, text};
use crate::grammar::{Builder, NameSet};
use crate::{Error, ErrorKind, Result, limits};

pub(super) fn read(pasted: &str, options: &Options, spans: Option<&mut Vec<Span>>) -> Result<Reading> {
    let (mut source, mut report) = (Source::new(pasted), Report::default());
    let format = text::unwrap(&mut source, options, &mut report);
    let text = source.text();
    let (mut statements, declared) = lines::statements(text, format, options, &mut report);
    // A grammar with no rules is written as its start and its variables.
    if statements.is_empty() && (declared.start.is_none() || declared.variables.is_empty()) {
        if !report.has_faults() {
            let first = text.len() - text.trim_start().len();
            let end = text[first..].find('\n').map_or(text.len(), |length| first + length);
            report.fault(first..end, "There are no rules here. Write one on each line, such as S -> aSb | ε.");
        }
        return Err(report.into_error(&source, ErrorKind::Syntax));
    }

    let pieces = statements.iter().map(|statement| statement.body.len()).sum();
    limits::check(pieces, limits::TEXT_PIECES, "words and marks in the rules of a text")?;
    let mut builder = Builder::with_capacity(statements.len(), pieces);
    let decisions =
        dialect::decide(&mut statements, text, (format, &declared), &mut builder.names, options, &mut report)?;
    let mut lexer = Lexer {
        text,
        decisions: &decisions,
        names: &mut builder.names,
        report: &mut report,
        tokens: Vec::with_capacity(pieces + 2 * statements.len()),
        strays: NameSet::default(),
        has_capital_heads: statements.iter().any(|statement| statement.head.text(text).starts_with(char::is_uppercase)),
    };
    let ranges: Vec<_> = statements.iter().map(|statement| lexer.statement(statement)).collect();
    let Lexer { tokens, strays: bare_names, .. } = lexer;

    let mut expander = Expander::new(&mut builder);
    for range in ranges {
        if let Some(&(from, _, to)) = too_deep(&tokens[range.clone()]) {
            return Err(nested_too_deeply(from as usize..to as usize, &source));
        }
        expander.statement(&tokens[range], &mut report);
        limits::check(expander.rule_count(), limits::RULES, "rules")?;
    }

    let first_head = statements.first().map(|statement| statement.head.name(text));
    let start_name = declared.start.as_deref().or(first_head.as_deref()).unwrap_or_default();
    let start = decisions.lexicon.variable(start_name).unwrap_or_else(|| builder.names.variable(start_name));
    let mut grammar = builder.finish(start);
    if !declared.is_for_program {
        strays::refuse_long_heads(&statements, text, &grammar, &decisions, &declared, options, &mut report);
    }
    if report.has_faults() {
        return Err(report.into_error(&source, ErrorKind::Syntax));
    }
    if declared.start.is_none() && options.start.is_none() {
        let start = start::guess(&grammar, &mut report);
        grammar = grammar.with_start(start);
    }
    strays::note_strays(&grammar, &bare_names.iter().collect::<Vec<_>>(), &declared, &decisions, options, &mut report);
    if let Some(spans) = spans {
        locate(&tokens, &source, spans);
    }
    Ok(Reading { grammar, notes: report.notes, dialect: decisions.dialect })
}

fn nested_too_deeply(range: std::ops::Range<usize>, source: &Source<'_>) -> Error {
    let mut report = Report::default();
    report.fault(range, limits::exceeded(limits::NESTING, "levels of brackets").message);
    report.into_error(source, ErrorKind::Limit)
}

/// Where each token stands in the text as pasted. The members of a range share one place, and the first takes it.
fn locate(tokens: &[Spanned], source: &Source<'_>, spans: &mut Vec<Span>) {
    let mut end = Place::default();
    for &(from, token, to) in tokens {
        let bytes = source.origin(from as usize..to as usize);
        let start = source.advance(end, bytes.start);
        end = source.advance(start, bytes.end);
        let kind = match token {
            Token::Symbol(symbol) if symbol.is_terminal() => SpanKind::Terminal,
            Token::Symbol(_) => SpanKind::Variable,
            Token::Empty => SpanKind::Empty,
            Token::Arrow | Token::Bar | Token::Operator(_) => SpanKind::Sign,
        };
        if start.offset < end.offset {
            spans.push(Span { from: start.offset, to: end.offset, kind });
        }
    }
}
