use super::read;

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
