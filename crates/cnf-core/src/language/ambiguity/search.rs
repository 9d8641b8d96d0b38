//! The search for a shortest word with two trees, one length after another.
//!
//! It runs on the grammar after `term` and `bin`, whose trees are the user's one to one. A word of a variable has two
//! trees if two rules or two cuts give it, or if a piece of it has two. Words are held as sets, so none is listed.

use crate::Result;
use crate::analysis::{Components, longest_words, nullable, shortest_contexts, shortest_words};
use crate::convert::{Method, Step, after_steps};
use crate::grammar::{Grammar, Symbol, Variable};
use crate::language::growth::Alphabet;
use crate::language::sets::{EMPTY_WORD, NOTHING, Set, WordSets};
use crate::limits::{self, Budget};

/// How far to look when no length is given.
const USUAL_LENGTH: usize = 40;
/// The work for that: well under a second. A length that is given gets ten times as much.
const USUAL_OPERATIONS: u64 = 6_000_000;

pub(super) enum Found {
    Word(Vec<String>),
    Nothing {
        checked_up_to: usize,
    },
    /// The language is finite, and the search has covered it.
    NothingAtAll,
}

/// `useful` has no useless variables.
pub(super) fn search(useful: &Grammar, max_length: Option<usize>) -> Result<Found> {
    let grammar = after_steps(useful, Method::Hopcroft, &[Step::Term, Step::Bin])?;
    let start = grammar.start().index();
    let (shortest, longest) = (shortest_words(&grammar)[start], longest_words(&grammar)[start]);
    let usual = if longest < u64::MAX { longest } else { shortest.saturating_add(USUAL_LENGTH as u64 / 2) };
    let usual = usual.clamp(USUAL_LENGTH as u64, limits::LISTED_LENGTH as u64) as usize;
    let last = max_length.unwrap_or(usual).min(limits::LISTED_LENGTH);
    let operations = USUAL_OPERATIONS * if max_length.is_some() { 10 } else { 1 };

    let alphabet = Alphabet::of(&[&grammar]);
    let mut search = Search {
        letters: grammar.names().terminal_names().iter().map(|name| alphabet.letter(name)).collect(),
        words: grammar.per_variable(Vec::new()),
        sets: WordSets::new(Budget::for_search(operations)),
        grammar: &grammar,
    };
    let groups = groups(&grammar);
    for length in 0..=last {
        match search.grow(&groups, length) {
            // Not even ε was checked, and no verdict could say so.
            Err(error) if length == 0 => return Err(error),
            Err(_) => return Ok(Found::Nothing { checked_up_to: length - 1 }),
            Ok(NOTHING) if longest <= length as u64 => return Ok(Found::NothingAtAll),
            Ok(NOTHING) => {}
            Ok(twice) => return Ok(Found::Word(alphabet.spell(&search.sets.first_difference(twice, NOTHING).0))),
        }
    }
    Ok(Found::Nothing { checked_up_to: last })
}

/// Variables that derive each other alone, and so have the same words. Most groups have one.
struct Group {
    members: Vec<u32>,
    /// Whether a member derives itself alone. Each word then has trees without end.
    is_cycle: bool,
    /// The fewest terminals around a member. Its words are needed that much later.
    context: usize,
}

/// Each group comes after those whose words it needs in the same turn.
fn groups(grammar: &Grammar) -> Vec<Group> {
    let (nullable, contexts) = (nullable(grammar), shortest_contexts(grammar));
    let mut edges = Vec::new();
    for rule in grammar.rules() {
        for (at, symbol) in rule.body.iter().enumerate().filter(|(_, symbol)| !symbol.is_terminal()) {
            if rule.body.get(1 - at).is_none_or(|other| other.is_in(&nullable)) {
                edges.push((rule.head.0, symbol.0));
            }
        }
    }
    let components = Components::new(grammar, &edges);
    let mut is_cycle = grammar.per_variable(false);
    for &(from, to) in &edges {
        is_cycle[from as usize] |= components.join(Variable(from), Variable(to));
    }
    let members = components.members(grammar.heads());
    let group = |members: &[u32]| {
        let first = *members.first()? as usize;
        let context = usize::try_from(contexts[first]).ok().filter(|&context| context <= limits::LISTED_LENGTH)?;
        Some(Group { members: members.to_vec(), is_cycle: is_cycle[first], context })
    };
    let mut groups: Vec<Group> = (0..members.len()).filter_map(|number| group(members.get(number))).collect();
    groups.sort_by_key(|group| std::cmp::Reverse(group.context));
    groups
}

/// Words of one length.
#[derive(Clone, Copy)]
struct Words {
    all: Set,
    /// Those with two trees or more.
    twice: Set,
}

const NO_WORDS: Words = Words { all: NOTHING, twice: NOTHING };

struct Search<'a> {
    grammar: &'a Grammar,
    letters: Vec<u32>,
    /// For each variable, by length from 0.
    words: Vec<Vec<Words>>,
    sets: WordSets,
}

impl Search<'_> {
    /// The start's words of this length that have two trees.
    fn grow(&mut self, groups: &[Group], total: usize) -> Result<Set> {
        for group in groups.iter().filter(|group| group.context <= total) {
            let mut parts = Vec::new();
            for rule in group.members.iter().flat_map(|&member| self.grammar.rules_of(Variable(member))) {
                self.add_parts(rule.body, total - group.context, &mut parts)?;
            }
            let mut words = self.joined(parts)?;
            if group.is_cycle {
                words.twice = words.all;
            }
            group.members.iter().for_each(|&member| self.words[member as usize].push(words));
        }
        Ok(self.of(self.grammar.start().into(), total).twice)
    }

    fn of(&mut self, symbol: Symbol, length: usize) -> Words {
        match symbol.terminal() {
            Some(terminal) if length == 1 => {
                Words { all: self.sets.letter(self.letters[terminal.index()]), ..NO_WORDS }
            }
            Some(_) => NO_WORDS,
            None => self.words[symbol.0 as usize].get(length).copied().unwrap_or(NO_WORDS),
        }
    }

    /// The words that a body gives with each way to cut them.
    fn add_parts(&mut self, body: &[Symbol], length: usize, parts: &mut Vec<Words>) -> Result<()> {
        self.sets.budget.spend(1 + length / 8)?;
        match *body {
            [] if length == 0 => parts.push(Words { all: EMPTY_WORD, ..NO_WORDS }),
            [only] => parts.push(self.of(only, length)),
            [first, second] => {
                for cut in 0..=length {
                    let (left, right) = (self.of(first, cut), self.of(second, length - cut));
                    if left.all != NOTHING && right.all != NOTHING {
                        let twice =
                            [self.sets.product(left.twice, right.all)?, self.sets.product(left.all, right.twice)?];
                        let twice = self.sets.union(twice[0], twice[1])?;
                        parts.push(Words { all: self.sets.product(left.all, right.all)?, twice });
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// The words of all the parts. One that is in two of them has two trees. They are joined in pairs, and then pairs of those.
    fn joined(&mut self, mut parts: Vec<Words>) -> Result<Words> {
        let mut done = 0;
        while let [a, b, ..] = parts[done..] {
            let shared = self.sets.intersection(a.all, b.all)?;
            let twice = self.sets.union_of(vec![a.twice, b.twice, shared])?;
            parts.push(Words { all: self.sets.union(a.all, b.all)?, twice });
            done += 2;
        }
        Ok(parts.pop().unwrap_or(NO_WORDS))
    }
}
