//! Cuts off the comment or remark that follows a rule on its line.
//!
//! `#`, `%` and `//` are terminals in some grammars, so what follows the mark must read like prose.

use super::Context;
use super::piece::{Kind, Piece, span};
use crate::Setting;
use crate::read::options::Format;
use crate::read::report::{Report, excerpt};
use crate::read::spelling::{is_keyword, is_letter_name, is_natural};

pub(super) fn cut(line: &mut Vec<Piece>, context: &Context<'_>, report: &mut Report) {
    if !context.has_letter_heads && !line.iter().any(|piece| matches!(piece.kind, Kind::Mark(_))) {
        return;
    }
    let Some(body) =
        line.iter().position(|piece| piece.arrow().is_some() || piece.kind == Kind::Bar || piece.is_any(";%"))
    else {
        return;
    };
    let is_rule = line[0].kind == Kind::Bar || line.iter().any(|&piece| context.is_arrow(piece));
    // Each test reads the rest of the line, so a line of many marks is tested only so often.
    let candidates = (body + 1..line.len()).filter_map(|at| Some((at, marker(line, at, context)?))).take(16);
    for (at, marker) in candidates.collect::<Vec<_>>() {
        if (is_rule || matches!(marker, "#" | "%" | "//"))
            && begins_comment(marker, &line[..at], &line[at..], context, report)
        {
            let is_continued = line[at - 1].is(',') && marker == "where";
            line.truncate(at - usize::from(is_continued));
            return;
        }
    }
}

/// The text at `at` that could begin a comment.
fn marker<'a>(line: &[Piece], at: usize, context: &Context<'a>) -> Option<&'a str> {
    let (piece, next) = (line[at], line.get(at + 1));
    let is_doubled = |mark: char| next.is_some_and(|next| next.is(mark) && !next.spaced);
    let marker = match piece.kind {
        Kind::Mark('/') if is_doubled('/') => "//",
        Kind::Mark('-') if is_doubled('-') && piece.spaced => "--",
        Kind::Mark('%') if next.is_some_and(|next| next.text(context.text) == "empty" && !next.spaced) => return None,
        Kind::Mark('#' | '%' | '(') if piece.spaced || line[at - 1].is(';') => piece.text(context.text),
        Kind::Word if context.has_letter_heads && piece.spaced && piece.text(context.text) == "where" => "where",
        Kind::Word if context.has_letter_heads && piece.spaced && line[at - 1].is('.') => ".",
        _ => return None,
    };
    (!context.options.is_terminal(marker)).then_some(marker)
}

fn begins_comment(marker: &str, before: &[Piece], rest: &[Piece], context: &Context<'_>, report: &mut Report) -> bool {
    let text = context.text;
    let is_mark = matches!(marker, "#" | "%" | "//");
    if context.options.is_punctuation(marker) {
        return true;
    }
    let words = || rest.iter().filter(|piece| piece.kind == Kind::Word).map(|piece| piece.text(text));
    let prose: Vec<&str> =
        words().filter(|word| is_natural(word) && !context.heads.contains(word) && *word != marker).collect();
    let has_own_words = prose.iter().any(|word| !is_keyword(word) || word.len() > 4);
    let is_set_off = text[..rest[0].start as usize].ends_with("  ") || text[..rest[0].start as usize].ends_with('\t');
    let has_bar = rest.iter().any(|piece| piece.kind == Kind::Bar);
    let is_prose = if has_bar { prose.len() > 2 && has_own_words } else { has_own_words || prose.len() > 1 };
    let has_symbols = has_bar
        || words().any(|word| context.heads.contains(word))
        || before.last().is_some_and(|last| last.kind == Kind::Bar);
    let is_plainly_prose = is_prose && (is_set_off || (has_own_words && prose.len() > 1));
    let is_sure = if is_mark && context.has_only_quoted_terminals {
        is_plainly_prose || !has_symbols || context.format == Format::Yacc
    } else {
        marker == "//" && is_plainly_prose
    };
    let is_comment = match marker {
        _ if is_mark && context.has_only_quoted_terminals => is_sure || !has_bar,
        "//" if !has_bar && !is_prose => {
            rest[0].spaced
                && words().any(|word| !context.heads.contains(word) && !is_keyword(word))
                && words().count() > 1
                || is_set_off
        }
        "#" | "%" | "//" => is_prose || (is_set_off && !has_bar && words().next().is_some()),
        "(" => {
            let is_whole = before.last().is_some_and(|last| last.arrow().is_some() || last.kind == Kind::Bar);
            let follows_keyword = before.last().is_some_and(|last| is_natural(last.text(text)));
            let closes_line = rest.iter().position(|piece| piece.is(')')) == Some(rest.len() - 1);
            let has_variable = words().any(is_letter_name) && prose.len() < 2;
            context.has_letter_heads && has_own_words && closes_line && !is_whole && !follows_keyword && !has_variable
        }
        _ => prose.len() > 1 && has_own_words && !has_bar,
    };
    let remark = excerpt(&text[span(rest)]);
    if is_comment && !is_sure {
        let reversal = Setting::Terminals(vec![marker.into()]);
        report.guess("comment", format!("“{remark}” was skipped as a comment."), "Keep it in the rule", reversal);
    } else if !is_comment
        && is_mark
        && rest[0].spaced
        && (context.has_only_quoted_terminals || (!has_bar && words().any(|word| !context.heads.contains(word))))
    {
        let reversal = Setting::Punctuation(vec![marker.into()]);
        report.guess("comment", format!("“{remark}” was read as part of the rule."), "Skip it as a comment", reversal);
    }
    is_comment
}
