//! The method `smallest`: tries several orders, and picks the one that gives the fewest rules.

use super::execute::result_of;
use super::method::Step;
use super::options::{Choices, SplitHow};
use super::plan::{Ends, Plan};
use super::versions;
use crate::analysis::{Definition, generates_empty_string, generating, nullable};
use crate::grammar::{Grammar, Rule};
use crate::{Error, Result, message};

use Step::{Bin, Collapse, Del, Factor, Merge, Pair, Prune, Start, Substitute, Term, Unit};

/// The orders to try, each with whether `factor` is [cost-based](Plan::cost_based) in it. The orders that remove
/// ε-rules before they split bodies can be exponential, but their results are often smaller.
#[rustfmt::skip]
const ORDERS: [(&[Step], bool); 10] = [
    (&[Prune, Start, Term, Merge, Factor, Merge, Pair, Bin, Del, Unit, Prune, Merge], false),
    (&[Prune, Start, Term, Merge, Pair, Bin, Del, Unit, Prune, Merge], false),
    (&[Start, Term, Bin, Del, Unit, Prune, Merge], false),
    (&[Prune, Start, Term, Merge, Factor, Merge, Pair, Bin, Del, Collapse, Substitute, Unit, Prune, Merge], true),
    (&[Prune, Start, Term, Merge, Substitute, Prune, Merge, Factor, Merge, Pair, Bin, Del, Collapse, Substitute, Unit, Prune, Merge], false),
    (&[Prune, Start, Del, Prune, Term, Merge, Factor, Merge, Pair, Bin, Unit, Prune, Merge], false),
    (&[Prune, Start, Del, Unit, Prune, Term, Merge, Factor, Merge, Pair, Bin, Merge], false),
    (&[Start, Del, Unit, Prune, Term, Bin, Merge], false),
    (&[Prune, Start, Del, Prune, Term, Merge, Factor, Merge, Pair, Bin, Collapse, Substitute, Unit, Prune, Merge], false),
    (&[Prune, Term, Merge, Pair, Bin, Del, Collapse, Substitute, Unit, Prune, Merge, Start, Unit, Prune], false),
];

/// The best plan, less its idle steps, and its result.
///
/// The two orders that begin with `start` are those of the other methods with `merge` added, which never adds a rule.
/// So the result is never larger than theirs.
pub(super) fn search(grammar: &Grammar, choices: &Choices, base: &Plan) -> Result<(Plan, Grammar)> {
    let mut best: std::result::Result<(Plan, Grammar), Option<Error>> = Err(None);
    let floor = fewest_rules_deleting_first(grammar, base);
    for (order, cost_based) in ORDERS {
        let deletes_first = order.iter().find(|step| matches!(step, Del | Bin)) == Some(&Del);
        let floor = if deletes_first { floor } else { 0 };
        for mut plan in plans(grammar, order, choices, &Plan { cost_based, ..base.clone() }) {
            if best.as_ref().is_ok_and(|(_, result)| floor > result.rule_count() as u128) {
                break;
            }
            let mut busy = Vec::new();
            let result = result_of(grammar, &plan, &mut |next| busy.push(next.is_some()));
            // With no new start, or a late one, an ε-rule may have spread.
            if result.as_ref().is_ok_and(|result| !plan.form.is_met_by(result)) {
                continue;
            }
            // The steps of the textbook orders keep their stages even when idle. Ours are shown only when they help.
            plan.steps = with_needed_steps(&plan.steps, &busy);
            // Of two results of one size, the one with fewer steps is the easier to follow.
            let cost = |plan: &Plan, result: &Grammar| (result.rule_count(), plan.steps.len());
            best = match (best, result) {
                (Ok(old), Ok(new)) if cost(&old.0, &old.1) <= cost(&plan, &new) => Ok(old),
                (Ok(old), Err(_)) => Ok(old),
                (_, result) => result.map(|result| (plan, result)).map_err(Some),
            };
        }
    }
    best.map_err(|error| error.unwrap_or_else(|| Error::limit(message!("error-no-order-reaches-form"))))
}

/// The ways to carry out one order.
fn plans(grammar: &Grammar, order: &[Step], choices: &Choices, base: &Plan) -> Vec<Plan> {
    let split = |own: SplitHow| choices.split.unwrap_or(own);
    let mut ways = if order.contains(&Factor) {
        [Ends::Both, Ends::Beginnings, Ends::Endings].map(|ends| (ends, split(SplitHow::Right))).to_vec()
    } else {
        vec![(Ends::Both, split(SplitHow::Right)), (Ends::Both, split(SplitHow::Left))]
    };
    ways.dedup();
    let with_start = choices.adjust(order);
    let without_start = with_start.iter().copied().filter(|&step| step != Start).collect();
    let orders = match (choices.new_start, base.form.definition) {
        (None, Definition::Strict) => vec![without_start],
        // A nullable start can stay, unless a unit rule would copy its ε-rule.
        (None, Definition::Lenient) if generates_empty_string(grammar) => vec![with_start, without_start],
        _ => vec![with_start],
    };
    let plan = |steps: &Vec<Step>, (ends, split)| Plan { steps: steps.clone(), ends, split, ..base.clone() };
    orders.iter().flat_map(|steps| ways.iter().map(move |&way| plan(steps, way))).collect()
}

/// The steps that did something, and one stage for each step of the usual orders.
fn with_needed_steps(steps: &[Step], busy: &[bool]) -> Vec<Step> {
    let is_needed = |&(index, &step): &(usize, &Step)| {
        let is_last_of_its_kind = !steps[index + 1..].contains(&step);
        busy.get(index) == Some(&true)
            || (is_last_of_its_kind && !matches!(step, Factor | Pair | Merge | Collapse | Substitute))
    };
    steps.iter().enumerate().filter(is_needed).map(|(_, &step)| step).collect()
}

/// A lower bound for the unfactored orders that remove ε-rules first: each version of a useful rule that has two
/// or more symbols ends as its own rule. It spares the search those that explode.
fn fewest_rules_deleting_first(grammar: &Grammar, base: &Plan) -> u128 {
    let only =
        |steps: &[Step], grammar| result_of(grammar, &Plan { steps: steps.to_vec(), ..base.clone() }, &mut |_| {});
    // Variables that generate only ε are removed, and merged variables count once, so neither adds versions.
    let Ok(useful) = only(&[Prune, Merge], grammar) else { return 0 };
    let Ok(non_empty) = only(&[Bin, Del], &useful) else { return 0 };
    let has_words = generating(&non_empty);
    let nullable = nullable(&useful);
    let count = |rule: Rule<'_>| {
        let body: Vec<_> = rule.body.iter().copied().filter(|s| s.is_terminal() || s.is_in(&has_words)).collect();
        versions::count(&body, &nullable).saturating_sub(body.len() as u128 + 1)
    };
    useful.rules().map(count).max().unwrap_or(0)
}
