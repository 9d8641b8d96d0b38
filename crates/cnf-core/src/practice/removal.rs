//! Cuts one rule out of a student's text, and leaves the rest as it was typed.
//!
//! The reader says where each symbol and sign is, but not which rule it belongs to. So each cut is only a guess, and
//! it counts only if the text then reads as the same rules without that one. Positions count UTF-16 units, as spans do.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::reading::read_answer_to;
use crate::grammar::{GrammarData, RuleData, flattened};
use crate::read::{Reading, Span, SpanKind};

/// Each guess costs a reading of the whole text.
const MOST_GUESSES: usize = 40;
/// Every arrow has one of these characters, and no sign between alternatives has.
const ARROW_MARKS: [char; 8] = ['>', '→', '=', ':', '⟶', '⇒', '➔', '↦'];

/// The text without the rule at this position of its grammar. There is none if the rule has no place of its own in
/// the text, as in `S → a?`.
pub fn without_rule(text: &str, question: &Reading, position: usize) -> Option<String> {
    let (reading, mut spans) = read_answer_to(text, question).ok()?;
    let rules = GrammarData::from(&reading.grammar).rules;
    let rule = rules.get(position)?;
    let all: FxHashSet<RuleData> = rules.iter().cloned().collect();
    let mut text = Text(text.encode_utf16().collect());
    let mut guesses = text.guesses(&spans, rule);
    for _ in 0..MOST_GUESSES {
        let (is_spelled_alike, cuts) = guesses.pop()?;
        let shorter = text.without(&cuts);
        let written = String::from_utf16_lossy(&shorter.0);
        let Ok((reading, new_spans)) = read_answer_to(&written, question) else {
            // A text with no rules is an error.
            if all.len() == 1 && is_spelled_alike {
                return Some(written);
            }
            continue;
        };
        let left: FxHashSet<RuleData> = GrammarData::from(&reading.grammar).rules.into_iter().collect();
        if left.len() + 1 == all.len() && left.is_subset(&all) && !left.contains(rule) {
            return Some(written);
        }
        // The rule was written twice.
        if left == all && is_spelled_alike {
            (text, spans) = (shorter, new_spans);
            guesses = text.guesses(&spans, rule);
        }
    }
    None
}

/// One right-hand side in the text.
struct Alternative {
    /// The arrow or the bar before it.
    sign: Range<usize>,
    symbols: Vec<Range<usize>>,
    has_empty_sign: bool,
}

impl Alternative {
    fn range(&self) -> Range<usize> {
        let end = self.symbols.last().unwrap_or(&self.sign).end;
        self.symbols.first().map_or(end, |first| first.start)..end
    }
}

/// A left-hand side and its right-hand sides.
struct Statement {
    head: Range<usize>,
    alternatives: Vec<Alternative>,
}

struct Text(Vec<u16>);

impl Text {
    fn part(&self, range: &Range<usize>) -> String {
        String::from_utf16_lossy(self.0.get(range.clone()).unwrap_or_default())
    }

    fn statements(&self, spans: &[Span]) -> Vec<Statement> {
        let range = |span: &Span| span.from as usize..span.to as usize;
        let first_sign = spans.iter().find(|span| span.kind == SpanKind::Sign).map(|span| self.part(&range(span)));
        let is_arrow = |span: &Span| {
            let sign = self.part(&range(span));
            span.kind == SpanKind::Sign && (sign.contains(ARROW_MARKS) || Some(sign) == first_sign)
        };
        let mut statements: Vec<Statement> = Vec::new();
        for (at, span) in spans.iter().enumerate() {
            if span.kind == SpanKind::Variable && spans.get(at + 1).is_some_and(is_arrow) {
                statements.push(Statement { head: range(span), alternatives: Vec::new() });
                continue;
            }
            let Some(Statement { alternatives, .. }) = statements.last_mut() else { continue };
            if span.kind == SpanKind::Sign {
                alternatives.push(Alternative { sign: range(span), symbols: Vec::new(), has_empty_sign: false });
            } else if let Some(alternative) = alternatives.last_mut() {
                alternative.symbols.push(range(span));
                alternative.has_empty_sign |= span.kind == SpanKind::Empty;
            }
        }
        statements
    }

    /// The cuts that might remove the rule, the likeliest last, each with whether it is spelled like the rule.
    fn guesses(&self, spans: &[Span], rule: &RuleData) -> Vec<(bool, Vec<Range<usize>>)> {
        let bare = |name: &str| flattened(name).replace(['\'', '"', '<', '>', '⟨', '⟩', ' '], "");
        let (head, body) = (bare(&rule.head), rule.body.iter().map(|symbol| bare(&symbol.name)).collect::<String>());
        let mut guesses = Vec::new();
        for statement in self.statements(spans) {
            let is_own = bare(&self.part(&statement.head)) == head;
            for (at, alternative) in statement.alternatives.iter().enumerate() {
                let is_empty = alternative.has_empty_sign && alternative.symbols.len() == 1;
                let symbols = if is_empty { &[][..] } else { &alternative.symbols };
                let is_alike =
                    is_own && symbols.iter().map(|range| bare(&self.part(range))).collect::<String>() == body;
                if is_alike || symbols.len() == rule.body.len() {
                    guesses.push(((is_alike, is_own), self.cuts(&statement, at)));
                }
            }
        }
        guesses.sort_by_key(|(likeness, _)| *likeness);
        guesses.into_iter().map(|((is_alike, _), cuts)| (is_alike, cuts)).collect()
    }

    /// What must go with an alternative, in order: a bar beside it, or the whole statement if it has no other.
    fn cuts(&self, Statement { head, alternatives }: &Statement, at: usize) -> Vec<Range<usize>> {
        let (alternative, own) = (&alternatives[at], alternatives[at].range());
        if at > 0 {
            return vec![self.with_blank_line(self.back(alternative.sign.start, " \t")..own.end)];
        }
        let Some(next) = alternatives.get(1) else {
            return vec![self.with_blank_line(head.start..self.forward(own.end, " \t;,."))];
        };
        let bar = next.sign.start..self.forward(next.sign.end, " \t");
        let both = own.start..bar.end;
        // A comment between the two stays.
        if self.part(&(own.end..bar.start)).trim().is_empty() { vec![both] } else { vec![own, bar] }
    }

    /// The whole line, if the cut would leave it blank.
    fn with_blank_line(&self, cut: Range<usize>) -> Range<usize> {
        let (from, to) = (self.back(cut.start, " \t"), self.forward(cut.end, " \t\r"));
        let is_break = |at: usize| self.0.get(at).is_none_or(|&unit| unit == u16::from(b'\n'));
        let fills_line = (from == 0 || is_break(from - 1)) && is_break(to);
        if !fills_line {
            cut
        } else if to < self.0.len() {
            from..to + 1
        } else {
            self.back(from.saturating_sub(1), "\r")..to
        }
    }

    fn back(&self, from: usize, over: &str) -> usize {
        from - self.0.iter().take(from).rev().take_while(|&&unit| is_among(unit, over)).count()
    }

    fn forward(&self, from: usize, over: &str) -> usize {
        from + self.0.iter().skip(from).take_while(|&&unit| is_among(unit, over)).count()
    }

    fn without(&self, cuts: &[Range<usize>]) -> Self {
        let kept = self.0.iter().enumerate().filter(|(at, _)| !cuts.iter().any(|cut| cut.contains(at)));
        Self(kept.map(|(_, &unit)| unit).collect())
    }
}

fn is_among(unit: u16, characters: &str) -> bool {
    characters.encode_utf16().any(|other| other == unit)
}
