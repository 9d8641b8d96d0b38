//! Rendered mathematics as a browser or a PDF viewer copies it: a symbol a line, often with a second copy after it.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::read::arrows::{arrow_at, find_arrow};
use crate::read::search::{holds, lines};
use crate::read::signs::BREAK;
use crate::read::source::Edits;
use crate::read::spelling::{is_natural, is_run};

/// No page renders a grammar of more symbols, and the search for copies is quadratic.
const MOST_LINES: usize = 3000;
/// How Wikipedia begins the source of a formula.
const SOURCE: &str = "{\\displaystyle";

struct Line<'a> {
    /// Where its content begins.
    start: usize,
    content: &'a str,
    /// Whether a tab ends it, as one ends a cell of a table.
    ends_cell: bool,
}

impl Line<'_> {
    fn end(&self) -> usize {
        self.start + self.content.len()
    }

    fn is_arrow(&self) -> bool {
        arrow_at(self.content).is_some_and(|(arrow, length)| arrow.is_strong() && length == self.content.len())
    }

    /// Whether it is the number of an item in a list.
    fn is_number(&self) -> bool {
        self.content.strip_suffix('.').is_some_and(|digits| digits.parse::<u8>().is_ok())
    }

    fn is_prose(&self) -> bool {
        let words = self.content.split([' ', ',', '.', ':', '?']).filter(|word| is_natural(word)).count();
        let has_signs = self.content.contains('|') || find_arrow(self.content).is_some();
        !has_signs && (words > 3 || (words > 0 && self.content.ends_with(['.', ':', '?'])))
    }
}

/// The lines that are not blank.
fn filled(text: &str) -> Vec<Line<'_>> {
    let line = |(offset, line): (usize, _)| {
        let ends_cell = str::trim_end_matches(line, ['\n', '\r']).ends_with('\t');
        Line { start: offset + line.len() - line.trim_start().len(), content: line.trim(), ends_cell }
    };
    let mut found: Vec<Line<'_>> = Vec::new();
    for line in lines(text).map(line) {
        match found.last_mut() {
            _ if !line.content.is_empty() => found.push(line),
            Some(last) => last.ends_cell |= line.ends_cell,
            None => {}
        }
    }
    found
}

/// The same, if the text is short and some arrow has lost its head to the line above, and its body or its subscript.
fn fragments(text: &str) -> Vec<Line<'_>> {
    let lines = if text.len() <= 20 * MOST_LINES { filled(text) } else { Vec::new() };
    let is_split = |pair: &[Line<'_>]| {
        let left = find_arrow(pair[1].content).map(|at| pair[1].content[..at].trim());
        pair[1].is_arrow() || (is_capital(pair[0].content) && left.is_some_and(is_subscript))
    };
    let has_lone_subscript = |run: &[Line<'_>]| {
        is_capital(run[0].content) && is_subscript(run[1].content) && find_arrow(run[2].content) == Some(0)
    };
    let is_rendered = lines.windows(2).any(is_split) || lines.windows(3).any(has_lone_subscript);
    if is_rendered && lines.len() <= MOST_LINES { lines } else { Vec::new() }
}

fn is_capital(text: &str) -> bool {
    text.len() == 1 && text.starts_with(char::is_uppercase)
}

/// Whether it is a word, or a name such as `Expr` whose only vowel is its capital.
fn is_word(text: &str) -> bool {
    let tail =
        text.strip_prefix(char::is_uppercase).filter(|tail| tail.len() > 2 && !tail.contains(char::is_uppercase));
    is_natural(text) || tail.is_some_and(|tail| !is_run(tail))
}

fn is_subscript(text: &str) -> bool {
    let is_number = text.bytes().all(|byte| byte.is_ascii_digit());
    !text.is_empty() && text.len() <= 2 && (is_number || (text.len() == 1 && text.starts_with(char::is_lowercase)))
}

/// An arrow of several signs comes a sign a line too.
pub(super) fn join_arrows(text: &str, edits: &mut Edits) {
    for (pieces, arrow) in [("\n:\n:\n=\n", "\n::=\n"), ("\n:\n:=\n", "\n::=\n"), ("\n-\n>\n", "\n->\n")] {
        if holds(text, pieces) {
            return text.match_indices(pieces).for_each(|(at, _)| edits.replace(text, at..at + pieces.len(), arrow));
        }
    }
}

