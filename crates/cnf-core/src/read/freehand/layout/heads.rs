//! What stands before an arrow: one name, a label and a name, a sentence, or several symbols.

use super::context::Context;
use crate::grammar::NameSet;
use crate::message;
use crate::messages::Message;
use crate::read::arrows::Arrow;
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::freehand::statement::Statement;
use crate::read::report::excerpt;
use crate::read::roles::{Role, role_in};
use crate::read::spelling::{is_ideograph, is_letter_name, is_natural};

/// A name is made of no more pieces than this.
const MOST_PIECES: usize = 15;

pub(super) enum Left<'a> {
    /// A head, perhaps after a label that says nothing, such as `(b)`, `P:` or `Rule 3:`.
    Head(Piece),
    /// A head after a label that has words.
    Labelled(&'a [Piece], Piece),
    /// A head that ends a sentence.
    Introduced(&'a [Piece], Piece),
    Prose,
    Fault(Message),
}

pub(super) fn classify<'a>(left: &'a [Piece], context: &Context<'_>) -> Left<'a> {
    let text = context.text;
    if let Some(head) = whole_name(left, context) {
        return Left::Head(head);
    }
    let Some((head, lead)) = trailing_name(left, text) else {
        return if context.natural_words(left) > 2 { Left::Prose } else { Left::Fault(refusal(left, context)) };
    };
    let words = context.natural_words(lead);
    let is_variable = head.kind == Kind::Angle || head.text(text).starts_with(char::is_uppercase);
    // In `Lecture 9: CFG -> CNF`, the name before the arrow is unlike the heads of the real rules.
    let is_unlike =
        head.kind == Kind::Word && !is_letter_name(head.text(text)) && context.heads.iter().take(3).any(is_letter_name);
    let is_sentence = words > 1 || (words == 1 && is_variable && context.has_letter_heads);
    if words > 0 && is_variable && is_unlike && !context.is_used(head.text(text)) {
        Left::Prose
    } else if is_label(lead, head, context) {
        let has_head = matches!(lead, [open, name, _] if open.is('(') && context.heads.contains(name.text(text)));
        let is_counter = (words == 0 && !has_head) || (words == 1 && role_in(&text[span(lead)]) == Some(Role::Rules));
        if is_counter { Left::Head(head) } else { Left::Labelled(lead, head) }
    } else if is_sentence && (is_variable || context.is_used(head.text(text))) {
        Left::Introduced(lead, head)
    } else if words > 2 {
        Left::Prose
    } else {
        Left::Fault(refusal(left, context))
    }
}

fn is_label(lead: &[Piece], head: Piece, context: &Context<'_>) -> bool {
    let last = lead[lead.len() - 1];
    let is_numbering = |piece: &Piece| piece.is_number(context.text) || piece.is_any(",.-");
    let opens_bracket = lead.iter().any(|piece| piece.is_any("(["));
    let has_head = lead.iter().any(|piece| context.heads.contains(piece.text(context.text)));
    // As in `Rules: S`, `1. S` and `[S`.
    let ends_in_mark =
        last.arrow().is_some_and(|arrow| !arrow.is_strong()) || last.is_any("{.") || (lead.len() == 1 && last.is('['));
    // `(a) S` has a label, and `(S)S` is a left side of several symbols.
    let are_symbols = opens_bracket && has_head && !head.spaced;
    let is_rule_name = context.has_named_rules && lead.len() == 1;
    let is_number = context.is_numbered && lead.iter().all(is_numbering);
    ends_in_mark || (last.is_any(")]") && !are_symbols) || (head.spaced && (is_rule_name || is_number))
}

/// Why a left-hand side is not a variable. The grammar is called not context-free only if that side is all symbols.
fn refusal(left: &[Piece], context: &Context<'_>) -> Message {
    let shown = excerpt(&context.text[span(left)]);
    let is_variable = |piece: &Piece| {
        let name = piece.text(context.text);
        let is_named_head = context.heads.contains(name) && !context.has_letter_heads && context.is_used(name);
        let has_capital = piece.kind == Kind::Word && name.contains(char::is_uppercase);
        piece.kind == Kind::Angle || is_named_head || has_capital
    };
    let is_symbol = |piece: &Piece| {
        let is_word = is_natural(piece.text(context.text)) && !context.has_natural_bodies && !is_variable(piece);
        (piece.is_name() && !is_word) || piece.kind == Kind::Quoted || (piece.is_any("+*#") && !left[0].is('*'))
    };
    if left.iter().any(|piece| piece.is('\u{FFFD}')) {
        message!("error-lost-character")
    } else if left[0].is_any("{[") && left[left.len() - 1].kind == Kind::Quoted {
        message!("error-data-without-rules")
    } else if left.iter().any(|piece| piece.is('\\')) {
        message!("error-left-side-has-latex-command", left = shown)
    } else if left.len() > 1 && left.iter().any(|piece| piece.is(',')) && left[0].is_name() {
        message!("error-left-side-is-list", left = shown)
    } else if left.len() > 1 && left.iter().all(is_symbol) && left.iter().any(is_variable) {
        not_context_free(&shown)
    } else if left.len() > 1 && left[left.len() - 1].is_name() {
        message!("error-left-side-is-not-one-variable", left = shown)
    } else {
        message!("error-left-side-is-not-variable", left = shown)
    }
}

pub(in crate::read::freehand) fn not_context_free(left: &str) -> Message {
    message!("error-left-side-has-several-symbols", left)
}

/// The one name that all these pieces make. An odd one, such as `NP^S` or `noun phrase`, must be used somewhere.
fn whole_name(left: &[Piece], context: &Context<'_>) -> Option<Piece> {
    let (first, last, text) = (left[0], left[left.len() - 1], context.text);
    if let Some((name, [])) = trailing_name(left, text) {
        return Some(name);
    }
    if left.len() > MOST_PIECES || !(first.kind == Kind::Word || first.is('$')) || first.is_number(text) {
        return None;
    }
    let name = first.through(last, Kind::Word);
    let are_words = left.iter().all(|piece| piece.kind == Kind::Word);
    // ISO's EBNF has spaces in names.
    let is_iso = are_words && context.arrow == Some(Arrow::Equals) && context.has_only_quoted_terminals;
    let is_phrase = are_words && is_natural(first.text(text)) && !context.has_letter_heads;
    // The scanner cuts a word where its script changes.
    let changes_script = name.text(text).contains(is_ideograph) && !context.has_letter_heads;
    let is_attached = |piece: &Piece| !piece.spaced && piece.arrow().is_none() && piece.kind != Kind::Quoted;
    let is_marked = (!are_words || changes_script) && left[1..].iter().all(is_attached);
    let is_balanced = name.text(text).matches(['(', '[']).count() == name.text(text).matches([')', ']']).count();
    // `V(` is a usual name for the variable of a bracket.
    let is_stand_in = left.len() == 2 && is_letter_name(first.text(text).trim_end_matches('_'));
    (is_iso
        || first.is('$') && left.len() == 2
        || ((is_phrase || is_marked) && (is_balanced || is_stand_in) && context.is_used(name.text(text))))
    .then_some(name)
}

/// The name that these pieces end in, such as `S`, `<a name>`, `if-statement` or `[p,X,q]`, and what stands before it.
pub(in crate::read::freehand) fn trailing_name<'a>(pieces: &'a [Piece], text: &str) -> Option<(Piece, &'a [Piece])> {
    let (&last, mut lead) = pieces.split_last()?;
    if last.is(']') {
        let length = lead.iter().rev().take(MOST_PIECES).position(|piece| piece.is('['))?;
        let (before, inside) = lead.split_at(lead.len() - length - 1);
        let is_apart = before.is_empty() || inside[0].spaced;
        return (is_apart && length > 0).then(|| (inside[0].through(last, Kind::Word), before));
    }
    let mut name = Some(last).filter(|last| last.is_name())?;
    let joins = |word: &Piece, mark: &Piece, name: Piece| {
        let are_words = word.kind == Kind::Word && name.kind == Kind::Word && !word.is_number(text);
        are_words && mark.is_any("-./") && !mark.spaced && !name.spaced
    };
    while let [before @ .., word, mark] = lead
        && joins(word, mark, name)
        && pieces.len() - before.len() <= MOST_PIECES
    {
        (name, lead) = (word.through(name, Kind::Word), before);
    }
    Some((name, lead))
}

/// Joins the pieces of a head such as `if-statement` wherever it stands in a body.
pub(in crate::read::freehand) fn join_compounds(statements: &mut [Statement], text: &str) {
    let mut names = NameSet::default();
    for statement in statements.iter().filter(|statement| statement.head.kind == Kind::Word) {
        let head = statement.head.text(text);
        if head.contains(|c: char| c == ' ' || is_ideograph(c) || (c.is_ascii_punctuation() && !"_'".contains(c))) {
            names.intern(head);
        }
    }
    for statement in statements.iter_mut().filter(|_| !names.is_empty()) {
        let (mut joined, mut rest) = (Vec::new(), &statement.body[..]);
        while let Some(&first) = rest.first() {
            let length =
                (2..=rest.len().min(MOST_PIECES)).rfind(|&length| names.contains(&text[span(&rest[..length])]));
            joined.push(length.map_or(first, |length| first.through(rest[length - 1], Kind::Word)));
            rest = &rest[length.unwrap_or(1)..];
        }
        statement.body = joined;
    }
}
