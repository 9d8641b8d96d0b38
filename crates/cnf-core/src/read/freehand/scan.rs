//! Cuts text into lines of pieces. Comment lines and block comments end here.

use super::findings::Findings;
use super::piece::{Kind, Piece};
use crate::message;
use crate::read::arrows::{arrow_at, find_arrow};
use crate::read::options::Options;
use crate::read::quotes::{quoted_length, unquoted};
use crate::read::report::excerpt;
use crate::read::search::{LINE_END, Marks, nested_comment};
use crate::read::signs::{BREAK, GAP, LITERAL, is_invisible};
use crate::read::spelling::{is_empty_sign, is_ideograph, is_natural, is_word_part};

const NOT_IN_PLAIN_NAME: Marks =
    Marks::of(b"_0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz").inverted();
const DIRECTIVES: [&str; 4] = ["%start", "%variables", "%token", "%empty"];

struct Scanner<'a> {
    text: &'a str,
    options: &'a Options,
    /// The last letter of each head that has a prime.
    primed: Vec<char>,
    /// Whether some quote is surely one, since it follows no name.
    has_quotes: bool,
    /// The last places where `*/` and `*)` stand.
    comment_ends: [Option<usize>; 2],
}

pub(super) fn scan(text: &str, options: &Options, findings: &mut Findings) -> Vec<Vec<Piece>> {
    let scanner = Scanner::new(text, options);
    let (mut lines, mut line) = (Vec::new(), Vec::new());
    let (mut at, mut spaced) = (0, true);
    while at < text.len() {
        if let byte @ (b' ' | b'\n') = text.as_bytes()[at] {
            if byte == b'\n' && !line.is_empty() {
                lines.push(line.clone());
                line.clear();
            }
            (at, spaced) = (at + 1, true);
            continue;
        }
        let rest = &text[at..];
        let character = if rest.as_bytes()[0].is_ascii() {
            rest.as_bytes()[0].into()
        } else {
            rest.chars().next().unwrap_or(BREAK)
        };
        if character.is_ascii_alphanumeric() {
            let end = at + scanner.word_length(rest);
            line.push(Piece { kind: Kind::Word, start: at as u32, end: end as u32, spaced });
            (at, spaced) = (end, false);
        } else if character.is_whitespace() {
            (at, spaced) = (at + character.len_utf8(), true);
        } else if character == BREAK {
            at += BREAK.len_utf8();
        } else if let Some(length) = scanner.comment(at, character, &line, spaced) {
            let is_block = rest.starts_with("/*") || character == '(';
            let is_symbols = || !line.is_empty() && !rest[..length].split(|c| !is_word_part(c)).any(is_natural);
            if is_block
                && (rest[..length].contains(['<', '|']) || find_arrow(&rest[..length]).is_some() || is_symbols())
            {
                let (sign, comment) = (&rest[..2], excerpt(&rest[..length]));
                findings.guess_not_terminal("comment", sign, message!("note-block-comment", sign, comment));
            }
            (at, spaced) = (at + length, true);
        } else {
            let skip = if character == LITERAL { LITERAL.len_utf8() } else { 0 };
            let (kind, length) = scanner.piece(rest, character);
            line.push(Piece { kind, start: (at + skip) as u32, end: (at + length) as u32, spaced });
            (at, spaced) = (at + length, false);
        }
    }
    lines.extend((!line.is_empty()).then_some(line));
    lines
}

impl<'a> Scanner<'a> {
    fn new(text: &'a str, options: &'a Options) -> Self {
        let (mut primed, mut has_quotes) = (Vec::new(), false);
        for (at, _) in text.match_indices('\'') {
            match text[..at].chars().next_back().filter(|&last| last.is_alphanumeric() || last == '\'') {
                Some('\'') => {}
                Some(last) => {
                    let after = text[at..].trim_start_matches('\'').trim_start_matches([' ', '\t', BREAK]);
                    if arrow_at(after).is_some() && primed.len() < 256 && !primed.contains(&last) {
                        primed.push(last);
                    }
                }
                None => has_quotes = true,
            }
        }
        let has_star = text.contains('*');
        let last = |end: &str| if has_star { text.rfind(end) } else { None };
        Self { text, options, primed, has_quotes, comment_ends: [last("*/"), last(" *)")] }
    }

