use std::collections::BTreeSet;

use cnf_core::Grammar;
use cnf_core::analysis::Finding;
use cnf_core::convert::{Choices, Method, Step, Working};
use cnf_core::explain::sets;
use cnf_core::grammar::SymKind;
use cnf_core::practice::{Mark, Task};
use proptest::prelude::*;

use crate::grammars::{grammar, seeded, small};
use crate::oracle::{reached, rounds, useful};

fn by_round(grammar: &Grammar, findings: &[Finding]) -> Vec<BTreeSet<String>> {
    let names = |round: &[Finding]| round.iter().map(|finding| grammar.name(finding.variable).into()).collect();
    findings.chunk_by(|a, b| a.round == b.round).map(names).collect()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_set_has_the_oracles_rounds(input in small()) {
        let (close, prune) = (Working::new(Step::Close, &input), Working::new(Step::Prune, &input));
        let nullable = rounds(&input, |symbol, known| symbol.kind == SymKind::Variable && known.contains(&symbol.name));
        prop_assert_eq!(by_round(&input, &close.nullable.unwrap()), nullable);
        prop_assert_eq!([prune.generating, prune.reachable].map(|set| by_round(&input, &set.unwrap())), useful(&input));
        let pairs = close.unit_pairs.unwrap();
        prop_assert!(pairs.iter().map(|reach| &reach.head).eq(input.heads()));
        for reach in pairs {
            let wanted = reached(&input, input.name(reach.head), |rule| rule.body.len() == 1);
            prop_assert_eq!(&by_round(&input, &reach.others), &wanted[1..]);
        }
    }

    #[test]
    fn the_rule_for_a_nullable_variable_uses_only_those_of_earlier_rounds(input in small()) {
        let found = Working::new(Step::Del, &input).nullable.unwrap();
        for finding in &found {
            let rule = input.rule(finding.rule.unwrap());
            let is_earlier = |symbol| found.iter().any(|other| other.round < finding.round && symbol == other.variable.into());
            prop_assert!(rule.head == finding.variable && rule.body.iter().copied().all(is_earlier));
        }
    }
}

fn told(text: &str, stage: usize) -> Vec<String> {
    let conversion = Choices::from(Method::Hopcroft).convert(&grammar(text)).unwrap();
    sets(&conversion, stage).iter().flat_map(|set| &set.lines).map(|line| line.sentence.to_string()).collect()
}

#[test]
fn each_round_is_a_sentence_with_its_rules() {
    let text = "S -> AB | C\nA -> B | a\nB -> b | ε\nC -> cC";
    assert_eq!(
        told(text, 1),
        [
            "Round 1 finds a nullable variable: B (because of B → ε).",
            "Round 2 finds a nullable variable: A (because of A → B).",
            "Round 3 finds a nullable variable: S (because of S → AB)."
        ]
    );
    assert_eq!(told(text, 2), ["S derives C, A and B by unit rules alone.", "A derives B by unit rules alone."]);
    assert_eq!(
        told("S -> aS", 3),
        [
            "No variable is generating, because no variable derives a string of terminals.",
            "Round 1 finds the start variable S, which is always reachable."
        ]
    );
    assert!(told(text, 0).is_empty() && told(text, 4).is_empty() && told(text, 9).is_empty());
}

#[test]
fn a_long_chain_is_cut_in_a_heading_and_its_pairs_have_a_limit() {
    let chain = |length: usize| (0..length).map(|i| format!("A{i} -> A{} | 'a'\n", i + 1)).collect::<String>();
    assert_eq!(told(&chain(30), 2)[10], "There are 19 more variables with unit rules, which are not shown.");
    assert_eq!(
        [600, 700].map(|length| Working::new(Step::Unit, &grammar(&chain(length))).unit_pairs.is_some()),
        [true, false]
    );
}

#[test]
fn a_students_sets_are_graded() {
    let graded = |step, written: &[&str]| -> Vec<String> {
        let before = grammar("S -> AB | C_1\nA -> B | a\nB -> b | ε\nC_1 -> cC_1\nD -> d");
        let written: Vec<String> = written.iter().map(|&text| text.into()).collect();
        let grades = Task::with_choices(&before, step, &Default::default()).unwrap().grade_sets(&written);
        assert!(grades.iter().all(|grade| grade.remark.is_some() == (grade.mark == Mark::Wrong)));
        grades.into_iter().map(|grade| grade.remark.map_or(grade.mark.name().into(), |said| said.to_string())).collect()
    };
    assert_eq!(graded(Step::Del, &["{B, A, S}"]), ["correct"]);
    assert_eq!(
        graded(Step::Del, &["B"]),
        ["A variable is missing from the set. Look at the rule A → B to find that variable."]
    );
    assert_eq!(graded(Step::Del, &["S A B D"]), ["D does not derive ε, so D is not nullable. Remove D from the set."]);
    assert_eq!(
        graded(Step::Del, &["Q"]),
        ["“Q” is not a variable of the grammar. Write only variables, with commas between them. \
          Write “-” if there are none."]
    );
    assert_eq!(graded(Step::Unit, &["S, C1"]), ["correct", "blank"]);
    assert_eq!(
        graded(Step::Prune, &["SABD", "A, B"]),
        ["correct", "The start variable is always reachable. Add S to the set."]
    );
    assert!(graded(Step::Bin, &["S"]).is_empty());
}
