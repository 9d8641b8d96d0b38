//! The CYK table as a student draws it.

use serde::Serialize;

use super::chart::Chart;
use super::tree::splits;
use crate::grammar::{Grammar, Rule, Terminal};
use crate::limits;
use crate::messages::{Part, Phrase};
use crate::write::latex;

/// Past this many variables in all cells together, nobody reads the table.
const MOST_ENTRIES: usize = 300_000;

/// The triangle of a word over a normal form.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Table {
    /// The symbols of the word.
    pub word: Vec<String>,
    /// `rows[length - 1][start]` has the variables that derive that piece. A table too large to read has no rows.
    pub rows: Vec<Vec<Vec<Part>>>,
    /// The start and length of each recognised piece that lies in no longer one, longest first.
    pub pieces: Vec<(usize, usize)>,
}

/// One reason for a variable in a cell.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Support {
    /// The rule.
    pub rule: Phrase,
    /// How many symbols its first variable derives. It is 0 for a rule `A → a`.
    pub split: usize,
}

impl Table {
    /// `chart` has all its cells, unless the word is too long to list.
    pub(super) fn new(grammar: &Grammar, chart: &Chart, word: Vec<String>) -> Self {
        let length = word.len();
        let mut table = Self { word, ..Self::default() };
        // The farthest that any variable reaches from each start.
        let reach = |start| grammar.heads().iter().filter_map(|&head| chart.last_end(head, start)).max();
        let mut covered = 0;
        for (start, end) in (0..length).filter_map(|start| Some((start, reach(start)?))) {
            if end > covered {
                covered = end;
                table.pieces.insert(table.pieces.partition_point(|piece| piece.1 >= end - start), (start, end - start));
            }
        }
        if length <= limits::TABLE_SYMBOLS {
            table.rows = (0..length).map(|row| vec![Vec::new(); length - row]).collect();
            let cells = grammar.heads().iter().flat_map(|&head| {
                (0..length).flat_map(move |start| chart.ends(head, start).map(move |end| (head, start, end)))
            });
            for (count, (head, start, end)) in cells.enumerate() {
                if count == MOST_ENTRIES {
                    return Self { rows: Vec::new(), ..table };
                }
                table.rows[end - start - 1][start].push(Part::symbol(grammar.names(), head.into()));
            }
        }
        table
    }

    /// A `tabular`, with the word at the bottom and the whole of it in the top cell.
    pub fn latex(&self) -> String {
        let width = self.word.len().max(1);
        let mut text = format!("\\begin{{tabular}}{{{}}}\n", "c".repeat(width));
        for row in self.rows.iter().rev() {
            let cell = |(start, variables): (usize, &Vec<Part>)| {
                let names: Vec<String> = variables.iter().map(|variable| latex::variable(&variable.text)).collect();
                let content = if names.is_empty() { "\\emptyset".into() } else { names.join(", ") };
                format!("\\multicolumn{{1}}{{{}c|}}{{${content}$}}", if start == 0 { "|" } else { "" })
            };
            text += &format!(
                "\\cline{{1-{}}}\n{} \\\\\n",
                row.len(),
                row.iter().enumerate().map(cell).collect::<Vec<_>>().join(" & ")
            );
        }
        let word: Vec<String> = self.word.iter().map(|name| format!("${}$", latex::terminal(name))).collect();
        text + "\\hline\n" + &word.join(" & ") + "\n\\end{tabular}\n"
    }
}

/// The splits and rules that put each variable into one cell.
pub(super) fn supports(grammar: &Grammar, chart: &Chart, word: &[u32], start: usize, end: usize) -> Vec<Support> {
    let mut supports = Vec::new();
    let mut add =
        |rule: Rule<'_>, split: usize| supports.push(Support { rule: Phrase::rule(grammar.names(), rule), split });
    for &head in grammar.heads().iter().filter(|&&head| chart.derives(head, start, end)) {
        if end - start == 1 {
            add(Rule::new(head, &[Terminal(word[start]).into()]), 0);
        }
        for (left, split, right) in splits(grammar, chart, head, start, end) {
            add(Rule::new(head, &[left.into(), right.into()]), split - start);
        }
    }
    supports
}
