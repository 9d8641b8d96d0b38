//! Verdicts that a student would trust: on large grammars, on oddly written answers, and on empty languages.

use cnf_core::analysis::{Definition, Form, Target};
use cnf_core::convert::{Choices, Method, Step};
use cnf_core::grammar::GrammarData;
use cnf_core::language::{Ambiguity, CompareOptions, Comparison, Side, ambiguity, compare};
use cnf_core::parse::Recognizer;
use cnf_core::practice::{Checked, Mark, Task, grade_table, read_answer_to, review};
use cnf_core::read::{self, Reading};
use cnf_core::{Grammar, write};
use proptest::prelude::*;

use crate::grammars::{damaged, disguised, grammar, seeded, small};

fn reading(text: &str) -> Reading {
    read::read(text, &Default::default()).unwrap()
}

fn reviewed(question: &str, answer: &str, target: Target) -> (Checked, Reading) {
    let question = reading(question);
    let mut answer = read_answer_to(answer, &question).unwrap_or_else(|error| panic!("{answer}: {error}")).0;
    (review(&question.grammar, &mut answer, Form::new(Definition::Lenient, false).of(target)).unwrap(), answer)
}

fn accepts(grammar: &Grammar, word: &[String]) -> bool {
    let recognizer = Recognizer::with_choices(grammar, &Default::default()).unwrap();
    recognizer.accepts(&recognizer.word(word).unwrap()).unwrap()
}

/// The length of the witness, which must be in just the language that the verdict names.
fn witness_length(first: &Grammar, second: &Grammar) -> Option<usize> {
    let Comparison::Different { witness, only_in } = compare(first, second, &CompareOptions::default()).unwrap() else {
        return None;
    };
    assert_eq!(
        (accepts(first, &witness), accepts(second, &witness)),
        (only_in == Side::First, only_in == Side::Second)
    );
    Some(witness.len())
}

/// The grammar inside 25 pairs of brackets, so that none of its strings is within reach of the listing.
fn buried(inner: &Grammar) -> Grammar {
    let mut data = GrammarData::from(inner);
    let (open, close) = ("'(' ".repeat(25), " ')'".repeat(25));
    let outer = grammar(&format!("Start: Top\nTop -> 'z' | {open}Nest{close}\nNest -> '[' Nest ']' | {}", data.start));
    data.rules.extend(GrammarData::from(&outer).rules);
    Grammar::try_from(&GrammarData { start: "Top".into(), ..data }).unwrap()
}

#[test]
fn a_missing_rule_is_found_however_long_its_shortest_string() {
    let question = buried(&grammar("E -> E+T | T\nT -> T*F | F\nF -> (E) | x"));
    let whole = GrammarData::from(&Choices::from(Method::Hopcroft).to_cnf(&question).unwrap());
    for at in (0..whole.rules.len()).filter(|&at| whole.rules[at].head.len() == 1) {
        let mut less = whole.clone();
        less.rules.remove(at);
        let less = disguised(&Grammar::try_from(&less).unwrap());
        assert!(witness_length(&question, &less) > Some(50), "{:?}", whole.rules[at]);
    }
}

#[test]
fn a_rule_whose_shortest_string_has_another_derivation_is_found_by_a_drawn_string() {
    let [first, second] =
        ["S -> aSb | ab | aabb | aaabbb", "S -> ab | aabb | aaabbb"].map(|text| buried(&grammar(text)));
    assert!(witness_length(&first, &second) >= Some(58));
}

#[test]
fn a_rule_that_is_needed_only_far_from_the_start_is_found() {
    let [first, second] =
        ["A -> a | b", "A -> b"].map(|rules| buried(&grammar(&format!("S -> Ad | ad | cccAc\n{rules}"))));
    assert!(witness_length(&first, &second) >= Some(55));
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn a_long_witness_is_true_and_is_given_only_if_the_languages_differ(input in small(), choice in 0..999_usize) {
        let other = damaged(&input, choice);
        if witness_length(&buried(&input), &buried(&other)).is_some() {
            prop_assert_ne!(compare(&input, &other, &CompareOptions::default()).unwrap(), Comparison::Equal);
        }
    }
}

