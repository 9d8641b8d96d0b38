use cnf_core::TextEdit;
use cnf_core::read::{self, Options};

/// What the first edit underlines, its label, and the text after the edit.
fn first_edit(text: &str) -> Option<(String, String, String)> {
    let edit = match read::read(text, &Options::default()) {
        Ok(reading) => reading.notes.into_iter().next()?.edit?,
        Err(error) => *error.edit?,
    };
    let TextEdit { label, from, to, text: new, .. } = edit;
    let units: Vec<u16> = text.encode_utf16().collect();
    let part = |from: u32, to: usize| String::from_utf16(&units[from as usize..to]).unwrap();
    Some((part(from, to as usize), label, part(0, from as usize) + &new + &part(to, units.len())))
}

#[test]
fn a_typo_is_underlined_and_its_edit_restores_the_text() {
    // Each text has the right spelling where `@` stands.
    for (text, wrong, right, label) in [
        ("expr -> expr + factor | factor\nfactor -> id | ( @ )", "exrp", "expr", "expr"),
        ("expr -> expr + term | term\n@ -> id | ( expr )", "trem", "term", "term"),
        ("expr -> term + term\nterm -> id\n@ -> ( expr )", "tern", "term", "term"),
        ("<expr> ::= <expr> + x | ( @ ) | x", "<exrp>", "<expr>", "expr"),
        ("list -> item list | @\nitem -> x", "epslion", "epsilon", "epsilon"),
        ("S -> aSb | @", "lambad", "lambda", "lambda"),
        ("S -> aA | b\nA @ aA\nA -> c", "-", "->", "->"),
        ("expr -> expr + term | term\n@ -> term * id | id", "Term", "term", "term"),
        ("<sum> ::= <term> + <sum> | <term>\n<term> ::= x | ( @ )", "<sum", "<sum>", "<sum>"),
        ("S -> aSb | @", "Epslion", "epsilon", "epsilon"),
        ("S -> aA\nA @ aA | b\nA -> c", "-?", "->", "->"),
        ("<s> ::= <t> x\n<t> ::= y\n<s> @ <t> <t>", "::", "::=", "::="),
        ("@ -> expr + term | term\nterm -> id | ( expr )", "exrp", "expr", "expr"),
        ("<top> ::= <expr> ; <expr>\n@ ::= x | ( <expr> )", "<exrp>", "<expr>", "expr"),
        ("S @ aA\nA -> b\nA -> aA", "-", "->", "->"),
        ("S → aA | b\nA → c\nA @ aA | 𝑏", ">", "→", "→"),
        ("// 𝑆 ✓\r\n<s> ::= <t> | x\r\n<t> @ <s> y\r\n<t> ::= z", "::", "::=", "::="),
        ("# 𝑆\nsum → sum + 𝑥 | ( @ ) | 𝑥", "summ", "sum", "sum"),
    ] {
        let wanted = (wrong.into(), format!("Change to {label}"), text.replace('@', right));
        assert_eq!(first_edit(&text.replace('@', wrong)), Some(wanted), "{text}");
    }
}

#[test]
fn names_that_differ_on_purpose_are_no_typos() {
    for text in [
        "items -> item items | item",
        "Num -> num | Num num",
        "expr1 -> expr2 + expr3\nexpr2 -> x",
        "S -> Name Verb\nName -> Kim\nVerb -> came | left",
        "S -> lvalue = rvalue\nlvalue -> id",
        "stmt -> var id | { vars }\nvars -> id | id , vars",
        "start -> stat\nstat -> x",
        "expr -> 'exrp' expr | 'x'",
        "S -> aA\nA -> b",
    ] {
        assert_eq!(first_edit(text), None, "{text}");
    }
}
