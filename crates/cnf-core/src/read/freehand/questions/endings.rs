//! Whether the `,`, `;`, `.` or `\` at the end of a rule is punctuation.

use super::question::Question;
use crate::read::arrows::Arrow;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SURE, punctuation};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::feature::{Feature, feature, weigh};
use crate::read::freehand::piece::{Kind, Piece};
use crate::read::freehand::statement::Statement;
use crate::read::options::Format;
use crate::read::spelling::{is_empty_sign, is_keyword, is_letter_name};
use crate::{Result, message};

pub(super) const ENDINGS: Question = Question::new("rule-ending", |it| &mut it.endings, propose, apply);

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
        let message = message!("note-sign-ends-rule", sign = &sign);
        let proposal = Proposal::of_mark(&sign, lean, message, message!("fix-make-punctuation"), punctuation(&sign));
        (!draft.is_terminal(&sign))
            .then(|| proposal.needs_note(lean.abs() < CLEAR).only_offered(draft.style.could_be_export && mark == '\\'))
    };
    let is_last = |mark: &&String| {
        !MARKS.contains(mark.as_str()) && draft.statements.iter().any(|statement| ends_in(statement, mark, draft.text))
    };
    let asked = draft.options.punctuation.iter().filter(|mark| !"()[]{}*+?^|".contains(mark.as_str())).filter(is_last);
    MARKS.chars().filter_map(proposal).chain(asked.map(|mark| Proposal::new(mark, SURE))).collect()
}

/// A mark at the end of one rule, and how the text ends its other rules.
#[derive(Clone, Copy)]
pub(super) struct Ending<'a> {
    mark: char,
    draft: &'a Draft<'a>,
    /// How many rules there are, and how many of them end in the mark.
    count: usize,
    ended: usize,
    /// Whether all rules have some ending, and whether all but the last rule have.
    is_uniform: bool,
    is_list: bool,
    /// Whether the mark stands nowhere but at the ends of rules.
    is_only_ending: bool,
    /// Whether the mark ends an alternative in the middle of some rule.
    ends_others: bool,
    is_textbook: bool,
    /// Of this rule: its position, the piece before the mark, and whether a space stands between the two.
    at: usize,
    before: Option<&'a Piece>,
    is_spaced: bool,
}

impl<'a> Ending<'a> {
    pub const FEATURES: &'a [Feature<Self>] = &[
        feature(SURE, "bare among quoted terminals", "S → 'a' S | 'b' ;", |it| it.draft.style.is_quoted),
        feature(SURE, "after ε", "S → aS | ε ;", |it| {
            it.before.is_some_and(|piece| matches!(piece.kind, Kind::Mark(sign) if is_empty_sign(sign)))
        }),
        feature(-CLEAR, "also at the end of an inner alternative", "S → a; | bS;", |it| it.ends_others),
        feature(CLEAR, "ending every rule", "S → aT ;\nT → b ;", |it| {
            it.is_uniform && it.count > 1 && !it.could_end_statement()
        }),
        feature(-CLEAR, "a whole alternative", "S → aO\nO → + | ,", |it| it.before.is_none_or(Piece::is_bar)),
        feature(CLEAR, "left out of the declared terminals", "T = {go}\nS → Go,\nGo → go", |it| {
            it.is_list && !it.draft.declared.terminals.is_empty()
        }),
        feature(CLEAR, "the punctuation of a sentence", "S → aT\nT → b.", |it| {
            let is_set_as_prose = it.is_unspaced() || (it.is_last_stop() && it.draft.summary.format == Format::Latex);
            let is_regular = it.is_list || it.ended == 1 || it.mark == ',';
            is_set_as_prose && it.is_textbook && it.is_only_ending && it.count > 1 && is_regular
        }),
        feature(LIKELY, "ending most rules", "S → aT ;\nT → bU ;\nU → c", |it| {
            let is_most = it.is_list && it.count > 2 || it.is_textbook && it.ended * 2 > it.count;
            it.ended > 1 && is_most && !it.draft.style.could_be_export
        }),
        feature(LIKELY, "a full stop after the last rule", "S → a T\nT → b .", |it| {
            it.is_last_stop() && it.is_only_ending && it.is_textbook && !it.draft.style.could_be_export
        }),
        feature(LIKELY, "placed as punctuation is", "list → item list | item.", |it| {
            it.is_uniform || it.is_unspaced() || (it.is_list && it.mark == ',') || it.mark == '\\'
        }),
        feature(-LIKELY, "out of place in a textbook's grammar", "S → aT\nT → b;", |it| {
            it.is_textbook || it.is_list
        }),
    ];

    fn is_last_stop(&self) -> bool {
        self.mark == '.' && self.at + 1 == self.count
    }

    fn is_unspaced(&self) -> bool {
        !self.is_spaced && (self.is_last_stop() || self.mark == ',' || (self.is_list && self.is_textbook))
    }

    /// `S → print id ;` may well describe a programming language.
    fn could_end_statement(&self) -> bool {
        let could_precede = |piece: &Piece| {
            is_keyword(piece.text(self.draft.text)) || piece.is(')') || matches!(piece.kind, Kind::Known(_))
        };
        let is_thin = self.draft.statements[self.at].arrow.arrow() == Some(Arrow::Thin);
        self.mark == ';' && self.is_spaced && is_thin && self.before.is_some_and(could_precede)
    }
}

/// The lean of the rule whose ending is likeliest to be punctuation.
fn lean(draft: &Draft<'_>, mark: char) -> Option<i32> {
    let (statements, count) = (&draft.statements, draft.statements.len());
    let endings =
        || statements.iter().enumerate().filter_map(|(at, it)| Some((at, ending(it).filter(|it| it.0.is(mark))?)));
    let ended = Some(endings().count()).filter(|&ended| ended > 0)?;
    let whole = Ending {
        mark,
        draft,
        count,
        ended,
        is_uniform: statements.iter().all(is_ended),
        is_list: count > 1 && statements[..count - 1].iter().all(is_ended),
        is_only_ending: draft.pieces().filter(|piece| piece.is(mark)).count() == ended,
        ends_others: statements
            .iter()
            .flat_map(|it| it.body.windows(2))
            .any(|pair| pair[0].is(mark) && pair[1].is_bar()),
        is_textbook: statements.iter().all(|statement| is_letter_name(statement.head.text(draft.text))),
        at: 0,
        before: None,
        is_spaced: false,
    };
    let own = endings().map(|(at, (last, before))| Ending { at, before, is_spaced: last.spaced, ..whole });
    own.map(|it| weigh(Ending::FEATURES, &it, -CLEAR)).max()
}

fn apply(draft: &mut Draft<'_>, mark: &str) -> Result<()> {
    // After a bar, the mark is more likely an alternative, unless most rules have an ending.
    let is_usual =
        draft.statements.iter().filter(|statement| is_ended(statement)).count() * 3 >= draft.statements.len() * 2;
    let takes_all = is_usual || draft.style.is_quoted || draft.options.is_punctuation(mark);
    for statement in &mut draft.statements {
        let follows_symbol = statement.body.iter().rev().nth(1).is_some_and(|piece| !piece.is_bar());
        if ends_in(statement, mark, draft.text) && (takes_all || follows_symbol) {
            statement.body.pop();
            statement.is_closed = mark != "\\";
        }
    }
    draft.summary.punctuation.push(mark.into());
    Ok(())
}
