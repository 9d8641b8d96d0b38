use cnf_core::analysis::Target;
use cnf_core::convert::{Action, Choices, Method, Step};
use cnf_core::grammar::{GrammarData, RuleData, SymKind};
use cnf_core::practice::{Advice, Difficulty, Hint, Task, exercise_for, read_answer};
use cnf_core::{Grammar, write};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{choosing, courses, damaged, declared, from_data, grammar, seeded, small};

/// The step half done: each of its changes is made or not by one bit, and the new variables have the student's names.
fn half_done(before: &Grammar, after: &Grammar, bits: u64) -> Grammar {
    let [old, new] = [before, after].map(|grammar| GrammarData::from(grammar).rules);
    let is_made = |at: usize| bits >> (at % 64) & 1 == 1;
    let kept = old.iter().enumerate().filter(|&(at, rule)| new.contains(rule) || !is_made(at));
    let added = new.iter().enumerate().filter(|&(at, rule)| !old.contains(rule) && is_made(at + 32));
    let mut rules: Vec<RuleData> = kept.chain(added).map(|(_, rule)| rule.clone()).collect();
    let rename = |name: &mut String| {
        if before.variables().iter().all(|&variable| before.name(variable) != name) {
            name.insert(0, 'Q');
        }
    };
    for rule in &mut rules {
        rename(&mut rule.head);
        rule.body
            .iter_mut()
            .filter(|symbol| symbol.kind == SymKind::Variable)
            .for_each(|symbol| rename(&mut symbol.name));
    }
    from_data(before.name(before.start()).into(), rules)
}

/// Does what the first hint says until the step is right, and checks every hint on the way.
fn follow(task: &Task, mut answer: Grammar, is_exact: bool) {
    let first = write::text(&answer);
    for _ in 0..3 * (answer.rule_count() + task.solution().rule_count()) + 3 {
        let Advice { right, hints, .. } = task.advise(&mut declared(&answer), is_exact).unwrap();
        let is_correct = task.mark(&mut declared(&answer), is_exact).unwrap().grade.correct;
        assert_eq!((right.is_some(), hints.is_empty()), (is_correct, is_correct));
        let Some(hint) = hints.first() else { return };
        let GrammarData { start, mut rules } = (&answer).into();
        for edit in hints.iter().flat_map(|hint| &hint.edits) {
            assert_eq!(rules.contains(&edit.rule), edit.action == Action::Remove);
        }
        assert!(
            !hint.edits.is_empty() || hint.start.is_some(),
            "no way from\n{first}to\n{}",
            write::text(task.solution())
        );
        for edit in &hint.edits {
            rules.retain(|rule| *rule != edit.rule);
            rules.extend((edit.action == Action::Add).then(|| edit.rule.clone()));
        }
        answer = from_data(hint.start.clone().unwrap_or(start), rules);
    }
    panic!("the hints lead from\n{first}to\n{}and not to\n{}", write::text(&answer), write::text(task.solution()));
}

/// `other` is the course whose outcomes the student is on the way to.
fn follow_each_step(
    input: &Grammar,
    choices: &Choices,
    other: &Choices,
    bits: u64,
    slip: Option<usize>,
    is_exact: bool,
) {
    let mut before = input.clone();
    for (number, step) in choices.order().unwrap().into_iter().enumerate() {
        let task = Task::numbered(&before, number, choices).unwrap();
        if task.solution().rule_count() > 40 {
            return;
        }
        let answer = half_done(&before, Task::with_choices(&before, step, other).unwrap().solution(), bits);
        follow(&task, slip.map_or(answer.clone(), |slip| damaged(&answer, slip)), is_exact);
        before = declared(task.solution()).grammar;
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn hints_name_only_what_remains_and_lead_to_an_accepted_step(
        input in small(),
        choices in courses(Method::ALL),
        other in courses(Method::ALL),
        (bits, slip, is_exact) in (any::<u64>(), prop::option::of(0..999_usize), any::<bool>()),
    ) {
        follow_each_step(&input, &choices, &other, bits, slip, is_exact);
    }

}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn hints_lead_through_the_exercises_of_every_form(
        seed: u32,
        target in select(Target::ALL),
        (bits, slip) in (any::<u64>(), prop::option::of(0..999_usize)),
    ) {
        let choices = choosing(Method::Sipser, |choices| choices.target = target);
        follow_each_step(&exercise_for(seed, Difficulty::Easy, &choices).unwrap(), &choices, &choices, bits, slip, false);
    }
}

