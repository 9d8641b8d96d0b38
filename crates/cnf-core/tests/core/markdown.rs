//! In Markdown, each symbol shows what kind it is, and a student's text stays text.

use cnf_core::convert::Choices;
use cnf_core::explain::{Detail, ModelAnswer, SolutionFormat};
use cnf_core::practice::Worksheet;
use cnf_core::read::read;

use crate::grammars::grammar;

fn first_grammar(text: &str) -> String {
    let conversion = Choices::default().convert(&grammar(text)).unwrap();
    let markdown = ModelAnswer::new(&conversion, Detail::Brief).unwrap().write(SolutionFormat::Markdown);
    markdown.split("```").nth(1).unwrap().trim_start_matches("text").trim().into()
}

#[test]
fn terminals_have_quotes_unless_capitals_show_which_symbols_are_variables() {
    assert_eq!(first_grammar("S -> 'a' S | 'S'"), "S → a S | 'S'");
    assert_eq!(first_grammar("<list> ::= 'list' <list> | 'x'"), "list → 'list' list | 'x'");
}

#[test]
fn a_name_never_looks_like_two_symbols_or_like_another_name_in_quotes() {
    assert_eq!(first_grammar("<My list> ::= 'a b' <My list> | \"'A'\""), "<My list> → 'a b' <My list> | \"'A'\"");
}

#[test]
fn a_line_of_a_draft_does_not_become_a_list_a_rule_or_a_link() {
    let question = read("S -> a", &Default::default()).unwrap();
    let draft = "S -> 'a\n- one\n    12. two\n---\nhttp://example.org";
    let sheet = Worksheet::new(&question, &Choices::default(), &[], Some(draft), &[]).unwrap();
    let markdown = sheet.document().write(SolutionFormat::Markdown);
    assert!(markdown.contains("\n\\- one\n\n12\\. two\n\n\\---\n\nhttp\\://example.org\n"), "{markdown}");
}
