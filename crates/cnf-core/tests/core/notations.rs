use cnf_core::read::{self, Choices, Options, SpanKind, read_with_spans};
use cnf_core::{Fix, Grammar, Setting, write};
use serde::Deserialize;

use crate::grammars::from_lines;
use crate::oracle::{language, same_up_to_names};

#[derive(Deserialize)]
pub struct Case {
    id: String,
    pub text: String,
    means: Option<Vec<String>>,
    by: Option<String>,
    note: Option<bool>,
    refuse: Option<serde_json::Value>,
    mentions: Option<String>,
    #[serde(default)]
    doubtful: bool,
    #[serde(default)]
    unread: bool,
}

pub fn cases() -> Vec<Case> {
    let files = [
        include_str!("../../../../tests/cases/notations.json"),
        include_str!("../../../../tests/cases/combinations.json"),
        include_str!("../../../../tests/cases/pasted.json"),
        include_str!("../../../../tests/cases/clipboard.json"),
        include_str!("../../../../tests/cases/formats.json"),
        include_str!("../../../../tests/cases/misread.json"),
    ];
    let all = files.iter().flat_map(|file| serde_json::from_str::<Vec<Case>>(file).unwrap());
    // The plain flavour of these holds no rules. The browser tests paste their HTML.
    all.filter(|case| !case.id.starts_with("mathjax3")).collect()
}

fn is_meant(grammar: &Grammar, case: &Case) -> bool {
    let Some(wanted) = case.means.as_deref().map(from_lines) else { return false };
    if case.by.is_some() { language(grammar, 6) == language(&wanted, 6) } else { same_up_to_names(grammar, &wanted) }
}

fn fault(case: &Case) -> Option<String> {
    let reading = match (read::read(&case.text, &Options::default()), &case.refuse) {
        (Ok(reading), _) => reading,
        (Err(error), None) => return (!case.unread).then_some(error.message),
        (Err(error), Some(line)) => {
            let is_placed = line.as_u64().is_none_or(|line| line == u64::from(error.diagnostics[0].line));
            let is_named = case.mentions.as_ref().is_none_or(|name| error.message.contains(name));
            return (!(is_placed && is_named)).then_some(error.message);
        }
    };
    let notes: Vec<&str> = reading.notes.iter().map(|note| &*note.message).collect();
    let is_correction =
        |fix: &Fix| is_meant(&Choices::default().with(&fix.options).read(&case.text).unwrap().grammar, case);
    let is_one_click =
        || case.doubtful && reading.notes.iter().take(3).filter_map(|note| note.fix.as_ref()).any(is_correction);
    let is_right = match &case.mentions {
        Some(name) => notes.iter().any(|note| note.contains(name)),
        None if case.unread => !notes.is_empty(),
        None => {
            (is_meant(&reading.grammar, case) || is_one_click())
                && case.note.is_none_or(|note| note != notes.is_empty())
        }
    };
    (!is_right).then(|| format!("{:?} {notes:?}", write::text(&reading.grammar)))
}

#[test]
fn every_case_is_read_as_it_was_meant() {
    let faults: Vec<String> =
        cases().iter().filter_map(|case| Some(format!("{}: {:?}\n    {}", case.id, case.text, fault(case)?))).collect();
    assert!(faults.is_empty(), "{} cases are misread:\n{}", faults.len(), faults.join("\n"));
}

