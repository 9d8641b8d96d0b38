//! Writes out `0 | 1 | ... | 9`, `'a'..'z'` and `[a-z]`.

use super::question::Question;
use crate::read::freehand::dialect::{LIKELY, Proposal, punctuation};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::findings::Findings;
use crate::read::freehand::lexicon::Lexicon;
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::report::excerpt;
use crate::{Result, limits, message};

pub(super) const DOTS: Question = Question::always(|draft, _| expand(draft, |piece| piece.kind == Kind::Ellipsis));
pub(super) const RANGES: Question =
    Question::new("range", |it| &mut it.ranges, propose, |draft, mark| expand(draft, |piece| piece.is_any(mark)));

const LONGEST_RANGE: u32 = 1000;
/// How many pieces before the dots are looked at.
const LONGEST_LEAD: usize = 64;

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    let mut proposals: Vec<Proposal> = Vec::new();
    let dashed = draft
        .statements
        .iter()
        .map(|statement| &statement.body)
        .filter(|body| body.iter().any(|piece| piece.is_any("-[")));
    for body in dashed {
        for (at, piece) in body.iter().enumerate() {
            let found = match piece.kind {
                Kind::Mark('-') => dash(&body[..at], &body[at..], draft.text).map(|_| &body[at - 1..at + 2]),
                Kind::Mark('[') => class(&body[at..], draft.text).map(|(_, length)| &body[at..at + length]),
                _ => None,
            };
            let mark = piece.text(draft.text);
            if let Some(pieces) = found.filter(|_| proposals.iter().all(|known| known.mark != mark)) {
                let range = excerpt(&draft.text[span(pieces)]);
                let message = if piece.is('-') {
                    message!("note-dash-makes-range", range)
                } else {
                    message!("note-bracket-begins-character-set", range)
                };
                let proposal = Proposal::of_mark(mark, LIKELY, message, message!("fix-range"), punctuation(mark));
                let has_names = pieces.iter().any(|piece| piece.is_name() || piece.kind == Kind::Quoted);
                proposals.push(proposal.needs_note(true).only_offered(draft.style.could_be_export && !has_names));
            }
        }
    }
    proposals
}

/// Writes out the range at each piece that is wanted.
fn expand(draft: &mut Draft<'_>, is_wanted: impl Fn(&Piece) -> bool) -> Result<()> {
    let Draft { text, statements, lexicon, style, options, findings, .. } = draft;
    let mut added = 0;
    for statement in statements.iter_mut().filter(|statement| statement.body.iter().any(&is_wanted)) {
        let (mut done, mut rest): (Vec<Piece>, _) = (Vec::new(), &statement.body[..]);
        while let Some(&first) = rest.first() {
            let taken = match first.kind {
                _ if !is_wanted(&first) || options.is_terminal(first.text(text)) => None,
                Kind::Ellipsis => ellipsis(&mut done, rest, text, (lexicon, style.is_quoted), findings),
                Kind::Mark('-') => dash(&done, rest, text).zip(done.last().copied()).map(|(members, from)| {
                    done.pop();
                    push_members(&mut done, &members, from.through(rest[1], from.kind), false);
                    2
                }),
                _ => class(rest, text).map(|(members, length)| {
                    push_members(&mut done, &members, first.through(rest[length - 1], Kind::Word), true);
                    length
                }),
            };
            done.extend(taken.is_none().then_some(first));
            rest = &rest[taken.unwrap_or(1)..];
            limits::ensure(added + done.len() / 2, limits::RULES, |limit| message!("error-ranges-too-large", limit))?;
        }
        added += done.len() / 2;
        statement.body = done;
    }
    Ok(())
}

/// The number or character that a piece is, if a range could end in it.
fn end_of(piece: Piece, text: &str) -> Option<Kind> {
    let name = piece.name(text);
    let mut characters = name.chars();
    match (piece.kind, characters.next()?, characters.next()) {
        (Kind::Word | Kind::Quoted | Kind::Member(_) | Kind::Number(_), '0'..='9', _) => {
            name.parse().ok().filter(|_| name.len() == 1 || !name.starts_with('0')).map(Kind::Number)
        }
        (Kind::Word | Kind::Known(_) | Kind::Quoted | Kind::Member(_), only, None) => Some(Kind::Member(only)),
        _ => None,
    }
}

/// The members from one end to the other, both included.
fn members(first: Kind, last: Kind, stride: u32) -> Option<Vec<Kind>> {
    let steps =
        |from: u32, to: u32| (from < to && to - from <= LONGEST_RANGE).then(|| (from..=to).step_by(stride as usize));
    match (first, last) {
        (Kind::Number(from), Kind::Number(to)) => Some(steps(from, to)?.map(Kind::Number).collect()),
        (Kind::Member(from), Kind::Member(to)) if from.is_uppercase() == to.is_uppercase() => {
            Some(steps(from.into(), to.into())?.filter_map(char::from_u32).map(Kind::Member).collect())
        }
        _ => None,
    }
}

/// Adds the members as alternatives, in brackets if other symbols stand beside them.
fn push_members(done: &mut Vec<Piece>, members: &[Kind], place: Piece, is_grouped: bool) {
    done.extend(is_grouped.then(|| place.with(Kind::Operator('('))));
    for (index, &member) in members.iter().enumerate() {
        done.extend((index > 0).then(|| place.with(Kind::Bar)));
        done.push(place.with(member));
    }
    done.extend(is_grouped.then(|| place.with(Kind::Operator(')'))));
}

