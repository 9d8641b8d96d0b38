//! What the page asks of a sheet: strips, excerpts, chains, and the fate of a variable.

use std::collections::BTreeSet;

use cnf_core::Grammar;
use cnf_core::convert::{Action, Choices, Conversion, Method};
use cnf_core::explain::{Listed, Phrase, Sheet, chain, fate, variables_like};
use cnf_core::write;
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{grammar, seeded, small};

const SIPSER: &str = "S -> ASA | aB\nA -> B | S\nB -> b | ε";

fn converted(text: &str, method: Method) -> Conversion {
    Choices::from(method).convert(&grammar(text)).unwrap()
}

fn number_of(conversion: &Conversion, text: &str) -> u32 {
    conversion.rules().position(|rule| Phrase::rule(conversion.names(), rule).to_string() == text).unwrap() as u32
}

fn rules_of(grammar: &Grammar) -> BTreeSet<String> {
    grammar.rules().map(|rule| Phrase::rule(grammar.names(), rule).to_string()).collect()
}

fn links(conversion: &Conversion, stage: usize, rule: &str) -> Vec<String> {
    let found = chain(conversion, stage, number_of(conversion, rule));
    found.iter().map(|link| format!("{} {}", link.stage, link.text)).collect()
}

#[test]
fn a_chain_follows_the_body_from_the_input() {
    let conversion = converted(SIPSER, Method::Sipser);
    assert_eq!(links(&conversion, 6, "S_0 → V_a B"), ["0 S → aB", "3 S_0 → a B", "5 S_0 → V_a B"]);
    assert_eq!(links(&conversion, 6, "A → a"), ["0 S → aB", "2 S → a", "3 A → a"]);
    assert_eq!(links(&conversion, 2, "B → ε"), ["0 B → ε", "2 B → ε"]);
    assert_eq!(links(&conversion, 2, "S_0 → S"), ["1 S_0 → S"]);
    assert!(chain(&conversion, 7, 0).is_empty() && chain(&conversion, 0, 999).is_empty());
}

#[test]
fn a_long_chain_keeps_its_ends() {
    let conversion = converted(
        "S -> aABCDEFGHIJ\nA -> ε\nB -> ε\nC -> ε\nD -> ε\nE -> ε\nF -> ε\nG -> ε\nH -> ε\nI -> ε\nJ -> ε",
        Method::Sipser,
    );
    let found = chain(&conversion, 2, number_of(&conversion, "S → a"));
    assert_eq!(found.iter().map(|link| link.skipped).collect::<Vec<_>>(), [0, 0, 0, 0, 3, 0, 0, 0]);
    assert_eq!([found[0].text.to_string(), found[7].text.to_string()], ["S → aABCDEFGHIJ", "S → a"]);
}

#[test]
fn an_excerpt_has_no_rule_that_is_struck_out_or_still_to_come() {
    let sheet = Sheet::new(converted(SIPSER, Method::Sipser));
    let text = |first, last, position| {
        let [first, last] = [first, last].map(|rule| Some(number_of(sheet.conversion(), rule)));
        sheet.excerpt(2, first, last, position).map(|grammar| write::text(&grammar))
    };
    assert_eq!(text("B → b", "B → ε", u32::MAX).unwrap(), "B -> b\n");
    assert_eq!(text("B → b", "B → ε", 1).unwrap(), "B -> b | ε\n");
    assert_eq!(text("S → aB", "S → a", 1).unwrap(), "Variables: B\nS -> aB\n");
    assert_eq!(text("B → ε", "B → ε", u32::MAX), None);
}

#[test]
fn a_large_sheet_folds_a_variable_and_lists_the_rule_that_is_asked_for() {
    let bodies: Vec<String> = (0..400).map(|index| format!("'t{index}'")).collect();
    let sheet = Sheet::new(converted(&format!("S -> T T\nT -> {}", bodies.join(" | ")), Method::Hopcroft));
    assert!(sheet.is_large());
    let late = number_of(sheet.conversion(), "T → t300");
    assert_eq!((sheet.folded_rows(), sheet.top_of(late), sheet.top_of(u32::MAX)), (9, Some(2), None));
    let [strip] = &sheet.strips(3, 1, Listed { kept: Some(late), clean: None })[..] else {
        panic!("one variable has that row")
    };
    let listed: Vec<String> = strip.cells[0].rules.iter().map(|rule| rule.body.to_string()).collect();
    assert_eq!((listed.join(" "), strip.cells[0].more), ("t0 t1 t2 t3 t300".into(), 395));
    assert_eq!(
        sheet.excerpt(0, Some(strip.cells[0].rules[0].rule), Some(strip.cells[0].last), 0).unwrap().rule_count(),
        400
    );
    assert_eq!(sheet.excerpt(0, None, None, 0).unwrap().rule_count(), 401);
    assert!(sheet.strips(9, 5, Listed::default()).is_empty());
}

