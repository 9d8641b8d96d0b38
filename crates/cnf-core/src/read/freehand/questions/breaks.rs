//! Whether a further arrow on a line begins a rule: after `,` or `;`, or where line breaks were lost.

use super::question::Question;
use crate::read::arrows::Arrow;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SURE, punctuation};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::feature::{Feature, feature, weigh};
use crate::read::freehand::layout::{Context, trailing_name};
use crate::read::freehand::piece::{Kind, Piece};
use crate::read::freehand::statement::Statement;
use crate::read::spelling::{is_letter_name, is_natural};
use crate::{Result, message};

pub(super) const AFTER_SEPARATORS: Question = Question::always(|draft, _| {
    split(draft, |found| found.lean == SURE);
    Ok(())
});
pub(super) const LOST: Question = Question::new("arrow", |it| &mut it.lost_breaks, propose, apply);

/// An arrow in a body that could begin a rule.
struct Break {
    arrow: usize,
    head: Piece,
    /// Where the body before it ends, and what stays there of a word that ran into the head.
    end: usize,
    remainder: Option<Piece>,
    is_closed: bool,
    lean: i32,
}

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    if !draft.pieces().any(|piece| piece.arrow().is_some()) {
        return Vec::new();
    }
    let found = || {
        draft
            .statements
            .iter()
            .flat_map(|statement| breaks(statement, &draft.context).into_iter().map(move |found| (statement, found)))
    };
    let is_asked = |sign: &str| draft.options.is_punctuation(sign);
    let taken = found().map(|(statement, found)| (statement.body[found.arrow].text(draft.text), found.lean));
    let Some((sign, lean)) = taken.filter(|&(sign, lean)| lean > 0 || is_asked(sign)).min_by_key(|&(_, lean)| lean)
    else {
        return Vec::new();
    };
    let message = message!("note-arrow-begins-rule", sign);
    vec![Proposal::of_mark(sign, lean, message, message!("fix-begin-rule"), punctuation(sign)).needs_note(lean < CLEAR)]
}

fn apply(draft: &mut Draft<'_>, sign: &str) -> Result<()> {
    let is_asked = draft.options.is_punctuation(sign);
    split(draft, |found| found.lean > 0 || is_asked);
    Ok(())
}

fn split(draft: &mut Draft<'_>, is_taken: impl Fn(&Break) -> bool) {
    if !draft.pieces().any(|piece| piece.arrow().is_some()) {
        return;
    }
    for statement in std::mem::take(&mut draft.statements) {
        let (mut head, mut arrow, mut from) = (statement.head, statement.arrow, 0);
        for found in breaks(&statement, &draft.context).into_iter().filter(&is_taken) {
            let body = statement.body[from..found.end].iter().copied().chain(found.remainder).collect();
            draft.statements.push(Statement { head, arrow, body, is_closed: found.is_closed });
            (head, arrow, from) = (found.head, statement.body[found.arrow], found.arrow + 1);
        }
        draft.statements.push(Statement { head, arrow, body: statement.body[from..].to_vec(), ..statement });
    }
}

fn breaks(statement: &Statement, context: &Context<'_>) -> Vec<Break> {
    let (mut found, mut from, mut head) = (Vec::new(), 0, statement.head);
    let is_like =
        |piece: &Piece| piece.kind == statement.arrow.kind && !context.options.is_terminal(piece.text(context.text));
    for (at, _) in statement.body.iter().enumerate().filter(|(_, piece)| is_like(piece)) {
        if let Some(next) = judge(head, &statement.body[from..at], statement.body[at], context) {
            head = next.head;
            found.push(Break { arrow: at, end: from + next.end, ..next });
        }
        from = at + 1;
    }
    found
}

/// An arrow after the first on its line, and the name before it.
pub(super) struct FurtherArrow {
    is_strong: bool,
    follows_separator: bool,
    follows_symbols: bool,
    looks_like_head: bool,
    is_apart: bool,
    could_be_operator: bool,
    is_run_together: bool,
}

impl FurtherArrow {
    pub const FEATURES: &[Feature<Self>] = &[
        feature(SURE, "a strong arrow after a separator", "S → aT, T → b", |it| {
            it.follows_separator && it.is_strong
        }),
        feature(LIKELY, "a weak arrow after a separator", "S = aT; T = b", |it| {
            it.follows_separator && it.looks_like_head
        }),
        feature(-CLEAR, "another weak arrow", "S = a | T = b", |it| !it.is_strong),
        feature(CLEAR, "a head after a whole body", "S → aT T → b", |it| {
            it.follows_symbols && it.is_apart && it.looks_like_head && !it.could_be_operator
        }),
        feature(LIKELY, "a name after some symbols", "S → aT | cT → b", |it| {
            it.follows_symbols && (it.is_apart || it.is_run_together)
        }),
    ];
}

