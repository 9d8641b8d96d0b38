//! Which format takes a text. What each makes of it is in `tests/cases/formats.json`.

use crate::read::{Choices, Format, Options, SpanKind};
use crate::{Result, Setting};

fn read_as(text: &str, extension: &str) -> Result<(Format, Vec<String>)> {
    let reading = Choices { extension: Some(extension.into()), ..Choices::default() }.read(text)?;
    Ok((reading.dialect.format, reading.notes.into_iter().map(|note| note.message).collect()))
}

#[test]
fn a_text_with_a_sign_of_its_format_needs_no_extension() {
    for (text, format) in [
        ("%%\ns: 'a' ;", Format::Yacc),
        ("%%\nS -> a\nNote: b", Format::Text),
        ("%start S\nS -> 'a'", Format::Nltk),
        ("S -> NP\nNP -> 'we'", Format::Nltk),
        ("s ::= 'a' s?", Format::Ebnf),
        ("<s> ::= a", Format::Bnf),
        ("grammar G; s: A;", Format::Antlr),
        ("?start: \"a\"", Format::Lark),
        ("s: 'a' ;", Format::Text),
    ] {
        assert_eq!(read_as(text, "").unwrap().0, format, "{text}");
    }
}

#[test]
fn an_extension_settles_a_text_that_several_formats_could_have() {
    let formats = ["y", ".G4", "txt"].map(|extension| read_as("s: 'a' s | B ;", extension).unwrap().0);
    assert_eq!(formats, [Format::Yacc, Format::Antlr, Format::Text]);
}

#[test]
fn an_extension_that_does_not_fit_gets_a_note_or_is_named_in_the_error() {
    let note = "The file’s name suggests the Lark format, but line 1 does not follow that format. So the file was read as plain rules.";
    assert_eq!(read_as("S -> a", "lark").unwrap(), (Format::Text, vec![note.into()]));
    assert_eq!(read_as("S -> a", "cfg").unwrap(), (Format::Text, vec![]));
    assert!(read_as("s t u", "g4").unwrap_err().message.contains("In ANTLR 4, a rule is written as"));
}

#[test]
fn a_refusal_by_name_points_at_its_line_and_has_a_way_out() {
    let error = read_as("s --> t.\nt --> [a].", "").unwrap_err();
    assert!(error.message.starts_with("Line 2, column 1: This text looks like a definite clause grammar"));
    assert_eq!(error.fix.unwrap().options, Setting::Format("text"));
}

#[test]
fn an_unclosed_quote_in_a_declaration_among_the_rules_is_an_error() {
    assert!(read_as("%%\ns: a ;\n%token \"b\n | c + d ;", "y").is_err());
}

#[test]
fn an_option_for_freehand_text_keeps_its_effect_on_ebnf() {
    let choices = Choices::from(Options { ebnf: Some(false), ..Options::default() });
    assert_eq!(choices.read("s ::= 'a' s*").unwrap().grammar.terminals().len(), 2);
}

#[test]
fn only_what_is_part_of_the_grammar_is_coloured() {
    let text = "%token A\n%%\ns: A { f(); } s[x] ;";
    let spans = Choices::default().read_with_spans(text).unwrap().1;
    let read: Vec<_> = spans.iter().map(|span| (&text[span.from as usize..span.to as usize], span.kind)).collect();
    use SpanKind::{Sign, Terminal, Variable};
    assert_eq!(read, [("s", Variable), (":", Sign), ("A", Terminal), ("s", Variable)]);
}
