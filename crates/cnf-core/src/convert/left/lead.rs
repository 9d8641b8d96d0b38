//! The step `lead`.

use super::expansion::Expansion;
use super::rewriting::{Rewriting, Size};
use crate::Result;
use crate::analysis::{Finding, find_leading};
use crate::convert::method::Step;
use crate::convert::run::Run;
use crate::grammar::Grammar;

/// Replaces each variable that begins a body by its own bodies, once those all begin with terminals.
/// A variable that leads into left recursion is left as it is.
pub(in crate::convert) fn put_terminals_first(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    let order = find_leading(grammar);
    predict(grammar, &order, run)?;
    let mut rewriting = Rewriting::new(grammar);
    for finding in order {
        let mut expansion = Expansion::new(finding.variable, &mut rewriting);
        expansion.expand(|_| true, run)?;
        expansion.finish();
    }
    Ok(rewriting.finish(grammar, grammar.heads()))
}

fn predict(grammar: &Grammar, order: &[Finding], run: &Run<'_>) -> Result<()> {
    let (mut sizes, mut total) = (grammar.per_variable(Size::default()), Size::default());
    for &Finding { variable, .. } in order {
        for rule in grammar.rules_of(variable) {
            let own = Size::of(rule);
            let size = rule.first_variable().map_or(own, |first| own.expanded(sizes[first.index()]));
            sizes[variable.index()] = sizes[variable.index()].plus(size);
            total = total.plus(size);
        }
    }
    run.check_prediction(Step::Lead, [total.rules, total.symbols], false)
}
