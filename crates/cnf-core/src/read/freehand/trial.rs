//! One reading of a text, in one dialect.

use std::ops::Range;

use super::dialect::{Answer, Dialect, Proposal};
use super::doubts::{self, Doubt, Outcome};
use super::draft::Draft;
use super::findings::Findings;
use super::questions::{self, Question};
use super::tokens::Lexer;
use super::{layout, names};
use crate::grammar::{Grammar, NameSet};
use crate::read::options::{Choices, Format};
use crate::read::reading;
use crate::read::rules::{self, Spanned};
use crate::read::source::Source;
use crate::{Result, limits, message};

/// What every trial of one text shares.
pub(super) struct Text<'a> {
    pub source: &'a Source<'a>,
    pub format: Format,
    pub could_be_export: bool,
    pub choices: &'a Choices,
}

/// A proposal that the options left open, and how it was answered.
pub(super) struct Guess {
    pub kind: &'static str,
    pub answer: Answer,
    pub proposal: Proposal,
}

impl Guess {
    pub fn is_against_lean(&self) -> bool {
        self.answer.holds != (self.proposal.lean > 0)
    }
}

pub(super) struct Trial {
    pub dialect: Dialect,
    pub guesses: Vec<Guess>,
    /// There is none if the text has faults.
    pub grammar: Option<Grammar>,
    pub is_start_declared: bool,
    pub doubts: Vec<Doubt>,
    /// The terminals that were neither quoted nor declared.
    pub bare: NameSet,
    pub tokens: Vec<Spanned>,
    pub summary: reading::Dialect,
    pub findings: Findings,
}

pub(super) fn run(text: &Text<'_>, dialect: Dialect) -> Result<Trial> {
    let mut asker = Asker { dialect, guesses: Vec::new() };
    let whole = 0..text.source.text().len();
    let mut draft = asker.lay_out(text, whole.clone())?;
    let laid_out = asker.guesses.len();
    asker.ask(questions::PARTS, &mut draft)?;
    if draft.window != whole {
        // The notes and guesses about the other grammars do not apply to this grammar.
        asker.guesses.drain(..laid_out);
        let offers: Vec<_> = draft.findings.notes.into_iter().filter(|note| note.kind == "several").collect();
        draft = asker.lay_out(text, draft.window)?;
        draft.findings.notes.splice(..0, offers);
    }
    names::settle(&mut draft);
    asker.ask(questions::OF_BODIES, &mut draft)?;

    let (tokens, bare) = Lexer::new(&mut draft).run();
    rules::parse(&tokens, &mut draft.builder, text.source, &mut draft.findings.report)?;
    let is_start_declared = draft.declared.start.is_some() || draft.declared.likely_start.is_some();
    let grammar = names::finish(&mut draft);
    let outcome = |grammar| Outcome {
        grammar,
        bare: &bare,
        style: draft.style,
        declared: &draft.declared,
        options: draft.options,
        symbols: draft.summary.symbols,
        arrow: draft.statements.first().and_then(|statement| statement.arrow.arrow()),
    };
    let doubts = grammar.as_ref().map(|grammar| doubts::examine(&outcome(grammar))).unwrap_or_default();
    let Asker { dialect, guesses } = asker;
    Ok(Trial {
        dialect,
        guesses,
        grammar,
        is_start_declared,
        doubts,
        bare,
        tokens,
        summary: draft.summary,
        findings: draft.findings,
    })
}

struct Asker {
    dialect: Dialect,
    guesses: Vec<Guess>,
}

impl Asker {
    /// The statements and declarations of a stretch of the text.
    fn lay_out<'a>(&mut self, text: &Text<'a>, window: Range<usize>) -> Result<Draft<'a>> {
        let mut draft = Draft::new(text.source.text(), (text.format, text.could_be_export), text.choices);
        self.ask(questions::ARROW, &mut draft)?;
        draft.narrow(window);
        draft.context.survey(&draft.lines);
        self.ask(questions::REMARKS, &mut draft)?;
        (draft.statements, draft.declared) = layout::gather(&mut draft.lines, &draft.context, &mut draft.findings);
        let pieces = draft.statements.iter().map(|statement| statement.body.len()).sum();
        limits::ensure(pieces, limits::TEXT_PIECES, |limit| message!("error-too-many-symbols-in-text", limit))?;
        self.ask(questions::BREAKS, &mut draft)?;
        Ok(draft)
    }

    /// Answers each proposal as the options say, or else the dialect, or else its lean.
    fn ask(&mut self, questions: &[Question], draft: &mut Draft<'_>) -> Result<()> {
        for &Question { kind, open, apply, is_exclusive } in questions {
            let Some((field, propose)) = open else {
                apply(draft, "")?;
                continue;
            };
            for proposal in propose(draft) {
                let (mark, given) = (proposal.mark.clone(), proposal.given(draft.choices));
                let departure = field(&mut self.dialect).iter().find(|answer| answer.0 == mark).map(|answer| answer.1);
                let holds = given.or(departure).unwrap_or(proposal.lean > 0);
                if holds {
                    apply(draft, &mark)?;
                }
                if given.is_none() {
                    self.guesses.push(Guess { kind, answer: Answer { field, mark, holds }, proposal });
                }
                if holds && is_exclusive {
                    break;
                }
            }
        }
        Ok(())
    }
}
