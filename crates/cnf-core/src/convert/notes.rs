//! Notes on results that surprise people.

use super::conversion::{Conversion, Stage};
use super::left::unknown_names;
use super::method::Step;
use super::plan::Plan;
use super::trace::Action;
use crate::analysis::{Definition, Fault, Flaw, Target, flaws, generates_empty_string, generating, reachable};
use crate::messages::{Key, Message, Part, Phrase, list};
use crate::{Note, Setting, message};

pub(super) fn notes(conversion: &Conversion, plan: &Plan) -> Vec<Note> {
    let (input, result) = (conversion.input(), conversion.result());
    let mut notes = Vec::new();

    let ruleless = input.ruleless();
    if !ruleless.is_empty() {
        let variables = Phrase::variables(input.names(), &ruleless);
        let message = message!("note-variables-derive-nothing", variables, count = ruleless.len());
        notes.push(Note::new("no-rules", message));
    }
    let generating = generating(input);
    if !generating[input.start().index()] {
        let reached = reachable(input, input.start());
        let mut stuck = input.variables();
        stuck.retain(|variable| reached[variable.index()] && !generating[variable.index()]);
        let message =
            message!("note-language-empty", variables = Phrase::variables(input.names(), &stuck), count = stuck.len());
        notes.push(Note::new("empty-language", message));
    } else if plan.form.is_met_by(input) {
        let is_kept = plan.form.target == Target::Greibach && result == input;
        let form = Key(if is_kept { "greibach-kept" } else { plan.form.target.name() });
        notes.push(Note::new("already-normal", message!("note-already-in-form", form)));
    }
    if generates_empty_string(input) && !generates_empty_string(result) {
        notes.push(on_dropped_empty(plan));
    }
    let adds = |stage: &Stage| stage.changes.iter().any(|change| change.reason.action() == Action::Add);
    if conversion.stages.iter().any(|stage| stage.step == Some(Step::Drop) && adds(stage)) {
        notes.push(Note::new("closed-first", message!("note-closure-added")));
    }
    notes.extend(on_order(&conversion.stages, plan));
    notes.extend(on_missed_form(conversion, plan));
    notes
}

fn on_order(stages: &[Stage], plan: &Plan) -> Option<Note> {
    let before = &stages[plan.steps.iter().position(|&step| step == Step::Recurse)?].grammar;
    let unknown = unknown_names(before, &plan.variable_order);
    let variables = || list(unknown.iter().map(|name| Phrase(vec![Part::variable(name)])));
    let message = || message!("note-order-has-unknown-variables", variables = variables(), count = unknown.len());
    (!unknown.is_empty()).then(|| Note::new("order", message()))
}

fn on_missed_form(conversion: &Conversion, plan: &Plan) -> Vec<Note> {
    let (result, definition, target) = (conversion.result(), plan.form.definition, plan.form.target);
    let mut causes = Vec::new();
    if target.is_chomsky() {
        causes
            .extend(flaws(result, definition).into_iter().map(|flaw| why_flawed(flaw, &conversion.stages, definition)));
    }
    causes.extend(
        plan.form.faults().iter().filter(|fault| fault.is_in(result, definition)).map(|&fault| why_faulty(fault)),
    );
    if causes.is_empty() && !plan.form.is_met_by(result) {
        causes.push(message!("note-result-has-useless-variables"));
    }
    causes.into_iter().map(|cause| Note::new("not-normal", cause)).collect()
}

fn on_dropped_empty(plan: &Plan) -> Note {
    if plan.is_aimed {
        Note::new("empty-dropped", message!("note-definition-drops-empty-string"))
            .or(message!("fix-use-sipser-definition"), Setting::Definition("sipser"))
    } else {
        Note::new("empty-dropped", message!("note-method-drops-empty-string"))
            .or(message!("fix-use-sipser-method"), Setting::Method("sipser"))
    }
}

/// The steps that remove a flaw. The usual step comes first.
pub(crate) fn steps_that_remove(flaw: Flaw) -> &'static [Step] {
    match flaw {
        Flaw::Empty => &[Step::Del, Step::Drop],
        Flaw::Unit => &[Step::Unit, Step::Drop],
        Flaw::Mixed => &[Step::Term],
        Flaw::Long => &[Step::Bin],
        Flaw::StartOnRight => &[Step::Start],
    }
}

/// Says which later step undid which earlier step, or which step is missing.
fn why_flawed(flaw: Flaw, stages: &[Stage], definition: Definition) -> Message {
    let steps = steps_that_remove(flaw);
    let has_flaw = |stage: &&Stage| stage.grammar.rules().any(|rule| flaw.is_in(rule, &stage.grammar, definition));
    let removed = stages.iter().rposition(|stage| stage.step.is_some_and(|step| steps.contains(&step)));
    let undone = removed.and_then(|at| Some((stages[at].name(), stages[at..].iter().find(has_flaw)?.name())));
    let flaw = message!("result-flaw", flaw = Key(flaw.name()));
    match undone {
        Some((earlier, later)) => message!("note-step-undone", flaw, earlier, later),
        None => message!("note-step-missing", flaw, step = steps[0].name()),
    }
}

/// Says which steps are needed, and in which order.
fn why_faulty(fault: Fault) -> Message {
    match fault {
        Fault::Empty => message!("note-result-has-empty-rules"),
        Fault::NullableStart => message!("note-result-has-nullable-start-on-right"),
        Fault::VariableFirst => message!("note-result-has-variable-first"),
        Fault::LateTerminal => message!("note-result-has-late-terminal"),
        Fault::Recursive | Fault::Hidden => message!("note-result-has-left-recursion"),
    }
}
