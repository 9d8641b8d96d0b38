use cnf_core::convert::{Choices, Method, Reason, Step, Substitution};
use cnf_core::explain::sentence;
use cnf_core::grammar::{RuleData, Sym, SymKind};
use cnf_core::practice::{Outcome, Task, match_method};
use cnf_core::{ErrorKind, Grammar, Setting};
use proptest::prelude::*;
use proptest::sample::select;

use crate::conversion::check_stages;
use crate::grammars::{choosing, declared, from_data, grammar, seeded};
use crate::oracle::{is_normal, language};

fn only(when: Substitution) -> Choices {
    choosing(Method::Hopcroft, |choices| {
        (choices.steps, choices.substitute) = (Some(vec![Step::Substitute]), Some(when))
    })
}

/// Eight variables with many unit rules, mostly downwards, and enough other rules that substituting pays.
fn layered() -> impl Strategy<Value = Grammar> {
    let name = |number: usize| format!("N{number}");
    let variable = move |number: usize| Sym { kind: SymKind::Variable, name: name(number) };
    let terminal = select(vec!["a", "b"]).prop_map(|name| Sym { kind: SymKind::Terminal, name: name.into() });
    let symbol = prop_oneof![1 => (0..8_usize).prop_map(variable), 3 => terminal];
    let solid = (0..8_usize, prop::collection::vec(symbol, 1..=3));
    let down = (0..7_usize, 1..3_usize).prop_map(move |(head, drop)| (head, vec![variable((head + drop).min(7))]));
    let rule = prop_oneof![3 => solid, 1 => down].prop_map(move |(head, body)| RuleData { head: name(head), body });
    prop::collection::vec(rule, 15..45).prop_map(move |rules| from_data(name(0), rules))
}

/// Little but unit rules, with cycles. Each variable's terminal is its own, so that no lost word is hidden by another.
fn tangled() -> impl Strategy<Value = Grammar> {
    let variable =
        (0..7_usize, prop::collection::vec(0..7_usize, 1..3), prop::bool::weighted(0.3), prop::bool::weighted(0.3));
    prop::collection::vec(variable, 7).prop_map(|variables| {
        let mut text = "S -> 'first' N0\n".to_owned();
        for (number, (user, targets, has_terminal, is_used)) in variables.into_iter().enumerate() {
            text.extend(targets.iter().map(|target| format!("N{number} -> N{target}\n")));
            text.extend(has_terminal.then(|| format!("N{number} -> 't{number}'\n")));
            text.extend(is_used.then(|| format!("S -> 'u{user}' N{number}\n")));
        }
        grammar(&text)
    })
}

proptest! {
    #![proptest_config(seeded(4000))]

    #[test]
    fn no_word_is_lost_among_cycles_of_unit_rules(input in tangled(), when in select(Substitution::ALL)) {
        prop_assert_eq!(language(&only(when).to_cnf(&input).unwrap(), 2), language(&input, 2));
    }
}

#[test]
fn a_variable_that_leads_only_into_a_cycle_still_derives_its_words() {
    let input = grammar("S -> aY\nC -> E | D\nE -> C\nD -> a\nY -> X\nX -> E");
    assert_eq!(language(&Choices::from(Method::Smallest).to_cnf(&input).unwrap(), 3), language(&input, 3));
}

/// Classes of words, each within the one before, and each used once.
fn levels(count: usize) -> Grammar {
    let level = |i: usize| format!("S -> K{i} 'end{i}'\nK{i} -> 'x{i}' | 'y{i}' | 'z{i}' | K{}\n", i + 1);
    grammar(&(0..count).map(level).chain([format!("K{count} -> 'last'")]).collect::<String>())
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn it_keeps_the_language_and_replays(input in layered(), when in select(Substitution::ALL)) {
        check_stages(&only(when).convert(&input).unwrap(), &only(when));
    }

    #[test]
    fn so_does_smallest_where_it_has_much_to_choose(input in layered()) {
        let conversion = Choices::from(Method::Smallest).convert(&input).unwrap();
        check_stages(&conversion, &Method::Smallest.into());
        prop_assert!(is_normal(conversion.result(), Method::Smallest.definition()));
    }

    #[test]
    fn always_leaves_unit_rules_to_the_start_alone(input in layered()) {
        let after = only(Substitution::Always).to_cnf(&input).unwrap();
        prop_assert!(after.rules().all(|rule| rule.unit().is_none() || rule.head == after.start()));
    }

    #[test]
    fn our_own_outcome_is_exact(input in layered(), when in select(Substitution::ALL)) {
        let task = Task::with_choices(&input, Step::Substitute, &only(when)).unwrap();
        prop_assert_eq!(task.mark(&mut declared(task.solution()), true).unwrap().outcome, Outcome::Exact);
    }
}

