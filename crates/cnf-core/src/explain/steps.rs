//! What each step does, and why it keeps the language.

use serde::Serialize;

use crate::convert::{Choices, Plan, Step, Substitution};

/// A step in words.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct StepText {
    /// The name of the stage that it leads to.
    pub title: &'static str,
    /// What it does, as an instruction.
    pub what: &'static str,
    /// Why it keeps the language.
    pub why: &'static str,
}

/// The words for a step, or for the input.
pub fn describe(step: Option<Step>) -> StepText {
    let (title, what, why) = match step {
        None => ("Input", "The grammar as it was read.", ""),
        Some(Step::Start) => (
            "New start",
            "Add a start variable that no body uses.",
            "Its one rule leads to the old start, so it derives the same words.",
        ),
        Some(Step::Del) => (
            "No ε-rules",
            "Remove ε-rules, and add each version of a rule with nullable variables left out.",
            "A variable that would have vanished is now never written.",
        ),
        Some(Step::Unit) => (
            "No unit rules",
            "Remove each rule A → B, and give A the other rules of B.",
            "A chain of unit rules and the rule after it become one step.",
        ),
        Some(Step::Close) => (
            "Closure",
            "From A → αBβ and B → ε, add A → αβ. From A → B and B → γ, add A → γ. Go on until no rule is missing.",
            "Each new rule does in one step what two did. Its body is a subsequence of an original one, so this ends.",
        ),
        Some(Step::Drop) => (
            "No ε- or unit rules",
            "Delete all ε-rules and unit rules.",
            "In a closed grammar, a shortest derivation of a non-empty word never uses one.",
        ),
        Some(Step::Prune) => (
            "No useless variables",
            "Remove variables that generate no word, then those the start cannot reach.",
            "No derivation of a word uses them.",
        ),
        Some(Step::Term) => (
            "Terminals apart",
            "In bodies of two or more symbols, replace each terminal by a new variable.",
            "That variable derives its terminal and nothing else.",
        ),
        Some(Step::Bin) => (
            "Short bodies",
            "Split each body of three or more symbols into pairs, with new variables.",
            "Each new variable derives its piece and nothing else.",
        ),
        Some(Step::Factor) => (
            "Common parts",
            "Join the long bodies of one variable that begin or end alike.",
            "A new variable chooses among the parts in which they differ.",
        ),
        Some(Step::Pair) => (
            "Shared pairs",
            "Give each pair of neighbours that recurs in long bodies one variable.",
            "That variable derives its pair and nothing else.",
        ),
        Some(Step::Merge) => (
            "Twins merged",
            "Keep one of each set of variables that have the same rules.",
            "Variables with the same rules derive the same words.",
        ),
        Some(Step::Collapse) => (
            "No unit cycles",
            "Make the variables of each cycle of unit rules one variable.",
            "Each of them derives all the others, so they derive the same words.",
        ),
        Some(Step::Substitute) => (
            "Units substituted",
            "Remove each rule A → B, and add each version of a body with B for A. The start keeps its unit rules.",
            "B is now written at once where A would have become B.",
        ),
        Some(Step::Expose) => (
            "Nothing hidden",
            "If nullable variables hide left recursion or a cycle, as B does in A → BAx or A → AB, remove the ε-rules.",
            "A variable that would have vanished is now never written.",
        ),
        Some(Step::Recurse) => (
            "No left recursion",
            "Take the variables in order. Where a body begins with an earlier one that leads back to its head, put in that one’s bodies. Then A → Aα | β becomes A → βA′ and A′ → αA′ | ε.",
            "Both give a β and then any number of α.",
        ),
        Some(Step::Corner) => (
            "Left corners",
            "Let A begin with a symbol X that its words can begin with, and go on with a new variable for the rest of A after X. By B → Xβ, the rest after X is β and then the rest after B.",
            "The left edge of each tree is now built from the bottom up.",
        ),
        Some(Step::Lead) => (
            "Terminals first",
            "Replace each variable that begins a body by its own bodies, once those all begin with terminals.",
            "The variable had to become one of its bodies anyway.",
        ),
    };
    StepText { title, what, why }
}

/// Like [`describe`], under a course's conventions.
pub fn describe_with(step: Step, choices: &Choices) -> StepText {
    Plan::new(choices).map_or_else(|_| describe(Some(step)), |plan| describe_in(Some(step), &plan))
}

pub(crate) fn describe_in(step: Option<Step>, plan: &Plan) -> StepText {
    let what = match step {
        Some(Step::Term) if plan.lone_terminals => {
            "Replace each terminal by a new variable, even where it is the whole body."
        }
        Some(Step::Substitute) if plan.substitute == Substitution::IfCheaper => {
            "Where B is large and A is used little, remove A → B, and add each version of a body with B for A."
        }
        Some(Step::Recurse) if plan.expands_all => {
            "Take the variables in order. Where a body begins with an earlier one, put in that one’s bodies. Then A → Aα | β becomes A → β | βA′ and A′ → α | αA′."
        }
        Some(Step::Recurse) if !plan.empty_tail => {
            "Take the variables in order. Where a body begins with an earlier one that leads back to its head, put in that one’s bodies. Then A → Aα | β becomes A → β | βA′ and A′ → α | αA′."
        }
        _ => describe(step).what,
    };
    StepText { what, ..describe(step) }
}