/// Wikipedia follows each formula with its LaTeX, which is the better copy.
pub(super) fn keep_sources(text: &str, edits: &mut Edits) {
    if !holds(text, SOURCE) {
        return;
    }
    let (mut from, mut is_in_row) = (None, false);
    for line in filled(text) {
        let Some(at) = line.content.find(SOURCE) else {
            let is_symbol = !line.content.contains(' ') && !line.is_prose();
            (from, is_in_row) = if is_symbol { (from.or(Some(line.start)), is_in_row) } else { (None, false) };
            continue;
        };
        let copy = &line.content[..at];
        if copy.is_empty() || find_arrow(copy).is_some() {
            edits.replace(text, from.unwrap_or(line.start)..line.start + at, if is_in_row { " " } else { "" });
        }
        (from, is_in_row) = (line.ends_cell.then_some(line.end()), line.ends_cell);
    }
}

/// A line may hold its rule twice, as `S→aS→a`, or with the LaTeX between, as `S→aS \to aS→a`.
pub(super) fn drop_echoes(text: &str, edits: &mut Edits) {
    for line in if text.len() <= 20 * MOST_LINES { filled(text) } else { Vec::new() } {
        let content = line.content;
        let Some(arrow) = content.find('→').filter(|&at| at > 0) else { continue };
        let Some(last) = content.rfind(&content[..arrow + '→'.len_utf8()]).filter(|&last| last > arrow) else {
            continue;
        };
        let between = content[..last].strip_prefix(&content[last..]);
        if between.is_some_and(|between| between.is_empty() || between.contains('\\')) {
            edits.replace(text, line.start..line.start + last, "");
        }
    }
}

/// KaTeX follows the symbols of each formula with the same symbols again: on fewer lines, and perhaps column by column.
pub(super) fn drop_second_copies(text: &str, edits: &mut Edits) {
    let lines = fragments(text);
    // How many symbols stand before each line, and a sum that does not depend on their order.
    let mut totals = vec![(0, 0_u64)];
    for line in &lines {
        let symbols = line.content.chars().filter(|c| !c.is_whitespace());
        let add = |(count, sum): (usize, u64), c: char| (count + 1, sum.wrapping_add(FxBuildHasher.hash_one([c, c])));
        totals.push(symbols.fold(totals[totals.len() - 1], add));
    }
    let has_doubled_cells = lines.windows(2).any(|pair| pair[0].is_arrow() && pair[1].is_arrow());
    // How many lines before each have an arrow and more, as only a second copy does.
    let mut joined = vec![0];
    for line in &lines {
        joined.push(joined[joined.len() - 1] + usize::from(!line.is_arrow() && find_arrow(line.content).is_some()));
    }
    let mut first = 0;
    while first < lines.len() && (has_doubled_cells || joined[first] < joined[lines.len()]) {
        let is_cell =
            |end: usize| has_doubled_cells && (lines[end - 1].ends_cell || (first > 0 && lines[first - 1].ends_cell));
        let (mut found, mut has_arrow) = (None, false);
        for middle in first + 1..lines.len() {
            let line = &lines[middle - 1];
            if line.ends_cell || joined[middle] > joined[first] {
                break;
            }
            has_arrow |= line.is_arrow();
            let (before, half) = (totals[first], totals[middle]);
            let whole = (2 * half.0 - before.0, half.1.wrapping_add(half.1).wrapping_sub(before.1));
            let Ok(end) = totals.binary_search(&whole) else { continue };
            if is_cell(end) || (has_arrow && joined[end] > joined[middle]) {
                found = Some((middle, end));
            }
        }
        if let Some((middle, end)) = found {
            // A blank line marks the end of a rule.
            let last = &lines[end - 1];
            edits.replace(text, lines[middle - 1].end()..last.end(), if last.ends_cell { "" } else { "\n" });
        }
        first = found.map_or(first + 1, |(_, end)| end);
    }
}

