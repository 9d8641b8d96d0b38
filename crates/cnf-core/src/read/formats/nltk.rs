//! The text that NLTK's `CFG.fromstring` and `PCFG.fromstring` load: a rule or a directive on each line.

use super::common::Evidence;
use super::common::fault::Fault;
use super::common::lengths;
use super::common::lexeme::{Found, Kind, Lexeme, closed, mark, scan};
use super::common::parsing::{Wording, no_rules};
use super::common::transcript::{Role, Transcript, Undefined, Word};
use super::tool::Tool;
use crate::read::options::Format;
use crate::read::report::excerpt;
use crate::read::search::{Marks, holds};
use crate::{Setting, message};

pub(super) const TOOL: Tool =
    Tool { format: Format::Nltk, title: "NLTK", extensions: &["cfg", "pcfg"], evidence, transcribe };
const WORDING: Wording = Wording { title: TOOL.title, example: "NP -> Det N | 'I'" };

/// NLTK has no way to declare a variable that has no rules, so our export does it in this comment.
const VARIABLES: &str = "# %variables";
/// What `chomsky_normal_form` joins the parts of a new name with.
const PADDING: &str = "@$@";

/// Where a name ends, or goes on with something rare.
const NAME_END: Marks = Marks::of(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_/^<>-").inverted();

/// The categories that mark a grammar of a natural language.
const PHRASES: [&str; 2] = ["NP", "VP"];

fn evidence(text: &str) -> Evidence {
    let has_sign = ["start", "\\", "^", "|<", PADDING].iter().chain(&PHRASES).any(|sign| holds(text, sign));
    if has_sign { Evidence::Some } else { Evidence::None }
}

fn transcribe(text: &str) -> Result<Transcript<'_>, Fault> {
    let is_printed = holds(text, "|<")
        && text.lines().any(|line| line.split_once(" ->").is_some_and(|(head, _)| head.contains("|<")));
    let lexemes = scan(text, |rest, first, before| next(rest, first, before, is_printed))?;
    let mut out = Transcript::new(text);
    out.undefined = Undefined::Variable;
    out.words.reserve(lexemes.len());
    for line in lexemes.split(|lexeme| lexeme.kind == Kind::Mark('\n')) {
        match *line {
            [] => {}
            [first, ref names @ ..] if first.kind == Kind::Directive => {
                names
                    .iter()
                    .filter(|name| name.kind == Kind::Name)
                    .for_each(|name| _ = out.variables.intern(name.text(text)));
            }
            [percent, word, name] if percent.is_any("%") && word.text(text) == "start" && name.kind == Kind::Name => {
                (out.start, out.is_distinct) = (Some(name.text(text)), true);
            }
            [percent, ..] if percent.is_any("%") => {
                return Err(percent.fault(message!("error-unknown-directive")));
            }
            [head, arrow, ref body @ ..] if head.kind == Kind::Name && arrow.is_any("→") => {
                rule(&mut out, head, arrow, body)?
            }
            [first, ..] => return Err(first.fault(message!("error-not-nltk-rule", advice = WORDING.advice()))),
        }
    }
    if out.words.is_empty() && !out.start.is_some_and(|start| out.variables.contains(start)) {
        return Err(no_rules(&WORDING));
    }
    out.is_distinct = out.is_distinct || is_linguistic(&out.words);
    Ok(out)
}

/// Whether it is one grammar of phrases, with its start first, and none of the escapes of our plain text.
fn is_linguistic(words: &[Word<'_>]) -> bool {
    let is_phrase = |word: &Word<'_>| {
        matches!(word.role, Role::Head | Role::Name) && word.text.split('/').any(|part| PHRASES.contains(&part))
    };
    let mut literals = words.iter().filter(|word| matches!(word.role, Role::Literal(_))).peekable();
    let mut later_heads = Transcript::rules(words).map(|rule| &rule[0].text).skip_while(|head| **head == words[0].text);
    let is_first_used = words.iter().any(|word| word.role == Role::Name && word.text == words[0].text);
    words.iter().any(is_phrase)
        && literals.peek().is_some()
        && !literals.any(|literal| literal.text.contains('\\'))
        && !later_heads.any(|head| *head == words[0].text || head == "S" && is_first_used)
}

