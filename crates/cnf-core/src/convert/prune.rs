//! The step `prune`.

use super::run::Run;
use super::trace::Reason;
use crate::analysis::{generating, reachable_through};
use crate::grammar::{Grammar, Rule, RuleList, Variable};

/// Removes the variables that generate no word, then those that the start cannot reach.
/// In the other order, the first removal could leave more variables unreachable.
pub(super) fn remove_useless(grammar: &Grammar, run: &mut Run<'_>) -> Option<Grammar> {
    let generating = generating(grammar);
    let reached = reachable_through(grammar, grammar.start(), &generating);
    let culprit = |rule: Rule<'_>| {
        let is_stuck = |variable: &Variable| !generating[variable.index()];
        Some(rule.head).filter(is_stuck).or_else(|| rule.variables().find(is_stuck))
    };

    let mut rules = RuleList::with_capacity(grammar.rule_count(), grammar.symbol_count());
    for rule in grammar.rules() {
        match culprit(rule) {
            Some(variable) => run.trace.remove(rule, Reason::NotGenerating, Some(variable)),
            None if reached[rule.head.index()] => rules.push(rule),
            None => {}
        }
    }
    for &head in grammar.heads().iter().filter(|head| !reached[head.index()]) {
        for rule in grammar.rules_of(head).filter(|&rule| culprit(rule).is_none()) {
            run.trace.remove(rule, Reason::Unreachable, None);
        }
    }
    (rules.len() < grammar.rule_count()).then(|| grammar.with_rules(rules))
}
