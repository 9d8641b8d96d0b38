//! Checking and practising the forms other than Chomsky's.

use cnf_core::analysis::Target;
use cnf_core::convert::{Construction, Step};
use cnf_core::language::Comparison;
use cnf_core::practice::{Difficulty, Mark, Outcome, Task, exercise_for, read_answer, review};
use cnf_core::write;
use proptest::prelude::*;
use proptest::sample::select;

use crate::forms::{EXPRESSIONS, to};
use crate::grammars::{declared, disguised, grammar, seeded};
use crate::oracle::{is_reduced, language, left_recursive};

fn marked(target: Target, before: &str, step: Step, answer: &str) -> (Outcome, String) {
    let task = Task::with_choices(&grammar(before), step, &to(target, |_| {})).unwrap();
    let marked = task.mark(&mut read_answer(answer, &grammar(before)).unwrap().0, false).unwrap();
    (marked.outcome, marked.grade.feedback.iter().map(|phrase| format!("{phrase} ")).collect())
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn our_own_steps_on_an_exercise_are_exact_and_our_result_is_proved(
        seed in 0..10_000_u32,
        target in select(&Target::ALL[1..]),
        difficulty in select(Difficulty::ALL),
        construction in select(Construction::ALL),
    ) {
        let choices = to(target, |choices| choices.construction = Some(construction));
        let question = exercise_for(seed, difficulty, &choices).unwrap();
        prop_assert!(!left_recursive(&question).is_empty() && is_reduced(&question));
        let conversion = choices.convert(&question).unwrap();
        for (number, pair) in conversion.stages().windows(2).enumerate() {
            let task = Task::numbered(&pair[0].grammar, number, &choices).unwrap();
            prop_assert_eq!(task.mark(&mut declared(&pair[1].grammar), true).unwrap().outcome, Outcome::Exact);
            let is_idle = pair[1].changes.is_empty();
            prop_assert_eq!(task.mark(&mut declared(&pair[0].grammar), false).unwrap().grade.correct, is_idle);
        }
        let checked = review(&question, &mut declared(&disguised(conversion.result())), choices.form()).unwrap();
        prop_assert!(checked.form.ok);
        prop_assert_eq!(checked.language, Comparison::Equal);
    }

    #[test]
    fn a_damaged_result_is_never_proved_equal_if_it_is_not(
        seed in 0..10_000_u32, target in select(&Target::ALL[1..]), choice in 0..999_usize,
    ) {
        let choices = to(target, |_| {});
        let question = exercise_for(seed, Difficulty::Easy, &choices).unwrap();
        let answer = crate::grammars::damaged(&choices.to_cnf(&question).unwrap(), choice);
        let checked = review(&question, &mut declared(&answer), choices.form()).unwrap();
        let is_told = matches!(checked.language, Comparison::Different { .. });
        prop_assert!(is_told || language(&answer, 8) == language(&question, 8));
    }
}

#[test]
fn both_textbook_versions_are_exact_under_any_names() {
    let outcome = |answer| marked(Target::NoLeftRecursion, EXPRESSIONS, Step::Recurse, answer).0;
    assert_eq!(outcome("E -> TX\nX -> +TX | ε\nT -> FY\nY -> *FY | ε\nF -> (E) | a"), Outcome::Exact);
    assert_eq!(outcome("E -> T | TX\nX -> +T | +TX\nT -> F | FY\nY -> *F | *FY\nF -> (E) | a"), Outcome::Exact);
    assert_eq!(outcome("E -> T+E | T\nT -> F*T | F\nF -> (E) | a"), Outcome::Valid);
}

