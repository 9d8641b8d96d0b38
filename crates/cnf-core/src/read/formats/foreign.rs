//! The files of tools whose rules we do not follow. Read as something else, each would give a wrong grammar.

use super::common::fault::Fault;
use super::common::lengths;
use crate::messages::Key;
use crate::read::quotes::unquoted;
use crate::read::search::{holds, lines};
use crate::read::source::Source;
use crate::{Result, message};

/// A file shows what it is within this many bytes.
const SAMPLE_BYTES: usize = 100_000;
/// So does a line.
const LINE_BYTES: usize = 300;

struct Foreign {
    /// The name of the format. The error shows it, or chooses a sentence by it.
    name: &'static str,
    extensions: &'static str,
    /// What some line must hold before any is looked at closely.
    needs: &'static [&'static str],
    /// Whether a line, without its indent, shows that the text is in this format. It is also given the whole sample.
    shows: fn(&str, &Sample<'_>) -> bool,
}

/// What the relatives of yacc are told apart by.
struct Sample<'a> {
    text: &'a str,
    has_divider: bool,
    /// Whether it has bison's `$$` or `%union`.
    has_values: bool,
    has_quotes: bool,
}

const FOREIGN: &[Foreign] = &[
    Foreign {
        name: "tree-sitter",
        extensions: "",
        needs: &["grammar(", "\"SYMBOL\""],
        shows: |line, _| {
            let is_export = line.starts_with("module.exports") || line.starts_with("export default");
            is_export && line.contains("grammar(") || line.starts_with("\"type\": \"SYMBOL\"")
        },
    },
    Foreign {
        name: "jison",
        extensions: "",
        needs: &["%lex", "%ebnf"],
        shows: |line, _| matches!(line, "%lex" | "/lex" | "%ebnf"),
    },
    Foreign { name: "Lrama", extensions: "", needs: &["%rule"], shows: |line, _| line.starts_with("%rule ") },
    Foreign {
        name: "Happy",
        extensions: "ly",
        needs: &["%name", "%tokentype", "%monad"],
        shows: |line, sample| {
            let line = line.trim_start_matches(['>', ' ']);
            line.starts_with("%tokentype")
                || line.starts_with("%monad")
                || sample.has_divider && line.starts_with("%name ") && !sample.has_values
        },
    },
    Foreign {
        name: "lemon",
        extensions: "lemon",
        needs: &["::="],
        shows: |line, sample| {
            let declares =
                ["%include", "%token_type", "%token_prefix", "%syntax_error", "%extra_argument", "%start_symbol"];
            let ends_rule = |body: &str| body.split_once(". {").is_some_and(|(symbols, _)| is_labelled(symbols));
            !sample.has_divider
                && (declares.iter().any(|word| line.starts_with(word))
                    || line.split_once("::=").is_some_and(|(_, body)| ends_rule(body)))
        },
    },
    Foreign {
        name: "Menhir",
        extensions: "mly vy",
        needs: &["%start", "%inline", "%public", "= ", ":="],
        shows: |line, sample| {
            let is_typed = line
                .strip_prefix("%start")
                .or(line.strip_prefix("%type"))
                .is_some_and(|rest| rest.trim_start().starts_with('<'));
            let binds = line.strip_prefix('|').and_then(|rest| after_name(rest).strip_prefix('=')).is_some()
                && line.ends_with('}');
            let is_let =
                sample.has_divider && line.starts_with("let ") && (line.ends_with(":=") || line.contains(" := "));
            let is_own = is_let || line.starts_with("%inline") || line.starts_with("%public");
            // As in `| e = expr { e }`.
            let names_value = binds && !line.contains(['\'', '"']);
            !sample.has_values && (is_own || sample.has_divider && is_typed || names_value)
        },
    },
    Foreign {
        name: "CUP",
        extensions: "cup",
        needs: &["::="],
        shows: |line, _| {
            let declares = ["terminal ", "non terminal ", "nonterminal "].iter().any(|word| line.starts_with(word));
            declares && line.ends_with(';') || has_bare(line, "{:") && line.contains(":}")
        },
    },
    Foreign {
        name: "nearley",
        extensions: "ne",
        needs: &["{%", "@builtin", "@lexer", ":+", ":*", ":?"],
        shows: |line, sample| {
            let declares = ["@{%", "@builtin ", "@lexer "].iter().any(|word| line.starts_with(word));
            let repeats = [":+", ":*", ":?"].iter().any(|sign| has_bare(line, sign)) && line.contains('"');
            let is_rule = after_name(line).starts_with("->");
            declares || is_rule && sample.has_quotes && (has_bare(line, " {%") || repeats)
        },
    },
    Foreign {
        name: "BNFC",
        extensions: "cf",
        needs: &["::="],
        shows: |line, _| {
            let label = &line[..lengths::word(line)];
            let is_label =
                label.len() > 2 && label.starts_with(char::is_uppercase) && label.ends_with(char::is_alphabetic);
            let rule = after_name(line).strip_prefix('.').filter(|_| is_label);
            rule.is_some_and(|rule| after_name(rule).starts_with("::=")) && line.ends_with(';')
        },
    },
    Foreign {
        name: "FCFG",
        extensions: "fcfg",
        needs: &["=", "[+", "/?"],
        shows: |line, sample| {
            let features =
                line[lengths::word(line)..].strip_prefix('[').filter(|_| line.starts_with(char::is_alphabetic));
            let has_features = features
                .and_then(|rest| rest.split_once(" ->"))
                .is_some_and(|(left, _)| left.contains(['=', '+']) && left.contains(']'));
            !sample.has_divider && (has_features || after_name(line).starts_with("/?") && line.contains("->"))
        },
    },
    Foreign {
        name: "DCG",
        extensions: "dcg",
        needs: &["-->"],
        shows: |line, sample| {
            let Some((head, body)) = line.split_once("-->").filter(|_| line.starts_with(char::is_lowercase)) else {
                return false;
            };
            let has_arguments = head[lengths::word(head)..].starts_with('(') && head.trim_end().ends_with(')');
            let has_list = body.trim_start().starts_with('[') || body.contains(", [") || body.contains(",[");
            // As in `det --> [the].`
            let is_plain_clause = !line.contains('|') && after_name(head).is_empty() && line.ends_with(['.', ',']);
            is_plain_clause && has_list || has_arguments && sample.text.contains(").")
        },
    },
    Foreign {
        name: "ABNF",
        extensions: "abnf",
        needs: &["="],
        shows: |line, _| {
            let Some(body) = after_name(line).strip_prefix('=') else { return false };
            let is_value = |word: &str| matches!(word.as_bytes(), [b'%', b'x' | b'd' | b'b', b'0'..=b'9' | b'A'..=b'F', ..] | [b'%', b's' | b'i', b'"', ..]);
            // As in `*WSP`, `1*(…)`, `2*4digit` and `2DIGIT`. In `S = 0AB1`, the digit is a terminal.
            let is_repeat = |word: &str| {
                let rest = word.trim_start_matches(|c: char| c.is_ascii_digit() || c == '*');
                let (count, name) = (&word[..word.len() - rest.len()], &rest[..lengths::word(rest)]);
                let is_element = rest.starts_with('(') || name.len() > 2;
                let is_abnf =
                    count.contains('*') || line.contains('"') || ["DIGIT", "ALPHA", "HEXDIG", "OCTET"].contains(&name);
                !count.is_empty() && is_element && is_abnf
            };
            let has_sign = body
                .split([' ', '\t', '['])
                .map(|word| word.trim_start_matches('('))
                .any(|word| (is_value(word) || is_repeat(word)) && has_bare(line, word));
            (body.starts_with("/ ") || has_sign) && !has_bare(line, "|") && !line.ends_with(';')
        },
    },
    Foreign {
        name: "PEG",
        extensions: "peg pegjs peggy pest",
        needs: &["<-", "←", "!", "&", "~", "return"],
        shows: |line, sample| {
            let body = after_name(line);
            let is_ford =
                (body.starts_with("<-") || body.starts_with('←')) && sample.has_quotes && !has_bare(line, "|");
            let is_pest = body
                .strip_prefix('=')
                .is_some_and(|rest| rest.trim_start_matches([' ', '_', '@', '$']).starts_with('{'))
                && has_bare(line, " ~ ");
            let is_rule = body.starts_with([':', '=']) || line.starts_with('/');
            let looks_ahead = [" !'", " !\"", " ![", " &'", " &\""].iter().any(|sign| has_bare(line, sign));
            let is_peggy =
                (body.starts_with('=') || line.starts_with("/ ")) && line.contains(':') && has_bare(line, "{ return ")
                    || line.starts_with("{ return ");
            !sample.has_divider && (is_ford || is_pest || is_rule && looks_ahead || is_peggy)
        },
    },
];

