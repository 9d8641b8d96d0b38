//! A verdict about an empty language is true, but it is seldom what the student meant to ask. So it gets a note.

use crate::Note;
use crate::analysis::has_empty_language;
use crate::grammar::Grammar;

pub(super) fn note_on_emptiness(question: &Grammar, answer: &Grammar) -> Option<Note> {
    let message = match (has_empty_language(question), has_empty_language(answer)) {
        (true, _) => "The language of the question is empty, so only an answer that generates no string matches it.",
        (false, true) => {
            "The language of your answer is empty: no derivation from its start variable ends in a string of terminals."
        }
        (false, false) => return None,
    };
    Some(Note::new("empty-language", message))
}
