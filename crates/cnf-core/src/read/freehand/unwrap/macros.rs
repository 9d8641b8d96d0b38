//! An author's own LaTeX commands: expanded where the text defines them, and otherwise judged by where they stand.

use std::ops::Range;

use super::commands::{command, command_name, group_length, is_arrow_command};
use crate::message;
use crate::read::arrows::has_arrow;
use crate::read::freehand::findings::AboutNames;
use crate::read::report::{Report, excerpts};
use crate::read::source::{Edits, Source};

/// How deeply commands may be defined by each other.
const ROUNDS: usize = 3;
/// A text defines no more commands than this that matter to a grammar.
const MOST_MACROS: usize = 100;

struct Macro {
    name: String,
    arguments: usize,
    body: String,
}

pub(super) fn expand(source: &mut Source<'_>) {
    let mut macros = Vec::new();
    source.rewrite(|text, edits| {
        for (at, _) in text.match_indices('\\') {
            if let Some((length, found)) = definition(&text[at..]).filter(|_| macros.len() < MOST_MACROS) {
                edits.replace(text, at..at + length, "");
                macros.push(found);
            }
        }
    });
    for _ in (0..ROUNDS).filter(|_| !macros.is_empty()) {
        source.rewrite(|text, edits| substitute(text, edits, &macros));
    }
}

/// The length and the meaning of `\newcommand{\nt}[1]{…}` or `\def\ra{…}` at the start of `rest`.
fn definition(rest: &str) -> Option<(usize, Macro)> {
    let defining = command_name(&rest[1..]);
    if !["newcommand", "renewcommand", "providecommand", "def", "gdef", "DeclareMathOperator"].contains(&defining) {
        return None;
    }
    let named = rest[1 + defining.len()..].trim_start_matches(['*', ' ', '{']).strip_prefix('\\')?;
    let name = command_name(named);
    let signature = &named[name.len()..];
    let tail = signature.trim_start_matches(|c: char| c.is_ascii_digit() || "}[]# ".contains(c));
    let arguments = signature[..signature.len() - tail.len()].chars().rev().find_map(|c| c.to_digit(10)).unwrap_or(0);
    let length = group_length(tail, b'{', b'}');
    let body = tail.get(1..length.checked_sub(1)?)?;
    Some((
        rest.len() - tail.len() + length,
        Macro { name: name.into(), arguments: arguments as usize, body: body.into() },
    ))
}

fn substitute(text: &str, edits: &mut Edits, macros: &[Macro]) {
    // Commands that define each other could otherwise multiply the text in each round.
    let mut room = text.len() + 10_000;
    let mut done = 0;
    for (at, _) in
        text.match_indices('\\').filter(|&(at, _)| !text[..at].ends_with('\\') || text[..at].ends_with("\\\\"))
    {
        let name = command_name(&text[at + 1..]);
        let Some(found) = macros.iter().rfind(|found| found.name == name && at >= done) else { continue };
        let (mut end, mut printed) = (at + 1 + name.len(), found.body.clone());
        for number in 1..=found.arguments {
            let argument = argument(text, end);
            end = argument.end;
            let content = text[argument].trim_start();
            let content = content.strip_prefix('{').and_then(|inside| inside.strip_suffix('}')).unwrap_or(content);
            if printed.len() <= room {
                printed = printed.replace(&format!("#{number}"), content);
            }
        }
        let Some(left) = room.checked_sub(printed.len()) else { return };
        // A space keeps a command at the end of the body from running into a letter.
        let ends_in_command = printed.trim_end_matches(|c: char| c.is_ascii_alphabetic()).ends_with('\\');
        edits.replace(text, at..end, &if ends_in_command { printed + " " } else { printed });
        (room, done) = (left, end);
    }
}

/// The group, or else the one character, that stands at an offset.
fn argument(text: &str, at: usize) -> Range<usize> {
    let rest = &text[at..];
    let character = rest.char_indices().take(4).find(|&(_, c)| c != ' ').map_or(0, |(index, c)| index + c.len_utf8());
    at..at + group_length(rest, b'{', b'}').max(character)
}

