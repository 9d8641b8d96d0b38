//! What stands between a head and its body, in a text that has no strong arrow: `:`, `=`, another sign, or nothing.

use super::question::Question;
use crate::grammar::NameSet;
use crate::read::arrows::Arrow;
use crate::read::freehand::dialect::{Proposal, SLIGHT, SURE};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::layout::{is_decoration, is_title};
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::spelling::{is_letter_name, is_natural};
use crate::{Result, message};

pub(super) const ARROW: Question = Question::new("arrow", |it| &mut it.arrow, propose, apply).exclusive();

/// The marks of the proposals that the text has strong arrows, and that it has none at all.
const STRONG: &str = "strong";
const NOTHING: &str = " ";
/// The arrow is chosen on this many lines, and on this many pieces of each.
const SAMPLE: usize = 100;

fn propose(draft: &Draft<'_>) -> Vec<Proposal> {
    let (text, lines) = (draft.text, &draft.lines);
    let is_strong = |line: &&Vec<Piece>| has_strong_arrow(line, text);
    let strong = lines.iter().filter(is_strong).take(SAMPLE).count();
    let others: Vec<&[Piece]> =
        lines.iter().take(SAMPLE).filter(|line| !is_strong(line)).map(|line| &line[..line.len().min(SAMPLE)]).collect();
    if strong > 0 && strong * 2 >= others.len() {
        return vec![Proposal::new(STRONG, SURE)];
    }
    let mut signs = scores(&others, text);
    signs.extend(shared_word(&others, text).map(|word| (word, 3 * others.len())));
    signs.retain(|&(_, score)| score > 6 * strong);
    signs.sort_by_key(|&(_, score)| usize::MAX - score);
    signs.truncate(3);
    signs.extend((strong > 0 || signs.is_empty()).then_some((STRONG, 0)));
    let proposal = |(at, &(sign, score)): (usize, &(&str, usize))| {
        let lean = signs.get(at + 1).map_or(SURE, |next| SLIGHT + 3 * (score - next.1) as i32);
        let is_usual = [STRONG, NOTHING, ",", ":", "=", "::", ">", "-", "--"].contains(&sign);
        let proposal = Proposal::new(sign, lean).needs_note(!is_usual);
        match sign {
            STRONG => proposal,
            NOTHING => proposal.yes_without_button(message!("note-lines-have-no-arrows")),
            _ => proposal.yes_without_button(message!("note-sign-is-arrow", sign)),
        }
    };
    signs.iter().enumerate().map(proposal).collect()
}

/// A strong arrow after `P = {` or `Rules:` begins a rule. In `type : type -> type` it is a terminal.
fn has_strong_arrow(line: &[Piece], text: &str) -> bool {
    let Some(at) = line.iter().position(|piece| piece.arrow().is_some()) else { return false };
    let head = line[0].text(text);
    let recurs = || at == 1 && !is_letter_name(head) && line[at..].iter().any(|piece| piece.text(text) == head);
    match line[at..].iter().position(|piece| piece.arrow().is_some_and(Arrow::is_strong)) {
        Some(0) => true,
        Some(_) => !recurs(),
        None => false,
    }
}

/// Each sign that follows a head, with how much its lines look like rules: they have bars, and their heads are used.
fn scores<'a>(lines: &[&[Piece]], text: &'a str) -> Vec<(&'a str, usize)> {
    let mut scores: Vec<(&str, usize)> = Vec::new();
    let mut add = |sign: &'a str, score: usize| match scores.iter_mut().find(|known| known.0 == sign) {
        Some(known) => known.1 += score,
        None => scores.push((sign, score)),
    };
    let mut rows = 0;
    for line in lines.iter().filter(|line| !is_title(line, text) && !is_decoration(line)) {
        let has_bar = line.iter().any(Piece::is_bar);
        let weak = line.iter().find(|piece| piece.arrow().is_some());
        let Some((head, rest)) = split_head(line, text) else {
            weak.into_iter().for_each(|sign| add(sign.text(text), 1));
            continue;
        };
        let is_used = is_used(head, lines, text) || head.text(text) == "S";
        let score = 1 + usize::from(has_bar) + usize::from(is_used);
        let is_set = |sign: &[Piece]| {
            rest.get(sign.len()).is_some_and(|next| next.is('{')) && line.iter().any(|piece| piece.is(','))
        };
        match odd_sign(rest, text) {
            Some(sign) if is_set(sign) => add(&text[span(sign)], 1),
            Some(sign) if (is_used && sign.len() < rest.len()) || sign[0].arrow().is_some() => {
                add(&text[span(sign)], score)
            }
            _ => weak.into_iter().for_each(|sign| add(sign.text(text), 1)),
        }
        if is_used && rest.first().is_some_and(|next| next.spaced && next.arrow().is_none()) && !is_sentence(rest, text)
        {
            rows += 1 + usize::from(odd_sign(rest, text).is_none());
        }
    }
    // One line alone is more likely a rule that is being typed.
    scores.extend((rows > 3 && !ends_in_signed_lines(lines, text)).then_some((NOTHING, rows)));
    scores
}

