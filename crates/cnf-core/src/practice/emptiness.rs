//! A verdict about an empty language is true, but it is seldom what the student meant to ask. So it gets a note.

use crate::analysis::has_empty_language;
use crate::grammar::Grammar;
use crate::{Note, message};

pub(super) fn note_on_emptiness(question: &Grammar, answer: &Grammar) -> Option<Note> {
    let message = match (has_empty_language(question), has_empty_language(answer)) {
        (true, _) => message!("note-question-language-empty"),
        (false, true) => message!("note-answer-language-empty"),
        (false, false) => return None,
    };
    Some(Note::new("empty-language", message))
}
