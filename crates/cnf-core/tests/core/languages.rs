//! Sentences in other human languages, and with another sign for the empty string.

use cnf_core::Lang;
use cnf_core::analysis::Target;
use cnf_core::convert::{Choices, Conversion, Method};
use cnf_core::explain::{Block, Detail, ModelAnswer, PartKind, Phrase, SolutionFormat, describe, example, sentence};
use cnf_core::read::read;
use proptest::prelude::*;
use proptest::sample::select;

use crate::explain::check_pieces;
use crate::grammars::{courses, grammar, seeded, small};

const SIPSER: &str = "S -> ASA | aB\nA -> B | S\nB -> b | ε";

fn spanish() -> Lang {
    Lang::find("es").unwrap()
}

fn converted(text: &str) -> Conversion {
    Choices::default().convert(&grammar(text)).unwrap()
}

fn solution(text: &str, format: SolutionFormat) -> String {
    ModelAnswer::new(&converted(text), Detail::Log).unwrap().write(format)
}

/// The prose of a solution, without its formulas.
fn prose(answer: &ModelAnswer) -> String {
    let words = |phrase: &Phrase| -> String {
        phrase.0.iter().filter(|part| part.kind == PartKind::Words).map(|part| format!("{} ", part.text)).collect()
    };
    let of_block = |block: &Block| match block {
        Block::Heading { text } => format!("{text} "),
        Block::Paragraph { text } => words(text),
        Block::List { items, .. } => items.iter().map(words).collect(),
        Block::Table { rows } => rows.iter().map(|(left, right)| words(left) + &words(right)).collect(),
        _ => String::new(),
    };
    answer.blocks.iter().map(of_block).chain([answer.title.to_owned()]).collect()
}

#[test]
fn a_tag_finds_its_language_whatever_its_region() {
    let found = ["es", "es-MX", "ES_ar", "en-US", "tlh", ""].map(|tag| Lang::find(tag).map(Lang::tag));
    assert_eq!(found, [Some("es"), Some("es"), Some("es"), Some("en"), None, None]);
}

#[test]
fn a_language_holds_only_inside_its_scope() {
    let title = || describe(None).title;
    assert_eq!(spanish().scope(|| [title(), Lang::ENGLISH.scope(title), title()]), ["Entrada", "Input", "Entrada"]);
    assert!(std::panic::catch_unwind(|| spanish().scope(|| panic!("the work fails"))).is_err());
    assert_eq!(title(), "Input");
}

#[test]
fn an_error_has_the_same_code_and_place_in_every_language() {
    let error = || read("S -> a\naB -> b", &Default::default()).unwrap_err();
    let (english, translated) = (error(), spanish().scope(error));
    assert_eq!((english.code, english.diagnostics[0].line), (translated.code, translated.diagnostics[0].line));
    assert!(english.code.starts_with("error-") && english.message != translated.message);
}

#[test]
fn a_spanish_solution_is_latex_with_no_escaped_character() {
    let latex = spanish().scope(|| solution(SIPSER, SolutionFormat::Latex));
    assert!(latex.contains("\\section*{Conversión a la forma normal de Chomsky}"));
    assert!(latex.contains("Paso 2: Eliminar las producciones \\ensuremath{\\varepsilon}"), "{latex}");
    assert!(!latex.contains("textbackslash"), "{latex}");
}

#[test]
fn a_student_who_writes_lambda_sees_lambda() {
    let text = SIPSER.replace('ε', "λ");
    let sign = read(&text, &Default::default()).unwrap().empty_sign();
    let [markdown, latex] = Lang::ENGLISH
        .with_empty_sign(sign)
        .scope(|| [SolutionFormat::Markdown, SolutionFormat::Latex].map(|format| solution(&text, format)));
    assert!(markdown.contains("Remove λ-rules") && markdown.contains("B → b | λ") && !markdown.contains('ε'));
    assert!(markdown.contains("A λ-rule has") && markdown.contains(" a λ-rule") && !markdown.contains("n λ-rule"));
    assert!(latex.contains("\\lambda") && !latex.contains("epsilon"));
}

#[test]
fn the_sign_for_the_empty_string_is_never_a_symbol_of_the_grammar() {
    let sign = |text| read(text, &Default::default()).unwrap().empty_sign();
    let texts = ["S -> aS | lambda", "S -> aS | Λ", "S -> aS | ε", "S -> 'λ' S | 'x'", "S -> aS | λ | 'λ' b"];
    assert_eq!(texts.map(sign), ['λ', 'Λ', 'ε', 'ε', 'ε']);
}

#[test]
fn the_example_of_a_step_comes_from_the_grammar() {
    let conversion = converted("X -> xYY | Y\nY -> y | ε");
    let examples: Vec<_> = (0..5).map(|stage| example(&conversion, stage).map(|text| text.to_string())).collect();
    insta::assert_debug_snapshot!(examples);
}

proptest! {
    #![proptest_config(seeded(150))]

    /// The pseudo-language puts an accent on every small letter of the catalogue, so a plain one came from the code.
    #[test]
    fn a_solution_has_no_word_from_outside_the_catalogue(
        input in small(), mut choices in courses(Method::ALL), target in select(Target::ALL), detail in select(Detail::ALL),
    ) {
        choices.target = target;
        let answer = Lang::PSEUDO.scope(|| ModelAnswer::new(&choices.convert(&input)?, detail));
        prop_assume!(answer.is_ok());
        let prose = prose(&answer.unwrap());
        prop_assert!(!prose.as_bytes().windows(3).any(|letters| letters.iter().all(u8::is_ascii_lowercase)), "{prose}");
    }

    #[test]
    fn translated_pieces_join_to_the_translated_sentence(input in small(), choices in courses(Method::ALL)) {
        spanish().scope(|| check_pieces(&choices.convert(&input).unwrap()));
    }
}

#[test]
fn a_list_and_a_number_follow_the_language() {
    let conversion = Choices::from(Method::Hopcroft).convert(&grammar("S -> aBC\nB -> b | ε\nC -> c | ε")).unwrap();
    let reasons = || -> String {
        conversion.stages()[1].changes.iter().map(|change| sentence(&conversion, change).to_string()).collect()
    };
    assert!(reasons().contains("B and C are nullable") && spanish().scope(reasons).contains("B y C son anulables"));
    let refusal = || cnf_core::limits::check(20_001, 20_000, "x").unwrap_err().message;
    assert!(refusal().contains("20,000") && spanish().scope(refusal).contains("20.000"));
}
