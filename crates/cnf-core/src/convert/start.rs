//! The step `start`.

use super::options::StartWhen;
use super::run::Run;
use super::trace::Reason;
use crate::analysis::generates_empty_string;
use crate::grammar::{Grammar, Rule, RuleList};

/// Adds a new start `S₀ → S`, which no body uses.
pub(super) fn add_start(grammar: &Grammar, run: &mut Run<'_>) -> Option<Grammar> {
    let is_wanted = match run.plan.new_start {
        StartWhen::Always => true,
        StartWhen::IfNeeded => grammar.start_is_used(),
        StartWhen::IfNullable => generates_empty_string(grammar),
    };
    is_wanted.then(|| with_new_start(grammar, run))
}

pub(super) fn with_new_start(grammar: &Grammar, run: &mut Run<'_>) -> Grammar {
    let mut names = grammar.names().clone();
    let start = run.letter(&mut names).unwrap_or_else(|| names.fresh_numbered("S", &mut 0));
    let body = [grammar.start().into()];
    run.trace.record(Rule::new(start, &body), Reason::NewStart, &[]);

    let mut rules = RuleList::with_capacity(grammar.rule_count() + 1, grammar.symbol_count() + 1);
    rules.push(Rule::new(start, &body));
    grammar.rules().for_each(|rule| rules.push(rule));
    Grammar::assemble(names.into(), start, rules)
}
