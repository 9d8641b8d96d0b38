use cnf_core::convert::{Choices, Method, Sharing};
use cnf_core::practice::{gives, match_method, read_answer};
use cnf_core::{ErrorKind, Result};
use proptest::prelude::*;

use crate::grammars::{choosing, courses, damaged, declared, disguised, grammar, seeded, small};
use crate::oracle::same_up_to_names;

fn matches(question: &str, answer: &str) -> Result<Vec<Choices>> {
    match_method(&grammar(question), &read_answer(answer, &grammar(question))?.0)
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn a_course_is_found_from_its_answer(input in small(), mut choices in courses(&Method::ALL[..5])) {
        // That leaves at most four departures from the method.
        (choices.split_first, choices.lone_terminals, choices.collapse, choices.substitute) = Default::default();
        let answer = disguised(&choices.to_cnf(&input).unwrap());
        prop_assume!(answer.variables().len() <= 12);
        let found = match_method(&input, &declared(&answer)).unwrap();
        prop_assert!(!found.is_empty());
        prop_assert!(same_up_to_names(&found[0].to_cnf(&input).unwrap(), &answer));
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn sameness_up_to_names_agrees_with_the_oracle(input in small(), choices in courses(Method::ALL), choice in 0..999_usize) {
        let result = choices.to_cnf(&input).unwrap();
        prop_assert!(gives(&choices, &input, &declared(&disguised(&result))));
        let other = disguised(&damaged(&result, choice));
        if result.variables().len() <= 7 {
            prop_assert_eq!(gives(&choices, &input, &declared(&other)), same_up_to_names(&other, &result));
        }
    }
}

#[test]
fn the_simplest_settings_come_first_and_none_has_an_option_to_spare() {
    let found = matches("S -> aSb | ab", "S -> PX | QR\nX -> ST\nP -> a\nQ -> a\nR -> b\nT -> b").unwrap();
    let unshared = |method| choosing(method, |choices| choices.share = Some(Sharing::None));
    assert_eq!(found[..2], [unshared(Method::Closure), unshared(Method::Hopcroft)]);
    assert_eq!(found.iter().filter(|choices| choices.method == Method::Hopcroft).count(), 1);
}

#[test]
fn an_answer_by_no_method_has_no_match_and_a_large_example_is_refused() {
    assert_eq!(matches("S -> aSb | ab", "S -> AX\nX -> SB | b\nA -> a\nB -> b").unwrap(), []);
    assert_eq!(matches(&format!("S -> {}", "a".repeat(400)), "S -> a").unwrap_err().kind, ErrorKind::Limit);
}
