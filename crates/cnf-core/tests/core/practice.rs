use cnf_core::analysis::Definition;
use cnf_core::convert::{Choices, Method, Step};
use cnf_core::language::Comparison;
use cnf_core::parse::Recognizer;
use cnf_core::practice::{Difficulty, Mark, Task, check_answer, exercise, grade_table, read_answer};
use cnf_core::write;
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{damaged, disguised, grammar, seeded, small, word};
use crate::membership::leaves;
use crate::oracle::{language, without_empty};

fn feedback(before: &str, step: Step, answer: &str) -> Vec<String> {
    let grade =
        Task::with_choices(&grammar(before), step, &Choices::default()).unwrap().grade(&grammar(answer)).unwrap();
    assert_eq!(grade.correct, grade.feedback.is_empty());
    grade.feedback.iter().map(ToString::to_string).collect()
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_true_outcome_is_accepted_and_one_with_another_language_is_refused(
        input in small(),
        method in select(Method::ALL),
        choice in 0..999_usize,
    ) {
        let conversion = Choices::from(method).convert(&input).unwrap();
        for pair in conversion.stages().windows(2) {
            let task = Task::with_choices(&pair[0].grammar, pair[1].step.unwrap(), &method.into()).unwrap();
            let grade = task.grade(&disguised(&pair[1].grammar)).unwrap();
            prop_assert!(
                grade.correct,
                "{}: {:?}",
                pair[1].name(),
                grade.feedback.iter().map(ToString::to_string).collect::<Vec<_>>()
            );
            let wrong = damaged(&pair[1].grammar, choice);
            // A method that drops ε may do so early, with all the ε-rules.
            let drops_empty = !method.keeps_empty() && wrong.rules().all(|rule| !rule.body.is_empty());
            let words = language(&pair[1].grammar, 5);
            let wanted = if drops_empty { without_empty(words) } else { words };
            prop_assert!(language(&wrong, 5) == wanted || !task.grade(&wrong).unwrap().correct);
        }
    }

    #[test]
    fn an_exercise_has_words_gives_every_step_work_and_is_short(
        seed in any::<u32>(),
        difficulty in select(Difficulty::ALL),
        method in select(&Method::ALL[..5]),
    ) {
        let drawn = exercise(seed, difficulty, method).unwrap();
        let conversion = Choices::from(method).convert(&drawn).unwrap();
        prop_assert!(conversion.stages()[1..].iter().all(|stage| !stage.changes.is_empty()));
        prop_assert!((1..=26).contains(&conversion.result().rule_count()));
        prop_assert!(cnf_core::analysis::generating(&drawn)[drawn.start().index()]);
        assert!(conversion.stages().windows(2).all(|pair| {
            let untouched = Task::with_choices(&pair[0].grammar, pair[1].step.unwrap(), &method.into())
                .unwrap()
                .grade(&pair[0].grammar)
                .unwrap();
            !untouched.correct
        }));
    }
}

/// Course pages name exercises by seed, so these must never change.
#[test]
fn seeds_keep_their_exercises() {
    let drawn =
        Method::ALL.iter().flat_map(|&method| Difficulty::ALL.iter().map(move |&difficulty| (method, difficulty)));
    let shown = |(method, difficulty): (Method, Difficulty)| {
        format!(
            "# 7 {} {}\n{}",
            method.name(),
            difficulty.name(),
            write::text(&exercise(7, difficulty, method).unwrap())
        )
    };
    insta::assert_snapshot!(drawn.map(shown).collect::<String>());
}

#[test]
fn feedback_says_what_was_missed() {
    let before = "S -> aB\nB -> b | ε";
    assert_eq!(
        feedback(before, Step::Del, "S -> aB\nB -> b"),
        [
            "A rule for S is missing. B is nullable, so S → aB also needs a copy without B.",
            "The grammar before this step generates the string a, but your grammar does not. \
             Derive a in the earlier grammar to see which rule you need."
        ]
    );
    assert_eq!(
        feedback(before, Step::Del, "S -> aB | a\nB -> b | ε"),
        ["The rule B → ε is not allowed after this step. Only the start variable may have an ε-rule. Remove this \
          rule. Then find each rule that has the variable of this ε-rule on its right-hand side. Add copies that \
          leave out that variable in every possible way."]
    );
    assert_eq!(
        feedback(before, Step::Del, "S -> aB | a | B\nB -> b")[0],
        "The rule S → B is not in the grammar before this step, and this step does not add it. \
         Check this rule, or remove it."
    );
    assert_eq!(
        feedback("S -> A | a\nA -> bb", Step::Unit, "S -> a\nA -> bb")[0],
        "A rule for S is missing. S derives A using only unit rules, so S also needs the right-hand side of A → bb."
    );
    assert_eq!(
        feedback("S -> a\nA -> b", Step::Prune, "S -> a\nA -> b"),
        [
            "Another change is needed. Remove A → b, because the remaining rules do not lead from the start variable to A."
        ]
    );
    assert!(feedback("S -> aA\nA -> b", Step::Start, "S -> aA\nA -> b\nZ -> a")[0].contains("always adds a new start"));
    assert!(feedback("S -> ab", Step::Term, "S -> XY\nX -> a\nY -> Z\nZ -> b")[0].contains("Y → Z has a fault"));
}