    /// The length of the comment at `at`. Those that follow a rule on its line need more evidence, and come later.
    fn comment(&self, at: usize, character: char, line: &[Piece], spaced: bool) -> Option<usize> {
        let rest = &self.text[at..];
        let to_line_end = || LINE_END.find(rest, 0);
        let block = |end: &str, last: Option<usize>| {
            last.filter(|&last| last >= at + 2).and_then(|_| rest[2..].find(end)).map(|length| 2 + length + end.len())
        };
        let follows_token = line
            .last()
            .is_some_and(|last| last.is(';') || matches!(last.kind, Kind::Quoted | Kind::Bar | Kind::Arrow(_)));
        match character {
            '/' | '('
                if rest.get(..2).is_some_and(|mark| self.options.is_terminal(mark)) && !rest.starts_with("//") =>
            {
                None
            }
            '/' if rest.starts_with("/*") && (spaced || follows_token) => block("*/", self.comment_ends[0]),
            '(' if rest.starts_with("(* ") && spaced => {
                block(" *)", self.comment_ends[1]).map(|first| first.max(nested_comment(rest).unwrap_or(0)))
            }
            _ if !line.is_empty() => None,
            '/' if rest.starts_with("//") => Some(to_line_end()),
            '%' if !DIRECTIVES.iter().any(|directive| rest.starts_with(directive)) => Some(to_line_end()),
            // Our NLTK files declare variables in a comment, which NLTK skips. `#1 S -> a` is a numbered rule.
            '#' if rest.starts_with("# %variables") => Some(1),
            '#' if rest[1..].starts_with(|c: char| c.is_ascii_digit())
                && find_arrow(&rest[..to_line_end()]).is_some() =>
            {
                Some(1)
            }
            '#' if rest[..to_line_end()].trim_end() == "#" && self.text[..at].trim_end().ends_with('|') => None,
            '#' => Some(to_line_end()),
            _ => None,
        }
    }

    fn piece(&self, rest: &str, character: char) -> (Kind, usize) {
        let mark = (Kind::Mark(character), character.len_utf8());
        match character {
            _ if is_word_part(character) && !is_lone_empty_sign(rest, character) => {
                (Kind::Word, self.word_length(rest))
            }
            '|' => (Kind::Bar, 1),
            '(' | '*' if ["(*", "*)"].iter().any(|mark| rest.starts_with(mark)) && self.options.is_terminal("(*") => {
                (Kind::Literal, 2)
            }
            GAP => (Kind::Gap(','), mark.1),
            '\'' | '"' if self.options.is_terminal(&rest[..1]) => (Kind::Literal, 1),
            '\'' | '"' => quoted_length(rest).map_or(mark, |length| (Kind::Quoted, length)),
            '<' => angle_length(rest).map_or(mark, |length| (Kind::Angle, length)),
            '…' => (Kind::Ellipsis, mark.1),
            '.' if rest.starts_with(". . .") => (Kind::Ellipsis, 5),
            '.' if rest.starts_with("..") => (Kind::Ellipsis, rest.bytes().take_while(|&byte| byte == b'.').count()),
            LITERAL => (Kind::Literal, rest.chars().take(2).map(char::len_utf8).sum()),
            _ => arrow_at(rest).map_or(mark, |(arrow, length)| (Kind::Arrow(arrow), length)),
        }
    }

    fn word_length(&self, rest: &str) -> usize {
        let mut length = NOT_IN_PLAIN_NAME.find(rest, 0);
        if matches!(rest.as_bytes().get(length), Some(b' ' | b'\n')) {
            return length;
        }
        while let Some(character) = rest[length..].chars().next() {
            let (word, tail) = rest.split_at(length);
            let goes_on = match character {
                '\'' => self.is_prime(word, tail),
                _ if is_subscript_mark(tail, character) => {
                    word.strip_suffix('_').is_some_and(|base| base.ends_with(char::is_uppercase))
                }
                // Ideographs are written without spaces, even beside other scripts.
                _ if is_ideograph(character) != word.ends_with(is_ideograph)
                    && word.ends_with(char::is_alphanumeric) =>
                {
                    false
                }
                _ if word.ends_with(is_foreign_letter) || word.ends_with('_') => is_word_part(character),
                _ => is_word_part(character) && !is_lone_empty_sign(tail, character),
            };
            if !goes_on {
                break;
            }
            length += character.len_utf8();
        }
        length
    }

