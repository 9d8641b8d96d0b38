//! A string to test, split into a grammar's terminals.

use super::terminals::Terminals;
use crate::grammar::{Grammar, NameSet, Terminal};
use crate::limits::{self, Budget};
use crate::read::is_empty_sign;
use crate::{Result, message};

/// Terminals tried in splitting one text. The longest string takes a tenth of this, however many begin alike.
const TRIES: u64 = 200_000_000;

/// A string of symbols. Those that are no terminal of the grammar keep their names.
#[derive(Clone, Debug, Default)]
pub struct Word {
    /// Terminals by index. The numbers after the grammar's last terminal are the unknown symbols.
    pub(super) symbols: Vec<u32>,
    unknown: NameSet,
}

impl Word {
    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.symbols.len()
    }

    /// Whether this is ε.
    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty()
    }

    /// The first symbol that is no terminal of the grammar.
    pub fn unknown(&self) -> Option<&str> {
        self.unknown.iter().next()
    }

    pub(super) fn names(&self, grammar: &Grammar) -> Vec<String> {
        let known = grammar.names().terminal_count();
        let name = |&symbol: &u32| match (symbol as usize).checked_sub(known) {
            Some(index) => self.unknown.get(index).into(),
            None => grammar.name(Terminal(symbol)).into(),
        };
        self.symbols.iter().map(name).collect()
    }

    pub(super) fn push(&mut self, name: &str, terminals: &NameSet) -> Result<()> {
        limits::ensure(self.len() + 1, limits::WORD_SYMBOLS, |limit| message!("error-string-too-long", limit))?;
        self.symbols.push(terminals.find(name).unwrap_or_else(|| terminals.len() + self.unknown.intern(name)) as u32);
        Ok(())
    }

    /// Splits a text into terminals, longest first, going back where that leaves a rest that is none.
    ///
    /// In a spaced text over a grammar of words, a word is never split: `zeppelin` is unknown, not eight letters.
    pub(super) fn split(text: &str, names: &NameSet, terminals: &Terminals) -> Result<Self> {
        let mut word = Self::default();
        let text = text.trim();
        let is_empty =
            text.parse().is_ok_and(is_empty_sign) || matches!(text, "eps" | "epsilon" | "lambda" | "\"\"" | "''");
        if is_empty && !names.contains(text) {
            return Ok(word);
        }
        limits::ensure(
            text.split_whitespace().map(str::len).sum::<usize>() / terminals.longest.max(4),
            limits::WORD_SYMBOLS,
            |limit| message!("error-string-too-long", limit),
        )?;
        let keeps_words = terminals.has_words && text.contains(char::is_whitespace);
        let splits_word =
            |at: usize| text[..at].ends_with(char::is_alphabetic) && text[at..].starts_with(char::is_alphabetic);
        let found = terminals.find(text.as_bytes());
        let matches = |at: usize| found.ends(at).filter(|&end| !(keeps_words && splits_word(end)));

        // Whether the text from each offset on is made of terminals, and the nearest such offset so far.
        let (mut can_finish, mut nearest) = (vec![true; text.len() + 1], text.len());
        let mut budget = Budget::new(TRIES, |limit| message!("error-string-split-too-slow", limit));
        for (at, character) in text.char_indices().rev() {
            can_finish[at] = character.is_whitespace() && can_finish[at + character.len_utf8()];
            for end in found.ends(at).take_while(|&end| end >= nearest) {
                budget.spend(1)?;
                if can_finish[end] && !(keeps_words && splits_word(end)) {
                    can_finish[at] = true;
                    break;
                }
            }
            if can_finish[at] {
                nearest = at;
            }
        }
        let mut at = 0;
        while let Some(character) = text[at..].chars().next() {
            let mut end = at + character.len_utf8();
            if let Some(found) = matches(at).find(|&end| can_finish[end]).or_else(|| matches(at).next()) {
                end = found;
            } else if character.is_whitespace() {
                at = end;
                continue;
            } else if terminals.has_words && character.is_alphabetic() {
                end = text.len() - text[at..].trim_start_matches(char::is_alphabetic).len();
            }
            word.push(&text[at..end], names)?;
            at = end;
        }
        Ok(word)
    }
}
