//! As much of a grammar as a page of the walk shows.

use serde::Serialize;

use super::transition::Transition;
use crate::convert::{Conversion, RuleId, Stage};
use crate::grammar::Variable;
use crate::messages::{Part, Phrase};

/// A grammar with up to this many rules is shown whole.
const MOST_WHOLE: usize = 48;
/// How many rules are shown of a larger grammar.
const EXCERPT_RULES: usize = 24;

/// A grammar, or the rules of a large grammar that matter most.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LessonGrammar {
    /// The start variable.
    pub start: Part,
    /// A line for each variable that has a rule shown. The start variable comes first.
    pub lines: Vec<LessonLine>,
    /// How many rules are not shown.
    pub left_out: usize,
}

/// The rules of one variable.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LessonLine {
    /// The variable.
    pub head: Part,
    /// The right-hand sides that are shown.
    pub rules: Vec<LessonRule>,
    /// How many of the variable's rules are not shown.
    pub left_out: usize,
}

/// One right-hand side.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct LessonRule {
    /// Its symbols.
    pub body: Phrase,
    /// Why the rule stands out, if it does.
    #[cfg_attr(feature = "ts", ts(type = r#""" | "breach" | "added" | "removed""#))]
    pub mark: &'static str,
}

impl LessonGrammar {
    /// A stage, with some rules marked. The `needed` rules are the last to be left out, and then the marked rules.
    pub(super) fn marked(conversion: &Conversion, stage: &Stage, is_marked: &[bool], needed: &[RuleId]) -> Self {
        let mark = |(&id, &is_marked): (&RuleId, &bool)| (id, if is_marked { "breach" } else { "" });
        let entries: Vec<_> = stage.rules.iter().zip(is_marked).map(mark).collect();
        let marked = entries.iter().filter(|(_, mark)| !mark.is_empty()).map(|&(id, _)| id);
        let wanted = needed.iter().copied().take(EXCERPT_RULES * 3 / 4).chain(marked);
        Self::new(conversion, stage.grammar.start(), &entries, wanted)
    }

    /// The rules before and after a step. The `needed` rules are the last to be left out, and then the first changes.
    pub(super) fn changed(transition: &Transition<'_>, needed: &[RuleId]) -> Self {
        let Transition { conversion, number, after, .. } = *transition;
        let [old, new] = [number - 1, number].map(|stage| conversion.stages()[stage].rules.iter().copied());
        let old = old.map(|id| (id, if transition.is_there(conversion.rule(id)) { "" } else { "removed" }));
        let added = new.filter(|&id| !transition.was_there(conversion.rule(id))).map(|id| (id, "added"));
        let entries: Vec<_> = old.chain(added).collect();
        let changed = transition.lasting_changes().map(|change| change.rule);
        Self::new(conversion, after.start(), &entries, needed.iter().copied().take(EXCERPT_RULES / 2).chain(changed))
    }

    fn new(
        conversion: &Conversion,
        start: Variable,
        entries: &[(RuleId, &'static str)],
        wanted: impl Iterator<Item = RuleId>,
    ) -> Self {
        let names = conversion.names();
        let is_shown = choose(conversion, entries, wanted);
        let mut line_of = vec![None; names.variable_count()];
        let mut lines: Vec<LessonLine> = Vec::new();
        for &(id, mark) in entries.iter().filter(|(id, _)| is_shown[id.index()]) {
            let rule = conversion.rule(id);
            let line = *line_of[rule.head.index()].get_or_insert_with(|| {
                lines.push(LessonLine { head: Part::symbol(names, rule.head.into()), rules: Vec::new(), left_out: 0 });
                lines.len() - 1
            });
            lines[line].rules.push(LessonRule { body: Phrase::body(names, rule.body), mark });
        }
        let mut left_out = 0;
        for &(id, _) in entries.iter().filter(|(id, _)| !is_shown[id.index()]) {
            left_out += 1;
            if let Some(line) = line_of[conversion.rule(id).head.index()] {
                lines[line].left_out += 1;
            }
        }
        let start = Part::symbol(names, start.into());
        lines.sort_by_key(|line| line.head != start);
        Self { start, lines, left_out }
    }
}

/// For each rule of the conversion, whether it is one of the entries that are shown.
fn choose(conversion: &Conversion, entries: &[(RuleId, &str)], wanted: impl Iterator<Item = RuleId>) -> Vec<bool> {
    let mut is_entry = vec![false; conversion.rule_count()];
    entries.iter().for_each(|(id, _)| is_entry[id.index()] = true);
    if entries.len() <= MOST_WHOLE {
        return is_entry;
    }
    let (mut is_shown, mut count) = (vec![false; conversion.rule_count()], 0);
    for id in wanted.chain(entries.iter().map(|&(id, _)| id)) {
        if is_entry[id.index()] && !is_shown[id.index()] {
            is_shown[id.index()] = true;
            count += 1;
        }
        if count == EXCERPT_RULES {
            break;
        }
    }
    is_shown
}