    /// Tells the prime of `aE'` from the quote of `E'+'T`.
    fn is_prime(&self, word: &str, tail: &str) -> bool {
        if word.ends_with('\'') || word.ends_with(&self.primed[..]) {
            return true;
        }
        let Some(content) = quoted_length(tail).map(|length| &tail[1..length - 1]) else { return true };
        let could_be_symbols = content.contains(char::is_uppercase) || (content.len() > 1 && content.contains('|'));
        let are_three = content == "'" && word.ends_with(char::is_uppercase);
        content.is_empty()
            || are_three
            || content.contains(char::is_whitespace)
            || (could_be_symbols && !self.has_quotes)
    }
}

/// Whether it is a mark that may be the subscript of a capital, as in `V_+` and `R_∧`.
fn is_subscript_mark(rest: &str, character: char) -> bool {
    let is_sign =
        !character.is_ascii() && !is_word_part(character) && !character.is_whitespace() && !is_invisible(character);
    ("()[]+*/!?@#$&^-~".contains(character) || is_sign) && arrow_at(rest).is_none()
}

fn is_foreign_letter(character: char) -> bool {
    ('\u{370}'..='\u{52F}').contains(&character) && !is_empty_sign(character)
}

/// ε and λ are pieces of their own, except inside a Greek or Cyrillic word.
fn is_lone_empty_sign(rest: &str, character: char) -> bool {
    is_empty_sign(character) && !rest[character.len_utf8()..].starts_with(is_foreign_letter)
}

/// The length of `<a name>` at the start of `rest`. Whether it is a variable is decided later.
fn angle_length(rest: &str) -> Option<usize> {
    let length = 2 + rest[1..].find(['>', '<', '|', '\n', '"'])?;
    let inside = rest[1..length.min(rest.len())].strip_suffix('>')?;
    let begins_well =
        inside.trim_start_matches([' ', BREAK, LITERAL]).starts_with(|c: char| is_word_part(c) || c == '\\');
    let has_arrow = inside.ends_with(['-', '=']) || find_arrow(inside).is_some();
    let has_quote = inside.contains(" '") || unquoted(inside).map(|(_, c)| c.len_utf8()).sum::<usize>() < inside.len();
    (begins_well && !has_arrow && !has_quote).then_some(length)
}

/// The pieces between the angle brackets of a piece.
fn inside(piece: Piece, text: &str, options: &Options) -> Vec<Piece> {
    let from = piece.start + 1;
    let moved = |inner: Piece| Piece {
        start: inner.start + from,
        end: inner.end + from,
        spaced: inner.spaced && inner.start > 0,
        ..inner
    };
    scan(&text[from as usize..piece.end as usize - 1], options, &mut Findings::default())
        .into_iter()
        .flatten()
        .map(moved)
        .collect()
}

/// The pieces of an [`Kind::Angle`] that is no variable: its brackets, and what stands between them.
pub(super) fn unbracket(piece: Piece, text: &str, options: &Options) -> Vec<Piece> {
    let bracket =
        |mark: char, start: u32, spaced: bool| Piece { kind: Kind::Mark(mark), start, end: start + 1, spaced };
    let close = bracket('>', piece.end - 1, piece.text(text).ends_with(" >"));
    [vec![bracket('<', piece.start, piece.spaced)], inside(piece, text, options), vec![close]].concat()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn cut(text: &str) -> Vec<&str> {
        scan(text, &Options::default(), &mut Findings::default())
            .concat()
            .iter()
            .map(|piece| piece.text(text))
            .collect()
    }

    #[test]
    fn primes_and_subscripts_belong_to_their_words() {
        assert_eq!(cut("E' -> aE'|R_∧'+'<a b>ε"), ["E'", "->", "aE'", "|", "R_∧", "'+'", "<a b>", "ε"]);
    }

    #[test]
    fn comment_lines_and_blocks_leave_no_pieces() {
        assert_eq!(cut("# one\nS /* two */ -> #"), ["S", "->", "#"]);
    }
}
