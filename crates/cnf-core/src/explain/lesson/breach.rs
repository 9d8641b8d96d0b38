//! The ways in which rules break a form, each as a sentence about the user's own rules.

use super::transition::Transition;
use crate::analysis::{Fault, Flaw, Form, Target, why_useless};
use crate::convert::Step;
use crate::grammar::Grammar;
use crate::message;
use crate::messages::{Message, Phrase, list_of_most};

/// A sentence names about this many rules, and counts the rest.
const NAMED_RULES: usize = 3;

#[derive(Clone, Copy)]
enum Breach {
    Flaw(Flaw),
    Fault(Fault),
    Useless,
}

impl Breach {
    /// The positions of the rules that break the form in this way.
    fn find(self, grammar: &Grammar, form: Form) -> Vec<usize> {
        let positions = 0..grammar.rule_count();
        match self {
            Self::Flaw(flaw) => {
                positions.filter(|&at| flaw.is_in(grammar.rule(at), grammar, form.definition)).collect()
            }
            Self::Fault(fault) => fault.find(grammar, form.definition).into_iter().map(|(at, _)| at).collect(),
            Self::Useless => {
                why_useless(grammar).iter().zip(positions).filter_map(|(why, at)| why.as_ref().and(Some(at))).collect()
            }
        }
    }

    fn sentence(self, grammar: &Grammar, positions: &[usize]) -> Message {
        let rule = |&at: &usize| Phrase::rule(grammar.names(), grammar.rule(at));
        let (rules, count) = (list_of_most(NAMED_RULES, positions.iter().map(rule)), positions.len());
        let variable = Phrase::symbol(grammar.names(), grammar.start());
        match self {
            Self::Flaw(Flaw::Empty) | Self::Fault(Fault::Empty) => message!("lesson-breach-empty", rules, count),
            Self::Flaw(Flaw::Unit) => message!("lesson-breach-unit", rules, count),
            Self::Flaw(Flaw::Mixed) => message!("lesson-breach-terminal", rules, count),
            Self::Flaw(Flaw::Long) => message!("lesson-breach-long", rules, count),
            Self::Flaw(Flaw::StartOnRight) | Self::Fault(Fault::NullableStart) => {
                message!("lesson-breach-start", rules, count, variable)
            }
            Self::Fault(Fault::VariableFirst) => message!("lesson-breach-variable-first", rules, count),
            Self::Fault(Fault::LateTerminal) => message!("lesson-breach-late-terminal", rules, count),
            Self::Fault(Fault::Recursive) => message!("lesson-breach-recursive", rules, count),
            Self::Fault(Fault::Hidden) => message!("lesson-breach-hidden", rules, count),
            Self::Useless => message!("lesson-breach-useless", rules, count),
        }
    }
}

/// Some of the ways in which one grammar breaks a form.
pub(super) struct Breaches {
    /// For each rule, whether it breaks the form in one of these ways.
    pub is_marked: Vec<bool>,
    pub sentences: Vec<Phrase>,
}

impl Breaches {
    fn new(grammar: &Grammar, form: Form, kinds: &[Breach]) -> Self {
        let mut breaches = Self { is_marked: vec![false; grammar.rule_count()], sentences: Vec::new() };
        for kind in kinds {
            let positions = kind.find(grammar, form);
            if !positions.is_empty() {
                positions.iter().for_each(|&at| breaches.is_marked[at] = true);
                breaches.sentences.push(kind.sentence(grammar, &positions).phrase());
            }
        }
        breaches
    }

    /// All the ways.
    pub fn of_form(grammar: &Grammar, form: Form) -> Self {
        let flaws = if form.target.is_chomsky() { Flaw::ALL } else { &[] };
        let mut kinds: Vec<Breach> = flaws.iter().copied().map(Breach::Flaw).collect();
        kinds.extend(form.faults().iter().copied().map(Breach::Fault));
        kinds.extend(form.reduced.then_some(Breach::Useless));
        Self::new(grammar, form, &kinds)
    }

    /// The ways that a step deals with, in the grammar before the step.
    pub fn of_step(transition: &Transition<'_>) -> Self {
        let form = transition.conversion.form();
        let kinds: &[Breach] = match transition.step {
            Step::Start if form.target == Target::Greibach => &[Breach::Fault(Fault::NullableStart)],
            Step::Start => &[Breach::Flaw(Flaw::StartOnRight)],
            Step::Del => &[Breach::Flaw(Flaw::Empty)],
            Step::Unit | Step::Substitute => &[Breach::Flaw(Flaw::Unit)],
            Step::Collapse if form.target != Target::NoLeftRecursion => &[Breach::Flaw(Flaw::Unit)],
            Step::Close | Step::Drop => &[Breach::Flaw(Flaw::Empty), Breach::Flaw(Flaw::Unit)],
            Step::Prune if form.reduced => &[Breach::Useless],
            Step::Term => &[Breach::Flaw(Flaw::Mixed)],
            Step::Bin | Step::Factor | Step::Pair => &[Breach::Flaw(Flaw::Long)],
            Step::Expose => &[Breach::Fault(Fault::Hidden)],
            Step::Recurse | Step::Corner => &[Breach::Fault(Fault::Recursive)],
            Step::Lead => &[Breach::Fault(Fault::VariableFirst)],
            Step::Prune | Step::Merge | Step::Collapse => &[],
        };
        Self::new(transition.before, form, kinds)
    }

    /// The number of marked rules.
    pub fn count(&self) -> usize {
        self.is_marked.iter().filter(|&&is_marked| is_marked).count()
    }
}
