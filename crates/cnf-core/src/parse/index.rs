//! A grammar's rules, indexed as the chart needs them.

use std::sync::OnceLock;

use super::bits;
use crate::grammar::{Grammar, Slices};

/// Stands for the missing second symbol of a unit rule.
pub(super) const NONE: u32 = u32::MAX;

/// The rules `A → a`, `A → B` and `A → BC` of a grammar. Other rules are left out.
pub(super) struct Index {
    pub variables: usize,
    start: u32,
    /// For each terminal `a`, each `A` with `A → a`.
    by_terminal: Slices<u32>,
    /// For each `B`, each `[A, C]` with `A → BC`.
    pub by_first: Slices<[u32; 2]>,
    /// Whether all of a variable's words have one symbol.
    pub is_short: Vec<bool>,
    /// For each variable, the heads of the bodies that end in it.
    by_last: Slices<u32>,
    /// For each head, the variables that its bodies begin with.
    firsts: Slices<u32>,
    /// For each terminal, and last for the start of the word: the variables that can begin right after it.
    followers: Vec<OnceLock<Vec<u64>>>,
}

impl Index {
    pub fn new(grammar: &Grammar) -> Self {
        let (variables, terminals) = (grammar.names().variable_count(), grammar.names().terminal_count());
        let (mut by_terminal, mut by_first, mut by_last, mut firsts) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        let mut is_short = vec![true; variables];
        for rule in grammar.rules() {
            let (head, Some(&first), Some(&last)) = (rule.head.0, rule.body.first(), rule.body.last()) else {
                continue;
            };
            if let Some(terminal) = first.terminal() {
                by_terminal.push((terminal.0, head));
            } else {
                is_short[head as usize] = false;
                by_first.push((first.0, [head, if rule.body.len() == 2 { last.0 } else { NONE }]));
                by_last.push((last.0, head));
                firsts.push((head, first.0));
            }
        }
        Self {
            variables,
            start: grammar.start().0,
            by_terminal: Slices::grouped(terminals, &by_terminal),
            by_first: Slices::grouped(variables, &by_first),
            is_short,
            by_last: Slices::grouped(variables, &by_last),
            firsts: Slices::grouped(variables, &firsts),
            followers: vec![OnceLock::new(); terminals + 1],
        }
    }

    /// The heads of the rules `A → symbol`. An unknown symbol has none.
    pub fn heads_of(&self, symbol: u32) -> &[u32] {
        if (symbol as usize) < self.by_terminal.len() { self.by_terminal.get(symbol as usize) } else { &[] }
    }

    /// The variables that can begin after `previous` in some derivation from the start, as bits.
    pub fn followers(&self, previous: Option<u32>) -> &[u64] {
        let Some(slot) = self.followers.get(previous.map_or(self.followers.len() - 1, |symbol| symbol as usize)) else {
            return &[];
        };
        slot.get_or_init(|| {
            let ending = self.closure(previous.map_or(&[], |symbol| self.heads_of(symbol)), &self.by_last);
            let enders = (0..self.variables).filter(|&variable| bits::has(&ending, variable));
            let mut next: Vec<u32> =
                enders.flat_map(|first| self.by_first.get(first)).map(|&[_, second]| second).collect();
            next.retain(|&second| second != NONE);
            next.extend(previous.is_none().then_some(self.start));
            self.closure(&next, &self.firsts)
        })
    }

    fn closure(&self, seeds: &[u32], edges: &Slices<u32>) -> Vec<u64> {
        let mut reached = vec![0; self.variables.div_ceil(64)];
        let mut stack = seeds.to_vec();
        while let Some(variable) = stack.pop() {
            if bits::insert(&mut reached, variable as usize) {
                stack.extend(edges.get(variable as usize));
            }
        }
        reached
    }
}
