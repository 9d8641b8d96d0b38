//! What a step must achieve, whatever rules the answer does it with.

use rustc_hash::FxHashSet;

use crate::analysis::{Definition, Fault, Flaw, Target, flaws};
use crate::convert::{Conversion, StartWhen, Step, Substitution, steps_that_remove, trace_steps};
use crate::explain::sentence;
use crate::grammar::{Grammar, RuleData, RuleList};
use crate::language::{CompareOptions, Comparison, compare};
use crate::messages::{Message, Phrase};
use crate::{Result, message};

/// More remarks than this would bury the first.
pub(super) const MOST_REMARKS: usize = 5;

/// Remarks on the work of the one step of `worked` that the answer has not done, and on earlier work that it has undone.
pub(super) fn unmet(worked: &Conversion, later: &[Step], answer: &Grammar) -> Result<Vec<Phrase>> {
    let step = worked.plan().steps[0];
    let is_towards_chomsky = match worked.form().target {
        Target::Chomsky => !step.works_on_the_left(),
        Target::Greibach => !step.works_on_the_left() && later.contains(&Step::Lead),
        Target::NoLeftRecursion => removes_a_flaw(step),
    };
    let mut remarks = if is_towards_chomsky { on_flaws(worked, later, answer) } else { on_faults(worked, answer) };
    match step {
        Step::Start if remarks.is_empty() => remarks.extend(on_new_start(worked, answer)),
        Step::Del if remarks.is_empty() => remarks.extend(on_nullable_start(answer)?),
        // Which unit rules are worth it is the student's to choose.
        Step::Substitute if worked.plan().substitute == Substitution::IfCheaper => {}
        // These are done when doing them again would change nothing. `A → A` is not worth asking for.
        Step::Close | Step::Prune | Step::Factor | Step::Pair | Step::Merge | Step::Collapse | Step::Substitute => {
            let again = trace_steps(answer, worked.plan(), &[step])?;
            let changes = again.stages()[1].changes.iter();
            let needed = changes.filter(|change| step != Step::Close || !again.rule(change.rule).is_self_loop());
            let remark = |change| message!("step-check-change-needed", change = sentence(&again, change));
            remarks.extend(needed.take(MOST_REMARKS).map(remark));
        }
        _ => {}
    }
    Ok(remarks.iter().take(MOST_REMARKS).map(Message::phrase).collect())
}

/// Whether the step is there to remove a flaw of Chomsky form.
fn removes_a_flaw(step: Step) -> bool {
    Flaw::ALL.iter().any(|&flaw| steps_that_remove(flaw).contains(&step))
}

fn has_work(worked: &Conversion) -> bool {
    !worked.stages()[1].changes.is_empty()
}

fn on_flaws(worked: &Conversion, later: &[Step], answer: &Grammar) -> Vec<Message> {
    let (plan, step) = (worked.plan(), worked.plan().steps[0]);
    let adds_start = step == Step::Start && has_work(worked);
    let definition = if adds_start && plan.keeps_empty() { Definition::Sipser } else { plan.form.definition };
    let (had, has) = (flaws(worked.input(), definition), flaws(worked.result(), definition));
    let mut remarks = Vec::new();
    for &flaw in Flaw::ALL {
        let removers = steps_that_remove(flaw);
        let is_goal = removers.contains(&step) && (step != Step::Start || adds_start);
        // A new start brings a unit rule, even where none was needed.
        let may_come = later.iter().any(|step| removers.contains(step)) || (flaw, step) == (Flaw::Unit, Step::Start);
        let is_kept = !had.contains(&flaw) && !has.contains(&flaw) && !may_come;
        let definition = if is_goal && flaw == Flaw::StartOnRight { Definition::Sipser } else { definition };
        let offending = answer.rules().filter(|&rule| (is_goal || is_kept) && flaw.is_in(rule, answer, definition));
        let remark = |rule| {
            let rule = Phrase::rule(answer.names(), rule);
            if is_goal && flaw == Flaw::StartOnRight {
                message!("step-check-start-on-right", rule, variable = Phrase::symbol(answer.names(), answer.start()))
            } else {
                on_rule(rule, flaw.reason(definition), is_goal)
            }
        };
        remarks.extend(offending.take(MOST_REMARKS).map(remark));
    }
    remarks
}

