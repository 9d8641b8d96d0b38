//! The step `collapse`.

use super::run::Run;
use super::trace::Reason;
use crate::analysis::{representatives, unit_cycles};
use crate::grammar::{Grammar, Rule, RuleSet, Symbol};

/// Variables that reach each other by unit rules derive the same words. The start, or else the first of them,
/// takes the place of the others and gets their rules. The unit rules among them go.
pub(super) fn collapse_cycles(grammar: &Grammar, run: &mut Run<'_>) -> Option<Grammar> {
    let kept = representatives(&unit_cycles(grammar), &[&[grammar.start()], grammar.heads()].concat());
    let is_on_cycle = |rule: Rule<'_>| rule.unit().is_some_and(|other| kept[other.index()] == kept[rule.head.index()]);
    if !grammar.rules().any(is_on_cycle) {
        return None;
    }

    let mut known = if run.trace.on { grammar.rule_set() } else { RuleSet::default() };
    let mut rules = RuleSet::default();
    for rule in grammar.rules() {
        let head = kept[rule.head.index()];
        if is_on_cycle(rule) {
            let reason = if rule.is_self_loop() { Reason::SelfLoop } else { Reason::OnCycle };
            run.trace.remove(rule, reason, Some(head));
            continue;
        }
        let body: Vec<Symbol> = rule.body.iter().map(|symbol| symbol.renamed(&kept)).collect();
        rules.insert(Rule::new(head, &body));
        run.trace.rename(rule, Rule::new(head, &body), &mut known);
    }
    Some(grammar.with_rules(rules.into_list()))
}
