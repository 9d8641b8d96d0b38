//! Files of yacc and bison.

mod declarations;
mod scan;

use lalrpop_util::lalrpop_mod;

use declarations::{Sections, sections};

use super::common::Evidence;
use super::common::fault::Fault;
use super::common::lexeme::{Kind, Lexeme};
use super::common::parsing::{Wording, parse};
use super::common::transcript::Transcript;
use super::tool::Tool;
use crate::grammar::NameSet;
use crate::message;
use crate::read::arrows::has_arrow;
use crate::read::characters;
use crate::read::options::{Format, Options, Symbols};
use crate::read::quotes::unquoted;
use crate::read::report::{Report, excerpt};
use crate::read::search::{Marks, lines_with};
use crate::read::source::Source;

lalrpop_mod!(
    #[allow(clippy::all, unreachable_pub, unused_imports)]
    syntax,
    "/read/formats/yacc/syntax.rs"
);

pub(super) const TOOL: Tool = Tool {
    format: Format::Yacc,
    title: "yacc",
    extensions: &["y", "yy", "ypp", "yacc", "bison"],
    evidence,
    transcribe,
};
const WORDING: Wording = Wording { title: TOOL.title, example: "list : list item | item ;" };

/// LaTeX has lines of `%%` too, so the first rule must also have a colon, and not an arrow.
fn evidence(text: &str) -> Evidence {
    let sets_value =
        |line: &str| unquoted(line).any(|(at, _)| line[at..].starts_with("$$ =") || line[at..].starts_with("$$="));
    let is_divider = |line: &str| {
        line.trim().strip_prefix("%%").is_some_and(|rest| rest.is_empty() || rest.trim_start().starts_with('/'))
    };
    let declares = |line: &str| ["%token", "%union", "%left"].iter().any(|word| line.trim_start().starts_with(word));
    let has_sign = |line: &str| is_divider(line) || declares(line) || sets_value(line);
    let begins_with_rule = |lexemes: Vec<Lexeme>| {
        let rules = sections(&lexemes).rules;
        let head = rules.iter().position(|lexeme| lexeme.kind == Kind::Head)?;
        Some(
            !has_arrow(&text[rules[0].from as usize..rules[head].from as usize])
                && !text[rules[head].to as usize..].trim_start().starts_with("::="),
        )
    };
    let is_yacc = lines_with(text, &Marks::of(b"%$")).any(|(_, line)| has_sign(line))
        && scan::scan(text).ok().and_then(begins_with_rule) == Some(true);
    if is_yacc { Evidence::Sure } else { Evidence::None }
}

fn transcribe(text: &str) -> Result<Transcript<'_>, Fault> {
    let lexemes = scan::scan(text)?;
    let Sections { declarations, rules } = sections(&lexemes);
    let mut out = Transcript::new(text);
    out.has_lexer = true;
    parse(text, &rules, &WORDING, &mut |input| syntax::RulesParser::new().parse(&mut out, input))?;
    out.report.note("yacc", message!("note-read-as-yacc"));
    if text.split("%%").nth(1).is_some_and(|rules| rules.contains("#if")) {
        out.report.note("yacc", message!("note-yacc-conditions-skipped"));
    }
    declarations::declare(&declarations, &mut out);
    Ok(out)
}

/// Homework is often written in yacc's frame, with primes, ranges or bare operators. If this text is, leaves only its
/// rules and its start in the source, to be read as freehand text.
pub(super) fn loosen(source: &mut Source<'_>, report: &mut Report, options: &Options) -> bool {
    let is_overruled = options.symbols == Some(Symbols::Letters) || options.slash == Some(true);
    let find_stray =
        |text: &str| stray(&sections(&scan::scan(text).ok()?).rules, text).map(|stray| excerpt(stray.text(text)));
    let stray = find_stray(source.text());
    if stray.is_none() && !is_overruled {
        return false;
    }
    source.rewrite(characters::fold);
    source.rewrite(|text, edits| {
        let lexemes = scan::scan(text).unwrap_or_default();
        let Sections { declarations, rules } = sections(&lexemes);
        let start = declarations::start(&declarations, text);
        let mut gap = start.map(|name| format!("%start {}\n", name.text(text))).unwrap_or_default();
        let mut done = 0;
        for kept in (0..rules.len()).filter(|&at| !is_for_parser(&rules, at)).map(|at| rules[at]) {
            let between = &text[done..kept.from as usize];
            if done == 0 || !between.trim().is_empty() {
                edits.replace(text, done..kept.from as usize, &gap);
            }
            done = kept.to as usize;
            gap =
                if text[done..].trim_start_matches([' ', '\t']).starts_with(['\r', '\n']) { "\n" } else { " " }.into();
        }
        edits.replace(text, done..text.len(), "");
    });
    report.note("yacc", message!("note-read-as-yacc"));
    if let Some(stray) = stray {
        report.note("yacc", message!("note-not-strict-yacc", text = stray));
    }
    true
}

/// Whether the lexeme is an action, a precedence or the like.
fn is_for_parser(rules: &[Lexeme], at: usize) -> bool {
    let (before, after) = (at.checked_sub(1).map(|at| rules[at]), rules.get(at + 1));
    match rules[at].kind {
        _ if before.is_some_and(|before| before.kind == Kind::Clause) => true,
        Kind::Code | Kind::Clause | Kind::Modifier => true,
        Kind::Tag | Kind::Mark('=') => after.is_some_and(|after| after.kind == Kind::Code),
        Kind::Arguments => before.is_some_and(|before| before.to == rules[at].from),
        _ => false,
    }
}

/// The first lexeme that a rule of yacc cannot have.
fn stray(rules: &[Lexeme], text: &str) -> Option<Lexeme> {
    let heads: NameSet = rules.iter().filter(|lexeme| lexeme.kind == Kind::Head).map(|head| head.text(text)).collect();
    let has_actions = rules.iter().any(|lexeme| lexeme.kind == Kind::Code);
    let is_stray = |lexeme: &Lexeme| {
        let written = lexeme.text(text);
        match lexeme.kind {
            Kind::Head | Kind::Name => !written.is_ascii() || written.contains("..") || written == ".",
            Kind::Mark(mark) => !":|;".contains(mark),
            // With no action to use the name, `a [b]` is EBNF.
            Kind::Arguments => !has_actions && heads.contains(written[1..written.len() - 1].trim()),
            Kind::Number | Kind::Tag => true,
            _ => false,
        }
    };
    (0..rules.len()).filter(|&at| !is_for_parser(rules, at)).map(|at| rules[at]).find(is_stray)
}