/// `is_goal` says that the step is there to remove such rules. Otherwise the answer has brought the fault in.
fn on_rule(rule: Phrase, reason: Message, is_goal: bool) -> Message {
    if is_goal {
        message!("step-check-rule-not-allowed", rule, reason)
    } else {
        message!("step-check-new-fault", rule, reason)
    }
}

/// Like [`on_flaws`], for the other forms. Where the algorithm itself leaves a fault, only the rules that it removes must go.
fn on_faults(worked: &Conversion, answer: &Grammar) -> Vec<Message> {
    let (form, step) = (worked.form(), worked.plan().steps[0]);
    let goal = match step {
        Step::Expose => Some(Fault::Hidden),
        Step::Recurse | Step::Corner => Some(Fault::Recursive),
        Step::Lead => Some(Fault::VariableFirst),
        _ => None,
    };
    let mut faults: Vec<Fault> = goal.into_iter().collect();
    faults.extend(form.faults().iter().filter(|&&fault| Some(fault) != goal));
    faults.extend((step == Step::Collapse).then_some(Fault::Hidden));
    let mut remarks = Vec::new();
    for fault in faults {
        let mut found = fault.find(answer, form.definition);
        if fault.is_in(worked.result(), form.definition) {
            let after = worked.result().rule_set();
            let removed = worked.input().rules().filter(|&rule| after.find(rule).is_none());
            let removed: FxHashSet<RuleData> = removed.map(|rule| worked.names().rule_data(rule)).collect();
            found.retain(|&(position, _)| removed.contains(&answer.names().rule_data(answer.rule(position))));
        }
        let is_goal = Some(fault) == goal;
        if !is_goal && fault.is_in(worked.input(), form.definition) {
            continue;
        }
        let remark = |(position, reason)| on_rule(Phrase::rule(answer.names(), answer.rule(position)), reason, is_goal);
        remarks.extend(found.into_iter().take(MOST_REMARKS).map(remark));
    }
    remarks
}

fn on_new_start(worked: &Conversion, answer: &Grammar) -> Option<Message> {
    let (before, start) = (worked.input(), answer.start());
    let has_new_name = before.names().find_variable(answer.name(start)).is_none();
    let is_one_more = answer.variables().len() > before.variables().len();
    let only_leads_on = answer.rules_of(start).all(|rule| rule.unit().is_some() || rule.body.is_empty());
    if !has_work(worked) || has_new_name || (is_one_more && only_leads_on) {
        return None;
    }
    let variable = Phrase::symbol(before.names(), before.start());
    match worked.plan().new_start {
        StartWhen::Always => Some(message!("step-check-new-start-always", variable)),
        StartWhen::IfNullable => Some(message!("step-check-new-start-nullable", variable)),
        StartWhen::IfNeeded => None,
    }
}

/// The start may keep its ε-rule, but only for ε itself: no other word may need it.
fn on_nullable_start(answer: &Grammar) -> Result<Option<Message>> {
    let non_empty: RuleList = answer.rules().filter(|rule| !rule.body.is_empty()).collect();
    if non_empty.len() == answer.rule_count() || !answer.start_is_used() {
        return Ok(None);
    }
    let options = CompareOptions { ignore_empty: true, max_length: None };
    let Comparison::Different { witness, .. } = compare(answer, &answer.with_rules(non_empty), &options)? else {
        return Ok(None);
    };
    let variable = Phrase::symbol(answer.names(), answer.start());
    Ok(Some(message!("step-check-start-empty-rule-used", variable, word = Phrase::word(&witness))))
}
