use cnf_core::Grammar;
use cnf_core::analysis::{Definition, Target};
use cnf_core::convert::{Choices, Method};
use cnf_core::explain::Phrase;
use cnf_core::grammar::{GrammarData, SymKind};
use cnf_core::language::Comparison;
use cnf_core::practice::{Difficulty, cause, check_answer, exercise, read_answer};
use proptest::prelude::*;

use crate::grammars::{courses, damaged, from_data, grammar, seeded, small};
use crate::oracle::{language, reached};

/// There is none for an answer with the right language.
fn verdict(question: &Grammar, answer: &Grammar, definition: Definition) -> Option<Option<Phrase>> {
    let checked = check_answer(question, answer, definition).unwrap();
    let cause = cause(question, answer, &checked, Target::Chomsky);
    assert!(cause.is_none() || matches!(checked.language, Comparison::Different { .. }));
    matches!(checked.language, Comparison::Different { .. }).then_some(cause)
}

/// Checks against the oracle what a cause says of nullable variables and of unit rules.
fn check_claims(question: &Grammar, Phrase(parts): &Phrase) {
    let is_nullable = |name: &str| !language(&from_data(name.into(), GrammarData::from(question).rules), 0).is_empty();
    let leads_to = |from: &str, to: &str| {
        let rounds = reached(question, from, |rule| matches!(&rule.body[..], [only] if only.kind == SymKind::Variable));
        rounds.iter().any(|round| round.contains(to))
    };
    for (at, part) in parts.iter().enumerate().skip(1) {
        let (subject, says) = (&parts[at - 1].text, |words: &str| part.text.starts_with(words));
        if says(" is nullable") || says(" are nullable") {
            assert!(is_nullable(subject));
        } else if says(" is not nullable") || says(" are not nullable") {
            assert!(!is_nullable(subject));
        } else if says(" using only unit rules") {
            assert_eq!(leads_to(&parts[at - 3].text, subject), parts[at - 2].text == " derives ");
        }
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_cause_is_true_of_the_question(input in small(), choices in courses(Method::ALL), slips in prop::collection::vec(0..999_usize, 1..=3)) {
        let answer = slips.iter().fold(choices.to_cnf(&input).unwrap(), |answer, &slip| damaged(&answer, slip));
        if let Some(Some(cause)) = verdict(&input, &answer, choices.form().definition) {
            check_claims(&input, &cause);
        }
    }
}

/// Each rule in turn is lost, is reversed, has its first symbol doubled, or is also given to another variable.
fn mistakes(answer: &Grammar) -> Vec<Grammar> {
    let GrammarData { start, rules } = answer.into();
    let mut all = Vec::new();
    for at in 0..rules.len() {
        let mut versions = [rules.clone(), rules.clone(), rules.clone(), rules.clone()];
        versions[0].remove(at);
        versions[1][at].body.reverse();
        if let [first, second] = &mut versions[2][at].body[..] {
            *second = first.clone();
        }
        versions[3].push(rules[at].clone());
        versions[3][rules.len()].head = rules[(at + 3) % rules.len()].head.clone();
        all.extend(versions.map(|rules| from_data(start.clone(), rules)));
    }
    all
}

#[test]
fn nearly_every_mistake_in_an_exercise_gets_a_true_cause() {
    let (mut wrong, mut explained) = (0, 0);
    for (seed, method) in (0..12).zip([Method::Sipser, Method::Hopcroft].into_iter().cycle()) {
        let (question, choices) =
            (exercise(seed, Difficulty::ALL[seed as usize % 3], method).unwrap(), Choices::from(method));
        for answer in mistakes(&choices.to_cnf(&question).unwrap()) {
            let Some(cause) = verdict(&question, &answer, choices.form().definition) else { continue };
            cause.iter().for_each(|cause| check_claims(&question, cause));
            (wrong, explained) = (wrong + 1, explained + usize::from(cause.is_some()));
        }
    }
    assert!(wrong > 200 && explained * 100 >= wrong * 95, "{explained} of {wrong}");
}

#[test]
fn each_usual_mistake_is_named() {
    for (question, answer, expected) in [
        (
            "S -> BAA\nA -> a\nB -> b | ε",
            "S -> BX\nX -> AA\nA -> a\nB -> b",
            "B is nullable, so S → BAA also needs a copy without B.",
        ),
        ("S -> AA\nA -> B | a\nB -> b", "S -> AA\nA -> a", "A derives B using only unit rules, so A also needs"),
        ("S -> AB\nA -> a\nB -> b | ε", "S -> AB\nA -> a\nB -> b", "adds the unit rule S → A as a copy of S → AB"),
        ("S -> SS | a", "Z -> SS\nS -> SS | a", "Z needs every right-hand side of S"),
        ("S -> a | ε", "S -> a", "Your start variable S needs an ε-rule."),
        ("S -> a", "S -> a | ε", "S is not nullable"),
        (
            "S -> AA\nA -> a",
            "S -> AA\nA -> a | b",
            "In your answer A derives b, but in the original grammar A does not.",
        ),
        ("S -> ab", "S -> XY\nX -> a", "Y has no rules"),
        ("S -> ab | c", "S -> XY\nX -> a\nY -> b", "The original grammar has the rule S → c"),
        (
            "S -> abc",
            "S -> AX\nX -> CB\nA -> a\nB -> b\nC -> c",
            "your rule S → AX is S → acb. Compare that with S → abc",
        ),
        ("S -> ab", "S -> XX\nX -> a", "check the variables that replace its terminals"),
        ("S -> aab | bba", "S -> AX | BX\nX -> AB | BA\nA -> a\nB -> b", "Your new variable X has several rules."),
        (
            "S -> aBa\nB -> b",
            "S -> AX | AA\nX -> BA\nA -> a\nB -> b",
            "B is not nullable, so a copy of S → aBa must not",
        ),
        ("S -> B | aB\nB -> b", "S -> b | AB\nB -> b | AB\nA -> a", "B does not derive S using only unit rules"),
    ] {
        let cause = verdict(&grammar(question), &grammar(answer), Definition::Lenient).unwrap().unwrap_or_default();
        assert!(cause.to_string().contains(expected), "{answer}: {cause}");
    }
}

#[test]
fn an_answer_that_renames_the_variables_gets_no_guessed_cause() {
    let [question, answer] = ["S -> AB\nA -> a | c\nB -> b", "S -> PQ\nP -> a\nQ -> b"].map(grammar);
    assert_eq!(verdict(&question, &answer, Definition::Lenient), Some(None));
}

#[test]
fn a_right_rule_of_another_method_is_not_blamed() {
    for (question, answer, expected) in [
        // The student uses A for the terminal a.
        ("S -> aB | bB | AA\nA -> a\nB -> c", "S -> AB | AA\nA -> a\nB -> c", "has the rule S → bB"),
        // The long rule was split before the ε-rule was removed, so X rightly has two rules.
        ("S -> aBc | bB\nB -> b | ε", "S -> AX | b\nX -> BC | c\nA -> a\nB -> b\nC -> c", "has the rule S → bB"),
        ("S -> aBc | aBd\nB -> b", "S -> AX | CX\nX -> BC | BD\nA -> a\nB -> b\nC -> c\nD -> d", "your rule S → CX"),
    ] {
        let cause = verdict(&grammar(question), &grammar(answer), Definition::Lenient).unwrap().unwrap_or_default();
        assert!(!cause.to_string().contains("several rules"), "{answer}: {cause}");
        assert!(!cause.to_string().contains("S → AB") && !cause.to_string().contains("S → AX"), "{answer}: {cause}");
        assert!(cause.to_string().contains(expected), "{answer}: {cause}");
    }
}

#[test]
fn a_wrong_answer_keeps_the_start_that_it_shares_with_the_question() {
    let question = grammar("S -> ab\nB -> SS | a");
    let answer = read_answer("S -> XX\nB -> SS | a\nX -> a", &question).unwrap().0.grammar;
    assert_eq!(answer.name(answer.start()), "S");
}
