//! Pieces: the text cut at spaces and marks, before anything is known of its symbols.

use std::borrow::Cow;
use std::ops::Range;

use crate::grammar::Variable;
use crate::read::quotes::{unescape, unquoted};

/// The families of arrows. One text may use an arrow of another family as a terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Arrow {
    Thin,
    Double,
    Bnf,
    Assign,
    Colon,
    Equals,
}

impl Arrow {
    /// Whether it is an arrow wherever it follows a head. `:` and `=` are common in titles and declarations.
    pub fn is_strong(self) -> bool {
        !matches!(self, Self::Colon | Self::Equals)
    }
}

/// The arrow at the start of `rest`, and its length.
pub(in crate::read) fn arrow_at(rest: &str) -> Option<(Arrow, usize)> {
    let shaft = |mark: u8| rest.bytes().take(4).take_while(|&byte| byte == mark).count();
    let is_tipped = |length: usize| rest[length..].starts_with('>');
    Some(match rest.chars().next()? {
        '-' if is_tipped(shaft(b'-')) => (Arrow::Thin, shaft(b'-') + 1),
        '-' if rest[shaft(b'-')..].starts_with('→') => (Arrow::Thin, shaft(b'-') + '→'.len_utf8()),
        '=' if is_tipped(shaft(b'=')) => (Arrow::Double, shaft(b'=') + 1),
        ':' if rest.starts_with("::=") => (Arrow::Bnf, 3),
        ':' if rest.starts_with(":=") => (Arrow::Assign, 2),
        ':' => (Arrow::Colon, 1),
        '=' => (Arrow::Equals, 1),
        sign @ ('→' | '⟶' | '↦' | '⟼' | '➔' | '➝' | '➞' | '➜' | '⭢' | '⇾' | '🡒' | '🡪' | '🠒' | '➡' | '￫') => {
            (Arrow::Thin, sign.len_utf8())
        }
        sign @ ('⇒' | '⟹' | '⇨') => (Arrow::Double, sign.len_utf8()),
        _ => return None,
    })
}

/// The offset of the first strong arrow outside quotes.
pub(in crate::read) fn find_arrow(text: &str) -> Option<usize> {
    unquoted(text).map(|(at, _)| at).find(|&at| arrow_at(&text[at..]).is_some_and(|(arrow, _)| arrow.is_strong()))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Kind {
    /// Letters, digits, underscores and primes: one symbol or several.
    Word,
    /// A word that has been found to be the name of this variable.
    Known(Variable),
    Quoted,
    /// `<a name>`, with its brackets.
    Angle,
    Arrow(Arrow),
    Bar,
    Ellipsis,
    /// Any other character.
    Mark(char),
    /// Text that is one terminal, whatever it looks like.
    Literal,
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
pub(in crate::read) struct Piece {
    pub kind: Kind,
    pub start: u32,
    pub end: u32,
    /// Whether a space or a line end stands before it.
    pub spaced: bool,
}

impl Piece {
    #[inline(always)]
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    #[inline(always)]
    pub fn text(self, text: &str) -> &str {
        &text[self.range()]
    }

    /// The text, less quotes, angle brackets and escapes.
    pub fn name(self, text: &str) -> Cow<'_, str> {
        let inside = || &text[self.start as usize + 1..self.end as usize - 1];
        match self.kind {
            Kind::Quoted => unescape(inside()),
            Kind::Angle => unescape(inside().trim_matches([' ', crate::read::text::BREAK])),
            Kind::Member(character) => character.to_string().into(),
            Kind::Number(number) => number.to_string().into(),
            _ => self.text(text).into(),
        }
    }

    #[inline(always)]
    pub fn is(self, mark: char) -> bool {
        matches!(self.kind, Kind::Mark(own) if own == mark)
    }

    #[inline(always)]
    pub fn is_any(self, marks: &str) -> bool {
        matches!(self.kind, Kind::Mark(mark) if marks.contains(mark))
    }

    /// Whether it could be a head.
    #[inline(always)]
    pub fn is_name(self) -> bool {
        matches!(self.kind, Kind::Word | Kind::Known(_) | Kind::Angle)
    }

    pub fn is_number(self, text: &str) -> bool {
        self.kind == Kind::Word && self.text(text).bytes().all(|byte| byte.is_ascii_digit())
    }

    #[inline(always)]
    pub fn arrow(self) -> Option<Arrow> {
        if let Kind::Arrow(arrow) = self.kind { Some(arrow) } else { None }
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
pub(in crate::read) fn span(pieces: &[Piece]) -> Range<usize> {
    pieces.first().zip(pieces.last()).map_or(0..0, |(first, last)| first.start as usize..last.end as usize)
}
