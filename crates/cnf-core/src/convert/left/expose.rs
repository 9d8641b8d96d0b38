//! The step `expose`.

use crate::Result;
use crate::analysis::{Recursion, generates_empty_string};
use crate::convert::run::Run;
use crate::convert::{del, start};
use crate::grammar::Grammar;

/// Removes the ε-rules, if a nullable variable hides left recursion. Other ε-rules do no harm, and textbooks keep them.
pub(in crate::convert) fn expose_recursion(grammar: &Grammar, run: &mut Run<'_>) -> Result<Option<Grammar>> {
    if Recursion::new(grammar).hidden().is_empty() {
        return Ok(None);
    }
    // The start keeps its ε-rule, so it could go on hiding something if a body used it.
    let needs_start = run.plan.keeps_empty() && generates_empty_string(grammar) && grammar.start_is_used();
    let started = needs_start.then(|| start::with_new_start(grammar, run));
    del::remove_empty_rules(started.as_ref().unwrap_or(grammar), run)
}
