//! The log of a conversion, stage by stage. [`ModelAnswer`] says the same as a teacher would.

use serde::Serialize;

use crate::Result;
use crate::analysis::Target;
use crate::convert::{Conversion, Reason, Stage, Step};
use crate::explain::{
    Block, Detail, ModelAnswer, Part, Phrase, SolutionFormat, StepText, checked_workings, describe, describe_in,
    heading, lines, paragraph, say, sentence, title_of_solution,
};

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
            let told = stage.changes.iter().filter(|change| change.reason != Reason::Replaced);
            let (is_idle, is_last) = (index > 0 && stage.changes.is_empty(), index + 1 == stages.len());
            let grammar = if is_idle && !is_last { Vec::new() } else { lines(&stage.grammar) };
            let what = match conversion.form().target {
                Target::Chomsky if is_last && conversion.is_normal() => "The Chomsky normal form",
                Target::Greibach if is_last && conversion.is_normal() => "The Greibach normal form",
                _ if is_idle => "The grammar still",
                _ => "The grammar",
            };
            let opening = [if is_idle { "There is nothing to do. " } else { "" }, what].concat();
            let count = stage.rules.len();
            let rules = format!("{count} {}", crate::note::plural(count, "rule", "rules"));
            let start = Phrase::symbol(stage.grammar.names(), stage.grammar.start());
            let summary = say("{} has {} and the start {}.", &[opening.as_str().into(), rules.as_str().into(), start]);
            Section {
                text: describe_in(stage.step, conversion.plan()),
                reasons: told.map(|change| sentence(conversion, change)).collect(),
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
            blocks.push(heading(&if number == 0 {
                text.title.into()
            } else {
                format!("Step {number}: {}", text.title)
            }));
            blocks.push(paragraph([text.what, text.why].join(" ").trim_end().into()));
            blocks.extend((!reasons.is_empty()).then_some(Block::List { first: 1, items: reasons }));
            blocks.extend([paragraph(summary), Block::Grammar { lines: grammar }]);
        }
        blocks.extend((!self.notes.is_empty()).then(|| heading("Notes")));
        blocks.extend(self.notes.iter().map(|note| paragraph(note.as_str().into())));
        ModelAnswer { blocks, title: title_of_solution(self.target()) }.write(format)
    }

    /// The form that the steps lead to. This struct was released, so it cannot gain a field for that.
    fn target(&self) -> Target {
        let has = |step| self.sections.iter().any(|section| section.text.title == describe(Some(step)).title);
        if has(Step::Lead) {
            Target::Greibach
        } else if has(Step::Recurse) || has(Step::Corner) {
            Target::NoLeftRecursion
        } else {
            Target::Chomsky
        }
    }
}
