//! Which variable is the start.

use crate::analysis::reachable;
use crate::grammar::{Grammar, Variable};
use crate::read::options::Options;
use crate::read::report::{Report, excerpt};
use crate::{Error, Result, Setting};

/// The first head, but `S` where it reaches the first head and is not reached by it.
pub(in crate::read) fn guess(grammar: &Grammar, report: &mut Report) -> Variable {
    let first = grammar.start();
    if let Some(other) = likely_new_start(grammar).map(|variable| grammar.name(variable)) {
        let message = format!("{other} was not taken for the start, since its rule is not the first.");
        report.guess("start", message, &format!("Start at {other}"), Setting::Start(other.into()));
    }
    let usual = grammar.names().find_variable("S").filter(|&s| s != first && grammar.rules_of(s).len() > 0);
    let Some(usual) = usual.filter(|&s| !reachable(grammar, first)[s.index()]) else { return first };
    let name = excerpt(grammar.name(first));
    if reachable(grammar, usual)[first.index()] {
        let message = format!("S was taken for the start, although the first rule is for {name}.");
        report.guess("start", message, &format!("Start at {name}"), Setting::Start(grammar.name(first).into()));
        return usual;
    }
    report.guess(
        "start",
        format!("{name} was taken for the start, since its rule is first."),
        "Start at S",
        Setting::Start("S".into()),
    );
    first
}

/// A head named like a new start, such as `S0`, that no body uses and that is not the start.
pub(crate) fn likely_new_start(grammar: &Grammar) -> Option<Variable> {
    let named = ["S0", "S_0", "S'"].into_iter().filter_map(|name| grammar.names().find_variable(name));
    let is_unused = |&head: &Variable| grammar.rules().all(|rule| !rule.body.contains(&head.into()));
    named.filter(|&head| head != grammar.start() && grammar.rules_of(head).len() > 0).find(is_unused)
}

/// Applies the option `start`.
pub(crate) fn choose(grammar: Grammar, options: &Options) -> Result<Grammar> {
    let Some(name) = &options.start else { return Ok(grammar) };
    let missing = || Error::option(format!("The start “{}” is not a variable of this grammar.", excerpt(name)));
    let start = grammar.names().find_variable(name).ok_or_else(missing)?;
    Ok(grammar.with_start(start))
}
