//! Tests of choosing, and what the tests of the questions and the symptoms share.

use super::dialect::Dialect;
use super::trial::{self, Text, Trial};
use crate::read::options::{Choices, Format};
use crate::read::source::Source;
use crate::{Setting, write};

/// The first reading of a plain text: no layer unwraps it, and no rival is tried.
pub(super) fn first_trial(text: &str) -> Trial {
    let (source, choices) = (Source::new(text), Choices::default());
    trial::run(
        &Text { source: &source, format: Format::Text, could_be_export: false, choices: &choices },
        Dialect::default(),
    )
    .unwrap()
}

/// The rules on one line, with terminals in quotes.
pub(super) fn shown(grammar: &crate::Grammar) -> String {
    let written = write::write(grammar, write::Format::Bnf)
        .unwrap()
        .replace(['<', '>'], "")
        .replace('"', "'")
        .replace("::=", "->");
    written.lines().filter(|line| line.contains("->")).collect::<Vec<_>>().join("; ")
}

fn read(text: &str) -> (String, Vec<(&'static str, Option<Setting>)>) {
    let reading = super::read(Source::new(text), Default::default(), &Choices::default(), None).unwrap();
    (
        shown(&reading.grammar),
        reading.notes.into_iter().map(|note| (note.code, note.fix.map(|fix| fix.options))).collect(),
    )
}

#[test]
fn a_clean_text_has_no_doubts_and_so_no_rivals() {
    let trial = first_trial("E -> E + T | T\nT -> ( E ) | id");
    assert!(trial.doubts.is_empty() && trial.guesses.iter().all(|guess| !guess.proposal.needs_note));
}

#[test]
fn a_rival_with_fewer_doubts_wins_and_the_first_reading_is_offered() {
    let (rules, notes) = read("S → xSy + z");
    assert_eq!(rules, "S -> 'x' S 'y' | 'z'");
    assert_eq!(notes, [("note-sign-separates-alternatives", Some(Setting::Bar("|".into())))]);
}

#[test]
fn in_our_own_layout_a_better_rival_is_only_offered() {
    let (rules, notes) = read("S -> xSy+z");
    assert_eq!((&*rules, &notes[0].1), ("S -> 'x' S 'y' '+' 'z'", &Some(Setting::Bar("+".into()))));
}

#[test]
fn a_close_rival_becomes_a_note() {
    let (rules, notes) = read("S → T,U\nT → x\nU → y");
    assert_eq!((&*rules, &notes[0].1), ("S -> T ',' U; T -> 'x'; U -> 'y'", &Some(Setting::Bar(",".into()))));
}

#[test]
fn a_grammar_that_is_half_typed_keeps_its_variables() {
    assert_eq!(read("S → XY").0, "S -> X Y");
}

#[test]
fn one_mark_gets_one_note() {
    let text = "S → xT,\nT → y, | z";
    assert!(first_trial(text).doubts.iter().any(|doubt| doubt.names == [","]));
    assert_eq!(read(text).1.len(), 1);
    assert_eq!(
        read("S → go Np\nNP → x")
            .1
            .iter()
            .filter(|(code, _)| *code == "note-names-without-rules-are-terminals")
            .count(),
        1
    );
}