/// What follows the name that a text begins with, if it has one.
fn after_name(text: &str) -> &str {
    text.trim_start().trim_start_matches(|c: char| c.is_alphanumeric() || "_-".contains(c)).trim_start()
}

/// Whether the part begins outside quotes.
fn has_bare(line: &str, part: &str) -> bool {
    line.contains(part) && unquoted(line).any(|(at, _)| line[at..].starts_with(part))
}

/// Whether some symbol has a label for its action, as in `expr(A)`.
fn is_labelled(symbols: &str) -> bool {
    symbols.split(' ').any(|symbol| lengths::word(symbol) > 0 && symbol[lengths::word(symbol)..].starts_with('('))
}

/// An error at the line that shows the text to be one of these. With such a file's extension, any rule shows it.
pub(super) fn refuse(text: &str, extension: &str) -> Result<()> {
    let end = (0..=SAMPLE_BYTES.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let short: Vec<(usize, &str)> = lines(&text[..end]).filter(|(_, line)| line.len() <= LINE_BYTES).collect();
    let sample = Sample {
        text: &text[..end],
        has_divider: short.iter().any(|(_, line)| line.starts_with("%%")),
        has_values: holds(text, "$$") || holds(text, "%union"),
        has_quotes: text[..end].contains(['\'', '"']),
    };
    let shown = |foreign: &'static Foreign| {
        foreign.needs.iter().find(|part| holds(sample.text, part))?;
        let &(offset, line) = short.iter().find(|(_, line)| (foreign.shows)(line.trim(), &sample))?;
        Some((foreign, offset..offset + line.trim_end().len()))
    };
    let is_named =
        |foreign: &&Foreign| !extension.is_empty() && foreign.extensions.split(' ').any(|known| known == extension);
    let Some((foreign, range)) =
        FOREIGN.iter().find(is_named).map(|foreign| (foreign, 0..0)).or_else(|| FOREIGN.iter().find_map(shown))
    else {
        return Ok(());
    };
    let message = message!("error-unsupported-format", format = Key(foreign.name));
    Err(Fault::new(range, message).into_error(&Source::new(text)))
}
