//! What a step is for, or why it has nothing to do.

use super::breach::Breaches;
use super::transition::Transition;
use crate::analysis::{Definition, Target, generates_empty_string, nullable};
use crate::convert::Step;
use crate::message;
use crate::messages::{Message, Phrase};

/// The paragraphs for a step that changes the grammar. `has_breach` says whether the step has marked any rule.
pub(super) fn purpose(transition: &Transition<'_>, has_breach: bool) -> Vec<Phrase> {
    let (step, form) = (transition.step, transition.conversion.form());
    let variable = transition.symbol(transition.before.start());
    let own: Message = match step {
        Step::Start if has_breach => message!("lesson-for-start"),
        Step::Start if transition.before.start_is_used() => message!("lesson-for-start-allowed", variable),
        Step::Start => message!("lesson-for-start-unused", variable),
        Step::Del | Step::Close | Step::Drop if !has_breach => message!("lesson-for-del-allowed", variable),
        Step::Del if form.definition == Definition::Strict => message!("lesson-for-del-strict"),
        Step::Del => message!("lesson-for-del"),
        Step::Unit => message!("lesson-for-unit"),
        Step::Close => message!("lesson-for-close"),
        Step::Drop => message!("lesson-for-drop"),
        Step::Prune if has_breach => message!("lesson-for-prune-required"),
        Step::Prune => message!("lesson-for-prune"),
        Step::Term if has_breach => message!("lesson-for-term"),
        Step::Term => message!("lesson-for-term-lone"),
        Step::Bin => message!("lesson-for-bin"),
        Step::Factor | Step::Pair => message!("lesson-for-sharing"),
        Step::Merge => message!("lesson-for-merge"),
        Step::Collapse if has_breach => message!("lesson-for-collapse"),
        Step::Collapse => message!("lesson-for-collapse-recursion"),
        Step::Substitute => message!("lesson-for-substitute"),
        Step::Expose => message!("lesson-for-expose"),
        Step::Recurse | Step::Corner if !has_breach => message!("lesson-for-preparing-first-symbols"),
        Step::Recurse | Step::Corner if form.target == Target::Greibach => message!("lesson-for-recursion-greibach"),
        Step::Recurse | Step::Corner => message!("lesson-for-recursion"),
        Step::Lead => message!("lesson-for-lead"),
    };
    // These steps speak of Chomsky normal form, which may not be the form that the user has chosen.
    let is_for_chomsky = has_breach && !step.works_on_the_left() && !matches!(step, Step::Start | Step::Prune);
    let detour: Option<Message> = match form.target {
        _ if !is_for_chomsky => None,
        Target::Chomsky => None,
        Target::Greibach if transition.conversion.plan().steps.contains(&Step::Bin) => {
            Some(message!("lesson-detour-greibach"))
        }
        _ => Some(message!("lesson-detour")),
    };
    detour.into_iter().chain([own]).map(|message| message.phrase()).collect()
}

/// Why a step leaves the grammar as it is.
pub(super) fn why_idle(transition: &Transition<'_>) -> Message {
    let Transition { before, step, .. } = *transition;
    let has_breach = Breaches::of_step(transition).count() > 0;
    let variable = transition.symbol(before.start());
    match step {
        _ if before.rule_count() == 0 => message!("lesson-idle-no-rules"),
        Step::Start if !before.start_is_used() => message!("lesson-idle-start-unused", variable),
        Step::Start if !generates_empty_string(before) => {
            message!("lesson-idle-start-not-nullable", variable)
        }
        Step::Del if !nullable(before).contains(&true) => message!("lesson-idle-del"),
        Step::Del if !has_breach => message!("lesson-idle-del-start", variable),
        Step::Unit | Step::Substitute if !has_breach => message!("lesson-idle-unit"),
        Step::Substitute => message!("lesson-idle-substitute"),
        Step::Close => message!("lesson-idle-close"),
        Step::Drop if !has_breach => message!("lesson-idle-drop"),
        Step::Prune => message!("lesson-idle-prune"),
        Step::Term if !has_breach => message!("lesson-idle-term"),
        Step::Bin | Step::Factor | Step::Pair if !has_breach => message!("lesson-idle-bin"),
        Step::Factor => message!("lesson-idle-factor"),
        Step::Pair => message!("lesson-idle-pair"),
        Step::Merge => message!("lesson-idle-merge"),
        Step::Collapse => message!("lesson-idle-collapse"),
        Step::Expose if !has_breach => message!("lesson-idle-expose"),
        Step::Recurse | Step::Corner if !has_breach => message!("lesson-idle-recursion"),
        Step::Lead if !has_breach => message!("lesson-idle-lead"),
        _ => message!("lesson-idle"),
    }
}
