//! The step `unit`, and the walk along unit rules that `close` shares.

mod bodies;
mod inheritance;

use bodies::{Bodies, Owners};
use inheritance::Inheritance;

use super::run::Run;
use super::trace::Reason;
use crate::Result;
use crate::grammar::{Grammar, Rule, RuleList, Slices, Variable};

/// What a walk does with the unit rules that it follows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Walk {
    /// Removes one, and copies the rules that its variable has by then, unit rules among them.
    OneByOne,
    /// Copies the other rules of every variable reached, then removes them all.
    AllAtOnce,
    /// Copies all rules of every variable reached, and removes none.
    Keep,
}

/// Removes the rules `A → B`. Each variable takes over the other rules of all it reached that way.
pub(super) fn remove_unit_rules(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    follow_unit_rules(grammar, if run.plan.one_by_one { Walk::OneByOne } else { Walk::AllAtOnce }, run)
}

pub(super) fn follow_unit_rules(grammar: &Grammar, walk: Walk, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    if grammar.rules().all(|rule| rule.unit().is_none()) {
        return Ok(None);
    }
    let bodies = Bodies::new(grammar);
    let (mut inheritance, mut owners) = (Inheritance::new(grammar, &bodies), Owners::new(&bodies));
    // Going one by one gives the same rules in the same order as going all at once, unless the walk meets a variable
    // that has had its turn. So where nobody asks for the trace, the quicker way is taken for the other variables.
    let is_quick = match walk {
        Walk::OneByOne if !run.trace.on => meets_no_earlier_head(grammar),
        _ => grammar.per_variable(walk == Walk::AllAtOnce),
    };
    let mut finished: Vec<Option<Vec<u32>>> = grammar.per_variable(None);
    let (mut rule_count, mut symbol_count) = (0, 0);
    for &head in grammar.heads() {
        let own = if is_quick[head.index()] {
            copy_all_at_once(head, &bodies, &mut inheritance, run)?
        } else {
            copy_one_by_one(head, &bodies, &finished, &mut owners, walk, run)?
        };
        rule_count += own.len();
        symbol_count += own.iter().map(|&body| bodies.rule(head, body).body.len()).sum::<usize>();
        run.check_size(rule_count, symbol_count)?;
        finished[head.index()] = Some(own);
    }
    drop(inheritance);
    let mut rules = RuleList::with_capacity(rule_count, symbol_count);
    for &head in grammar.heads() {
        finished[head.index()].iter().flatten().for_each(|&body| rules.push(bodies.rule(head, body)));
    }
    Ok(Some(grammar.with_rules(rules)))
}

/// For each head, whether it reaches no earlier head that has unit rules of its own.
fn meets_no_earlier_head(grammar: &Grammar) -> Vec<bool> {
    let units: Vec<_> = grammar.rules().filter_map(|rule| Some((rule.unit()?.0, rule.head))).collect();
    let leading_to = Slices::grouped(grammar.names().variable_count(), &units);
    let (mut is_clear, mut meets_earlier) = (grammar.per_variable(true), grammar.per_variable(false));
    // The rules of one head stand together, so these are the heads with unit rules, in order.
    for head in units.chunk_by(|a, b| a.1 == b.1).map(|own| own[0].1) {
        is_clear[head.index()] = !meets_earlier[head.index()];
        let mut waiting = vec![head];
        while let Some(variable) = waiting.pop() {
            if !std::mem::replace(&mut meets_earlier[variable.index()], true) {
                waiting.extend(leading_to.get(variable.index()));
            }
        }
    }
    is_clear
}

fn remove(unit_rule: Rule<'_>, run: &mut Run<'_>) {
    run.trace.remove(unit_rule, if unit_rule.is_self_loop() { Reason::SelfLoop } else { Reason::UnitRule }, None);
}

/// The bodies that `head` has after the step.
fn copy_all_at_once(
    head: Variable,
    bodies: &Bodies,
    inheritance: &mut Inheritance<'_>,
    run: &mut Run<'_>,
) -> Result<Vec<u32>> {
    let list = inheritance.of(head, run)?;
    if run.trace.on {
        for copied in list.iter().filter(|inherited| inherited.distance > 0) {
            let from = [bodies.rule(head, copied.through), bodies.rule(copied.donor, copied.body)];
            let from = from.map(|rule| run.trace.cite(rule));
            run.trace.record(bodies.rule(head, copied.body), Reason::Reached, &from);
        }
        for &unit in bodies.of(head).iter().filter(|&&body| bodies.unit(body).is_some()) {
            remove(bodies.rule(head, unit), run);
        }
    }
    Ok(list.iter().map(|inherited| inherited.body).collect())
}

/// The bodies that `head` has after the step. Each unit rule that it takes over is followed in its turn.
fn copy_one_by_one(
    head: Variable,
    bodies: &Bodies,
    finished: &[Option<Vec<u32>>],
    owners: &mut Owners,
    walk: Walk,
    run: &mut Run<'_>,
) -> Result<Vec<u32>> {
    let mut own = bodies.of(head).to_vec();
    own.iter().for_each(|&body| _ = owners.give(body, head));
    let mut done = 0;
    while let Some(&unit) = own.get(done) {
        done += 1;
        let Some(donor) = bodies.unit(unit) else { continue };
        let unit_rule = bodies.rule(head, unit);
        let mut given = bodies.of(donor);
        if walk == Walk::OneByOne {
            remove(unit_rule, run);
            given = finished[donor.index()].as_deref().unwrap_or(given);
        }
        run.budget.spend(given.len())?;
        for &body in given {
            if !owners.give(body, head) || !run.may_add(bodies.rule(head, body)) {
                continue;
            }
            own.push(body);
            if run.trace.on {
                let reason = if walk == Walk::OneByOne { Reason::Inherited } else { Reason::Closed };
                let from = [run.trace.cite(unit_rule), run.trace.cite(bodies.rule(donor, body))];
                run.trace.record(bodies.rule(head, body), reason, &from);
            }
        }
    }
    own.retain(|&body| walk == Walk::Keep || bodies.unit(body).is_none());
    // On a long chain nearly all of these were unit rules, and the list is kept until the step ends.
    own.shrink_to_fit();
    Ok(own)
}
