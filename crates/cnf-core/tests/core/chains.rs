//! Long chains of variables. Their work is counted against a budget, so a chain that converts shows that it is not quadratic.

use cnf_core::analysis::Target;
use cnf_core::convert::{Choices, Method, Step};
use cnf_core::grammar::{Symbol, Variable};
use cnf_core::{ErrorKind, Grammar, write};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{choosing, grammar, seeded};

/// A walk from each of this many variables would take more operations than a conversion is allowed.
const LONG: usize = 40_000;

fn chain(length: usize, body: impl Fn(usize) -> String, last: &str) -> Grammar {
    let rules: String = (0..length).map(|at| format!("A{at} -> {}\n", body(at + 1))).collect();
    grammar(&format!("{rules}A{length} -> {last}\n"))
}

fn only_unit(method: Method) -> Choices {
    choosing(method, |choices| choices.steps = Some(vec![Step::Unit]))
}

/// The bodies that a plain breadth-first search finds from `head`.
fn searched(input: &Grammar, head: Variable) -> Vec<Vec<Symbol>> {
    let (mut variables, mut bodies) = (vec![head], Vec::new());
    let mut done = 0;
    while let Some(&variable) = variables.get(done) {
        done += 1;
        for rule in input.rules_of(variable) {
            match rule.unit() {
                Some(next) if !variables.contains(&next) => variables.push(next),
                None if !bodies.contains(&rule.body.to_vec()) => bodies.push(rule.body.to_vec()),
                _ => {}
            }
        }
    }
    bodies
}

/// Grammars of twelve variables, in which most rules are unit rules.
fn tangles() -> impl Strategy<Value = Grammar> {
    let body = prop_oneof![3 => (0..12).prop_map(|at| format!("A{at}")), 2 => (0..9).prop_map(|at| format!("'t{at}'"))];
    let rules = prop::collection::vec((0..12, body), 1..40);
    rules
        .prop_map(|rules| grammar(&rules.iter().map(|(head, body)| format!("A{head} -> {body}\n")).collect::<String>()))
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn copied_rules_stand_in_the_order_of_a_breadth_first_search(input in tangles()) {
        let result = only_unit(Method::Hopcroft).to_cnf(&input).unwrap();
        for &head in input.heads() {
            let bodies: Vec<_> = result.rules_of(head).map(|rule| rule.body.to_vec()).collect();
            prop_assert_eq!(bodies, searched(&input, head));
        }
    }

    #[test]
    fn the_result_is_the_same_with_the_trace_and_without(input in tangles(), method in select(Method::ALL)) {
        let choices = only_unit(method);
        prop_assert_eq!(choices.convert(&input).unwrap().result().clone(), choices.to_cnf(&input).unwrap());
    }
}

#[test]
fn a_long_chain_of_unit_rules_is_followed_once() {
    let ladder = |next: usize| format!("A{next} | A{} | 'b'", (next + 1).min(LONG));
    for (input, rules) in
        [(chain(LONG, |next| format!("A{next}"), "'a'"), LONG + 1), (chain(LONG, ladder, "'a'"), 2 * LONG + 1)]
    {
        for method in [Method::Sipser, Method::Hopcroft] {
            assert_eq!(only_unit(method).to_cnf(&input).unwrap().rule_count(), rules);
        }
    }
}

#[test]
fn left_recursion_through_a_long_cycle_is_removed_without_copying_each_body() {
    let choices = choosing(Method::Sipser, |choices| choices.target = Target::NoLeftRecursion);
    let cycle = |length| chain(length, |next| format!("A{next} 'a'"), "'c' | A0 'b'");
    assert_eq!(
        write::text(&choices.to_cnf(&cycle(2)).unwrap()),
        "A0 -> A1 a\nA1 -> A2 a\nA2 -> c Z_2\nZ_2 -> a a b Z_2 | ε\n"
    );
    let result = choices.to_cnf(&cycle(LONG)).unwrap();
    assert_eq!(result.rules().map(|rule| rule.body.len()).max(), Some(LONG + 2));
    // The trace has every one of those bodies.
    assert_eq!(choices.convert(&cycle(LONG)).unwrap_err().kind, ErrorKind::Limit);
}