/// The offset and the name of each command.
fn commands(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.match_indices('\\').map(|(at, _)| (at, command_name(&text[at + 1..])))
}

fn has_known_arrow(text: &str) -> bool {
    has_arrow(text) || commands(text).any(|(_, name)| is_arrow_command(name))
}

/// Replaces each unknown command whose use or name shows what it is. The others stay, and are faults in a rule.
pub(super) fn guess(text: &str, edits: &mut Edits, report: &mut Report) {
    let unknown = || {
        commands(text).filter(|&(at, name)| {
            let is_escaped = text[..at].ends_with('\\') && !text[..at].ends_with("\\\\");
            !name.is_empty() && !is_escaped && !text[at..].starts_with("\\u{") && command(name).is_none()
        })
    };
    let has_argument = |at: usize, name: &str| group_length(&text[at + 1 + name.len()..], b'{', b'}') > 2;

    let follows_head = |&(at, name): &(usize, &str)| {
        let before = text[..at].trim_end_matches([' ', '\t', '&', '$', '}', '\'', '>']);
        !has_argument(at, name) && before.ends_with(char::is_alphanumeric)
    };
    let arrow = if has_known_arrow(text) { None } else { unknown().find(follows_head).map(|(_, name)| name) };

    let mut guessed: [(AboutNames, Vec<&str>); 4] = [
        (|names, count| message!("note-latex-commands-are-arrows", names, count), vec![]),
        (|names, count| message!("note-latex-commands-are-bars", names, count), vec![]),
        (|names, count| message!("note-latex-commands-are-empty", names, count), vec![]),
        (|names, count| message!("note-latex-commands-are-fonts", names, count), vec![]),
    ];
    for (at, name) in unknown() {
        let small = name.to_ascii_lowercase();
        let has = |parts: &[&str]| parts.iter().any(|part| small.contains(part));
        let (role, known) = match () {
            _ if Some(name) == arrow => (0, "\\to"),
            _ if has_argument(at, name) => (3, "\\text"),
            _ if has(&["mid", "alt", "bar", "pipe", "sep", "vert", "oder"]) || small.ends_with("or") => (1, "\\mid"),
            _ if has(&["eps", "empty", "lambda", "leer"]) => (2, "\\epsilon"),
            _ => continue,
        };
        let (shown, names) = (&text[at..=at + name.len()], &mut guessed[role].1);
        edits.replace(text, at..at + shown.len(), known);
        // A name such as `\smid` or `\nonterm` leaves no doubt.
        let is_plain =
            has(&["mid", "eps", "arrow", "term", "text", "var", "sym", "tok", "quot", "lit", "tt", "bf", "nt"])
                || name.len() == 1;
        if !is_plain && names.len() < 20 && !names.contains(&shown) {
            names.push(shown);
        }
    }
    for (about, names) in guessed.iter().filter(|(_, names)| !names.is_empty()) {
        report.note("latex-command", about(excerpts(names), names.len()));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::source::rewritten;

    fn expanded(text: &str) -> String {
        let mut source = Source::new(text);
        expand(&mut source);
        source.text().into()
    }

    #[test]
    fn a_definition_is_removed_and_applied() {
        let text = r"\newcommand{\rul}[2]{#1 \ra #2}\def\ra{\to}\rul{S}{aS}";
        assert_eq!(expanded(text), r"S \to  aS");
    }

    #[test]
    fn a_command_that_calls_itself_does_not_explode() {
        let text = format!(r"\def\x{{{}}}\x", r"\x".repeat(100));
        assert!(expanded(&text).len() < 100_000);
    }

    #[test]
    fn an_undefined_command_is_judged_by_its_place_and_name() {
        let guessed = rewritten(r"S \gives \tok{a} \gor \emptyword \foo", |text, edits| {
            guess(text, edits, &mut Report::default())
        });
        assert_eq!(guessed, r"S \to \text{a} \mid \epsilon \foo");
    }
}
