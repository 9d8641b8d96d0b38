//! Turns Typst's mathematics into the text that it prints.

use super::commands::{Command, command, command_name, group_length};
use super::latex::has_math_dollars;
use crate::read::arrows::arrow_at;
use crate::read::search::{Marks, holds, lines_with};
use crate::read::signs::{BREAK, LITERAL};
use crate::read::source::Edits;

/// The signs that Typst does not call by LaTeX's name for them.
#[rustfmt::skip]
const SIGNS: [(&str, &str); 26] = [
    ("arrow.r.double", "⇒"), ("arrow.double", "⇒"), ("arrow", "→"), ("bar", "|"), ("divides", "|"), ("angle.l", "<"),
    ("angle.r", ">"), ("chevron.l", "<"), ("chevron.r", ">"), ("paren.l", "("), ("paren.r", ")"), ("bracket.l", "["),
    ("bracket.r", "]"), ("brace.l", "{"), ("brace.r", "}"), ("dot", "·"), ("hash", "#"), ("dollar", "$"), ("slash", "/"),
    ("comma", ","), ("semi", ";"), ("thin", " "), ("med", " "), ("thick", " "), ("wide", "\t"), ("nothing", "∅"),
];
/// These are signs in Typst, but no evidence for it: plain grammars have them as words.
const LOGIC: [(&str, &str); 3] = [("and", "∧"), ("or", "∨"), ("not", "¬")];
/// Functions that print their argument.
const FONTS: [&str; 13] =
    ["mono", "bold", "italic", "upright", "sans", "serif", "cal", "bb", "frak", "mid", "underline", "op", "cases"];

/// Whether the text has no command of LaTeX, and something that only Typst has: a lone backslash at the end of a line,
/// an arrow that is aligned, or in mathematics a quoted word or the bare name of a sign.
pub(super) fn is_typst(text: &str) -> bool {
    let backslashes = || text.match_indices('\\').map(|(at, _)| &text[at + 1..]);
    if backslashes().any(|rest| rest.starts_with('\\') || command_name(rest).len() > 1) {
        return false;
    }
    let aligns = |line: &str| {
        let Some((head, rest)) = line.split_once('&') else { return false };
        let rest = if head.trim().is_empty() {
            rest.trim_start().trim_start_matches(|c: char| c.is_alphanumeric() || "_'".contains(c))
        } else {
            rest
        };
        !head.contains(['"', '|', '>', '→', '='])
            && !head.trim_end().trim_end_matches('\'').contains('\'')
            && arrow_at(rest.trim_start()).is_some_and(|(arrow, _)| arrow.is_strong())
    };
    if lines_with(text, &Marks::of(b"&")).any(|(_, line)| aligns(line)) {
        return true;
    }
    if !text.contains('$') {
        return false;
    }
    let has_lone_dollars = text.lines().filter(|line| line.trim() == "$").count() > 1 && text.trim_end().ends_with('$');
    let is_math =
        has_math_dollars(text) || has_lone_dollars || (holds(text, " arrow") && text.matches('$').count() > 1);
    let is_name = |word: &str| FONTS.contains(&word) || (word.len() > 2 && sign(word).is_some());
    // Typst breaks a line with one backslash, writes `"if"` and `#h(1em)`, and names signs with no backslash.
    let has_line_break = || backslashes().any(|rest| rest.starts_with(char::is_whitespace) || rest.is_empty());
    let has_call =
        || holds(text, "#h(") || text.match_indices(" #").any(|(at, _)| command_name(&text[at + 2..]).len() > 1);
    let has_own_words = || text.contains('"') || text.split(|c: char| !c.is_ascii_alphabetic()).any(is_name);
    let is_unlike_latex = || has_lone_dollars || has_line_break() || has_call() || has_own_words();
    is_math && !holds(text, "_{") && is_unlike_latex()
}

/// What a name such as `times` or `arrow.r.long` prints.
fn sign(name: &str) -> Option<&'static str> {
    let is_variant =
        |known: &str| name.strip_prefix(known).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'));
    let own = SIGNS.iter().find(|(known, _)| is_variant(known)).map(|&(_, sign)| sign);
    own.or_else(|| match command(name.split('.').next()?)? {
        Command::Text(sign) if !sign.is_empty() && name != "to" => Some(sign),
        _ => None,
    })
}

