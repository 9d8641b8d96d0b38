//! The rules of a tool's file, with all else left out. A format's parser writes it from left to right.

use std::borrow::Cow;

use super::escapes::unescape;
use super::fault::Fault;
use super::lexeme::Lexeme;
use crate::grammar::NameSet;
use crate::read::report::Report;
use crate::read::rules::Token;
use crate::{limits, message};

/// A set of more characters than this stays one terminal. All of ASCII fits.
pub(in crate::read) const LARGEST_SET: usize = 128;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Role {
    Head,
    /// A variable if it has a rule.
    Name,
    /// A terminal. To bison, `'a'` and `"a"` differ, so it keeps the mark that tells its form.
    Literal(char),
    /// A choice of the characters of the text.
    Set,
    /// Something that no context-free rule says, and that becomes one terminal.
    Opaque,
    Sign(Token),
}

#[derive(Clone, Debug)]
pub(in crate::read) struct Word<'a> {
    pub place: Lexeme,
    pub role: Role,
    pub text: Cow<'a, str>,
}

/// What a name is if it has no rule and is not declared.
#[derive(Clone, Copy, Default)]
pub(in crate::read) enum Undefined {
    #[default]
    Terminal,
    Variable,
}

#[derive(Default)]
pub(in crate::read) struct Transcript<'a> {
    pub text: &'a str,
    pub words: Vec<Word<'a>>,
    pub start: Option<&'a str>,
    pub variables: NameSet,
    pub tokens: NameSet,
    pub undefined: Undefined,
    /// Tokens, each with the literal or pattern that is another spelling of it.
    pub aliases: Vec<(&'a str, Word<'a>)>,
    /// Whether the token `A` and the literal `'A'` are two terminals, as they are wherever there is a lexer.
    pub has_lexer: bool,
    /// Whether the text has something of its format that homework has not.
    pub is_distinct: bool,
    pub report: Report,
    copied: usize,
}

impl<'a> Word<'a> {
    /// A literal with the escapes of C. Letters after its closing quote, such as Lark's `i`, give its form.
    pub fn literal(place: Lexeme, text: &'a str) -> Self {
        let written = place.text(text);
        let inside = &written.trim_end_matches(char::is_alphabetic)[1..];
        let form = written.chars().next_back().unwrap_or_default();
        Self { place, role: Role::Literal(form), text: unescape(&inside[..inside.len() - 1]).into() }
    }

    pub fn opaque(place: Lexeme, text: &'a str) -> Self {
        Self { place, role: Role::Opaque, text: place.text(text).into() }
    }

    /// The character, if this is a literal of just one.
    fn character(&self) -> Option<char> {
        self.text.parse().ok().filter(|_| matches!(self.role, Role::Literal(_)))
    }
}

/// Most methods give back the place of what they wrote, for the parser to pass on.
impl<'a> Transcript<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, ..Self::default() }
    }

    /// The words of each rule, from its head on.
    pub fn rules<'w>(words: &'w [Word<'a>]) -> impl Iterator<Item = &'w [Word<'a>]> {
        words.chunk_by(|_, next| next.role != Role::Head)
    }

    pub fn push(&mut self, word: Word<'a>) -> Lexeme {
        let place = word.place;
        self.words.push(word);
        place
    }

    pub fn write(&mut self, role: Role, place: Lexeme) -> Lexeme {
        self.push(Word { place, role, text: place.text(self.text).into() })
    }

    pub fn name(&mut self, place: Lexeme) -> Lexeme {
        self.write(Role::Name, place)
    }

    pub fn literal(&mut self, place: Lexeme) -> Lexeme {
        self.push(Word::literal(place, self.text))
    }

    pub fn head(&mut self, place: Lexeme) -> Lexeme {
        self.write(Role::Head, place)
    }

    pub fn arrow(&mut self, place: Lexeme) -> Lexeme {
        self.write(Role::Sign(Token::Arrow), place)
    }

    /// A bar, a bracket or one of `* + ?`.
    pub fn sign(&mut self, sign: char, place: Lexeme) -> Lexeme {
        self.write(Role::Sign(if sign == '|' { Token::Bar } else { Token::Operator(sign) }), place)
    }

    /// Takes back what was written since a place began.
    pub fn take(&mut self, place: Lexeme) -> Vec<Word<'a>> {
        let kept = self.words.iter().rposition(|word| word.place.from < place.from).map_or(0, |last| last + 1);
        self.words.split_off(kept)
    }

    /// Makes one terminal of a stretch, whatever was written for it.
    pub fn collapse(&mut self, place: Lexeme) -> Lexeme {
        self.take(place);
        self.write(Role::Opaque, place)
    }

    /// Makes a choice of the two literals of a stretch and the characters between them.
    pub fn range(&mut self, place: Lexeme) -> Lexeme {
        let ends: Option<Vec<char>> = self.take(place).iter().map(Word::character).collect();
        match ends.as_deref() {
            Some(&[first, last]) if first <= last && (last as usize - first as usize) < LARGEST_SET => {
                self.push(Word { place, role: Role::Set, text: (first..=last).collect() })
            }
            _ => self.write(Role::Opaque, place),
        }
    }

    /// Writes a word again. Repetitions and templates multiply, so all that is copied counts against a limit.
    pub fn copy(&mut self, word: &Word<'a>) -> Result<(), Fault> {
        self.copied += 1 + word.text.len();
        self.words.push(word.clone());
        Ok(limits::ensure(self.copied, limits::TEXT_PIECES, |limit| message!("error-expansion-too-large", limit))?)
    }

    /// Writes out the operand as often as `least` says, or any number of times up to `most`.
    pub fn repeat(&mut self, operand: Lexeme, least: Lexeme, most: Lexeme) -> Result<Lexeme, Fault> {
        let count = |number: Lexeme| {
            let out_of_range = || message!("error-invalid-repetition-count", limit = u32::from(u16::MAX));
            number.text(self.text).parse::<u16>().map_err(|_| number.fault(out_of_range()))
        };
        let counts = count(least)?..=count(most)?;
        if counts.is_empty() {
            return Err(least.through(most).fault(message!("error-reversed-repetition-counts")));
        }
        let words = self.take(operand);
        // These stand where the operand does, so that they are taken back with it.
        let nowhere = Lexeme { to: operand.from, ..operand };
        self.sign('(', nowhere);
        for count in counts.clone() {
            if count > *counts.start() {
                self.sign('|', nowhere);
            }
            for _ in 0..count {
                words.iter().try_for_each(|word| self.copy(word))?;
            }
        }
        self.sign(')', nowhere);
        Ok(Lexeme { from: operand.from.min(least.from), to: operand.to.max(most.to), ..operand })
    }
}