fn rule(out: &mut Transcript<'_>, head: Lexeme, arrow: Lexeme, body: &[Lexeme]) -> Result<(), Fault> {
    let text = out.text;
    out.head(head);
    out.arrow(arrow);
    for &place in body {
        let written = place.text(text);
        match place.kind {
            Kind::Name => _ = out.name(place),
            // There are no escapes.
            Kind::Literal => {
                _ = out.push(Word { place, role: Role::Literal('"'), text: written[1..written.len() - 1].into() })
            }
            Kind::Mark('|') => _ = out.sign('|', place),
            Kind::Mark('\\') => out.is_distinct = true,
            Kind::Number if out.report.notes.is_empty() => {
                let keep = Setting::Terminals(vec!["[".into()]);
                let note = message!("note-nltk-probabilities-skipped");
                out.report.guess("probabilities", note, message!("fix-keep-probabilities"), keep);
            }
            Kind::Number => {}
            Kind::Unclosed => {
                return Err(Lexeme { to: place.from + 1, ..place }.fault(message!("error-unclosed-nltk-quote")));
            }
            _ => return Err(place.fault(message!("error-unquoted-terminal", text = excerpt(written)))),
        }
    }
    out.is_distinct = out.is_distinct || head.text(text).contains(['^', '<', '@']);
    Ok(())
}

/// NLTK prints grammars that it cannot load: those of a treebank in normal form have names such as `S|<VP-.>`, `,` and
/// `''`. In a text that was printed so, spaces alone end names.
fn next(rest: &str, first: char, before: &[Lexeme], is_printed: bool) -> Found {
    let begins_line = || before.last().is_none_or(|last| last.is_any("\n"));
    let printed_name = || (Some(Kind::Name), lengths::run(rest, |c| !c.is_whitespace()));
    match first {
        ' ' => (None, 1),
        'a'..='z' | 'A'..='Z' if !is_printed => (Some(Kind::Name), name_length(rest)),
        '#' | '\'' if is_printed && (rest.starts_with("# ->") || rest.starts_with("''")) => printed_name(),
        '\n' | '\r' => (Some(Kind::Mark('\n')), 1),
        '#' if begins_line() && rest.starts_with(VARIABLES) => (Some(Kind::Directive), VARIABLES.len()),
        '#' if begins_line() => (None, lengths::line(rest)),
        '-' if rest.starts_with("->") => (Some(Kind::Mark('→')), 2),
        '\'' | '"' => closed(Some(Kind::Literal), lengths::raw(rest, first), rest),
        // A backslash at the end of a line joins it to the next.
        '\\' => match rest[1..].trim_start_matches([' ', '\t']) {
            after if after.starts_with(['\n', '\r']) => (Some(Kind::Mark('\\')), rest.len() - after.trim_start().len()),
            _ => (Some(Kind::Mark('∖')), 1),
        },
        '[' => probability_length(rest).map_or(mark(first), |length| (Some(Kind::Number), length)),
        _ if is_printed && !first.is_whitespace() && !"|%\u{FEFF}".contains(first) => printed_name(),
        _ if first.is_alphanumeric() || "_/".contains(first) => (Some(Kind::Name), name_length(rest)),
        _ => mark(first),
    }
}

#[inline]
fn name_length(rest: &str) -> usize {
    let mut length = 0;
    loop {
        length = NAME_END.find_near(rest, length);
        length += match rest.as_bytes().get(length) {
            Some(b'@') if rest[length..].starts_with(PADDING) => PADDING.len(),
            Some(128..) if rest[length..].starts_with(char::is_alphanumeric) => lengths::word(&rest[length..]),
            _ => return length,
        };
    }
}

/// Such as `[0.5]`, or `[4e-05]` as NLTK prints it.
fn probability_length(rest: &str) -> Option<usize> {
    let length = 1 + lengths::run(&rest[1..], |c| c.is_ascii_digit() || ".e-".contains(c));
    let is_number = rest[1..].starts_with(|c: char| c.is_ascii_digit() || c == '.');
    (is_number && rest[length..].starts_with(']')).then_some(length + 1)
}
