//! All methods on one grammar.

use serde::Serialize;

use crate::analysis::{Definition, generates_empty_string};
use crate::convert::{self, Choices, Method, Step};
use crate::grammar::Grammar;

/// The size of one stage.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct StageSize {
    /// The step that led to it. The input has none.
    #[cfg_attr(feature = "ts", ts(optional))]
    pub step: Option<Step>,
    /// Its number of rules.
    pub rules: usize,
}

/// How one method does on a grammar.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct MethodSizes {
    /// The method.
    pub method: Method,
    /// The definition that its result meets.
    pub definition: Definition,
    /// Each stage, the input first. There are none if the method passes a limit.
    pub stages: Vec<StageSize>,
    /// Whether the result generates ε, if the input does.
    #[cfg_attr(feature = "ts", ts(optional))]
    pub keeps_empty: Option<bool>,
}

/// Runs every method, with no options.
pub fn overview(grammar: &Grammar) -> Vec<MethodSizes> {
    Method::ALL.iter().map(|&method| sizes_under(grammar, &method.into())).collect()
}

/// Runs one method, with its options.
pub fn sizes_under(grammar: &Grammar, choices: &Choices) -> MethodSizes {
    let has_empty = generates_empty_string(grammar);
    let sizes = convert::sizes(grammar, choices).unwrap_or_default();
    let stages = sizes.into_iter().map(|(step, rules)| StageSize { step, rules }).collect();
    let definition = choices.form().definition;
    let keeps_empty = has_empty.then_some(definition != Definition::Strict);
    MethodSizes { method: choices.method, definition, stages, keeps_empty }
}
