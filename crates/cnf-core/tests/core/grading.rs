use cnf_core::analysis::{Definition, Form};
use cnf_core::convert::{Choices, Method, Stage, Step};
use cnf_core::grammar::GrammarData;
use cnf_core::practice::{Marked, Outcome, Task, notes_on_question, read_answer, read_answer_to, review};
use cnf_core::read::Reading;
use cnf_core::{read, write};
use proptest::prelude::*;

use crate::grammars::{choosing, courses, declared, disguised, from_data, grammar, seeded, shown, small};
use crate::oracle::same_up_to_names;

fn marked_under(choices: &Choices, before: &str, step: Step, answer: &str, require_exact: bool) -> (Marked, Reading) {
    let mut answer = read_answer(answer, &grammar(before)).unwrap().0;
    let marked = Task::with_choices(&grammar(before), step, choices).unwrap().mark(&mut answer, require_exact).unwrap();
    assert_eq!(marked.grade.correct, marked.grade.feedback.is_empty());
    (marked, answer)
}

/// The outcome, then each missing rule after a minus and each extra one after a plus.
fn marked(method: Method, before: &str, step: Step, answer: &str) -> String {
    let Marked { outcome, missing, extra, .. } = marked_under(&method.into(), before, step, answer, false).0;
    let signed =
        |sign: &str, rules: &[_]| rules.iter().map(|rule| format!(", {sign} {}", shown(rule))).collect::<String>();
    [outcome.name().into(), signed("-", &missing), signed("+", &extra)].concat()
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn each_stage_is_exact_under_any_names_and_untouched_work_is_wrong(input in small(), choices in courses(&Method::ALL[..5])) {
        let conversion = choices.convert(&input).unwrap();
        for (number, pair) in conversion.stages().windows(2).enumerate().filter(|(_, pair)| pair[1].rules.len() <= 100) {
            let task = Task::numbered(&pair[0].grammar, number, &choices).unwrap();
            let outcome = |answer| task.mark(&mut declared(answer), true).unwrap().outcome;
            let renamed = disguised(&pair[1].grammar);
            prop_assert_eq!([outcome(&pair[1].grammar), outcome(&renamed)], [Outcome::Exact; 2], "{}", pair[1].name());
            let adds_loop = |id| conversion.rule(id).unit() == Some(conversion.rule(id).head) && pair[1].rules.contains(&id);
            let is_net = |id| pair[0].rules.contains(&id) != pair[1].rules.contains(&id);
            if pair[1].changes.iter().any(|change| is_net(change.rule) && !adds_loop(change.rule)) {
                prop_assert_eq!(outcome(&pair[0].grammar), Outcome::Wrong, "{}", pair[1].name());
            }
        }
    }

    #[test]
    fn a_rule_that_is_left_out_is_the_one_listed(input in small(), step in prop::sample::select(&[Step::Del, Step::Prune, Step::Close][..]), at in 0..99_usize) {
        let task = Task::with_choices(&input, step, &Method::Hopcroft.into()).unwrap();
        let GrammarData { start, mut rules } = task.solution().into();
        prop_assume!(!rules.is_empty());
        let lost = rules.remove(at % rules.len());
        prop_assume!(shown(&lost) != format!("{0} → {0}", lost.head));
        let marked = task.mark(&mut declared(&from_data(start, rules)), false).unwrap();
        prop_assert!(marked.outcome != Outcome::Exact && marked.extra.is_empty());
        prop_assert_eq!(marked.missing, [lost]);
    }

    #[test]
    fn the_finished_form_does_every_step_of_its_method(input in small(), method in prop::sample::select(&Method::ALL[..5])) {
        let conversion = Choices::from(method).convert(&input).unwrap();
        // A result that only renames the grammar before a step cannot be told from untouched work.
        let has_changed = |pair: &&[Stage]| !same_up_to_names(&pair[0].grammar, conversion.result());
        for pair in conversion.stages().windows(2).filter(has_changed) {
            let task = Task::with_choices(&pair[0].grammar, pair[1].step.unwrap(), &method.into()).unwrap();
            let grade = task.mark(&mut declared(conversion.result()), false).unwrap().grade;
            prop_assert!(grade.correct, "{}: {}", pair[1].name(), grade.feedback[0]);
        }
    }
}

#[test]
fn a_start_that_keeps_its_empty_rule_still_needs_its_versions() {
    let before = "S -> aSb | ε";
    assert_eq!(marked(Method::Sipser, before, Step::Del, before), "wrong, - S → a b");
    assert_eq!(marked(Method::Sipser, before, Step::Del, "S -> aSb | ε | aaSbb"), "wrong, - S → a b, + S → a a S b b");
    assert_eq!(marked(Method::Sipser, before, Step::Del, "S -> ab | ε | aSb"), "exact");
}

