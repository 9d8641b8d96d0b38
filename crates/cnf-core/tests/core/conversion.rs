use std::collections::HashSet;

use cnf_core::analysis::{Definition, Flaw, check_form};
use cnf_core::convert::{Action, Choices, Conversion, Method, Naming, Reason, SplitHow, StartWhen, Step};
use cnf_core::{Grammar, Setting, write};
use proptest::prelude::*;
use proptest::sample::select;
use serde::Deserialize;

use crate::grammars::{choosing, from_lines, grammar, seeded, small};
use crate::oracle::{is_normal, language, same_up_to_names, without_empty};

/// Each stage keeps the language and reads back, and its changes lead to it from the stage before.
pub fn check_stages(conversion: &Conversion, choices: &Choices) {
    let words = language(conversion.input(), 5);
    for pair in conversion.stages().windows(2) {
        let (before, after) = (&pair[0], &pair[1]);
        let own = language(&after.grammar, 5);
        assert!(
            own == words || (choices.form().definition == Definition::Strict && own == without_empty(words.clone())),
            "{} changed the language",
            after.name()
        );
        assert_eq!(grammar(&write::text(&after.grammar)), *after.grammar);
        assert!(after.grammar.rules().eq(after.rules.iter().map(|&id| conversion.rule(id))));

        let mut rules: HashSet<_> = before.rules.iter().copied().collect();
        let mut known = rules.clone();
        for change in &after.changes {
            let is_add = change.reason.action() == Action::Add;
            assert!(
                if is_add {
                    rules.insert(change.rule) && known.insert(change.rule)
                } else {
                    rules.remove(&change.rule)
                },
                "{change:?}"
            );
            assert!(
                change.from.iter().all(|source| known.contains(source)),
                "{change:?} cites a rule that does not exist yet"
            );
            assert!(!change.from.is_empty() || change.reason == Reason::NewStart);
        }
        assert_eq!(
            (rules.len(), &rules),
            (after.rules.len(), &after.rules.iter().copied().collect()),
            "replaying {}",
            after.name()
        );
    }
    assert_eq!(&choices.to_cnf(conversion.input()).unwrap(), conversion.result());
}

fn check_method(input: &Grammar, options: &Choices) {
    let conversion = options.convert(input).unwrap();
    check_stages(&conversion, options);
    assert_eq!(&options.to_cnf(input).unwrap(), conversion.result());
    assert!(is_normal(conversion.result(), options.method.definition()));
}

fn overrides() -> impl Strategy<Value = Choices> {
    use prop::option::of;
    (
        select(Method::ALL),
        of(select(&[StartWhen::Always, StartWhen::IfNeeded][..])),
        of(any::<bool>()),
        of(select(&[SplitHow::Left, SplitHow::Right][..])),
        select(Naming::ALL),
    )
        .prop_map(|(method, new_start, prune, split, names)| {
            choosing(method, |choices| {
                choices.new_start = new_start;
                choices.prune = prune;
                choices.split = split;
                choices.names = Some(names);
            })
        })
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_stage_of_every_method_keeps_the_language_and_replays(input in small()) {
        Method::ALL.iter().for_each(|&method| check_method(&input, &method.into()));
    }

    #[test]
    fn so_it_does_under_any_options(input in small(), options in overrides()) {
        check_method(&input, &options);
    }

    #[test]
    fn any_order_keeps_the_language_and_says_if_it_misses_the_form(
        input in small(), method in select(Method::ALL), steps in prop::collection::vec(select(Step::ALL), 0..8),
    ) {
        let options = choosing(method, |choices| choices.steps = Some(steps));
        let conversion = options.convert(&input).unwrap();
        check_stages(&conversion, &options);
        let complains = conversion.notes().iter().any(|note| note.kind == "not-normal");
        prop_assert_eq!(complains, !is_normal(conversion.result(), method.definition()));
    }

    #[test]
    fn every_method_meets_the_definition_aimed_at_and_smallest_is_never_larger(
        input in small(), definition in select(Definition::ALL),
    ) {
        let size = |method: Method| {
            let choices = choosing(method, |choices| choices.definition = Some(definition));
            let conversion = choices.convert(&input).unwrap();
            check_stages(&conversion, &choices);
            assert!(is_normal(conversion.result(), definition), "{method:?}");
            assert!(definition == Definition::Strict || language(conversion.result(), 0) == language(&input, 0));
            conversion.result().rule_count()
        };
        let least = size(Method::Smallest);
        for &other in Method::ALL {
            prop_assert!(least <= size(other), "{:?}", other);
        }
    }

    #[test]
    fn the_form_check_agrees_with_the_oracle(
        input in small(),
        definition in select(Definition::ALL),
        method in select(Method::ALL),
    ) {
        for grammar in [Choices::from(method).to_cnf(&input).unwrap(), input] {
            prop_assert_eq!(check_form(&grammar, definition).ok, is_normal(&grammar, definition));
        }
    }
}

#[test]
fn the_traps_convert_under_every_method() {
    for text in serde_json::from_str::<Vec<String>>(include_str!("../../../../tests/cases/traps.json")).unwrap() {
        Method::ALL.iter().for_each(|&method| check_method(&grammar(&text), &method.into()));
    }
}

#[test]
fn results_match_those_printed_in_course_notes() {
    #[derive(Deserialize)]
    struct Case {
        id: String,
        text: String,
        options: serde_json::Value,
        result: Vec<String>,
    }
    for Case { id, text, options, result } in
        serde_json::from_str::<Vec<_>>(include_str!("../../../../tests/cases/textbook.json")).unwrap()
    {
        let method: Method = options["method"].as_str().unwrap().parse().unwrap();
        let new_start = options["newStart"].as_str().map(|name| name.parse().unwrap());
        let options = choosing(method, |choices| {
            choices.new_start = new_start;
            choices.prune = options["prune"].as_bool();
        });
        assert!(same_up_to_names(&options.to_cnf(&grammar(&text)).unwrap(), &from_lines(&result)), "{id}");
    }
}

