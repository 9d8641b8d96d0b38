//! The lexemes of an ANTLR 4 grammar.

use std::cell::Cell;

use crate::read::formats::common::fault::Fault;
use crate::read::formats::common::lengths;
use crate::read::formats::common::lexeme::{self, Found, Kind, Lexeme, closed, mark};

pub(super) fn scan(text: &str) -> Result<Vec<Lexeme>, Fault> {
    // Whether no statement is under way, so that a small letter begins a parser rule.
    let is_between = Cell::new(true);
    lexeme::scan(text, |rest, first, before| {
        let last = before.last().map(|last| last.kind);
        let (kind, length) = lengths::comment(rest).unwrap_or_else(|| next(rest, first, last));
        let is_head = kind == Some(Kind::Name) && is_between.get() && !matches!(last, Some(Kind::Mark('@' | '∷')));
        match kind {
            Some(Kind::Mark(';')) => is_between.set(true),
            Some(Kind::Directive | Kind::Token) if last != Some(Kind::Mark('@')) => is_between.set(false),
            _ if is_head => is_between.set(false),
            _ => {}
        }
        (if is_head { Some(Kind::Head) } else { kind }, length)
    })
}

fn next(rest: &str, first: char, last: Option<Kind>) -> Found {
    let pair = |sign: char| (Some(Kind::Mark(sign)), 2);
    match rest.as_bytes() {
        [b'\'', ..] => lengths::delimited(Kind::Literal, rest, b'\''),
        [b'{', ..] => closed(Some(Kind::Code), lengths::code(rest, *b"{}"), rest),
        [b'[', ..] if matches!(last, Some(Kind::Head | Kind::Name | Kind::Clause)) => {
            closed(Some(Kind::Arguments), lengths::code(rest, *b"[]"), rest)
        }
        [b'[', ..] => lengths::delimited(Kind::Pattern, rest, b']'),
        [b'<', ..] => lengths::delimited(Kind::Tag, rest, b'>'),
        [b'+', b'=', ..] => pair('='),
        [b'-', b'>', ..] => pair('→'),
        [b'.', b'.', ..] => pair('…'),
        [b':', b':', ..] => pair('∷'),
        [b'0'..=b'9', ..] => (Some(Kind::Number), lengths::word(rest)),
        _ if first.is_alphabetic() => word(rest, first),
        _ => mark(first),
    }
}

fn word(rest: &str, first: char) -> Found {
    let (word, after) = rest.split_at(lengths::word(rest));
    let kind = match word {
        "options" | "tokens" | "channels" if after.trim_start().starts_with('{') => {
            let block = after.trim_start();
            let length = lengths::code(block, *b"{}").map(|length| rest.len() - block.len() + length);
            return closed(Some(Kind::Settings), length, rest);
        }
        "lexer" | "parser" | "grammar" | "import" | "mode" => Kind::Directive,
        "fragment" | "public" | "private" | "protected" => Kind::Modifier,
        "returns" | "locals" | "throws" | "catch" | "finally" => Kind::Clause,
        _ if first.is_uppercase() => Kind::Token,
        _ => Kind::Name,
    };
    (Some(kind), word.len())
}