#[test]
fn the_result_of_a_large_sheet_has_its_old_rules_until_the_replay_removes_them() {
    let bodies: Vec<String> = (0..150).map(|index| format!("'t{index}' S S")).collect();
    let sheet = Sheet::new(converted(&format!("S -> 's' | {}", bodies.join(" | ")), Method::Hopcroft));
    let (stages, last) = (sheet.conversion().stages(), sheet.columns().len() - 1);
    assert!(sheet.is_large());
    let before = sheet.excerpt(last, None, None, sheet.columns()[last].changes_before as u32).unwrap();
    assert_eq!(rules_of(&before), rules_of(&stages[last - 1].grammar));
    let more = |clean| sheet.strips(0, 1, Listed { kept: None, clean })[0].cells[last].more;
    assert_eq!([more(None), more(Some(last))], [296, 146]);
}

#[test]
fn a_variable_is_found_however_its_name_is_spelled() {
    let conversion =
        converted("list -> item_list ',' item | List\nitem_list -> item\nitem -> 'x'\nList -> 'y'", Method::Hopcroft);
    let found = |text| variables_like(&conversion, text).iter().map(|&v| conversion.names().of(v)).collect::<Vec<_>>();
    assert_eq!(found("List"), ["List", "list", "item_list"]);
    assert_eq!(found(" <item-list> "), ["item_list"]);
    assert_eq!(found("a₁"), ["A_1"]);
    assert!(found("_").is_empty() && found("nothing").is_empty());
}

#[test]
fn the_fate_of_a_variable_is_told() {
    let conversion = converted("S -> aSb | T | U\nT -> t", Method::Hopcroft);
    let told = |name| {
        let phrases = fate(&conversion, conversion.names().find_variable(name).unwrap());
        phrases.iter().map(Phrase::to_string).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(
        told("T"),
        "T has 1 rule in the input grammar. T loses its last rule in the step “Remove useless variables”: Remove T → t, because the remaining rules do not lead from the start variable to T. T does not appear in the result."
    );
    assert_eq!(told("U"), "U has no rules in the input grammar. U does not appear in the result.");
    assert!(told("S").contains("“Remove unit rules” adds 1 rule for S and removes 2."));
    assert!(told("V_a").starts_with("V_a gets its first rule in the step “Replace terminals”: Add V_a → a"));
    assert!(told("V_a").ends_with("V_a has 1 rule in the result."));
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn a_whole_column_is_its_stage_and_every_rule_has_a_chain(input in small(), method in select(Method::ALL)) {
        let sheet = Sheet::new(Choices::from(method).convert(&input).unwrap());
        let (conversion, strips) = (sheet.conversion(), sheet.strips(0, usize::MAX, Listed::default()));
        for (index, stage) in conversion.stages().iter().enumerate() {
            let cells: Vec<_> = strips.iter().map(|strip| &strip.cells[index]).filter(|cell| !cell.rules.is_empty()).collect();
            let (Some(first), Some(last)) = (cells.first(), cells.last()) else { continue };
            let excerpt = sheet.excerpt(index, Some(first.rules[0].rule), Some(last.last), u32::MAX);
            prop_assert_eq!(excerpt.as_ref().map(rules_of).unwrap_or_default(), rules_of(&stage.grammar));
            prop_assert!(excerpt.is_none_or(|excerpt| excerpt.start() == stage.grammar.start()));
            for rule in cells.iter().flat_map(|cell| &cell.rules) {
                let links = chain(conversion, index, rule.rule);
                prop_assert_eq!(links.last().unwrap().rule, rule.rule);
                prop_assert!(links.is_sorted_by_key(|link| link.stage));
                // Only a new start comes from no rule.
                let origin = &conversion.stages()[links[0].stage];
                let is_origin = |id: &cnf_core::convert::RuleId| id.index() == links[0].rule as usize;
                let is_new_start = origin.changes.iter().any(|change| {
                    is_origin(&change.rule) && change.reason.action() == Action::Add && change.from.is_empty()
                });
                prop_assert!(is_new_start || (links[0].stage == 0 && origin.rules.iter().any(is_origin)));
            }
        }
    }
}
