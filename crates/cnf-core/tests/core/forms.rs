//! Greibach form, and grammars with no left recursion.

use cnf_core::analysis::{Definition, Form, Target};
use cnf_core::convert::{Choices, Construction, Conversion, Method, Step};
use cnf_core::explain::{Detail, ModelAnswer, SolutionFormat, sentence, sets};
use cnf_core::parse::Recognizer;
use cnf_core::{ErrorKind, Grammar, Setting, write};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};

use crate::conversion::check_stages;
use crate::explain::{check_pieces, check_sheet};
use crate::grammars::{choosing, courses, grammar, named, seeded, small, word};
use crate::oracle::{is_greibach, language, left_recursive};

pub const EXPRESSIONS: &str = "E -> E+T | T\nT -> T*F | F\nF -> (E) | a";
const MUTUAL: &str = "A -> BC\nB -> CA | b\nC -> AB | a";

pub fn to(target: Target, change: impl FnOnce(&mut Choices)) -> Choices {
    choosing(Method::Sipser, |choices| {
        choices.target = target;
        change(choices);
    })
}

fn result(text: &str, choices: &Choices) -> String {
    write::text(&choices.to_cnf(&grammar(text)).unwrap())
}

fn orders() -> impl Strategy<Value = Option<Vec<String>>> {
    prop::option::of(subsequence(word("SABCX"), 0..=5).prop_shuffle())
}

/// Grammars with three variables and one terminal, so that most bodies begin with a variable.
fn recursive() -> impl Strategy<Value = Grammar> {
    prop_oneof![small(), named(word("SAB"), word("a"), 3)]
}

/// The oracle is slow on a stage of thousands of rules, so those are refused.
fn checked(input: &Grammar, mut choices: Choices) -> Option<Conversion> {
    choices.max_rules = Some(500);
    let conversion = choices.convert(input).inspect_err(|error| assert_eq!(error.kind, ErrorKind::Limit)).ok()?;
    check_stages(&conversion, &choices);
    check_pieces(&conversion);
    check_sheet(conversion.clone());
    Some(conversion)
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn each_stage_of_removing_left_recursion_keeps_the_language_and_none_is_left(
        input in recursive(), construction in select(Construction::ALL), order in orders(), empty_tail in any::<bool>(),
    ) {
        let choices = to(Target::NoLeftRecursion, |choices| {
            (choices.construction, choices.variable_order) = (Some(construction), order);
            choices.empty_tail = Some(empty_tail);
        });
        let conversion = checked(&input, choices);
        prop_assume!(conversion.is_some());
        let conversion = conversion.unwrap();
        prop_assert!(left_recursive(conversion.result()).is_empty() && conversion.is_normal());
        prop_assert!(!left_recursive(&input).is_empty() || *conversion.result() == input);
    }

    #[test]
    fn each_stage_on_the_way_to_greibach_form_keeps_the_language(
        input in recursive(),
        mut choices in courses(Method::ALL),
        definition in prop::option::of(select(Definition::ALL)),
        construction in prop::option::of(select(Construction::ALL)),
        order in orders(),
    ) {
        (choices.target, choices.definition) = (Target::Greibach, definition);
        (choices.construction, choices.variable_order) = (construction, order);
        let definition = choices.form().definition;
        let conversion = checked(&input, choices.clone());
        prop_assume!(conversion.is_some());
        let conversion = conversion.unwrap();
        prop_assert!(is_greibach(conversion.result(), definition) && conversion.is_normal());
        prop_assert!(definition == Definition::Strict || language(conversion.result(), 0) == language(&input, 0));
        prop_assert!(Recognizer::with_choices(&input, &choices).unwrap().normal_form().is_ok());
    }

    #[test]
    fn any_order_keeps_the_language_and_says_if_it_misses_the_form(
        input in recursive(),
        target in select(&Target::ALL[1..]),
        steps in prop::collection::vec(select(Step::ALL), 0..4),
        last in select(vec![Step::Recurse, Step::Corner, Step::Lead]),
    ) {
        let conversion = checked(&input, to(target, |choices| choices.steps = Some([steps, vec![last]].concat())));
        prop_assume!(conversion.is_some());
        let conversion = conversion.unwrap();
        let is_in_form = match target {
            Target::Greibach => is_greibach(conversion.result(), Definition::Sipser),
            _ => left_recursive(conversion.result()).is_empty(),
        };
        prop_assert_eq!(conversion.notes().iter().all(|note| note.kind != "not-normal"), is_in_form);
    }

    #[test]
    fn the_form_checks_and_the_working_agree_with_the_oracle(input in recursive(), definition in select(Definition::ALL)) {
        let form = Form::new(definition, false);
        prop_assert_eq!(form.of(Target::Greibach).check(&input).ok, is_greibach(&input, definition));
        let mut heads: Vec<String> =
            form.of(Target::NoLeftRecursion).check(&input).violations.into_iter().map(|bad| bad.rule.head).collect();
        heads.dedup();
        let found = cnf_core::convert::Working::new(Step::Recurse, &input).left_recursive.unwrap();
        prop_assert!(heads.iter().eq(found.iter().map(|finding| input.name(finding.variable))));
        heads.sort();
        prop_assert!(heads.into_iter().eq(left_recursive(&input)));
    }
}

