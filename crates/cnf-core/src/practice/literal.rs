//! Reads an answer by its own names alone, without any guess about its notation.
//!
//! Students name a terminal's variable after that terminal, as in `V_$`, `X[b]` or `<+>`, and the reader can take such a
//! name for markup. But every symbol of a finished answer is one of its left-hand sides or a terminal of the question,
//! so its right-hand sides can be cut at those names.

use crate::grammar::{Grammar, GrammarData, RuleData, Sym, SymKind, composed};
use crate::read::{Dialect, Format, Reading, Span, SpanKind, Symbols};

const ARROWS: [&str; 3] = ["->", "→", "::="];
const EMPTY_SPELLINGS: [&str; 4] = ["ε", "λ", "eps", "epsilon"];
/// A longer answer was written by a program, which has no use for such names.
const MOST_BYTES: usize = 10_000;

/// The answer, if each of its lines is a rule that holds nothing but those names.
pub(super) fn read(pasted: &str, question: &Grammar, empty: Option<&str>) -> Option<(Reading, Vec<Span>)> {
    let text = Some(pasted).filter(|text| text.len() <= MOST_BYTES).map(composed)?;
    let lines: Vec<[&str; 3]> =
        text.lines().filter(|line| !line.trim().is_empty()).map(sides).collect::<Option<_>>()?;
    let terminals = question.names().terminal_names().iter().map(|name| (name, SymKind::Terminal));
    let names: Vec<Name<'_>> = terminals.chain(lines.iter().map(|&[head, ..]| (head, SymKind::Variable))).collect();
    let (mut rules, mut parts) = (Vec::new(), Vec::new());
    for &[head, arrow, bodies] in &lines {
        parts.extend([(head, SpanKind::Variable), (arrow, SpanKind::Sign)]);
        for body in bodies.split('|').map(str::trim) {
            let symbols = match cut(body, &names) {
                Some(symbols) => Some(symbols).filter(|symbols| !symbols.is_empty())?,
                None => (EMPTY_SPELLINGS.contains(&body) || empty == Some(body)).then(Vec::new)?,
            };
            parts.extend(symbols.is_empty().then_some((body, SpanKind::Empty)));
            parts.extend(symbols.iter().map(|&(name, kind)| (name, span_kind(kind))));
            let body = symbols.into_iter().map(|(name, kind)| Sym { kind, name: name.into() }).collect();
            rules.push(RuleData { head: head.into(), body });
        }
    }
    let grammar = Grammar::try_from(&GrammarData { start: rules.first()?.head.clone(), rules }).ok()?;
    let spans = parts.into_iter().filter(|_| text == pasted).map(|(part, kind)| span(&text, part, kind)).collect();
    let dialect = Dialect::fixed(Format::Text, Symbols::Letters);
    Some((Reading::new(grammar, Vec::new(), dialect, false), spans))
}

type Name<'a> = (&'a str, SymKind);

/// The left-hand side of a line, its first arrow, and the rest.
pub(super) fn sides(line: &str) -> Option<[&str; 3]> {
    let (at, arrow) = ARROWS.iter().filter_map(|arrow| Some((line.find(arrow)?, arrow))).min()?;
    let head = Some(line[..at].trim()).filter(|head| !head.contains(char::is_whitespace))?;
    Some([head, &line[at..at + arrow.len()], &line[at + arrow.len()..]])
}

/// The text cut at the longest name that fits each place. Of two equal names, the later one is taken.
fn cut<'a>(mut text: &'a str, names: &[Name<'_>]) -> Option<Vec<Name<'a>>> {
    let mut symbols = Vec::new();
    while !text.is_empty() {
        let fitting = names.iter().filter(|(name, _)| !name.is_empty() && text.starts_with(name));
        let &(name, kind) = fitting.max_by_key(|(name, _)| name.len())?;
        symbols.push((&text[..name.len()], kind));
        text = text[name.len()..].trim_start();
    }
    Some(symbols)
}

fn span_kind(kind: SymKind) -> SpanKind {
    match kind {
        SymKind::Variable => SpanKind::Variable,
        SymKind::Terminal => SpanKind::Terminal,
    }
}

/// The place of `part`, which must be a slice of `text`.
fn span(text: &str, part: &str, kind: SpanKind) -> Span {
    let units = |text: &str| text.encode_utf16().count() as u32;
    let from = units(&text[..part.as_ptr().addr() - text.as_ptr().addr()]);
    Span { from, to: from + units(part), kind }
}
