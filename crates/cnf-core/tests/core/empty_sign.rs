//! A student who writes λ sees λ, and programs still get ε.

use cnf_core::Lang;
use cnf_core::convert::{Choices, Step};
use cnf_core::parse::Recognizer;
use cnf_core::practice::Task;
use cnf_core::write::{self, Format};

use crate::grammars::grammar;

fn with_lambda<T>(work: impl FnOnce() -> T) -> T {
    Lang::ENGLISH.with_empty_sign('λ').scope(work)
}

#[test]
fn a_grammar_is_written_with_lambda_only_for_people() {
    let input = grammar("S -> aSb | λ");
    let for_people = |format| with_lambda(|| write::with_current_empty_sign(&input, format)).unwrap();
    assert_eq!(for_people(Format::Text), "S -> aSb | λ\n");
    assert!(for_people(Format::Latex).contains(r"aSb \mid \lambda"));
    for &format in Format::ALL {
        assert_eq!(with_lambda(|| write::write(&input, format)), write::write(&input, format));
        assert_eq!(grammar(&for_people(format)), input);
    }
}

#[test]
fn a_terminal_named_lambda_stays_a_terminal() {
    let input = grammar("S -> 'λ' S | 'x' | ε");
    for format in [Format::Text, Format::Latex] {
        assert_eq!(grammar(&with_lambda(|| write::with_current_empty_sign(&input, format)).unwrap()), input);
    }
}

#[test]
fn feedback_trees_and_offered_strings_have_lambda() {
    let input = grammar("S -> aB | λ\nB -> b | λ");
    let recognizer = Recognizer::with_choices(&input, &Choices::default()).unwrap();
    let tree = recognizer.own_trees(&recognizer.split("a").unwrap(), 0).unwrap().unwrap().tree;
    with_lambda(|| {
        assert!(tree.latex().contains(r"[{$\lambda$}]"));
        assert_eq!(recognizer.text_for(&[]).as_deref(), Some("λ"));
        let task = Task::with_choices(&input, Step::Del, &Choices::default()).unwrap();
        let said = [task.hints(), task.grade(&input).unwrap().feedback].concat();
        let said: String = said.iter().map(ToString::to_string).collect();
        assert!(said.contains("B → λ") && !said.contains('ε'), "{said}");
    });
}
