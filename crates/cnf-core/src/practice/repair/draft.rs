//! A small grammar in the normal form that can be edited a rule at a time, and asked about a word at once.

use crate::grammar::{Rule, Symbol, Variable};

/// A set of variables is one of these, with a bit for each.
type Set = u64;
pub(super) const MOST_VARIABLES: usize = Set::BITS as usize;

/// A rule of at most two symbols.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Short {
    pub head: Variable,
    length: usize,
    symbols: [Symbol; 2],
}

impl Short {
    pub fn new(head: Variable, body: &[Symbol]) -> Self {
        Self { head, length: body.len(), symbols: [0, 1].map(|index| body.get(index).copied().unwrap_or(Symbol(0))) }
    }

    pub fn rule(&self) -> Rule<'_> {
        Rule::new(self.head, &self.symbols[..self.length])
    }
}

pub(super) struct Draft {
    pub start: Variable,
    pub rules: Vec<Short>,
    /// The CYK table of the last word, by the start and then the end of a piece.
    cells: Vec<Set>,
}

impl Draft {
    pub fn new(start: Variable, rules: Vec<Short>) -> Self {
        Self { start, rules, cells: Vec::new() }
    }

    /// CYK. The pieces include the empty ones, since the lenient definition lets a start with an ε-rule stand in a body.
    pub fn accepts(&mut self, word: &[Symbol]) -> bool {
        let width = word.len() + 1;
        self.cells.clear();
        self.cells.resize(width * width, 0);
        let start = Symbol::from(self.start);
        let may_derive_empty = self.rules.iter().any(|rule| rule.length == 0)
            && self.rules.iter().any(|rule| rule.rule().body.contains(&start));
        for length in 0..width {
            for from in 0..width - length {
                let (to, mut cell) = (from + length, 0);
                if length < 2 {
                    let is_piece = |rule: &&Short| rule.rule().body == &word[from..to];
                    self.rules.iter().filter(is_piece).for_each(|rule| cell |= 1 << rule.head.0);
                }
                for middle in from + 1..to {
                    cell |= self.heads(self.cells[from * width + middle], self.cells[middle * width + to]);
                }
                let mut known = 0;
                while may_derive_empty && cell != known {
                    known = cell;
                    let empty = if length == 0 { cell } else { self.cells[0] };
                    cell |= self.heads(empty, cell) | self.heads(cell, empty);
                }
                self.cells[from * width + to] = cell;
            }
        }
        self.cells[word.len()] >> self.start.0 & 1 == 1
    }

    /// The heads of the rules whose bodies have one variable of each set.
    fn heads(&self, left: Set, right: Set) -> Set {
        let mut heads = 0;
        if left == 0 || right == 0 {
            return heads;
        }
        for &Short { head, length, symbols: [first, second] } in &self.rules {
            if length == 2 {
                heads |= (left >> first.0 & right >> second.0 & 1) << head.0;
            }
        }
        heads
    }
}
