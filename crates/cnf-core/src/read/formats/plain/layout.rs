//! The exports that the strict grammar does not cover: our LaTeX, and the plain text of earlier releases.
//!
//! Those releases left the quotes off any terminal that their own reader took for a terminal. Such texts must keep
//! their meaning, so the freehand reader applies none of its rarer guesses to a text with their layout.

use crate::grammar::NameSet;

/// Every release quotes the terminals of a grammar whose text is longer than this.
const MOST_BYTES: usize = 100_000;

/// Whether the text has one line for each head and one space around each sign, or is an `align*` as we write it.
pub(in crate::read) fn has_export_layout(pasted: &str) -> bool {
    let mut heads = NameSet::default();
    let is_ours = |line: &str| match line.split_once(" -> ") {
        Some((head, body)) => {
            let is_new = heads.len() == heads.intern(head);
            is_new
                && !body.contains(" -> ")
                && !head.contains(' ')
                && body.split(" | ").all(|symbols| !symbols.contains("  ") && symbols.trim() == symbols)
        }
        None => line.starts_with("Start: ") || line.starts_with("Variables: "),
    };
    let environment = pasted.strip_prefix("\\begingroup\\allowdisplaybreaks\n").unwrap_or(pasted);
    let is_latex =
        environment.starts_with("\\begin{align*}\n") && (pasted.contains(" &\\to ") || pasted.contains("\n&{}"));
    pasted.len() <= MOST_BYTES && (is_latex || pasted.lines().all(is_ours))
}
