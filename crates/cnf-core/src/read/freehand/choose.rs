//! Takes the least doubtful reading, and lets what is still doubtful become its notes.
//!
//! The likeliest dialect is read first. Its rivals each differ from it in one answer, and the best of them replaces it
//! if that scores better. A rival is read only if it could win or come close, so a clean text is read once.

use super::dialect::{Dialect, SURE};
use super::trial::{self, Guess, Text, Trial};
use crate::Result;
use crate::grammar::NameSet;

/// A rival that scores no more than this worse is offered in a note.
const CLOSE: i32 = 5;
/// The weight of a place that cannot be read.
const FAULT: i32 = 60;
/// How many answers may be overturned.
const ROUNDS: usize = 4;
/// The bytes that all rivals together may read, which keeps reading linear. A larger text gets its likeliest dialect.
const RIVAL_BYTES: usize = 100_000;
const MOST_RIVALS: usize = 48;

pub(super) fn choose(text: &Text<'_>) -> Result<Trial> {
    let mut budget = (RIVAL_BYTES / text.source.text().len().max(1)).min(MOST_RIVALS);
    let mut best = trial::run(text, Dialect::default())?;
    let (mut first_faults, mut close) = (None, Vec::new());
    for round in 0..=ROUNDS {
        let mut rivals = rivals_of(&best, text, &mut budget);
        let winner =
            (0..rivals.len()).min_by_key(|&at| score(&rivals[at].1)).filter(|&at| score(&rivals[at].1) < score(&best));
        // What could be our own writing keeps its plain meaning, and a better rival is only offered.
        let is_kept = text.could_be_export && best.grammar.is_some();
        let Some(winner) = winner.filter(|_| round < ROUNDS && !is_kept) else {
            let is_close = |rival: &Trial| {
                rival.grammar.is_some() && rival.grammar != best.grammar && score(rival) <= score(&best) + CLOSE
            };
            close = rivals.iter().filter(|(_, rival)| is_close(rival)).map(|&(guess, _)| guess).collect();
            break;
        };
        let beaten = std::mem::replace(&mut best, rivals.swap_remove(winner).1);
        if round == 0 && beaten.grammar.is_none() {
            first_faults = Some(beaten);
        }
    }
    // If no dialect reads the text, the faults of the likeliest are those that make sense to its writer.
    if best.grammar.is_none() {
        return Ok(first_faults.unwrap_or(best));
    }
    add_notes(&mut best, &close);
    Ok(best)
}

/// The weight of all that speaks against a reading's outcome.
fn doubt(trial: &Trial) -> i32 {
    FAULT * trial.findings.report.fault_count().min(4) as i32
        + trial.doubts.iter().map(|doubt| doubt.weight).sum::<i32>()
}

fn score(trial: &Trial) -> i32 {
    let overturned = trial.guesses.iter().filter(|guess| guess.is_against_lean());
    doubt(trial) + overturned.map(|guess| guess.proposal.lean.abs()).sum::<i32>()
}

/// Each rival, with the position of the guess that it reverses.
fn rivals_of(best: &Trial, text: &Text<'_>, budget: &mut usize) -> Vec<(usize, Trial)> {
    let could_be_close = |guess: &Guess| guess.proposal.lean.abs() < SURE.min(doubt(best) + CLOSE + 1);
    let mut rivals = Vec::new();
    for (at, guess) in best.guesses.iter().enumerate() {
        if *budget > 0 && !guess.is_against_lean() && could_be_close(guess) {
            *budget -= 1;
            // A rival that passes a limit is no reading.
            rivals.extend(trial::run(text, best.dialect.against(&guess.answer)).ok().map(|rival| (at, rival)));
        }
    }
    rivals
}

fn add_notes(best: &mut Trial, close: &[usize]) {
    let is_noted =
        |at: usize, guess: &Guess| guess.proposal.needs_note || guess.is_against_lean() || close.contains(&at);
    let noted: Vec<&Guess> =
        best.guesses.iter().enumerate().filter(|(at, guess)| is_noted(*at, guess)).map(|(_, guess)| guess).collect();
    let mut mentioned = NameSet::default();
    for guess in noted {
        // One note on a mark is enough, and two might contradict each other.
        let is_settled = |other: &Guess| other.answer.holds && other.answer.mark == guess.answer.mark;
        if !guess.answer.holds
            && !guess.answer.mark.is_empty()
            && (mentioned.contains(&guess.answer.mark) || best.guesses.iter().any(is_settled))
        {
            continue;
        }
        if let Some(note) = guess.proposal.note(guess.kind, guess.answer.holds) {
            mentioned.intern(&guess.answer.mark);
            best.findings.add(note);
        }
    }
    let is_terminal =
        |name: &str| best.grammar.as_ref().is_some_and(|grammar| grammar.names().find_terminal(name).is_some());
    for doubt in &best.doubts {
        let names: Vec<String> =
            doubt.names.iter().filter(|name| !(mentioned.contains(name) && is_terminal(name))).cloned().collect();
        if let Some(note) = doubt.note(&names) {
            names.iter().for_each(|name| _ = mentioned.intern(name));
            best.findings.add(note);
        }
    }
}
