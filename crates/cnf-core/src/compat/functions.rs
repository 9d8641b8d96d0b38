//! The functions that take [`Options`]. Each passes them on as [`Choices`].

use super::options::Options;
use crate::Result;
use crate::convert::{Choices, Conversion, Step};
use crate::grammar::Grammar;
use crate::parse::Recognizer;
use crate::practice::Task;

/// Converts a grammar, keeping every stage and the reason for every rule.
#[deprecated(note = "use `Choices::convert`")]
pub fn convert(grammar: &Grammar, options: &Options) -> Result<Conversion> {
    Choices::from(options).convert(grammar)
}

/// Converts a grammar. Before each step it tells `progress` how many steps are done, and how many there are.
#[deprecated(note = "use `Choices::convert_with_progress`")]
pub fn convert_with_progress(
    grammar: &Grammar,
    options: &Options,
    progress: &mut dyn FnMut(usize, usize),
) -> Result<Conversion> {
    Choices::from(options).convert_with_progress(grammar, progress)
}

/// The result of a conversion alone, without the cost of the trace.
#[deprecated(note = "use `Choices::to_cnf`")]
pub fn to_cnf(grammar: &Grammar, options: &Options) -> Result<Grammar> {
    Choices::from(options).to_cnf(grammar)
}

/// The steps to practise.
#[deprecated(note = "use `Choices::order`")]
pub fn steps(options: &Options) -> Result<Vec<Step>> {
    Choices::from(options).order()
}

impl Recognizer {
    /// A recogniser whose tables and normal-form trees are over the result of converting with `options`.
    #[deprecated(note = "use `Recognizer::with_choices`")]
    pub fn new(grammar: &Grammar, options: &Options) -> Result<Self> {
        Self::with_choices(grammar, &options.into())
    }
}

impl Task {
    /// One step to do on one grammar. The options say whether ε is kept and when a new start variable is wanted.
    #[deprecated(note = "use `Task::with_choices`")]
    pub fn new(before: &Grammar, step: Step, options: &Options) -> Result<Self> {
        Self::with_choices(before, step, &options.into())
    }
}
