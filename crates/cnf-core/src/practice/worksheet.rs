//! A student's own steps, set out to be handed in.

use super::step::Task;
use crate::convert::{Choices, Plan};
use crate::explain::{Block, ModelAnswer, describe_with, lines, method_in_words, title_of_solution};
use crate::grammar::{Grammar, flattened};
use crate::messages::Phrase;
use crate::read::Reading;
use crate::{Result, message, read, write};

/// The question, and what the student wrote for each step.
pub struct Worksheet {
    title: &'static str,
    opening: Phrase,
    sections: Vec<Section>,
}

struct Section {
    title: String,
    /// Each set that was written, and the lines of a text that could not all be read.
    remarks: Vec<Phrase>,
    grammar: Option<Grammar>,
}

impl Worksheet {
    /// `done` has the grammar after each accepted step, and `draft` the text of the next. `sets` has what was written
    /// for the sets of each of those steps.
    pub fn new(
        question: &Reading,
        choices: &Choices,
        done: &[String],
        draft: Option<&str>,
        sets: &[Vec<String>],
    ) -> Result<Self> {
        let plan = Plan::new(choices)?;
        let mut before = question.clone();
        let mut sections = vec![Section {
            title: message!("step-input").text(),
            remarks: Vec::new(),
            grammar: Some(before.grammar.clone()),
        }];
        for (number, &step) in plan.steps.iter().enumerate().take(done.len() + 1) {
            let mut remarks = written_sets(&before.grammar, number, choices, sets.get(number))?;
            let grammar = if let Some(text) = done.get(number) {
                before = read::Choices::default().read(text)?;
                Some(before.grammar.clone())
            } else if draft.is_some() || !remarks.is_empty() {
                let text = draft.unwrap_or_default();
                let reading = super::read_answer_to(text, &before).ok();
                let is_whole =
                    reading.as_ref().is_some_and(|(read, _)| read.notes.iter().all(|note| note.kind != "skipped"));
                remarks.extend(text.lines().filter(|_| !is_whole).map(Phrase::from));
                reading.map(|(reading, _)| reading.grammar)
            } else {
                break;
            };
            let (is_done, number, title) =
                (number < done.len(), (number + 1).to_string(), describe_with(step, choices).title);
            let title = if is_done {
                message!("solution-step", number, title)
            } else {
                message!("worksheet-step-unfinished", number, title)
            };
            sections.push(Section { title: title.text(), remarks, grammar });
        }
        let (method, all) = (method_in_words(&plan), plan.steps.len());
        let opening = message!("worksheet-opening", method, done = done.len().min(all), all).phrase();
        Ok(Self { title: title_of_solution(plan.form.target), opening, sections })
    }

    /// Plain text. All but the grammars is comments, so each section can be pasted as it is.
    pub fn text(&self) -> Result<String> {
        let mut text = format!("# {}\n", self.opening);
        for Section { title, remarks, grammar } in &self.sections {
            text.extend(["\n# ", title, "\n"]);
            for remark in remarks {
                text.extend(["# ", &remark.to_string().replace(char::is_control, " "), "\n"]);
            }
            if let Some(grammar) = grammar {
                text += &write::with_current_empty_sign(grammar, write::Format::Text)?;
            }
        }
        Ok(text)
    }

    /// The same as a document, to be written or printed.
    pub fn document(&self) -> ModelAnswer {
        let mut blocks = vec![Block::Paragraph { text: self.opening.clone() }];
        for Section { title, remarks, grammar } in &self.sections {
            blocks.push(Block::Heading { text: title.clone() });
            blocks.extend(remarks.iter().map(|remark| Block::Paragraph { text: remark.clone() }));
            blocks.extend(grammar.as_ref().map(|grammar| Block::Grammar { lines: lines(grammar) }));
        }
        ModelAnswer { blocks, title: self.title }
    }
}

fn written_sets(before: &Grammar, number: usize, choices: &Choices, sets: Option<&Vec<String>>) -> Result<Vec<Phrase>> {
    let Some(sets) = sets.filter(|sets| !sets.is_empty()) else { return Ok(Vec::new()) };
    let asked = Task::numbered(before, number, choices)?.grade_sets(&[]);
    let written = asked.into_iter().zip(sets).filter(|(_, text)| !text.trim().is_empty());
    // LaTeX has no subscript digits in prose.
    let plain =
        |text: &str| if text.contains(|c| ('₀'..='₉').contains(&c)) { flattened(text) } else { text.to_owned() };
    Ok(written
        .map(|(set, text)| message!("worksheet-set", label = set.label, members = plain(text.trim())).phrase())
        .collect())
}