#[test]
fn a_terminal_s_variable_may_have_any_of_the_usual_names() {
    for terminal in ["a", "0", "+", "*", "(", ")", "[", "]", "{", "}", ",", ";", ".", "=", "-", "/", "$", "&", "id"] {
        for pattern in
            ["[@]", "V@", "V_@", "X_{@}", "<@>", "T^@", "X[@]"].into_iter().filter(|_| terminal != "id").chain(["[@]"])
        {
            let name = pattern.replace('@', terminal);
            // This name holds an arrow.
            if name == "<->" {
                continue;
            }
            let answer = format!("S -> {name} T | c\nT -> S {name}\n{name} -> {terminal}");
            let (checked, read) =
                reviewed(&format!("S -> '{terminal}' S '{terminal}' | 'c'"), &answer, Target::Chomsky);
            assert!(checked.is_correct(), "{answer}\n{}", write::text(&read.grammar));
        }
    }
}

#[test]
fn an_answer_is_read_with_the_terminals_of_its_question() {
    for (question, answer, target) in [
        ("S -> aS | ε", "S0 -> S | ε\nS -> aS0", Target::NoLeftRecursion),
        ("S -> '[' | x | ']'", "S -> [ | x | ]", Target::Chomsky),
        ("S -> '(' | x | ')'", "S -> ( | x | )", Target::Chomsky),
        ("S -> '{' | x | '}'", "S -> { | x | }", Target::Chomsky),
        ("S -> (a)", "S -> V( X\nX -> A V)\nA -> a\nV( -> (\nV) -> )", Target::Chomsky),
        ("S -> (S) | ()", "S0 -> V(Y | V(V)\nS -> V(Y | V(V)\nY -> SV)\nV( -> (\nV) -> )", Target::Chomsky),
        ("S -> ab", "START -> AB\nA -> a\nB -> b", Target::Chomsky),
        ("S -> a+a", "S -> <a> <+a>\n<+a> -> <+> <a>\n<a> -> a\n<+> -> +", Target::Chomsky),
        ("S -> 'が'", "S -> か\u{3099}", Target::Chomsky),
        ("S -> 'é'", "S -> 'e\u{301}'", Target::Chomsky),
        ("S -> e\u{301}S | n\u{303}", "S -> ÉS | ñ\nE\u{301} -> é", Target::Chomsky),
    ] {
        let (checked, read) = reviewed(question, answer, target);
        assert!(checked.is_correct(), "{answer}\n{}", write::text(&read.grammar));
    }
    let recognizer = Recognizer::with_choices(&grammar("S -> 'é'"), &Default::default()).unwrap();
    assert!(recognizer.accepts(&recognizer.split("e\u{301}").unwrap()).unwrap());
}

#[test]
fn an_answer_that_is_cut_at_its_names_keeps_its_mistakes_and_its_colours() {
    let question = "S -> a$";
    assert!(!reviewed(question, "S -> V_$ A\nV_$ -> $\nA -> a", Target::Chomsky).0.is_correct());
    assert!(read_answer_to("S -> aS\na S -> $", &reading(question)).is_err());
    let spans = read_answer_to("S -> aV_$\nV_$ -> $", &reading(question)).unwrap().1;
    let places: Vec<_> = spans.iter().map(|span| span.from..span.to).collect();
    assert_eq!(places, [0..1, 2..4, 5..6, 6..9, 10..13, 14..16, 17..18]);
}

