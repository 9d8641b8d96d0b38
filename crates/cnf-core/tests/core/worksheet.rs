use cnf_core::convert::{Choices, Method};
use cnf_core::explain::SolutionFormat;
use cnf_core::practice::Worksheet;
use cnf_core::{Lang, read};

use crate::grammars::{choosing, declared, grammar};

fn worksheet(done: &[&str], draft: Option<&str>, sets: &[&str]) -> Worksheet {
    let choices: Choices = choosing(Method::Hopcroft, |_| {});
    let done: Vec<String> = done.iter().map(|&text| text.into()).collect();
    let sets: Vec<Vec<String>> = sets.iter().map(|&text| vec![text.into()]).collect();
    Worksheet::new(&declared(&grammar("S -> aT | T\nT -> b | ε")), &choices, &done, draft, &sets).unwrap()
}

#[test]
fn it_has_the_students_own_steps_and_sets_and_none_of_ours() {
    let text = worksheet(&["S -> a | T | aT\nT -> b"], Some("S → a | b | aX; X → b"), &["T, S", "T"]).text().unwrap();
    assert_eq!(
        text,
        "# The conversion follows Hopcroft and Ullman’s method. Steps finished: 1 of 5.\n\n\
         # Input\nS -> aT | T\nT -> b | ε\n\n\
         # Step 1: Remove ε-rules\n# Nullable variables: T, S\nS -> a | T | aT\nT -> b\n\n\
         # Step 2: Remove unit rules (unfinished)\n# Variables that S derives by unit rules: T\nS -> a | b | aX\nX -> b\n"
    );
    assert!(worksheet(&[], None, &["T₁"]).text().unwrap().ends_with("(unfinished)\n# Nullable variables: T1\n"));
    assert!(worksheet(&[], None, &[]).text().unwrap().ends_with("# Input\nS -> aT | T\nT -> b | ε\n"));
}

#[test]
fn a_draft_that_is_no_grammar_is_kept_and_stays_text() {
    let sheet = worksheet(&[], Some("S -> 'a\n\\input{x} 50%"), &["$T"]);
    assert!(sheet.text().unwrap().ends_with("# Nullable variables: $T\n# S -> 'a\n# \\input{x} 50%\n"));
    assert!(worksheet(&[], Some("S -> a\nZ is the new start"), &[]).text().unwrap().contains("# Z is the new start\n"));
    let latex = sheet.document().write(SolutionFormat::Latex);
    assert!(
        latex.contains(r"Nullable variables: \$T") && latex.contains(r"\textbackslash{}input\{x\} 50\%"),
        "{latex}"
    );
}

#[test]
fn each_section_can_be_pasted_in_every_language() {
    for lang in Lang::all() {
        let done = ["S -> a | T | aT\nT -> b", "S -> a | b | aT\nT -> b"];
        let text = lang.scope(|| worksheet(&done, None, &["T, S", "T"]).text()).unwrap();
        for (section, wanted) in text.split("\n\n").skip(2).zip(done) {
            let reading = read::read(section, &Default::default()).unwrap();
            assert_eq!((reading.grammar, reading.notes), (grammar(wanted), Vec::new()), "{section}");
        }
    }
}