/// The word that follows the head on every line, as a font's `γ` does where it has taken the place of `→`.
fn shared_word<'a>(lines: &[&[Piece]], text: &'a str) -> Option<&'a str> {
    let mut rests: Vec<&[Piece]> = lines.iter().filter_map(|line| Some(split_head(line, text)?.1)).collect();
    // Lines such as `G = (V, Σ, P, S)` are no rules.
    rests.retain(|rest| rest.first().is_some_and(|next| next.arrow().is_none()));
    let word = rests.first()?.first().filter(|word| word.kind == Kind::Word)?.text(text);
    let has_bar = rests.iter().any(|rest| rest.iter().any(Piece::is_bar));
    let is_shared = rests.iter().all(|rest| rest.len() > 1 && rest[0].text(text) == word && !rest[1].is_bar());
    (is_shared && (!word.is_ascii() || has_bar && rests.len() > 1)).then_some(word)
}

/// Whether the last lines all have one sign after their heads, and those above them none, and so are lists of symbols.
fn ends_in_signed_lines(lines: &[&[Piece]], text: &str) -> bool {
    let sign = |line: &&[Piece]| {
        let rest = split_head(line, text)?.1;
        odd_sign(rest, text).filter(|sign| sign.len() < rest.len()).map(|sign| &text[span(sign)])
    };
    let signs: Vec<Option<&str>> = lines.iter().map(sign).skip_while(Option::is_none).collect();
    signs.len() > 2 && signs.iter().all(|sign| *sign == signs[0])
}

fn is_sentence(pieces: &[Piece], text: &str) -> bool {
    let is_small_word =
        |piece: &&Piece| is_natural(piece.text(text)) && piece.text(text).starts_with(char::is_lowercase);
    pieces.iter().filter(is_small_word).count() > 3 && !pieces.iter().any(Piece::is_bar)
}

/// The name that begins the line, after any number, and what follows it.
fn split_head<'a>(line: &'a [Piece], text: &str) -> Option<(Piece, &'a [Piece])> {
    let numbering = match line {
        [whole, point, part, ..] if whole.is_number(text) && point.is('.') && part.is_number(text) => 3,
        [number, mark, ..] if number.is_number(text) && mark.is_any(".)") => 2,
        [weight, head, _, ..] if weight.is_number(text) && head.spaced => 1,
        [_, sign, open, _, next, ..]
            if sign.arrow().is_some() && open.is('{') && !next.is_any(",;}") && !next.is_bar() =>
        {
            3
        }
        [label, colon, _, sign, ..]
            if label.text(text).ends_with(char::is_numeric) && colon.text(text) == ":" && sign.text(text) == "=" =>
        {
            2
        }
        [bullet, next, ..] if bullet.is_any("•*-") && next.spaced => 1,
        _ => 0,
    };
    let (&head, rest) = line[numbering..].split_first()?;
    (head.is_name() && !head.is_number(text)).then_some((head, rest))
}

fn is_used(head: Piece, lines: &[&[Piece]], text: &str) -> bool {
    let name = head.text(text);
    let uses = |piece: &Piece| {
        let word = piece.text(text);
        // As `S` is in `aSb`, and not in `Sentence`.
        let is_within = || is_letter_name(name) && word.len() < 20 && word.contains(name) && !is_natural(word);
        piece.start != head.start && (word == name || is_within())
    };
    lines.iter().any(|line| line[1..].iter().any(uses))
}

