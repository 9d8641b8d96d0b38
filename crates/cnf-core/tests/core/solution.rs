use cnf_core::convert::{Choices, Method};
use cnf_core::explain::{Block, Detail, ModelAnswer, Part, Phrase, SolutionFormat, lines};
use cnf_core::{ErrorKind, Result};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{choosing, courses, from_lines, grammar, seeded, small};

fn answer(text: &str, choices: &Choices, detail: Detail) -> Result<ModelAnswer> {
    ModelAnswer::new(&choices.convert(&grammar(text))?, detail)
}

fn grammars(answer: &ModelAnswer) -> Vec<&Vec<(Part, Vec<Phrase>)>> {
    answer
        .blocks
        .iter()
        .filter_map(|block| if let Block::Grammar { lines } = block { Some(lines) } else { None })
        .collect()
}

#[test]
fn a_model_answer_has_the_method_the_sets_the_changes_by_variable_and_the_result() {
    let answer = answer("S -> AbS | B | C\nA -> a | B\nB -> A | ε\nC -> cC", &Choices::default(), Detail::Brief);
    insta::assert_snapshot!(answer.unwrap().write(SolutionFormat::Markdown));
}

#[test]
fn conventions_are_named_and_a_collapse_is_told_by_variable() {
    let choices = choosing(Method::Hopcroft, |choices| (choices.collapse, choices.reduced) = (Some(true), Some(true)));
    let text = answer("S -> A | aA\nA -> S | b", &choices, Detail::Brief).unwrap().write(SolutionFormat::Markdown);
    for said in [
        "The steps below differ from the usual steps",
        "must also have no useless variable.",
        "- Right-hand sides of `S`: Remove `A`. Replace `a A` by `a S`. Add `b`, copied from the rules of `A`.",
        "- Right-hand sides of `A`: Remove all of them, because their left-hand side is merged into `S`.",
    ] {
        assert!(text.contains(said), "{said} is not in {text}");
    }
}

#[test]
fn the_whole_grammar_can_follow_each_removed_rule() {
    let choices = choosing(Method::Sipser, |choices| choices.steps = Some(vec![cnf_core::convert::Step::Del]));
    let answer = answer("S -> aA\nA -> B | a\nB -> b | ε", &choices, Detail::Grammars).unwrap();
    let wanted =
        ["S -> aA\nA -> B | a\nB -> b | ε", "S -> aA\nA -> B | a | ε\nB -> b", "S -> aA | a\nA -> B | a\nB -> b"];
    assert_eq!(grammars(&answer), wanted.map(|text| lines(&grammar(text))).each_ref());
}

#[test]
fn too_many_repeated_grammars_are_refused() {
    let text: String = (0..500).map(|i| format!("A{i} -> 'a' A{} | 'b'\n", (i + 1) % 500)).collect();
    let refusal = |detail| answer(&text, &Choices::default(), detail).err().map(|error| error.kind);
    assert_eq!([Detail::Log, Detail::Grammars].map(refusal), [None, Some(ErrorKind::Limit)]);
}

#[test]
fn a_bar_stays_inside_its_cell() {
    let conversion = Choices::from(Method::Hopcroft).convert(&from_lines(&["a|b -> 'x' |".into()])).unwrap();
    let answer = ModelAnswer::new(&conversion, Detail::Brief).unwrap();
    assert!(answer.write(SolutionFormat::Markdown).contains("| 1 | `<a\\|b>` (`<a\\|b> → ε`) |"));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn each_stage_that_changes_is_shown_and_its_changes_are_told(input in small(), choices in courses(Method::ALL), detail in select(Detail::ALL)) {
        let conversion = choices.convert(&input).unwrap();
        let answer = ModelAnswer::new(&conversion, detail).unwrap();
        let shown = grammars(&answer);
        prop_assert!(conversion.stages().iter().all(|stage| shown.contains(&&lines(&stage.grammar))));
        prop_assert_eq!(shown[shown.len() - 1], &lines(conversion.result()));
        let lists = answer.blocks.iter().filter(|block| matches!(block, Block::List { items, .. } if !items.is_empty())).count();
        let busy = conversion.stages().iter().filter(|stage| !stage.changes.is_empty()).count();
        prop_assert!(lists == busy || (detail == Detail::Grammars && lists > busy));
    }
}
