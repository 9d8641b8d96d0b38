//! Grammars of ANTLR 4. The parser rules are the grammar, and the tokens its terminals.

mod scan;

use lalrpop_util::lalrpop_mod;

use super::common::Evidence;
use super::common::fault::Fault;
use super::common::lengths;
use super::common::lexeme::{Kind, Lexeme};
use super::common::parsing::{Wording, no_rules, parse};
use super::common::transcript::{Transcript, Word};
use super::tool::{Tool, note_reading};
use crate::message;
use crate::read::options::Format;
use crate::read::search::{holds, lines};

lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub, unused_imports)]
    syntax,
    "/read/formats/antlr/syntax.rs"
);

pub(super) const TOOL: Tool =
    Tool { format: Format::Antlr, title: "ANTLR 4", extensions: &["g4"], evidence, transcribe };
const WORDING: Wording = Wording { title: TOOL.title, example: "list : item (',' item)* ;" };

fn evidence(text: &str) -> Evidence {
    let names_grammar = |(offset, line): (usize, &str)| {
        let rest = &text[offset + lengths::run(line, |c| matches!(c, '\u{FEFF}' | ' ' | '\t'))..];
        let rest = rest.strip_prefix("parser ").or(rest.strip_prefix("lexer ")).unwrap_or(rest);
        let name =
            rest.trim_start_matches(' ').strip_prefix("grammar").filter(|name| name.starts_with(char::is_whitespace));
        name.map(str::trim_start).is_some_and(|name| name[lengths::word(name)..].trim_start().starts_with(';'))
    };
    if holds(text, "grammar") && lines(text).any(names_grammar) {
        Evidence::Sure
    } else if holds(text, ":") && holds(text, ";") {
        Evidence::Some
    } else {
        Evidence::None
    }
}

fn transcribe(text: &str) -> Result<Transcript<'_>, Fault> {
    let lexemes = scan::scan(text)?;
    let mut out = Transcript::new(text);
    out.has_lexer = true;
    parse(text, &lexemes, &WORDING, &mut |input| syntax::FileParser::new().parse(&mut out, input))?;
    let is_lexer_rule = |pair: &&[Lexeme]| pair[0].kind == Kind::Token && pair[1].is_any(":");
    let lexer_rule = lexemes.windows(2).find(is_lexer_rule);
    if out.words.is_empty() {
        return Err(
            lexer_rule.map_or_else(|| no_rules(&WORDING), |rule| rule[0].fault(message!("error-only-lexer-rules")))
        );
    }
    for (at, &lexeme) in lexemes.iter().enumerate() {
        match (lexeme.kind, &lexemes[at + 1..]) {
            (Kind::Token, after) => {
                out.tokens.intern(lexeme.text(text));
                let is_fragment = at > 0 && lexemes[at - 1].kind == Kind::Modifier;
                out.aliases.extend(
                    alias(after).filter(|_| !is_fragment).map(|at| (lexeme.text(text), Word::literal(at, text))),
                );
            }
            (Kind::Directive, _) if lexeme.text(text) == "import" => {
                out.report.note("import", message!("note-imports-not-read"));
            }
            _ => {}
        }
    }
    let is_own = |lexeme: &Lexeme| matches!(lexeme.kind, Kind::Modifier | Kind::Pattern | Kind::Mark('→' | '#'));
    let is_own = |lexeme: &Lexeme| is_own(lexeme) || ["returns", "locals"].contains(&lexeme.text(text));
    out.is_distinct = lexemes.iter().any(is_own) && lexemes.iter().any(|lexeme| lexeme.kind == Kind::Literal);
    if lexer_rule.is_some() || lexemes.iter().any(|lexeme| matches!(lexeme.kind, Kind::Code | Kind::Tag)) {
        note_reading(&mut out, message!("note-read-as-antlr"));
    }
    Ok(out)
}

/// The literal of a lexer rule that has no more, as in `PLUS : '+' ;`. Parser rules may write either.
fn alias(after_token: &[Lexeme]) -> Option<Lexeme> {
    let [colon, literal, end, ..] = *after_token else { return None };
    (colon.is_any(":") && literal.kind == Kind::Literal && (end.is_any(";→") || end.kind == Kind::Code))
        .then_some(literal)
}
