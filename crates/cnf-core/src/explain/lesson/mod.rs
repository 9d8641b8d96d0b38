//! A walk through the user's own conversion: an opening page, a page with a question for each step, and the result.

mod breach;
mod excerpt;
mod on_new_variables;
mod on_rules;
mod on_variables;
mod purpose;
mod question;
mod transition;

use serde::Serialize;

use breach::Breaches;
use excerpt::LessonGrammar;
use question::{Draft, LessonQuestion};
use transition::Transition;

use crate::analysis::{generates_empty_string, has_empty_language};
use crate::convert::{Conversion, Step};
use crate::explain::course::definition;
use crate::explain::steps::describe_in;
use crate::message;
use crate::messages::{Key, Message, Phrase, sentences};

/// One page of the walk.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(optional_fields))]
#[non_exhaustive]
pub struct Lesson {
    /// The page's number. The opening is 0, each step has the number of its stage, and the result comes last.
    pub page: usize,
    /// The number of steps.
    pub steps: usize,
    /// The heading.
    pub title: String,
    /// What the form is, what the step is for, or why the step has nothing to do.
    pub paragraphs: Vec<Phrase>,
    /// A sentence for each way in which the marked rules break the form.
    pub breaches: Vec<Phrase>,
    /// The input, the grammar before the step, or the result. A step with nothing to do has none.
    pub grammar: Option<LessonGrammar>,
    /// What the step does, if it changes the grammar.
    pub work: Option<LessonWork>,
}

/// What a step does to the grammar.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct LessonWork {
    /// The step, as an instruction.
    pub what: &'static str,
    /// The question to answer before the outcome is shown.
    pub question: LessonQuestion,
    /// The grammar after the step, together with the rules that were removed.
    pub outcome: LessonGrammar,
    /// Why the language stays the same.
    pub why: &'static str,
    /// How many rules still break the form.
    pub progress: Phrase,
}

/// A page of the walk through a conversion. A number past the last page gives the last page.
pub fn lesson(conversion: &Conversion, page: usize) -> Lesson {
    let steps = conversion.stages().len() - 1;
    match conversion.stages().get(page).map(|stage| stage.step) {
        Some(None) => overview(conversion, 0, message!("lesson-opening", form = form_key(conversion)), opening),
        Some(Some(step)) => on_step(&Transition::new(conversion, page, step)),
        None => overview(conversion, steps + 1, message!("lesson-result"), closing),
    }
}

fn form_key(conversion: &Conversion) -> Key {
    Key(conversion.form().target.name())
}

/// The first page or the last page, with every rule marked that breaks the form.
fn overview(conversion: &Conversion, page: usize, title: Message, text: fn(&Conversion) -> Vec<Phrase>) -> Lesson {
    let steps = conversion.stages().len() - 1;
    let stage = &conversion.stages()[page.min(steps)];
    let breaches = Breaches::of_form(&stage.grammar, conversion.form());
    Lesson {
        page,
        steps,
        title: title.text(),
        paragraphs: text(conversion),
        grammar: Some(LessonGrammar::marked(conversion, stage, &breaches.is_marked, &[])),
        breaches: breaches.sentences,
        work: None,
    }
}

fn opening(conversion: &Conversion) -> Vec<Phrase> {
    let (input, form) = (conversion.input(), conversion.form());
    let (count, steps) = (Breaches::of_form(input, form).count(), conversion.stages().len() - 1);
    let mut paragraphs = vec![definition(form), message!("lesson-use", form = form_key(conversion)).phrase()];
    if has_empty_language(input) {
        let variable = Phrase::symbol(input.names(), input.start());
        paragraphs.push(message!("lesson-empty-language", variable).phrase());
    }
    let state: Message = match count {
        0 if conversion.stages().iter().all(|stage| stage.changes.is_empty()) => message!("lesson-in-form"),
        0 => message!("lesson-in-form-but-changed"),
        _ => message!("lesson-plan", count, steps),
    };
    paragraphs.push(state.phrase());
    paragraphs
}

