//! Turns LaTeX into the text that it prints.

use super::commands::{Command, command, command_name, group_length};
use crate::message;
use crate::read::arrows::{arrow_at, find_arrow, has_arrow};
use crate::read::options::Options;
use crate::read::quotes::{code_point, unquoted};
use crate::read::report::Report;
use crate::read::search::{Marks, holds, lines_with};
use crate::read::signs::{BREAK, LITERAL};
use crate::read::source::Edits;

const PRIMES: [(&str, &str); 5] =
    [("^{\\prime}", "'"), ("^\\prime", "'"), ("^{'}", "'"), ("^{\\prime\\prime}", "''"), ("^{''}", "''")];

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with(['#', '%']) || line.trim_start().starts_with("//")
}

pub(super) fn is_latex(text: &str) -> bool {
    let has_command = |line: &str| {
        // After a plain arrow, `\(` is a bracket that someone has escaped.
        let opens_math =
            |at: usize| line[at + 1..].starts_with(['[', '(']) && at < find_arrow(line).unwrap_or(usize::MAX);
        let is_known = |rest: &str| rest.starts_with('|') || command(command_name(rest)).is_some();
        let mut backslashes = unquoted(line).filter(|&(_, character)| character == '\\').map(|(at, _)| at).peekable();
        backslashes.peek().is_some_and(|&at| opens_math(at)) || backslashes.any(|at| is_known(&line[at + 1..]))
    };
    lines_with(text, &Marks::of(b"\\")).any(|(_, line)| has_command(line) && !is_comment(line))
        || has_math_dollars(text)
}

/// Whether `$` opens mathematics. As a terminal or as ε it never stands before a rule's arrow, nor before a command.
pub(super) fn has_math_dollars(text: &str) -> bool {
    let opens = |line: &str| {
        let is_escaped = |at: usize| line[..at].ends_with('\\') && !line[..at].ends_with("\\\\");
        let first = unquoted(line).find(|&(at, character)| character == '$' && !is_escaped(at));
        first.is_some_and(|(at, _)| {
            let (before, after) = (&line[..at], &line[at + 1..]);
            let is_before_arrow = find_arrow(before).is_none()
                && !before.contains('|')
                && !before.match_indices('\\').any(|(at, _)| begins_with_arrow(&before[at..]));
            let holds_rule = find_arrow(after).is_some()
                || after.contains('\\')
                || after.split_once('$').is_some_and(|(math, _)| math.contains(" = "));
            let holds_command = after.starts_with('\\') && after.contains('$');
            // A dollar may end a name, as in `PRP$ -> 'her'`.
            let ends_name = before.ends_with(|c: char| c.is_ascii_alphanumeric()) && !after.contains('\\');
            (is_before_arrow && holds_rule && !ends_name) || holds_command || line.trim() == "$$"
        })
    };
    // In `$list -> $item $list`, each dollar begins a name.
    let names = || text.split('$').skip(1).map(|it| it.starts_with(char::is_alphabetic) && !it.contains('\\'));
    lines_with(text, &Marks::of(b"$")).any(|(_, line)| !is_comment(line) && opens(line))
        && (names().count() < 2 || names().any(|is_name| !is_name))
}

struct Typesetter<'a> {
    text: &'a str,
    has_dollars: bool,
    /// Whether this is real LaTeX, where bare `{ } ~` are never printed, and not plain text with an `\epsilon`.
    is_strict: bool,
    /// Whether it has an environment, where `&` separates columns.
    has_columns: bool,
    /// Whether even its arrows are commands, so that `~` is a space although no mathematics was opened.
    has_tex_arrows: bool,
    keeps_braces: bool,
    has_dropped_braces: bool,
    /// For each open brace, what its closing one stands for.
    closers: Vec<&'static str>,
}

pub(super) fn typeset(text: &str, edits: &mut Edits, options: &Options, report: &mut Report) {
    let has_dollars = has_math_dollars(text);
    let is_strict = has_dollars || ["\\begin", "\\[", "\\(", "\\displaystyle"].iter().any(|mark| holds(text, mark));
    let mut typesetter = Typesetter {
        text,
        has_dollars,
        is_strict,
        has_columns: holds(text, "\\begin")
            || holds(text, "\\end{")
            || holds(text, "&=")
            || holds(text, "&\\to")
            || holds(text, "&\\rightarrow"),
        has_tex_arrows: !has_arrow(text),
        keeps_braces: options.is_terminal("{"),
        has_dropped_braces: false,
        closers: Vec::new(),
    };
    let mut at = 0;
    while let Some(character) = text[at..].chars().next() {
        match typesetter.step(at, character) {
            Some((length, printed)) => {
                edits.replace(text, at..at + length, &printed);
                at += length;
            }
            None => at += character.len_utf8(),
        }
    }
    if typesetter.has_dropped_braces {
        report.guess_mark("latex-braces", "{", message!("note-latex-braces"));
    }
}

