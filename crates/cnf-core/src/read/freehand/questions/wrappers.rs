//! Marks that hold a body together and are no part of it: brackets around it, and commas between its symbols.

use super::question::Question;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SLIGHT, lean_if, punctuation};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::piece::{Piece, closing};
use crate::{Result, message};

pub(super) const CLOSING_BRACKET: Question =
    Question::new("rule-ending", |it| &mut it.closing_bracket, propose_closing, cut_at_closing);
pub(super) const BRACKETED_BODIES: Question =
    Question::new("brackets", |it| &mut it.bracketed_bodies, propose_brackets, strip_brackets);
pub(super) const JOINERS: Question = Question::new("joiner", |it| &mut it.joiners, propose_joiners, strip_joiners);

/// Where the last rule has a bracket that closes the set of all rules, whose opening was not selected or not understood.
fn stray_bracket(draft: &Draft<'_>, close: &str) -> Option<usize> {
    let body = &draft.statements.last()?.body;
    let at = body.iter().rposition(|piece| piece.is_any(close)).filter(|&at| at > 0 && !body[at - 1].is_bar())?;
    let count = |mark: &str| draft.pieces().filter(|piece| piece.is_any(mark)).count();
    (count(close) == count(if close == "}" { "{" } else { "[" }) + 1 && !body[at..].iter().any(Piece::is_bar))
        .then_some(at)
}

fn propose_closing(draft: &Draft<'_>) -> Vec<Proposal> {
    let proposal = |(open, close): (&str, &str)| {
        let at = stray_bracket(draft, close).filter(|_| !draft.is_terminal(close))?;
        let lead = &draft.text[..draft.statements[0].head.start as usize];
        let is_opened = lead.matches(open).count() > lead.matches(close).count();
        let drops_words = draft.statements.last()?.body[at..].iter().any(|piece| piece.is_name());
        let message = message!("note-bracket-ends-rules", sign = close);
        let proposal = Proposal::of_mark(close, CLEAR, message, message!("fix-make-punctuation"), punctuation(close));
        (is_opened || close == "}")
            .then(|| proposal.needs_note(!is_opened || drops_words).only_offered(draft.style.could_be_export))
    };
    [("{", "}"), ("[", "]")].into_iter().filter_map(proposal).collect()
}

fn cut_at_closing(draft: &mut Draft<'_>, close: &str) -> Result<()> {
    if let Some((at, last)) = stray_bracket(draft, close).zip(draft.statements.last_mut()) {
        last.body.truncate(at);
    }
    Ok(())
}

/// Whether every body stands in the same brackets, as in `S -> [ aS | b ]`.
fn propose_brackets(draft: &Draft<'_>) -> Vec<Proposal> {
    let Some(&open) = draft.statements.first().and_then(|first| first.body.first()) else { return Vec::new() };
    let is_wrapped = |body: &[Piece]| {
        body.first().is_some_and(|first| first.kind == open.kind) && closing(body) == Some(body.len() - 1)
    };
    let mark = open.text(draft.text);
    if draft.style.is_quoted
        || draft.is_terminal(mark)
        || !draft.statements.iter().all(|statement| is_wrapped(&statement.body))
    {
        return Vec::new();
    }
    let (has_bars, count) = (draft.pieces().any(Piece::is_bar), draft.statements.len());
    let has_commas = draft.pieces().any(|piece| piece.is(','));
    let lean = match () {
        _ if has_bars && count > 1 => CLEAR,
        _ if count > 1 && (count > 2 || has_commas) && mark != "(" => LIKELY,
        _ => lean_if(has_bars, LIKELY),
    };
    let message = message!("note-brackets-enclose-right-sides", sign = mark);
    vec![
        Proposal::of_mark(mark, lean, message, message!("fix-make-punctuation"), punctuation(mark))
            .needs_note(lean == LIKELY)
            .only_offered(draft.style.could_be_export && !has_bars),
    ]
}

fn strip_brackets(draft: &mut Draft<'_>, _: &str) -> Result<()> {
    for statement in &mut draft.statements {
        statement.body.pop();
        statement.body.remove(0);
    }
    Ok(())
}

/// Whether one mark stands between every two symbols, as in `S -> a, S, b`.
fn propose_joiners(draft: &Draft<'_>) -> Vec<Proposal> {
    let Some(&joiner) =
        draft.alternatives().find_map(|pieces| pieces.get(1)).filter(|second| second.is_any(",.·#+&~@;"))
    else {
        return Vec::new();
    };
    let is_joined = |pieces: &[Piece]| {
        let alternates = pieces.iter().enumerate().all(|(at, piece)| (piece.kind == joiner.kind) == (at % 2 == 1));
        pieces.is_empty() || (alternates && pieces.len() % 2 == 1)
    };
    let mark = joiner.text(draft.text);
    let ends_rules = draft.summary.punctuation.iter().any(|ending| ending == mark)
        || draft
            .statements
            .iter()
            .any(|statement| statement.is_closed && draft.text[statement.end()..].trim_start().starts_with(mark));
    let has_other_role = draft.is_terminal(mark) || (ends_rules && draft.options.is_punctuation(mark));
    if (draft.style.is_quoted && mark != ",") || has_other_role || !draft.alternatives().all(is_joined) {
        return Vec::new();
    }
    let joined = draft.alternatives().filter(|pieces| pieces.len() > 1).count();
    let is_operator = joiner.is_any("+&~@;");
    let are_dots = joiner.is_any(".·") && draft.alternatives().any(|pieces| pieces.len() > 3);
    let lean = if (joined > 2 && !is_operator) || are_dots {
        SLIGHT
    } else if joined > 1 + usize::from(is_operator) {
        -SLIGHT
    } else {
        return Vec::new();
    };
    let message = message!("note-sign-separates-symbols", sign = mark);
    vec![
        Proposal::of_mark(mark, lean, message, message!("fix-make-punctuation"), punctuation(mark))
            .only_offered(draft.style.could_be_export),
    ]
}

fn strip_joiners(draft: &mut Draft<'_>, mark: &str) -> Result<()> {
    for statement in &mut draft.statements {
        statement.body.retain(|piece| piece.text(draft.text) != mark);
        statement.body.iter_mut().for_each(|piece| piece.spaced = true);
    }
    Ok(())
}