fn advice(before: &str, step: Step, answer: &str) -> Advice {
    let task = Task::with_choices(&grammar(before), step, &Choices::default()).unwrap();
    task.advise(&mut read_answer(answer, &grammar(before)).unwrap().0, false).unwrap()
}

fn first(before: &str, step: Step, answer: &str) -> Hint {
    advice(before, step, answer).hints.remove(0)
}

#[test]
fn a_hint_skips_the_rules_that_are_written_and_keeps_its_topic() {
    let before = "S -> aB | Bc\nB -> b | ε";
    let hints = advice(before, Step::Del, before).hints;
    let hint = first(before, Step::Del, "S -> aB | a | Bc\nB -> b | ε");
    assert_eq!(hint.topic, hints[1].topic);
    assert_eq!(hint.clue.to_string(), "A rule for S is missing. B is nullable, so S → Bc also needs a copy without B.");
    assert_eq!(hint.change.to_string(), "Add the rule S → c.");
    let hint = first(before, Step::Del, "S -> aB | a | Bc | c\nB -> b | ε");
    assert!(hint.question.to_string().starts_with("Which rules must this step remove?"));
    assert_eq!(hint.change.to_string(), "Remove the rule B → ε.");
    assert!(advice(before, Step::Del, "S -> aB | a | Bc | c\nB -> b").right.is_some());
}

#[test]
fn hints_go_on_with_the_students_own_variables_and_way_to_split() {
    let change = |answer: &str| {
        let rest = "\nA -> a\nB -> b";
        first(&format!("S -> ABA | BBA{rest}"), Step::Bin, &format!("{answer}{rest}")).change.to_string()
    };
    assert_eq!(change("S -> ABA | BBA\nX -> BA"), "Add the rule S → AX. Remove the rule S → ABA.");
    assert_eq!(change("S -> XA | BY\nY -> BA"), "Add the rule X → AB.");
    assert_eq!(change("S -> XA | BBA\nX -> AB\nY -> BB"), "Add the rule S → YA. Remove the rule S → BBA.");
    assert_eq!(change("S -> XA | ABA | BY\nX -> AB\nY -> BA"), "Remove the rule S → ABA.");
    let before = "S -> aSb | ab\nA -> a";
    let hint = first(before, Step::Term, "S -> ASY | AY\nA -> a");
    assert_eq!(hint.change.to_string(), "Add the rule Y → b.");
    assert!(hint.clue.to_string().starts_with("Look at your new variable Y."));
}

#[test]
fn a_harmless_rule_of_the_students_own_is_not_called_a_mistake() {
    let hints = advice("S -> aS | B\nB -> b", Step::Unit, "S -> aS | ab | ba | b\nB -> b").hints;
    assert_eq!(hints.iter().map(|hint| hint.change.to_string()).collect::<Vec<_>>(), ["Remove the rule S → ba."]);
}

#[test]
fn a_rule_of_the_students_own_is_rewritten_by_one_hint() {
    let hint = first("S -> SS | a", Step::Term, "S -> SS | a | Sa");
    assert!(hint.change.to_string().contains("Remove the rule S → Sa."));
}

#[test]
fn a_grammar_of_thousands_of_rules_gets_hints() {
    let before: String = (0..2000).map(|at| format!("A_{at} -> 'a' A_{} 'b' | 'c'\n", (at + 1) % 2000)).collect();
    for step in [Step::Term, Step::Bin] {
        assert!(!first(&before, step, &before).edits.is_empty());
    }
}

#[test]
fn a_hint_says_how_to_type_a_terminal_that_is_also_notation() {
    let before = "S -> 'a' '#' | 'b'";
    let change = first(before, Step::Term, before).change.to_string();
    assert!(change.ends_with("Type the terminal # with quotation marks, like this: '#'"), "{change}");
}

#[test]
fn a_terminal_alone_after_the_arrow_is_not_read_as_an_empty_rule() {
    for sign in ["#", "%", ";", ",", "."] {
        let question = grammar(&format!("S -> 'a' '{sign}' S | 'b' '{sign}'"));
        for rest in [format!("S -> 'a' X S | 'b' '{sign}'"), "S -> a X S | b X".into()] {
            let answer = read_answer(&format!("{rest}\nX -> {sign}"), &question).unwrap().0.grammar;
            assert!(answer.rules().all(|rule| !rule.body.is_empty()), "{rest}\n{}", write::text(&answer));
            assert_eq!(answer.rule_count(), 3);
        }
    }
}
