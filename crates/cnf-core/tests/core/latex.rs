//! The LaTeX export of long grammars and unusual names. `tests/consumers` gives such grammars to pdflatex.

use cnf_core::grammar::{RuleData, Sym, SymKind};
use cnf_core::write::{Format, write};
use cnf_core::{Grammar, read};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{from_data, grammar, named, seeded};

fn latex(input: &Grammar) -> String {
    write(input, Format::Latex).unwrap()
}

fn check_reads_back(input: &Grammar) {
    let text = latex(input);
    for text in [text.clone(), format!("  {}", text.replace('\n', "\r\n  "))] {
        let again = read::read(&text, &Default::default()).unwrap_or_else(|error| panic!("{error}\n{text}"));
        assert!(again.grammar == *input, "this reads back otherwise:\n{text}");
    }
}

fn rule(head: &str, body: &[(SymKind, &str)]) -> RuleData {
    RuleData { head: head.into(), body: body.iter().map(|&(kind, name)| Sym { kind, name: name.into() }).collect() }
}

fn long_names() -> impl Strategy<Value = Vec<String>> {
    let parts = ["a", "W", "the list of", "statement", "_", "1", " ", "-", "'", "\"", "\\", "Ω", "ż", "中", "|", "."];
    let name = prop::collection::vec(select(parts.to_vec()), 1..30).prop_map(|parts| parts.concat());
    prop::collection::vec(prop_oneof![name, "[A-Z]'{0,3}", "[a-z]{2,70}'?"], 1..6)
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn long_names_and_long_rules_read_back(input in (long_names(), long_names()).prop_flat_map(|(v, t)| named(v, t, 12))) {
        check_reads_back(&input);
    }
}

#[test]
fn every_character_reads_back_in_a_terminal_and_in_a_variable() {
    let characters: Vec<char> = ('\0'..='\u{3FF}').chain('\u{1E00}'..='\u{2AFF}').collect();
    for some in characters.chunks(40) {
        let names: Vec<String> = some.iter().flat_map(|it| [format!("{it}"), format!("a{it}{it}b")]).collect();
        let rules = names.iter().map(|name| rule(name, &[(SymKind::Terminal, name), (SymKind::Variable, name)]));
        check_reads_back(&from_data(names[0].clone(), rules.collect()));
    }
}

#[test]
fn a_right_hand_side_may_continue_in_the_next_environment() {
    let input = from_data("S".into(), vec![rule("S", &[(SymKind::Terminal, "while"); 5000])]);
    assert!(latex(&input).matches("\\begin{align*}").count() > 1);
    check_reads_back(&input);
}

#[test]
fn only_a_long_grammar_needs_more_than_the_environment() {
    let chain = |count| grammar(&(0..count).map(|at| format!("A_{at} -> a A_{at} | b\n")).collect::<String>());
    assert!(latex(&chain(25)).starts_with("\\begin{align*}\nA_{0} &\\to a\\,A_{0} \\mid b"));
    assert!(latex(&chain(26)).starts_with("\\begingroup\\allowdisplaybreaks\n\\begin{align*}\nA_{0} &\\to a\\,A_{0}"));
    check_reads_back(&chain(26));
}

#[test]
fn a_greek_variable_is_printed_as_its_letter() {
    assert_eq!(latex(&grammar("Ω -> aΩ | b")), "\\begin{align*}\n{\\Omega} &\\to a{\\Omega} \\mid b\n\\end{align*}\n");
}

#[test]
fn the_latex_of_earlier_releases_still_reads() {
    let released = r#"\begin{align*}
\langle\textit{\textbackslash{}u\{3a9\}}\rangle &\to \texttt{"--"}\,\langle\textit{my list}\rangle \mid \texttt{"\ensuremath{\alpha}"} \\
&\mid \texttt{"\textbackslash{}\textbackslash{}"}\,\texttt{'"'} \\
\langle\textit{my list}\rangle &\to \texttt{"\textbackslash{}u\{4e2d\}"} \mid \varepsilon
\end{align*}
"#;
    assert_eq!(grammar(released), grammar("<Ω> -> '--' <my list> | 'α' | '\\\\' '\"'\n<my list> -> '中' | ε"));
}
