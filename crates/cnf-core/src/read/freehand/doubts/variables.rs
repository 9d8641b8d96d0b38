//! Symptoms in the variables, and in what they derive.

use super::outcome::Outcome;
use crate::analysis::has_empty_language;
use crate::grammar::Variable;
use crate::read::start::rival_start;

fn names(outcome: &Outcome<'_>, variables: impl IntoIterator<Item = Variable>) -> Vec<String> {
    variables.into_iter().map(|variable| outcome.grammar.name(variable).into()).collect()
}

pub(super) fn ruleless(outcome: &Outcome<'_>) -> Vec<String> {
    let mut found = names(outcome, outcome.grammar.ruleless());

    // A number among the declared variables is more likely in the wrong list.
    let is_declared = |name: &str| {
        outcome.declared.variables.contains(name)
            && (outcome.style.has_angles || !name.starts_with(|c: char| c.is_ascii_digit()))
    };
    found.retain(|name| !is_declared(name) && !outcome.options.is_variable(name));
    found
}

pub(super) fn loops(outcome: &Outcome<'_>) -> Vec<String> {
    names(outcome, outcome.grammar.rules().filter(|rule| rule.body == [rule.head.into()]).map(|rule| rule.head))
}

pub(super) fn empty_language(outcome: &Outcome<'_>) -> Vec<String> {
    names(outcome, has_empty_language(outcome.grammar).then_some(outcome.grammar.start()))
}

/// The start, if the language is empty because no variable has a second rule. One short rule is only half typed.
pub(super) fn without_choice(outcome: &Outcome<'_>) -> Vec<String> {
    let grammar = outcome.grammar;
    let has_one_each = grammar.rule_count() == grammar.heads().len() && grammar.ruleless().is_empty();
    if has_one_each && grammar.symbol_count() > 4 { empty_language(outcome) } else { Vec::new() }
}

/// Another possible start variable, where the first head was taken for the start variable.
pub(super) fn other_start_than_first(outcome: &Outcome<'_>) -> Vec<String> {
    if outcome.declared.likely_start.is_none() { other_start(outcome) } else { Vec::new() }
}

/// Another possible start variable, where a hint in the text chose the start variable.
pub(super) fn other_start_than_guessed(outcome: &Outcome<'_>) -> Vec<String> {
    if outcome.declared.likely_start.is_some() { other_start(outcome) } else { Vec::new() }
}

fn other_start(outcome: &Outcome<'_>) -> Vec<String> {
    if outcome.declared.start.is_some() || outcome.options.start.is_some() {
        return Vec::new();
    }
    names(outcome, rival_start(outcome.grammar, outcome.declared.likely_start.is_some()))
}
