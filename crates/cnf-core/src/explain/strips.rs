//! The sheet by variables, as the page draws it, and the grammar of a part of one column.
//!
//! A large sheet lists only the first few rules of a variable. Otherwise one that has hundreds in some stage would
//! leave the other columns blank for as many rows.

use serde::Serialize;

use super::sheet::{Alternative, Entry, FOLDED_ROWS, Sheet};
use crate::convert::RuleId;
use crate::grammar::{Grammar, RuleList, Variable};
use crate::messages::Part;

/// A variable that is shown alone lists at most this many rules in a stage.
const UNFOLDED_RULES: usize = 200;

/// One variable across the columns.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Strip {
    /// The variable.
    pub head: Part,
    /// Its first row on a large sheet.
    pub top: usize,
    /// Its number of rows there.
    pub height: usize,
    /// Its rules in each column.
    pub cells: Vec<StripCell>,
}

/// The rules of one variable in one column.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct StripCell {
    /// Those that are listed.
    pub rules: Vec<Alternative>,
    /// How many are not.
    pub more: usize,
    /// The number of the last rule, listed or not.
    pub last: u32,
}

/// Which rules the strips list.
#[derive(Clone, Copy, Debug, Default)]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Listed {
    /// A rule that is listed, however late it stands.
    pub kept: Option<u32>,
    /// A stage whose removed rules are not.
    pub clean: Option<usize>,
}

#[doc(hidden)]
impl Sheet {
    /// The number of rows that the strips of a large sheet take.
    pub fn folded_rows(&self) -> usize {
        self.folded_tops.last().copied().unwrap_or(0)
    }

    /// The strips that reach into `count` rows from `first`.
    pub fn strips(&self, first: usize, count: usize, listed: Listed) -> Vec<Strip> {
        let from = self.folded_tops.partition_point(|&top| top <= first) - 1;
        let most = if self.is_large() { FOLDED_ROWS } else { usize::MAX };
        let places = (from..self.order.len()).take_while(|&at| self.folded_tops[at] < first.saturating_add(count));
        places.map(|place| self.strip(place, most, listed)).collect()
    }

    /// The strip of one variable, with room for many rules. One that never has a rule has none.
    pub fn strip_of(&self, variable: Variable, listed: Listed) -> Option<Strip> {
        Some(self.strip(self.place_of(variable)?, UNFOLDED_RULES, listed))
    }

    /// The first row of the strip that has this rule.
    pub fn top_of(&self, rule: u32) -> Option<usize> {
        let head = self.conversion().rules().nth(rule as usize)?.head;
        Some(self.folded_tops[self.place_of(head)?])
    }

    /// The rules of a column from `first` to `last`, or from and to its ends, as they stand after the change
    /// `position`: none is struck out, and none is still to come.
    ///
    /// The start is the stage's. If that has rules and all are left out, it is the first head.
    pub fn excerpt(&self, stage: usize, first: Option<u32>, last: Option<u32>, position: u32) -> Option<Grammar> {
        let (conversion, column) = (self.conversion(), self.entries.get(stage)?);
        let entries = self.order.iter().flat_map(|&(variable, _)| column.get(variable.index()));
        let stands = |entry: &Entry| entry.added <= position && (entry.removed == 0 || entry.removed > position);
        let mut rules = RuleList::default();
        for entry in entries.skip_while(|entry| first.is_some_and(|first| entry.rule.0 != first)) {
            if stands(entry) {
                rules.push(conversion.rule(entry.rule));
            }
            if Some(entry.rule.0) == last {
                break;
            }
        }
        let grammar = conversion.stages()[stage].grammar.with_rules(rules);
        let (start, first_head) = (grammar.start(), *grammar.heads().first()?);
        let is_left_out = column.get(start.index()).iter().any(stands) && !grammar.heads().contains(&start);
        Some(grammar.with_start(if is_left_out { first_head } else { start }))
    }

    fn strip(&self, place: usize, most: usize, Listed { kept, clean }: Listed) -> Strip {
        let variable = self.order[place].0;
        let cell = |stage: usize| {
            let mut entries = self.entries[stage].get(variable.index()).to_vec();
            entries.retain(|entry| entry.removed == 0 || clean != Some(stage));
            // The line that counts the others takes the place of a rule.
            let count = if entries.len() > most { most - 1 } else { entries.len() };
            let mut listed = entries[..count].to_vec();
            if let Some(&late) = entries[count..].iter().find(|entry| Some(entry.rule) == kept.map(RuleId)) {
                listed[count - 1] = late;
            }
            StripCell {
                rules: listed.iter().map(|entry| self.alternative(entry)).collect(),
                more: entries.len() - count,
                last: entries.last().map_or(0, |entry| entry.rule.0),
            }
        };
        Strip {
            head: Part::symbol(self.conversion().names(), variable.into()),
            top: self.folded_tops[place],
            height: self.folded_tops[place + 1] - self.folded_tops[place],
            cells: (0..self.entries.len()).map(cell).collect(),
        }
    }
}
