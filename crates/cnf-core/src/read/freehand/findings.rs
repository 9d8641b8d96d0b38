//! The faults and notes of one trial. Most trials are thrown away, so only the chosen one has its notes formatted.

use crate::messages::{Message, Phrase};
use crate::read::report::{Report, excerpts};
use crate::{Fix, Note, Setting, message};

/// A report shows fewer notes of one kind than this, so there is no need to keep more.
const MOST_NOTES_OF_A_KIND: usize = 8;

/// Makes the message about some names, from their list and their number.
pub(super) type AboutNames = fn(Phrase, usize) -> Message;
/// The label of a button, and the option that it sets.
pub(super) type Button = (Message, Setting);

/// The text of a note. Making a list formats it, so a list of names waits until the note is shown.
#[derive(Clone)]
pub(super) enum Wording {
    Message(Message),
    Names(Vec<String>, AboutNames),
}

impl From<Message> for Wording {
    fn from(message: Message) -> Self {
        Self::Message(message)
    }
}

impl Wording {
    pub fn into_message(self) -> Message {
        match self {
            Self::Message(message) => message,
            Self::Names(names, about) => about(excerpts(&names), names.len()),
        }
    }
}

/// A note that has not been formatted.
#[derive(PartialEq)]
pub(super) struct PendingNote {
    pub kind: &'static str,
    pub message: Message,
    pub button: Option<Button>,
}

#[derive(Default)]
pub(super) struct Findings {
    /// The faults and the skipped text.
    pub report: Report,
    pub notes: Vec<PendingNote>,
    /// An option that may avoid the faults.
    pub remedy: Option<Button>,
}

impl Findings {
    /// Adds a note, unless there is already a note with the same code and arguments.
    pub fn add(&mut self, note: PendingNote) {
        let has_room = self.notes.iter().filter(|other| other.kind == note.kind).count() < MOST_NOTES_OF_A_KIND;
        if has_room && !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }

    pub fn note(&mut self, kind: &'static str, message: Message) {
        self.add(PendingNote { kind, message, button: None });
    }

    /// A guess, with the option that reverses it.
    pub fn guess(&mut self, kind: &'static str, message: Message, label: Message, reversal: Setting) {
        self.add(PendingNote { kind, message, button: Some((label, reversal)) });
    }

    /// A guess that a mark is not a terminal. The message says what the mark was read as.
    pub fn guess_not_terminal(&mut self, kind: &'static str, mark: &str, message: Message) {
        self.guess(kind, message, as_terminals(1), Setting::Terminals(vec![mark.into()]));
    }

    /// The report, with the notes and the remedy formatted.
    pub fn into_report(mut self) -> Report {
        for PendingNote { kind, message, button } in self.notes {
            let note = Note::new(kind, message);
            self.report.add(match button {
                Some((label, setting)) => note.or(label, setting),
                None => note,
            });
        }
        self.report.remedy = self.remedy.map(|(label, setting)| Fix::new(label, setting));
        self.report
    }
}

/// The label of the button that makes terminals of `count` names or marks.
pub(super) fn as_terminals(count: usize) -> Message {
    message!("fix-make-terminals", count)
}
