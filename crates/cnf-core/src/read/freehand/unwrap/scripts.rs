//! Attaches primes and subscripts to their letters.

use super::commands::group_length;
use crate::message;
use crate::read::arrows::{arrow_at, has_arrow};
use crate::read::quotes::{unquoted, unquoted_marks};
use crate::read::report::Report;
use crate::read::search::{Marks, holds, lines, lines_with};
use crate::read::signs::{BREAK, is_invisible};
use crate::read::source::Edits;

/// The double quote, and the first byte of the primes.
const PRIMES: Marks = Marks::of(b"\"\xE2");

fn is_arrow_next(rest: &str) -> bool {
    arrow_at(rest.trim_start_matches([' ', '\t', BREAK])).is_some_and(|(arrow, _)| arrow.is_strong())
}

/// A program's string has a backslash before each prime.
pub(super) fn unescape_primes(text: &str, edits: &mut Edits) {
    let primes = || text.match_indices("\\'").map(|(at, _)| at);
    if holds(text, "\\'")
        && primes().any(|at| text[..at].ends_with(char::is_uppercase) && is_arrow_next(&text[at + 2..]))
    {
        primes().for_each(|at| edits.replace(text, at..at + 1, ""));
    }
}

/// A PDF sets a prime after a space or on a line of its own, and Word turns two into a closing quote.
pub(super) fn attach_primes<'a>(text: &'a str, edits: &mut Edits) {
    let is_doubled =
        |at: usize, quote: &str| text[..at].ends_with(char::is_uppercase) && !quote.starts_with(['′', '″', '‴']);
    let signs = || {
        let in_line = |(offset, line): (usize, &'a str)| {
            line.match_indices(['′', '″', '‴', '”', '"']).map(move |(at, sign)| (offset + at, sign))
        };
        lines_with(text, &PRIMES).flat_map(in_line)
    };
    let is_head = |at: usize, quote: &str| {
        let is_alone = !text[..at].trim_end_matches(char::is_uppercase).ends_with(|c: char| !c.is_whitespace());
        is_doubled(at, quote) && is_alone && is_arrow_next(&text[at + quote.len()..])
    };
    let has_doubled_heads =
        signs().any(|(at, quote)| is_head(at, quote)) && signs().all(|(at, sign)| is_doubled(at, sign));
    for (at, sign) in signs() {
        if has_doubled_heads {
            edits.replace(text, at..at + sign.len(), "''");
        } else if sign.starts_with(['′', '″', '‴']) {
            let before = &text[..at];
            let line_above = before.strip_suffix('\n').map(|above| above.trim_end_matches([' ', '\r']));
            let base = line_above.unwrap_or(before.trim_end_matches(' '));
            if base.len() < at && base.ends_with(|c: char| c.is_alphanumeric() || c == '′') {
                edits.replace(text, base.len()..at, "");
            }
        }
    }
}

/// Writes `A_{10}` and `A_(10)` as `A_10`, and `a^{2}` as `a^2`.
pub(super) fn lower_subscripts(text: &str, edits: &mut Edits) {
    let mut openings = [unquoted_marks(text, b"{"), unquoted_marks(text, b"(")].concat();
    openings.sort_unstable();
    for open in openings.into_iter().filter(|&at| text[..at].ends_with(['_', '^'])) {
        let (at, is_round) = (open - 1, text[open..].starts_with('('));
        let length =
            if is_round { group_length(&text[open..], b'(', b')') } else { group_length(&text[open..], b'{', b'}') };
        let follows_name = text[..at].ends_with(|c: char| c.is_alphanumeric() || "')".contains(c) || c == BREAK);
        if length <= 2 || !follows_name {
            continue;
        }
        let (sign, index) = (&text[at..open], &text[open + 1..open + length - 1]);
        // In `V_(V_)`, the brackets are the subscripts of two variables.
        let is_index = !is_round
            || index.bytes().all(|byte| byte.is_ascii_digit())
            || (sign == "_" && index.chars().all(|c| c.is_alphanumeric() || " ,".contains(c)));
        if is_index && !index.contains('\n') {
            let index = index.replace(|c| c == ' ' || is_invisible(c), "").replace(',', "_");
            let end = if text[open + length..].starts_with('\'') { String::new() } else { BREAK.into() };
            let sign =
                if index.starts_with('\'') || (sign == "^" && ["*", "+"].contains(&&*index)) { "" } else { sign };
            let start = text[..at].trim_end_matches(BREAK).len();
            edits.replace(text, start..open + length, &format!("{sign}{index}{end}"));
        }
    }
}

