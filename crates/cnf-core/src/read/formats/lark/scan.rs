//! The lexemes of a Lark grammar. A line end is one too, unless a bar follows it.

use crate::read::formats::common::fault::Fault;
use crate::read::formats::common::lengths;
use crate::read::formats::common::lexeme::{self, Found, Kind, Lexeme, closed, mark};

pub(super) fn scan(text: &str) -> Result<Vec<Lexeme>, Fault> {
    let mut lexemes = Vec::<Lexeme>::new();
    for lexeme in lexeme::scan(text, next)? {
        if lexeme.is_any("|\n") {
            lexemes.pop_if(|last| last.is_any("\n"));
        }
        lexemes.push(lexeme);
    }
    Ok(lexemes)
}

fn next(rest: &str, first: char, before: &[Lexeme]) -> Found {
    let begins_statement = before.last().is_none_or(|last| last.is_any("\n") || last.kind == Kind::Modifier);
    let with_flags = |length: usize, is_flag: fn(char) -> bool| length + lengths::run(&rest[length..], is_flag);
    match rest.as_bytes() {
        [b'\n' | b'\r', ..] => (Some(Kind::Mark('\n')), 1),
        [b'#', ..] | [b'/', b'/', ..] => (None, lengths::line(rest)),
        [b'\\', ..] if rest[1..].trim_start_matches(' ').starts_with(['\r', '\n']) => {
            (None, with_flags(1, char::is_whitespace))
        }
        [b'"', ..] => match lengths::delimited(Kind::Literal, rest, b'"') {
            (kind @ Some(Kind::Literal), length) => (kind, length + usize::from(rest[length..].starts_with('i'))),
            unclosed => unclosed,
        },
        [b'/', ..] => {
            closed(Some(Kind::Pattern), pattern_length(rest).map(|at| with_flags(at, |c| "imslux".contains(c))), rest)
        }
        [b'-', b'>', ..] => (Some(Kind::Mark('→')), 2),
        [b'.', b'.', ..] => (Some(Kind::Mark('…')), 2),
        [b'0'..=b'9', ..] | [b'-' | b'+', b'0'..=b'9', ..] => {
            (Some(Kind::Number), with_flags(1, |c| c.is_ascii_digit()))
        }
        [b'?' | b'!', ..] if begins_statement => (Some(Kind::Modifier), 1),
        [b'%', ..] => match &rest[..1 + lengths::word(&rest[1..])] {
            word @ ("%import" | "%declare") => (Some(Kind::Directive), word.len()),
            word @ "%ignore" => (Some(Kind::Clause), word.len()),
            word @ ("%override" | "%extend") => (Some(Kind::Modifier), word.len()),
            word => (Some(Kind::Mark('%')), word.len()),
        },
        _ if first.is_ascii_alphabetic() || first == '_' => {
            let word = &rest[..lengths::word(rest)];
            let kind = match (word.contains(char::is_lowercase), word.contains(char::is_uppercase)) {
                (true, false) if begins_statement => Kind::Head,
                (true, false) => Kind::Name,
                (false, true) => Kind::Token,
                _ => Kind::Mark(first),
            };
            (Some(kind), word.len())
        }
        _ => mark(first),
    }
}

/// A regular expression may go on over several lines.
fn pattern_length(rest: &str) -> Option<usize> {
    let mut at = 1;
    loop {
        match rest.as_bytes().get(at)? {
            b'/' => return Some(at + 1),
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
}
