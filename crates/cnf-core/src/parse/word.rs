//! A string to test, split into a grammar's terminals.

use crate::grammar::{Grammar, NameSet, Terminal};
use crate::read::is_empty_sign;
use crate::{Result, limits};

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
        limits::check(self.len() + 1, limits::WORD_SYMBOLS, "symbols in a string to test")?;
        self.symbols.push(terminals.find(name).unwrap_or_else(|| terminals.len() + self.unknown.intern(name)) as u32);
        Ok(())
    }

    /// Splits a text into terminals, longest first, going back where that leaves a rest that is none.
    ///
    /// In a spaced text over a grammar of words, a word is never split: `zeppelin` is unknown, not eight letters.
    pub(super) fn split(text: &str, terminals: &NameSet) -> Result<Self> {
        let mut word = Self::default();
        let text = text.trim();
        let is_empty =
            text.parse().is_ok_and(is_empty_sign) || matches!(text, "eps" | "epsilon" | "lambda" | "\"\"" | "''");
        if is_empty && !terminals.contains(text) {
            return Ok(word);
        }
        let lengths = terminals.lengths();
        let longest = lengths.first().map_or(1, |&length| length.max(4) as usize);
        limits::check(
            text.split_whitespace().map(str::len).sum::<usize>() / longest,
            limits::WORD_SYMBOLS,
            "symbols in a string to test",
        )?;
        let has_words = terminals.iter().any(|name| name.chars().nth(1).is_some_and(char::is_alphabetic));
        let keeps_words = has_words && text.contains(char::is_whitespace);
        let splits_word =
            |at: usize| text[..at].ends_with(char::is_alphabetic) && text[at..].starts_with(char::is_alphabetic);
        let matches = |at: usize| {
            let ends = lengths.iter().map(move |&length| at + length as usize);
            ends.filter(move |&end| {
                text.get(at..end).is_some_and(|name| terminals.contains(name)) && !(keeps_words && splits_word(end))
            })
        };
        // Whether the text from each offset on is made of terminals. With terminals of one length there is no choice.
        let mut can_finish = vec![true; text.len() + 1];
        for (at, character) in text.char_indices().rev().filter(|_| lengths.len() > 1) {
            can_finish[at] = (character.is_whitespace() && can_finish[at + character.len_utf8()])
                || matches(at).any(|end| can_finish[end]);
        }
        let mut at = 0;
        while let Some(character) = text[at..].chars().next() {
            let mut end = at + character.len_utf8();
            if let Some(found) = matches(at).find(|&end| can_finish[end]).or_else(|| matches(at).next()) {
                end = found;
            } else if character.is_whitespace() {
                at = end;
                continue;
            } else if has_words && character.is_alphabetic() {
                end = text.len() - text[at..].trim_start_matches(char::is_alphabetic).len();
            }
            word.push(&text[at..end], terminals)?;
            at = end;
        }
        Ok(word)
    }
}
