//! Runs the steps of a plan, with the trace or without.

use std::sync::Arc;

use super::conversion::{Conversion, Stage};
use super::method::Step;
use super::plan::Plan;
use super::run::Run;
use super::trace::RuleId;
use super::{bin, close, collapse, del, factor, left, merge, notes, pair, prune, start, substitute, term, unit};
use crate::Result;
use crate::grammar::Grammar;

/// The next stage, or `None` if the step has nothing to do.
fn apply(step: Step, grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    let is_closed = run.step.replace(step) == Some(Step::Close);
    let next = match step {
        Step::Start => start::add_start(grammar, run),
        Step::Del => del::remove_empty_rules(grammar, run)?,
        Step::Unit => unit::remove_unit_rules(grammar, run)?,
        Step::Close => close::close(grammar, run)?,
        Step::Drop => close::drop_rules(grammar, is_closed, run)?,
        Step::Prune => prune::remove_useless(grammar, run),
        Step::Term => term::isolate_terminals(grammar, run),
        Step::Bin => bin::split_bodies(grammar, run)?,
        Step::Factor => factor::factor_bodies(grammar, run)?,
        Step::Pair => pair::share_pairs(grammar, run)?,
        Step::Merge => merge::merge_alike(grammar, run),
        Step::Collapse => collapse::collapse_cycles(grammar, run),
        Step::Substitute => substitute::substitute(grammar, run)?,
        Step::Expose => left::expose_recursion(grammar, run)?,
        Step::Recurse => left::remove_left_recursion(grammar, run).map_err(|error| run.with_left_corners(error))?,
        Step::Corner => left::use_left_corners(grammar, run)?,
        Step::Lead => left::put_terminals_first(grammar, run).map_err(|error| run.with_left_corners(error))?,
    };
    let stage = next.as_ref().unwrap_or(grammar);
    run.check_size(stage.rule_count(), stage.symbol_count())?;
    Ok(next)
}

pub(super) fn traced(grammar: &Grammar, plan: Plan, progress: &mut dyn FnMut(usize, usize)) -> Result<Conversion> {
    let mut run = Run::new(&plan, true);
    run.check_size(grammar.rule_count(), grammar.symbol_count())?;
    run.trace.rules = grammar.rule_set();
    let rules = (0..grammar.rule_count() as u32).map(RuleId).collect();
    let mut stages = vec![Stage { step: None, grammar: Arc::new(grammar.clone()), rules, changes: Vec::new() }];
    for (done, &step) in plan.steps.iter().enumerate() {
        progress(done, plan.steps.len());
        let before = &stages[done];
        let (rules, grammar) = match apply(step, &before.grammar, &mut run)? {
            Some(next) => (next.rules().map(|rule| run.trace.cite(rule)).collect(), Arc::new(next)),
            None => (before.rules.clone(), before.grammar.clone()),
        };
        let changes = run.trace.end_stage(grammar.rule_count());
        stages.push(Stage { step: Some(step), grammar, rules, changes });
    }
    let rules = run.trace.rules.into_list();
    let mut conversion = Conversion { stages, notes: Vec::new(), rules, plan };
    conversion.notes = notes::notes(&conversion, &conversion.plan);
    Ok(conversion)
}

/// Runs a plan with no trace. `report` gets the new grammar of each step that makes one.
pub(super) fn result_of(grammar: &Grammar, plan: &Plan, report: &mut dyn FnMut(Option<&Grammar>)) -> Result<Grammar> {
    let mut run = Run::new(plan, false);
    let mut current = None;
    for &step in &plan.steps {
        let next = apply(step, current.as_ref().unwrap_or(grammar), &mut run)?;
        report(next.as_ref());
        current = next.or(current);
    }
    Ok(current.unwrap_or_else(|| grammar.clone()))
}