#[test]
fn the_option_on_each_note_changes_the_reading_and_ends_the_note() {
    let mut faults = Vec::new();
    for case in cases() {
        let Ok(reading) = read::read(&case.text, &Options::default()) else { continue };
        for (note, fix) in reading.notes.iter().filter_map(|note| Some((note, note.fix.as_ref()?))) {
            let other = Choices::default().with(&fix.options).read(&case.text);
            if !other.is_ok_and(|other| other.grammar != reading.grammar && !other.notes.contains(note)) {
                faults.push(format!("{}: {:?} {} [{}]", case.id, case.text, note.message, fix.label));
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn all_faults_are_reported_at_their_places_in_the_text_as_pasted() {
    let text = "$𝑆 \\to a \\mid \\foo$\r\n$A &rarr; b$\rA bb | c\n$B \\rightarrow \\texttt{x} \\; 'y$";
    let error = read::read(text, &Options::default()).unwrap_err();
    let places: Vec<_> =
        error.diagnostics.iter().map(|fault| (fault.line, fault.column, fault.to - fault.from)).collect();
    assert_eq!(places, [(1, 16, 1), (3, 1, 8), (4, 30, 1)]);
    let codes: Vec<_> = error.coded_diagnostics().map(|(code, _)| code).collect();
    assert_eq!(codes, ["error-unknown-latex-command", "error-line-is-not-rule", "error-lone-quote"]);
    assert!(error.message.starts_with("Line 1, column 16: This LaTeX command is not recognised."), "{error}");
}

#[test]
fn spans_say_how_each_stretch_of_the_pasted_text_was_read() {
    use SpanKind::{Empty, Sign, Terminal, Variable};
    let text = r"$S_{0} \to aS_0 \mid \epsilon$";
    let (_, spans) = read_with_spans(text, &Options::default()).unwrap();
    let read: Vec<_> = spans.iter().map(|span| (&text[span.from as usize..span.to as usize], span.kind)).collect();
    assert_eq!(read[..5], [("S_{0}", Variable), (r"\to", Sign), ("a", Terminal), ("S_0", Variable), (r"\mid", Sign)]);
    assert_eq!(read[5], (r"\epsilon", Empty));
}

#[test]
fn a_start_that_is_no_variable_is_refused() {
    let error = read::read("S -> a", &Options { start: Some("T".into()), ..Options::default() }).unwrap_err();
    assert_eq!(error.code, "error-unknown-start-variable");
}

#[test]
fn each_of_several_grammars_is_offered_in_turn_with_its_own_declarations() {
    let text = "G1:\nS -> xS | x\nG2:\nStart: T\nS -> y\nT -> SS\nG3:\nS -> z";
    let (mut choices, mut read) = (Choices::default(), Vec::new());
    for _ in 0..3 {
        let mut reading = choices.read(text).unwrap();
        read.push(write::text(&reading.grammar));
        choices = choices.with(&reading.notes.remove(0).fix.unwrap().options);
    }
    assert_eq!(read, ["S -> xS | x\n", "Start: T\nS -> y\nT -> SS\n", "S -> z\n"]);
    assert_eq!(choices.clone().with(&Setting::Part(0)).read(text).unwrap().grammar.rule_count(), 5);
    let missing = choices.with(&Setting::Part(4)).read(text).unwrap_err();
    assert_eq!(
        missing.message,
        "There is no grammar 4, because this text has only 3 grammars. Choose a number from 1 to 3."
    );
}

#[test]
fn punctuation_of_one_kind_begins_no_remark_and_joins_no_symbols() {
    for (text, marks, wanted) in [
        ("P -> X ; P | X\nX -> x ;", ";", ["P -> X ';' P | X", "X -> 'x'"]),
        ("P -> x P (1)\nP -> y ( P ) (2)", "(", ["P -> 'x' P", "P -> 'y' '(' P ')'"]),
        ("P -> P,X | X\nX -> x", ",", ["P -> P ',' X | X", "X -> 'x'"]),
        ("P -> X.X | x.\nX -> x.X", ".", ["P -> X '.' X | 'x'", "X -> 'x' '.' X"]),
    ] {
        let options = Options { punctuation: vec![marks.into()], ..Options::default() };
        assert_eq!(read::read(text, &options).unwrap().grammar, from_lines(&wanted.map(String::from)), "{text}");
    }
}

#[test]
fn a_start_in_what_looks_like_a_second_grammar_is_found() {
    let options = Options { start: Some("T".into()), ..Options::default() };
    assert_eq!(read::read("S -> xX | y\nX -> x\n\nT -> zT | z", &options).unwrap().grammar.rule_count(), 5);
}

#[test]
fn a_button_that_reads_only_some_signs_as_ebnf_names_them() {
    let reading = read::read("X -> u[v] | (u|v)w", &Options::default()).unwrap();
    let labels: Vec<_> = reading.notes.iter().filter_map(|note| Some(&*note.fix.as_ref()?.label)).collect();
    assert_eq!(labels, ["Read ( ) as EBNF"]);
}

#[test]
fn probabilities_can_be_kept() {
    let text = "S -> 'x' S [0.3] | 'y' [0.7]";
    let fix = read::read(text, &Options::default()).unwrap().notes.remove(0).fix.unwrap();
    let kept = Choices::default().with(&fix.options).read(text).unwrap().grammar;
    assert_eq!(kept, from_lines(&["S -> 'x' S '[' '0' '.' '3' ']' | 'y' '[' '0' '.' '7' ']'".into()]));
}

#[test]
fn long_heads_that_begin_alike_share_the_numbering_of_their_helpers() {
    let stem = "x".repeat(40);
    let text: String = (0..10_000).map(|i| format!("{stem}{i} ::= 'a'*\n")).collect();
    let grammar = read::read(&text, &Options::default()).unwrap().grammar;
    assert!(grammar.rule_count() == 30_000 && grammar.names().find_variable(&format!("{stem}_10000")).is_some());
}

#[test]
fn what_the_first_release_wrote_keeps_its_meaning() {
    for (text, means) in
        [("S -> xS | *", "S -> 'x' S | '*'"), ("S -> S^2 | x", "S -> S '^' '2' | 'x'"), ("S -> x,S", "S -> 'x' ',' S")]
    {
        assert_eq!(read::read(text, &Options::default()).unwrap().grammar, from_lines(&[means.into()]));
    }
}

#[test]
fn following_the_advice_of_a_note_or_an_error_ends_it() {
    let codes = |text: &str| match read::read(text, &Options::default()) {
        Ok(reading) => Ok(reading.notes.iter().map(|note| note.code).collect::<Vec<_>>()),
        Err(error) => Err(error.code),
    };
    for (code, text, corrected) in [
        ("error-left-side-has-several-symbols", "S -> x\nx T -> y", "S -> x\n<x T> -> y"),
        ("error-line-is-not-rule", "S -> xT\nT y | z\nT -> y", "S -> xT\n# T y | z\nT -> y"),
        ("error-lone-quote", "S -> x S | 'y", "S -> x S | \"'\" y"),
        ("error-unclear-dots", "S -> a | ...", "S -> a | ... | z"),
        ("note-angle-brackets-are-terminals", "S -> x<S> | y", "<S> -> x<S> | y"),
        ("note-latex-braces", r"$S \to {S} \mid x$", r"$S \to \{S\} \mid x$"),
        ("note-start-could-be-other", "T -> x\nS -> Ty\nS0 -> S", "Start: S0\nT -> x\nS -> Ty\nS0 -> S"),
        ("note-pdf-arrow", "S ! xS | y", "S -> x!S | y"),
        ("note-set-skipped", "K = {p, q}\nS -> xS | y", "Σ = {p, q}\nS -> xS | y"),
        ("note-terminals-could-be-comment", "S -> x S | y twice", "S -> x S | y // twice"),
    ] {
        assert!(codes(text).unwrap_or_else(|code| vec![code]).contains(&code), "{code}: {:?}", codes(text));
        assert!(codes(corrected).is_ok_and(|codes| !codes.contains(&code)), "{code}: {:?}", codes(corrected));
    }
}