#[test]
fn direct_recursion_is_removed_with_an_empty_tail_or_without() {
    assert_eq!(
        grammar(&result(EXPRESSIONS, &to(Target::NoLeftRecursion, |_| {}))),
        grammar("E -> TE'\nE' -> +TE' | ε\nT -> FT'\nT' -> *FT' | ε\nF -> (E) | a")
    );
    assert_eq!(
        grammar(&result(EXPRESSIONS, &to(Target::NoLeftRecursion, |choices| choices.empty_tail = Some(false)))),
        grammar("E -> T | TE'\nE' -> +T | +TE'\nT -> F | FT'\nT' -> *F | *FT'\nF -> (E) | a")
    );
}

#[test]
fn an_empty_rule_that_hides_nothing_stays_and_one_that_does_goes() {
    let removed = |text| grammar(&result(text, &to(Target::NoLeftRecursion, |_| {})));
    assert_eq!(removed("S -> Ax | y\nA -> Az | Sw | ε"), grammar("S -> Ax | y\nA -> ywA' | A'\nA' -> zA' | xwA' | ε"));
    assert_eq!(removed("S -> BSx | y\nB -> b | ε"), grammar("S -> BSxS' | yS'\nS' -> xS' | ε\nB -> b"));
}

#[test]
fn a_variable_that_an_exercise_leaves_undefined_stays() {
    assert_eq!(
        grammar(&result("E -> E+T | T", &to(Target::NoLeftRecursion, |_| {}))),
        grammar("E -> TE'\nE' -> +TE' | ε")
    );
}

#[test]
fn the_order_of_the_variables_is_shown_and_can_be_changed() {
    let converted = |order: &[&str]| {
        let order = order.iter().map(|&name| name.into()).collect();
        let choices = to(Target::NoLeftRecursion, |choices| choices.variable_order = Some(order));
        choices.convert(&grammar("S -> A_1 x | y\nA_1 -> S z")).unwrap()
    };
    let shown = |conversion: &Conversion| sets(conversion, 3)[1].lines[0].members.to_string();
    let (usual, changed) = (converted(&[]), converted(&["A1", "Q"]));
    assert_eq!([shown(&usual), shown(&changed)], ["S and A_1", "A_1 and S"]);
    assert_eq!(*usual.result(), grammar("S -> A_1 x | y\nA_1 -> y z Z_1\nZ_1 -> x z Z_1 | ε"));
    assert_eq!(*changed.result(), grammar("S -> y S'\nS' -> z x S' | ε\nA_1 -> S z"));
    assert!(changed.notes()[0].message.starts_with("Your order of variables includes Q, but Q has no rules"));
}

#[test]
fn the_textbook_route_gives_the_rules_that_are_worked_by_hand() {
    let wanted = "S -> b A | a S A | b A' A | a S A' A | a\n\
        A -> b | a S | b A' | a S A'\n\
        A' -> b S | a S S | b A' S | a S A' S | b S A' | a S S A' | b A' S A' | a S A' S A'";
    let found = to(Target::Greibach, |_| {}).to_cnf(&grammar("S -> AA | a\nA -> SS | b")).unwrap();
    assert!(crate::oracle::same_up_to_names(&found, &grammar(wanted)), "{}", write::text(&found));
}

/// Each variable begins with the next in two ways, and the last with the first.
fn doubling(count: usize) -> Grammar {
    let line = |at: usize| format!("A{at} -> A{next} 'x' | A{next} 'y' | 'z'\n", next = (at + 1) % count);
    grammar(&(0..count).map(line).collect::<String>())
}

#[test]
fn an_explosion_is_refused_before_it_happens_with_the_offer_of_left_corners() {
    for &target in &Target::ALL[1..] {
        let by = |construction| to(target, |choices| choices.construction = construction).convert(&doubling(40));
        let refusal = by(Some(Construction::Textbook)).unwrap_err();
        assert!(refusal.kind == ErrorKind::Limit && refusal.message.contains("would have up to"), "{refusal}");
        assert_eq!(refusal.fix.unwrap().options, Setting::Construction("left-corner"));
        let (offered, unasked) = (by(Some(Construction::LeftCorner)).unwrap(), by(None).unwrap());
        assert!(offered.is_normal() && offered.result().rule_count() < 10_000);
        assert_eq!(language(offered.result(), 3), language(offered.input(), 3));
        assert_eq!((unasked.result(), unasked.notes()[0].kind), (offered.result(), "left-corner"));
    }
}

#[test]
fn hidden_recursion_in_a_long_nullable_body_is_refused_with_a_fix_that_works() {
    let text: String = (0..30).map(|at| format!("B{at} -> 'b{at}' | ε\n")).collect();
    let input =
        grammar(&format!("S -> {} S 'x' | 'y'\n{text}", (0..30).map(|at| format!("B{at} ")).collect::<String>()));
    let refusal = to(Target::NoLeftRecursion, |_| {}).convert(&input).unwrap_err();
    assert_eq!(refusal.fix.unwrap().options, Setting::Steps(vec!["bin"]));
    let split = to(Target::NoLeftRecursion, |choices| choices.steps = Some(vec![Step::Bin]));
    assert!(split.convert(&input).unwrap().is_normal());
}

