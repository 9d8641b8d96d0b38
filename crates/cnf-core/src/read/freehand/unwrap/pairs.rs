//! Rules written as the pairs of a relation: `(S, aSb), (S, ε)`, or `(S → aSb), (S → ε)`.

use std::ops::Range;

use super::commands::group_length;
use crate::read::arrows::{arrow_at, find_arrow, has_arrow};
use crate::read::search::holds;
use crate::read::source::Edits;
use crate::read::spelling::is_letter_name;

/// A pair with its brackets, and the comma in it if it has no arrow.
type Pair = (Range<usize>, Option<usize>);

pub(super) fn rewrite_as_rules(text: &str, edits: &mut Edits) {
    let first_arrow = text.lines().find_map(|line| find_arrow(line).map(|at| &line[..at]));
    if first_arrow
        .is_some_and(|left| !left.trim_end().trim_end_matches(char::is_alphanumeric).trim_end().ends_with('('))
    {
        return;
    }
    let has_arrows = has_arrow(text);
    let mut pairs: Vec<Pair> = Vec::new();
    let brackets = if !has_arrows && holds(text, "{<") { *b"<>" } else { *b"()" };
    for (at, _) in text.match_indices(char::from(brackets[0])) {
        let end = pairs.last().map(|(range, _)| range.end);
        let goes_on = end.is_none_or(|end| {
            end < at + usize::from(has_arrows)
                && text[end..at].chars().take(80).all(|c| c.is_whitespace() || ",;'".contains(c))
        });
        pairs.extend(pair(text, at, brackets, has_arrows).filter(|_| goes_on));
    }
    let is_in_set = pairs.first().is_some_and(|(range, _)| {
        let before = text[..range.start].trim_end_matches(' ');
        // Brackets after the head of a rule such as `S = (S,S) | a` are its terminals.
        let is_body = || {
            text[range.start..].lines().next().is_some_and(|line| line.contains('|'))
                || before.trim_end_matches(['=', ':', ' ']).ends_with('S')
        };
        let follows_opening = before.ends_with(['{', '[', '\n', '\'']) || (has_arrows && before.trim() == "(");
        let follows_label = before.ends_with(['=', ':']) && (has_arrows || !is_body());
        before.is_empty() || follows_opening || follows_label
    });
    for (index, (range, comma)) in pairs.iter().enumerate().filter(|_| is_in_set && (has_arrows || pairs.len() > 1)) {
        let from = if index == 0 { range.start } else { pairs[index - 1].0.end };
        edits.replace(text, from..range.start + 1, "\n");
        if let Some(comma) = *comma {
            edits.replace(text, comma..comma + 1, " → ");
        }
        edits.replace(text, range.end - 1..range.end, "\n");
    }
}

fn pair(text: &str, open: usize, brackets: [u8; 2], has_arrows: bool) -> Option<Pair> {
    let length = group_length(&text[open..], brackets[0], brackets[1]);
    let inside = text.get(open + 1..(open + length).checked_sub(1)?)?;
    let head = inside.trim_start().split(|c: char| !c.is_alphanumeric() && !"_'".contains(c)).next()?;
    let rest = inside.trim_start()[head.len()..].trim_start();
    let range = open..open + length;
    if has_arrows {
        (!head.is_empty() && arrow_at(rest).is_some()).then_some((range, None))
    } else {
        // `(V, Σ, P, S)` is no pair.
        let is_pair = is_letter_name(head) && rest.starts_with(',') && rest.matches(',').count() < 3;
        is_pair.then(|| (range, Some(open + length - 1 - rest.len())))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::source::rewritten;

    #[test]
    fn each_pair_becomes_a_rule() {
        assert_eq!(rewritten("{(S,(S)), (S,a)}", rewrite_as_rules), "{\nS → (S)\n\nS → a\n}");
        assert_eq!(rewritten("(S -> a), (S -> b)", rewrite_as_rules), "\nS -> a\n\nS -> b\n");
    }

    #[test]
    fn pairs_in_a_body_stay() {
        assert_eq!(rewritten("S -> (S,a), (S,b)", rewrite_as_rules), "S -> (S,a), (S,b)");
    }
}
