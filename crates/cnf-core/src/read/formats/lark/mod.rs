//! Grammars of Lark. The rules are the grammar, and the tokens its terminals.

mod definitions;
mod scan;
mod templates;

use lalrpop_util::lalrpop_mod;

use super::common::Evidence;
use super::common::fault::Fault;
use super::common::lexeme::{Kind, Lexeme};
use super::common::parsing::{Wording, no_rules, parse};
use super::common::transcript::{Role, Transcript, Word};
use super::tool::{Tool, note_reading};
use crate::grammar::NameSet;
use crate::message;
use crate::read::options::Format;
use crate::read::search::{Marks, holds, lines_with};

lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub, unused_imports)]
    syntax,
    "/read/formats/lark/syntax.rs"
);

pub(super) const TOOL: Tool = Tool { format: Format::Lark, title: "Lark", extensions: &["lark"], evidence, transcribe };
const WORDING: Wording = Wording { title: TOOL.title, example: "list: item (\",\" item)*" };

fn evidence(text: &str) -> Evidence {
    // Other tools have these words too, but also a line of `%%`.
    let begins = |word: &str| lines_with(text, &Marks::of(b"%")).any(|(_, line)| line.trim_start().starts_with(word));
    if !holds(text, ":") {
        Evidence::None
    } else if (begins("%import ") || begins("%ignore ")) && !begins("%%") {
        Evidence::Sure
    } else {
        Evidence::Some
    }
}

fn transcribe(text: &str) -> Result<Transcript<'_>, Fault> {
    let lexemes = scan::scan(text)?;
    let mut out = Transcript::new(text);
    out.has_lexer = true;
    parse(text, &lexemes, &WORDING, &mut |input| syntax::FileParser::new().parse(&mut out, input))?;
    let words = std::mem::take(&mut out.words);
    templates::expand(&standing_rules(&words, &lexemes, text), &mut out)?;
    if out.words.is_empty() {
        let token = lexemes.iter().find(|lexeme| lexeme.kind == Kind::Token);

        return Err(token.map_or_else(|| no_rules(&WORDING), |token| token.fault(message!("error-only-tokens"))));
    }
    out.start = out.words.iter().any(|word| word.role == Role::Head && word.text == "start").then_some("start");

    let is_rule_import = |statement: &[Lexeme]| {
        // What is imported ends the path, or is listed in brackets.
        let from = statement.iter().position(|lexeme| lexeme.is_any("(")).unwrap_or(statement.len().saturating_sub(1));
        statement.first().is_some_and(|first| first.kind == Kind::Directive)
            && statement[from..].iter().any(|lexeme| lexeme.kind == Kind::Name)
    };
    if lexemes.split(|lexeme| lexeme.is_any("\n")).any(is_rule_import) {
        out.report.note("import", message!("note-imports-not-read"));
    }
    let has = |is_wanted: fn(Kind) -> bool| lexemes.iter().any(|lexeme| is_wanted(lexeme.kind));
    // `start: "a" B` with `B: "b"` is as likely homework, whose B is a variable.
    let has_named_tokens = out.start.is_some() && out.tokens.iter().any(|token| token.len() > 2);
    // In `s: "a" / "b" / "c"`, the slashes are bars.
    let has_pattern = lexemes.iter().any(|lexeme| lexeme.kind == Kind::Pattern && !lexeme.text(text).starts_with("/ "));
    out.is_distinct = has(|kind| matches!(kind, Kind::Modifier | Kind::Directive))
        || has(|kind| kind == Kind::Literal)
            && (has_named_tokens || has_pattern || has(|kind| matches!(kind, Kind::Number | Kind::Mark('→' | '{'))));
    if !out.tokens.is_empty() || has(|kind| kind == Kind::Clause) {
        note_reading(&mut out, message!("note-read-as-lark"));
    }
    Ok(out)
}

/// The rules that no later `%override` replaces.
fn standing_rules<'w, 'a>(words: &'w [Word<'a>], lexemes: &[Lexeme], text: &str) -> Vec<&'w [Word<'a>]> {
    let (mut overridden, mut places) = (NameSet::default(), Vec::new());
    for statement in lexemes.split(|lexeme| lexeme.is_any("\n")) {
        let head = statement.iter().find(|lexeme| lexeme.kind == Kind::Head);
        if let Some(head) = head.filter(|_| statement[0].text(text) == "%override") {
            let index = overridden.intern(head.text(text));
            places.resize(overridden.len(), 0);
            places[index] = head.from;
        }
    }
    let stands =
        |rule: &&[Word<'_>]| overridden.find(&rule[0].text).is_none_or(|index| places[index] <= rule[0].place.from);
    Transcript::rules(words).filter(stands).collect()
}
