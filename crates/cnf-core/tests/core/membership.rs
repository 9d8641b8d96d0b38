use std::collections::BTreeSet;

use cnf_core::Grammar;
use cnf_core::convert::{Choices, Method};
use cnf_core::explain::PartKind;
use cnf_core::grammar::{GrammarData, RuleData, Sym, SymKind};
use cnf_core::language::{Size, words};
use cnf_core::parse::{Recognizer, Tree};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{all_words, from_data, grammar, seeded, small, word};
use crate::oracle::{language, tree_count};

fn recognizer(text: &str) -> Recognizer {
    Recognizer::with_choices(&grammar(text), &Choices::default()).unwrap()
}

/// The terminals at the leaves, once every node is seen to be a rule of the grammar.
pub fn leaves(tree: &Tree, grammar: &Grammar) -> Vec<String> {
    let GrammarData { start, rules } = grammar.into();
    let is_terminal = |at: usize| tree.0[at].symbol.kind == PartKind::Terminal;
    let name = |at: usize| tree.0[at].symbol.text.clone();
    let sym = |at| Sym { kind: if is_terminal(at) { SymKind::Terminal } else { SymKind::Variable }, name: name(at) };
    assert_eq!(name(0), start);
    for at in (0..tree.0.len()).filter(|&at| !is_terminal(at)) {
        assert!(rules.contains(&RuleData { head: name(at), body: tree.children(at).map(sym).collect() }));
    }
    (0..tree.0.len()).filter(|&at| is_terminal(at)).map(name).collect()
}

