//! Files and exports: what is written reads back, however it was then saved.

use cnf_core::convert::{Choices, Method};
use cnf_core::read::{self, read_bytes};
use cnf_core::write::{Format, write};
use cnf_core::{ErrorKind, Grammar};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{grammar, named, seeded, small};
use crate::oracle::same_up_to_names;

#[rustfmt::skip]
const AWKWARD: &[&str] = &[
    "S", "A", "a", "b", "e", "j", "id", "eps", "null", "ε", "λ", "S0", "S_0", "S₀", "E'", "V_+", "V_(", "aB", "AB", "_", "1", "10", "br", "p",
    "Start", "and", "o", "where", "x_", "_x", "E''", "``", "Var", "are", "terminals", "#", "$", "%", "&", "{", "}", "\\", "<", ">", "\"", "'", "'\"", "|", "->", "→", "::=", ":", "=", ",", ";", ".",
    "...", "/", "//", "/*", "*/", "*", "+", "?", "(", ")", "[", "]", "-", "!", "^", "~", "`", " ", " a ", "a b", "\n", "\t", "\\n", "\\to", "\\\\",
    "&lt;", "<br>", "%%", "$$ =", "_{1}", "ä", "α", "中", "𝑆", "😀", "\u{200B}", "\u{A0}", "’", "“", "−", "\0", "\u{FFFD}", "â†’", "a-z", "0.5",
    "E'''", "--", ",,", "Ω", "Α", "ο", "ή", "ϵ", "⊆", "⇒", "…", "ł", "š", "č", "Ã", "«", "a\u{304}", "\u{301}", "␣", "\\mathord{{o}}",
];

fn awkward() -> impl Strategy<Value = Grammar> {
    let name = prop_oneof![4 => select(AWKWARD).prop_map(String::from), 1 => (select(AWKWARD), select(AWKWARD)).prop_map(|(a, b)| [a, b].concat())];
    let names = prop::collection::vec(name, 1..4);
    let variables = prop_oneof![names.clone(), Just(vec!["S".into(), "A".into()])];
    (variables, names).prop_flat_map(|(variables, terminals)| named(variables, terminals, 3))
}

fn check_reads_back(input: &Grammar) {
    for &format in Format::ALL {
        let text = match write(input, format) {
            Err(error) if matches!(format, Format::Jflap | Format::Nltk) && error.kind == ErrorKind::Export => continue,
            written => written.unwrap(),
        };
        let again = read::read(&text, &Default::default()).unwrap_or_else(|error| panic!("{error}\n{text}")).grammar;
        let renames = matches!(format, Format::Jflap | Format::Nltk);
        assert!(
            if renames { same_up_to_names(&again, input) } else { again == *input },
            "this reads back otherwise:\n{text}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn every_format_reads_back(input in small()) {
        check_reads_back(&input);
    }

    #[test]
    fn whatever_the_symbols_are_called(input in awkward()) {
        check_reads_back(&input);
        check_reads_back(&Choices::from(Method::Compact).to_cnf(&input).unwrap());
    }
}

#[test]
fn text_is_as_plain_as_it_can_be() {
    for text in [
        "S -> aSb | ε\n",
        "E -> E + T | T\nT -> ( E ) | id\n",
        "S -> 'a' S | 'e'\n",
        "Start: S\nVariables: S\n",
        "Variables: Z\nS -> aZ\n",
        "S -> 'S' S | ε\n",
    ] {
        assert_eq!(write(&grammar(text), Format::Text).unwrap(), text);
    }
}

#[test]
fn each_format_has_its_usual_look() {
    let input = grammar("S_0 -> E' '<' | ε\nE' -> 'a' S_0");
    insta::assert_snapshot!(
        Format::ALL.iter().map(|&format| write(&input, format).unwrap()).collect::<Vec<_>>().join("\n")
    );
}

#[test]
fn json_of_version_1_opens_and_a_newer_one_is_refused() {
    let saved = r#"{"format": "cnf-playground", "version": 1, "start": "S", "rules": [
        {"head":"S","body":[{"kind":"terminal","name":"a"},{"kind":"variable","name":"S"}]}, {"head":"S","body":[]}]}"#;
    assert_eq!(grammar(saved), grammar("S -> aS | ε"));
    assert!(
        read::read(&saved.replace(": 1,", ": 2,"), &Default::default())
            .unwrap_err()
            .message
            .contains("format version 2")
    );
}

