//! What a document is made of. LaTeX, Markdown and the printed page each set these.

use serde::Serialize;

use super::grid::Grid;
use crate::grammar::Grammar;
use crate::messages::{Part, Phrase};

/// One part of a document.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Block {
    /// The heading of a section.
    Heading {
        /// Its words.
        text: String,
    },
    /// Prose, with formulas in it.
    Paragraph {
        /// Its words.
        text: Phrase,
    },
    /// A list.
    List {
        /// The number of its first item, or 0 if it has no numbers.
        first: usize,
        /// Its items.
        items: Vec<Phrase>,
    },
    /// A table of two columns.
    Table {
        /// Its rows, the headings first.
        rows: Vec<(Phrase, Phrase)>,
    },
    /// A grammar.
    Grammar {
        /// Each head with its bodies.
        lines: Vec<(Part, Vec<Phrase>)>,
    },
    /// A table of any number of columns, as wide as the page.
    #[doc(hidden)]
    Grid {
        /// Its cells.
        grid: Grid,
    },
}

/// Each head with its bodies.
pub fn lines(grammar: &Grammar) -> Vec<(Part, Vec<Phrase>)> {
    let names = grammar.names();
    let bodies = |head| grammar.rules_of(head).map(|rule| Phrase::whole_body(names, rule.body)).collect();
    grammar.heads().iter().map(|&head| (Part::symbol(names, head.into()), bodies(head))).collect()
}

/// Every symbol, sign and stretch of prose of a document, apart from its headings.
pub(super) fn parts(blocks: &[Block]) -> impl Iterator<Item = &Part> {
    blocks.iter().flat_map(|block| -> Vec<&Part> {
        match block {
            Block::Heading { .. } => Vec::new(),
            Block::Paragraph { text } => text.0.iter().collect(),
            Block::List { items, .. } => items.iter().flat_map(|item| &item.0).collect(),
            Block::Table { rows } => {
                rows.iter().flat_map(|(label, members)| label.0.iter().chain(&members.0)).collect()
            }
            Block::Grid { grid } => grid.rows.iter().flatten().flat_map(|cell| &cell.items).collect(),
            Block::Grammar { lines } => {
                let symbols = lines.iter().flat_map(|(_, bodies)| bodies).flat_map(|body| &body.0);
                lines.iter().map(|(head, _)| head).chain(symbols).collect()
            }
        }
    })
}
