//! Choosing the start variable.

use super::options::Options;
use super::report::excerpt;
use crate::analysis::reachable;
use crate::grammar::{Grammar, Variable};
use crate::{Error, Result, message};

/// A variable other than the start variable that has a name such as `S0`, has rules, and is on no right-hand side.
pub(crate) fn likely_new_start(grammar: &Grammar) -> Option<Variable> {
    let named = ["S0", "S_0", "S'"].into_iter().filter_map(|name| grammar.names().find_variable(name));
    let is_unused = |&head: &Variable| !grammar.is_used(head);
    named.filter(|&head| head != grammar.start() && grammar.rules_of(head).len() > 0).find(is_unused)
}

/// A variable from which the start variable is reachable, but which is not reachable itself. Only a few candidates are
/// tried: first those that no other variable uses, and then the last ones in the text.
pub(super) fn widest_root(grammar: &Grammar) -> Option<Variable> {
    let reached = reachable(grammar, grammar.start());
    let unreached = || grammar.heads().iter().filter(|head| !reached[head.index()]);
    unreached().next()?;
    let uses = grammar.uses();
    let is_root =
        |head: &&Variable| uses.get(head.index()).iter().all(|&rule| grammar.rule(rule as usize).head == **head);
    let is_above = |&head: &Variable| reachable(grammar, head)[grammar.start().index()];
    unreached().filter(is_root).take(4).chain(unreached().rev().take(4)).copied().find(is_above)
}

/// Another variable that the user may have meant as the start variable: a new `S0`, an `S`, or the [`widest_root`].
/// `is_likely` says that the text hints at its start variable. Then only a new `S0` is considered.
pub(crate) fn rival_start(grammar: &Grammar, is_likely: bool) -> Option<Variable> {
    let start = grammar.start();
    let reached = reachable(grammar, start);
    let is_above = |&head: &Variable| reachable(grammar, head)[start.index()];
    let is_named = |name: &str| {
        ["s", "start", "program", "sentence", "goal", "root"].iter().any(|usual| name.eq_ignore_ascii_case(usual))
    };
    let named = || grammar.heads().iter().copied().filter(|&head| is_named(grammar.name(head))).take(8);
    // If a grammar has only two variables and they use each other, either could be the start, so the first is kept.
    let is_rival =
        |head: &Variable| if reached[head.index()] { grammar.heads().len() > 2 && is_above(head) } else { true };
    let is_settled = is_likely
        || is_named(grammar.name(start))
        || grammar.name(start).starts_with('S') && grammar.name(start).len() < 4;
    // Expressions are often written from the bottom up, and all their variables reach each other.
    let is_expression =
        |head: &Variable| grammar.name(*head) == "E" || grammar.name(*head).to_lowercase().starts_with("exp");
    let has_operator = || {
        grammar
            .names()
            .terminal_names()
            .iter()
            .any(|name| !name.starts_with(|c: char| c.is_alphanumeric() || "()".contains(c)))
    };
    let expression = || {
        grammar
            .heads()
            .iter()
            .copied()
            .find(is_expression)
            .filter(|&head| head != start && grammar.heads().len() > 2 && has_operator() && is_above(&head))
    };
    let other = || named().find(is_rival).or_else(|| widest_root(grammar)).or_else(expression);
    likely_new_start(grammar).or_else(|| if is_settled { None } else { other() })
}

/// Applies the option `start`.
pub(super) fn choose(grammar: Grammar, options: &Options) -> Result<Grammar> {
    let Some(name) = &options.start else { return Ok(grammar) };
    let missing = || Error::of_option(message!("error-unknown-start-variable", name = excerpt(name)));
    let start = grammar.names().find_variable(name).ok_or_else(missing)?;
    Ok(grammar.with_start(start))
}
