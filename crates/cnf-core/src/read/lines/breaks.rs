//! Finds the rules that share a line: after `,` or `;`, or where line breaks were lost.

use super::piece::{Arrow, Kind, Piece};
use super::{Context, Statement};
use crate::Setting;
use crate::read::report::Report;
use crate::read::spelling::{is_letter_name, is_natural};

/// If this arrow begins a new rule on the same line, takes its head and the separator from the last statement.
pub(super) fn split(last: &mut Statement, arrow: Piece, context: &Context<'_>, report: &mut Report) -> Option<Piece> {
    let (text, sign) = (context.text, arrow.text(context.text));
    if arrow.kind != last.arrow.kind || context.options.is_terminal(sign) {
        return None;
    }
    let is_run_together =
        !context.has_rule_lines && is_letter_name(last.head.text(text)) && arrow.arrow().is_some_and(Arrow::is_strong);
    if is_run_together {
        part_last_capital(&mut last.body, text);
    }
    let (&head, before) = last.body.split_last()?;
    let mut end = before.len();
    // Numbering, bullets and "and" may stand between two rules too.
    let tail = &before[end.saturating_sub(3)..];
    end -= match tail {
        [open, number, close] if open.is('(') && open.spaced && number.is_number(text) && close.is(')') => 3,
        [.., number, mark] if number.is_number(text) && number.spaced && mark.is_any(".)") && context.is_numbered => 2,
        [.., word] if word.text(text) == "and" || word.is_any("•►▪") => 1,
        _ => 0,
    };
    let separator = before[..end].last().filter(|piece| piece.is_any(",;."));
    let follows_symbols = before[..end].last().is_some_and(|piece| piece.kind != Kind::Bar);
    let is_other_variable = head.text(text) != last.head.text(text) && head.spaced && !before.is_empty();
    let is_strong = arrow.arrow().is_some_and(Arrow::is_strong);
    let looks_like_head = head.kind == Kind::Angle
        || !context.has_letter_heads
        || is_letter_name(head.text(text))
        || !is_natural(head.text(text));
    let is_sure = separator.is_some() && (is_strong || looks_like_head);
    let is_likely = is_strong
        && (head.spaced || (is_run_together && is_letter_name(head.text(text))))
        && (follows_symbols || (is_other_variable && !context.has_rule_lines));
    if !head.is_name() || !(is_sure || is_likely || context.options.is_punctuation(sign)) {
        if is_strong {
            let message = format!("The second “{sign}” on a line was read as a terminal.");
            report.guess("arrow", message, "Begin a rule there", Setting::Punctuation(vec![sign.into()]));
        }
        return None;
    }
    if separator.is_none() || !is_strong {
        report.guess_mark("arrow", sign, "beginning a new rule in the middle of a line");
    }
    last.is_closed = separator.is_some();
    last.body.truncate(end - usize::from(last.is_closed));
    Some(head)
}

/// Where a line break was lost with no space left, as in `S → bA → a`, the last word ends in the next head.
fn part_last_capital(body: &mut Vec<Piece>, text: &str) {
    let Some(word) = body.last_mut().filter(|word| word.kind == Kind::Word && !is_letter_name(word.text(text))) else {
        return;
    };
    let capital =
        word.text(text).rfind(char::is_uppercase).filter(|&at| at > 0 && is_letter_name(&word.text(text)[at..]));
    // `NP` after a space or a comma is more likely a whole name.
    if let Some(at) = capital.filter(|_| {
        word.text(text).contains(|c: char| !c.is_uppercase())
            || text[..word.start as usize].trim_end().ends_with(['|', '>', '→'])
    }) {
        let head = Piece { start: word.start + at as u32, spaced: false, ..*word };
        word.end = head.start;
        body.push(head);
    }
}
