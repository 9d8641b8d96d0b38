//! The choices that depend on the grammar: the short way to Greibach form, the order of `smallest`, and a
//! construction that stays small.

use super::execute::result_of;
use super::method::{Method, Step};
use super::options::{Choices, Construction};
use super::plan::Plan;
use super::smallest;
use crate::analysis::{Definition, Target, generates_empty_string};
use crate::grammar::Grammar;
use crate::{Note, Result, Setting, limits, message};

pub(super) struct Route {
    pub plan: Plan,
    /// The plan's result, if finding the plan gave it.
    pub result: Option<Grammar>,
    /// Why the construction is not the textbook's.
    pub note: Option<Note>,
}

impl Route {
    pub fn new(grammar: &Grammar, choices: &Choices) -> Result<Self> {
        let mut plan = Plan::new(choices)?;
        if let Some(short) = choices.shortcut(grammar) {
            return Ok(Self { plan: Plan::new(&short)?, result: None, note: None });
        }
        if choices.method == Method::Smallest && choices.steps.is_none() {
            match choices.target {
                Target::Chomsky => {
                    let (plan, result) = smallest::search(grammar, choices, &plan)?;
                    return Ok(Self { plan, result: Some(result), note: None });
                }
                Target::Greibach => plan = through_smallest(grammar, choices, &plan)?,
                Target::NoLeftRecursion => {}
            }
        }
        let is_named = choices.steps.as_ref().is_some_and(|steps| steps.iter().any(|step| step.works_on_the_left()));
        let is_open = choices.construction.is_none() && !is_named;
        match plan.steps.iter().position(|&step| step == Step::Recurse).filter(|_| is_open) {
            Some(place) => unless_it_explodes(grammar, plan, place),
            None => Ok(Self { plan, result: None, note: None }),
        }
    }
}

/// The way to the smallest Chomsky form, and on from there. A start that has no ε-rule may stay in bodies.
fn through_smallest(grammar: &Grammar, choices: &Choices, own: &Plan) -> Result<Plan> {
    let needs_empty = own.keeps_empty() && generates_empty_string(grammar);
    let definition = Some(if needs_empty { Definition::Sipser } else { Definition::Strict });
    let chomsky = Choices { definition, new_start: None, ..choices.for_chomsky() };
    let found = smallest::search(grammar, &chomsky, &Plan::new(&chomsky)?)?.0;
    let Plan { new_start, split, ends, cost_based, .. } = found;
    Ok(Plan { steps: choices.go_on(found.steps), new_start, split, ends, cost_based, ..own.clone() })
}

/// The plan, with left corners for the step at `place` if the textbook's way would give too many rules. The bound is
/// not the limit on a stage, which would make the result depend on whether the trace is kept.
fn unless_it_explodes(grammar: &Grammar, mut plan: Plan, place: usize) -> Result<Route> {
    let part = |steps: &[Step], max_rules| Plan { steps: steps.to_vec(), max_rules, ..plan.clone() };
    let before = result_of(grammar, &part(&plan.steps[..place], plan.max_rules), &mut |_| {})?;
    let most = limits::TEXTBOOK_RULES.max(before.rule_count() * 4).min(plan.max_rules.unwrap_or(limits::RULES));
    let fits = |steps: &[Step], max_rules| result_of(&before, &part(&steps[place..], max_rules), &mut |_| {}).is_ok();
    let mut by_corners = plan.steps.clone();
    by_corners[place] = Step::Corner;
    // On one long cycle it is the left corners that give too many.
    if fits(&plan.steps, Some(most)) || !fits(&by_corners, plan.max_rules) {
        return Ok(Route { plan, result: None, note: None });
    }
    plan.steps = by_corners;
    let note = Note::new("left-corner", message!("note-left-corners-used", limit = most));
    let other = Setting::Construction(Construction::Textbook.name());
    Ok(Route { plan, result: None, note: Some(note.or(message!("fix-use-textbook-construction"), other)) })
}
