use cnf_core::Grammar;
use cnf_core::language::{Ambiguity, ambiguity};
use proptest::prelude::*;

use crate::grammars::{from_data, grammar, named, seeded, small, word};
use crate::membership::leaves;
use crate::oracle::{language, tree_count};

/// How far the oracle looks. The search is stopped short of that, so a wrong proof would show.
const LENGTH: usize = 5;

fn check_is_honest(input: &Grammar, max_length: usize) {
    let mut words: Vec<Vec<String>> = language(input, LENGTH).into_iter().collect();
    words.sort_by_key(Vec::len);
    let shortest = words.into_iter().find(|word| tree_count(input, word) != Some(1));
    match ambiguity(input, Some(max_length)).unwrap() {
        Ambiguity::Unambiguous { reason, .. } => assert_eq!(shortest, None, "{reason}"),
        Ambiguity::Undecided { checked_up_to, .. } => {
            assert!(checked_up_to == max_length && shortest.is_none_or(|word| word.len() > max_length))
        }
        Ambiguity::Ambiguous { word, trees, .. } => {
            assert_ne!(trees[0], trees[1]);
            trees.iter().for_each(|tree| assert_eq!(leaves(tree, input), word));
            assert_eq!(Some(word), shortest);
        }
    }
}

/// With three terminals and few ε-rules, many are unambiguous, and many more are nearly so.
fn sparse() -> impl Strategy<Value = Grammar> {
    (named(word("SA"), word("abc"), 3), named(word("SA"), word("ab"), 2)).prop_map(|(first, second)| {
        let [first, second] = [first, second].map(|own| cnf_core::grammar::GrammarData::from(&own).rules);
        from_data("S".into(), first.into_iter().take(3).chain(second.into_iter().take(2)).collect())
    })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn no_verdict_is_wrong_and_the_word_is_the_first_of_the_shortest(input in small(), max_length in 0..=LENGTH) {
        check_is_honest(&input, max_length);
    }

    #[test]
    fn nor_is_one_on_sparse_grammars(input in sparse(), max_length in 0..=LENGTH) {
        check_is_honest(&input, max_length);
    }
}

proptest! {
    #![proptest_config(seeded(2000))]

    /// The recogniser is held to the oracle elsewhere, and is quick enough for longer words.
    #[test]
    fn no_word_of_a_grammar_that_is_proved_has_two_trees(input in sparse()) {
        if matches!(ambiguity(&input, Some(0)).unwrap(), Ambiguity::Unambiguous { .. }) {
            let recognizer = cnf_core::parse::Recognizer::with_choices(&input, &Default::default()).unwrap();
            for word in cnf_core::language::words(&input, 14, 150).unwrap().words {
                let trees = recognizer.own_trees(&recognizer.word(&word).unwrap(), 0).unwrap().unwrap();
                prop_assert_eq!(trees.count.as_deref(), Some("1"), "{:?}", word);
            }
        }
    }
}

fn said(text: &str) -> String {
    match ambiguity(&grammar(text), None).unwrap() {
        Ambiguity::Ambiguous { word, .. } => word.concat(),
        Ambiguity::Unambiguous { reason, .. } => reason,
        Ambiguity::Undecided { checked_up_to, .. } => checked_up_to.to_string(),
    }
}

#[test]
fn each_proof_has_a_grammar_that_needs_it() {
    for (text, proof) in [
        ("S -> aS", "The language is empty"),
        ("S -> (S)S | ε | D\nD -> DD", "In a leftmost derivation of a string"),
        ("E -> E+T | T\nT -> (E) | a", "Read a string from left to right"),
        ("S -> aAc | aBd | bAd | bBc\nA -> x\nB -> x", "Read a string from left to right"),
        ("S -> Ac | Bd\nA -> aAb | x\nB -> aBbb | x", "Read a string from right to left"),
        ("P -> aPa | bPb | a | b | ε", "Suppose that a variable in a parse tree"),
        ("S -> AxaxA | BxbxB\nA -> c\nB -> c", "The language is finite"),
    ] {
        assert!(said(text).starts_with(proof), "{text}: {}", said(text));
    }
}

#[test]
fn the_classics_get_their_shortest_words() {
    assert_eq!(said("E -> E+E | E*E | a"), "a*a*a");
    assert_eq!(said("S -> iS | iSeS | x"), "iixex");
    assert_eq!(said("S -> S | a"), "a");
    assert_eq!(said("S -> AA\nA -> B | ε\nB -> ε"), "");
    assert_eq!(said(&format!("S -> aSb | bSa | c | {0} | T\nT -> {0}", "ab".repeat(15))), "ab".repeat(15));
}

#[test]
fn a_grammar_with_no_proof_and_no_word_says_how_far_it_was_checked() {
    assert!(said("S -> PcP\nP -> aPa | bPb | ε").parse::<usize>().unwrap() >= 12);
}

#[test]
fn a_long_chain_or_body_needs_no_deep_recursion() {
    let chain: String = (0..20_000).map(|at| format!("A{at} -> A{}\n", at + 1)).collect();
    assert_eq!(said(&format!("{chain}A20000 -> 'a' | B\nB -> 'a'")), "a");
    assert!(said(&format!("S -> {} | SS", "a".repeat(20_000))).parse::<usize>().is_ok());
}
