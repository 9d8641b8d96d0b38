//! Finds the grammar in a program's literals or in JSON, and rewrites it as plain rules.
//!
//! Rules may be strings with an arrow, a map from heads to bodies, pairs or calls, or records with named fields.

mod finder;
mod writer;

use finder::Fact;
use writer::RuleWriter;

use super::literals;
use crate::read::report::Report;
use crate::read::source::{Edits, Rewriter};

pub(super) fn rewrite_as_rules(text: &str, edits: &mut Edits, report: &mut Report) {
    let Some(entries) = literals::parse(text) else { return };
    let Some(facts) = finder::find(text, &entries) else { return };
    let mut writer = RuleWriter { text, output: Rewriter::new(text, edits, 0) };

    for (index, facts) in facts.split(|fact| matches!(fact, Fact::Separation)).enumerate() {
        // Declarations come first, where the layout looks for them.
        for fact in facts {
            match fact {
                Fact::Symbols(role, names) => writer.symbols(*role, names),
                Fact::Other(range) => report.skip(&text[range.clone()]),
                _ => {}
            }
        }
        writer.output.insert(if index > 0 { "G: " } else { "" });
        for fact in facts {
            match fact {
                Fact::Rule(head, body) => writer.rule(head, body),
                Fact::Lines(range) => writer.lines(range.clone()),
                _ => {}
            }
        }
    }
    writer.output.drop_until(text.len());
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::signs::GAP;
    use crate::read::source::rewritten;

    fn as_rules(text: &str) -> String {
        rewritten(text, |text, edits| rewrite_as_rules(text, edits, &mut Report::default())).replace(GAP, "¦")
    }

    #[test]
    fn a_map_has_its_heads_for_keys() {
        assert_eq!(as_rules("g = {'S': [['a', 'T'], []], 'T': ['b', None]}"), "S → a T | ε\nT → b ¦ ε\n");
    }

    #[test]
    fn pairs_calls_and_records_are_rules() {
        assert_eq!(as_rules(r#"[["S", "aS"], ["S", ""]]"#), "S → aS\nS → ε\n");
        assert_eq!(as_rules(r#"g.add("S", {"a", "S"});"#), "S → a ¦ S\n");
        assert_eq!(as_rules(r#"{"rules": [{"rhs": "aT", "lhs": "T"}], "start": "T"}"#), "Start: T \nT → aT\n");
    }

    #[test]
    fn strings_with_arrows_are_lines() {
        assert_eq!(as_rules(r#"load("S -> aS\nS -> b")"#), "S -> aS\nS -> b\n");
    }

    #[test]
    fn quoted_terminals_and_ebnf_are_left_alone() {
        for text in ["S -> 'S'", "S -> 'a->b'", r#"S = ["a", "b"], S ;"#] {
            assert_eq!(as_rules(text), text);
        }
    }
}