#[test]
fn the_name_of_the_question_s_start_may_be_given_to_a_helper() {
    for answer in ["A -> PQ\nQ -> RS\nR -> c\nP -> a\nS -> b", "P -> a\nS -> b\nR -> c\nQ -> RS\nX -> PQ"] {
        let (checked, _) = reviewed("S -> aAb\nA -> aAb | c", answer, Target::Chomsky);
        let Comparison::Different { witness, only_in } = checked.language else { panic!("{answer}") };
        assert_eq!((witness.concat().as_str(), only_in), ("aacbb", Side::First), "{answer}");
    }
    let (_, read) =
        reviewed("S -> aAb | b\nA -> aAb | c", "A -> PQ | b\nQ -> RS\nR -> c\nP -> a\nS -> b", Target::Chomsky);
    assert_eq!(read.grammar.name(read.grammar.start()), "A");
    // Here S is still the start, although A now lies above it.
    let (_, read) = reviewed("S -> A\nA -> aS | b | c", "A -> XS | b | c\nS -> XS | b\nX -> a", Target::Chomsky);
    assert_eq!(read.grammar.name(read.grammar.start()), "S");
}

#[test]
fn names_with_no_rules_are_terminals_if_they_are_words_and_would_empty_the_language() {
    let ruleless = |text: &str| {
        let Reading { grammar, notes, .. } = reading(text);
        assert!(!notes.is_empty(), "{text}");
        grammar.ruleless().iter().map(|&variable| grammar.name(variable).to_owned()).collect::<Vec<_>>()
    };
    assert_eq!(ruleless("<e> ::= <e> + <id> | <id>"), [""; 0]);
    assert_eq!(ruleless("<items> ::= <item> <items> | <item> | <item> <B>"), ["B"]);
    assert_eq!(ruleless("<e> ::= <e> + <id> | x"), ["id"]);
    assert_eq!(ruleless("S -> AB\nA -> a"), ["B"]);
    assert_eq!(grammar("Variables: id\n<e> ::= <id>").ruleless().len(), 1);
}

#[test]
fn each_verdict_about_an_empty_language_says_so() {
    let says_so = |read: &Reading| read.notes.iter().any(|note| note.kind == "empty-language");
    assert!(says_so(&reviewed("S -> aS", "S -> SS", Target::Chomsky).1));
    assert!(says_so(&reviewed("S -> a", "S -> SS", Target::Chomsky).1));
    assert!(!says_so(&reviewed("S -> a", "S -> b", Target::Chomsky).1));
    let (empty, mut answer) = (grammar("S -> aS"), reading("S -> AS\nA -> a"));
    Task::with_choices(&empty, Step::Term, &Default::default()).unwrap().mark(&mut answer, false).unwrap();
    assert!(says_so(&answer));
    let recognizer = Recognizer::with_choices(&empty, &Default::default()).unwrap();
    assert!(recognizer.remark(&recognizer.split("a").unwrap()).unwrap().contains("language is empty"));
}

#[test]
fn a_repeated_rule_is_said_to_be_counted_once() {
    let read = reading("%%\ns: 'x' | 'y' | 'x';");
    let remark = "The rule s → x is written more than once. It was counted only once.";
    assert!(read.notes.iter().any(|note| note.message == remark));
    let found = ambiguity(&read.grammar, None).unwrap();
    assert!(matches!(found, Ambiguity::Unambiguous { reason, .. } if reason.ends_with(remark)));
}

#[test]
fn any_name_can_be_written_in_a_cell() {
    let text = "<noun phrase> ::= a\n<noun> ::= a\n<p, q> ::= a\n<top> ::= <noun phrase> <noun> | <p, q> <noun>";
    let choices = Choices::from(Method::Hopcroft);
    let recognizer = Recognizer::with_choices(&grammar(&format!("Start: top\n{text}")), &choices).unwrap();
    let mark = |cell: &str| {
        grade_table(&recognizer, &recognizer.split("a").unwrap(), &[vec![cell.into()]]).unwrap()[0][0].mark
    };
    for right in ["noun phrase, noun, p, q", "{<noun>,<p, q>,<noun phrase>}", "⟨noun⟩⟨noun phrase⟩ p, q"] {
        assert_eq!(mark(right), Mark::Correct, "{right}");
    }
    for wrong in ["noun phrase, p, q", "noun, phrase, p, q", "-"] {
        assert_eq!(mark(wrong), Mark::Wrong, "{wrong}");
    }
}
