//! The step `pair`.

use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::run::Run;
use super::trace::Reason;
use crate::Result;
use crate::grammar::{Grammar, Rule, RuleList, Symbol};

/// Gives the pair of neighbours that is most common in long bodies a variable, until none recurs (Re-Pair).
/// Splitting from one end shares only pieces at that end. This also finds those in the middle.
pub(super) fn share_pairs(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    let mut names = grammar.names().clone();
    let mut bodies: Vec<Vec<Symbol>> = grammar.rules().map(|rule| rule.body.to_vec()).collect();
    let mut pairs = Pairs::default();
    bodies.iter().enumerate().for_each(|(index, body)| pairs.count(index, body, 1));
    let mut new_rules = RuleList::default();
    while let Some((pair, users)) = pairs.most_common() {
        let variable = run.piece(&mut names);
        let mut sources = Vec::new();
        for index in users {
            let body = &mut bodies[index];
            run.budget.spend(body.len() * 20)?;
            if body.len() > 2 && body.windows(2).any(|neighbours| neighbours == pair) {
                pairs.count(index, body, -1);
                *body = replaced(body, pair, variable.into());
                pairs.count(index, body, 1);
                sources.push(run.trace.cite(grammar.rule(index)));
            }
        }
        new_rules.push(Rule::new(variable, &pair));
        run.trace.record(Rule::new(variable, &pair), Reason::Piece, &sources);
    }
    if new_rules.len() == 0 {
        return Ok(None);
    }
    let mut rules = RuleList::default();
    for (rule, body) in grammar.rules().zip(&bodies) {
        rules.push(Rule::new(rule.head, body));
        if body != rule.body {
            run.trace.replace(rule, Rule::new(rule.head, body), Reason::Shortened);
        }
    }
    rules.append(&new_rules);
    Ok(Some(Grammar::assemble(names.into(), grammar.start(), rules)))
}

/// The body with `variable` for each copy of the pair, but never shorter than two symbols.
fn replaced(body: &[Symbol], pair: [Symbol; 2], variable: Symbol) -> Vec<Symbol> {
    let (mut result, mut rest) = (Vec::new(), body);
    while let Some(&first) = rest.first() {
        let is_match = rest.starts_with(&pair) && result.len() + rest.len() > 2;
        result.push(if is_match { variable } else { first });
        rest = &rest[1 + usize::from(is_match)..];
    }
    result
}

/// How often each pair stands in a long body.
#[derive(Default)]
struct Pairs {
    numbers: FxHashMap<[Symbol; 2], usize>,
    /// The pair, its count, and the bodies that have held it.
    entries: Vec<([Symbol; 2], i32, Vec<usize>)>,
    /// Entries by count, then by age. An entry's rank here is never too low.
    queue: BinaryHeap<u64>,
    /// Entries before this have been ranked. Their counts can only fall.
    ranked: usize,
}

impl Pairs {
    fn count(&mut self, index: usize, body: &[Symbol], change: i32) {
        for neighbours in body.windows(2).filter(|_| body.len() > 2) {
            let pair = [neighbours[0], neighbours[1]];
            let number = *self.numbers.entry(pair).or_insert(self.entries.len());
            if number == self.entries.len() {
                self.entries.push((pair, 0, Vec::new()));
            }
            let (_, count, users) = &mut self.entries[number];
            *count += change;
            if number >= self.ranked && users.last() != Some(&index) {
                users.push(index);
            }
        }
    }

    fn rank(&self, number: usize) -> u64 {
        (self.entries[number].1 as u64) << 32 | u64::from(!(number as u32))
    }

    /// The most common pair and the bodies that may hold it, if any pair recurs.
    fn most_common(&mut self) -> Option<([Symbol; 2], Vec<usize>)> {
        for number in std::mem::replace(&mut self.ranked, self.entries.len())..self.entries.len() {
            self.queue.push(self.rank(number));
        }
        loop {
            let top = self.queue.pop().filter(|top| top >> 32 > 1)?;
            let number = !(top as u32) as usize;
            if self.rank(number) == top {
                return Some((self.entries[number].0, std::mem::take(&mut self.entries[number].2)));
            }
            self.queue.push(self.rank(number));
        }
    }
}
