//! The terminals with which words can begin: the FIRST sets that the proofs share.

use crate::Result;
use crate::analysis::nullable;
use crate::grammar::{Grammar, Rule, RuleList, Symbol};
use crate::limits::Budget;

/// The work for one proof: a fraction of a second. It bounds the memory for the sets too.
const OPERATIONS: u64 = 30_000_000;

/// Whether a proof succeeds within its budget.
pub(super) fn proves(grammar: &Grammar, proof: fn(&Grammar, &Firsts, &mut Budget) -> Result<bool>) -> bool {
    let mut budget = Budget::for_search(OPERATIONS);
    Firsts::new(grammar, &mut budget).and_then(|firsts| proof(grammar, &firsts, &mut budget)).unwrap_or(false)
}

/// A set of terminals by their indices. The index after the last terminal is the end of the word.
#[derive(Clone, PartialEq, Eq)]
pub(super) struct Terminals(pub Vec<u32>);

impl Terminals {
    pub fn insert(&mut self, index: usize) {
        self.0[index / 32] |= 1 << (index % 32);
    }

    /// Whether that added any.
    pub fn add(&mut self, other: &Self) -> bool {
        let has_grown = self.0.iter().zip(&other.0).any(|(own, new)| new & !own != 0);
        self.0.iter_mut().zip(&other.0).for_each(|(own, new)| *own |= new);
        has_grown
    }

    pub fn meets(&self, other: &Self) -> bool {
        self.0.iter().zip(&other.0).any(|(a, b)| a & b != 0)
    }
}

pub(super) struct Firsts {
    /// The empty set.
    pub none: Terminals,
    /// The end of the word alone.
    pub end: Terminals,
    of_variables: Vec<Terminals>,
    nullable: Vec<bool>,
}

impl Firsts {
    pub fn new(grammar: &Grammar, budget: &mut Budget) -> Result<Self> {
        let count = grammar.names().terminal_count();
        let none = Terminals(vec![0; count / 32 + 1]);
        budget.spend(grammar.names().variable_count().saturating_mul(none.0.len() + 8))?;
        let mut end = none.clone();
        end.insert(count);
        let mut firsts =
            Self { of_variables: grammar.per_variable(none.clone()), nullable: nullable(grammar), none, end };
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for rule in (0..grammar.rule_count()).rev().map(|position| grammar.rule(position)) {
                let own = firsts.of(rule.body, &firsts.none, budget)?;
                has_grown |= firsts.of_variables[rule.head.index()].add(&own);
            }
        }
        Ok(firsts)
    }

    /// The terminals that can come first, where one of `after` follows the symbols.
    pub fn of(&self, symbols: &[Symbol], after: &Terminals, budget: &mut Budget) -> Result<Terminals> {
        let mut first = self.none.clone();
        budget.spend(first.0.len() + 8)?;
        for &symbol in symbols {
            budget.spend(first.0.len())?;
            match symbol.terminal() {
                Some(terminal) => first.insert(terminal.index()),
                None => _ = first.add(&self.of_variables[symbol.0 as usize]),
            }
            if !symbol.is_in(&self.nullable) {
                return Ok(first);
            }
        }
        first.add(after);
        Ok(first)
    }
}

/// The grammar of the reversed words. Its trees are the mirror images, and its first terminals are the last.
pub(super) fn mirrored(grammar: &Grammar) -> Grammar {
    let mut rules = RuleList::default();
    for rule in grammar.rules() {
        rules.push(Rule::new(rule.head, &rule.body.iter().rev().copied().collect::<Vec<_>>()));
    }
    grammar.with_rules(rules)
}
