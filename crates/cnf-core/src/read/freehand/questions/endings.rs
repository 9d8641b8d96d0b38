//! Whether the `,`, `;`, `.` or `\` at the end of a rule is punctuation.

use super::question::Question;
use crate::Result;
use crate::read::arrows::Arrow;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SURE, punctuation};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::piece::{Kind, Piece};
use crate::read::freehand::statement::Statement;
use crate::read::spelling::{is_empty_sign, is_keyword, is_letter_name};

pub(super) const ENDINGS: Question = Question::new("rule-ending", propose, apply);

const MARKS: &str = "\\,;.";

/// The mark that ends the statement, and the piece before it.
fn ending(statement: &Statement) -> Option<(Piece, Option<&Piece>)> {
    let (&last, before) = statement.body.split_last()?;
    (!statement.is_closed && last.is_any(MARKS)).then(|| (last, before.last()))
}

fn ends_in(statement: &Statement, mark: &str, text: &str) -> bool {
    !statement.is_closed
        && statement.body.last().is_some_and(|last| matches!(last.kind, Kind::Mark(_)) && last.text(text) == mark)
}

fn is_ended(statement: &Statement) -> bool {
    statement.is_closed || ending(statement).is_some()
}

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    let proposal = |mark: char| {
        let (lean, sign) = (lean(draft, mark)?, mark.to_string());
        let proposal = Proposal::of_mark(&sign, lean, "the end of a rule", "Make it punctuation", punctuation(&sign));
        (!draft.is_terminal(&sign))
            .then(|| proposal.told(lean.abs() < CLEAR).only_offered(draft.style.could_be_export && mark == '\\'))
    };
    let is_last = |mark: &&String| {
        !MARKS.contains(mark.as_str()) && draft.statements.iter().any(|statement| ends_in(statement, mark, draft.text))
    };
    let asked = draft.options.punctuation.iter().filter(|mark| !"()[]{}*+?^|".contains(mark.as_str())).filter(is_last);
    MARKS.chars().filter_map(proposal).chain(asked.map(|mark| Proposal::new(mark, SURE))).collect()
}

/// The lean of the rule whose ending is likeliest to be punctuation.
fn lean(draft: &Draft<'_>, mark: char) -> Option<i32> {
    let (statements, text, count) = (&draft.statements, draft.text, draft.statements.len());
    let ended = || {
        statements
            .iter()
            .enumerate()
            .filter_map(|(at, statement)| Some((at, statement, ending(statement).filter(|(last, _)| last.is(mark))?)))
    };
    ended().next()?;
    let is_uniform = statements.iter().all(is_ended);
    let is_list = count > 1 && statements[..count - 1].iter().all(is_ended);
    let is_textbook = statements.iter().all(|statement| is_letter_name(statement.head.text(text)));
    // A mark that ends an alternative in the middle of a rule is a terminal there, and likely everywhere.
    let ends_others =
        statements.iter().any(|statement| statement.body.windows(2).any(|pair| pair[0].is(mark) && pair[1].is_bar()));
    let ended_count = ended().count();
    let is_only_ending = draft.pieces().filter(|piece| piece.is(mark)).count() == ended_count;

    let lean_of = |(at, statement, (last, before)): (usize, &Statement, (Piece, Option<&Piece>))| {
        let follows_empty = before.is_some_and(|piece| matches!(piece.kind, Kind::Mark(sign) if is_empty_sign(sign)));
        let is_alone = before.is_none_or(Piece::is_bar);
        // `S -> print id ;` may well describe a programming language.
        let could_end_statement = mark == ';'
            && last.spaced
            && statement.arrow.arrow() == Some(Arrow::Thin)
            && before.is_some_and(|piece| {
                is_keyword(piece.text(text)) || piece.is(')') || matches!(piece.kind, Kind::Known(_))
            });
        let is_last_stop = mark == '.' && at + 1 == count;
        let is_glued = !last.spaced && (is_last_stop || mark == ',' || (is_list && is_textbook));
        match () {
            _ if draft.style.is_quoted || follows_empty => SURE,
            _ if ends_others => -CLEAR,
            _ if is_uniform && count > 1 && !could_end_statement => CLEAR,
            _ if is_glued
                && !is_alone
                && is_textbook
                && is_only_ending
                && count > 1
                && (is_list || ended_count == 1 || mark == ',') =>
            {
                CLEAR
            }
            _ if ended_count > 1
                && !is_alone
                && !draft.style.could_be_export
                && (is_list && count > 2 || is_textbook && ended_count * 2 > count) =>
            {
                LIKELY
            }
            _ if is_alone => -CLEAR,
            _ if mark == '.' && at + 1 == count && is_only_ending && is_textbook && !draft.style.could_be_export => {
                LIKELY
            }
            _ if is_uniform || is_glued || (is_list && mark == ',') || mark == '\\' => LIKELY,
            _ if is_textbook || is_list => -LIKELY,
            _ => -CLEAR,
        }
    };
    ended().map(lean_of).max()
}

fn apply(draft: &mut Draft<'_>, mark: &str) -> Result<()> {
    // After a bar, the mark is more likely an alternative, unless most rules have an ending.
    let is_usual =
        draft.statements.iter().filter(|statement| is_ended(statement)).count() * 3 >= draft.statements.len() * 2;
    let is_all_doubled = draft.statements.iter().all(|statement| draft.text[..statement.end()].ends_with(";;"));
    let takes_all = is_usual || draft.style.is_quoted || draft.options.is_punctuation(mark);
    for statement in &mut draft.statements {
        let follows_symbol = statement.body.iter().rev().nth(1).is_some_and(|piece| !piece.is_bar());
        if ends_in(statement, mark, draft.text) && (takes_all || follows_symbol) {
            statement.body.pop();
            statement.body.pop_if(|before| is_all_doubled && before.is(';'));
            statement.is_closed = mark != "\\";
        }
    }
    draft.summary.punctuation.push(mark.into());
    Ok(())
}