#[test]
fn another_courses_conventions_are_exact() {
    let exact = |method, before, step, answer| assert_eq!(marked(method, before, step, answer), "exact", "{answer}");
    exact(Method::Sipser, "S -> aSb | ε", Step::Del, "Z -> S | ε\nS -> aSb | ab");
    exact(Method::Hopcroft, "S -> SA | a\nA -> b | ε", Step::Del, "S -> SA | a\nA -> b");
    exact(Method::Hopcroft, "S -> aA\nA -> B | a\nB -> A | b", Step::Unit, "S -> aB\nB -> a | b");
    exact(Method::Hopcroft, "S -> aS | ab", Step::Term, "S -> XS | YZ\nX -> a\nY -> a\nZ -> b");
    exact(Method::Hopcroft, "S -> aSS | bSS | c", Step::Bin, "S -> aX | bY | c\nX -> SS\nY -> SS");
    exact(Method::Compact, "S -> aS | b", Step::Term, "S -> AS | B\nA -> a\nB -> b");
}

#[test]
fn other_rules_with_the_same_effect_are_valid_and_listed() {
    let valid = |before, step, answer| marked(Method::Hopcroft, before, step, answer);
    assert_eq!(valid("S -> aA | a\nA -> a | aA | ε", Step::Del, "S -> aA | a | aa\nA -> a | aA"), "valid, + S → a a");
    assert_eq!(valid("S -> A | b\nA -> a", Step::Unit, "S -> a | b"), "valid, - A → a");
    assert_eq!(valid("S -> bB\nB -> b", Step::Term, "S -> BB\nB -> b"), "valid, - S → V_b B, - V_b → b, + S → B B");
    assert_eq!(
        valid("S -> abc", Step::Bin, "S -> A_1 c\nA_1 -> ab"),
        "valid, - S → a A_1', - A_1' → b c, + S → A_1 c, + A_1 → a b"
    );
    let reduced = choosing(Method::Hopcroft, |choices| choices.reduced = Some(true));
    assert_eq!(marked_under(&reduced, "S -> A | b\nA -> a", Step::Unit, "S -> a | b", true).0.outcome, Outcome::Exact);
}

#[test]
fn a_missing_rule_has_the_students_names() {
    assert_eq!(marked(Method::Hopcroft, "S -> abS | ba", Step::Term, "S -> PQS\nP -> a\nQ -> b"), "wrong, - S → Q P");
    assert_eq!(marked(Method::Hopcroft, "S -> aA\nA -> b | ε", Step::Del, "X -> aY\nY -> b"), "wrong, - X → a");
}

#[test]
fn a_unit_rule_may_come_back_only_if_a_later_step_removes_it() {
    let answer = "S -> AS | B | c\nA -> a\nB -> b";
    assert!(marked(Method::Compact, "S -> aS | b | c", Step::Term, answer).starts_with("valid"));
    assert!(marked(Method::Hopcroft, "S -> aS | b | c", Step::Term, answer).starts_with("wrong"));
}

#[test]
fn a_valid_answer_gets_remarks_and_can_be_refused() {
    let grade = |exact| {
        marked_under(
            &Method::Hopcroft.into(),
            "S -> SS | A\nA -> a | aa",
            Step::Unit,
            "S -> SS | a\nA -> a | aa",
            exact,
        )
        .0
    };
    let (lenient, strict) = (grade(false), grade(true));
    assert_eq!((lenient.outcome, lenient.grade.correct, strict.grade.correct), (Outcome::Valid, true, false));
    assert_eq!(
        lenient.remarks[1].to_string(),
        "The algorithm adds another rule for S. \
         S derives A using only unit rules, so S also needs the right-hand side of A → aa."
    );
    assert_eq!(strict.grade.feedback, lenient.remarks);
}

/// Whether the answer is right, its start, and the notes on it.
fn reviewed(question: &str, answer: &str) -> (bool, String, Vec<String>) {
    let question = read::read(question, &Default::default()).unwrap();
    let mut answer = read_answer_to(answer, &question).unwrap().0;
    let checked = review(&question.grammar, &mut answer, Form::new(Definition::Strict, false)).unwrap();
    let notes = answer.notes.into_iter().chain(notes_on_question(&question)).map(|note| note.message).collect();
    (checked.is_correct(), answer.grammar.name(answer.grammar.start()).into(), notes)
}

