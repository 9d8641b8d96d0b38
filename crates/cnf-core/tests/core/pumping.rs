use cnf_core::convert::Method;
use cnf_core::parse::{Pumping, Recognizer, Repeat, TreeOf};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{grammar, seeded, small};
use crate::membership::leaves;
use crate::oracle::language;

fn pumped(Pumping { u, v, x, y, z, .. }: &Pumping, times: usize) -> Vec<String> {
    [u.clone(), vec![v.clone(); times].concat(), x.clone(), vec![y.clone(); times].concat(), z.clone()].concat()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn each_cut_pumps_within_the_language_and_a_long_word_has_one(input in small(), method in select(Method::ALL)) {
        let (recognizer, words) = (Recognizer::with_choices(&input, &method.into()).unwrap(), language(&input, 7));
        let normal = recognizer.normal_form().unwrap();
        let length = 1_usize << normal.heads().len().min(30);
        for word in words.iter().filter(|word| word.len() <= 5) {
            let cuts = recognizer.pumpings(&recognizer.word(word).unwrap(), 0).unwrap();
            prop_assert!(word.len() < length || !cuts.is_empty());
            for (cut, tree) in cuts {
                prop_assert_eq!(&pumped(&cut, 1), word);
                prop_assert!(cut.v.len() + cut.y.len() > 0 && word.len() - cut.u.len() - cut.z.len() <= length);
                for times in 0..4 {
                    let (grown, word) = (Repeat::find(&tree).unwrap().pumped(times).unwrap(), pumped(&cut, times));
                    prop_assert!(word.len() > 7 || words.contains(&word));
                    prop_assert_eq!(leaves(&grown.tree, if cut.tree_of == TreeOf::Input { &input } else { normal }), word);
                    prop_assert!(grown.marked.iter().map(|&at| &grown.tree.0[at].symbol.text).eq(vec![&cut.variable; times + 1]));
                }
            }
        }
    }
}

fn cut(text: &str, word: &str) -> Option<(String, String, TreeOf)> {
    let recognizer = Recognizer::with_choices(&grammar(text), &Default::default()).unwrap();
    let Pumping { u, v, x, y, z, variable, tree_of, .. } =
        recognizer.pump(&recognizer.split(word).unwrap()).unwrap()?;
    Some(([u, v, x, y, z].map(|piece| piece.concat()).join("."), variable, tree_of))
}

#[test]
fn the_lowest_repeat_of_the_users_own_tree_is_taken() {
    assert_eq!(cut("S -> aSb | ε", "aaabbb"), Some(("aa.a..b.bb".into(), "S".into(), TreeOf::Input)));
    assert_eq!(cut("E -> E+T | T\nT -> (E) | a", "(a+a)"), Some(("(..a.+a.)".into(), "E".into(), TreeOf::Input)));
}

#[test]
fn the_normal_form_is_used_where_a_word_has_too_many_trees_of_its_own() {
    let recognizer = Recognizer::with_choices(&grammar("S -> SS | a"), &Default::default()).unwrap();
    let too_ambiguous = recognizer.split(&"a".repeat(400)).unwrap();
    assert_eq!(recognizer.pump(&too_ambiguous).unwrap().unwrap().tree_of, TreeOf::NormalForm);
}

#[test]
fn a_finite_language_a_short_word_or_a_rejected_one_has_nothing_to_pump() {
    assert_eq!(
        [cut("S -> AA | S\nA -> a", "aa"), cut("S -> aS | b", "b"), cut("S -> aS | b", "aaa")],
        [None, None, None]
    );
}
