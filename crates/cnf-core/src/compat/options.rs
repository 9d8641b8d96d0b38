//! The first release's options of a conversion.

use crate::choice::choice;
use crate::convert::{Choices, Method, Naming, SplitHow, StartWhen, Step};

choice! {
    /// When the step `start` adds a variable.
    #[deprecated(note = "use `convert::StartWhen`")]
    NewStart {
        /// Whatever the grammar.
        Always = "always",
        /// Only if the start stands on a right side.
        IfNeeded = "if-needed",
    }
}

choice! {
    /// The end from which long bodies are split.
    #[deprecated(note = "use `convert::SplitHow`")]
    Split {
        /// `A → BCD` becomes `A → ED` and `E → BC`.
        Left = "left",
        /// `A → BCD` becomes `A → BE` and `E → CD`.
        Right = "right",
    }
}

/// A method, and what overrides it. [`Choices`] has these and the conventions of particular courses.
#[derive(Clone, Debug, Default)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "BasicOptions", rename_all = "camelCase", optional_fields))]
#[deprecated(note = "use `convert::Choices`")]
pub struct Options {
    /// The order of steps, and whether ε is kept.
    #[cfg_attr(feature = "ts", ts(as = "Option<Method>", optional))]
    pub method: Method,
    /// When a new start is added. It gives a method without that step one.
    pub new_start: Option<NewStart>,
    /// `false` leaves the step `prune` out.
    pub prune: Option<bool>,
    /// The end from which long bodies are split.
    pub split: Option<Split>,
    /// How new variables are named.
    #[cfg_attr(feature = "ts", ts(as = "Option<Naming>", optional))]
    pub names: Naming,
    /// A custom order, in place of the method's.
    pub steps: Option<Vec<Step>>,
    /// Another limit on the rules of one stage.
    pub max_rules: Option<usize>,
}

impl From<Method> for Options {
    fn from(method: Method) -> Self {
        Self { method, ..Self::default() }
    }
}

impl From<&Options> for Choices {
    fn from(options: &Options) -> Self {
        let Options { method, new_start, prune, split, names, steps, max_rules } = options.clone();
        let new_start = new_start.map(|when| match when {
            NewStart::Always => StartWhen::Always,
            NewStart::IfNeeded => StartWhen::IfNeeded,
        });
        let split = split.map(|end| match end {
            Split::Left => SplitHow::Left,
            Split::Right => SplitHow::Right,
        });
        Self { method, new_start, prune, split, names: Some(names), steps, max_rules, ..Self::default() }
    }
}
