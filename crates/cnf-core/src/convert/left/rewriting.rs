//! A grammar whose variables are rewritten one after another, each from the rules that the others have by then.

use crate::Result;
use crate::convert::run::Run;
use crate::convert::trace::{Reason, RuleId};
use crate::grammar::{Grammar, Names, Rule, RuleList, RuleSet, Variable};

pub(super) struct Rewriting {
    pub names: Names,
    /// The rules by their numbers, those that have been taken away included.
    seen: RuleSet,
    /// For each variable, the numbers of its present rules.
    present: Vec<Vec<u32>>,
    rules_seen: usize,
    symbols_seen: usize,
}

impl Rewriting {
    pub fn new(grammar: &Grammar) -> Self {
        let mut present = grammar.per_variable(Vec::new());
        for &head in grammar.heads() {
            present[head.index()] = grammar.positions_of(head).map(|position| position as u32).collect();
        }
        let (names, seen) = (grammar.names().clone(), grammar.rule_set());
        Self { names, seen, present, rules_seen: grammar.rule_count(), symbols_seen: 0 }
    }

    pub fn rule(&self, number: u32) -> Rule<'_> {
        self.seen.get(number as usize)
    }

    pub fn rules_of(&self, head: Variable) -> &[u32] {
        self.present.get(head.index()).map_or(&[], Vec::as_slice)
    }

    /// Takes a head's rules away. Those that are to stay are given back with [`Self::keep`].
    pub fn take(&mut self, head: Variable) -> Vec<u32> {
        std::mem::take(&mut self.present[head.index()])
    }

    pub fn keep(&mut self, number: u32) {
        let head = self.rule(number).head.index();
        self.present.resize(self.present.len().max(head + 1), Vec::new());
        self.present[head].push(number);
    }

    /// Gives a head a rule that it does not have at present.
    pub fn put(&mut self, rule: Rule<'_>) {
        let (number, _) = self.seen.insert(rule);
        self.keep(number as u32);
    }

    /// Adds a rule, unless it has been there.
    pub fn add(&mut self, rule: Rule<'_>, reason: Reason, from: &[RuleId], run: &mut Run<'_>) -> Result<()> {
        run.budget.spend(20 + rule.body.len())?;
        let (number, true) = self.seen.insert(rule) else { return Ok(()) };
        self.keep(number as u32);
        run.trace.record(rule, reason, from);
        self.count_rule(rule.body.len(), run)
    }

    /// Counts a new rule against the limits. The stage was predicted, but the rules on the way to it were not.
    pub fn count_rule(&mut self, symbols: usize, run: &Run<'_>) -> Result<()> {
        self.rules_seen += 1;
        self.symbols_seen += symbols;
        run.check_size(self.rules_seen / 4, self.symbols_seen / 4)
    }

    /// The grammar with the heads in this order, or `None` if nothing has changed.
    pub fn finish(self, before: &Grammar, heads: &[Variable]) -> Option<Grammar> {
        let numbers = heads.iter().flat_map(|&head| self.rules_of(head));
        let rules: RuleList = numbers.map(|&number| self.rule(number)).collect();
        let is_same = self.rules_seen == before.rule_count() && rules.len() == before.rule_count();
        (!is_same).then(|| Grammar::assemble(self.names.into(), before.start(), rules))
    }
}

/// How many rules there would be, and how many symbols in their bodies. Rules that come out the same count apart.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    pub rules: u128,
    pub symbols: u128,
}

impl Size {
    pub fn of(rule: Rule<'_>) -> Self {
        Self { rules: 1, symbols: rule.body.len() as u128 }
    }

    pub fn plus(self, other: Self) -> Self {
        Self { rules: self.rules.saturating_add(other.rules), symbols: self.symbols.saturating_add(other.symbols) }
    }

    /// These rules, with the first symbol of each replaced by each of the `given` bodies.
    pub fn expanded(self, given: Self) -> Self {
        let rests = self.symbols.saturating_sub(self.rules).saturating_mul(given.rules);
        let beginnings = given.symbols.saturating_mul(self.rules);
        Self { rules: self.rules.saturating_mul(given.rules), symbols: rests.saturating_add(beginnings) }
    }

    /// These rules with one symbol more each.
    pub fn longer(self) -> Self {
        Self { symbols: self.symbols.saturating_add(self.rules), ..self }
    }
}