#[test]
fn each_version_names_what_its_variables_reach() {
    let conversion = only(Substitution::Always).convert(&grammar("Y -> XZ\nX -> B | x\nZ -> B\nB -> b")).unwrap();
    let said: Vec<String> =
        conversion.stages()[1].changes.iter().map(|each| sentence(&conversion, each).to_string()).collect();
    assert_eq!(
        said,
        [
            "Z derives B using only unit rules. So add Y → XB, a copy of Y → XZ with B in place of Z.",
            "X derives B using only unit rules. So add Y → BZ, a copy of Y → XZ with B in place of X.",
            "Using only unit rules, X ⇒* B and Z ⇒* B. So add Y → BB, a copy of Y → XZ \
             in which each of these variables is replaced by the variable that it derives.",
            "Remove the unit rule X → B.",
            "Remove the unit rule Z → B.",
        ]
    );
}

#[test]
fn a_large_variable_with_one_user_is_substituted_and_a_small_one_with_many_is_not() {
    let text = "S -> XT | TT | TB | BT | TC\nX -> B | x\nT -> C | t\nB -> a | b | c | d | f\nC -> g";
    let after = only(Substitution::IfCheaper).to_cnf(&grammar(text)).unwrap();
    assert_eq!(after, grammar(&text.replace("X -> B | x", "X -> x")));
    let after = only(Substitution::IfCheaper).to_cnf(&grammar("S -> XB\nX -> B | x\nB -> a | b | c")).unwrap();
    assert_eq!(after, grammar("S -> XB | BB\nX -> x\nB -> a | b | c"));
}

#[test]
fn smallest_substitutes_where_copying_is_quadratic() {
    let conversion = Choices::from(Method::Smallest).convert(&levels(30)).unwrap();
    let mut changes = conversion.stages().iter().flat_map(|stage| &stage.changes);
    assert!(changes.any(|change| change.reason == Reason::Substituted));
    let copied = Choices::from(Method::Compact).to_cnf(&levels(30)).unwrap().rule_count();
    assert!(conversion.result().rule_count() * 2 < copied, "{} of {copied}", conversion.result().rule_count());
}

#[test]
fn a_body_with_too_many_versions_is_refused_with_a_way_out() {
    let input = grammar(&format!("S -> {}\nA -> B | a\nB -> b", "A".repeat(40)));
    let always = |method| choosing(method, |choices| choices.substitute = Some(Substitution::Always)).to_cnf(&input);
    let error = always(Method::Hopcroft).unwrap_err();
    assert_eq!((error.kind, error.fix.unwrap().options), (ErrorKind::Limit, Setting::Method("compact")));
    assert!(always(Method::Compact).is_ok());
}

#[test]
fn a_course_that_substitutes_is_found_and_a_missing_version_is_pointed_to() {
    let question = grammar("S -> AC\nA -> B | a\nB -> b\nC -> c");
    let found = match_method(&question, &declared(&grammar("S -> AC | BC\nA -> a\nB -> b\nC -> c"))).unwrap();
    assert_eq!(found[0].substitute, Some(Substitution::Always));
    let task = Task::with_choices(&question, Step::Substitute, &found[0]).unwrap();
    let feedback = task.grade(&grammar("S -> AC\nA -> a\nB -> b\nC -> c")).unwrap().feedback;
    assert_eq!(
        feedback[0].to_string(),
        "A rule for S is missing. \
         A derives B using only unit rules, so S → AC also needs a copy with B in place of A."
    );
}
