//! The step `merge`.

use super::run::Run;
use super::trace::Reason;
use crate::analysis::{alike, representatives};
use crate::grammar::{Grammar, Rule, RuleSet, Symbol};

/// Keeps the first of each set of variables that have the same rules, and uses it for the others.
/// The start stays apart, since merging could put it on a right side.
pub(super) fn merge_alike(grammar: &Grammar, run: &mut Run<'_>) -> Option<Grammar> {
    let kept = representatives(&alike(grammar, Some(grammar.start())), grammar.heads());
    if grammar.heads().iter().all(|&head| kept[head.index()] == head) {
        return None;
    }

    let is_kept = |rule: &Rule<'_>| kept[rule.head.index()] == rule.head;
    for rule in grammar.rules().filter(|rule| !is_kept(rule)) {
        run.trace.remove(rule, Reason::Merged, Some(kept[rule.head.index()]));
    }
    let mut known = if run.trace.on { grammar.rule_set() } else { RuleSet::default() };
    let mut rules = RuleSet::default();
    let mut body: Vec<Symbol> = Vec::new();
    for rule in grammar.rules().filter(is_kept) {
        body.clear();
        body.extend(rule.body.iter().map(|&symbol| symbol.renamed(&kept)));
        let renamed = Rule::new(rule.head, &body);
        if renamed != rule && !run.may_add(renamed) {
            run.trace.remove(rule, Reason::OnCycle, Some(rule.head));
            continue;
        }
        rules.insert(renamed);
        run.trace.rename(rule, renamed, &mut known);
    }
    Some(grammar.with_rules(rules.into_list()))
}
