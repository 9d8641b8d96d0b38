//! The bodies of each variable, as numbers.

use crate::grammar::{Grammar, Rule, SliceSet, Symbol, Variable};

/// Unit rules are removed on these numbers. Copying a rule then needs no hashing, and a stage past the limit is
/// refused before its rules are written out.
pub(super) struct Bodies {
    distinct: SliceSet<Symbol>,
    of: Vec<Vec<u32>>,
}

impl Bodies {
    pub fn new(grammar: &Grammar) -> Self {
        let mut distinct = SliceSet::with_capacity(grammar.rule_count(), grammar.symbol_count());
        let mut of = grammar.per_variable(Vec::new());
        for &head in grammar.heads() {
            of[head.index()] = grammar.rules_of(head).map(|rule| distinct.intern(rule.body).0 as u32).collect();
        }
        Self { distinct, of }
    }

    pub fn of(&self, head: Variable) -> &[u32] {
        &self.of[head.index()]
    }

    pub fn rule(&self, head: Variable, body: u32) -> Rule<'_> {
        Rule::new(head, self.distinct.get(body as usize))
    }

    /// `B`, if this is the body of a unit rule `A → B`.
    pub fn unit(&self, body: u32) -> Option<Variable> {
        if let [only] = self.distinct.get(body as usize) { only.variable() } else { None }
    }
}

/// Remembers which bodies a variable has already, for one variable after another.
pub(super) struct Owners(Vec<Option<Variable>>);

impl Owners {
    pub fn new(bodies: &Bodies) -> Self {
        Self(vec![None; bodies.distinct.len()])
    }

    /// Gives the body to the variable, and says whether it is new to that variable.
    pub fn give(&mut self, body: u32, head: Variable) -> bool {
        self.0[body as usize].replace(head) != Some(head)
    }
}
