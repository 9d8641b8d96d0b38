//! Dialects, and the proposals that they are made of.

use super::findings::{Button, PendingNote, Wording, as_terminals};
use crate::messages::Message;
use crate::read::options::Choices;
use crate::{Setting, message};

// How far the look of a text speaks for a proposal, or against it if negative. Doubts are weighed in the same units.
/// No outcome overturns it.
pub(super) const SURE: i32 = 10_000;
/// Only a grave doubt overturns it.
pub(super) const CLEAR: i32 = 12;
pub(super) const LIKELY: i32 = 7;
/// Unless the outcome settles it, the user is asked.
pub(super) const SLIGHT: i32 = 2;

/// The lean, turned against the proposal unless it holds.
pub(super) fn lean_if(holds: bool, lean: i32) -> i32 {
    if holds { lean } else { -lean }
}

/// For one question, the marks about which a reading departs from the likeliest answer, and whether each convention holds.
pub(super) type Answers = Vec<(String, bool)>;
/// The field of a dialect that has the answers to one question.
pub(super) type Field = fn(&mut Dialect) -> &mut Answers;

/// How a reading departs from the likeliest reading, with a field for each question. The default departs in nothing.
#[derive(Clone, Debug, Default)]
pub(super) struct Dialect {
    pub arrow: Answers,
    pub remarks: Answers,
    pub lost_breaks: Answers,
    pub parts: Answers,
    pub rule_numbers: Answers,
    pub probabilities: Answers,
    pub closing_bracket: Answers,
    pub endings: Answers,
    pub bracketed_bodies: Answers,
    pub barred_operators: Answers,
    pub leading_bars: Answers,
    pub pipe: Answers,
    pub slash: Answers,
    pub other_bars: Answers,
    pub joiners: Answers,
    pub ranges: Answers,
    pub empty_beside_symbols: Answers,
    pub ebnf: Answers,
    pub overlaps: Answers,
    pub letters: Answers,
    pub powers: Answers,
    pub whole_words: Answers,
    pub pronouns: Answers,
    pub empty: Answers,
    pub compounds: Answers,
}

/// Whether one convention holds in a text, such as "`/` is a bar".
pub(super) struct Answer {
    pub field: Field,
    /// The mark or word that it is about.
    pub mark: String,
    pub holds: bool,
}

impl Dialect {
    /// The same dialect, but for the opposite of one answer.
    pub fn against(&self, answer: &Answer) -> Self {
        let mut other = self.clone();
        (answer.field)(&mut other).push((answer.mark.clone(), !answer.holds));
        other
    }
}

/// One way to answer a proposal.
#[derive(Default)]
struct Side {
    /// The note when this side is taken. A side that needs no explanation has no note.
    wording: Option<Wording>,
    /// The button that asks for this side.
    button: Option<Button>,
}

/// A convention that a text could follow.
pub(super) struct Proposal {
    pub mark: String,
    pub lean: i32,
    /// Whether it gets a note even when the other side is far more doubtful.
    pub needs_note: bool,
    /// The answer that the options imply, although they hold neither side's setting.
    implied: Option<bool>,
    yes: Side,
    no: Side,
}

impl Proposal {
    pub fn new(mark: &str, lean: i32) -> Self {
        Self { mark: mark.into(), lean, needs_note: false, implied: None, yes: Side::default(), no: Side::default() }
    }

    /// That a mark has a role in the notation, and so is not a terminal. The message says which role.
    pub fn of_mark(mark: &str, lean: i32, message: Message, label: Message, setting: Setting) -> Self {
        Self::new(mark, lean).yes(message, label, setting).no(read_as_terminal(mark), as_terminals(1), terminal(mark))
    }

    /// The note if the proposal holds, and the button that makes it hold.
    pub fn yes(self, wording: impl Into<Wording>, label: Message, setting: Setting) -> Self {
        Self { yes: Side { wording: Some(wording.into()), button: Some((label, setting)) }, ..self }
    }

    /// The note if the proposal does not hold, and the button that rejects it.
    pub fn no(self, message: Message, label: Message, setting: Setting) -> Self {
        Self { no: Side { wording: Some(message.into()), button: Some((label, setting)) }, ..self }
    }

    /// Like [`Self::yes`], where no option asks for the proposal.
    pub fn yes_without_button(self, wording: impl Into<Wording>) -> Self {
        Self { yes: Side { wording: Some(wording.into()), button: None }, ..self }
    }

    /// Like [`Self::no`], where rejecting the proposal needs no note.
    pub fn no_without_note(self, label: Message, setting: Setting) -> Self {
        Self { no: Side { wording: None, button: Some((label, setting)) }, ..self }
    }

    pub fn needs_note(self, needs_note: bool) -> Self {
        Self { needs_note, ..self }
    }

    /// In a text that has the layout of an export, a rare convention is offered in a note and not applied. The first
    /// release knew none of these conventions, so its exports did not avoid them.
    pub fn only_offered(self, could_be_export: bool) -> Self {
        if could_be_export && self.lean > 0 { Self { lean: -SLIGHT, needs_note: true, ..self } } else { self }
    }

    pub fn implied(self, implied: Option<bool>) -> Self {
        Self { implied, ..self }
    }

    /// The answer that the user has given.
    pub fn given(&self, choices: &Choices) -> Option<bool> {
        let is_chosen = |side: &Side| side.button.as_ref().is_some_and(|(_, setting)| choices.has(setting));
        is_chosen(&self.no).then_some(false).or(is_chosen(&self.yes).then_some(true)).or(self.implied)
    }

    /// The note for one side, with the other for its button.
    pub fn note(&self, kind: &'static str, holds: bool) -> Option<PendingNote> {
        let (taken, other) = if holds { (&self.yes, &self.no) } else { (&self.no, &self.yes) };
        Some(PendingNote { kind, message: taken.wording.clone()?.into_message(), button: other.button.clone() })
    }
}

pub(super) fn read_as_terminal(mark: &str) -> Message {
    message!("note-sign-is-terminal", sign = mark)
}

pub(super) fn terminal(mark: &str) -> Setting {
    Setting::Terminals(vec![mark.into()])
}

pub(super) fn punctuation(mark: &str) -> Setting {
    Setting::Punctuation(vec![mark.into()])
}
