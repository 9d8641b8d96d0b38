//! The step `substitute`.

mod cheaper;
mod figures;
mod reached;

use reached::{Division, Reached};

use super::options::Substitution;
use super::run::Run;
use super::trace::Reason;
use crate::Result;
use crate::convert::method::Step;
use crate::grammar::{Grammar, Rule, RuleList, RuleSet, Symbol, Variable};

/// Removes unit rules by putting their targets into the bodies that use their heads: `X → B` and `Y → XZ` give
/// `Y → BZ`. The unit rules that stay are left to the step `unit`.
pub(super) fn substitute(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    if grammar.rules().all(|rule| rule.unit().is_none()) {
        return Ok(None);
    }
    let division = match run.plan.substitute {
        Substitution::Always => reached::substitute_all(grammar, run)?,
        Substitution::IfCheaper => cheaper::divide(grammar),
    };
    predict(grammar, &division, run)?;

    let mut rules = grammar.rule_set();
    for &head in grammar.heads() {
        for rule in grammar.rules_of(head).filter(|rule| rule.unit().is_none()) {
            add_versions(rule, &division, &mut rules, run);
        }
        for &Reached { variable, through } in &division.kept[head.index()] {
            if rules.insert(Rule::new(head, &[variable.into()])).1 {
                let source = run.trace.cite(Rule::new(head, &[through.into()]));
                run.trace.record(Rule::new(head, &[variable.into()]), Reason::Substituted, &[source]);
            }
        }
    }

    let mut stays = vec![true; rules.len()];
    // For each variable, the last head that keeps a unit rule to it.
    let mut keeper = grammar.per_variable(None);
    for &head in grammar.heads() {
        division.kept[head.index()].iter().for_each(|kept| keeper[kept.variable.index()] = Some(head));
        for position in grammar.positions_of(head) {
            let rule = grammar.rule(position);
            if rule.unit().is_some_and(|target| keeper[target.index()] != Some(head)) {
                stays[position] = false;
                run.trace.remove(rule, if rule.is_self_loop() { Reason::SelfLoop } else { Reason::UnitRule }, None);
            }
        }
    }
    if rules.len() == grammar.rule_count() && !stays.contains(&false) {
        return Ok(None);
    }
    let left: RuleList = (0..rules.len()).filter(|&index| stays[index]).map(|index| rules.get(index)).collect();
    Ok(Some(grammar.with_rules(left)))
}

/// A long body has a version for each choice at each of its places, so the stage is measured before it is made.
fn predict(grammar: &Grammar, division: &Division, run: &Run<'_>) -> Result<()> {
    let (mut rules, mut symbols) = (0_u128, 0_u128);
    for rule in grammar.rules().filter(|rule| rule.unit().is_none()) {
        let choices = rule.variables().map(|variable| 1 + division.substitutes[variable.index()].len() as u128);
        let versions = choices.fold(1, u128::saturating_mul);
        rules = rules.saturating_add(versions);
        symbols = symbols.saturating_add(versions.saturating_mul(rule.body.len() as u128));
    }
    let has_long_bodies = grammar.rules().any(|rule| rule.body.len() > 2);
    run.check_prediction(Step::Substitute, [rules, symbols], has_long_bodies)
}

/// Adds each version of the rule that has substitutes for some of its variables.
fn add_versions(rule: Rule<'_>, division: &Division, rules: &mut RuleSet, run: &mut Run<'_>) {
    let substitutes = |at: usize| rule.body[at].variable().map_or(&[][..], |own| &division.substitutes[own.index()]);
    let places: Vec<usize> = (0..rule.body.len()).filter(|&at| !substitutes(at).is_empty()).collect();
    if places.is_empty() {
        return;
    }
    // At each place, how many of its substitutes have had their turn. They count up like the wheels of an odometer.
    let mut turns = vec![0; places.len()];
    let mut body: Vec<Symbol> = rule.body.to_vec();
    while let Some(wheel) = (0..places.len()).rfind(|&wheel| turns[wheel] < substitutes(places[wheel]).len()) {
        body[places[wheel]] = substitutes(places[wheel])[turns[wheel]].variable.into();
        turns[wheel] += 1;
        for later in wheel + 1..places.len() {
            (turns[later], body[places[later]]) = (0, rule.body[places[later]]);
        }
        if rules.insert(Rule::new(rule.head, &body)).1 && run.trace.on {
            let mut sources = vec![run.trace.cite(rule)];
            for (&at, &turn) in places.iter().zip(&turns).filter(|&(_, &turn)| turn > 0) {
                let (replaced, through) = (Variable(rule.body[at].0), substitutes(at)[turn - 1].through);
                let unit_rule = run.trace.cite(Rule::new(replaced, &[through.into()]));
                if !sources.contains(&unit_rule) {
                    sources.push(unit_rule);
                }
            }
            run.trace.record(Rule::new(rule.head, &body), Reason::Substituted, &sources);
        }
    }
}
