//! Cuts a word into symbols, once it is decided how.

use crate::grammar::{NameSet, Names, Variable};
use crate::read::spelling::{is_letter_name, letter_length};

/// A name inside a word is no longer than this, which bounds the work for each letter.
const LONGEST_INNER_NAME: u32 = 40;

/// What one part of a word is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::read) enum Part {
    /// A variable that has a rule or was declared.
    Variable(Variable),
    /// A declared terminal.
    Declared,
    /// A capital that has no rule.
    Capital,
    /// Text between those.
    Rest,
}

/// The names that a text has given to its symbols.
#[derive(Default)]
pub(in crate::read) struct Lexicon {
    /// Each spelling of a known variable.
    spellings: NameSet,
    variables: Vec<Variable>,
    pub terminals: NameSet,
    /// The lengths of all those names, longest first.
    lengths: Vec<u32>,
}

impl Lexicon {
    pub fn add_variable(&mut self, name: &str, names: &mut Names) {
        self.add_spelling(name, names.variable(name));
    }

    fn add_spelling(&mut self, spelling: &str, variable: Variable) {
        if self.spellings.intern(spelling) == self.variables.len() {
            self.variables.push(variable);
        }
    }

    /// Lets `S0` and `S_0` name one variable. With a variable `S` too, `S0` stays `S` and `0`.
    pub fn finish(&mut self, names: &Names) {
        for index in 0..self.variables.len() {
            let variable = self.variables[index];
            let name = names.of(variable);
            let base = name.trim_end_matches(|c: char| c.is_ascii_digit());
            let (letter, digits) = (base.trim_end_matches('_'), &name[base.len()..]);
            if digits.is_empty() || letter.chars().count() != 1 {
                continue;
            }
            if letter == base {
                self.add_spelling(&format!("{letter}_{digits}"), variable);
            } else if self.variable(letter).is_none() {
                self.add_spelling(&format!("{letter}{digits}"), variable);
            }
        }
        self.lengths = [self.spellings.lengths(), self.terminals.lengths()].concat();
        self.lengths.retain(|&length| length <= LONGEST_INNER_NAME);
        self.lengths.sort_unstable();
        self.lengths.dedup();
    }

    #[inline]
    pub fn variable(&self, name: &str) -> Option<Variable> {
        self.spellings.find(name).map(|index| self.variables[index])
    }

    /// The longest known name at the start of `rest`. `S` does not begin `S'` or `S_1`, which are other names.
    fn known(&self, rest: &str) -> Option<(usize, Part)> {
        self.lengths.iter().rev().find_map(|&length| {
            let (name, after) = rest.split_at_checked(length as usize)?;
            let goes_on = after.starts_with('\'') || (after.starts_with('_') && after.len() > 1 && !name.contains('_'));
            let part =
                self.variable(name).map(Part::Variable).or(self.terminals.contains(name).then_some(Part::Declared));
            part.filter(|_| !goes_on && length > 0).map(|part| (name.len(), part))
        })
    }

    /// The word cut at its known names, longest first, and at its other capitals.
    pub fn parts<'a>(&self, word: &'a str) -> Vec<(&'a str, Part)> {
        let mut parts: Vec<(&str, Part)> = Vec::new();
        let mut at = 0;
        while at < word.len() {
            let rest = &word[at..];
            let (length, part) = self.known(rest).unwrap_or_else(|| {
                let letter = &rest[..letter_length(rest)];
                (letter.len(), if is_letter_name(letter) { Part::Capital } else { Part::Rest })
            });
            match parts.last_mut() {
                Some((last, Part::Rest)) if part == Part::Rest => *last = &word[at - last.len()..at + length],
                _ => parts.push((&rest[..length], part)),
            }
            at += length;
        }
        parts
    }
}

/// The letters of a text, each with its accents and subscript.
pub(in crate::read) fn letters(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (letter, rest) = text.split_at(letter_length(text));
        text = rest;
        (!letter.is_empty()).then_some(letter)
    })
}
