//! Which marks together are one terminal, such as `<=`, `&&` and `||`.

use super::question::Question;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, lean_if, punctuation, terminal};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::options::Symbols;
use crate::read::signs::LITERAL;
use crate::read::spelling::{is_keyword, is_natural};
use crate::{Result, Setting, message};

/// Among words, an operator is one too.
pub(super) const SPACED_OPERATORS: Question = Question::always(|draft, _| {
    join(draft, Kind::Literal, |_, rest, text| escaped_pair(rest, text).then_some(2));
    if draft.summary.symbols == Symbols::Words {
        join(draft, Kind::Compound, |_, rest, text| hyphenated_length(rest, text));
        join(draft, Kind::Compound, |before, rest, text| {
            operator_length(before, rest, text).or(pair(before, rest, text).filter(|&sign| sign != "||").map(|_| 2))
        });
    }
    Ok(())
});
pub(super) const COMPOUNDS: Question = Question::new("compound", |it| &mut it.compounds, propose, apply);
pub(super) const BARRED_OPERATORS: Question =
    Question::new("compound", |it| &mut it.barred_operators, propose_barred, join_barred);

const BARRED: [&str; 5] = ["||", "|=", "||=", "|>", "|&"];
const KNOWN: [&str; 20] = [
    "==", "!=", "<=", ">=", "&&", "||", "++", "--", "**", "<>", "<<", ">>", "+=", "-=", "*=", "/=", "::", "//", "<-",
    "/\\",
];

/// How many pieces make a word such as `left-paren`. `id-id` and `num-num` are subtraction.
fn hyphenated_length(rest: &[Piece], text: &str) -> Option<usize> {
    let is_word = |piece: &Piece| piece.kind == Kind::Word && is_natural(piece.text(text));
    let goes_on = |pair: &&[Piece]| pair[0].is('-') && !pair[0].spaced && !pair[1].spaced && is_word(&pair[1]);
    let length = 1 + 2 * rest[1..].chunks_exact(2).take(8).take_while(goes_on).count();
    let has_own_word = || rest[..length].iter().step_by(2).any(|word| !is_keyword(word.text(text)));
    (length > 1 && is_word(&rest[0]) && has_own_word()).then_some(length)
}

/// The known sign of two marks that `rest` begins with. Two bars are one only between symbols.
fn pair<'a>(before: Option<&Piece>, rest: &[Piece], text: &'a str) -> Option<&'a str> {
    let pair = rest.get(..2).filter(|pair| {
        !pair[1].spaced
            && !pair[0].is_name()
            && !pair[1].is_name()
            && !matches!(pair[0].kind, Kind::Operator(_) | Kind::Empty)
    })?;
    let is_between = || before.is_some_and(|last| !last.is_bar()) && rest.get(2).is_some_and(|next| !next.is_bar());
    Some(&text[span(pair)]).filter(|sign| KNOWN.contains(sign) && (*sign != "||" || is_between()))
}

/// Whether `rest` begins with a known sign whose marks each had to be escaped, as in LaTeX's `\&\&`.
fn escaped_pair(rest: &[Piece], text: &str) -> bool {
    let [first, second, ..] = *rest else { return false };
    let is_known = |sign: String| sign == "->" || KNOWN.contains(&&*sign);
    first.kind == Kind::Literal
        && second.kind == Kind::Literal
        && (second.start - first.end) as usize == LITERAL.len_utf8()
        && is_known([first.text(text), second.text(text)].concat())
}

fn stands_apart(before: Option<&Piece>, rest: &[Piece], length: usize) -> bool {
    (rest[0].spaced || before.is_none_or(Piece::is_bar))
        && rest.get(length).is_none_or(|next| next.spaced || next.is_bar())
}