impl Typesetter<'_> {
    /// How much text at `at` to replace, and by what.
    fn step(&mut self, at: usize, character: char) -> Option<(usize, String)> {
        let (before, rest) = (&self.text[..at], &self.text[at..]);
        let after = &rest[character.len_utf8()..];
        if ['\'', '"'].iter().any(|&quote| before.ends_with(quote) && after.starts_with(quote)) {
            return None;
        }
        let gone = |length: usize, printed: &str| Some((length, printed.to_owned()));
        match character {
            '\\' => self.command(before, after).map(|(length, printed)| (length + 1, printed)),
            '$' if self.has_dollars => gone(1, ""),
            '&' if after.starts_with('&') && (self.has_columns || is_in_layout(before, after)) => gone(2, "\t\t"),
            '&' if self.has_columns || begins_with_arrow(after) || is_in_layout(before, after) => gone(1, " "),
            '~' if self.is_strict || self.has_tex_arrows => gone(1, " "),
            '%' if self.is_strict
                && (before.trim_end_matches(' ').ends_with(['\n', '\\', '$', '}']) || !after.starts_with(' ')) =>
            {
                gone(rest.find('\n').unwrap_or(rest.len()), "")
            }
            // Kleene's star and plus are raised in print, and are terminals all the same.
            '^' if ["*", "+", "\\ast", "\\star"].iter().any(|sign| after.starts_with(sign)) => gone(1, ""),
            '^' => {
                let (raised, primes) = PRIMES.iter().find(|(raised, _)| rest.starts_with(raised))?;
                gone(raised.len(), primes)
            }
            // Subscripts and powers keep their braces for the next layers.
            '{' if before.ends_with(['_', '^']) && !before.ends_with("\\_") => self.open("}", None),
            '{' if after.starts_with('\\')
                || (after.starts_with('}') && (self.is_strict || before.ends_with(char::is_alphabetic))) =>
            {
                self.open("", gone(1, ""))
            }
            '{' if self.is_strict && !opens_set(before) && !self.keeps_braces => {
                self.has_dropped_braces |= before.ends_with(' ');
                self.open("", gone(1, ""))
            }
            '{' => self.open("}", None),
            '}' => match self.closers.pop()? {
                "" if !after.starts_with(['_', '\'', '^', '}']) => Some((1, BREAK.into())),
                closer => gone(1, closer),
            },
            _ => None,
        }
    }

    fn open<T>(&mut self, closer: &'static str, result: T) -> T {
        self.closers.push(closer);
        result
    }

    /// The same, for what follows a backslash. An unknown command stays, and is a fault if it is in a rule.
    fn command(&mut self, before: &str, rest: &str) -> Option<(usize, String)> {
        if let Some((_, length)) = code_point(rest) {
            return Some((length, format!("\\{}", &rest[..length])));
        }
        let name = command_name(rest);
        if name.is_empty() {
            return control_symbol(before, rest);
        }
        let mut length = name.len() + usize::from(rest[name.len()..].starts_with('*') && name.ends_with("space"));
        let printed = match command(name)? {
            Command::Text(sign @ ("\\" | "~" | "^" | "_" | "#")) => format!("{LITERAL}{sign}"),
            Command::Text(sign)
                if sign.starts_with(char::is_alphabetic) && !rest[length..].starts_with(['_', '\'']) =>
            {
                format!("{BREAK}{sign}{BREAK}")
            }
            Command::Text(sign) => sign.into(),
            Command::Font => {
                let spaces = rest[length..].bytes().take_while(|&byte| byte == b' ').count();
                length += spaces;
                if rest[length..].starts_with('{') {
                    length += self.open("", 1);
                }
                if before.ends_with(['_', '{']) { String::new() } else { BREAK.into() }
            }
            Command::Accent(accent) => {
                let argument = group_length(&rest[length..], b'{', b'}').max(2);
                let letter = rest.get(length..length + argument)?.trim_matches([' ', '{', '}']);
                length += argument;
                format!("{BREAK}{letter}{accent}")
            }
            Command::Skip(arguments, printed) => {
                let has_columns =
                    ["{array}", "{tabular}", "{alignat", "{longtable}", "{alignedat}", "{multicols}", "{minipage}"]
                        .iter()
                        .any(|table| rest[length..].starts_with(table));
                for _ in 0..arguments + usize::from(name == "begin" && has_columns) {
                    length += group_length(&rest[length..], b'[', b']');
                    length += group_length(&rest[length..], b'{', b'}');
                }
                if matches!(name, "begin" | "item") && rest[length..].starts_with('[') {
                    length += group_length(&rest[length..], b'[', b']');
                }
                if printed.is_empty() && rest[length..].starts_with('{') {
                    length += self.open("", 1);
                }
                printed.into()
            }
        };
        Some((length, printed))
    }
}

