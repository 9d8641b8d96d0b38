//! A conversion laid out side by side: one column a stage, one row a variable.
//!
//! Changes are numbered from 1 across the whole conversion. A view asks for the rows that it shows, so a
//! large grammar costs no more to draw than a small one.

use serde::Serialize;

use super::sentences::sentence;
use super::steps::{StepText, describe_in};
use crate::convert::{Action, Conversion, RuleId, Stage, Step};
use crate::grammar::{Slices, Variable};
use crate::messages::{Part, Phrase};

/// On a large sheet a variable has a row for its name, and at most this many below.
pub(super) const FOLDED_ROWS: usize = 6;
/// Past this many alternatives in all columns, each gets a row of its own, so that all rows have one height.
const MOST_WRAPPED: usize = 900;

/// The heading of a stage.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[cfg_attr(not(feature = "page-docs"), doc(hidden))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Column {
    /// The step that led to it. The input has none.
    #[cfg_attr(feature = "ts", ts(optional))]
    pub step: Option<Step>,
    /// That step in words.
    pub text: StepText,
    /// Its number of rules.
    pub rules: usize,
    /// The number of changes before this step.
    pub changes_before: usize,
    /// The number of changes in it.
    pub changes: usize,
    /// The characters in its longest rule.
    pub width: usize,
}

/// One body in one column.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[cfg_attr(not(feature = "page-docs"), doc(hidden))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Alternative {
    /// The rule's number.
    pub rule: u32,
    /// The body.
    pub body: Phrase,
    /// The change that added it in this step, or 0.
    pub added: u32,
    /// The change that removed it in this step, or 0.
    pub removed: u32,
}

/// One variable across the columns. On a large sheet it takes several rows.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[cfg_attr(not(feature = "page-docs"), doc(hidden))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Row {
    /// The variable.
    pub head: Part,
    /// Its bodies in each column.
    pub cells: Vec<Vec<Alternative>>,
}

/// One change of the replay.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[cfg_attr(not(feature = "page-docs"), doc(hidden))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Moment {
    /// The column in which it happens.
    pub stage: usize,
    /// The row in which it happens.
    pub row: usize,
    /// The rule added or removed.
    pub rule: u32,
    /// The rules that it came from.
    pub from: Vec<u32>,
    /// Why.
    pub sentence: Phrase,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub rule: RuleId,
    pub added: u32,
    pub removed: u32,
}

/// A conversion with its layout.
#[cfg_attr(not(feature = "page-docs"), doc(hidden))]
pub struct Sheet {
    conversion: Conversion,
    /// For each stage and variable: its rules, with those that the step removed.
    pub(super) entries: Vec<Slices<Entry>>,
    changes_before: Vec<usize>,
    /// The variables from top to bottom, each with the row after its last.
    pub(super) order: Vec<(Variable, usize)>,
    /// The first row of each variable's strip, and then the row after the last.
    pub(super) folded_tops: Vec<usize>,
    is_large: bool,
}

impl Sheet {
    /// Lays a conversion out.
    pub fn new(conversion: Conversion) -> Self {
        let stages = conversion.stages();
        let count = |before: &mut usize, stage: &Stage| Some(std::mem::replace(before, *before + stage.changes.len()));
        let changes_before: Vec<usize> = stages.iter().scan(0, count).collect();
        let is_large =
            stages.iter().map(|stage| stage.rules.len() + stage.changes.len() / 2).sum::<usize>() > MOST_WRAPPED;

        let mut is_placed = conversion.result().per_variable(false);
        let mut variables = Vec::new();
        let mut entries = Vec::new();
        for index in 0..stages.len() {
            let listed = list_entries(&conversion, index, changes_before[index]);
            let pairs: Vec<(u32, Entry)> =
                listed.iter().map(|&entry| (conversion.rule(entry.rule).head.0, entry)).collect();
            for &(head, _) in pairs.iter().filter(|&&(head, _)| !std::mem::replace(&mut is_placed[head as usize], true))
            {
                let is_new_start = index > 0 && head == stages[index].grammar.start().0;
                variables.insert(if is_new_start { 0 } else { variables.len() }, Variable(head));
            }
            entries.push(Slices::grouped(is_placed.len(), &pairs));
        }
        let mut sheet = Self { conversion, entries, changes_before, order: Vec::new(), folded_tops: vec![0], is_large };
        let (mut end, mut folded_end) = (0, 0);
        for variable in variables {
            let stages = 0..sheet.entries.len();
            let height = stages.map(|stage| sheet.in_rows(stage, variable).count()).max().unwrap_or(0);
            let most = sheet.entries.iter().map(|column| column.get(variable.index()).len()).max().unwrap_or(0);
            end += if is_large { height } else { 1 };
            folded_end += 1 + most.min(FOLDED_ROWS);
            sheet.order.push((variable, end));
            sheet.folded_tops.push(folded_end);
        }
        sheet
    }

