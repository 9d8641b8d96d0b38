//! CYK on a grammar as it is given, and a table as a document.

use cnf_core::Grammar;
use cnf_core::analysis::Target;
use cnf_core::convert::{Choices, Method};
use cnf_core::explain::SolutionFormat;
use cnf_core::grammar::{GrammarData, RuleData, Sym, SymKind};
use cnf_core::parse::{Recognizer, TableLayout, TableSource, TreeOf};
use cnf_core::practice::{Mark, fits_better, grade_table, own_table};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{all_words, choosing, from_data, grammar, seeded, small};
use crate::membership::leaves;
use crate::oracle::language;

const TEXTBOOK: &str = "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a";
const TEXTBOOK_TABLE: [&str; 5] = ["B|A,C|A,C|B|A,C", "S,A|B|S,C|S,A", "-|B|B", "-|S,A,C", "S,A,C"];

fn converting(input: &Grammar) -> Recognizer {
    Recognizer::with_choices(input, &Choices::default()).unwrap()
}

fn given(text: &str) -> Recognizer {
    converting(&grammar(text)).preferring_input()
}

fn cells(rows: &[&str]) -> Vec<Vec<String>> {
    rows.iter().map(|row| row.split('|').map(String::from).collect()).collect()
}

/// Grammars of rules `A → BC` and `A → a`, often with useless variables, and half of them with `S → ε`.
fn binary() -> impl Strategy<Value = Grammar> {
    let name = || select(vec!["S", "S", "A", "B"]).prop_map(String::from);
    let variable = name().prop_map(|name| Sym { kind: SymKind::Variable, name });
    let terminal = select(vec!["a", "b"]).prop_map(|name| vec![Sym { kind: SymKind::Terminal, name: name.into() }]);
    let body = prop_oneof![terminal, prop::collection::vec(variable, 2)];
    let rule = (name(), body).prop_map(|(head, body)| RuleData { head, body });
    (prop::collection::vec(rule, 0..9), any::<bool>()).prop_map(|(mut rules, has_empty)| {
        rules.extend(has_empty.then(|| RuleData { head: "S".into(), body: Vec::new() }));
        from_data("S".into(), rules)
    })
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn each_cell_has_the_variables_that_derive_its_substring(input in prop_oneof![4 => binary(), 1 => small()]) {
        let recognizer = converting(&input).preferring_input();
        let used = recognizer.normal_form().unwrap();
        prop_assert!(recognizer.table_source() != TableSource::Input || *used == input);
        let derived = |name: &str| language(&from_data(name.into(), GrammarData::from(used).rules), 4);
        let languages: Vec<_> = used.heads().iter().map(|&head| (used.name(head), derived(used.name(head)))).collect();
        let generated = language(&input, 4);
        for letters in all_words(4) {
            let word = recognizer.word(&letters).unwrap();
            let own = recognizer.own_trees(&word, 1).unwrap().map(|own| own.tree);
            let (table, tree) = recognizer.table_and_tree(&word, own.as_ref()).unwrap();
            prop_assert_eq!(tree.is_some(), generated.contains(&letters));
            if let Some(tree) = tree {
                prop_assert_eq!(&leaves(&tree, used), &letters);
                prop_assert_eq!(tree.derivation().len(), (2 * letters.len()).max(2) - 1);
            }
            let mut written = Vec::new();
            for (row, found) in table.rows.iter().enumerate() {
                let mut texts = Vec::new();
                for (start, cell) in found.iter().enumerate() {
                    let deriving = languages.iter().filter(|(_, words)| words.contains(&letters[start..=start + row]));
                    let wanted: Vec<&str> = deriving.map(|(name, _)| *name).collect();
                    prop_assert_eq!(&cell.iter().map(|part| &*part.text).collect::<Vec<_>>(), &wanted);
                    texts.push(format!("{{{}}}", wanted.join(", ")));
                }
                written.push(texts);
            }
            let grades = grade_table(&recognizer, &word, &written).unwrap();
            prop_assert!(grades.iter().flatten().all(|grade| grade.mark == Mark::Correct));
        }
    }

    #[test]
    fn a_grammar_with_no_empty_rule_on_a_right_side_is_used_as_given(input in binary()) {
        let has_empty = input.rules().any(|rule| rule.body.is_empty());
        let is_on_right = input.rules().any(|rule| rule.body.contains(&input.start().into()));
        let source = converting(&input).preferring_input().table_source();
        prop_assert!(source == TableSource::Input || (has_empty && is_on_right && source == TableSource::NullableStart));
    }
}

