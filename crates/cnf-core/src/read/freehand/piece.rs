//! Pieces: the text cut at spaces and marks, before anything is known of its symbols.

use std::borrow::Cow;
use std::ops::Range;

use crate::grammar::Variable;
use crate::read::arrows::Arrow;
use crate::read::quotes::{content, unescape};
use crate::read::signs::{BREAK, LITERAL};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Letters, digits, underscores and primes: one symbol or several.
    Word,
    /// A word that has been found to be the name of this variable.
    Known(Variable),
    Quoted,
    /// `<a name>`, with its brackets.
    Angle,
    Arrow(Arrow),
    Bar,
    /// A comma of a program's list or a line end, which may be a bar or nothing.
    Gap(char),
    Ellipsis,
    /// Any other character.
    Mark(char),
    /// Text that is one terminal, whatever it looks like.
    Literal,
    /// Marks or words that were guessed to be one terminal, as `<=` and `left-paren` are.
    Compound,
    /// A character of a range.
    Member(char),
    /// A number of a range.
    Number(u32),
    /// An operator of EBNF.
    Operator(char),
    /// The empty string.
    Empty,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Piece {
    pub kind: Kind,
    pub start: u32,
    pub end: u32,
    /// Whether a space or a line end stands before it.
    pub spaced: bool,
}

impl Piece {
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn text(self, text: &str) -> &str {
        &text[self.range()]
    }

    /// The text, less quotes, angle brackets and escapes.
    pub fn name(self, text: &str) -> Cow<'_, str> {
        let inside = || &text[self.start as usize + 1..self.end as usize - 1];
        match self.kind {
            Kind::Quoted => content(self.text(text)),
            Kind::Angle => unescape(inside().trim_matches([' ', BREAK])),
            Kind::Literal if self.text(text).contains(LITERAL) => self.text(text).replace(LITERAL, "").into(),
            Kind::Member(character) => character.to_string().into(),
            Kind::Number(number) => number.to_string().into(),
            _ => self.text(text).into(),
        }
    }

    pub fn is(self, mark: char) -> bool {
        matches!(self.kind, Kind::Mark(own) if own == mark)
    }

    pub fn is_any(self, marks: &str) -> bool {
        matches!(self.kind, Kind::Mark(mark) if marks.contains(mark))
    }

    /// Whether it could be a head.
    pub fn is_name(self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Known(_) | Kind::Angle)
    }

    pub fn is_number(self, text: &str) -> bool {
        self.kind == Kind::Word && self.text(text).bytes().all(|byte| byte.is_ascii_digit())
    }

    pub fn arrow(self) -> Option<Arrow> {
        if let Kind::Arrow(arrow) = self.kind { Some(arrow) } else { None }
    }

    pub fn is_bar(&self) -> bool {
        matches!(self.kind, Kind::Bar)
    }

    /// A piece of no width, just before this one: a sign that the text only implies.
    pub fn implied(self, kind: Kind) -> Self {
        Self { kind, end: self.start, spaced: true, ..self }
    }

    pub fn with(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    /// One piece from this to `last`.
    pub fn through(self, last: Self, kind: Kind) -> Self {
        Self { kind, end: last.end, ..self }
    }
}

/// The text from the first piece to the last.
pub(super) fn span(pieces: &[Piece]) -> Range<usize> {
    pieces.first().zip(pieces.last()).map_or(0..0, |(first, last)| first.start as usize..last.end as usize)
}

/// The position of the bracket that closes the first piece, if that opens one.
pub(super) fn closing(pieces: &[Piece]) -> Option<usize> {
    let (open, close) = [('(', ')'), ('[', ']'), ('{', '}')].into_iter().find(|pair| pieces[0].is(pair.0))?;
    let mut depth = 0;
    for (at, piece) in pieces.iter().enumerate() {
        depth += i32::from(piece.is(open)) - i32::from(piece.is(close));
        if depth == 0 {
            return Some(at);
        }
    }
    None
}