    /// The entries that [`Self::rows`] lists. The result of a large conversion is read as a list, and gaps in it
    /// would mislead.
    fn in_rows(&self, stage: usize, variable: Variable) -> impl Iterator<Item = &Entry> {
        let is_clean = self.is_large && stage + 1 == self.entries.len();
        self.entries[stage].get(variable.index()).iter().filter(move |entry| !(is_clean && entry.removed > 0))
    }

    /// The conversion.
    pub fn conversion(&self) -> &Conversion {
        &self.conversion
    }

    /// Whether each cell holds at most one alternative.
    pub fn is_large(&self) -> bool {
        self.is_large
    }

    /// The number of rows.
    pub fn row_count(&self) -> usize {
        self.order.last().map_or(0, |&(_, end)| end)
    }

    /// The headings.
    pub fn columns(&self) -> Vec<Column> {
        let names = self.conversion.names();
        let column = |(stage, &changes_before): (&Stage, &usize)| {
            let widths = stage
                .grammar
                .rules()
                .map(|rule| rule.body.iter().chain(&[rule.head.into()]).map(|&s| names.length_of(s) + 1).sum());
            let (rules, changes) = (stage.rules.len(), stage.changes.len());
            Column {
                step: stage.step,
                text: describe_in(stage.step, self.conversion.plan()),
                rules,
                changes_before,
                changes,
                width: widths.max().unwrap_or(0),
            }
        };
        self.conversion.stages().iter().zip(&self.changes_before).map(column).collect()
    }

    /// Up to `count` rows from `first`.
    pub fn rows(&self, first: usize, count: usize) -> Vec<Row> {
        (first..first.saturating_add(count).min(self.row_count())).map(|row| self.row(row)).collect()
    }

    fn top(&self, place: usize) -> usize {
        place.checked_sub(1).map_or(0, |above| self.order[above].1)
    }

    pub(super) fn place_of(&self, variable: Variable) -> Option<usize> {
        self.order.iter().position(|&(other, _)| other == variable)
    }

    pub(super) fn alternative(&self, &Entry { rule, added, removed }: &Entry) -> Alternative {
        let body = Phrase::body(self.conversion.names(), self.conversion.rule(rule).body);
        Alternative { rule: rule.0, body, added, removed }
    }

    fn row(&self, row: usize) -> Row {
        let names = self.conversion.names();
        let place = self.order.partition_point(|&(_, end)| end <= row);
        let variable = self.order[place].0;
        let cell = |stage| {
            let shown = self.in_rows(stage, variable).skip(row - self.top(place));
            shown.take(if self.is_large { 1 } else { usize::MAX }).map(|entry| self.alternative(entry)).collect()
        };
        Row { head: Part::symbol(names, variable.into()), cells: (0..self.entries.len()).map(cell).collect() }
    }

    /// The change of this number, from 1.
    pub fn moment(&self, number: usize) -> Option<Moment> {
        let stage = self.changes_before.partition_point(|&before| before < number).checked_sub(1)?;
        let change = self.conversion.stages()[stage].changes.get(number - 1 - self.changes_before[stage])?;
        let head = self.conversion.rule(change.rule).head;
        let offset = self.in_rows(stage, head).position(|entry| entry.rule == change.rule);
        let top = self.top(self.place_of(head).unwrap_or(0));
        let row = top + offset.filter(|_| self.is_large).unwrap_or(0);
        let from = change.from.iter().map(|id| id.0).collect();
        Some(Moment { stage, row, rule: change.rule.0, from, sentence: sentence(&self.conversion, change) })
    }
}

/// The rules of a stage in order, with each removed rule where it stood, or at the end if the step also added it.
fn list_entries(conversion: &Conversion, index: usize, changes_before: usize) -> Vec<Entry> {
    let stage = &conversion.stages()[index];
    let mut marks = vec![(0, 0); conversion.rule_count()];
    let mut successors = vec![None; conversion.rule_count()];
    for (change, number) in stage.changes.iter().zip(changes_before as u32 + 1..) {
        if change.reason.action() == Action::Add {
            marks[change.rule.index()].0 = number;
        } else {
            marks[change.rule.index()].1 = number;
            successors[change.rule.index()] = change.from.first().copied();
        }
    }
    let entry = |rule: RuleId| Entry { rule, added: marks[rule.index()].0, removed: marks[rule.index()].1 };
    let mut entries = Vec::new();
    let mut is_listed = vec![false; conversion.rule_count()];
    let mut list = |rule: RuleId| {
        if !std::mem::replace(&mut is_listed[rule.index()], true) {
            entries.push(entry(rule));
        }
    };
    for &rule in &conversion.stages()[index.saturating_sub(1)].rules {
        list(rule);
        successors[rule.index()].into_iter().for_each(&mut list);
    }
    stage.changes.iter().for_each(|change| list(change.rule));
    entries
}