#[test]
fn fresh_names_avoid_those_that_look_the_same_in_print() {
    let result = Choices::default().to_cnf(&grammar("S -> S0 a A1\nS0 -> Va\nA1 -> b\nVa -> c")).unwrap();
    assert_eq!(write::text(&result), "S_1 -> S0 A_2\nS0 -> c\nA1 -> b\nU_a -> a\nA_2 -> U_a A1\n");
}

#[test]
fn free_capitals_can_name_the_new_variables() {
    let options = choosing(Method::Hopcroft, |choices| choices.names = Some(Naming::Letters));
    assert_eq!(
        write::text(&options.to_cnf(&grammar("X -> aXb | c")).unwrap()),
        "X -> YU | c\nY -> a\nZ -> b\nU -> XZ\n"
    );
}

#[test]
fn smallest_shares_beginnings_and_reuses_variables() {
    let input = grammar("S -> abcd | abdc | abcc | abdd | B\nB -> b");
    let size = |method: Method| Choices::from(method).to_cnf(&input).unwrap().rule_count();
    assert_eq!((size(Method::Sipser), size(Method::Smallest)), (17, 10));
}

#[test]
fn smallest_adds_no_start_that_its_definition_can_do_without() {
    let size = |text: &str, definition| {
        let choices = choosing(Method::Smallest, |choices| choices.definition = Some(definition));
        choices.to_cnf(&grammar(text)).unwrap().rule_count()
    };
    assert_eq!(Definition::ALL.iter().map(|&each| size("S -> SS | a | ε", each)).collect::<Vec<_>>(), [2, 5, 3]);
}

#[test]
fn smallest_has_fewer_rules_for_sipsers_example_than_any_method_under_any_definition() {
    let size = |method: &Method| {
        Choices::from(*method).to_cnf(&grammar("S -> ASA | aB\nA -> B | S\nB -> b | ε")).unwrap().rule_count()
    };
    assert_eq!(Method::ALL.iter().map(size).collect::<Vec<_>>(), [19, 14, 19, 14, 19, 12]);
}

#[test]
fn a_chosen_definition_that_drops_the_empty_word_offers_another_definition() {
    let choices = choosing(Method::Sipser, |choices| choices.definition = Some(Definition::Strict));
    let conversion = choices.convert(&grammar("S -> aS | ε")).unwrap();
    assert_eq!(conversion.notes()[0].fix.as_ref().unwrap().options, Setting::Definition("sipser"));
}

#[test]
fn twins_are_merged_below_long_bodies_over_a_long_chain() {
    let chain = |name: &str| -> String {
        (0..3000)
            .map(|i| format!("{name}{i} -> 'a' {name}{}\n", i + 1))
            .chain([format!("{name}3000 -> 'b'\n")])
            .collect()
    };
    let body = |name: &str| (0..3000).map(|i| format!("{name}{i} ")).collect::<String>();
    let text = format!("S -> P Q\nP -> {}\nQ -> {}\n{}{}", body("A"), body("B"), chain("A"), chain("B"));
    let merging = choosing(Method::Sipser, |choices| choices.steps = Some(vec![Step::Merge]));
    assert_eq!(merging.to_cnf(&grammar(&text)).unwrap().rule_count(), 3003);
}

#[test]
fn each_violation_names_its_rule_and_flaws() {
    let check = check_form(&grammar("S -> aSB | B | BB\nB -> b | ε"), Definition::Sipser);
    let found: Vec<_> = check.violations.iter().map(|violation| (violation.index, &violation.flaws[..])).collect();
    assert_eq!(
        found,
        [(0, &[Flaw::Mixed, Flaw::Long, Flaw::StartOnRight][..]), (1, &[Flaw::Unit]), (4, &[Flaw::Empty])]
    );
}

#[test]
fn surprising_results_are_explained() {
    let notes = |text: &str, options: Choices| options.convert(&grammar(text)).unwrap().notes().to_vec();
    let said = |text: &str, options: Choices| {
        notes(text, options).into_iter().map(|note| note.message).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(said("S -> aSb | ab", Choices::default()), "");
    assert_eq!(
        said("S -> aS | AB\nA -> a\nB -> bB", Choices::default()),
        "The language is empty, because S and B derive no strings of terminals. Check whether a rule is missing."
    );
    assert_eq!(said("S -> AA\nA -> a", Choices::default()), "Your grammar is already in Chomsky normal form.");
    assert_eq!(
        said("S -> aa | Z", Choices::default()),
        "Z has no rules, so a derivation that uses Z never ends in a string of terminals. \
         Add a rule for Z, or check its spelling."
    );
    let dropped = &notes("S -> aS | ε", Method::Closure.into())[0];
    assert_eq!((dropped.kind, &dropped.fix.as_ref().unwrap().options), ("empty-dropped", &Setting::Method("sipser")));
    let wrong_order =
        choosing(Method::Hopcroft, |choices| choices.steps = Some(vec![Step::Unit, Step::Del, Step::Term]));
    assert_eq!(
        said("S -> AB\nA -> a | ε\nB -> b", wrong_order),
        "The result is not in Chomsky normal form, because it has unit rules. \
         The step “del” undid the work of the step “unit”. Put “unit” after “del”."
    );
}
