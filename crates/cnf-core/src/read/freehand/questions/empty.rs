//! The sure spellings of the empty string. `spelled` weighs the other spellings.

use super::question::Question;
use crate::read::freehand::dialect::{CLEAR, Proposal, lean_if};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::freehand::statement::Statement;
use crate::read::report::excerpt;
use crate::read::spelling::{is_empty_sign, is_empty_word, says_empty};
use crate::{Result, Setting, message};

pub(super) const SURE_SPELLINGS: Question = Question::always(mark_sure);
pub(super) const BLANKS: Question = Question::always(note_blanks);
pub(super) const SIGNS_BESIDE_SYMBOLS: Question =
    Question::new("empty-guess", |it| &mut it.empty_beside_symbols, propose_signs, mark_everywhere);

pub(super) fn is_edge(piece: &Piece) -> bool {
    matches!(piece.kind, Kind::Bar | Kind::Operator(_))
}

pub(super) fn is_alone(body: &[Piece], at: usize, length: usize) -> bool {
    body[..at].last().is_none_or(is_edge) && body.get(at + length).is_none_or(is_edge)
}

fn mark_sure(draft: &mut Draft<'_>, _: &str) -> Result<()> {
    let Draft { text, statements, lexicon, .. } = draft;
    let is_named = |piece: Piece| is_empty_word(&piece.name(text)) || piece.name(text).eq_ignore_ascii_case("empty");
    for body in statements.iter_mut().map(|statement| &mut statement.body) {
        for at in 0..body.len() {
            let length = match body[at..] {
                [Piece { kind: Kind::Known(_) | Kind::Bar, .. }, ..] => continue,
                [word, ..] if word.kind == Kind::Word => {
                    usize::from(is_empty_word(word.text(text)) && is_alone(body, at, 1))
                }
                [quotes, ..] if quotes.kind == Kind::Quoted => usize::from(quotes.name(text).is_empty()),
                [angle, ..] if angle.kind == Kind::Angle => {
                    usize::from(says_empty(&angle.name(text)) || angle.name(text) == "ε")
                }
                [mark, word, ..] if mark.is_any("%\\") && !word.spaced && is_named(word) => 2,
                [open, word, close, ..]
                    if open.is('(')
                        && close.is(')')
                        && word.kind == Kind::Word
                        && is_named(word)
                        && is_alone(body, at, 3) =>
                {
                    3
                }
                [Piece { kind: Kind::Mark(sign), .. }, ..] => usize::from(is_empty_sign(sign) && is_alone(body, at, 1)),
                _ => 0,
            };
            let is_known = |piece: &Piece| {
                let name = piece.name(text);
                let is_declared =
                    (piece.is_name() || length == 1) && piece.kind != Kind::Quoted && lexicon.terminals.contains(&name);
                is_declared || (piece.is_name() && lexicon.variable(&name).is_some())
            };
            if length > 0 && !body[at..at + length].iter().any(is_known) {
                body[at..at + length].iter_mut().for_each(|piece| piece.kind = Kind::Empty);
            }
        }
    }
    Ok(())
}

/// In a text that spells ε, a bar with nothing after it may be a typo, or a terminal.
fn note_blanks(draft: &mut Draft<'_>, _: &str) -> Result<()> {
    let has_blank = |statement: &&Statement| statement.alternatives().skip(1).any(<[Piece]>::is_empty);
    if draft.pieces().any(|piece| piece.kind == Kind::Empty)
        && draft.options.empty.as_deref() != Some("")
        && let Some(statement) = draft.statements.iter().find(has_blank)
    {
        let name = excerpt(statement.head.text(draft.text));
        draft.findings.note("blank", message!("note-blank-alternative", name));
    }
    Ok(())
}

/// Beside other symbols, ε adds nothing, while λ, ∈ and € have meanings of their own unless they also stand alone.
fn propose_signs(draft: &Draft<'_>) -> Vec<Proposal> {
    let mut proposals: Vec<Proposal> = Vec::new();
    for piece in draft.pieces().filter(|piece| matches!(piece.kind, Kind::Mark(sign) if is_empty_sign(sign))) {
        let sign = piece.text(draft.text);
        if proposals.iter().all(|known| known.mark != sign) {
            let stands_alone = draft.pieces().any(|other| other.kind == Kind::Empty && other.text(draft.text) == sign);
            let lean = lean_if(stands_alone || !"λΛ∈€".contains(sign), CLEAR);
            let message = message!("note-sign-is-empty-beside-symbols", sign);
            let proposal =
                Proposal::of_mark(sign, lean, message, message!("fix-make-empty"), Setting::Empty(sign.into()));
            proposals.push(proposal.needs_note(true));
        }
    }
    proposals
}

pub(super) fn mark_everywhere(draft: &mut Draft<'_>, mark: &str) -> Result<()> {
    let text = draft.text;
    for statement in &mut draft.statements {
        for pieces in statement.body.split_mut(is_edge).filter(|pieces| &text[span(pieces)] == mark) {
            pieces
                .iter_mut()
                .filter(|piece| !matches!(piece.kind, Kind::Known(_)))
                .for_each(|piece| piece.kind = Kind::Empty);
        }
        let is_mark = |piece: &&mut Piece| {
            matches!(piece.kind, Kind::Word | Kind::Mark(_) | Kind::Literal) && piece.text(text) == mark
        };
        statement.body.iter_mut().filter(is_mark).for_each(|piece| piece.kind = Kind::Empty);
    }
    Ok(())
}