#[test]
fn any_correct_outcome_is_accepted() {
    let none: [&str; 0] = [];
    assert_eq!(feedback("S -> aS | b", Step::Start, "S -> aS | b\nT -> S"), none);
    assert_eq!(feedback("S -> bB\nB -> b", Step::Term, "S -> BB\nB -> b"), none);
    assert_eq!(feedback("S -> AAAA\nA -> a", Step::Bin, "S -> XX\nX -> AA\nA -> a"), none);
}

#[test]
fn hints_give_away_more_and_more() {
    let hints = Task::with_choices(&grammar("S -> aB\nB -> b | ε"), Step::Del, &Choices::default()).unwrap().hints();
    let hints: Vec<String> = hints.iter().map(ToString::to_string).collect();
    assert_eq!(
        hints[1..],
        [
            "The only nullable variable is B.",
            "Here is the first change. Because B is nullable, add S → a, a copy of S → aB that leaves out B."
        ]
    );
}

#[test]
fn a_wrong_answer_gets_a_witness_with_its_tree() {
    let question = grammar("S -> aSb | ε");
    let checked = check_answer(&question, &grammar("S -> AB\nA -> a\nB -> b"), Definition::Strict).unwrap();
    assert!(checked.form.ok && matches!(checked.language, Comparison::Different { .. }));
    assert_eq!(leaves(&checked.tree.unwrap(), &question), word("aabb"));
}

#[test]
fn an_answer_is_read_with_the_terminals_of_the_question() {
    let (reading, _) = read_answer("S -> DS | e\nD -> d", &grammar("S -> 'd' S | 'e'")).unwrap();
    assert_eq!((reading.grammar, reading.notes), (grammar("S -> D S | 'e'\nD -> 'd'"), vec![]));
}

#[test]
fn a_new_start_that_is_written_last_is_the_start() {
    let (reading, _) = read_answer("S -> AB\nA -> a\nB -> b\nS0 -> AB | ε", &grammar("S -> ab | ε")).unwrap();
    assert_eq!(
        (reading.grammar.name(reading.grammar.start()), &*reading.notes[0].message),
        ("S0", "S0 was taken as the start variable of your answer.")
    );
    let (reading, _) = read_answer("S -> aSb | ab\nS0 -> S | ε", &grammar("S0 -> S\nS -> aSb | ε")).unwrap();
    assert_eq!(reading.grammar.name(reading.grammar.start()), "S0");
}

#[test]
fn a_fresh_mistake_in_a_table_is_told_from_one_that_follows() {
    let recognizer =
        Recognizer::with_choices(&grammar("S -> AX_1\nX_1 -> AB\nA -> a\nB -> b"), &Method::Hopcroft.into()).unwrap();
    let marks = |rows: [&[&str]; 3]| {
        let cells = rows.map(|row| row.iter().map(|&text| text.into()).collect());
        let grades = grade_table(&recognizer, &recognizer.split("aab").unwrap(), &cells).unwrap();
        grades.into_iter().flatten().map(|grade| grade.mark).collect::<Vec<_>>()
    };
    use Mark::{Blank, Correct, Follows, Wrong};
    assert_eq!(marks([&["A", "{A}", "B"], &["-", "X₁"], &["S"]]), [Correct; 6]);
    assert_eq!(marks([&["A", "A", "A"], &["", "∅"], &["-"]]), [Correct, Correct, Wrong, Blank, Follows, Follows]);
    assert_eq!(marks([&["A", "Q", "B"], &["-", "X1"], &["S, A"]]), [Correct, Wrong, Correct, Correct, Correct, Wrong]);
}

#[test]
fn an_answer_that_looks_like_several_grammars_is_graded_whole() {
    let (reading, _) = cnf_core::practice::read_answer("S -> aT\nT -> b\n\nD -> dD | d", &grammar("S -> ab")).unwrap();
    assert_eq!((reading.grammar.rule_count(), reading.notes[0].kind), (4, "several"));
}
