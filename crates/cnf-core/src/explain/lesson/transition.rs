//! One step of a conversion, with the grammars before and after it.

use crate::convert::{Action, Change, Conversion, Reason, RuleId, Step};
use crate::explain::sentences::sentence;
use crate::grammar::{Grammar, Rule, RuleSet, Symbol, Variable};
use crate::messages::Phrase;

/// A question is not about a longer right-hand side than this, because its choices would be hard to tell apart.
const LONGEST_ASKED: usize = 16;

pub(super) struct Transition<'a> {
    pub conversion: &'a Conversion,
    /// The number of the stage that the step leads to.
    pub number: usize,
    pub step: Step,
    pub before: &'a Grammar,
    pub after: &'a Grammar,
    old_rules: RuleSet,
    new_rules: RuleSet,
}

impl<'a> Transition<'a> {
    pub fn new(conversion: &'a Conversion, number: usize, step: Step) -> Self {
        let [before, after] = [number - 1, number].map(|stage| &*conversion.stages()[stage].grammar);
        Self { conversion, number, step, before, after, old_rules: before.rule_set(), new_rules: after.rule_set() }
    }

    pub fn was_there(&self, rule: Rule<'_>) -> bool {
        self.old_rules.find(rule).is_some()
    }

    pub fn is_there(&self, rule: Rule<'_>) -> bool {
        self.new_rules.find(rule).is_some()
    }

    /// Whether the step has made this variable.
    pub fn is_new(&self, variable: Variable) -> bool {
        variable.index() >= self.before.names().variable_count()
    }

    /// The number of the rule at a position of the grammar before the step.
    pub fn id_at(&self, position: usize) -> RuleId {
        self.conversion.stages()[self.number - 1].rules[position]
    }

    pub fn changes(&self) -> impl Iterator<Item = &'a Change> + use<'a> {
        self.conversion.stages()[self.number].changes.iter()
    }

    /// The changes that the step does not undo. A step may add a rule and remove it again.
    pub fn lasting_changes(&self) -> impl Iterator<Item = &'a Change> {
        self.changes().filter(|change| {
            let (rule, is_added) = (self.conversion.rule(change.rule), change.reason.action() == Action::Add);
            self.is_there(rule) == is_added && self.was_there(rule) != is_added
        })
    }

    /// Whether the rules of a change are short enough to ask about.
    pub fn is_short(&self, change: &Change) -> bool {
        change.from.iter().chain([&change.rule]).all(|&id| self.conversion.rule(id).body.len() <= LONGEST_ASKED)
    }

    /// Whether the reader finds every rule that a change came from in the grammar before the step.
    pub fn is_direct(&self, change: &Change) -> bool {
        change.from.iter().all(|&id| self.was_there(self.conversion.rule(id)))
    }

    /// The lasting, short and direct changes with one of these reasons.
    pub fn askable(&self, reasons: &[Reason]) -> impl Iterator<Item = &'a Change> {
        self.lasting_changes()
            .filter(|change| reasons.contains(&change.reason) && self.is_short(change) && self.is_direct(change))
    }

    pub fn reason(&self, change: &Change) -> Phrase {
        sentence(self.conversion, change)
    }

    pub fn rule(&self, rule: Rule<'_>) -> Phrase {
        Phrase::rule(self.conversion.names(), rule)
    }

    pub fn symbol(&self, symbol: impl Into<Symbol>) -> Phrase {
        Phrase::symbol(self.conversion.names(), symbol)
    }

    pub fn symbols(&self, symbols: &[Symbol]) -> Phrase {
        Phrase::body(self.conversion.names(), symbols)
    }
}
