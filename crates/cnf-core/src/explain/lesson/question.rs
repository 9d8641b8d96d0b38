//! A question with one right choice, and the reason for the verdict on each choice.

use serde::Serialize;

use super::transition::Transition;
use crate::convert::{Change, RuleId};
use crate::grammar::Rule;
use crate::messages::{Message, PartKind, Phrase, sentences};
use crate::random::Random;

pub(super) const MOST_WRONG: usize = 3;
/// Of a large grammar, this many rules are shown for each variable that a question names.
const RULES_OF_NAMED: usize = 4;

/// A question about one step.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct LessonQuestion {
    /// The id of the question's message, which is the same in every language.
    pub code: &'static str,
    /// The question, after any sentences that lead up to it.
    pub prompt: Phrase,
    /// Two or more choices, of which exactly one is right.
    pub choices: Vec<LessonChoice>,
}

/// One answer to a question.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LessonChoice {
    /// The answer.
    pub text: Phrase,
    /// Whether it is the right answer.
    pub is_right: bool,
    /// Why it is right or wrong.
    pub why: Phrase,
}

/// A question whose wrong choices are being collected.
pub(super) struct Draft {
    /// The sentences before the question.
    pub givens: Vec<Message>,
    /// The rules without which the question cannot be answered, and the rule that answers it.
    pub cited: Vec<RuleId>,
    /// The position of the right choice, where the choices have a natural order.
    pub place: Option<usize>,
    question: Message,
    right: LessonChoice,
    wrong: Vec<LessonChoice>,
}

impl Draft {
    pub fn new(question: Message, right: Phrase, why: Phrase) -> Self {
        let right = LessonChoice { text: right, is_right: true, why };
        Self { givens: Vec::new(), cited: Vec::new(), place: None, question, right, wrong: Vec::new() }
    }

    /// A question whose answer is the rule of a change, for the reason that the trace gives.
    pub fn on_change(transition: &Transition<'_>, question: Message, change: &Change) -> Self {
        let rule = transition.rule(transition.conversion.rule(change.rule));
        Self::new(question, rule, transition.reason(change)).citing(change)
    }

    pub fn citing(mut self, change: &Change) -> Self {
        self.cited.push(change.rule);
        self.cited.extend(&change.from);
        self
    }

    pub fn is_full(&self) -> bool {
        self.wrong.len() == MOST_WRONG
    }

    pub fn has_wrong_choice(&self) -> bool {
        !self.wrong.is_empty()
    }

    /// Adds a wrong choice, unless there are enough or it reads like another choice.
    pub fn reject(&mut self, text: Phrase, why: Message) {
        if !self.is_full() && self.wrong.iter().chain([&self.right]).all(|choice| choice.text != text) {
            self.wrong.push(LessonChoice { text, is_right: false, why: why.phrase() });
        }
    }

    /// Adds a rule as a wrong choice, unless the grammar has that rule after the step.
    pub fn reject_rule(&mut self, transition: &Transition<'_>, rule: Rule<'_>, why: Message) {
        if !transition.is_there(rule) {
            self.reject(transition.rule(rule), why);
        }
    }

    /// The cited rules, and then the first rules of each variable that the choices name.
    pub fn needed_rules(&self, transition: &Transition<'_>) -> Vec<RuleId> {
        let (mut needed, before) = (self.cited.clone(), transition.before);
        let parts = [&self.right].into_iter().chain(&self.wrong).flat_map(|choice| &choice.text.0);
        for part in parts.filter(|part| part.kind == PartKind::Variable) {
            let positions = before.names().find_variable(&part.text).map_or(0..0, |head| before.positions_of(head));
            for id in positions.take(RULES_OF_NAMED).map(|position| transition.id_at(position)) {
                if !needed.contains(&id) {
                    needed.push(id);
                }
            }
        }
        needed
    }

    /// The place of the right choice depends only on the conversion, so it is the same in every language.
    pub fn finish(self, transition: &Transition<'_>) -> LessonQuestion {
        let Transition { number, before, after, .. } = *transition;
        let seed = (before.symbol_count() as u64) << 32 ^ (after.symbol_count() as u64) << 8 ^ number as u64;
        let mut choices = self.wrong;
        choices.insert(self.place.unwrap_or_else(|| Random(seed).below(choices.len() + 1)), self.right);
        let code = self.question.id;
        LessonQuestion { code, prompt: sentences(self.givens.into_iter().chain([self.question])), choices }
    }
}
