//! Cuts a word into symbols, once it is decided how.

use crate::grammar::{NameSet, Names, Variable};
use crate::read::spelling::{is_letter_name, letter_length};

/// A name inside a word is no longer than this, which bounds the work for each letter.
const LONGEST_INNER_NAME: u32 = 40;

/// What one part of a word is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Part {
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
pub(super) struct Lexicon {
    /// Each spelling of a known variable.
    spellings: NameSet,
    variables: Vec<Variable>,
    /// For each spelling, whether it may stand in a body without angle brackets.
    is_bare: Vec<bool>,
    pub terminals: NameSet,
    /// Whether digits are no terminals here, so that those after a capital with no rule belong to its name.
    pub numbers_variables: bool,
    /// The lengths of all those names, longest first.
    lengths: Vec<u32>,
}

impl Lexicon {
    pub fn add_variable(&mut self, name: &str, is_bare: bool, names: &mut Names) {
        let index = self.add_spelling(name, names.variable(name), is_bare);
        self.is_bare[index] |= is_bare;
    }

    fn add_spelling(&mut self, spelling: &str, variable: Variable, is_bare: bool) -> usize {
        let index = self.spellings.intern(spelling);
        if index == self.variables.len() {
            self.variables.push(variable);
            self.is_bare.push(is_bare);
        }
        index
    }

    /// From here on, the name is not found in bodies.
    pub fn set_apart(&mut self, name: &str) {
        if let Some(index) = self.spellings.find(name) {
            self.is_bare[index] = false;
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
                self.add_spelling(&format!("{letter}_{digits}"), variable, self.is_bare[index]);
            } else if self.variable(letter).is_none() {
                self.add_spelling(&format!("{letter}{digits}"), variable, self.is_bare[index]);
            }
        }
        self.lengths = [self.spellings.lengths(), self.terminals.lengths()].concat();
        self.lengths.retain(|&length| length <= LONGEST_INNER_NAME);
        self.lengths.sort_unstable();
        self.lengths.dedup();
    }

    pub fn variable(&self, name: &str) -> Option<Variable> {
        self.spellings.find(name).map(|index| self.variables[index])
    }

    /// The variable that a word with no angle brackets stands for.
    pub fn bare(&self, name: &str) -> Option<Variable> {
        self.spellings.find(name).filter(|&index| self.is_bare[index]).map(|index| self.variables[index])
    }

    /// Whether the word is a variable's name of several capitals, but for its case: `Np`.
    pub fn is_miscased(&self, word: &str) -> bool {
        word.len() > 1 && word.starts_with(char::is_uppercase) && self.variable(&word.to_uppercase()).is_some()
    }

    /// The longest known name at the start of `rest`. `S` does not begin `S'` or `S_1`, which are other names.
    fn known(&self, rest: &str) -> Option<(usize, Part)> {
        self.lengths.iter().rev().find_map(|&length| {
            let (name, after) = rest.split_at_checked(length as usize)?;
            let goes_on = after.starts_with('\'') || (after.starts_with('_') && after.len() > 1 && !name.contains('_'));
            let part = self.bare(name).map(Part::Variable).or(self.terminals.contains(name).then_some(Part::Declared));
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
                let digits =
                    rest[letter.len()..].bytes().take_while(|byte| self.numbers_variables && byte.is_ascii_digit());
                if is_letter_name(letter) {
                    (letter.len() + digits.count(), Part::Capital)
                } else {
                    (letter.len(), Part::Rest)
                }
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
pub(super) fn letters(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (letter, rest) = text.split_at(letter_length(text));
        text = rest;
        (!letter.is_empty()).then_some(letter)
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_word_is_cut_at_its_longest_known_names() {
        let (mut lexicon, mut names) = (Lexicon::default(), Names::default());
        for (name, is_bare) in [("S", true), ("S1", true), ("ab", false)] {
            lexicon.add_variable(name, is_bare, &mut names);
        }
        lexicon.finish(&names);
        let parts: Vec<&str> = lexicon.parts("abS1S_1SS'").into_iter().map(|(name, _)| name).collect();
        assert_eq!(parts, ["ab", "S1", "S_1", "S", "S'"]);
    }
}
