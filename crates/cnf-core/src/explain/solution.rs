//! The whole worked solution, as data that LaTeX, Markdown and the printed page are made from.

use serde::Serialize;

use super::phrase::{Part, Phrase};
use super::sentences::sentence;
use super::steps::{StepText, describe};
use crate::choice::choice;
use crate::convert::{Conversion, Reason, Stage};
use crate::grammar::Grammar;
use crate::{Result, limits};

choice! {
    /// A format for a worked solution.
    #[non_exhaustive]
    SolutionFormat, "format" {
        /// A whole document for pdflatex.
        Latex = "latex",
        /// Markdown, with grammars and formulas as code, so that no terminal is taken for markup.
        Markdown = "markdown",
    }
}

/// One stage of a solution.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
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
        let size =
            stages.iter().map(|stage| stage.changes.len()).sum::<usize>().max(conversion.input().symbol_count() / 10);
        limits::check(size, limits::SOLUTION_CHANGES, "changes in a worked solution")?;
        let symbols: usize = stages.iter().map(|stage| stage.grammar.symbol_count() + stage.changes.len() * 10).sum();
        limits::check(
            symbols.saturating_mul(conversion.names().longest()),
            limits::OUTPUT_BYTES / 4,
            "bytes of names in a worked solution",
        )?;
        let section = |(index, stage): (usize, &Stage)| {
            // The sentence for the rule that takes its place has said that a replaced rule goes.
            let told = stage.changes.iter().filter(|change| change.reason != Reason::Replaced);
            let (is_idle, is_last) = (index > 0 && stage.changes.is_empty(), index + 1 == stages.len());
            let grammar = if is_idle && !is_last { Vec::new() } else { lines(&stage.grammar) };
            let opening = match (is_idle, is_last && conversion.is_normal()) {
                (true, true) => "There is nothing to do. The Chomsky normal form",
                (true, false) => "There is nothing to do. The grammar still",
                (false, true) => "The Chomsky normal form",
                (false, false) => "The grammar",
            };
            let count = stage.rules.len();
            let rules = format!("{count} {}", crate::note::plural(count, "rule", "rules"));
            let start = Phrase::symbol(stage.grammar.names(), stage.grammar.start());
            let summary = super::say("{} has {} and the start {}.", &[opening.into(), rules.as_str().into(), start]);
            Section {
                text: describe(stage.step),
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
        match format {
            SolutionFormat::Latex => super::latex::document(self),
            SolutionFormat::Markdown => super::markdown::document(self),
        }
    }
}

/// Each head with its bodies.
pub fn lines(grammar: &Grammar) -> Vec<(Part, Vec<Phrase>)> {
    let names = grammar.names();
    let bodies = |head| grammar.rules_of(head).map(|rule| Phrase::whole_body(names, rule.body)).collect();
    grammar.heads().iter().map(|&head| (Part::symbol(names, head.into()), bodies(head))).collect()
}
