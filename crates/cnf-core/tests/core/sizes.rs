//! Results that are no larger than they need be: a grammar that is already in the form, and the offer of a smaller result.

use cnf_core::Grammar;
use cnf_core::analysis::{Definition, Target};
use cnf_core::convert::{Choices, Construction, Method, Smaller, Step};
use cnf_core::explain::{Detail, ModelAnswer, SolutionFormat};
use cnf_core::grammar::RuleData;
use cnf_core::parse::Recognizer;
use cnf_core::practice::{Outcome, Task};
use proptest::prelude::*;
use proptest::sample::select;

use crate::conversion::check_stages;
use crate::forms::{EXPRESSIONS, to};
use crate::grammars::{courses, declared, grammar, seeded, small};
use crate::oracle::{is_greibach, is_normal, is_reduced, language, left_recursive, without_empty};

const SIPSER: &str = "S -> ASA | aB\nA -> B | S\nB -> b | ε";

/// Grammars in Greibach form under the lenient definition. Some have useless variables, and some have `S → ε`.
fn greibach_shaped() -> impl Strategy<Value = Grammar> {
    let rule = ("[SAB]", "[ab][SABC]{0,3}").prop_map(|(head, body)| format!("{head} -> {body}\n"));
    ("[ab][SAB]{0,2}( \\| ε)?", prop::collection::vec(rule, 0..6))
        .prop_map(|(first, rules)| grammar(&format!("S -> {first}\nC -> cC\n{}", rules.concat())))
}

fn offer(input: &Grammar, choices: &Choices) -> Option<Smaller> {
    choices.far_smaller(&choices.convert(input).unwrap())
}

fn rules_of(grammar: &Grammar) -> Vec<RuleData> {
    grammar.rules().map(|rule| grammar.names().rule_data(rule)).collect()
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_grammar_of_greibach_shape_is_changed_only_where_the_definition_asks(
        input in greibach_shaped(),
        mut choices in courses(Method::ALL),
        definition in prop::option::of(select(Definition::ALL)),
        construction in prop::option::of(select(Construction::ALL)),
        reduced in any::<bool>(),
    ) {
        (choices.target, choices.definition, choices.construction) = (Target::Greibach, definition, construction);
        (choices.reduced, choices.prune) = (Some(reduced), choices.prune.filter(|&prune| !prune && !reduced));
        let definition = choices.form().definition;
        let conversion = choices.convert(&input).unwrap();
        let result = conversion.result();
        check_stages(&conversion, &choices);
        prop_assert!(is_greibach(result, definition) && conversion.is_normal());
        prop_assert!(definition == Definition::Strict || language(result, 0) == language(&input, 0));
        if is_greibach(&input, definition) {
            prop_assert!(reduced || *result == input);
            prop_assert!(rules_of(result).iter().all(|rule| rules_of(&input).contains(rule)));
        }
        prop_assert!(result.variables().len() <= input.variables().len() + 1);

        let practised = choices.for_grammar(&input);
        prop_assert_eq!(practised.order().unwrap().len() + 1, conversion.stages().len());
        for (number, pair) in conversion.stages().windows(2).enumerate() {
            let task = Task::numbered(&pair[0].grammar, number, &practised).unwrap();
            prop_assert_eq!(task.mark(&mut declared(&pair[1].grammar), true).unwrap().outcome, Outcome::Exact);
        }
        let recognizer = Recognizer::with_choices(&input, &choices).unwrap();
        prop_assert!(is_normal(recognizer.normal_form().unwrap(), Definition::Lenient));
    }

    #[test]
    fn an_offer_keeps_its_promise(
        input in small(), mut choices in courses(Method::ALL), target in select(Target::ALL),
    ) {
        (choices.target, choices.max_rules) = (target, Some(3000));
        let Ok(conversion) = choices.convert(&input) else { return Ok(()) };
        let Some(Smaller { options, rules, .. }) = choices.far_smaller(&conversion) else { return Ok(()) };
        let result = options.to_cnf(&input).unwrap();
        prop_assert!(result.rule_count() == rules && rules * 3 <= conversion.result().rule_count());
        prop_assert_eq!(options.form(), choices.form());
        let definition = choices.form().definition;
        let is_in_form = match target {
            Target::Chomsky => is_normal(&result, definition),
            Target::Greibach => is_greibach(&result, definition),
            _ => left_recursive(&result).is_empty(),
        };
        prop_assert!(is_in_form);
        prop_assert_eq!(without_empty(language(&result, 4)), without_empty(language(&input, 4)));
        prop_assert_eq!(language(&result, 0), language(conversion.result(), 0));
    }
}

