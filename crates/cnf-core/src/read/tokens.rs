//! The lexer of the rule parser: turns the pieces of statements into symbols and operators, by the dialect.

use std::ops::Range;

use super::dialect::{Decisions, Part, letters};
use super::lines::{Kind, Piece, Statement};
use super::options::{Format, Symbols};
use super::report::{Report, excerpt};
use super::spelling::{is_letter_name, is_natural};
use crate::grammar::{NameSet, Names, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Token {
    Symbol(Symbol),
    Empty,
    Arrow,
    Bar,
    Operator(char),
}

/// A token between its offsets, as lalrpop wants it.
pub(super) type Spanned = (u32, Token, u32);

pub(super) struct Lexer<'a> {
    pub text: &'a str,
    pub decisions: &'a Decisions,
    pub names: &'a mut Names,
    pub report: &'a mut Report,
    pub tokens: Vec<Spanned>,
    /// Unquoted terminals that may have been meant as variables.
    pub strays: NameSet,
    /// Whether some head begins with a capital.
    pub has_capital_heads: bool,
}

impl Lexer<'_> {
    /// Adds the tokens of a statement, and gives where they lie.
    pub fn statement(&mut self, statement: &Statement) -> Range<usize> {
        let first = self.tokens.len();
        let head = self.names.variable(&statement.head.name(self.text));
        self.push(statement.head.range(), Token::Symbol(head.into()));
        self.push(statement.arrow.range(), Token::Arrow);
        for (at, &piece) in statement.body.iter().enumerate() {
            self.piece(piece, &statement.body, at);
        }
        first..self.tokens.len()
    }

    #[inline(always)]
    fn push(&mut self, range: Range<usize>, token: Token) {
        self.tokens.push((range.start as u32, token, range.end as u32));
    }

    fn symbol(&mut self, range: Range<usize>, name: &str, is_variable: bool) {
        let symbol = if is_variable { self.names.variable(name).into() } else { self.names.terminal(name).into() };
        self.push(range, Token::Symbol(symbol));
    }

    fn piece(&mut self, piece: Piece, body: &[Piece], at: usize) {
        let (range, lexicon) = (piece.range(), &self.decisions.lexicon);
        let name = if matches!(piece.kind, Kind::Known(_)) { "".into() } else { piece.name(self.text) };
        match piece.kind {
            Kind::Known(variable) => self.push(range, Token::Symbol(variable.into())),
            Kind::Bar => self.push(range, Token::Bar),
            Kind::Empty => self.push(range, Token::Empty),
            Kind::Operator(mark) => self.push(range, Token::Operator(mark)),
            Kind::Word => match lexicon.variable(&name).filter(|_| self.is_bare_variable(&name)) {
                Some(variable) => self.push(range, Token::Symbol(variable.into())),
                None => {
                    let is_edge = |other: Option<&Piece>| other.is_none_or(|other| other.kind == Kind::Bar);
                    self.word(piece, is_edge(body[..at].last()) && is_edge(body.get(at + 1)));
                }
            },
            Kind::Angle => match lexicon.variable(&name) {
                Some(variable) => self.push(range, Token::Symbol(variable.into())),
                None => self.symbol(range, &name, !lexicon.terminals.contains(&name)),
            },
            Kind::Quoted => {
                if name.len() > 2 && name.starts_with(' ') && name.ends_with(' ') && !name.trim().is_empty() {
                    let quote = &self.text[range.start..=range.start];
                    self.report.guess_mark("quotes", quote, &format!("quoting the terminal “{}”", excerpt(&name)));
                }
                self.symbol(range, &name, false);
            }
            Kind::Mark(mark) => {
                self.check_mark(mark, piece, body.get(at + 1));
                self.symbol(range, &name, false);
            }
            Kind::Arrow(_) | Kind::Ellipsis | Kind::Literal | Kind::Member(_) | Kind::Number(_) => {
                self.symbol(range, &name, false)
            }
        }
    }

    /// Beside `<a>`, a bare `a` is a terminal. Where terminals are quoted, it has only lost its brackets.
    fn is_bare_variable(&mut self, name: &str) -> bool {
        if !self.decisions.is_quoted && name.len() > 1 {
            self.report
                .note("angles", format!("“{0}” without brackets was read as a terminal, not as <{0}>.", excerpt(name)));
        }
        self.decisions.is_quoted
    }

    fn check_mark(&mut self, mark: char, piece: Piece, next: Option<&Piece>) {
        let is_command = next.is_some_and(|next| next.kind == Kind::Word && !next.spaced && next.range().len() > 1);
        let dialect = &self.decisions.dialect;
        let message = match mark {
            '\'' | '"' => "This quote is never closed. For a quote as a terminal, put it in quotes of the other kind.",
            '\\' if is_command
                && (dialect.format == Format::Latex || next.is_some_and(|next| is_natural(next.text(self.text)))) =>
            {
                "This LaTeX command is not known. Write the symbol itself, or put it in quotes."
            }
            '\\' if next.is_some_and(|next| !next.spaced && next.kind != Kind::Bar) => {
                return self
                    .report
                    .note("backslash", "“\\” was read as a terminal. Brackets and other marks need no escaping.");
            }
            '-' if dialect.ebnf && self.decisions.is_quoted => {
                "Exceptions with “-” cannot be read. List the alternatives, or quote the mark."
            }
            '\u{FFFD}' | '\u{E000}'..='\u{F8FF}' => "This character was lost in copying. Type it again.",
            _ if mark.is_control() => "An invisible control character stands here. If it was ε, type that again.",
            _ => return,
        };
        self.report.fault(piece.range(), message);
    }

    /// A word that is not a known variable.
    fn word(&mut self, piece: Piece, is_alone: bool) {
        let (decisions, word) = (self.decisions, piece.text(self.text));
        let (lexicon, cutting) = (&decisions.lexicon, &decisions.cutting);
        let format = decisions.dialect.format;
        let capitals_are_variables = !decisions.has_angles && format != Format::Yacc;
        if lexicon.terminals.contains(word) {
            return self.symbol(piece.range(), word, false);
        }
        if cutting.symbols == Symbols::Words || cutting.whole.contains(word) {
            let is_variable = format == Format::Nltk || (capitals_are_variables && is_letter_name(word));
            let is_like_heads =
                self.has_capital_heads && word.starts_with(char::is_uppercase) && !(is_alone && is_natural(word));
            if !is_variable && (decisions.is_quoted || (is_like_heads && !decisions.has_angles)) {
                self.strays.intern(word);
            }
            return self.symbol(piece.range(), word, is_variable);
        }
        let mut at = piece.start as usize;
        for (name, part) in lexicon.parts(word) {
            let range = at..at + name.len();
            match part {
                Part::Variable(variable) if !decisions.bracketed.contains(name) => {
                    self.push(range, Token::Symbol(variable.into()))
                }
                Part::Capital => self.symbol(range, name, capitals_are_variables),
                _ if part == Part::Declared || cutting.whole.contains(name) => self.symbol(range, name, false),
                _ => {
                    let mut start = at;
                    for letter in letters(name) {
                        self.symbol(start..start + letter.len(), letter, false);
                        start += letter.len();
                    }
                }
            }
            at += name.len();
        }
    }
}