/// How many pieces make an operator that stands between spaces, such as `:-` or `<=>`.
fn operator_length(before: Option<&Piece>, rest: &[Piece], text: &str) -> Option<usize> {
    let is_part =
        |piece: &Piece| piece.is_any("-+*/<>!&~^@?") || (piece.arrow().is_some() && piece.text(text).is_ascii());
    let length =
        rest.iter().take(6).enumerate().take_while(|&(at, piece)| is_part(piece) && (at == 0 || !piece.spaced)).count();
    (length > 1 && stands_apart(before, rest, length)).then_some(length)
}

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    let mut proposals: Vec<Proposal> = Vec::new();
    for body in draft.statements.iter().map(|statement| &statement.body) {
        for at in 0..body.len() {
            let (before, rest) = (body[..at].last(), &body[at..]);
            if let Some(sign) =
                pair(before, rest, draft.text).filter(|&sign| proposals.iter().all(|known| known.mark != sign))
            {
                let proposal = Proposal::new(sign, lean_if(stands_apart(before, rest, 2), LIKELY))
                    .yes(
                        message!("note-two-signs-are-one-terminal", signs = sign),
                        message!("fix-one-terminal"),
                        terminal(sign),
                    )
                    .no(
                        message!("note-two-signs-are-two-terminals", signs = sign),
                        message!("fix-separate-symbols"),
                        Setting::Symbols("letters"),
                    );
                proposals.push(proposal.needs_note(true));
            }
        }
    }
    proposals
}

fn apply(draft: &mut Draft<'_>, sign: &str) -> Result<()> {
    join(draft, Kind::Compound, |before, rest, text| {
        pair(before, rest, text).filter(|&found| found == sign).map(|_| 2)
    });
    Ok(())
}

/// Makes one terminal of each run of pieces that `length_at` finds.
fn join(draft: &mut Draft<'_>, kind: Kind, length_at: impl Fn(Option<&Piece>, &[Piece], &str) -> Option<usize>) {
    let is_unspaced = |pair: &[Piece]| !pair[1].spaced && !pair[0].is_name();
    for statement in draft.statements.iter_mut().filter(|statement| statement.body.windows(2).any(is_unspaced)) {
        let (mut done, mut rest): (Vec<Piece>, _) = (Vec::new(), &statement.body[..]);
        while let Some(&first) = rest.first() {
            let length = length_at(done.last(), rest, draft.text);
            done.push(length.map_or(first, |length| first.through(rest[length - 1], kind)));
            rest = &rest[length.unwrap_or(1)..];
        }
        statement.body = done;
    }
}

/// The operator that the pieces at `at` spell with a bar, if that is all of an alternative, as in `&& | || | !`.
fn barred<'a>(body: &[Piece], at: usize, text: &'a str) -> Option<(&'a str, usize)> {
    let length = 1 + body[at + 1..].iter().take(3).take_while(|piece| !piece.spaced).count();
    let (before, after) = (body[..at].last(), body.get(at + length));
    let is_edge = |piece: Option<&Piece>| piece.is_none_or(|bar| bar.is_bar() && bar.spaced);
    let is_apart = body[at].spaced
        && is_edge(before)
        && is_edge(after)
        && body.get(at + length + 1).is_none_or(|next| next.spaced);
    let sign = &text[span(&body[at..at + length])];
    let is_known = BARRED.contains(&sign) && before.or(after).is_some() || sign == "|" && before.is_some() && at > 1;
    (is_apart && is_known).then_some((sign, length))
}

fn propose_barred(draft: &Draft<'_>) -> Vec<Proposal> {
    let mut proposals: Vec<Proposal> = Vec::new();
    for body in draft.statements.iter().map(|statement| &statement.body) {
        for at in (0..body.len()).filter(|&at| body[at].is_bar()) {
            let Some((sign, _)) = barred(body, at, draft.text) else { continue };
            if proposals.iter().all(|known| known.mark != sign) {
                let proposal = Proposal::new(sign, CLEAR)
                    .yes_without_button(message!("note-operator-with-bar-is-terminal", sign))
                    .no_without_note(message!("fix-make-bar"), punctuation(sign));
                proposals.push(proposal.needs_note(true));
            }
        }
    }
    proposals
}

fn join_barred(draft: &mut Draft<'_>, sign: &str) -> Result<()> {
    for statement in &mut draft.statements {
        let (mut done, mut at, body) = (Vec::new(), 0, &statement.body);
        while at < body.len() {
            let is_open = body[at].is_bar() && done.last().is_none_or(Piece::is_bar);
            let length = barred(body, at, draft.text).filter(|found| is_open && found.0 == sign).map(|found| found.1);
            done.push(length.map_or(body[at], |length| body[at].through(body[at + length - 1], Kind::Literal)));
            at += length.unwrap_or(1);
        }
        statement.body = done;
    }
    Ok(())
}