/// Joins the lines of each rule. Single letters are written together again, as they were shown.
pub(super) fn join_fragments(text: &str, edits: &mut Edits) {
    let lines = fragments(text);
    let gap = |at: usize| &text[lines[at - 1].end()..lines[at].start];
    let follows_blank = |at: usize| at == 0 || gap(at).replace('\r', "").contains("\n\n") || lines[at - 1].is_prose();
    let mut begins_rule = vec![false; lines.len()];
    let mut has_subscripts = true;
    for at in (0..lines.len()).filter(|&at| find_arrow(lines[at].content).is_some()) {
        let head = head_start(&lines, at, &follows_blank, has_subscripts);
        has_subscripts &= !lines[head].content.starts_with(char::is_lowercase);
        begins_rule[head] = true;
    }
    let first = begins_rule.iter().position(|&begins| begins).unwrap_or(0);
    for at in first + 1..lines.len() {
        let (above, line) = (&lines[at - 1], &lines[at]);
        let is_awaited = above.is_arrow() || above.content.ends_with('|') || find_arrow(line.content) == Some(0);
        let is_apart = follows_blank(at) || line.is_prose() || line.content == "•" || line.is_number();
        if begins_rule[at] && above.is_number() {
            edits.replace(text, above.end()..line.start, " ");
        }
        if begins_rule[at] || (is_apart && !is_awaited) {
            continue;
        }
        let is_letter = |word: Option<&str>| {
            word.is_some_and(|word| {
                !is_word(word.trim_matches(|c: char| !c.is_alphabetic()))
                    && !word.contains(['|', '→', BREAK])
                    && !word.starts_with('(') | (word.len() == 1)
            })
        };
        // KaTeX's own spaces come on lines of their own.
        let is_unspaced = !gap(at).contains("\n \n")
            && is_letter(above.content.rsplit(' ').next())
            && is_letter(line.content.split(' ').next());
        edits.replace(text, above.end()..line.start, if is_unspaced { "" } else { " " });
    }
}

/// The line on which the head of this line's arrow begins.
fn head_start(lines: &[Line<'_>], arrow: usize, follows_blank: &dyn Fn(usize) -> bool, has_subscripts: bool) -> usize {
    let left = lines[arrow].content[..find_arrow(lines[arrow].content).unwrap_or(0)].trim();
    let (last, name) = if left.is_empty() && arrow > 0 { (arrow - 1, lines[arrow - 1].content) } else { (arrow, left) };
    let near = || (last.saturating_sub(30)..last).rev();
    if name == ">" {
        return near().find(|&at| lines[at].content == "<").unwrap_or(last);
    }
    // A formula that begins a few letters back has them all for its head.
    let is_letter =
        |at: &usize| lines[*at].content.chars().count() == 1 && lines[*at].content.starts_with(char::is_alphanumeric);
    if let Some(start) = near().take_while(is_letter).find(|&at| follows_blank(at)).filter(|_| !follows_blank(last)) {
        return start;
    }
    let has_base = has_subscripts && last > 0 && is_capital(lines[last - 1].content);
    last - usize::from(has_base && is_subscript(name.trim_end_matches('\'')))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::source::rewritten;

    fn one_a_line(symbols: &str) -> String {
        symbols.replace(' ', "\n")
    }

    #[test]
    fn symbols_are_joined_and_each_head_begins_a_line() {
        let text = one_a_line("S 0 → a S 0 | if X b X b → b");
        assert_eq!(rewritten(&text, join_fragments), "S0 → aS0 | if Xb\nXb → b");
    }

    #[test]
    fn a_second_copy_goes_even_when_it_is_in_columns() {
        let text = one_a_line("S → T T → a S T →T →a");
        assert_eq!(rewritten(&text, drop_second_copies), one_a_line("S → T T → a "));
    }

    #[test]
    fn two_rules_of_the_same_symbols_are_no_copies() {
        let text = one_a_line("A → B B → A");
        assert_eq!(rewritten(&text, drop_second_copies), text);
    }

    #[test]
    fn of_a_formula_and_its_source_the_source_stays() {
        assert_eq!(rewritten("S\n→\na\n{\\displaystyle S\\to a}", keep_sources), "{\\displaystyle S\\to a}");
    }

    #[test]
    fn a_rule_that_is_repeated_on_its_line_is_kept_once() {
        assert_eq!(rewritten("S→aS→a\nT→bT \\to bT→b\nU→aU→b", drop_echoes), "S→a\nT→b\nU→aU→b");
    }
}
