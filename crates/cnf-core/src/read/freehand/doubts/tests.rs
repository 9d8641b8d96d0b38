use super::SYMPTOMS;
use crate::read::freehand::tests::first_trial;

/// The names that show the symptom with this example.
fn names(example: &str, text: &str) -> Vec<String> {
    let doubt = first_trial(text).doubts.into_iter().find(|doubt| doubt.symptom.example.contains(example));
    doubt.map(|doubt| doubt.names).unwrap_or_default()
}

#[test]
fn each_example_shows_its_symptom_and_the_note_names_the_cause() {
    for symptom in SYMPTOMS {
        let doubts = first_trial(symptom.example).doubts;
        let doubt = doubts.iter().find(|doubt| doubt.symptom.example == symptom.example).expect(symptom.example);
        let message = doubt.note(&doubt.names).map(|note| note.message.text());
        assert_eq!(message.is_some_and(|message| message.contains(&doubt.names[0])), symptom.message.is_some());
    }
}

#[test]
fn textbook_grammars_show_none() {
    for text in [
        "S -> ASA | aB\nA -> B | S\nB -> b | ε",
        "E -> E ^ T | T\nT -> ( E ) | ID | NUMBER",
        "S -> NP VP\nNP -> Kim | the N\nN -> dog\nVP -> runs",
        "<list> ::= <item> , <list> | <item>\n<item> ::= a | B",
    ] {
        assert_eq!(
            first_trial(text).doubts.iter().map(|doubt| &doubt.names).collect::<Vec<_>>(),
            [&[""; 0]; 0],
            "{text}"
        );
    }
}

#[test]
fn another_start_reaches_the_first_head_or_has_the_usual_name() {
    let start = |text| names("digit", text);
    assert_eq!(start("T -> x\nU -> yT\nS0 -> U"), ["S0"]);
    assert_eq!(start("F -> (E) | x\nT -> F*T | F\nE -> T+E | T"), ["E"]);
    assert!(start("S -> x\nD -> Sy").is_empty());
}