#[test]
fn each_violation_says_how_the_rule_breaks_its_form() {
    let said = |text: &str, target| -> Vec<String> {
        let check = Form::new(Definition::Sipser, false).of(target).check(&grammar(text));
        check.violations.into_iter().map(|bad| format!("{} {}", bad.index, bad.message)).collect()
    };
    assert!(said("S -> S | a", Target::NoLeftRecursion)[0].starts_with("0 This rule only replaces S by itself"));
    assert_eq!(
        said("S -> Sa | BAb | c\nA -> Sd\nB -> b | ε", Target::NoLeftRecursion),
        [
            "0 This rule is left-recursive, because its right-hand side begins with its left-hand side, S. \
             Give a new variable one rule, whose right-hand side is everything after that first S. \
             Remove the left-recursive rule. \
             Then, for each rule of S and of the new variable, add a copy with the new variable at its end.",
            "1 This rule is left-recursive, because only nullable variables come before A on its right-hand side, \
             and A derives something that begins with S. Remove the ε-rules first, and then remove the left recursion.",
            "3 This rule is left-recursive, because its right-hand side begins with S, and S derives something that \
             begins with A. Replace the first variable with each of its own right-hand sides, until a rule of A \
             begins with A. Then remove that left recursion.",
        ]
    );
    assert_eq!(
        said("S -> aSB | Bb\nB -> b | ε", Target::Greibach),
        [
            "1 A right-hand side must begin with a terminal. Remove any left recursion, and then replace the first \
             variable with each of its own right-hand sides. Only variables may follow the first symbol. \
             Replace each later terminal with a variable that derives only that terminal.",
            "3 Only the start variable may have an ε-rule. Remove this rule. Then find each rule that has the \
             variable of this ε-rule on its right-hand side. \
             Add copies that leave out that variable in every possible way.",
        ]
    );
}

#[test]
fn the_solutions_name_their_form_and_tell_each_change() {
    let conversion = to(Target::Greibach, |_| {}).convert(&grammar(MUTUAL)).unwrap();
    insta::assert_snapshot!(ModelAnswer::new(&conversion, Detail::Brief).unwrap().write(SolutionFormat::Markdown));
    assert!(
        ModelAnswer::new(&conversion, Detail::Log)
            .unwrap()
            .write(SolutionFormat::Latex)
            .contains("{Conversion to Greibach normal form}")
    );

    let sentences = |construction| -> Vec<String> {
        let choices = to(Target::NoLeftRecursion, |choices| choices.construction = Some(construction));
        let conversion = choices.convert(&grammar("S -> Sa | b")).unwrap();
        conversion.stages()[3].changes.iter().map(|change| sentence(&conversion, change).to_string()).collect()
    };
    assert_eq!(
        sentences(Construction::Textbook),
        [
            "Each use of the left-recursive rule S → Sa produces a once more. \
             Add S' → aS', which does this without left recursion.",
            "Remove the left-recursive rule S → Sa. \
             The new variable S' now derives the part of the right-hand side after the first symbol.",
            "Add S' → ε, so that S' can stop repeating.",
            "The right-hand side of S → b does not begin with its left-hand side. \
             Add S → bS', in which S' derives the symbols that the left-recursive rules produced.",
            "Remove S → b, because S → bS' replaces this rule.",
        ]
    );
    assert_eq!(
        sentences(Construction::LeftCorner)[..2],
        [
            "Because of S → b, the variable S derives a string that begins with b. \
             Add S → b R_2. The new variable R_2 stands for the rest of the string, after b.",
            "When S derives a string that begins with S, the new variable R_1 stands for the rest of that string. \
             Add R_1 → a: take what follows the first S on the right-hand side of S → Sa.",
        ]
    );
}

#[test]
fn one_long_cycle_keeps_the_textbooks_way_since_left_corners_are_larger() {
    let cycle: String = (0..5000).map(|at| format!("A{at} -> A{} 'a'\n", (at + 1) % 5000)).collect();
    let input = grammar(&format!("{cycle}A0 -> 'b'"));
    let choices = to(Target::NoLeftRecursion, |choices| choices.max_rules = Some(500_000));
    assert_eq!(choices.to_cnf(&input).unwrap().rule_count(), 5003);
}

#[test]
fn the_latex_of_each_step_is_printable() {
    for &target in &Target::ALL[1..] {
        for &construction in Construction::ALL {
            let conversion = to(target, |choices| choices.construction = Some(construction)).convert(&grammar(MUTUAL));
            let latex = ModelAnswer::new(&conversion.unwrap(), Detail::Log).unwrap().write(SolutionFormat::Latex);
            assert!(!latex.contains("textbackslash"), "{latex}");
        }
    }
}
