//! The words and marks of a tool's file.

use std::ops::Range;

use super::fault::Fault;
use crate::messages::Message;
use crate::{limits, message};

/// One set serves every format, and each uses a part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Kind {
    /// The name that begins a rule.
    Head,
    Name,
    /// A name that its capitals make a token's.
    Token,
    Literal,
    Number,
    /// A set of characters, or a regular expression.
    Pattern,
    /// Code in braces.
    Code,
    /// Text in square brackets that is for the actions.
    Arguments,
    /// Text in angle brackets.
    Tag,
    /// A keyword with a block of settings.
    Settings,
    /// A keyword that begins a statement.
    Directive,
    /// A keyword inside a rule.
    Clause,
    /// A word or mark that stands before a head.
    Modifier,
    /// The keyword for the empty string.
    Empty,
    /// A sign. One of several characters goes by a single one, as `..` does by `…`.
    Mark(char),
    /// A literal, comment or action that never ends.
    Unclosed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) struct Lexeme {
    pub kind: Kind,
    pub from: u32,
    pub to: u32,
}

impl Lexeme {
    pub fn range(self) -> Range<usize> {
        self.from as usize..self.to as usize
    }

    pub fn text(self, text: &str) -> &str {
        &text[self.range()]
    }

    /// The stretch from this one to the end of another.
    pub fn through(self, last: Self) -> Self {
        Self { to: last.to, ..self }
    }

    pub fn is_any(self, marks: &str) -> bool {
        matches!(self.kind, Kind::Mark(mark) if marks.contains(mark))
    }

    pub fn fault(self, message: Message) -> Fault {
        Fault::new(self.range(), message)
    }
}

/// Whether one of the marks is among the lexemes.
pub(in crate::read) fn has(lexemes: &[Lexeme], marks: &str) -> bool {
    lexemes.iter().any(|lexeme| lexeme.is_any(marks))
}

/// What stands at the start of the rest of a text, and its length. A space or a comment has no kind.
pub(in crate::read) type Found = (Option<Kind>, usize);

/// Something that takes the length, or all the rest of the text if it is never closed.
pub(in crate::read) fn closed(kind: Option<Kind>, length: Option<usize>, rest: &str) -> Found {
    length.map_or((Some(Kind::Unclosed), rest.len()), |length| (kind, length))
}

/// The first character, as a sign or a space.
pub(in crate::read) fn mark(first: char) -> Found {
    ((!first.is_whitespace() && first != '\u{FEFF}').then_some(Kind::Mark(first)), first.len_utf8())
}

/// `next` is given the rest of the text, its first character and the lexemes before it.
pub(in crate::read) fn scan(text: &str, next: impl Fn(&str, char, &[Lexeme]) -> Found) -> Result<Vec<Lexeme>, Fault> {
    let (mut lexemes, mut at) = (Vec::with_capacity(text.len().min(limits::TEXT_PIECES) / 6), 0);
    while let Some(first) = text[at..].chars().next() {
        let (kind, length) = next(&text[at..], first, &lexemes);
        if let Some(kind) = kind {
            lexemes.push(Lexeme { kind, from: at as u32, to: (at + length) as u32 });
            check_count(lexemes.len())?;
        }
        at += length;
    }
    Ok(lexemes)
}

pub(in crate::read) fn check_count(count: usize) -> Result<(), Fault> {
    Ok(limits::ensure(count, limits::TEXT_PIECES, |limit| message!("error-too-many-symbols-in-text", limit))?)
}
