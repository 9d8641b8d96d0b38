//! A CYK table with its grammar and its string, set out to be printed or handed in.

use super::given::TableSource;
use super::table::Table;
use crate::choice::choice;
use crate::explain::{Block, Grid, GridCell, ModelAnswer, lines};
use crate::grammar::Grammar;
use crate::messages::{Key, Part, PartKind, Phrase};
use crate::{Result, message, write};

choice! {
    /// How the cells of a CYK table are arranged.
    #[doc(hidden)]
    #[non_exhaustive]
    TableLayout {
        /// One row for each length, with the string below and the cell of the whole string at the top.
        Triangle = "triangle",
        /// The substring from position i to position j is in row i and column j.
        Matrix = "matrix",
    }
}

/// A table that the algorithm or a student has filled.
#[doc(hidden)]
pub struct Handout<'a> {
    pub(crate) grammar: &'a Grammar,
    pub(crate) source: TableSource,
    pub(crate) word: Vec<String>,
    /// What stands in each cell, at `[length - 1][start]`. A cell that is missing is blank.
    pub(crate) cells: Vec<Vec<Vec<Part>>>,
    pub(crate) layout: TableLayout,
    /// Whether the string is accepted. A student's own table has no verdict.
    pub(crate) verdict: Option<bool>,
}

impl<'a> Handout<'a> {
    pub(super) fn of_table(grammar: &'a Grammar, source: TableSource, table: Table, layout: TableLayout) -> Self {
        let Table { word, rows: mut cells, .. } = table;
        let start = grammar.name(grammar.start());
        let verdict = cells.last().map(|top| top[0].iter().any(|variable| variable.text == start));
        for cell in cells.iter_mut().flatten().filter(|cell| cell.is_empty()) {
            cell.push(Part::sign("∅"));
        }
        Self { grammar, source, word, cells, layout, verdict }
    }

    /// The table alone.
    pub fn grid(&self) -> Grid {
        let size = self.word.len();
        let number = |number: usize| GridCell::label(Part::new(PartKind::Words, &number.to_string()));
        let row = |label: GridCell, cell: &dyn Fn(usize) -> GridCell| -> Vec<GridCell> {
            [label].into_iter().chain((0..size).map(cell)).collect()
        };
        let entry = |start: usize, end: usize| {
            if start >= end || end > size {
                return GridCell::default();
            }
            let items = self.cells.get(end - start - 1).and_then(|cells| cells.get(start));
            GridCell::entry(items.cloned().unwrap_or_default())
        };
        let string = row(GridCell::default(), &|at| GridCell::label(Part::new(PartKind::Terminal, &self.word[at])));
        let mut rows = Vec::new();
        match self.layout {
            TableLayout::Triangle => {
                rows.extend((1..=size).rev().map(|length| row(number(length), &|start| entry(start, start + length))));
                rows.push(string);
            }
            TableLayout::Matrix => {
                rows.extend([string, row(GridCell::default(), &|last| number(last + 1))]);
                rows.extend((0..size).map(|start| row(number(start + 1), &|last| entry(start, last + 1))));
            }
        }
        Grid { rows }
    }

    /// The document, to be written or printed.
    pub fn document(&self) -> ModelAnswer {
        let mut blocks = vec![
            Block::Paragraph { text: self.about_grammar() },
            Block::Grammar { lines: lines(self.grammar) },
            Block::Paragraph { text: self.about_string() },
            Block::Paragraph { text: self.about_layout() },
            Block::Grid { grid: self.grid() },
        ];
        blocks.extend(self.conclusion().map(|text| Block::Paragraph { text }));
        ModelAnswer { blocks, title: message!("handout-title").static_text() }
    }

    /// Plain text. All but the grammar is comments, so the text can be pasted as it is.
    pub fn text(&self) -> Result<String> {
        let comment = |line: &str| format!("# {}\n", line.replace(char::is_control, " "));
        let mut text = comment(&self.about_grammar().to_string());
        text += &write::with_current_empty_sign(self.grammar, write::Format::Text)?;
        text.extend([
            "\n",
            &comment(&self.about_string().to_string()),
            &comment(&self.about_layout().to_string()),
            "\n",
        ]);
        text.extend(self.grid().text().lines().map(comment));
        text.extend(self.conclusion().map(|conclusion| comment(&conclusion.to_string())));
        Ok(text)
    }

    fn start(&self) -> Phrase {
        Phrase::symbol(self.grammar.names(), self.grammar.start())
    }

    fn about_grammar(&self) -> Phrase {
        message!("handout-grammar", source = Key(self.source.name()), start = self.start()).phrase()
    }

    fn about_string(&self) -> Phrase {
        message!("handout-string", string = Phrase::word(&self.word)).phrase()
    }

    fn about_layout(&self) -> Phrase {
        message!("handout-layout", layout = Key(self.layout.name())).phrase()
    }

    fn conclusion(&self) -> Option<Phrase> {
        let start = self.start();
        Some(
            if self.verdict? { message!("handout-accepted", start) } else { message!("handout-rejected", start) }
                .phrase(),
        )
    }
}