/// How the pieces between two arrows part into a body and a head.
fn judge(last_head: Piece, between: &[Piece], arrow: Piece, context: &Context<'_>) -> Option<Break> {
    let text = context.text;
    let is_strong = arrow.arrow().is_some_and(Arrow::is_strong);
    let (mut head, before) = match trailing_name(between, text)? {
        // In `E-T → …` the minus is more likely the body's.
        (name, _) if context.has_letter_heads && name.kind == Kind::Word && between[between.len() - 1].is_name() => {
            between.split_last().map(|(&last, before)| (last, before))?
        }
        found => found,
    };
    let end = before.len() - numbering(before, context);
    let separator = before[..end].last().filter(|piece| piece.is_any(",;."));
    let is_run_together =
        is_strong && separator.is_none() && !context.has_rule_lines && is_letter_name(last_head.text(text));
    let remainder = if is_run_together { part_last_capital(&mut head, text) } else { None };

    let name = head.text(text);
    let further = FurtherArrow {
        is_strong,
        follows_separator: separator.is_some(),
        follows_symbols: remainder.is_some() || before[..end].last().is_some_and(|piece| !piece.is_bar()),
        looks_like_head: head.kind == Kind::Angle
            || !context.has_letter_heads
            || is_letter_name(name)
            || !is_natural(name),
        is_apart: head.spaced || head.kind == Kind::Angle,
        // As in `type -> int | type -> type`, and in `F → ( F → F )`.
        could_be_operator: !is_balanced(&before[..end])
            || name == last_head.text(text)
                && !is_letter_name(name)
                && before.len() <= 1
                && arrow.arrow() != Some(Arrow::Bnf),
        is_run_together: is_run_together && is_letter_name(name),
    };
    let lean = weigh(FurtherArrow::FEATURES, &further, -CLEAR);
    let is_closed = separator.is_some();
    Some(Break { arrow: 0, head, end: end - usize::from(is_closed), remainder, is_closed, lean })
}

fn is_balanced(body: &[Piece]) -> bool {
    body.iter().filter(|piece| piece.is('(')).count() <= body.iter().filter(|piece| piece.is(')')).count()
}

/// How many of the last pieces are the number, bullet or label of the next rule, or the "and" before it.
fn numbering(before: &[Piece], context: &Context<'_>) -> usize {
    let text = context.text;
    let is_link = |word: &Piece| ["and", "und", "et", "en", "och", "oder", "以及", "和"].contains(&word.text(text));
    match before {
        [.., open, number, close] if open.is('(') && open.spaced && number.is_number(text) && close.is(')') => 3,
        [.., number, mark]
            if number.is_number(text)
                && number.spaced
                && (mark.is_any(".)-") || mark.arrow() == Some(Arrow::Colon))
                && context.is_numbered =>
        {
            2
        }
        [_, .., label, colon]
            if colon.arrow() == Some(Arrow::Colon) && label.spaced && label.text(text).starts_with(['G', 'P', 'R']) =>
        {
            2
        }
        [.., word] if is_link(word) || word.is_any("•►▪") || (word.is_any("·◦‣●■") && word.spaced) => 1,
        [_, .., number]
            if number.is_number(text)
                && number.spaced
                && context.has_bare_numbers
                && !["0", "1"].contains(&number.text(text)) =>
        {
            1
        }
        _ => 0,
    }
}

/// Where a line break was lost with no space left, as in `S → bA → a`, the word ends in the head. Gives what is before that.
fn part_last_capital(word: &mut Piece, text: &str) -> Option<Piece> {
    let name = word.text(text);
    let at =
        name.rfind(char::is_uppercase).filter(|&at| at > 0 && is_letter_name(&name[at..]) && !is_letter_name(name))?;
    // `NP` after a space or a comma is more likely a whole name.
    let is_body =
        name.contains(|c: char| !c.is_uppercase()) || text[..word.start as usize].trim_end().ends_with(['|', '>', '→']);
    let remainder =
        Some(Piece { end: word.start + at as u32, ..*word }).filter(|_| is_body && word.kind == Kind::Word)?;
    *word = Piece { start: remainder.end, spaced: false, ..*word };
    Some(remainder)
}