/// CYK as a textbook prints it, over a normal form.
fn plain_cyk(normal: &Grammar, word: &[String]) -> bool {
    let n = word.len();
    let mut table = vec![vec![BTreeSet::new(); n + 1]; n];
    for (length, from) in (1..=n).flat_map(|length| (0..=n - length).map(move |from| (length, from))) {
        for rule in normal.rules() {
            let has = |symbol: usize, from: usize, length: usize| {
                table[from][length].contains(&rule.body[symbol].variable().unwrap().index())
            };
            let fits = match rule.body.len() {
                2 => (1..length).any(|left| has(0, from, left) && has(1, from + left, length - left)),
                size => size == 1 && length == 1 && normal.name(rule.body[0]) == word[from],
            };
            if fits {
                table[from][length].insert(rule.head.index());
            }
        }
    }
    table[0][n].contains(&normal.start().index())
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn verdicts_trees_and_derivations_agree_with_brute_force_for_every_method(input in small()) {
        let generated = language(&input, 4);
        for &method in Method::ALL {
            let recognizer = Recognizer::with_choices(&input, &method.into()).unwrap();
            for letters in all_words(4) {
                let (word, is_generated) = (recognizer.word(&letters).unwrap(), generated.contains(&letters));
                prop_assert_eq!(recognizer.accepts(&word).unwrap(), is_generated);
                let own = recognizer.own_trees(&word, 0).unwrap().map(|own| own.tree);
                let (_, normal) = recognizer.table_and_tree(&word, own.as_ref()).unwrap();
                prop_assert_eq!(own.map(|tree| leaves(&tree, &input)), is_generated.then(|| letters.clone()));
                prop_assert_eq!(normal.is_some(), is_generated && (method.keeps_empty() || !letters.is_empty()));
                if let Some(tree) = normal {
                    prop_assert_eq!(&leaves(&tree, recognizer.normal_form().unwrap()), &letters);
                    let forms = tree.derivation();
                    prop_assert_eq!(forms.len(), (2 * letters.len()).max(2) - 1);
                    prop_assert!(forms.last().unwrap().iter().map(|symbol| &symbol.name).eq(&letters));
                }
            }
        }
    }

    #[test]
    fn trees_are_counted_and_numbered_in_the_users_own_grammar(input in small()) {
        let recognizer = Recognizer::with_choices(&input, &Choices::default()).unwrap();
        for letters in language(&input, 3).into_iter().take(4) {
            let trees = |number| recognizer.own_trees(&recognizer.word(&letters).unwrap(), number).unwrap().unwrap();
            let first = trees(0);
            prop_assert_eq!(first.count, tree_count(&input, &letters).map(|count| count.to_string()));
            let some: Vec<Tree> = (0..first.numbered.min(8)).map(|number| trees(number).tree).collect();
            prop_assert!(
                some.iter().enumerate().all(|(at, tree)| leaves(tree, &input) == letters && !some[..at].contains(tree))
            );
        }
    }

    #[test]
    fn each_cell_has_the_variables_that_derive_its_piece(input in small(), letters in select(all_words(4))) {
        let recognizer = Recognizer::with_choices(&input, &Choices::default()).unwrap();
        let (word, normal) = (recognizer.word(&letters).unwrap(), recognizer.normal_form().unwrap());
        let (table, _) = recognizer.table_and_tree(&word, None).unwrap();
        for name in normal.heads().iter().map(|&head| normal.name(head)) {
            let derived = language(&from_data(name.into(), GrammarData::from(normal).rules), 4);
            for (length, start) in
                (1..=letters.len()).flat_map(|length| (0..=letters.len() - length).map(move |start| (length, start)))
            {
                let is_there = table.rows[length - 1][start].iter().any(|variable| variable.text == name);
                prop_assert_eq!(is_there, derived.contains(&letters[start..start + length]));
                prop_assert_eq!(
                    is_there,
                    recognizer
                        .supports(&word, start, length)
                        .unwrap()
                        .iter()
                        .any(|support| support.rule.0[0].text == name)
                );
            }
        }
    }

    #[test]
    fn long_words_agree_with_plain_cyk(
        input in small(),
        pattern in select(all_words(3)[1..].to_vec()),
        length in 60..140_usize,
        flip in 0..200_usize,
    ) {
        let mut letters: Vec<String> = pattern.iter().cycle().take(length).cloned().collect();
        letters.iter_mut().skip(flip).take(1).for_each(|letter| *letter = "a".into());
        let recognizer = Recognizer::with_choices(&input, &Method::Smallest.into()).unwrap();
        let (word, wanted) =
            (recognizer.word(&letters).unwrap(), plain_cyk(recognizer.normal_form().unwrap(), &letters));
        prop_assert_eq!(
            (recognizer.accepts(&word).unwrap(), recognizer.table_and_tree(&word, None).unwrap().1.is_some()),
            (wanted, wanted)
        );
    }

    #[test]
    fn words_are_listed_shortest_first(input in small()) {
        let mut wanted: Vec<_> = language(&input, 6).into_iter().collect();
        wanted.sort_by_key(Vec::len);
        prop_assert_eq!(&words(&input, 6, usize::MAX).unwrap().words, &wanted);
        prop_assert_eq!(&words(&input, 6, 3).unwrap().words, &wanted[..wanted.len().min(3)]);
    }
}

#[test]
fn a_language_is_empty_finite_or_infinite() {
    let size = |text: &str| words(&grammar(text), 0, 0).unwrap().size;
    assert_eq!(
        ["S -> aS", "S -> ε", "S -> AA | S\nA -> a | A\nB -> bB | b", "S -> aS | b"].map(size),
        [Size::Empty, Size::Finite, Size::Finite, Size::Infinite]
    );
}

#[test]
fn tree_counts_are_exact_however_large() {
    let recognizer = recognizer("S -> SS | a");
    let count = recognizer.own_trees(&recognizer.split(&"a".repeat(41)).unwrap(), 0).unwrap().unwrap().count;
    assert_eq!(count.unwrap(), "2622127042276492108820");
}

