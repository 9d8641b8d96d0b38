//! Our own plain text: which style the writer chooses, and that exports of every release keep their meaning.

use cnf_core::read::{self, Choices, Options};
use cnf_core::{Setting, write};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::grammars::{from_lines, grammar, named, seeded};

const VARIABLES: [&[&str]; 4] =
    [&["S", "A", "E'"], &["S_0", "A1", "V_(", "V_*"], &["expr", "term'", "s"], &["S", "NP", "Det", "aB"]];
const TERMINALS: &[&str] = &[
    "a", "b", "e", "j", "0", "1", "+", "-", "*", "/", "=", "<", ">", ",", ";", "!", "(", ")", "[", "]", "{", "}", ":=",
    "<=", "¬", "id", "if", "or", "go", "dog", "Mary", "ab", "null", "#",
];

proptest! {
    #![proptest_config(seeded(1500))]

    /// The note of the kind `format` would mean that the guesses read the text as another grammar.
    #[test]
    fn a_person_who_types_what_the_writer_writes_means_the_same_by_it(
        input in (select(&VARIABLES[..]), subsequence(TERMINALS, 1..4)).prop_flat_map(|(variables, terminals)| {
            let owned = |names: &[&str]| names.iter().map(|&name| name.into()).collect();
            named(owned(variables), owned(&terminals), 3)
        }),
    ) {
        let text = write::text(&input);
        let again = read::read(&text, &Options::default()).unwrap();
        prop_assert!(again.grammar == input && again.notes.iter().all(|note| note.kind != "format"), "{text}");
    }
}

#[test]
fn terminals_are_quoted_only_where_a_person_could_mean_something_else() {
    for text in [
        "E -> E+T | E-T | T\nT -> T*F | T/F | F\nF -> (E) | a\n",
        "S -> if E then S | id = E\nE -> num\n",
        "S -> NP V\nNP -> she | Mary\nV -> runs\n",
        "S -> V_e V_*\nV_e -> e\nV_* -> *\n",
        "S -> aS | e | ε\n",
        "S -> i f S | a\n",
        "S -> 'a' S | '*'\n",
        "S -> 'a' S '/' 'b'\n",
        "S -> 'a' '-' 'z' | S S\n",
        "S -> '(' 'a' | 'b' ')'\n",
        "list -> 'id' '{' ',' 'id' '}'\n",
        "S -> 'ab' S | 'c'\n",
        "Start: A\nA -> a\nS -> Ab\n",
    ] {
        assert_eq!(write::text(&grammar(text)), text);
    }
}

#[test]
fn a_typed_text_that_fits_the_format_still_gets_its_notes() {
    let reading = read::read("S -> aS | *", &Options::default()).unwrap();
    assert_eq!(reading.grammar, grammar("S -> 'a' S | '*'"));
    assert_eq!(reading.notes[0].fix.as_ref().unwrap().options, Setting::Empty("*".into()));
    assert_eq!(read::read("S -> 'aSb' | 'ab'", &Options::default()).unwrap().notes[0].kind, "quotes");
}

#[test]
fn a_guess_that_would_change_a_text_in_the_format_is_only_offered() {
    let text = "A -> then | , end begin /\nB -> /\n";
    let reading = read::read(text, &Options::default()).unwrap();
    assert_eq!(reading.grammar, grammar("A -> 'then' | ',' 'end' 'begin' '/'\nB -> '/'"));
    let guessing = Choices::default().with(&reading.notes[0].fix.as_ref().unwrap().options);
    assert_eq!(guessing.read(text).unwrap().grammar, grammar("A -> 'then' | ε\nB -> '/'"));
}

#[test]
fn a_large_export_is_read_as_the_guesses_would_read_it() {
    let rules: String = (0..700).map(|at| format!("B{at} -> 'ä {at}' B{} | \"'\" | ε\n", at + 1)).collect();
    let text = format!("Variables: B700\n{rules}top -> B0 '|'\n");
    let guessing = Choices::default().with(&Setting::Format("text"));
    for text in [text.replace('\n', "\r\n"), text] {
        let (own, own_spans) = read::read_with_spans(&text, &Options::default()).unwrap();
        let (guessed, guessed_spans) = guessing.read_with_spans(&text).unwrap();
        assert_eq!(own.notes[0].fix.as_ref().unwrap().options, Setting::Start("top".into()));
        assert!(own.grammar == guessed.grammar && own.notes == guessed.notes && own_spans == guessed_spans);
    }
}

/// Earlier releases wrote these without quotes.
#[test]
fn released_exports_outside_the_strict_grammar_keep_their_meaning() {
    for (text, means) in [
        ("S -> E$\nE -> a | E+a\n", vec!["S -> E '$'", "E -> 'a' | E '+' 'a'"]),
        ("s -> asb | t\nt -> c\n", vec!["s -> 'a' s 'b' | t", "t -> 'c'"]),
        ("S -> S + NUM | ID\n", vec!["S -> S '+' 'NUM' | 'ID'"]),
        ("S -> a,S\n", vec!["S -> 'a' ',' S"]),
    ] {
        assert_eq!(grammar(text), from_lines(&means.into_iter().map(String::from).collect::<Vec<_>>()), "{text}");
    }
}
