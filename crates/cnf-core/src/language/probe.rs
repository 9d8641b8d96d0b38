//! Looks for a difference among strings that are too long to be listed in full.
//!
//! Listing all strings of a large grammar ends at a length of two or three, and most rules are in no string that short.
//! So a shortest string through each rule of each grammar is tested against the other grammar, and then longer strings
//! that are drawn. A string that is found is a true difference, but it need not be a shortest one.

use std::ops::RangeInclusive;

use super::samples::Samples;
use crate::Result;
use crate::grammar::{Grammar, Rule, RuleSet, Symbol};
use crate::limits::Budget;
use crate::parse::Recognizer;

/// The work for the shortest strings. It covers every rule of the ATIS grammar's normal form.
const SHORTEST_OPERATIONS: u64 = 4_000_000_000;
/// The work for the drawn strings.
const DRAWN_OPERATIONS: u64 = 200_000_000;
/// How many strings are drawn from each grammar.
const DRAWS: usize = 400;
/// The last string may be this much longer than the shortest string through its rule. The slack grows evenly up to it.
const MOST_SLACK: u64 = 60;

/// The strings of one grammar, and the other grammar to test them against.
struct Probe<'a> {
    samples: Samples<'a>,
    other: Recognizer,
    /// The rules that the other grammar does not have under the same names. A mistake is most likely to involve these.
    suspects: Vec<usize>,
    shared: Vec<usize>,
}

/// A string with one of these lengths that only one of the grammars generates, and whether that is the first grammar.
/// The grammars must be in the strict normal form, with no useless variables.
pub(super) fn difference(grammars: [&Grammar; 2], lengths: RangeInclusive<usize>) -> Option<(Vec<String>, bool)> {
    let longest = *lengths.end() as u64;
    let mut probes = [0, 1].map(|side| Probe::new(grammars[side], grammars[1 - side], longest).ok());
    let [Some(first), Some(second)] = &probes else { return None };
    let (shortest, drawn) = (shortest_first([first, second]), draws([first, second], longest));
    for (tests, operations) in [(shortest, SHORTEST_OPERATIONS), (drawn, DRAWN_OPERATIONS)] {
        let mut budget = Budget::for_search(operations);
        for (side, rule, slack) in tests {
            let Probe { samples, other, .. } = probes[side].as_mut()?;
            let word = samples.through(rule, slack);
            if lengths.contains(&word.len()) {
                match other.accepts_within(&word, &mut budget) {
                    Ok(true) => {}
                    Ok(false) => return Some((word, side == 0)),
                    Err(_) => break,
                }
            }
        }
    }
    None
}

/// A side, one of its rules, and the slack of the string through that rule.
type Test = (usize, usize, u64);

/// The suspects come first, and short strings come before long strings.
fn shortest_first(probes: [&Probe<'_>; 2]) -> Vec<Test> {
    let mut tests = Vec::new();
    for (side, probe) in probes.into_iter().enumerate() {
        for (is_shared, rules) in [(false, &probe.suspects), (true, &probe.shared)] {
            tests.extend(rules.iter().map(|&rule| (is_shared, probe.samples.length_through(rule), side, rule)));
        }
    }
    tests.sort_unstable();
    tests.into_iter().map(|(_, _, side, rule)| (side, rule, 0)).collect()
}

/// The draws go round the suspects, or are spread evenly over them if there are more suspects than draws.
fn draws(probes: [&Probe<'_>; 2], longest: u64) -> Vec<Test> {
    let mut tests = Vec::new();
    for draw in 0..DRAWS {
        for (side, probe) in probes.into_iter().enumerate().filter(|(_, probe)| !probe.suspects.is_empty()) {
            let count = probe.suspects.len();
            let rule = probe.suspects[draw * (count / DRAWS).max(1) % count];
            let slack = 1 + MOST_SLACK * draw as u64 / DRAWS as u64;
            tests.push((side, rule, slack.min(longest - probe.samples.length_through(rule))));
        }
    }
    tests
}

impl<'a> Probe<'a> {
    fn new(grammar: &'a Grammar, other: &Grammar, longest: u64) -> Result<Self> {
        let (samples, rules) = (Samples::new(grammar), other.rule_set());
        let (shared, suspects) = (0..grammar.rule_count())
            .filter(|&rule| samples.length_through(rule) <= longest)
            .partition(|&rule| has_namesake(grammar.rule(rule), grammar, other, &rules));
        Ok(Self { samples, other: Recognizer::with_choices(other, &Default::default())?, suspects, shared })
    }
}

/// Whether `other`, whose rules are `rules`, has a rule with the same names as this rule of `grammar`.
fn has_namesake(rule: Rule<'_>, grammar: &Grammar, other: &Grammar, rules: &RuleSet) -> bool {
    let namesake = |&symbol: &Symbol| match symbol.variable() {
        Some(_) => other.names().find_variable(grammar.name(symbol)).map(Symbol::from),
        None => other.names().find_terminal(grammar.name(symbol)).map(Symbol::from),
    };
    let head = other.names().find_variable(grammar.name(rule.head));
    let body: Option<Vec<Symbol>> = rule.body.iter().map(namesake).collect();
    head.zip(body).is_some_and(|(head, body)| rules.find(Rule::new(head, &body)).is_some())
}
