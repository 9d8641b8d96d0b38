//! Turns the pieces of statements into symbols and operators, now that every question has its answer.

use std::ops::Range;

use super::draft::{Draft, Style};
use super::findings::Findings;
use super::lexicon::{Lexicon, Part, letters};
use super::piece::{Kind, Piece};
use super::statement::Statement;
use crate::grammar::{NameSet, Names};
use crate::message;
use crate::read::options::{Format, Symbols};
use crate::read::reading::Dialect;
use crate::read::report::excerpt;
use crate::read::rules::{Spanned, Token};
use crate::read::spelling::{is_letter_name, is_natural};

pub(super) struct Lexer<'a> {
    text: &'a str,
    statements: &'a [Statement],
    lexicon: &'a Lexicon,
    whole: &'a NameSet,
    style: Style,
    summary: &'a Dialect,
    names: &'a mut Names,
    findings: &'a mut Findings,
    tokens: Vec<Spanned>,
    /// The terminals that were neither quoted nor declared.
    bare: NameSet,
}

impl<'a> Lexer<'a> {
    pub fn new(draft: &'a mut Draft<'_>) -> Self {
        let tokens = Vec::with_capacity(draft.pieces().count() + 2 * draft.statements.len());
        let Draft { text, statements, lexicon, whole, style, summary, builder, findings, .. } = draft;
        let names = &mut builder.names;
        Self {
            text,
            statements,
            lexicon,
            whole,
            style: *style,
            summary,
            names,
            findings,
            tokens,
            bare: NameSet::default(),
        }
    }

    /// The tokens, and the terminals that were only guessed to be so.
    pub fn run(mut self) -> (Vec<Spanned>, NameSet) {
        for statement in self.statements {
            self.variable(statement.head.range(), &statement.head.name(self.text));
            self.push(statement.arrow.range(), Token::Arrow);
            for (at, &piece) in statement.body.iter().enumerate() {
                self.piece(piece, statement.body.get(at + 1));
            }
        }
        (self.tokens, self.bare)
    }

    fn push(&mut self, range: Range<usize>, token: Token) {
        self.tokens.push((range.start as u32, token, range.end as u32));
    }

    fn variable(&mut self, range: Range<usize>, name: &str) {
        let symbol = self.names.variable(name).into();
        self.push(range, Token::Symbol(symbol));
    }

    fn terminal(&mut self, range: Range<usize>, name: &str) {
        let symbol = self.names.terminal(name).into();
        self.push(range, Token::Symbol(symbol));
    }

    fn bare_symbol(&mut self, range: Range<usize>, name: &str, is_variable: bool) {
        let is_declared = self.lexicon.terminals.contains(name);
        if is_variable && !is_declared {
            return self.variable(range, name);
        }
        if !is_declared {
            self.bare.intern(name);
        }
        self.terminal(range, name);
    }

    fn piece(&mut self, piece: Piece, next: Option<&Piece>) {
        let (range, text) = (piece.range(), self.text);
        match piece.kind {
            Kind::Known(variable) => self.push(range, Token::Symbol(variable.into())),
            Kind::Bar => self.push(range, Token::Bar),
            Kind::Empty => self.push(range, Token::Empty),
            Kind::Operator(mark) => self.push(range, Token::Operator(mark)),
            // Beside `<a>`, a bare `a` is a terminal. Where terminals are quoted, it has only lost its brackets.
            Kind::Word => match self.lexicon.variable(piece.text(text)).filter(|_| self.style.is_quoted) {
                Some(variable) => self.push(range, Token::Symbol(variable.into())),
                None => self.word(piece),
            },
            Kind::Angle => match self.lexicon.variable(&piece.name(text)) {
                Some(variable) => self.push(range, Token::Symbol(variable.into())),
                None => self.bare_symbol(range, &piece.name(text), true),
            },
            Kind::Quoted => {
                let name = piece.name(text);
                if name.len() > 2 && name.starts_with(' ') && name.ends_with(' ') && !name.trim().is_empty() {
                    let quote = &text[range.start..=range.start];
                    let message = message!("note-quoted-terminal", sign = quote, terminal = excerpt(&name));
                    self.findings.guess_not_terminal("quotes", quote, message);
                }
                self.terminal(range, &name);
            }
            // A gap that is no bar only separates symbols.
            Kind::Gap(_) => {}
            Kind::Mark(mark) => {
                self.check_mark(mark, piece, next);
                self.bare_symbol(range, piece.text(text), false);
            }
            Kind::Arrow(_) | Kind::Ellipsis | Kind::Compound => self.bare_symbol(range, piece.text(text), false),
            Kind::Literal | Kind::Member(_) | Kind::Number(_) => self.terminal(range, &piece.name(text)),
        }
    }

    fn check_mark(&mut self, mark: char, piece: Piece, next: Option<&Piece>) {
        let command = next.filter(|next| next.is_name() && !next.spaced && next.range().len() > 1);
        let message = match mark {
            '\'' | '"' => message!("error-lone-quote"),
            '\\' if command
                .is_some_and(|name| self.summary.format == Format::Latex || is_natural(name.text(self.text))) =>
            {
                message!("error-unknown-latex-command")
            }
            '-' if self.summary.ebnf && self.style.is_quoted => {
                message!("error-minus-among-quoted-terminals")
            }
            '\u{FFFD}' | '\u{E000}'..='\u{F8FF}' => message!("error-lost-character"),
            _ if mark.is_control() => message!("error-control-character"),
            _ => return,
        };
        self.findings.report.fault(piece.range(), message);
    }

    /// A word that is not a known variable.
    fn word(&mut self, piece: Piece) {
        let (lexicon, word) = (self.lexicon, piece.text(self.text));
        let capitals_are_variables = !self.style.has_angles;
        if self.summary.symbols == Symbols::Words || self.whole.contains(word) || lexicon.terminals.contains(word) {
            let is_variable = self.summary.format == Format::Nltk || (capitals_are_variables && is_letter_name(word));
            return self.bare_symbol(piece.range(), word, is_variable);
        }
        let mut at = piece.start as usize;
        for (name, part) in lexicon.parts(word) {
            let range = at..at + name.len();
            match part {
                Part::Variable(variable) => self.push(range, Token::Symbol(variable.into())),
                Part::Capital => self.bare_symbol(range, name, capitals_are_variables),
                _ if part == Part::Declared || self.whole.contains(name) => self.bare_symbol(range, name, false),
                _ => {
                    let mut start = at;
                    for letter in letters(name) {
                        self.bare_symbol(start..start + letter.len(), letter, false);
                        start += letter.len();
                    }
                }
            }
            at += name.len();
        }
    }
}
