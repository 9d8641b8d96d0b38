//! Repairs text copied from a PDF whose fonts say nothing of their signs.
//!
//! TeX's arrow then comes out as `!`, its bar as `j`, and its ε and λ as `"` or control characters.
//! The arrows of Word's Symbol and Wingdings fonts come out as `®`, `Æ`, `Þ`, `à` and `è`, and some sites
//! print the name of a LaTeX command without its backslash.

use crate::message;
use crate::read::arrows::{arrow_at, has_arrow};
use crate::read::options::Options;
use crate::read::report::Report;
use crate::read::search::{holds, lines};
use crate::read::source::Edits;

/// The offset and the character of the damaged arrow, if the line is a short head and then one.
fn damaged_arrow(line: &str) -> Option<(usize, char)> {
    let (at, mark) = line.char_indices().take(40).find(|(_, character)| "!®àèÆÞ".contains(*character))?;
    // The first rule may follow `P = {`.
    let left = line[..at].rsplit('{').next()?;
    let head = left.split_whitespace().last()?;
    let is_head = head.starts_with(|c: char| c.is_uppercase() || c == '<') && left.split_whitespace().count() <= 2;
    let is_spaced = line[..at].ends_with(' ') || head.len() <= 2;
    let has_other_arrow = left.char_indices().any(|(index, _)| arrow_at(&left[index..]).is_some());
    (is_head && is_spaced && !has_other_arrow).then_some((at, mark))
}

pub(super) fn repair(text: &str, edits: &mut Edits, options: &Options, report: &mut Report) {
    if has_arrow(text) {
        return;
    }
    if holds(text, "ightarrow") {
        return restore_commands(text, edits);
    }
    let Some((_, arrow)) = text.lines().find_map(damaged_arrow) else { return };
    // The other signs could be nothing else after a head.
    let is_tex = arrow == '!';
    if is_tex {
        report.note("pdf-arrow", message!("note-pdf-arrow"));
    }
    let has_no_bars = !text.contains('|');
    let has_lost_bars = is_tex && has_no_bars && !options.is_terminal("j");
    let has_spaced_bars = holds(text, " j ");
    let mut has_restored_bars = false;
    for (offset, line) in lines(text) {
        let is_rule =
            damaged_arrow(line).is_some_and(|(_, mark)| mark == arrow) || line.trim_start().starts_with(['j', arrow]);
        for (at, character) in line.char_indices().filter(|_| is_rule) {
            let (before, after) = (&line[..at], &line[at + character.len_utf8()..]);
            let stands_alone =
                !before.ends_with(|c: char| !c.is_whitespace()) && !after.starts_with(char::is_alphanumeric);
            let repaired = match character {
                _ if character == arrow => "→",
                'j' if has_lost_bars && (stands_alone || !has_spaced_bars) => "|",
                '"' | '\u{F}' | '\u{15}' if is_tex && (character != '"' || stands_alone) => "ε",
                '½' | 'ï' | 'ê' | 'ç' if arrow == '®' && has_no_bars => "|",
                _ => continue,
            };
            has_restored_bars |= character == 'j';
            edits.replace(text, offset + at..offset + at + character.len_utf8(), repaired);
        }
    }
    if has_restored_bars {
        report.guess_mark("pdf-bar", "j", message!("note-pdf-bar"));
    }
}

fn restore_commands(text: &str, edits: &mut Edits) {
    let names = [("longrightarrow", "→"), ("rightarrow", "→"), ("Rightarrow", "→"), (" mid ", " | ")];
    for (at, _) in text.char_indices() {
        if let Some((name, sign)) = names.iter().find(|(name, _)| text[at..].starts_with(name)) {
            edits.replace(text, at..at + name.len(), sign);
        }
    }
}

/// Closes up an arrow that has a space in it, `S - > a` or `S :: = a`, where it is the first on its line.
pub(super) fn close_arrows(text: &str, edits: &mut Edits) {
    const BROKEN: [(&str, &str); 6] =
        [("- >", "->"), ("= >", "=>"), (":: =", "::="), (": : =", "::="), (": :=", "::="), ("- - >", "->")];
    if !BROKEN.iter().any(|(broken, _)| holds(text, broken)) {
        return;
    }
    let is_one_line = !text.trim().contains('\n');
    for (offset, line) in lines(text) {
        let Some(at) = line.bytes().take(60).position(|byte| b"-=:|'\"".contains(&byte)) else { continue };
        let shaft = at + line[at..].bytes().take_while(|&byte| byte == b'-').count().saturating_sub(1);
        let broken = BROKEN.iter().find(|(broken, _)| line[shaft..].starts_with(broken));
        if let Some((broken, arrow)) = broken.filter(|_| !line[..at].trim().is_empty() && !has_arrow(&line[..at])) {
            edits.replace(text, offset + at..offset + shaft + broken.len(), arrow);
            // On a line of many rules, the other arrows are broken in the same way.
            for (later, _) in line.match_indices(broken).filter(|_| is_one_line) {
                edits.replace(
                    text,
                    offset + line[..later].trim_end_matches('-').len()..offset + later + broken.len(),
                    arrow,
                );
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::source::rewritten;

    fn repaired(text: &str) -> String {
        rewritten(text, |text, edits| repair(text, edits, &Options::default(), &mut Report::default()))
    }

    #[test]
    fn signs_are_restored_only_in_a_text_that_has_no_arrow() {
        assert_eq!(repaired("S ! aS j \""), "S → aS | ε");
        assert_eq!(repaired("S rightarrow a mid b"), "S → a | b");
        assert_eq!(repaired("S -> S ! j"), "S -> S ! j");
    }

    #[test]
    fn only_the_first_arrow_of_a_line_is_closed_up() {
        assert_eq!(rewritten("S -- > a - > b\nT :: = c", close_arrows), "S -> a - > b\nT ::= c");
    }
}
