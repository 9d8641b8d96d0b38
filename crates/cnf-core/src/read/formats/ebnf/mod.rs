//! EBNF, as the W3C, ISO 14977 and Wirth write it. Real files mix the three, so one reader takes the signs of all.

mod brackets;
mod scan;
mod terminals;

use lalrpop_util::lalrpop_mod;

use scan::Scanned;

use super::common::Evidence;
use super::common::fault::Fault;
use super::common::lexeme::{Kind, Lexeme, has};
use super::common::parsing::{Wording, parse};
use super::common::transcript::{Role, Transcript, Word};
use super::tool::{Tool, note_reading};
use crate::grammar::NameSet;
use crate::message;
use crate::read::arrows::has_arrow;
use crate::read::options::Format;
use crate::read::quotes::unquoted_marks;
use crate::read::report::{excerpt, excerpts};
use crate::read::search::holds;

lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub, unused_imports)]
    syntax,
    "/read/formats/ebnf/syntax.rs"
);

pub(super) const TOOL: Tool =
    Tool { format: Format::Ebnf, title: "EBNF", extensions: &["ebnf", "isoebnf"], evidence, transcribe };
const WORDING: Wording = Wording { title: TOOL.title, example: "list ::= item (',' item)*" };

fn evidence(text: &str) -> Evidence {
    let is_code = |at: &usize| matches!(text.as_bytes()[*at..], [_, b'x', digit, ..] if digit.is_ascii_hexdigit());
    if holds(text, "#x") && holds(text, "::=") && unquoted_marks(text, b"#").iter().any(is_code) {
        Evidence::Sure
    } else if holds(text, "=") {
        Evidence::Some
    } else {
        Evidence::None
    }
}

fn transcribe(text: &str) -> Result<Transcript<'_>, Fault> {
    let Scanned { lexemes, doubtful } = scan::scan(text)?;
    let mut out = Transcript::new(text);
    parse(text, &lexemes, &WORDING, &mut |input| syntax::RulesParser::new().parse(&mut out, input))?;
    let heads: NameSet = Transcript::rules(&out.words).map(|rule| &*rule[0].text).collect();
    // A name in capitals with no rule is a token, unless it could be `AB` for `A B`.
    for name in out.words.iter().filter(|word| word.role == Role::Name).map(|word| &*word.text) {
        if name.len() > 1 && name.is_ascii() && !name.contains(char::is_lowercase) && !heads.contains(&name[..1]) {
            out.tokens.intern(name);
        }
    }
    let again = restated(&out.words);
    let is_one_grammar =
        heads.find("S").is_none_or(|at| at == 0) && again.iter().all(|head| heads.find(head) != Some(0));
    if !again.is_empty() {
        note_reading(&mut out, message!("note-variables-defined-again", names = excerpts(&again), count = again.len()));
    }
    // `rules = ["S -> aS", "S -> b"];` is a program's, and uses no head in a body.
    let is_linked = out.words.iter().any(|word| word.role == Role::Name && heads.contains(&word.text));
    out.is_distinct = is_one_grammar && has_own_signs(&lexemes, text, is_linked) && !has_homework_signs(&lexemes, text);
    if let Some(set) = doubtful {
        note_reading(&mut out, message!("note-character-set", text = excerpt(set.text(text))));
    }
    Ok(out)
}

/// The heads that come again after another.
fn restated(words: &[Word<'_>]) -> Vec<String> {
    let mut heads: Vec<&str> = Transcript::rules(words).map(|rule| &*rule[0].text).collect();
    heads.dedup();
    let mut seen = NameSet::default();
    let again: NameSet = heads.into_iter().filter(|head| seen.len() != seen.intern(head)).collect();
    again.iter().map(String::from).collect()
}

fn has_own_signs(lexemes: &[Lexeme], text: &str, is_linked: bool) -> bool {
    let written = |kind: Kind| lexemes.iter().filter(move |lexeme| lexeme.kind == kind).map(|lexeme| lexeme.text(text));
    // BNF is freehand, but has no way to read a negated set.
    if written(Kind::Head).any(|head| head.starts_with('<')) {
        return written(Kind::Pattern).any(|set| set.starts_with("[^"));
    }
    let is_raw = |literal: &str| literal.starts_with('`') && !has_arrow(literal);
    written(Kind::Literal).next().is_some()
        && (written(Kind::Pattern).chain(written(Kind::Number)).next().is_some()
            || written(Kind::Literal).any(is_raw)
            || has(lexemes, if is_linked { "-⁺…[{,*+?" } else { "-⁺…" }))
}

/// Whether there is a bare operator, as in `E ::= E + T`, a bare comma, or a line of prose after a rule.
fn has_homework_signs(lexemes: &[Lexeme], text: &str) -> bool {
    let has_ends = has(lexemes, ";");
    let mut head = "";
    for three in lexemes.windows(3) {
        let [before, lexeme, after] = [three[0], three[1], three[2]];
        if before.kind == Kind::Head {
            head = before.text(text);
        }
        let is_operand = before.is_any("=|") && lexeme.text(text) == head && after.is_any("+*-");
        let gap = &text[lexeme.to as usize..after.from as usize];
        let is_prose = !has_ends && after.kind == Kind::Name && gap.ends_with('\n') && !lexeme.is_any("=|,([{");
        if is_operand || is_prose || (lexeme.is_any(",") && !has_ends) {
            return true;
        }
    }
    false
}
