//! Repairs text copied from a PDF whose fonts say nothing of their signs.
//!
//! TeX's arrow then comes out as `!`, its bar as `j`, and its ε and λ as `"` or control characters.
//! The arrows of Word's Symbol and Wingdings fonts come out as `®` and `à`.

use crate::read::lines::{arrow_at, find_arrow};
use crate::read::options::Options;
use crate::read::report::Report;
use crate::read::source::{Edits, Marks, lines, lines_with};

/// The offset and the character of the damaged arrow, if the line is a short head and then one.
fn damaged_arrow(line: &str) -> Option<(usize, char)> {
    let (at, mark) = line.char_indices().take(40).find(|(_, character)| "!®à".contains(*character))?;
    let head = line[..at].split_whitespace().last()?;
    let is_head =
        head.starts_with(|c: char| c.is_uppercase() || c == '<') && line[..at].split_whitespace().count() <= 2;
    let is_spaced = line[..at].ends_with(' ') || head.len() <= 2;
    let has_other_arrow = line[..at].char_indices().any(|(index, _)| arrow_at(&line[index..]).is_some());
    (is_head && is_spaced && !has_other_arrow).then_some((at, mark))
}

pub(super) fn repair(text: &str, edits: &mut Edits, options: &Options, report: &mut Report) {
    if lines_with(text, &Marks::of(b">=").or_beyond_ascii()).any(|(_, line)| find_arrow(line).is_some()) {
        return;
    }
    let Some((_, arrow)) = text.lines().find_map(damaged_arrow) else { return };
    report.note("pdf-arrow", format!("“{arrow}” was read as an arrow, which is how some PDFs paste it."));
    let is_tex = arrow == '!';
    let has_lost_bars = is_tex && !text.contains('|') && !options.is_terminal("j");
    let has_spaced_bars = text.contains(" j ");
    for (offset, line) in lines(text) {
        let is_rule = damaged_arrow(line).is_some() || line.trim_start().starts_with(['j', arrow]);
        for (at, character) in line.char_indices().filter(|_| is_rule) {
            let (before, after) = (&line[..at], &line[at + character.len_utf8()..]);
            let stands_alone =
                !before.ends_with(|c: char| !c.is_whitespace()) && !after.starts_with(char::is_alphanumeric);
            let repaired = match character {
                _ if character == arrow => "→",
                'j' if has_lost_bars && (stands_alone || !has_spaced_bars) => "|",
                '"' | '\u{F}' | '\u{15}' if is_tex && (character != '"' || stands_alone) => "ε",
                _ => continue,
            };
            if repaired == "|" {
                report.guess_mark("pdf-bar", "j", "the bar between alternatives");
            }
            edits.replace(text, offset + at..offset + at + character.len_utf8(), repaired);
        }
    }
}