pub(super) fn typeset(text: &str, edits: &mut Edits) {
    // A selection may have begun inside the mathematics.
    let first_dollar =
        text.match_indices('$').find(|&(at, _)| !text[..at].ends_with('\\')).map_or(text.len(), |(at, _)| at);
    let mut typesetter = Typesetter { is_math: text[..first_dollar].contains('&'), brackets: Vec::new() };
    let mut at = 0;
    while let Some(character) = text[at..].chars().next() {
        let (length, printed) = typesetter.step(&text[..at], &text[at..], character);
        if let Some(printed) = printed {
            edits.replace(text, at..at + length, &printed);
        }
        at += length;
    }
}

struct Typesetter {
    is_math: bool,
    /// For each open bracket, whether it is a function's and so is not printed.
    brackets: Vec<bool>,
}

impl Typesetter {
    /// How much text to pass, and what it prints if that is not itself.
    fn step(&mut self, before: &str, rest: &str, character: char) -> (usize, Option<String>) {
        let (width, after) = (character.len_utf8(), &rest[character.len_utf8()..]);
        let prints = |length: usize, printed: &str| (length, Some(printed.to_owned()));
        match character {
            '\\' => match after.chars().next().filter(|next| !next.is_whitespace()) {
                Some(brace @ ('{' | '}')) => (2, Some(brace.into())),
                Some(escaped) => (1 + escaped.len_utf8(), Some(format!("{LITERAL}{escaped}"))),
                None => prints(1, "\n"),
            },
            '$' => {
                self.is_math = !self.is_math;
                prints(1, "")
            }
            // A label follows its formula.
            '<' if !self.is_math
                && before.trim_end_matches(' ').ends_with('$')
                && group_length(rest, b'<', b'>') > 0 =>
            {
                prints(group_length(rest, b'<', b'>'), "")
            }
            _ if !self.is_math => (width, None),
            // What stands in a further column is a remark, or another rule.
            '&' if after.starts_with('&') => prints(2, "\t\t"),
            '&' => prints(1, " "),
            '"' => match after.find(['"', '\n']).filter(|&end| after[end..].starts_with('"')) {
                Some(end) => (end + 2, Some(string(&after[..end], before.ends_with('_'), &after[end + 1..]))),
                None => (1, None),
            },
            '(' => {
                self.brackets.push(false);
                (1, None)
            }
            ')' if self.brackets.pop() == Some(true) => prints(1, ""),
            '#' if after.starts_with("h(") => {
                prints(after.bytes().take(20).position(|byte| byte == b')').map_or(1, |end| end + 2), " ")
            }
            // The author's own code prints nothing of a grammar but spacing.
            '#' if command_name(after).len() > 1 => prints(1 + command_name(after).len(), " "),
            _ if character.is_ascii_alphabetic() => self.name(rest),
            _ => (width, None),
        }
    }

    fn name(&mut self, rest: &str) -> (usize, Option<String>) {
        let word = command_name(rest);
        if FONTS.contains(&word) && rest[word.len()..].starts_with('(') {
            self.brackets.push(true);
            return (word.len() + 1, Some(String::new()));
        }
        let dotted = rest.bytes().take(40).take_while(|byte| byte.is_ascii_alphabetic() || *byte == b'.').count();
        let name = rest[..dotted].trim_end_matches('.');
        let logic = LOGIC.iter().find(|(known, _)| *known == name).map(|&(_, sign)| sign);
        match logic.or_else(|| sign(name)).filter(|_| word.len() > 1) {
            Some(sign) => (name.len(), Some(sign.into())),
            None => (word.len(), None),
        }
    }
}

/// A quoted word may be a variable or a terminal. A quoted mark is a terminal.
fn string(content: &str, is_subscript: bool, after: &str) -> String {
    let mut marks = content.trim().chars();
    match (marks.next(), marks.next()) {
        (Some(mark), None) if !mark.is_alphanumeric() && mark.is_ascii() => format!("{LITERAL}{mark}"),
        _ if is_subscript => format!("{content}{BREAK}"),
        _ if after.starts_with(['_', '\'']) => format!(" {content}"),
        _ => format!(" {content} "),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::source::rewritten;

    #[test]
    fn names_functions_strings_and_breaks_are_printed() {
        let printed = rewritten(r#"$S &arrow.r S times (T) mid(|) epsilon \ T -> bold("id")$ and"#, typeset);
        assert_eq!(printed, "S  → S × (T) | ε \n T ->  id  and");
    }

    #[test]
    fn latex_and_plain_text_are_not_typst() {
        assert!(is_typst("S &-> a \\") && is_typst("$S -> epsilon$"));
        assert!(!is_typst(r"$S &\to a$") && !is_typst("S -> a$ | epsilon") && !is_typst("S -> a & -> b"));
    }
}