fn is_edge(piece: Option<&Piece>) -> bool {
    piece.is_none_or(|piece| piece.kind == Kind::Bar)
}

/// Gives how many pieces of `rest` it has used.
fn ellipsis(
    done: &mut Vec<Piece>,
    rest: &[Piece],
    text: &str,
    (lexicon, is_quoted): (&Lexicon, bool),
    findings: &mut Findings,
) -> Option<usize> {
    let (has_bar_before, has_bar_after) = (is_edge(done.last()), is_edge(rest.get(1)));
    let mut range = || {
        let (left, right) = (done.len().checked_sub(1 + usize::from(has_bar_before))?, 1 + usize::from(has_bar_after));
        let (first, last) = (end_of(done[left], text)?, end_of(*rest.get(right)?, text)?);
        let is_whole = (is_edge(done[..left].last()) && is_edge(rest.get(right + 1)))
            || has_bar_before && has_bar_after && is_quoted;
        let (stride, lead) = stride(&done[left.saturating_sub(LONGEST_LEAD)..=left], text)?;
        let from = left - 2 * lead;
        let mut members = members(end_of(done[from], text)?, last, stride).filter(|_| is_whole || is_quoted)?;
        (members.contains(&first) && members.last() == Some(&last)).then_some(())?;
        // Capitals are variables only if each has a rule: `L -> A | ... | Z` lists letters.
        let known = |member: &Kind| lexicon.variable(&rest[0].with(*member).name(text)).map(Kind::Known);
        if let Some(variables) =
            members.iter().map(known).collect::<Option<_>>().filter(|_| matches!(done[left].kind, Kind::Known(_)))
        {
            members = variables;
        }
        let place = done[from].through(rest[right], done[left].kind);
        done.truncate(from);
        push_members(done, &members, place, !is_whole);
        Some(right + 1)
    };
    let taken = range();
    if taken.is_none() && (has_bar_before && has_bar_after) {
        findings.report.fault(rest[0].range(), message!("error-unclear-dots"));
    } else if taken.is_none() {
        findings.note("ellipsis", message!("note-dots-are-terminal", dots = rest[0].text(text)));
    }
    taken
}

/// The gap between the alternatives that lead up to the dots, and how many lead: `0 | 2 | ...` goes in twos.
/// There is none if the gaps differ, as in `2 | 4 | 8 | ...`.
fn stride(lead: &[Piece], text: &str) -> Option<(u32, usize)> {
    let value = |alternative: &[Piece]| match alternative {
        [only] => end_of(*only, text),
        _ => None,
    };
    let values: Vec<Kind> = lead.rsplit(|piece| piece.kind == Kind::Bar).map_while(value).take(30).collect();
    let gap = |pair: &[Kind]| members(pair[1], pair[0], 1).map(|members| members.len() as u32 - 1);
    let gaps: Vec<u32> = values.windows(2).map_while(gap).collect();
    let stride = gaps.first().copied().unwrap_or(1);
    let count = gaps.iter().take_while(|&&gap| gap == stride).count();
    (stride == 1 || count == gaps.len()).then_some((stride, count))
}

/// The members of `0-9` or `a-z` as a whole alternative. Other such bodies are subtraction.
fn dash(done: &[Piece], rest: &[Piece], text: &str) -> Option<Vec<Kind>> {
    let ((&first, before), &last) = (done.split_last()?, rest.get(1)?);
    let ends = (first.name(text), last.name(text));
    let is_usual = matches!((&*ends.0, &*ends.1), ("0" | "1", "9") | ("a", "z") | ("A", "Z"));
    (is_usual && is_edge(before.last()) && is_edge(rest.get(2))).then_some(())?;
    members(end_of(first, text)?, end_of(last, text)?, 1)
}

/// The members and the length of `[a-zA-Z_]`, with no spaces and at least one range of letters or digits, or of `[+-]`.
fn class(rest: &[Piece], text: &str) -> Option<(Vec<Kind>, usize)> {
    let length = 1 + rest.iter().take(24).position(|piece| piece.is(']'))?;
    let source = &text[span(&rest[..length])];
    let mut inside = &source.as_bytes()[1..source.len() - 1];
    if inside.len() > 1 && inside.iter().all(|byte| b"+-*/%".contains(byte)) {
        return Some((inside.iter().map(|&sign| Kind::Member(sign.into())).collect(), length));
    }
    let (mut all, mut has_range) = (Vec::new(), false);
    loop {
        inside = match *inside {
            [] => break,
            [from, b'-', to, ref tail @ ..] if from.is_ascii_alphanumeric() && to.is_ascii_alphanumeric() => {
                let is_one_class = from.is_ascii_digit() == to.is_ascii_digit();
                all.extend(members(Kind::Member(from.into()), Kind::Member(to.into()), 1).filter(|_| is_one_class)?);
                has_range |= from.is_ascii_digit() || matches!((from, to), (b'a', b'c'..) | (b'A', b'F' | b'Z'));
                tail
            }
            [single, ref tail @ ..] if single.is_ascii_alphanumeric() || b"_$+-.".contains(&single) => {
                all.push(Kind::Member(single.into()));
                tail
            }
            _ => return None,
        };
    }
    has_range.then_some((all, length))
}
