//! Which pieces stand for the empty string.

use super::lexicon::{Lexicon, Part, letters};
use super::symbols::Cutting;
use crate::Setting;
use crate::read::lines::{Kind, Piece, Statement, span};
use crate::read::options::{Options, Symbols};
use crate::read::report::Report;
use crate::read::spelling::{is_empty_sign, is_empty_word};

const PROBABLE: [&str; 12] = ["e", "$", "^", "&", "_", "null", "Null", "NULL", "empty", "Empty", "EMPTY", "∧"];
const UNLIKELY: [&str; 7] = ["#", "∅", "φ", "Φ", "Ø", "ξ", "϶"];

fn is_edge(piece: &Piece) -> bool {
    matches!(piece.kind, Kind::Bar | Kind::Operator(_))
}

fn is_alone(body: &[Piece], at: usize, length: usize) -> bool {
    body[..at].last().is_none_or(is_edge) && body.get(at + length).is_none_or(is_edge)
}

/// Marks the sure spellings, and says whether the text has one.
pub(super) fn mark_sure(
    statements: &mut [Statement],
    text: &str,
    lexicon: &Lexicon,
    options: &Options,
    report: &mut Report,
) -> bool {
    let mut has_empty = false;
    for body in statements.iter_mut().map(|statement| &mut statement.body) {
        has_empty |= body.split(|piece| piece.kind == Kind::Bar).any(<[Piece]>::is_empty);
        for at in 0..body.len() {
            if matches!(body[at].kind, Kind::Known(_) | Kind::Bar) {
                continue;
            }
            let is_named =
                |piece: Piece| is_empty_word(&piece.name(text)) || piece.name(text).eq_ignore_ascii_case("empty");
            let length = match body[at..] {
                [word, ..] if word.kind == Kind::Word => {
                    usize::from(is_empty_word(word.text(text)) && is_alone(body, at, 1))
                }
                [quotes, ..] if quotes.kind == Kind::Quoted => usize::from(quotes.name(text).is_empty()),
                [angle, ..] if angle.kind == Kind::Angle => usize::from(is_named(angle) || angle.name(text) == "ε"),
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
                [Piece { kind: Kind::Mark(sign), .. }, ..] if is_empty_sign(sign) => usize::from(
                    options.empty.as_deref() == Some(body[at].text(text))
                        || is_empty_here(sign, is_alone(body, at, 1), lexicon, report),
                ),
                _ => 0,
            };
            let is_known = |piece: &Piece| {
                let name = piece.name(text);
                let is_declared =
                    (piece.is_name() || length == 1) && piece.kind != Kind::Quoted && lexicon.terminals.contains(&name);
                is_declared || (piece.is_name() && lexicon.variable(&name).is_some())
            };
            if length > 0 && !body[at..at + length].iter().any(is_known) {
                has_empty = true;
                body[at..at + length].iter_mut().for_each(|piece| piece.kind = Kind::Empty);
            }
        }
    }
    has_empty
}

/// Beside other symbols, ε adds nothing, while λ, ∈ and € have meanings of their own.
fn is_empty_here(sign: char, is_alone: bool, lexicon: &Lexicon, report: &mut Report) -> bool {
    let name = sign.to_string();
    let has_meaning = "λΛ∈€".contains(sign);
    if is_alone || lexicon.terminals.contains(&name) {
        return is_alone || !has_meaning;
    }
    if has_meaning {
        let message = format!("“{sign}” beside other symbols was read as a terminal.");
        report.guess("empty-guess", message, "Make it the empty string", Setting::Empty(name));
    } else {
        report.guess_mark("empty-guess", &name, "the empty string, even beside other symbols");
    }
    !has_meaning
}

/// Decides whether a mark such as `e` or `$` is the empty string, marks it, and gives it.
pub(super) fn decide(
    statements: &mut [Statement],
    text: &str,
    has_sure: bool,
    (lexicon, cutting): (&Lexicon, &Cutting),
    options: &Options,
    report: &mut Report,
) -> Option<String> {
    let mut spelling = options.empty.clone();
    if spelling.is_none() && !has_sure {
        let (mut candidates, mut seen): (Vec<(&str, &[Piece])>, _) = (Vec::new(), Vec::new());
        for body in statements.iter().map(|statement| &statement.body[..]) {
            for alternative in body
                .split(is_edge)
                .filter(|pieces| matches!(pieces, [only] if matches!(only.kind, Kind::Word | Kind::Mark(_))))
            {
                let mark = &text[span(alternative)];
                let is_candidate = (PROBABLE.contains(&mark) || UNLIKELY.contains(&mark)) && !seen.contains(&mark);
                seen.extend(is_candidate.then_some(mark));
                if is_candidate
                    && lexicon.variable(mark).is_none()
                    && !lexicon.terminals.contains(mark)
                    && !stands_inside(mark, statements, text, lexicon, cutting)
                {
                    candidates.push((mark, body));
                }
            }
        }
        let likely =
            candidates.iter().position(|&(mark, body)| PROBABLE.contains(&mark) && !is_one_of_a_kind(mark, body, text));
        spelling = likely.map(|index| candidates.remove(index).0.to_owned());
        if let Some(mark) = &spelling {
            report.guess(
                "empty-guess",
                format!("“{mark}” was read as the empty string."),
                "Make it a terminal",
                Setting::Empty("ε".into()),
            );
        }
        for (mark, _) in candidates {
            report.guess(
                "empty-guess",
                format!("“{mark}” was read as a terminal."),
                "Make it the empty string",
                Setting::Empty(mark.into()),
            );
        }
    }
    let mark = spelling.as_deref().filter(|mark| !mark.is_empty() && lexicon.variable(mark).is_none())?;
    for piece in statements.iter_mut().flat_map(|statement| &mut statement.body) {
        if matches!(piece.kind, Kind::Word | Kind::Mark(_) | Kind::Literal) && piece.text(text) == mark {
            piece.kind = Kind::Empty;
        }
    }
    spelling
}

/// Whether the mark is a terminal somewhere else: beside other symbols, or in a range.
fn stands_inside(mark: &str, statements: &[Statement], text: &str, lexicon: &Lexicon, cutting: &Cutting) -> bool {
    let is_in_word = |word: &str| {
        let is_cut = cutting.symbols == Symbols::Letters
            && word.contains(mark)
            && !cutting.whole.contains(word)
            && lexicon.variable(word).is_none();
        let holds = |(rest, part): (&str, Part)| {
            part == Part::Rest && !cutting.whole.contains(rest) && letters(rest).any(|letter| letter == mark)
        };
        is_cut && lexicon.parts(word).into_iter().any(holds)
    };
    statements.iter().any(|Statement { body, .. }| {
        body.iter().enumerate().any(|(at, piece)| match piece.kind {
            Kind::Member(_) => piece.name(text) == mark,
            Kind::Known(_) => false,
            _ if piece.text(text) == mark => !is_alone(body, at, 1),
            Kind::Word => is_in_word(piece.text(text)),
            _ => false,
        })
    })
}

/// Whether the other alternatives show it to be a terminal like them: `c | d | e`, `+ | * | ^`, `true | false | null`.
fn is_one_of_a_kind(mark: &str, body: &[Piece], text: &str) -> bool {
    let has = |other: &str| body.split(is_edge).any(|alternative| &text[span(alternative)] == other);
    match mark {
        "e" => has("d") && (has("c") || has("f")),
        "null" => has("true"),
        _ => body.len() > 3 && body.iter().all(|piece| matches!(piece.kind, Kind::Bar | Kind::Mark(_))),
    }
}
