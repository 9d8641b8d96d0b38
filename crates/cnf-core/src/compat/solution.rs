//! The log of a conversion, stage by stage. [`ModelAnswer`] says the same as a teacher would.

use serde::Serialize;

use crate::analysis::Target;
use crate::convert::{Conversion, Reason, Stage, Step};
use crate::explain::{
    Block, Detail, ModelAnswer, Part, Phrase, SolutionFormat, StepText, checked_workings, describe_in, heading, lines,
    paragraph, sentence, step_heading, title_of_solution, title_of_step,
};
use crate::messages::{Message, id_of_static_text, sentences};
use crate::{Result, message};

/// One stage of a solution.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[deprecated(note = "use `explain::ModelAnswer` with `Detail::Log`")]
pub struct Section {
    /// The step in words.
    pub text: StepText,
    /// Each change, in order.
    pub reasons: Vec<Phrase>,
    /// What is said of the grammar below: its start and its size, or that nothing changed.
    pub summary: Phrase,
    /// Each head with its bodies. A step with nothing to do has none, unless it is the last.
    pub grammar: Vec<(Part, Vec<Phrase>)>,
}

/// Every step with its reasons.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[deprecated(note = "use `explain::ModelAnswer` with `Detail::Log`")]
pub struct Solution {
    /// The input, then each step.
    pub sections: Vec<Section>,
    /// What may surprise about the result.
    pub notes: Vec<String>,
}

impl Solution {
    /// The solution of a conversion.
    pub fn new(conversion: &Conversion) -> Result<Self> {
        let stages = conversion.stages();
        checked_workings(conversion, Detail::Log)?;
        let section = |(index, stage): (usize, &Stage)| {
            // The sentence for the rule that takes its place has said that a replaced rule goes.
            let explained = stage.changes.iter().filter(|change| change.reason != Reason::Replaced);
            let (is_idle, is_last) = (index > 0 && stage.changes.is_empty(), index + 1 == stages.len());
            let grammar = if is_idle && !is_last { Vec::new() } else { lines(&stage.grammar) };
            let (count, variable) = (stage.rules.len(), Phrase::symbol(stage.grammar.names(), stage.grammar.start()));
            let form: Option<Message> = match conversion.form().target {
                _ if !(is_last && conversion.is_normal()) => None,
                Target::Chomsky => Some(message!("solution-is-chomsky")),
                Target::Greibach => Some(message!("solution-is-greibach")),
                Target::NoLeftRecursion => None,
            };
            let size = Some(message!("solution-size", count, variable));
            let summary =
                sentences([is_idle.then(|| message!("solution-no-change")), form, size].into_iter().flatten());
            Section {
                text: describe_in(stage.step, conversion.plan()),
                reasons: explained.map(|change| sentence(conversion, change)).collect(),
                summary,
                grammar,
            }
        };
        let notes = conversion.notes().iter().map(|note| note.message.clone()).collect();
        Ok(Self { sections: stages.iter().enumerate().map(section).collect(), notes })
    }

    /// The solution as a document.
    pub fn write(&self, format: SolutionFormat) -> String {
        let mut blocks = Vec::new();
        for (number, Section { text, reasons, summary, grammar }) in self.sections.iter().cloned().enumerate() {
            blocks.push(if number == 0 {
                Block::Heading { text: text.title.into() }
            } else {
                step_heading(number, text.title)
            });
            blocks.push(paragraph([text.what, text.why].join(" ").trim_end().into()));
            blocks.extend((!reasons.is_empty()).then_some(Block::List { first: 1, items: reasons }));
            blocks.extend([paragraph(summary), Block::Grammar { lines: grammar }]);
        }
        blocks.extend((!self.notes.is_empty()).then(|| heading(message!("solution-notes"))));
        blocks.extend(self.notes.iter().map(|note| paragraph(note.as_str().into())));
        ModelAnswer { blocks, title: title_of_solution(self.target()) }.write(format)
    }

    /// The form that the steps lead to. This struct was released, so it cannot gain a field for that.
    fn target(&self) -> Target {
        let ids: Vec<_> = self.sections.iter().filter_map(|section| id_of_static_text(section.text.title)).collect();
        let has = |step| ids.contains(&title_of_step(Some(step)).id);
        if has(Step::Lead) {
            Target::Greibach
        } else if has(Step::Recurse) || has(Step::Corner) {
            Target::NoLeftRecursion
        } else {
            Target::Chomsky
        }
    }
}
