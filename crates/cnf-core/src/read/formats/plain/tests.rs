use super::read;
use crate::grammar::{Builder, Symbol};
use crate::write;

#[test]
fn whatever_the_writer_writes_fits_and_is_the_same_grammar() {
    let variables = ["S", "E'", "A_1", "V_(", "expr", "NP", "aB", "a", "a b", "a, b", "<", "Start", "ε", "é", "\n"];
    let terminals = [
        "a", "e", "S", "+", "<", ">", "<=", "(", "id", "ab", "ε", "'", "\"", "'\"", "|", " | ", " -> ", "\\", "\n",
        "中",
    ];
    for (start, other) in variables.into_iter().flat_map(|start| ["S", "B"].map(|other| (start, other))) {
        for (first, second) in terminals.into_iter().flat_map(|first| terminals.map(|second| (first, second))) {
            let mut builder = Builder::default();
            let [start, other] = [start, other].map(|name| builder.names.variable(name));
            let [first, second] = [first, second].map(|name| Symbol::from(builder.names.terminal(name)));
            builder.add(start, &[first, other.into(), second]);
            builder.add(start, &[second]);
            let grammar = builder.finish(start);
            let text = write::text(&grammar);
            assert!(read(&text).is_some_and(|again| again.grammar == grammar), "{text}");
        }
    }
}

#[test]
fn a_large_grammar_fits_only_with_quotes() {
    let text = |terminal: &str| (0..700).map(|at| format!("A{at} -> {terminal} A0\n")).collect::<String>();
    assert_eq!([read(&text("a")).is_some(), read(&text("'a'")).is_some()], [false, true]);
}

#[test]
fn a_text_in_each_style_fits() {
    for text in [
        "S -> aSb | ε",
        "E -> TE'\r\nE' -> +TE' | ε\r\nT -> a\r\n",
        "S -> aS | *\n",
        "S_0 -> V_( A_1 | id\nV_( -> (\nA_1 -> S_0 <= S_0 | a < b\n",
        "Start: S\nVariables: S, B\nA -> 'a | b' B | \"'\" | '\\u{a}'\n",
        "<a b> -> <a b> '>' | ε\n",
    ] {
        assert!(read(text).is_some(), "{text}");
    }
}

#[test]
fn any_other_layout_or_spelling_does_not() {
    for text in [
        "",
        "S → a",
        "S ->  a",
        "S -> a |",
        "S -> a | | b",
        "S -> a |b",
        "S -> a\n\nA -> b",
        "S -> a\nS -> b",
        "S -> aZ",
        "S -> aε",
        "S -> a 'b'",
        "S -> \"a\"",
        "S -> 'a''b'",
        "S -> 'a",
        "S -> ''",
        "S -> aSb | a b",
        "<S> -> a",
        "Start: T\nS -> a",
        "A -> a\nS -> Ab",
    ] {
        assert!(read(text).is_none(), "{text}");
    }
}
