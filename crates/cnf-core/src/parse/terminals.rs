//! Which terminals begin at each place of a text, in time linear in the text.

use daachorse::DoubleArrayAhoCorasick;

use crate::grammar::NameSet;

/// No terminal.
const NONE: u32 = u32::MAX;

/// The terminals of a grammar, ready to be found.
pub(super) struct Terminals {
    /// It knows the names backwards, so the longest match that ends at a place is the longest name that begins there.
    automaton: Option<DoubleArrayAhoCorasick<u32>>,
    /// For each terminal, its length in bytes, and the longest other that it begins with.
    links: Vec<(u32, u32)>,
    pub longest: usize,
    /// Whether some terminal is a word, as `id` is.
    pub has_words: bool,
}

/// What was found in one text.
pub(super) struct Found<'a> {
    terminals: &'a Terminals,
    /// The longest terminal that begins at each offset.
    longest: Vec<u32>,
}

impl Terminals {
    pub fn new(names: &NameSet) -> Self {
        let backwards = names.iter().zip(0..).filter(|(name, _)| !name.is_empty());
        let backwards = backwards.map(|(name, number)| (name.bytes().rev().collect::<Vec<u8>>(), number));
        let mut terminals = Self {
            // The names are distinct and within the limit on text, so this fails only if there are none.
            automaton: DoubleArrayAhoCorasick::with_values(backwards).ok(),
            links: Vec::new(),
            longest: names.longest(),
            has_words: names.iter().any(|name| name.chars().nth(1).is_some_and(char::is_alphabetic)),
        };
        let link = |name: &str| {
            let beginning = &name.as_bytes()[..name.len().saturating_sub(1)];
            (name.len() as u32, terminals.find(beginning).longest[0])
        };
        terminals.links = names.iter().map(link).collect();
        terminals
    }

    pub fn find(&self, text: &[u8]) -> Found<'_> {
        let mut longest = vec![NONE; text.len() + 1];
        if let Some(automaton) = &self.automaton {
            for found in automaton.find_overlapping_no_suffix_iter_from_iter(text.iter().rev().copied()) {
                longest[text.len() - found.end()] = found.value();
            }
        }
        Found { terminals: self, longest }
    }
}

impl Found<'_> {
    /// Where each terminal that begins at an offset ends, the longest first.
    pub fn ends(&self, at: usize) -> impl Iterator<Item = usize> {
        let link = |terminal: u32| self.terminals.links.get(terminal as usize);
        std::iter::successors(link(self.longest[at]), move |&&(_, shorter)| link(shorter))
            .map(move |&(length, _)| at + length as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_ends_at_each_place_are_those_of_trying_every_name() {
        let names = ["abab", "aba", "bab", "é", "ba", "a"];
        let terminals = Terminals::new(&names.into_iter().collect());
        let text = "ababbaéxabab".as_bytes();
        let found = terminals.find(text);
        for at in 0..=text.len() {
            let tried = names.iter().filter(|name| text[at..].starts_with(name.as_bytes())).map(|name| at + name.len());
            assert_eq!(found.ends(at).collect::<Vec<_>>(), tried.collect::<Vec<_>>());
        }
    }

    #[test]
    fn a_grammar_with_no_terminals_finds_none() {
        assert_eq!(Terminals::new(&NameSet::default()).find(b"a").ends(0).count(), 0);
    }
}
