//! Quoted text. Every layer leaves it alone, so all must agree on where it ends.

use std::borrow::Cow;

use super::search::{Marks, lines_with};
use super::signs::is_invisible;
use crate::{Note, message};

/// The length of the quoted text at the start of `rest`, quotes included, if it is closed on its line.
pub(super) fn quoted_length(rest: &str) -> Option<usize> {
    let bytes = rest.as_bytes();
    let quote = *bytes.first().filter(|&&byte| byte == b'\'' || byte == b'"')?;
    let ends_cleanly = |length: usize| bytes.get(length).is_none_or(|next| b" \t\r\n|,;)]}*+?.".contains(next));
    // A quote between quotes. Wirth doubles it.
    if let Some(length) =
        [4, 3].into_iter().find(|&length| bytes.starts_with(&[quote; 4][..length]) && ends_cleanly(length))
    {
        return Some(length);
    }
    let plain =
        2 + bytes[1..].iter().position(|&byte| byte == quote || byte == b'\n').filter(|&at| bytes[at + 1] == quote)?;
    let is_escaped = |close: usize| bytes[..close].iter().rev().take_while(|&&byte| byte == b'\\').count() % 2 == 1;
    // `'\'` is a backslash in NLTK, and `'\''` is a quote in C. What follows tells them apart.
    if is_escaped(plain - 1) && !ends_cleanly(plain) {
        let mut line = (plain..bytes.len().min(200)).take_while(|&at| bytes[at] != b'\n');
        if let Some(close) = line.find(|&at| bytes[at] == quote && !is_escaped(at)) {
            return Some(close + 1);
        }
    }
    // In `'b | 'c'` the second quote opens a terminal, and the first was never closed.
    let opens_another =
        plain > 3 && bytes[plain - 2] == b' ' && bytes.get(plain).is_some_and(u8::is_ascii_alphanumeric);
    (!opens_another).then_some(plain)
}

/// The characters of a text that are outside quotes, with their offsets. A prime is no quote.
pub(super) fn unquoted(text: &str) -> impl Iterator<Item = (usize, char)> {
    let (mut at, mut follows_name) = (0, false);
    std::iter::from_fn(move || {
        loop {
            let character = text[at..].chars().next()?;
            let is_prime = character == '\'' && follows_name;
            if let Some(length) = quoted_length(&text[at..]).filter(|_| !is_prime) {
                (at, follows_name) = (at + length, false);
                continue;
            }
            follows_name = is_prime || character.is_alphanumeric();
            at += character.len_utf8();
            return Some((at - character.len_utf8(), character));
        }
    })
}

/// Whether the text is only rules such as `S -> 'a' S | ε`. Whatever in it looks like markup is then part of a terminal.
pub(super) fn is_quoted_rules(text: &str) -> bool {
    // With a head in angle brackets, those hold names, unless the text has the tags of HTML too.
    let has_names = (text.starts_with('<') || text.contains("\n<")) && !text.contains("</") && !text.contains("<br");
    let is_plain = |part: &str| {
        let mut is_name = false;
        let is_in_place = |(_, c): (usize, char)| {
            let was_name = is_name;
            is_name = has_names && c != '>' && (is_name || c == '<');
            was_name || is_name || c.is_ascii_alphanumeric() || " |_'ε".contains(c)
        };
        unquoted(part).all(is_in_place) && !is_name
    };
    let is_rule = |line: &str| match line.split_once(" -> ") {
        Some((head, body)) => (head.starts_with('<') || !head.contains(' ')) && is_plain(head) && is_plain(body),
        None => line
            .strip_prefix("Start: ")
            .or(line.strip_prefix("Variables: "))
            .is_some_and(|names| names.split(", ").all(is_plain)),
    };
    text.lines().all(is_rule) && text.contains(" '")
}

/// Wirth ends his rules with a full stop and writes `"it""s"` for one terminal. In other notations it is two.
pub(super) fn note_on_doubling(text: &str) -> Option<Note> {
    let is_doubled =
        |bytes: &[u8]| matches!(bytes, [before, b'"', b'"', after] if before.is_ascii_alphanumeric() && *after != b' ');
    (text.trim_end().ends_with('.') && text.as_bytes().windows(4).any(is_doubled))
        .then(|| Note::new("quotes", message!("note-doubled-quote")))
}

/// The terminal that a quoted text stands for.
pub(super) fn content(quoted: &str) -> Cow<'_, str> {
    let is_doubled = quoted.len() == 4 && quoted.bytes().all(|byte| byte == quoted.as_bytes()[0]);
    unescape(&quoted[1..quoted.len() - 1 - usize::from(is_doubled)])
}

/// What stands between quotes or angle brackets. `\\`, `\'`, `\"` and `\u{e9}` are escapes; other backslashes are text.
pub(super) fn unescape(content: &str) -> Cow<'_, str> {
    if content.bytes().all(|byte| byte != b'\\' && byte.is_ascii()) {
        return content.into();
    }
    let content = content.replace(is_invisible, "");
    let (mut text, mut rest) = (String::new(), content.as_str());
    while let Some((before, after)) = rest.split_once('\\') {
        let (character, length) = match after.chars().next() {
            Some(mark @ ('\\' | '\'' | '"')) => (mark, 1),
            _ => code_point(after).unwrap_or(('\\', 0)),
        };
        text.push_str(before);
        text.push(character);
        rest = &after[length..];
    }
    (text + rest).into()
}

/// The character of `u{e9}` at the start of `text`, and the length of that.
pub(crate) fn code_point(text: &str) -> Option<(char, usize)> {
    let digits = text.strip_prefix("u{")?;
    let length = digits.bytes().take(7).position(|byte| byte == b'}')?;
    Some((char::from_u32(u32::from_str_radix(&digits[..length], 16).ok()?)?, length + 3))
}

/// The offsets at which an ASCII mark stands outside quotes.
pub(super) fn unquoted_marks(text: &str, mark: &'static [u8; 1]) -> Vec<usize> {
    let mut offsets = Vec::new();
    for (offset, line) in lines_with(text, &Marks::of(mark)) {
        offsets.extend(
            unquoted(line).filter(|&(_, character)| character == char::from(mark[0])).map(|(at, _)| offset + at),
        );
    }
    offsets
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rules_with_any_mark_outside_quotes_may_hold_markup() {
        assert_eq!(["Start: S\nS -> '$' S' | ε", "S -> '$' $S$", "S -> a"].map(is_quoted_rules), [true, false, false]);
        assert_eq!(["<a $> -> '$' <a $>", "<S> -> '$' <S><br>"].map(is_quoted_rules), [true, false]);
    }

    #[test]
    fn a_prime_opens_no_quote() {
        assert_eq!(unquoted("E' 'x' T'").map(|(_, character)| character).collect::<String>(), "E'  T'");
    }

    #[test]
    fn what_follows_tells_a_backslash_from_an_escaped_quote() {
        assert_eq!((quoted_length(r"'\' a"), quoted_length(r"'\'' a")), (Some(3), Some(4)));
    }
}
