//! Conversion to a normal form: one file a step, methods as data, and the trace.

mod bin;
mod close;
mod collapse;
mod conversion;
mod del;
mod execute;
mod factor;
mod left;
mod merge;
mod method;
mod notes;
mod options;
mod pair;
mod plan;
mod prune;
mod route;
mod run;
mod shortcut;
mod smaller;
mod smallest;
mod start;
mod substitute;
mod term;
mod trace;
mod unit;
mod versions;
mod working;

pub use conversion::{Conversion, Stage};
use execute::{result_of, traced};
pub use method::{Method, Step};
pub(crate) use notes::steps_that_remove;
pub use options::{Choices, Construction, Naming, Sharing, SplitHow, StartWhen, Substitution};
pub(crate) use plan::Plan;
use route::Route;
#[doc(hidden)]
pub use smaller::Smaller;
pub use trace::{Action, Change, Reason, RuleId};
pub use working::Working;

use crate::Result;
#[allow(deprecated)]
pub use crate::compat::{
    functions::{convert, convert_with_progress, to_cnf},
    options::{NewStart, Options, Split},
};
use crate::grammar::Grammar;

impl Choices {
    /// Converts a grammar, keeping every stage and the reason for every rule.
    pub fn convert(&self, grammar: &Grammar) -> Result<Conversion> {
        self.convert_with_progress(grammar, &mut |_, _| {})
    }

    /// Like [`Self::convert`]. Before each step it tells `progress` how many steps are done, and how many there are.
    pub fn convert_with_progress(
        &self,
        grammar: &Grammar,
        progress: &mut dyn FnMut(usize, usize),
    ) -> Result<Conversion> {
        let Route { plan, note, .. } = Route::new(grammar, self)?;
        let mut conversion = traced(grammar, plan, progress)?;
        conversion.notes.extend(note);
        Ok(conversion)
    }

    /// The result of [`Self::convert`] alone, without the cost of the trace.
    pub fn to_cnf(&self, grammar: &Grammar) -> Result<Grammar> {
        let Route { plan, result, .. } = Route::new(grammar, self)?;
        result.map_or_else(|| result_of(grammar, &plan, &mut |_| {}), Ok)
    }
}

/// The grammar after the given steps, keeping ε or not as the method does.
pub(crate) fn after_steps(grammar: &Grammar, method: Method, steps: &[Step]) -> Result<Grammar> {
    Choices { steps: Some(steps.to_vec()), ..method.into() }.to_cnf(grammar)
}

/// Some steps alone. Their trace is that of the all-at-once form, in which every rule comes from rules of the stage before.
pub(crate) fn trace_steps(grammar: &Grammar, plan: &Plan, steps: &[Step]) -> Result<Conversion> {
    traced(grammar, Plan { steps: steps.to_vec(), one_by_one: false, ..plan.clone() }, &mut |_, _| {})
}

/// The number of rules at each stage, the input first, without the cost of the trace.
pub(crate) fn sizes(grammar: &Grammar, choices: &Choices) -> Result<Vec<(Option<Step>, usize)>> {
    let plan = Route::new(grammar, choices)?.plan;
    let mut counts = vec![grammar.rule_count()];
    result_of(grammar, &plan, &mut |next| counts.push(next.map_or(counts[counts.len() - 1], Grammar::rule_count)))?;
    Ok([None].into_iter().chain(plan.steps.into_iter().map(Some)).zip(counts).collect())
}
