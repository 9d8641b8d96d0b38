//! Grades one step. An answer is judged by what the step must achieve, never by likeness to ours.

use serde::Serialize;

use super::feedback;
use crate::analysis::{Definition, Flaw, flaws};
use crate::convert::{self, Conversion, Method, NewStart, Plan, Step, cure};
use crate::explain::{Phrase, say, sentence};
use crate::grammar::{Grammar, Rule};
use crate::language::{CompareOptions, Comparison, compare};
use crate::{Result, write};

/// More remarks than this would bury the first.
const MOST_REMARKS: usize = 5;

/// The verdict on one step.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "StepGrade"))]
pub struct Grade {
    /// Whether the step is done, no earlier one is undone, and no difference of language was found.
    pub correct: bool,
    /// How the language compares. The step's true outcome is the first grammar, and the answer the second.
    pub language: Comparison,
    /// What was missed. It is empty for a correct answer.
    pub feedback: Vec<Phrase>,
    /// The answer as it was taken, in plain text. The next step goes on from it.
    pub grammar: String,
}

/// The steps to practise. `smallest` is a search and no recipe, so it has those of `compact`.
pub fn steps(options: &convert::Options) -> Result<Vec<Step>> {
    Ok(Plan::new(options)?.steps)
}

/// One step to do on one grammar.
pub struct Task {
    step: Step,
    options: convert::Options,
    worked: Conversion,
}

impl Task {
    /// The options say whether ε is kept and when a new start is wanted.
    pub fn new(before: &Grammar, step: Step, options: &convert::Options) -> Result<Self> {
        Ok(Self { step, options: options.clone(), worked: convert::single_step(before, options, step)? })
    }

    /// Our own outcome of the step.
    pub fn solution(&self) -> &Grammar {
        self.worked.result()
    }

    /// Hints, each giving more away than the last.
    pub fn hints(&self) -> Vec<Phrase> {
        let changes = &self.worked.stages()[1].changes;
        let Some(first) = changes.first() else {
            return vec!["This step has nothing to do here. The grammar can stay as it is.".into()];
        };
        vec![
            feedback::question(self.step).into(),
            feedback::focus(&self.worked),
            say("The first change: {}", &[sentence(&self.worked, first)]),
        ]
    }

    /// Accepts any grammar that achieves the step and keeps the language, whatever its names.
    pub fn grade(&self, answer: &Grammar) -> Result<Grade> {
        let restarted = if self.step == Step::Start { with_added_start(answer, self.worked.input()) } else { None };
        let answer = restarted.as_ref().unwrap_or(answer);
        let mut feedback = self.unmet_goals(answer)?;
        let language = compare(self.solution(), answer, &CompareOptions::default())?;
        feedback.truncate(MOST_REMARKS);
        if let Comparison::Different { witness, only_in } = &language {
            let mut missed = feedback::differences(&self.worked, answer, *only_in);
            missed.truncate(MOST_REMARKS);
            missed.push(feedback::witness(witness, *only_in));
            feedback.splice(0..0, missed);
        }
        Ok(Grade { correct: feedback.is_empty(), language, feedback, grammar: write::text(answer) })
    }

    fn unmet_goals(&self, answer: &Grammar) -> Result<Vec<Phrase>> {
        let (before, plan) = (self.worked.input(), self.worked.plan());
        let definition =
            if self.step == Step::Start && plan.keeps_empty() { Definition::Sipser } else { plan.definition };
        let (had, has) = (flaws(before, definition), flaws(self.solution(), definition));
        let mut remarks = Vec::new();
        for &flaw in Flaw::ALL {
            let is_goal = cure(flaw).0.contains(&self.step);
            // A new start brings a unit rule, even where none was needed.
            let is_kept =
                !had.contains(&flaw) && !has.contains(&flaw) && (flaw, self.step) != (Flaw::Unit, Step::Start);
            let definition = if is_goal && flaw == Flaw::StartOnRight { Definition::Sipser } else { definition };
            let offending = answer.rules().filter(|&rule| (is_goal || is_kept) && flaw.is_in(rule, answer, definition));
            let template = match (is_goal, flaw) {
                (true, Flaw::StartOnRight) => "The start is still used in {}. {}",
                (true, _) => "{} is still there. {}",
                (false, _) => "{} brings back what the grammar was free of. {}",
            };
            remarks.extend(
                offending
                    .take(MOST_REMARKS)
                    .map(|rule| say(template, &[Phrase::rule(answer.names(), rule), flaw.why(definition).into()])),
            );
        }
        match self.step {
            Step::Start
                if plan.new_start == NewStart::Always && remarks.is_empty() && !has_new_start(answer, before) =>
            {
                remarks.push(
                    "This method always adds a new start variable, with one rule that leads to the old one.".into(),
                );
            }
            // These are done when doing them again would change nothing. `A → A` is not worth asking for.
            Step::Close | Step::Prune | Step::Factor | Step::Pair | Step::Merge => {
                let again = convert::single_step(answer, &self.options, self.step)?;
                let needed = again.stages()[1].changes.iter().filter(|change| {
                    let rule = again.rule(change.rule);
                    self.step != Step::Close || rule.unit() != Some(rule.head)
                });
                remarks.extend(
                    needed.take(MOST_REMARKS).map(|change| say("Still to do: {}", &[sentence(&again, change)])),
                );
            }
            _ => {}
        }
        Ok(remarks)
    }
}

/// The answer with its new start, where the student wrote `S₀ → S` below the other rules.
fn with_added_start(answer: &Grammar, before: &Grammar) -> Option<Grammar> {
    let is_new = |name: &str| before.names().find_variable(name).is_none();
    let leads_to_start = |rule: &Rule<'_>| rule.unit() == Some(answer.start()) && is_new(answer.name(rule.head));
    let rule = answer.rules().find(leads_to_start).filter(|_| !is_new(answer.name(answer.start())))?;
    Some(answer.clone().with_start(rule.head))
}

fn has_new_start(answer: &Grammar, before: &Grammar) -> bool {
    let rules: Vec<_> = answer.rules_of(answer.start()).collect();
    matches!(rules[..], [only] if only.unit().is_some()) && answer.variables().len() > before.variables().len()
}

/// The method whose steps an exercise for `method` must give work to.
pub(super) fn practised(method: Method) -> Method {
    if method == Method::Smallest { Method::Compact } else { method }
}