#[test]
fn damaged_json_gets_an_error_for_its_kind_of_damage() {
    let error = |text: &str| read::read(text, &Default::default()).unwrap_err();
    assert_eq!(error(r#"{"format": "cnf-playground", "start": "#).code, "error-incomplete-json");
    assert_eq!(error(r#"{"format": "cnf-playground" "start": "S"}"#).code, "error-invalid-json");
    let without_start = error(r#"{"format": "cnf-playground", "rules": []}"#);
    assert_eq!(without_start.code, "error-json-not-grammar");
    let example = &without_start.message[without_start.message.find('{').unwrap()..];
    assert_eq!(grammar(example), grammar("S -> a"));
}

#[test]
fn jflap_refuses_what_it_cannot_hold() {
    let many: String = (0..27).map(|i| format!("A{i} -> a\n")).collect();
    for (text, why) in [(&*many, "only 26"), ("S -> 'id'", "“id”"), ("S -> 'A'", "“A”")] {
        assert!(write(&grammar(text), Format::Jflap).unwrap_err().message.contains(why));
    }
}

#[test]
fn jflap_8_and_7_are_read() {
    let eight = r#"<?xml version="1.0"?><structure mode="Default mode" type="grammar">
        <structure type="start_var"><value>S</value></structure>
        <structure type="production_set"><production><rhs/><lhs>T</lhs></production><production><rhs>xTy</rhs><lhs>S</lhs></production></structure></structure>"#;
    assert_eq!(grammar(eight), grammar("Start: S\nT -> ε\nS -> xTy"));
    let seven = "<structure>&#13;<type>grammar</type>&#13;<production>&#13;<left>E</left>&#13;<right>&lt;E</right></production></structure>";
    assert_eq!(grammar(seven), grammar("E -> '<' E"));
}

#[test]
fn other_files_are_refused_by_name() {
    let refusal = |bytes: &[u8]| read_bytes(bytes, &Default::default()).unwrap_err().message;
    assert!(refusal(b"<?xml version=\"1.0\"?><structure><type>pda</type></structure>").contains("automaton"));
    assert!(
        refusal(b"<structure><type>grammar</type><production><left>aB</left></production></structure>")
            .contains("not context-free")
    );
    assert!(refusal(b"<?xml version=\"1.0\"?>\n<structure><type>gram").contains("damaged"));
    assert!(refusal(b"PK\x03\x04\x14\x00\x06\x00\x08\x00\x00\x00!\x00").contains("binary"));
}

#[test]
fn encodings_line_ends_and_blank_lines_change_nothing() {
    let wanted = grammar("S -> äSb | A\nA -> c | ε");
    let plain = "S -> äSb\n  | A\nA -> c | eps\n".to_owned();
    let latex = "\\begin{align*}\nS &\\to äSb \\mid A \\\\\nA &\\to c \\mid \\epsilon\n\\end{align*}\n".to_owned();
    for sample in [plain, latex, write(&wanted, Format::Jflap).unwrap()] {
        for line_end in ["\n", "\r\n", "\r", "\n\n", " \r\n\t\r\n"] {
            let text = format!("{line_end}{}", sample.replace('\n', line_end));
            let utf16 =
                |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
            let marked = format!("\u{FEFF}{text}");
            let latin = text.chars().map(|character| character as u8).collect();
            for bytes in [
                utf16(&marked, u16::to_le_bytes),
                utf16(&marked, u16::to_be_bytes),
                utf16(&text, u16::to_le_bytes),
                latin,
                marked.into_bytes(),
                text.clone().into_bytes(),
            ] {
                assert_eq!(read_bytes(&bytes, &Default::default()).unwrap().grammar, wanted, "{text:?}");
            }
        }
    }
}

#[test]
fn nltk_keeps_the_names_that_it_can_load() {
    let written = write(&grammar("<NP-SBJ> ::= x | <VP/NP> <1st> <имя> <a b>"), Format::Nltk).unwrap();
    assert_eq!(written.lines().last(), Some("NP-SBJ -> 'x' | VP/NP 1st имя a_b"));
}

#[test]
fn jflap_gets_a_first_rule_for_a_start_that_has_none() {
    let input = grammar("Start: S\nVariables: S\nA -> a");
    let written = write(&input, Format::Jflap).unwrap();
    // JFLAP ignores comments.
    assert_eq!(grammar(&written.replace("no rules", "")), grammar("S -> SS\nA -> a"));
    assert_eq!(grammar(&written), input);
    let released = "<structure><type>grammar</type><!--The start variable S has no rules.-->\
        <production><left>A</left><right>a</right></production></structure>";
    assert_eq!(grammar(released), input);
}

#[test]
fn jflap_8_leaves_no_character_out_of_its_symbols_if_it_can_help_it() {
    let file = r#"<structure type="grammar"><structure type="variable_alph"><symbol>S</symbol></structure>
        <structure type="terminal_alph"><symbol>ab</symbol><symbol>a</symbol><symbol>bc</symbol></structure>
        <production><lhs>S</lhs><rhs>abcab</rhs></production></structure>"#;
    assert_eq!(grammar(file), grammar("S -> 'a' 'bc' 'ab'"));
}

#[test]
fn where_jflap_7_and_8_start_elsewhere_a_note_says_so() {
    let rule = |head: &str| format!("<production><left>{head}</left><right>a</right></production>");
    let file = format!("<structure><type>grammar</type>{}{}</structure>", rule("A"), rule("S"));
    let notes = read::read(&file, &Default::default()).unwrap().notes;
    assert_eq!(
        notes[0].message,
        "The start variable is A, because the first rule is for A. JFLAP 7 makes the same choice, but JFLAP 8 would use S as the start variable."
    );
}

#[test]
fn damaged_bytes_and_legacy_signs_get_a_note_unless_they_are_in_a_comment() {
    let notes = |bytes: &[u8]| {
        let notes = read_bytes(bytes, &Default::default()).unwrap().notes;
        notes.into_iter().filter(|note| note.kind == "encoding").map(|note| note.message).collect::<String>()
    };
    assert!(notes(b"\xEF\xBB\xBFS -> A\nA -> 'a\xFF'").starts_with("Line 2 of the file has bytes that are not valid"));
    assert!(notes(b"S -> aS | \xE5").contains("If “å” should be ε"));
    assert!(notes(b"S -> aS | \xA6\xC5").contains("If “¦Å” should be ε"));
    assert_eq!(notes(b"# Gr\xFC\xDFe\nS -> aS | b"), "");
}

#[test]
fn utf_16_with_no_mark_may_have_zeros_in_both_bytes() {
    let bytes: Vec<u8> = "S -> 'a' | '一'".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(read_bytes(&bytes, &Default::default()).unwrap().grammar, grammar("S -> 'a' | '一'"));
}