fn closing(conversion: &Conversion) -> Vec<Phrase> {
    let (input, result) = (conversion.input(), conversion.result());
    let state: Message = match result.rule_count() {
        _ if !conversion.is_normal() => message!("lesson-form-missed"),
        0 => message!("lesson-result-has-no-rules"),
        count => message!("lesson-form-reached", form = form_key(conversion), count),
    };
    let language: Message = if generates_empty_string(input) && !generates_empty_string(result) {
        message!("lesson-language-without-empty")
    } else {
        message!("lesson-same-language")
    };
    vec![state.phrase(), language.phrase()]
}

fn on_step(transition: &Transition<'_>) -> Lesson {
    let Transition { conversion, number, step, .. } = *transition;
    let text = describe_in(Some(step), conversion.plan());
    let mut lesson = Lesson {
        page: number,
        steps: conversion.stages().len() - 1,
        title: text.title.into(),
        paragraphs: Vec::new(),
        breaches: Vec::new(),
        grammar: None,
        work: None,
    };
    // Every step that changes the grammar has a question.
    let Some(draft) = ask(transition) else {
        lesson.paragraphs.push(purpose::why_idle(transition).phrase());
        return lesson;
    };
    let breaches = Breaches::of_step(transition);
    let needed = draft.needed_rules(transition);
    lesson.paragraphs = purpose::purpose(transition, breaches.count() > 0);
    lesson.grammar =
        Some(LessonGrammar::marked(conversion, &conversion.stages()[number - 1], &breaches.is_marked, &needed));
    lesson.breaches = breaches.sentences;
    lesson.work = Some(LessonWork {
        what: text.what,
        outcome: LessonGrammar::changed(transition, &draft.cited),
        question: draft.finish(transition),
        why: text.why,
        progress: progress(transition),
    });
    lesson
}

/// A beginner is alarmed when a step adds a rule that breaks the form, so that case gets a second sentence.
fn progress(transition: &Transition<'_>) -> Phrase {
    let Transition { conversion, after, .. } = *transition;
    let breaches = Breaches::of_form(after, conversion.form());
    let adds_breach =
        after.rules().zip(&breaches.is_marked).any(|(rule, &breaks)| breaks && !transition.was_there(rule));
    let count: Message = message!("lesson-progress", form = form_key(conversion), count = breaches.count());
    let later = (adds_breach && conversion.is_normal()).then(|| message!("lesson-progress-later"));
    sentences([count].into_iter().chain(later))
}

/// The first of the step's questions that this grammar has a right choice and a wrong choice for.
fn ask(transition: &Transition<'_>) -> Option<Draft> {
    use on_new_variables::{factored, new_start, shortened, tail, terminals_replaced};
    use on_rules::{copy, expanded, inherited, on_cycle, removed, substituted, whether_kept};
    use on_variables::{indirectly_nullable, left_corner, merged, nullable, useless};

    transition.lasting_changes().next()?;
    let questions: &[fn(&Transition<'_>) -> Option<Draft>] = match transition.step {
        Step::Start => &[new_start],
        Step::Del | Step::Expose => &[indirectly_nullable, copy, nullable, removed],
        Step::Unit => &[inherited, removed],
        Step::Close => &[copy, inherited],
        Step::Drop => &[removed],
        Step::Prune => &[useless],
        Step::Term => &[terminals_replaced],
        Step::Bin | Step::Pair => &[shortened],
        Step::Factor => &[factored],
        Step::Merge => &[merged],
        Step::Collapse => &[on_cycle],
        Step::Substitute => &[substituted, removed],
        Step::Recurse => &[tail, expanded],
        Step::Corner => &[left_corner],
        Step::Lead => &[expanded],
    };
    let mut drafts = questions.iter().filter_map(|question| question(transition));
    drafts.find(Draft::has_wrong_choice).or_else(|| whether_kept(transition))
}
