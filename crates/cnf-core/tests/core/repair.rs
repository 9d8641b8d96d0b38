use cnf_core::Grammar;
use cnf_core::analysis::{Definition, Form};
use cnf_core::convert::{Action, Method};
use cnf_core::grammar::{GrammarData, RuleData};
use cnf_core::practice::{Difficulty, Edit, exercise, repair};
use proptest::prelude::*;

use crate::grammars::{courses, damaged, disguised, from_data, grammar, seeded, small};
use crate::oracle::{Words, is_normal, is_reduced, language, without_empty};

fn words(grammar: &Grammar, form: Form) -> Words {
    let words = language(grammar, 6);
    if form.definition == Definition::Strict { without_empty(words) } else { words }
}

fn check_mends(question: &Grammar, answer: &Grammar, form: Form, edits: &[Edit]) {
    let GrammarData { start, mut rules } = answer.into();
    for edit in edits {
        assert_eq!(rules.contains(&edit.rule), edit.action == Action::Remove);
        rules.retain(|rule| *rule != edit.rule);
        rules.extend((edit.action == Action::Add).then(|| edit.rule.clone()));
    }
    let mended = from_data(start, rules);
    assert!(edits.len() <= 2 && is_normal(&mended, form.definition) && (!form.reduced || is_reduced(&mended)));
    assert_eq!(words(&mended, form), words(question, form));
}

fn changed(grammar: &Grammar, change: impl FnOnce(&mut Vec<RuleData>)) -> Grammar {
    let GrammarData { start, mut rules } = grammar.into();
    change(&mut rules);
    from_data(start, rules)
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_repair_always_mends(input in small(), choices in courses(Method::ALL), slips in prop::collection::vec(0..999_usize, 1..=3)) {
        let result = disguised(&choices.to_cnf(&input).unwrap());
        let answer = slips.iter().fold(result, |answer, &slip| damaged(&answer, slip));
        let edits = repair(&input, &answer, choices.form());
        if !edits.is_empty() {
            check_mends(&input, &answer, choices.form(), &edits);
        }
    }

    #[test]
    fn one_lost_or_misspelt_rule_of_an_exercise_is_found(seed: u32, choices in courses(&[Method::Sipser, Method::Hopcroft]), at in 0..99_usize, is_lost: bool) {
        let (question, form) = (exercise(seed, Difficulty::Easy, choices.method).unwrap(), choices.form());
        let answer = changed(&choices.to_cnf(&question).unwrap(), |rules| {
            let at = at % rules.len();
            if is_lost { drop(rules.remove(at)) } else { rules[at].body.reverse() }
        });
        if words(&answer, form) != words(&question, form) {
            let edits = repair(&question, &answer, form);
            // Where useless rules are forbidden, a repair may also remove one that the lost rule used.
let most = if is_lost && !form.reduced { 1 } else { 2 };
prop_assert!((1..=most).contains(&edits.len()), "{}{edits:?}", cnf_core::write::text(&answer));
            check_mends(&question, &answer, form, &edits);
        }
    }
}

fn said(question: &str, answer: &str, form: Form) -> Vec<String> {
    repair(&grammar(question), &grammar(answer), form).iter().map(|edit| edit.phrase().to_string()).collect()
}

#[test]
fn the_mistake_is_named_in_the_students_variables() {
    let said = |answer: &str| said("S -> aSb | ε", answer, Form::new(Definition::Sipser, false));
    let with = |first: &str| format!("{first}\nT -> PQ | PX\nX -> TQ\nP -> a\nQ -> b");
    assert!(said(&with("Z -> PQ | PX | ε")).is_empty());
    assert_eq!(said(&with("Z -> PQ | ε")), ["The rule Z → PX is missing."]);
    assert_eq!(said(&with("Z -> PQ")), ["The rule Z → ε is missing.", "The rule Z → PX is missing."]);
    assert_eq!(said(&with("Z -> PQ | PX | QQ | ε")), ["Remove the rule Z → QQ."]);
    assert_eq!(said(&with("Z -> PQ | XP | ε")), ["Remove the rule Z → XP.", "The rule Z → PX is missing."]);
    assert_eq!(said(&with("Z -> aQ | PX | ε")), ["Remove the rule Z → aQ.", "The rule Z → PQ is missing."]);
    assert_eq!(
        said("Z -> PQ | PX | ε\nT -> PQ | PX\nX -> TQ"),
        ["The rule P → a is missing.", "The rule Q → b is missing."]
    );
    assert!(said("Z -> a").is_empty());
}

#[test]
fn a_repair_follows_the_definition() {
    let (question, answer) = ("S -> aS | ε", "S -> AS\nA -> a");
    assert_eq!(said(question, answer, Form::new(Definition::Lenient, false)), ["The rule S → ε is missing."]);
    assert_eq!(said(question, answer, Form::new(Definition::Strict, false)), ["The rule S → a is missing."]);
    assert_eq!(said("S -> a", "S -> a\nB -> a", Form::new(Definition::Strict, true)), ["Remove the rule B → a."]);
}

#[test]
fn of_several_repairs_the_one_that_keeps_each_variable_what_it_was_is_named() {
    let form = Form::new(Definition::Sipser, false);
    let helpers = "X -> SB\nA -> a\nB -> b";
    assert_eq!(
        said("S -> aSb | ε", &format!("Z -> AX | ε\nS -> AX | AB\n{helpers}"), form),
        ["The rule Z → AB is missing."]
    );
    assert_eq!(
        said("S -> aSb | ε", &format!("Z -> AX | AB | ε\nS -> AX\n{helpers}"), form),
        ["The rule S → AB is missing."]
    );
    assert_eq!(
        said("S -> Ac | d\nA -> S | b", "Z -> AC | d\nS -> AC | d\nA -> AC | d\nC -> c", form),
        ["The rule A → b is missing."]
    );
}