/// Where a head is written `S 1` or `E '`, closes that name up everywhere.
pub(super) fn join_names(text: &str, edits: &mut Edits, report: &mut Report) {
    // Only short texts are copied from PDFs.
    const MOST_LINES: usize = 200;
    const MOST_NAMES: usize = 64;
    let mut names: Vec<&str> = Vec::new();
    let has_quotes = ["> '", "→ '", "| '", "%start"].iter().any(|sign| holds(text, sign));
    for (offset, line) in lines_with(text, &Marks::of(b"'0123456789")).take(MOST_LINES) {
        for (at, _) in line.match_indices(' ').take(400) {
            let name = split_name(line, at).filter(|name| is_arrow_next(&line[at - 1 + name.len()..]));
            // Further into a line, `S 1` may be the end of a body, and `S '` the beginning of `S '->'`.
            let is_head = |name: &&str| {
                let is_prime = name.ends_with('\'') && line[at - 1 + name.len()..].starts_with(' ') && !has_quotes;
                is_prime || !(line[..at - 1].contains(char::is_alphabetic) || has_arrow(&line[..at - 1]))
            };
            if let Some(name) = name.filter(is_head).filter(|name| names.len() < MOST_NAMES && !names.contains(name)) {
                names.push(&text[offset + at - 1..][..name.len()]);
            }
        }
    }
    for name in names.iter().filter(|name| !name.ends_with('\'')) {
        let is_terminal = |(at, _): (usize, &str)| {
            !text[..at].trim_end_matches(' ').ends_with(char::is_uppercase) && text[..at].ends_with(' ')
        };
        if text.match_indices(&name[2..]).any(is_terminal) {
            report.note("subscript", message!("note-spaced-name-is-variable", name = *name));
        }
    }
    for (offset, line) in lines(text).filter(|_| !names.is_empty()) {
        let has_primes = names.iter().any(|name| name.ends_with('\''));
        let spaces: Vec<usize> = if has_primes {
            line.match_indices(' ').map(|(at, _)| at).collect()
        } else {
            unquoted(line).filter(|&(_, character)| character == ' ').map(|(at, _)| at).collect()
        };
        for at in spaces.into_iter().filter(|&at| split_name(line, at).is_some_and(|name| names.contains(&name))) {
            edits.replace(text, offset + at..offset + at + 1, "");
        }
    }
}

/// The capital before this space, the space, and the digits or primes after it.
fn split_name(line: &str, space: usize) -> Option<&str> {
    let bytes = line.as_bytes();
    let mark = *bytes.get(space + 1).filter(|_| space > 0 && bytes[space - 1].is_ascii_uppercase())?;
    let is_tail = |byte: &&u8| if mark == b'\'' { **byte == mark } else { byte.is_ascii_digit() };
    let length = bytes[space + 1..].iter().take(3).take_while(is_tail).count();
    (length > 0).then(|| &line[space - 1..=space + length])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::source::rewritten;

    #[test]
    fn a_prime_goes_back_to_its_letter() {
        assert_eq!(rewritten("S ′ → aS\n′\n′ | b", attach_primes), "S′ → aS′′ | b");
        assert_eq!(rewritten("S → aS”\nS” → b", attach_primes), "S → aS''\nS'' → b");
        assert_eq!(rewritten("S → “A” → b", attach_primes), "S → “A” → b");
    }

    #[test]
    fn brackets_around_a_subscript_go() {
        assert_eq!(rewritten("A_{1,2} X_(b) a^{2} V_(V_) a^(b)", lower_subscripts), "A_1_2 X_b a^2 V_(V_) a^(b)");
    }

    #[test]
    fn a_name_with_a_space_is_closed_up_if_it_is_a_head() {
        assert_eq!(
            rewritten("S 1 -> S 1 S 0 B '\nB ' -> b", |text, edits| join_names(text, edits, &mut Report::default())),
            "S1 -> S1 S 0 B'\nB' -> b"
        );
    }
}