#[test]
fn the_textbooks_table_is_correct_under_every_method_and_form() {
    for (&method, &target) in Method::ALL.iter().flat_map(|method| Target::ALL.iter().map(move |form| (method, form))) {
        let choices = choosing(method, |choices| choices.target = target);
        let recognizer = Recognizer::with_choices(&grammar(TEXTBOOK), &choices).unwrap().preferring_input();
        let grades = grade_table(&recognizer, &recognizer.split("baaba").unwrap(), &cells(&TEXTBOOK_TABLE)).unwrap();
        assert_eq!(grades.iter().flatten().filter(|grade| grade.mark == Mark::Correct).count(), 15);
    }
}

#[test]
fn a_nullable_start_on_a_right_side_is_converted_only_if_cyk_would_miss_something() {
    let sources = ["S -> SS | a | ε", "S -> AS | a | ε\nA -> a", "S -> AS | ε\nA -> a", "S -> aS | ε"]
        .map(|text| given(text).table_source());
    assert_eq!(sources, [TableSource::Input, TableSource::Input, TableSource::NullableStart, TableSource::Converted]);
}

#[test]
fn a_given_grammar_has_one_tree_and_one_cut() {
    let recognizer = given(TEXTBOOK);
    let word = recognizer.split("baaba").unwrap();
    for number in 0..2 {
        let own = recognizer.own_trees(&word, number).unwrap().unwrap().tree;
        assert_eq!(recognizer.table_and_tree(&word, Some(&own)).unwrap().1, Some(own));
        let cuts = recognizer.pumpings(&word, number).unwrap();
        assert_eq!(cuts.iter().map(|(cut, _)| (cut.tree_of, cut.exponent)).collect::<Vec<_>>(), [(TreeOf::Input, 4)]);
    }
}

#[test]
fn stored_cells_are_matched_to_the_grammar_that_they_were_written_for() {
    let text = "S -> AB\nA -> a\nB -> b\nU -> a";
    let pruned = Recognizer::with_choices(&grammar(text), &Method::Hopcroft.into()).unwrap();
    let (renamed, given) = (converting(&grammar(TEXTBOOK)), [given(text), given(TEXTBOOK)]);
    let fits = |converted: &Recognizer, given: &Recognizer, rows: &[&str]| {
        fits_better(converted, given, &given.split("ab").unwrap(), &cells(rows))
    };
    assert!(fits(&pruned, &given[0], &["A|B", "S"]));
    assert!(!fits(&pruned, &given[0], &["A,U|B", "S"]));
    assert!(fits(&renamed, &given[1], &["A,C|B", "S0,C"]));
    assert!(fits(&renamed, &given[1], &["A,C|B", "S0"]));
    assert!(!fits(&renamed, &given[1], &["A,C|B", "S,C"]));
    assert!(!fits(&renamed, &given[1], &["A,C|B", ""]));
}

#[test]
fn a_students_table_is_handed_in_as_written() {
    let recognizer = given(TEXTBOOK);
    let (word, cells) = (recognizer.split("baa").unwrap(), cells(&["B|C, A|what? 100%", "-|"]));
    let handout = |layout| own_table(&recognizer, &word, &cells, layout).unwrap();
    let texts = TableLayout::ALL.iter().map(|&layout| {
        let handout = handout(layout);
        [handout.text().unwrap(), handout.document().write(SolutionFormat::Markdown), handout.grid().latex()].join("\n")
    });
    insta::assert_snapshot!(texts.collect::<Vec<_>>().join("\n"));
    assert_eq!(grammar(&handout(TableLayout::Matrix).text().unwrap()), grammar(TEXTBOOK));
}

#[test]
fn a_filled_table_ends_with_its_verdict() {
    let recognizer = given(TEXTBOOK);
    let text = |string| recognizer.handout(&recognizer.split(string).unwrap(), TableLayout::Matrix).unwrap().text();
    assert!(text("baaba").unwrap().ends_with("the string is accepted.\n"));
    assert!(text("aa").unwrap().ends_with("the string is rejected.\n"));
}
