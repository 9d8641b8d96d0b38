//! What each step does, and why it keeps the language.
//!
//! These texts name no variable, because a placeholder such as A could be taken for a variable of the user's grammar.
//! The example that goes with them comes from the user's own conversion.

use serde::Serialize;

use crate::convert::{Choices, Plan, StartWhen, Step, Substitution};
use crate::message;
use crate::messages::Message;

/// A step in words.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct StepText {
    /// The name of the step, such as "Remove unit rules".
    pub title: &'static str,
    /// What it does, as an instruction.
    pub what: &'static str,
    /// Why it keeps the language.
    pub why: &'static str,
}

/// The words for a step, or for the input.
pub fn describe(step: Option<Step>) -> StepText {
    let Some(step) = step else {
        let (title, what) = (title(None).static_text(), message!("step-input-what").static_text());
        return StepText { title, what, why: "" };
    };
    let [title, what, why] = messages(step).map(|message| message.static_text());
    StepText { title, what, why }
}

/// Like [`describe`], under a course's conventions.
pub fn describe_with(step: Step, choices: &Choices) -> StepText {
    Plan::new(choices).map_or_else(|_| describe(Some(step)), |plan| describe_in(Some(step), &plan))
}

pub(crate) fn describe_in(step: Option<Step>, plan: &Plan) -> StepText {
    let Some(step) = step else { return describe(None) };
    let [title, usual_what, usual_why] = messages(step);
    let what = match step {
        Step::Start if plan.new_start == StartWhen::IfNeeded => message!("step-start-what-if-needed"),
        Step::Start if plan.new_start == StartWhen::IfNullable => message!("step-start-what-if-nullable"),
        Step::Del if !plan.keeps_empty() => message!("step-del-what-strict"),
        Step::Drop if !plan.keeps_empty() => message!("step-drop-what-strict"),
        Step::Term if plan.lone_terminals => message!("step-term-what-lone"),
        Step::Substitute if plan.substitute == Substitution::IfCheaper => message!("step-substitute-what-cheaper"),
        Step::Recurse if plan.expands_all => message!("step-recurse-what-all"),
        Step::Recurse if !plan.empty_tail => message!("step-recurse-what-no-empty"),
        _ => usual_what,
    };
    let loses_empty = matches!(step, Step::Del | Step::Expose) && !plan.keeps_empty();
    let why = if loses_empty { message!("step-del-why-strict") } else { usual_why };
    StepText { title: title.static_text(), what: what.static_text(), why: why.static_text() }
}

/// The name of a step, or of the input.
pub(crate) fn title(step: Option<Step>) -> Message {
    let Some(step) = step else { return message!("step-input") };
    let [title, ..] = messages(step);
    title
}

/// A step's title, what it does and why.
fn messages(step: Step) -> [Message; 3] {
    match step {
        Step::Start => [message!("step-start"), message!("step-start-what"), message!("step-start-why")],
        Step::Del => [message!("step-del"), message!("step-del-what"), message!("step-del-why")],
        Step::Unit => [message!("step-unit"), message!("step-unit-what"), message!("step-unit-why")],
        Step::Close => [message!("step-close"), message!("step-close-what"), message!("step-close-why")],
        Step::Drop => [message!("step-drop"), message!("step-drop-what"), message!("step-drop-why")],
        Step::Prune => [message!("step-prune"), message!("step-prune-what"), message!("step-prune-why")],
        Step::Term => [message!("step-term"), message!("step-term-what"), message!("step-term-why")],
        Step::Bin => [message!("step-bin"), message!("step-bin-what"), message!("step-bin-why")],
        Step::Factor => [message!("step-factor"), message!("step-factor-what"), message!("step-factor-why")],
        Step::Pair => [message!("step-pair"), message!("step-pair-what"), message!("step-pair-why")],
        Step::Merge => [message!("step-merge"), message!("step-merge-what"), message!("step-merge-why")],
        Step::Collapse => [message!("step-collapse"), message!("step-collapse-what"), message!("step-collapse-why")],
        Step::Substitute => {
            [message!("step-substitute"), message!("step-substitute-what"), message!("step-substitute-why")]
        }
        Step::Expose => [message!("step-expose"), message!("step-expose-what"), message!("step-del-why")],
        Step::Recurse => [message!("step-recurse"), message!("step-recurse-what"), message!("step-recurse-why")],
        Step::Corner => [message!("step-corner"), message!("step-corner-what"), message!("step-corner-why")],
        Step::Lead => [message!("step-lead"), message!("step-lead-what"), message!("step-lead-why")],
    }
}
