//! Keeps the rules of a yacc or bison file, and its `%start`.

use std::ops::Range;

use crate::read::lines::arrow_at;
use crate::read::quotes::{quoted_length, unquoted};
use crate::read::source::{Edits, Marks, lines, lines_with};

fn is_name_part(character: char) -> bool {
    character.is_alphanumeric() || "_.".contains(character)
}

fn is_divider(line: &str) -> bool {
    line.trim().strip_prefix("%%").is_some_and(|rest| rest.is_empty() || rest.trim_start().starts_with("/*"))
}

/// LaTeX has lines of `%%` too, so the text must also have a rule with a colon, and none with an arrow.
pub(super) fn is_yacc(text: &str) -> bool {
    let sets_value =
        |line: &str| unquoted(line).any(|(at, _)| line[at..].starts_with("$$ =") || line[at..].starts_with("$$="));
    let has_sign = |line: &str| is_divider(line) || line.starts_with("%token") || sets_value(line);
    let arrow = |line: &str| {
        arrow_at(line.trim_start().trim_start_matches(|c| is_name_part(c) || "[]".contains(c)).trim_start())
            .map(|(arrow, _)| arrow)
    };
    lines_with(text, &Marks::of(b"%$")).any(|(_, line)| has_sign(line)) && {
        let rules = &text[section(text)];
        let first = rules.lines().filter_map(arrow).next();
        first.is_some_and(|arrow| !arrow.is_strong()) && rules.contains(':')
    }
}

/// Where the rules are: between the first two lines of `%%`.
fn section(text: &str) -> Range<usize> {
    let mut dividers = lines(text).filter(|(_, line)| is_divider(line));
    let start = dividers.next().map_or(0, |(offset, line)| offset + line.len());
    let end = dividers.next().map_or(text.len(), |(offset, _)| offset);
    // With one divider and nothing after it, the declarations were left out.
    if text[start..end].contains(':') { start..end } else { 0..start }
}

pub(super) fn keep_rules(text: &str, edits: &mut Edits) {
    let rules = section(text);
    for (offset, line) in lines(&text[..rules.start]).filter(|(_, line)| !line.trim_start().starts_with("%start")) {
        edits.replace(text, offset..offset + line.len(), "");
    }
    let mut at = rules.start;
    while let Some(character) = text[at..rules.end].chars().next() {
        let rest = &text[at..rules.end];
        let skipped = match character {
            '{' => action_length(rest),
            '%' if rest.starts_with("%prec") || rest.starts_with("%dprec") => {
                let token = rest.trim_start_matches('%').trim_start_matches(is_name_part).trim_start();
                rest.len()
                    - quoted_length(token)
                        .map_or_else(|| token.trim_start_matches(is_name_part).len(), |n| token.len() - n)
            }
            '%' if !rest.starts_with("%empty") && !rest.starts_with("%start") => rest.find('\n').unwrap_or(rest.len()),
            // A name for use in actions, as in `exp[left]`.
            '[' if text[..at].ends_with(is_name_part) => {
                rest[1..].trim_start_matches(is_name_part).strip_prefix(']').map_or(0, |after| rest.len() - after.len())
            }
            _ => 0,
        };
        if skipped > 0 {
            edits.replace(text, at..at + skipped, " ");
        }
        // A brace that is never closed stays, and so does all after it. It is a fault in its rule.
        if character == '{' && skipped == 0 {
            break;
        }
        at += skipped.max(opaque_length(rest).unwrap_or(character.len_utf8()));
    }
    if rules.end < text.len() {
        edits.replace(text, rules.end..text.len(), "");
    }
}

/// The length of the comment or literal at the start of `rest`. Braces inside it do not count.
fn opaque_length(rest: &str) -> Option<usize> {
    match rest.as_bytes() {
        [b'/', b'*', ..] => Some(rest[2..].find("*/").map_or(rest.len(), |end| end + 4)),
        [b'/', b'/', ..] => Some(rest.find('\n').unwrap_or(rest.len())),
        _ => quoted_length(rest),
    }
}

/// The length of the action at the start of `rest`, or 0 if it is never closed.
fn action_length(rest: &str) -> usize {
    let (mut at, mut depth) = (0, 0);
    while let Some(character) = rest[at..].chars().next() {
        depth += i32::from(character == '{') - i32::from(character == '}');
        // In an action in Rust, a lone quote begins a lifetime.
        at += opaque_length(&rest[at..])
            .filter(|&length| character != '\'' || length <= 6)
            .unwrap_or(character.len_utf8());
        if depth == 0 {
            return at;
        }
    }
    0
}