/// The sign that these pieces begin with.
fn odd_sign<'a>(rest: &'a [Piece], text: &str) -> Option<&'a [Piece]> {
    let first = rest.first().filter(|first| first.arrow().is_some() || matches!(first.kind, Kind::Mark(_)))?;
    let is_pair = rest.get(1).is_some_and(|second| {
        ["::", "<-", ":-", "--", ">>", "=="].contains(&&text[first.start as usize..second.end as usize])
    });
    let is_apart = rest.get(2).is_none_or(|next| next.spaced)
        || first.text(text) == ":" && rest.get(1).is_some_and(|second| second.text(text) == ":");
    (!first.is_any("()[]{}'\".+*/\\&#$")).then(|| &rest[..1 + usize::from(is_pair && is_apart)])
}

fn apply(draft: &mut Draft<'_>, sign: &str) -> Result<()> {
    draft.context.arrow = match sign {
        STRONG => None,
        ":" => Some(Arrow::Colon),
        "=" => Some(Arrow::Equals),
        _ => Some(Arrow::Odd),
    };
    match draft.context.arrow {
        Some(Arrow::Odd) => mark_odd_arrows(&mut draft.lines, draft.text, sign),
        None => disarm_lists(&mut draft.lines),
        _ => {}
    }
    Ok(())
}

/// Above rules with `→`, a `:=` that follows no name is in a list of terminals, and so is any other sign but its label's.
fn disarm_lists(lines: &mut [Vec<Piece>]) {
    let has_thin_arrow = |line: &Vec<Piece>| line.iter().any(|piece| piece.arrow() == Some(Arrow::Thin));
    let above = lines.iter().take(SAMPLE).position(has_thin_arrow).unwrap_or(0);
    let is_listed = |pair: &[Piece]| !pair[0].is_name() && pair[1].arrow() == Some(Arrow::Assign);
    for line in lines[..above].iter_mut().filter(|line| line.windows(2).any(is_listed)) {
        let label = if line[0].is_name() { line.iter().position(|piece| !piece.is_name()).unwrap_or(0) + 1 } else { 0 };
        line[label..].iter_mut().filter(|piece| piece.arrow().is_some()).for_each(|piece| piece.kind = Kind::Literal);
    }
}

fn mark_odd_arrows(lines: &mut [Vec<Piece>], text: &str, sign: &str) {
    let place = |line: &[Piece]| {
        let (head, rest) = split_head(line, text)?;
        let at = line.len() - rest.len();
        if sign == NOTHING {
            return rest.first().is_some_and(|next| next.spaced && !is_sentence(rest, text)).then_some((head, at..at));
        }
        let length = (1..=rest.len().min(2)).rfind(|&length| &text[span(&rest[..length])] == sign)?;
        Some((head, at..at + length))
    };
    let mut places: Vec<_> = lines.iter().map(|line| place(line)).collect();
    if [NOTHING, ",", ";"].contains(&sign) {
        // Lists of symbols look like such rules. Terminals are not written like heads, and variables stand beside those.
        let is_capital = |head: &Piece| head.text(text).starts_with(char::is_uppercase);
        let capitals = places.iter().flatten().filter(|(head, _)| is_capital(head)).count();
        if capitals * 2 > places.iter().flatten().count() {
            places.iter_mut().for_each(|place| _ = place.take_if(|(head, _)| !is_capital(head)));
        }
        let heads: NameSet = places.iter().flatten().map(|(head, _)| head.text(text)).collect();
        for at in 0..lines.len().min(5) {
            let names: Vec<&str> =
                lines[at].iter().filter(|piece| !piece.is_any(",;")).map(|piece| piece.text(text)).collect();
            let distinct: NameSet = names.iter().copied().collect();
            let lists_all = distinct.len() == names.len()
                && heads.iter().all(|head| distinct.contains(head))
                && names.iter().all(|name| heads.contains(name) || is_letter_name(name));
            let has_header_beside =
                places.get(at + 1).is_some_and(Option::is_none) || (at > 0 && places[at - 1].is_none());
            let has_own_rules =
                places[at + 1..].iter().flatten().any(|(head, _)| Some(&head.text(text)) == names.first());
            places[at].take_if(|_| lists_all && has_header_beside && has_own_rules);
        }
    }
    for (line, (_, range)) in lines.iter_mut().zip(places).filter_map(|(line, place)| Some((line, place?))) {
        let (first, kind) = (line[range.start], Kind::Arrow(Arrow::Odd));
        let arrow = if range.is_empty() { first.implied(kind) } else { first.through(line[range.end - 1], kind) };
        line.splice(range, [arrow]);
    }
}
