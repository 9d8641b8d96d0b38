//! Removes HTML and Markdown.

use super::BREAK;
use super::characters::replacement;
use crate::read::lines::{arrow_at, find_arrow};
use crate::read::quotes::{unquoted, unquoted_marks};
use crate::read::source::{Edits, Marks, lines_with};

#[rustfmt::skip]
const ENTITIES: [(&str, char); 27] = [
    ("gt", '>'), ("lt", '<'), ("amp", '&'), ("quot", '"'), ("apos", '\''), ("nbsp", ' '), ("ensp", ' '), ("emsp", ' '),
    ("thinsp", ' '), ("rarr", '→'), ("rightarrow", '→'), ("xrarr", '→'), ("rArr", '⇒'), ("epsilon", 'ε'), ("epsi", 'ε'),
    ("varepsilon", 'ε'), ("isin", '∈'), ("lambda", 'λ'), ("Lambda", 'Λ'), ("Sigma", 'Σ'), ("mid", '|'), ("vert", '|'),
    ("verbar", '|'), ("prime", '\''), ("hellip", '…'), ("bull", '•'), ("minus", '-'),
];
const BLOCK_TAGS: [&str; 12] = ["p", "div", "li", "ul", "ol", "pre", "tr", "table", "blockquote", "h1", "h2", "h3"];
const INLINE_TAGS: [&str; 10] = ["b", "i", "u", "em", "strong", "code", "tt", "var", "span", "td"];

pub(super) fn decode_entities(text: &str, edits: &mut Edits) {
    for at in unquoted_marks(text, b'&') {
        let Some(length) = text[at..].bytes().take(14).position(|byte| byte == b';') else { continue };
        let name = &text[at + 1..at + length];
        let number = match name.strip_prefix('#') {
            Some(hex) if hex.starts_with(['x', 'X']) => u32::from_str_radix(&hex[1..], 16).ok(),
            decimal => decimal.and_then(|digits| digits.parse().ok()),
        };
        let named = ENTITIES.iter().find(|(known, _)| *known == name).map(|&(_, character)| character);
        if let Some(character) = named.or(number.and_then(char::from_u32)) {
            edits.replace(
                text,
                at..at + length + 1,
                replacement(character).unwrap_or(character.encode_utf8(&mut [0; 4])),
            );
        }
    }
}

/// The name and length of the tag at the start of `rest`.
fn tag(rest: &str) -> Option<(&str, usize)> {
    let length = 2 + rest.bytes().skip(1).take(200).position(|byte| matches!(byte, b'>' | b'<' | b'\n'))?;
    let inside = rest[..length].strip_suffix('>')?[1..].trim_matches('/');
    Some((inside.split(' ').next()?, length))
}

/// A grammar may also describe HTML, or call a variable `<p>`. So tags count only where one that is closed
/// stands before a rule's arrow, and `<br>` only where a line could end.
pub(super) fn strip_tags(text: &str, edits: &mut Edits) {
    let openings = unquoted_marks(text, b'<');
    let mut closed = Vec::new();
    for (name, _) in openings.iter().filter(|&&at| text[at..].starts_with("</")).filter_map(|&at| tag(&text[at..])) {
        if (BLOCK_TAGS.contains(&name) || INLINE_TAGS.contains(&name) || name == "sub") && !closed.contains(&name) {
            closed.push(name);
        }
    }
    let begins_with_tag = |line: &str| tag(line).is_some_and(|(name, _)| closed.contains(&name));
    let is_html = !closed.is_empty()
        && text.lines().map(str::trim_start).any(|line| line.starts_with('<') && begins_with_tag(line));
    let is_break = |name: &str| name.eq_ignore_ascii_case("br");
    let is_break_a_head = openings.iter().any(|&at| {
        text[at..].strip_prefix("<br>").is_some_and(|rest| arrow_at(rest.trim_start_matches(' ')).is_some())
    });
    for at in openings {
        let Some((name, length)) = tag(&text[at..]) else { continue };
        let new = match name {
            "sub" if closed.contains(&name) && text[at..].starts_with("</") => "}",
            "sub" if closed.contains(&name) => "_{",
            _ if is_break(name) && !is_break_a_head && (is_html || could_begin_line(&text[at + length..])) => "\n",
            _ if is_html && closed.contains(&name) && BLOCK_TAGS.contains(&name) => "\n",
            _ if is_html && closed.contains(&name) => "",
            _ => continue,
        };
        edits.replace(text, at..at + length, new);
    }
}

fn could_begin_line(rest: &str) -> bool {
    let near = &rest[..rest.char_indices().nth(60).map_or(rest.len(), |(at, _)| at)];
    let line = near.lines().next().unwrap_or(near);
    let near = line.split("<br").next().unwrap_or(line).trim();
    near.is_empty() || near.starts_with('|') || find_arrow(near).is_some()
}

/// Removes code fences, and the backticks and asterisks of inline code and emphasis.
pub(super) fn strip_markdown(text: &str, edits: &mut Edits) {
    for (offset, line) in lines_with(text, &Marks::of(b"`*~")) {
        let content = line.trim_start_matches([' ', '\t', '>']);
        if (content.starts_with("```") || content.starts_with("~~~")) && find_arrow(line).is_none() {
            edits.replace(text, offset..offset + line.trim_end().len(), "");
            continue;
        }
        let count = |mark: char| unquoted(line).filter(|&(_, character)| character == mark).count();
        let opens_emphasis = |rest: &str| {
            rest.strip_prefix('*').is_some_and(|rest| rest.trim_start_matches('*').starts_with(char::is_alphabetic))
        };
        // Asterisks are operators too, so they are emphasis only on a line that begins with some.
        let first_word = content.trim_start_matches(|c: char| c.is_ascii_digit() || "-.) ".contains(c));
        let is_emphasised = opens_emphasis(first_word) && count('*') % 2 == 0;
        let is_tex_quoted = is_tex_quoted(line);
        let is_code = line.contains('`') && count('`') > 1;
        let has_double_quotes = is_tex_quoted && line.contains("``");
        let emphasis = if first_word.starts_with("**") { "**" } else { "*" };
        for (at, character) in unquoted(line).filter(|_| is_emphasised || is_code || is_tex_quoted) {
            let rest = &line[at..];
            let (old, new) = match character {
                '`' if is_tex_quoted && rest.starts_with("``") => (2, "\"".into()),
                '\'' if has_double_quotes && rest.starts_with("''") => (2, "\"".into()),
                '`' if is_tex_quoted => (1, "'".into()),
                '`' if rest.starts_with("`|`") => (3, "'|'".into()),
                '`' if is_code => (1, BREAK.to_string()),
                '*' if is_emphasised && rest.starts_with(emphasis) => (emphasis.len(), String::new()),
                _ => continue,
            };
            edits.replace(text, offset + at..offset + at + old, &new);
        }
    }
}

/// Whether the line's first backtick is closed by a quote, as in `` `a' ``.
fn is_tex_quoted(line: &str) -> bool {
    let Some((at, _)) = unquoted(line).find(|&(_, character)| character == '`') else { return false };
    let is_closed =
        line[at..].trim_start_matches('`').split_once('\'').is_some_and(|(content, _)| !content.contains(['`', ' ']));
    is_closed && (find_arrow(&line[..at]).is_some() || line[..at].trim() == "|")
}
