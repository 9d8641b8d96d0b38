//! A text on its way to a grammar. Each answer marks the pieces that it is about, for the questions after it.

use std::ops::Range;

use super::findings::Findings;
use super::layout::{Context, Declared};
use super::lexicon::Lexicon;
use super::piece::Piece;
use super::scan::scan;
use super::statement::Statement;
use crate::grammar::{Builder, NameSet};
use crate::read::options::{Choices, Format, Options, Symbols};
use crate::read::reading::Dialect;

pub(super) struct Draft<'a> {
    pub text: &'a str,
    pub choices: &'a Choices,
    pub options: &'a Options,
    /// The stretch of the text that is to be read.
    pub window: Range<usize>,
    pub lines: Vec<Vec<Piece>>,
    pub context: Context<'a>,
    pub statements: Vec<Statement>,
    pub declared: Declared,
    pub builder: Builder,
    pub lexicon: Lexicon,
    pub style: Style,
    /// Where words are cut into letters, those that are one terminal all the same.
    pub whole: NameSet,
    /// The summary of the answers that the caller gets.
    pub summary: Dialect,
    pub findings: Findings,
}

/// How symbols are written.
#[derive(Clone, Copy, Default)]
pub(super) struct Style {
    /// Whether variables are in angle brackets, so that a bare capital is a terminal.
    pub has_angles: bool,
    /// Whether terminals are quoted.
    pub is_quoted: bool,
    /// Whether some head has several statements.
    pub repeats_heads: bool,
    /// Whether the text has the layout of an export, from this release or an earlier one.
    pub could_be_export: bool,
}

impl<'a> Draft<'a> {
    pub fn new(text: &'a str, (format, could_be_export): (Format, bool), choices: &'a Choices) -> Self {
        let (options, mut findings) = (&choices.options, Findings::default());
        Self {
            text,
            choices,
            options,
            lines: scan(text, options, &mut findings),
            window: 0..text.len(),
            context: Context::new(text, options),
            statements: Vec::new(),
            declared: Declared::default(),
            builder: Builder::default(),
            lexicon: Lexicon::default(),
            style: Style { could_be_export, ..Style::default() },
            whole: NameSet::default(),
            summary: Dialect::fixed(format, Symbols::Words),
            findings,
        }
    }

    /// Forgets the lines outside a stretch of the text.
    pub fn narrow(&mut self, window: Range<usize>) {
        if window != self.window {
            self.lines.iter_mut().for_each(|line| {
                line.retain(|piece| window.start <= piece.start as usize && piece.end as usize <= window.end)
            });
            self.lines.retain(|line| !line.is_empty());
            self.window = window;
        }
    }

    /// The pieces of all bodies.
    pub fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.statements.iter().flat_map(|statement| &statement.body)
    }

    pub fn pieces_mut(&mut self) -> impl Iterator<Item = &mut Piece> {
        self.statements.iter_mut().flat_map(|statement| &mut statement.body)
    }

    pub fn alternatives(&self) -> impl Iterator<Item = &[Piece]> {
        self.statements.iter().flat_map(Statement::alternatives)
    }

    /// Whether the text or the options say that this is a terminal.
    pub fn is_terminal(&self, name: &str) -> bool {
        self.lexicon.terminals.contains(name)
    }
}