#[test]
fn converting_to_greibach_form_twice_changes_nothing_more() {
    let once = to(Target::Greibach, |_| {}).to_cnf(&grammar(SIPSER)).unwrap();
    assert_eq!(once.rule_count(), 703);
    let book = Some(vec![Step::Del, Step::Term, Step::Unit, Step::Bin]);
    for (&method, steps) in Method::ALL.iter().flat_map(|method| [(method, None), (method, book.clone())]) {
        let twice = to(Target::Greibach, |choices| (choices.method, choices.steps) = (method, steps));
        let conversion = twice.convert(&once).unwrap();
        assert_eq!(*conversion.result(), once);
        assert_eq!(
            conversion.notes()[0].message,
            "Your grammar is already in Greibach normal form, so it is left as it is."
        );
    }
}

#[test]
fn the_solution_says_that_chomsky_form_is_skipped() {
    let conversion = to(Target::Greibach, |_| {}).convert(&grammar("S -> aSB | a\nB -> b")).unwrap();
    let solution = ModelAnswer::new(&conversion, Detail::Brief).unwrap().write(SolutionFormat::Markdown);
    assert!(solution.contains("does not go through Chomsky normal form") && !solution.contains("Sipser’s method"));
}

#[test]
fn only_the_detail_that_breaks_the_definition_is_changed() {
    let result = |text, change: fn(&mut Choices)| to(Target::Greibach, change).to_cnf(&grammar(text)).unwrap();
    let text = "S -> aSB | ε\nB -> b";
    assert_eq!(result(text, |choices| choices.method = Method::Hopcroft), grammar("S -> aSB | aB\nB -> b"));
    assert_eq!(result(text, |_| {}).rule_count(), 6);
    let pruned = result("S -> aS | a\nB -> b", |choices| choices.reduced = Some(true));
    assert!(is_reduced(&pruned) && pruned.rule_count() == 2);
}

#[test]
fn an_order_that_is_more_than_a_way_to_chomsky_form_is_followed() {
    let input = grammar("S -> aBC\nB -> b\nC -> b");
    let names = |steps: &[Step]| -> Vec<&str> {
        let conversion = to(Target::Greibach, |choices| choices.steps = Some(steps.to_vec())).convert(&input).unwrap();
        conversion.stages()[1..].iter().map(|stage| stage.name()).collect()
    };
    assert_eq!(names(&[Step::Merge]), ["merge", "recurse", "lead", "prune"]);
    assert_eq!(names(&[Step::Term, Step::Bin, Step::Lead]), ["term", "bin", "lead"]);
}

#[test]
fn a_long_rule_that_removing_the_empty_rule_would_multiply_takes_the_usual_way() {
    let input = grammar(&format!("S -> a{} | ε\nB -> b", "SB".repeat(30)));
    let conversion = to(Target::Greibach, |choices| choices.method = Method::Compact).convert(&input).unwrap();
    assert!(conversion.is_normal() && conversion.stages().iter().any(|stage| stage.step == Some(Step::Bin)));
}

#[test]
fn a_far_smaller_result_is_offered_for_each_form() {
    let greibach = offer(&grammar(SIPSER), &to(Target::Greibach, |_| {})).unwrap();
    assert_eq!((greibach.options.method, greibach.rules), (Method::Smallest, 18));

    let optional: String = "ABCDEFGH".chars().map(|name| format!("{name} -> {} | ε\n", name.to_lowercase())).collect();
    let chomsky = offer(&grammar(&format!("S -> ABCDEFGH\n{optional}")), &Method::Hopcroft.into()).unwrap();
    assert_eq!(chomsky.options.definition, Some(Definition::Strict));

    let line = |at: usize| format!("A{at} -> A{next} 'x' | A{next} 'y' | 'z'\n", next = (at + 1) % 10);
    let doubling = grammar(&(0..10).map(line).collect::<String>());
    let corners = offer(&doubling, &to(Target::NoLeftRecursion, |_| {})).unwrap();
    assert_eq!(corners.options.construction, Some(Construction::LeftCorner));
}

#[test]
fn ordinary_homework_gets_no_offer() {
    for &method in Method::ALL {
        assert!(offer(&grammar(SIPSER), &method.into()).is_none());
        for &target in Target::ALL {
            assert!(offer(&grammar(EXPRESSIONS), &to(target, |choices| choices.method = method)).is_none());
        }
    }
}