#[test]
fn strings_are_split_into_the_grammars_own_terminals() {
    let split = |text: &str, string: &str| {
        let recognizer = recognizer(text);
        let word = recognizer.split(string).unwrap();
        (recognizer.spell(&word).join("·"), word.unknown().map(String::from))
    };
    assert_eq!(split("E -> E + E | id", "id+ id"), ("id·+·id".into(), None));
    assert_eq!(split("S -> 'a' | 'ab' | 'bc'", "abc"), ("a·bc".into(), None));
    assert_eq!(split("S -> 'new york' 'a'", "new york a"), ("new york·a".into(), None));
    assert_eq!(split("S -> aSb | ε", " ε "), (String::new(), None));
    assert_eq!(split("S -> aSb | ε", "axb"), ("a·x·b".into(), Some("x".into())));
    assert_eq!(split("S -> 'the' 'c' 'a' 't'", "the cat"), ("the·cat".into(), Some("cat".into())));
}

#[test]
fn the_empty_word_is_answered_for_the_users_grammar_with_a_remark_if_the_method_drops_it() {
    let recognizer = Recognizer::with_choices(&grammar("S -> aS | ε"), &Method::Hopcroft.into()).unwrap();
    let empty = recognizer.word(&[]).unwrap();
    assert!(recognizer.accepts(&empty).unwrap() && recognizer.remark(&empty).unwrap().contains("allows no ε-rule"));
}

#[test]
fn a_rejected_word_shows_its_longest_recognised_pieces() {
    let recognizer = recognizer("S -> aSb | ab");
    assert_eq!(
        recognizer.table_and_tree(&recognizer.word(&word("abaabb")).unwrap(), None).unwrap().0.pieces,
        [(2, 4), (0, 2)]
    );
}

#[test]
fn the_tree_in_the_normal_form_groups_the_word_as_the_users_tree_does() {
    let recognizer = Recognizer::with_choices(&grammar("S -> SS | a"), &Method::Hopcroft.into()).unwrap();
    let word = recognizer.split("aaaa").unwrap();
    for own in (0..5).map(|number| recognizer.own_trees(&word, number).unwrap().unwrap().tree) {
        assert_eq!(recognizer.table_and_tree(&word, Some(&own)).unwrap().1, Some(own));
    }
}

#[test]
fn trees_and_tables_are_written_as_latex() {
    let recognizer = recognizer("S -> '[' S '&' | ε");
    let word = recognizer.split("[&").unwrap();
    let tree = recognizer.own_trees(&word, 0).unwrap().unwrap().tree;
    insta::assert_snapshot!(tree.latex() + &recognizer.table_and_tree(&word, None).unwrap().0.latex());
}

#[test]
fn a_word_is_offered_as_a_text_that_splits_back_into_it() {
    let recognizer = |text| Recognizer::with_choices(&grammar(text), &Default::default()).unwrap();
    let text_for = |text, terminals: &[&str]| {
        recognizer(text).text_for(&terminals.iter().map(|&name| name.into()).collect::<Vec<_>>())
    };
    assert_eq!(text_for("S -> aSb | ab", &["a", "b"]).unwrap(), "ab");
    assert_eq!(text_for("S -> '<' '=' | '<=' 'x'", &["<", "="]).unwrap(), "< =");
    assert_eq!(text_for("S -> '<' '=' | '<=' 'x'", &["<=", "x"]).unwrap(), "<= x");
    assert_eq!(text_for("S -> 'e' 'p' 's'", &["e", "p", "s"]).unwrap(), "e p s");
    assert_eq!(text_for("S -> 'ε' S | ε", &[]).unwrap(), "λ");
    assert_eq!(text_for("S -> 'a' ' '", &["a", " "]), None);

    let signs = recognizer("S -> '<' '=' | '<=' 'x'");
    let remark = |text| signs.remark_on_cut(&signs.split(text).unwrap());
    assert_eq!(
        remark("<=").unwrap(),
        "“<=” was read as one terminal. If you meant several terminals, put spaces between them."
    );
    assert_eq!(remark("< x"), None);
}
