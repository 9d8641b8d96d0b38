use crate::ErrorKind;
use crate::read::freehand::tests::{first_trial, shown};
use crate::read::source::Source;

/// The start, the rules and the number of notes.
fn laid_out(text: &str) -> (String, String, usize) {
    let trial = first_trial(text);
    let grammar = trial.grammar.expect(text);
    (grammar.name(grammar.start()).into(), shown(&grammar), trial.findings.into_report().into_notes().len())
}

fn refusal(text: &str) -> String {
    first_trial(text).findings.into_report().into_error(&Source::new(text), ErrorKind::Syntax).message
}

#[test]
fn headers_that_the_rules_bear_out_need_no_note() {
    for header in ["2\nS,T\nx;y;z\nS", "Nichtterminale: S, T\nAlphabet: x y", "G[S]:", "G = ({S, T}, {x, y}, P, S) mit"]
    {
        assert_eq!(
            laid_out(&format!("{header}\nS -> xT\nT -> y")),
            ("S".into(), "S -> 'x' T; T -> 'y'".into(), 0),
            "{header}"
        );
    }
}

#[test]
fn a_head_on_a_line_of_its_own_or_in_a_sentence_about_the_start_is_the_start() {
    for header in ["T", "Símbolo inicial: T", "Here T is the start."] {
        assert_eq!(laid_out(&format!("{header}\nS -> xT\nT -> yS | y")).0, "T", "{header}");
    }
}

#[test]
fn a_string_to_test_is_no_terminal() {
    assert_eq!(laid_out("xy\nS -> xy | SS"), ("S".into(), "S -> 'x' 'y' | S S".into(), 1));
}

#[test]
fn numbers_bullets_and_labels_stand_before_a_head() {
    for lead in ["(iv)", "B)", "Regel 2:", "0.5:", "•", "G2 ="] {
        assert_eq!(laid_out(&format!("{lead} S -> x")), ("S".into(), "S -> 'x'".into(), 0), "{lead}");
    }
}

#[test]
fn an_odd_name_is_a_head_if_it_is_used() {
    assert_eq!(laid_out("top -> noun phrase NP^S\nnoun phrase -> x\nNP^S -> y").1.matches("->").count(), 3);
}

#[test]
fn only_a_left_side_of_several_symbols_is_not_context_free() {
    assert!(refusal("S -> xT\nx T -> y").contains("not context-free"));
    for left in ["T, U", "\\foo{T}", "@ T", "x y", "?T"] {
        let message = refusal(&format!("S -> xT\n{left} -> y\nT -> z"));
        assert!(message.starts_with("Line 2") && !message.contains("context-free"), "{message}");
    }
}

#[test]
fn between_rules_a_label_is_skipped_and_a_broken_rule_is_refused() {
    assert_eq!(laid_out("S -> xT\nLexikon:\nT -> y").2, 1);
    assert!(refusal("S -> xT\nT y | z\nT -> y").starts_with("Line 2"));
}
