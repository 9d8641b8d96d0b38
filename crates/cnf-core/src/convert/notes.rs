//! Notes on results that surprise people.

use super::conversion::{Conversion, Stage};
use super::left::strangers;
use super::method::Step;
use super::plan::Plan;
use super::trace::Action;
use crate::analysis::{Definition, Fault, Flaw, flaws, generating, nullable, reachable};
use crate::grammar::{Grammar, Variable};
use crate::note::{listed, plural};
use crate::{Note, Setting};

pub(super) fn notes(conversion: &Conversion, plan: &Plan) -> Vec<Note> {
    let (input, result) = (conversion.input(), conversion.result());
    let mut notes = Vec::new();
    let names = |variables: &[Variable]| listed(&variables.iter().map(|&v| input.name(v)).collect::<Vec<_>>());

    let ruleless = input.ruleless();
    if !ruleless.is_empty() {
        let (has, it) = (plural(ruleless.len(), "has", "have"), plural(ruleless.len(), "it", "them"));
        let message = format!("{} {has} no rules, so no rule that uses {it} can finish.", names(&ruleless));
        notes.push(Note::new("no-rules", message));
    }
    let generating = generating(input);
    if !generating[input.start().index()] {
        let reached = reachable(input, input.start());
        let mut stuck = input.variables();
        stuck.retain(|variable| reached[variable.index()] && !generating[variable.index()]);
        let verb = plural(stuck.len(), "finishes", "finish");
        let message = format!("The language is empty: {} never {verb} in a string of terminals.", names(&stuck));
        notes.push(Note::new("empty-language", message));
    } else if plan.form.is_met_by(input) {
        notes.push(Note::new("already-normal", format!("The input is already in {}.", plan.form.target.title())));
    }
    let has_empty = |grammar: &Grammar| nullable(grammar)[grammar.start().index()];
    if has_empty(input) && !has_empty(result) {
        notes.push(on_dropped_empty(plan));
    }
    let adds = |stage: &Stage| stage.changes.iter().any(|change| change.reason.action() == Action::Add);
    if conversion.stages.iter().any(|stage| stage.step == Some(Step::Drop) && adds(stage)) {
        let message = "“drop” keeps the language only of a closed grammar, so the missing rules were added first.";
        notes.push(Note::new("closed-first", message));
    }
    notes.extend(on_order(&conversion.stages, plan));
    notes.extend(on_missed_form(conversion, plan));
    notes
}

fn on_order(stages: &[Stage], plan: &Plan) -> Option<Note> {
    let before = &stages[plan.steps.iter().position(|&step| step == Step::Recurse)?].grammar;
    let unknown = strangers(before, &plan.variable_order);
    let (names, has) = (listed(&unknown), plural(unknown.len(), "has", "have"));
    let message = format!("The order of the variables names {names}, which {has} no rules at that step.");
    (!unknown.is_empty()).then(|| Note::new("order", message))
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
        let message = "The result has useless variables, which this definition forbids: end the order with “prune”.";
        return vec![Note::new("not-normal", message)];
    }
    let note =
        |cause| Note::new("not-normal", format!("The result is not in {}, because it has {cause}.", target.title()));
    causes.into_iter().map(note).collect()
}

fn on_dropped_empty(plan: &Plan) -> Note {
    let (culprit, remedy, setting) = if plan.is_aimed {
        ("the strict definition", "definition", Setting::Definition("sipser"))
    } else {
        ("this method", "method", Setting::Method("sipser"))
    };
    let message = format!(
        "Your grammar generates ε, but {culprit} allows no ε-rule, so the result generates all its words except ε. \
         Sipser’s {remedy} keeps ε."
    );
    Note::new("empty-dropped", message).or("Use Sipser’s", setting)
}

/// The steps that remove a flaw, and the flaw in words.
pub(crate) fn cure(flaw: Flaw) -> (&'static [Step], &'static str) {
    match flaw {
        Flaw::Empty => (&[Step::Del, Step::Drop], "ε-rules"),
        Flaw::Unit => (&[Step::Unit, Step::Drop], "unit rules"),
        Flaw::Mixed => (&[Step::Term], "terminals in longer bodies"),
        Flaw::Long => (&[Step::Bin], "bodies of more than two symbols"),
        Flaw::StartOnRight => (&[Step::Start], "the start on a right side, which Sipser’s definition forbids"),
    }
}

/// Says which later step undid which earlier one, or which step is missing.
fn why_flawed(flaw: Flaw, stages: &[Stage], definition: Definition) -> String {
    let (cures, what) = cure(flaw);
    let has_flaw = |stage: &&Stage| stage.grammar.rules().any(|rule| flaw.is_in(rule, &stage.grammar, definition));
    let cured = stages.iter().rposition(|stage| stage.step.is_some_and(|step| cures.contains(&step)));
    let cause = match cured.and_then(|at| Some((stages[at].name(), stages[at..].iter().find(has_flaw)?.name()))) {
        Some((earlier, later)) => format!("“{later}” undid the work of “{earlier}”, so put “{earlier}” after it"),
        None => format!("the order has no step “{}”", cures[0].name()),
    };
    format!("{what}: {cause}")
}

/// Says which steps are needed, and in which order.
fn why_faulty(fault: Fault) -> String {
    let (what, needed) = match fault {
        Fault::Empty => ("ε-rules", "“del” before “recurse”"),
        Fault::NullableStart => ("a start with an ε-rule on a right side", "“start” before “del”"),
        Fault::VariableFirst => ("bodies that begin with variables", "“del”, “unit”, “recurse” and then “lead”"),
        Fault::LateTerminal => ("terminals after the first symbol of a body", "“term” before “recurse”"),
        Fault::Recursive | Fault::Hidden => ("left recursion", "“expose”, “collapse” and then “recurse”"),
    };
    format!("{what}: the order needs {needed}")
}
