use cnf_core::grammar::GrammarData;
use cnf_core::practice::{read_answer_to, without_rule};
use cnf_core::{read, write};
use proptest::prelude::*;

use crate::grammars::{seeded, small};

fn removed(text: &str, position: usize) -> Option<String> {
    without_rule(text, &read::read(text, &Default::default()).unwrap(), position)
}

#[test]
fn only_the_rule_and_its_bar_are_cut_out() {
    let cases = [
        ("S ->  aS|b   | ε  # mine", 0, "S ->  b   | ε  # mine"),
        ("S ->  aS|b   | ε  # mine", 1, "S ->  aS   | ε  # mine"),
        ("S ->  aS|b   | ε  # mine", 2, "S ->  aS|b  # mine"),
        ("S → AB\nA → a\nB → b", 1, "S → AB\nB → b"),
        ("S → AB\r\nA → a\r\nB → b", 2, "S → AB\r\nA → a"),
        ("S -> aA\nA -> b\nS -> b", 1, "S -> aA\nA -> b"),
        ("S -> a\n  | b\n  | c", 1, "S -> a\n  | c"),
        ("S -> a\n  | b\n  | c", 0, "S -> b\n  | c"),
        ("S -> a | b | a", 0, "S -> b"),
        ("S -> aS |", 1, "S -> aS"),
        ("S -> aA; A -> b; A -> c", 1, "S -> aA; A -> c"),
        ("S₀ → 𝑎S₀ | '|' | λ", 1, "S₀ → 𝑎S₀ | λ"),
        ("<list> ::= <an item> <list> | \"x\"\n<an item> ::= \"y\"", 0, "<list> ::= \"x\"\n<an item> ::= \"y\""),
        ("S -> a", 0, ""),
    ];
    let results: Vec<_> = cases.iter().map(|&(text, position, _)| removed(text, position)).collect();
    assert_eq!(results, cases.map(|(.., expected)| Some(expected.to_string())));
}

#[test]
fn a_rule_with_no_place_of_its_own_stays() {
    assert_eq!(removed("S -> a | b", 2), None);
    assert_eq!(removed("digit ::= [0-9]", 3), None);
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_rule_of_a_step_can_be_removed_and_the_others_stay(input in small(), choice in 0..99_usize) {
        let text = write::text(&input);
        let question = read::read(&text, &Default::default()).unwrap();
        let rules = |text: &str| GrammarData::from(&read_answer_to(text, &question).unwrap().0.grammar).rules;
        prop_assume!(input.rule_count() > 1);
        let (mut expected, position) = (rules(&text), choice % input.rule_count());
        expected.remove(position);
        let shorter = without_rule(&text, &question, position);
        prop_assert!(shorter.is_some(), "{position} of\n{text}");
        prop_assert_eq!(rules(&shorter.unwrap()), expected);
    }
}