#[test]
fn a_declared_start_is_the_start() {
    let rules = "S -> AB\nA -> a\nB -> b";
    for answer in [
        format!("Start: A\n{rules}"),
        format!("G = ({{S, A, B}}, {{a, b}}, P, A)\n{rules}"),
        "%start A\nS -> A B\nA -> 'a'\nB -> 'b'".into(),
    ] {
        let (is_right, start, _) = reviewed(rules, &answer);
        assert_eq!((is_right, &*start), (false, "A"), "{answer}");
    }
    let question = "R -> xRx | S\nS -> aSb | c";
    let result = Choices::default().to_cnf(&grammar(question)).unwrap();
    for &format in write::Format::ALL {
        assert!(reviewed(question, &write::write(&result, format).unwrap()).0, "{}", format.name());
    }
}

#[test]
fn with_none_declared_a_start_that_makes_the_answer_right_is_taken() {
    let (is_right, start, notes) = reviewed("E -> E+E | E*E | i", "X -> PT | MT\nP -> +\nM -> *\nT -> TX | i");
    assert_eq!((is_right, &*start), (true, "T"));
    assert_eq!(notes, ["T was taken as the start variable, because your answer is right with that start variable."]);
    // S is right, but the mistake in the line of the new start must not be passed over.
    assert!(!reviewed("S -> SS | a", "Z -> SS\nS -> SS | a").0);
    assert_eq!(marked(Method::Hopcroft, "S -> a\nT -> S\nU -> b", Step::Prune, "S -> a\nT -> S"), "wrong, + T → S");
}

#[test]
fn an_answer_is_read_in_the_light_of_the_question_whose_notes_are_passed_on() {
    assert!(reviewed("S -> 'I' 'go'", "S -> X Y\nX -> I\nY -> go").0);
    let (is_right, _, notes) = reviewed("S -> aS | e", "S -> AS | a\nA -> a");
    assert!(is_right && notes == ["In the original grammar: “e” was read as the empty string."]);
    let question = read::read("S -> aS | $", &Default::default()).unwrap();
    assert_eq!(notes_on_question(&question)[0].code, "note-in-the-question");
    let answer = read_answer_to("Z -> $\nZ -> a", &question).unwrap().0;
    assert_eq!(answer.grammar, grammar("Z -> ε | a"));
}

#[test]
fn grammars_that_only_cut_their_terminals_differently_are_told_so() {
    let notes = |answer| reviewed("S -> 'id' S | 'x'", answer).2;
    let said = "In the original grammar, “id” is a single terminal, but in your answer it is not. \
         No other difference between the languages was found. Put quotes around “id” in your answer.";
    assert_eq!(notes("S -> XS | x\nX -> ID\nI -> i\nD -> d"), [said]);
    assert!(notes("S -> XS | x\nX -> DI\nI -> i\nD -> d").is_empty());
}

#[test]
fn a_slip_in_the_starts_own_rules_is_not_excused_by_another_start() {
    for answer in ["S0 -> ab\nS -> ab | c", "S -> ab | c\nS0 -> ab"] {
        assert_eq!(marked(Method::Sipser, "S0 -> S\nS -> ab | c", Step::Unit, answer), "wrong, - S0 → c");
    }
    assert!(!reviewed("S -> aS | b", "S -> AT\nT -> AT | b\nA -> a").0);
}

#[test]
fn the_start_is_found_among_shuffled_lines_even_if_the_answer_is_wrong() {
    let start = |answer| reviewed("S -> aSb | ab", answer).1;
    assert_eq!(start("A -> a\nB -> b\nT -> AX | AB\nS -> AX\nX -> SB"), "T");
    assert_eq!(start("A -> a\nT -> AX\nX -> TB\nB -> b"), "T");
    // A finished answer may use the question's names for other variables.
    assert!(reviewed("A -> aB\nB -> b | c", "B -> XA\nA -> b | c\nX -> a").0);
}

#[test]
fn a_helper_that_is_forgotten_or_left_over_is_the_rule_listed() {
    assert_eq!(
        marked(Method::Hopcroft, "S -> aSS | bSS | c", Step::Bin, "S -> aX | bY | c\nX -> SS"),
        "wrong, - Y → S S"
    );
    assert_eq!(marked(Method::Hopcroft, "S -> aS | b", Step::Term, "S -> XS | b\nX -> a\nZ -> a"), "valid, + Z → a");
}

#[test]
fn remarks_hold_under_other_names_and_do_not_blame_extra_work() {
    let said = |before, step, answer| {
        let marked = marked_under(&Method::Hopcroft.into(), before, step, answer, true).0;
        marked.grade.feedback.iter().map(ToString::to_string).collect::<Vec<_>>()
    };
    assert_eq!(
        said("S -> aA\nA -> b | ε", Step::Del, "X -> aY\nY -> b")[0],
        "A rule for S is missing. A is nullable, so S → aA also needs a copy without A."
    );
    assert_eq!(
        said("S -> A | b\nA -> a", Step::Unit, "S -> a | b")[1],
        "The algorithm keeps the rule A → a in this step."
    );
}
