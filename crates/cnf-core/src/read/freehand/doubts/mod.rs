//! The symptoms of a misreading. They see only its outcome, and so catch what no question foresaw.

mod marks;
mod outcome;
mod terminals;
#[cfg(test)]
mod tests;
mod variables;

pub(super) use outcome::Outcome;

use super::findings::{Button, PendingNote, as_terminals};
use crate::messages::Message;
use crate::read::report::{excerpt, excerpts};
use crate::{Setting, message};

/// A symptom weighs for no more names than this, so that one mistake cannot outweigh every lean.
const MOST_COUNTED: usize = 3;

struct Symptom {
    /// The kind of its note.
    kind: &'static str,
    /// For each name that shows it, in the units of a proposal's lean.
    weight: i32,
    find: fn(&Outcome<'_>) -> Vec<String>,
    /// Its note. A symptom that correct readings often have adds to the weight, but has no note.
    message: Option<fn(&[String]) -> Message>,
    button: Option<ButtonFor>,
    /// A text that shows it.
    #[cfg_attr(not(test), expect(dead_code))]
    example: &'static str,
}

/// Makes the button for the names that show a symptom.
type ButtonFor = fn(&[String]) -> Button;

const AS_VARIABLES: Option<ButtonFor> =
    Some(|names| (message!("fix-make-variables", count = names.len()), Setting::Variables(names.to_vec())));
const AS_TERMINALS: Option<ButtonFor> = Some(|names| (as_terminals(names.len()), Setting::Terminals(names.to_vec())));
const AS_EMPTY: Option<ButtonFor> = Some(|names| (message!("fix-make-empty"), Setting::Empty(names[0].clone())));
const AS_START: Option<ButtonFor> =
    Some(|names| (message!("fix-start-at", name = excerpt(&names[0])), Setting::Start(names[0].clone())));

const SYMPTOMS: &[Symptom] = &[
    Symptom {
        kind: "start",
        weight: 0,
        find: variables::other_start_than_first,
        message: Some(|names| message!("note-other-start-variable", name = excerpt(&names[0]))),
        button: AS_START,
        example: "digit -> 0 | 1\nnumber -> digit number | digit",
    },
    Symptom {
        kind: "start",
        weight: 0,
        find: variables::other_start_than_guessed,
        message: Some(|names| message!("note-start-could-be-other", name = excerpt(&names[0]))),
        button: AS_START,
        example: "T -> x\nS -> Ty\nS0 -> S",
    },
    Symptom {
        kind: "no-rules",
        weight: 3,
        find: variables::ruleless,
        message: Some(|names| {
            message!("note-names-without-rules-are-variables", names = excerpts(names), count = names.len())
        }),
        button: AS_TERMINALS,
        example: "S -> a | bZ",
    },
    Symptom {
        kind: "arrow",
        weight: 8,
        find: terminals::arrows,
        message: Some(|names| message!("note-arrow-is-terminal", names = excerpts(names), count = names.len())),
        button: Some(|names| (message!("fix-begin-rule"), Setting::Punctuation(names.to_vec()))),
        example: "T -> int | T -> T",
    },
    Symptom {
        kind: "words",
        weight: 9,
        find: terminals::runs_of_variables,
        message: Some(|names| {
            message!("note-terminals-look-like-several-symbols", names = excerpts(names), count = names.len())
        }),
        button: Some(|_| (message!("fix-letters"), Setting::Symbols("letters"))),
        example: "S -> BEGIN S | SS",
    },
    Symptom {
        kind: "empty-guess",
        weight: 8,
        find: terminals::spelled_empty,
        message: Some(|names| {
            message!("note-empty-spelling-is-terminal", names = excerpts(names), count = names.len())
        }),
        button: AS_EMPTY,
        example: "S -> go S | stop epsilon",
    },
    Symptom {
        kind: "bare-terminals",
        weight: 1,
        find: terminals::like_variables,
        message: Some(|names| {
            message!("note-names-without-rules-are-terminals", names = excerpts(names), count = names.len())
        }),
        button: AS_VARIABLES,
        example: "S -> NP VP\nNP -> she",
    },
    Symptom {
        kind: "empty-guess",
        weight: 0,
        find: terminals::stray_letter,
        message: Some(|names| message!("note-letter-could-be-empty", name = excerpt(&names[0]))),
        button: AS_EMPTY,
        example: "S -> aSb | n",
    },
    Symptom {
        kind: "rule-ending",
        weight: 4,
        find: marks::trailing_marks,
        message: Some(|names| message!("note-terminals-only-end-rules", names = excerpts(names), count = names.len())),
        button: Some(|names| (message!("fix-make-punctuation"), Setting::Punctuation(names.to_vec()))),
        example: "S -> aT ¶\nT -> b ¶",
    },
    Symptom {
        kind: "markup",
        weight: 4,
        find: marks::markup,
        message: Some(|names| message!("note-terminals-could-be-markup", names = excerpts(names), count = names.len())),
        button: None,
        example: "S -> a^n S | b",
    },
    Symptom {
        kind: "markup",
        weight: 0,
        find: terminals::stray_words,
        message: Some(|names| {
            message!("note-terminals-could-be-comment", names = excerpts(names), count = names.len())
        }),
        button: None,
        example: "S -> x S | y twice",
    },
    Symptom {
        kind: "bar",
        weight: 0,
        find: variables::without_choice,
        message: Some(|names| message!("note-bars-could-be-lost", name = excerpt(&names[0]))),
        button: None,
        example: "S -> x S y T\nT -> z T",
    },
    Symptom {
        kind: "near-miss",
        weight: 0,
        find: terminals::lookalikes,
        message: Some(|names| message!("note-lookalike-letters", names = excerpts(names), count = names.len())),
        button: None,
        example: "S -> aS | а",
    },
    Symptom {
        kind: "brackets",
        weight: 4,
        find: marks::lone_brackets,
        message: Some(|names| message!("note-unmatched-brackets", names = excerpts(names), count = names.len())),
        button: None,
        example: "S -> aS | b)",
    },
    Symptom {
        kind: "quotes",
        weight: 0,
        find: terminals::quoted_bodies,
        message: Some(|names| {
            message!("note-quoted-symbols-are-one-terminal", names = excerpts(names), count = names.len())
        }),
        button: None,
        example: "S -> 'aSb' | 'ab'",
    },
    Symptom {
        kind: "undeclared",
        weight: 3,
        find: terminals::undeclared,
        message: Some(|names| message!("note-undeclared-terminals", names = excerpts(names), count = names.len())),
        button: None,
        example: "Terminals: a\nS -> aS | b",
    },
    Symptom { kind: "", weight: 5, find: variables::loops, message: None, button: None, example: "S -> S | a" },
    Symptom { kind: "", weight: 14, find: variables::empty_language, message: None, button: None, example: "S -> aS" },
];

/// A symptom that a reading has.
pub(super) struct Doubt {
    symptom: &'static Symptom,
    pub names: Vec<String>,
    pub weight: i32,
}

pub(super) fn examine(outcome: &Outcome<'_>) -> Vec<Doubt> {
    let doubt = |symptom: &'static Symptom| {
        let names = (symptom.find)(outcome);
        let weight = symptom.weight * names.len().min(MOST_COUNTED) as i32;
        (!names.is_empty()).then_some(Doubt { symptom, names, weight })
    };
    SYMPTOMS.iter().filter_map(doubt).collect()
}

impl Doubt {
    /// The note about some of its names.
    pub fn note(&self, names: &[String]) -> Option<PendingNote> {
        let Symptom { kind, message, button, .. } = self.symptom;
        let message = message.filter(|_| !names.is_empty())?(names);
        Some(PendingNote { kind, message, button: button.map(|button| button(names)) })
    }
}