#[test]
fn recursion_that_is_left_or_an_empty_rule_that_comes_back_is_named() {
    let (outcome, feedback) = marked(
        Target::NoLeftRecursion,
        EXPRESSIONS,
        Step::Recurse,
        "E -> TX\nX -> +TX | ε\nT -> T*F | F\nF -> (E) | a",
    );
    assert!(
        outcome == Outcome::Wrong
            && feedback.starts_with("The rule T → T*F is not allowed after this step. This rule is left-rec"),
        "{feedback}"
    );
    let (outcome, feedback) =
        marked(Target::Greibach, "S -> SA | b\nA -> a", Step::Recurse, "S -> bX\nX -> AX | ε\nA -> a");
    let opening = "The rule X → ε has a fault that the grammar before this step did not have.";
    assert!(outcome == Outcome::Wrong && feedback.starts_with(opening), "{feedback}");
    let (outcome, feedback) =
        marked(Target::Greibach, "S -> AS | b\nA -> a | c", Step::Lead, "S -> aS | b\nA -> a | c");
    assert!(outcome == Outcome::Wrong && feedback.contains("with the right-hand side of A → c"), "{feedback}");
}

#[test]
fn the_left_recursive_variables_are_asked_for() {
    let task = Task::with_choices(&grammar(EXPRESSIONS), Step::Recurse, &to(Target::NoLeftRecursion, |_| {})).unwrap();
    let marks = ["E, T", "E", "E T F"].map(|text| task.grade_sets(&[text.into()])[0].mark);
    assert_eq!(marks, [Mark::Correct, Mark::Wrong, Mark::Wrong]);
}

#[test]
fn seeds_keep_their_exercises() {
    let mut drawn = String::new();
    for &target in &Target::ALL[1..] {
        for &difficulty in Difficulty::ALL {
            let text = write::text(&exercise_for(7, difficulty, &to(target, |_| {})).unwrap());
            drawn += &format!("{} {}\n{text}\n", target.name(), difficulty.name());
        }
    }
    insta::assert_snapshot!(drawn);
}

fn reviewed(target: Target, question: &str, answer: &str) -> (bool, Vec<&'static str>) {
    let mut reading = read_answer(answer, &grammar(question)).unwrap().0;
    let checked = review(&grammar(question), &mut reading, to(target, |_| {}).form()).unwrap();
    (checked.is_correct(), reading.notes.iter().map(|note| note.kind).collect())
}

#[test]
fn a_variable_that_the_exercise_leaves_undefined_still_counts() {
    let (question, target) = ("E -> E+T | T", Target::NoLeftRecursion);
    for (answer, is_right) in
        [("E -> TX\nX -> +TX | ε", true), ("E -> T+E | T", true), ("E -> T", false), ("E -> TX\nX -> +TX", false)]
    {
        assert_eq!(reviewed(target, question, answer).0, is_right, "{answer}");
        assert_eq!(marked(target, question, Step::Recurse, answer).0 != Outcome::Wrong, is_right, "{answer}");
    }
    assert_eq!(reviewed(target, "A -> AB | Aa | b", "A -> bX\nX -> aX | ε"), (true, vec!["undefined"]));
}

#[test]
fn a_helper_that_is_no_longer_reached_is_not_taken_for_the_start() {
    let answer = "S -> a | aX\nH -> aS | aXS\nX -> aS | aXS | aSX | aXSX";
    assert_eq!(reviewed(Target::Greibach, "S -> SSS | a", answer), (true, vec![]));
    let like_a_start = "S -> aY\nX -> b | aY\nY -> b | aY";
    assert!(reviewed(Target::Greibach, "S -> ab | aS", like_a_start).0);
}

#[test]
fn recursion_that_the_step_cannot_remove_does_not_excuse_the_rest() {
    let before = "S -> Sa | b | A\nA -> BAc | d\nB -> f | ε";
    let (outcome, feedback) = marked(Target::NoLeftRecursion, before, Step::Recurse, &format!("{before}\nS -> ba"));
    assert!(outcome == Outcome::Wrong && feedback.starts_with("The rule S → Sa is not allowed"), "{feedback}");
}

#[test]
fn an_undefined_variable_that_is_spelled_as_a_terminal_stays_one_in_the_answer() {
    let text = "Variables: <a>\n<s t> -> ε | 'b' <a>\n<u> -> 'a' | <s t> <s t>";
    assert_eq!(read_answer(text, &grammar(text)).unwrap().0.grammar, grammar(text));
}