/// Whether a brace here begins a set whose backslash was forgotten: after `P =`, or in the tuple `G = (…, …)`.
fn opens_set(before: &str) -> bool {
    let before = before.trim_end_matches([' ', '$']);
    let line = before.bytes().rev().take(200).take_while(|&byte| byte != b'\n');
    before.ends_with('=')
        || (before.ends_with(['(', ','])
            && line.filter(|&byte| byte != b' ').collect::<Vec<_>>().windows(2).any(|pair| pair == b"(="))
}

/// Whether an `&` outside any environment still aligns: it begins a line, or follows an arrow that another precedes.
fn is_in_layout(before: &str, after: &str) -> bool {
    let before = before.trim_end_matches([' ', '\t']);
    let previous = before.trim_end_matches(|c: char| c.is_ascii_alphabetic() || "\\->:=→|".contains(c));
    let follows_sign = previous.len() < before.len()
        && previous.trim_end_matches(' ').ends_with('&')
        && before.len() - previous.len() > 1;
    (before.ends_with(['\n', '\\']) || before.is_empty() || follows_sign)
        && !after.trim_start_matches(' ').starts_with('\n')
}

fn begins_with_arrow(text: &str) -> bool {
    let text = text.trim_start_matches(' ');
    let printed = text.strip_prefix('\\').and_then(|rest| command(command_name(rest)));
    arrow_at(if let Some(Command::Text(sign)) = printed { sign } else { text })
        .is_some_and(|(arrow, _)| arrow.is_strong())
}

/// A backslash and one character that is no letter.
fn control_symbol(before: &str, rest: &str) -> Option<(usize, String)> {
    let mark = rest.chars().next()?;
    let is_in_name = || before.ends_with(char::is_alphanumeric) || rest[1..].starts_with(char::is_alphanumeric);
    let has_gap = rest[mark.len_utf8()..]
        .strip_prefix('[')
        .is_some_and(|gap| gap.starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c)));
    Some(match mark {
        // Markdown needs the backslash of a brace doubled.
        '\\' if rest[1..].starts_with(['{', '}']) && !rest[1..].starts_with("{}") && !rest[1..].starts_with("{\\") => {
            (2, rest[1..2].into())
        }
        '\\' => (1 + if has_gap { group_length(&rest[1..], b'[', b']') } else { 0 }, "\n".into()),
        '[' | ']' => (1, "\n".into()),
        '(' | ')' | '!' | '/' => (1, String::new()),
        ',' | ';' | ':' | ' ' | '>' => (1, " ".into()),
        '{' | '}' | '|' | '*' => (1, mark.into()),
        '-' if rest.starts_with("->") => (0, String::new()),
        '\n' | '\r' | '\t' => (0, String::new()),
        '_' if is_in_name() => (1, mark.into()),
        '#' | '$' | '%' | '&' | '_' => (1, format!("{LITERAL}{mark}")),
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::source::rewritten;

    fn printed(text: &str) -> String {
        let printed = rewritten(text, |text, edits| typeset(text, edits, &Options::default(), &mut Report::default()));
        printed.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn layout_fonts_and_spacing_print_nothing() {
        assert_eq!(printed(r"\begin{array}{rl} S &\to \texttt{a}\,S^\prime \mid \epsilon \end{array}"), "S → a S' | ε");
    }

    #[test]
    fn an_accent_makes_another_letter() {
        assert_eq!(printed(r"$S \to a \bar{a} \hat S$"), "S → a a\u{304} S\u{302}");
    }

    #[test]
    fn a_dollar_after_the_arrow_is_no_mathematics() {
        assert!(is_latex("$S -> a$") && !is_latex("S -> a$ | $"));
    }
}
