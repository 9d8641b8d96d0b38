use cnf_core::convert::{Choices, Conversion, Method};
use cnf_core::explain::{Detail, ModelAnswer, Phrase, Pieces, Sheet, SolutionFormat, lineage, overview, sentence};
use proptest::prelude::*;
use proptest::sample::select;

use crate::grammars::{courses, grammar, seeded, small};

const SIPSER: &str = "S -> ASA | aB\nA -> B | S\nB -> b | ε";

fn converted(text: &str, method: Method) -> Conversion {
    Choices::from(method).convert(&grammar(text)).unwrap()
}

fn sentences(conversion: &Conversion, stage: usize) -> Vec<String> {
    conversion.stages()[stage].changes.iter().map(|change| sentence(conversion, change).to_string()).collect()
}

pub fn check_pieces(conversion: &Conversion) {
    let mut pieces = Pieces::new(conversion);
    for change in conversion.stages().iter().flat_map(|stage| &stage.changes) {
        let mut numbers = Vec::new();
        pieces.spell(change, &mut numbers);
        let units: Vec<u16> = pieces.text.encode_utf16().collect();
        let bounds = [&[0], &pieces.ends[..]].concat();
        let piece = |&at: &u32| &units[bounds[at as usize] as usize..bounds[at as usize + 1] as usize];
        let joined = numbers.iter().map(piece).collect::<Vec<_>>().concat();
        assert_eq!(String::from_utf16(&joined).unwrap(), sentence(conversion, change).to_string());
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_pieces_of_a_sentence_join_to_that_sentence(input in small(), choices in courses(Method::ALL)) {
        check_pieces(&choices.convert(&input).unwrap());
    }
}

#[test]
fn so_they_do_with_primes_wide_characters_and_a_body_that_is_cut() {
    check_pieces(&converted(&format!("S -> E' '😀' 'é' | {}\nE' -> E' \"'\" | ε", "'a' ".repeat(70)), Method::Sipser));
}

#[test]
fn closure_shows_each_addition() {
    let conversion = converted("S -> A\nA -> B\nB -> b", Method::Closure);
    assert_eq!(
        sentences(&conversion, 1),
        [
            "Add the shortcut S → B, which does in one step what S → A followed by A → B does.",
            "Add the shortcut S → b, which does in one step what S → B followed by B → b does.",
            "Add the shortcut A → b, which does in one step what A → B followed by B → b does."
        ]
    );
}

#[test]
fn terminals_stay_text_in_a_worked_solution() {
    let solution =
        ModelAnswer::new(&converted(r#"S -> '#$%&_{}\\<"' S | '```' | '*x*'"#, Method::Hopcroft), Detail::Log).unwrap();
    assert!(solution.write(SolutionFormat::Latex).contains(r#"\texttt{\#\$\%\&\_\{\}\textbackslash{}\textless{}"{}}"#));
    assert!(solution.write(SolutionFormat::Markdown).contains("````text\nS → #$%&_{}\\<\" S | ``` | *x*\n````"));
}

#[test]
fn a_rule_knows_what_it_came_from_and_what_it_became() {
    let conversion = converted(SIPSER, Method::Sipser);
    let names: Vec<String> =
        conversion.rules().map(|rule| Phrase::rule(conversion.names(), rule).to_string()).collect();
    let named = |numbers: &[u32]| numbers.iter().map(|&number| &*names[number as usize]).collect::<Vec<_>>();
    let found = lineage(&conversion, 2, names.iter().position(|name| name == "S → a").unwrap() as u32).unwrap();
    assert_eq!(found.reason.to_string(), "Because B → ε is removed, add S → a, a copy of S → aB that leaves out B.");
    assert_eq!(named(&found.ancestors[0]), ["S → aB", "B → ε"]);
    assert_eq!(named(&found.descendants[6]), ["S → a", "S_0 → a", "A → a"]);
}

#[test]
fn the_overview_has_each_methods_sizes_and_says_whether_the_empty_word_survives() {
    let rows = overview(&grammar("S -> aSb | ε"));
    let hopcroft = rows.iter().find(|row| row.method == Method::Hopcroft).unwrap();
    assert_eq!(hopcroft.stages.iter().map(|stage| stage.rules).collect::<Vec<_>>(), [2, 2, 2, 2, 4, 5]);
    assert_eq!((hopcroft.keeps_empty, rows[0].keeps_empty), (Some(false), Some(true)));
}

/// What is not struck out in a column is its stage, and each change can be found in its row.
pub fn check_sheet(conversion: Conversion) {
    let sheet = Sheet::new(conversion);
    let rows = sheet.rows(0, usize::MAX);
    for (index, (stage, column)) in sheet.conversion().stages().iter().zip(sheet.columns()).enumerate() {
        let mut shown: Vec<usize> = rows
            .iter()
            .flat_map(|row| &row.cells[index])
            .filter(|rule| rule.removed == 0)
            .map(|rule| rule.rule as usize)
            .collect();
        let mut wanted: Vec<usize> = stage.rules.iter().map(|id| id.index()).collect();
        shown.sort();
        wanted.sort();
        assert_eq!(shown, wanted);
        for number in (column.changes_before + 1..=column.changes_before + column.changes)
            .filter(|_| !sheet.is_large() || index < 4)
        {
            let moment = sheet.moment(number).unwrap();
            assert!(
                rows[moment.row].cells[index]
                    .iter()
                    .any(|rule| rule.rule == moment.rule && [rule.added, rule.removed].contains(&(number as u32)))
            );
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_sheet_shows_each_stage_and_each_change(input in small(), method in select(Method::ALL)) {
        check_sheet(Choices::from(method).convert(&input).unwrap());
    }
}

#[test]
fn a_large_sheet_has_one_rule_in_a_cell() {
    let text: String = (0..30).map(|i| format!("A{i} -> A{} | 'a{i}' A{i} | 'b'\n", (i + 1) % 30)).collect();
    let sheet = Sheet::new(converted(&text, Method::Sipser));
    assert!(
        sheet.is_large() && sheet.rows(0, usize::MAX).iter().flat_map(|row| &row.cells).all(|cell| cell.len() <= 1)
    );
    check_sheet(sheet.conversion().clone());
}
