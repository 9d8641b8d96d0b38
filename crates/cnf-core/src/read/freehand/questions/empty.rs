//! Which pieces stand for the empty string.

use super::question::Question;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SLIGHT, SURE, lean_if};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::lexicon::{Part, letters};
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::freehand::statement::Statement;
use crate::read::options::Symbols;
use crate::read::report::excerpt;
use crate::read::spelling::{is_empty_sign, is_empty_word, is_ideograph, is_natural, is_sure_empty, says_empty};
use crate::{Result, Setting};

pub(super) const SURE_SPELLINGS: Question = Question::always(mark_sure);
pub(super) const BLANKS: Question = Question::always(note_blanks);
pub(super) const SIGNS_BESIDE_SYMBOLS: Question = Question::new("empty-guess", propose_signs, mark_everywhere);
pub(super) const OTHER_SPELLINGS: Question = Question::new("empty-guess", propose_others, |draft, mark| {
    draft.summary.empty.get_or_insert_with(|| mark.into());
    mark_everywhere(draft, mark)
});

/// Alone in an alternative, these are more often ε than terminals.
const PROBABLE: &str = "e _e $ ^ & _ ∧ Î £ э Э ɜ ϶ ξ ⋀ ˄ ë å î ǫ \"";
/// These are, where they end a recursion.
const POSSIBLE: &str = "# @ ~ ! ? . / \\ % - * ∅ φ Φ Ø ø ϕ □ Σ ⊥ ¬ §";
/// No more candidates than this are weighed, since each is looked for in all the rules.
const MOST_CANDIDATES: usize = 8;

fn lists(marks: &str, mark: &str) -> bool {
    marks.split(' ').any(|known| known == mark)
}

fn is_edge(piece: &Piece) -> bool {
    matches!(piece.kind, Kind::Bar | Kind::Operator(_))
}

fn is_alone(body: &[Piece], at: usize, length: usize) -> bool {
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

/// In a text that spells ε, a bar with nothing after it may be a slip, or a terminal.
fn note_blanks(draft: &mut Draft<'_>, _: &str) -> Result<()> {
    let has_blank = |statement: &&Statement| statement.alternatives().skip(1).any(<[Piece]>::is_empty);
    if draft.pieces().any(|piece| piece.kind == Kind::Empty)
        && draft.options.empty.as_deref() != Some("")
        && let Some(statement) = draft.statements.iter().find(has_blank)
    {
        let head = excerpt(statement.head.text(draft.text));
        let message = format!("A bar of {head} has nothing after it, which was read as the empty string.");
        draft.report.note("blank", message);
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
            let role = "the empty string, even beside other symbols";
            proposals.push(
                Proposal::of_mark(sign, lean, role, "Make it the empty string", Setting::Empty(sign.into())).told(true),
            );
        }
    }
    proposals
}

fn mark_everywhere(draft: &mut Draft<'_>, mark: &str) -> Result<()> {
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

/// Whether a mark such as `e` or `$`, or a word such as `null`, is the empty string where it is all of an alternative.
fn propose_others(draft: &Draft<'_>) -> Vec<Proposal> {
    let proposal = |mark: &str, lean: i32| {
        Proposal::new(mark, lean)
            .yes(
                format!("“{mark}” was read as the empty string."),
                "Make it the empty string",
                Setting::Empty(mark.into()),
            )
            .no(
                if mark == "E" {
                    "Some courses write E for the empty string.".into()
                } else {
                    format!("“{mark}” was read as a terminal.")
                },
                "Make it a terminal",
                Setting::Empty("ε".into()),
            )
            .told(lean.abs() < CLEAR)
    };
    if let Some(mark) = &draft.options.empty {
        return vec![Proposal::new(mark, SURE)];
    }
    let has_sure = draft.alternatives().any(|pieces| pieces.iter().all(|piece| piece.kind == Kind::Empty));
    let mut candidates: Vec<(&str, Vec<&Statement>)> = Vec::new();
    for statement in &draft.statements {
        for mark in statement.body.split(is_edge).filter_map(|pieces| spelling(pieces, draft.text)) {
            match candidates.iter().position(|known| known.0 == mark) {
                Some(at) => candidates[at].1.push(statement),
                // Rare characters leave room for the usual spellings.
                None if candidates.len() < if is_rare(mark) { MOST_CANDIDATES / 2 } else { MOST_CANDIDATES } => {
                    candidates.push((mark, vec![statement]))
                }
                None => {}
            }
        }
    }
    // A word that says "empty" is in doubt even beside a sure ε. A letter or a mark is then a terminal.
    let is_open = |mark: &str| {
        !draft.is_terminal(mark)
            && (!has_sure || (mark.len() > 4 && !mark.starts_with(['\'', '"'])))
            && !stands_inside(mark, draft)
    };
    candidates.retain(|(mark, _)| is_open(mark));
    let mut leans: Vec<(&str, i32)> =
        candidates.iter().map(|(mark, owners)| (*mark, lean(mark, owners, draft))).collect();
    // A text has one spelling, so only the likeliest is taken.
    let likeliest =
        leans.iter().map(|&(_, lean)| lean).max().and_then(|most| leans.iter().position(|&(_, lean)| lean == most));
    for (_, (_, lean)) in leans.iter_mut().enumerate().filter(|&(at, _)| Some(at) != likeliest) {
        *lean = (*lean).min(-LIKELY);
    }
    let is_usual = |mark: &str| lists("e _e $ ^ & _ ∧ # @ ~ E", mark) || (says_empty(mark) && mark.len() > 3);
    leans
        .into_iter()
        .map(|(mark, lean)| {
            proposal(mark, lean)
                .only_offered(draft.style.could_be_export && !is_usual(mark) && !mark.contains(['[', ' ']))
        })
        .collect()
}

/// Whether it is one character that no list has, and grammars hardly have for a terminal. Fonts and scanners make many of ε and λ.
fn is_rare(mark: &str) -> bool {
    let is_odd = |c: char| !c.is_ascii() && !matches!(c, 'α'..='ω' | 'а'..='я' | '⊤') && !is_ideograph(c);
    mark.parse().is_ok_and(is_odd) && !lists(PROBABLE, mark) && !lists(POSSIBLE, mark)
}

/// The text of an alternative that could spell ε.
fn spelling<'a>(pieces: &[Piece], text: &'a str) -> Option<&'a str> {
    let written = &text[span(pieces)];

    let is_empty = |word: &str| says_empty(word) || is_sure_empty(word);
    let is_candidate = match pieces {
        [only] if only.kind == Kind::Quoted => is_sure_empty(&only.name(text)),
        [only] if matches!(only.kind, Kind::Word | Kind::Mark(_)) => {
            let is_listed = || lists(PROBABLE, written) || lists(POSSIBLE, written) || matches!(written, "E" | "0");
            written.len() < 16 && (is_listed() || says_empty(written) || is_rare(written))
        }
        [open, word, close] if open.is_any("[{<") && close.is_any("]}>") => {
            (is_empty(word.text(text)) || written == "{e}") && !matches!(word.kind, Kind::Known(_))
        }
        [first, second] if first.kind == Kind::Word && second.kind == Kind::Word => {
            let is_adjective = |word: &Piece| {
                ["empty", "Empty", "null", "vazia", "vazio", "vacía", "vacia", "vide"].contains(&word.text(text))
            };
            written.len() < 20
                && [first, second].into_iter().all(|word| is_natural(word.text(text)))
                && (is_adjective(first) || is_adjective(second))
        }
        [_, _] => ["\\e", "<>"].contains(&written),
        _ => false,
    };
    is_candidate.then_some(written)
}

/// `owners` are the statements in which the mark is an alternative.
fn lean(mark: &str, owners: &[&Statement], draft: &Draft<'_>) -> i32 {
    let text = draft.text;
    let first = owners[0];
    let is_owned =
        |statement: &&Statement| owners.iter().take(20).any(|owner| owner.head.text(text) == statement.head.text(text));
    let siblings: Vec<&[Piece]> = draft
        .statements
        .iter()
        .filter(is_owned)
        .flat_map(Statement::alternatives)
        .filter(|pieces| &text[span(pieces)] != mark)
        .collect();
    let has = |other: &str| siblings.iter().any(|pieces| &text[span(pieces)] == other);
    let has_several_owners = owners.iter().any(|owner| owner.head.text(text) != first.head.text(text));
    let has_variable = |pieces: &[Piece]| {
        pieces.iter().any(|piece| {
            piece.kind == Kind::Angle
                || matches!(piece.kind, Kind::Known(_))
                || piece.text(text).contains(char::is_uppercase)
        })
    };
    let ends_recursion = siblings.iter().any(|pieces| has_variable(pieces));
    // `c | d | e`, `+ | * | ^` and `true | false | null` list terminals.
    let is_one_of_a_kind = match mark {
        "e" if has("d") && has("f") => true,
        "e" => !has_several_owners && (has("E") || !ends_recursion && (has("d") || has("f") || has("a") && has("i"))),
        "null" | "nil" | "none" | "None" => has("true") || has("True"),
        _ => !siblings.is_empty() && siblings.iter().all(|pieces| !pieces.iter().any(|piece| piece.is_name())),
    };
    // `T_e -> e` and `E -> e` give a terminal its variable.
    let head = first.head.text(text);
    let is_stand_in =
        siblings.is_empty() && !has_several_owners && (head.ends_with(mark) || head.eq_ignore_ascii_case(mark));
    let has_operators = draft.pieces().any(|piece| piece.is_any("+-*/=<()") && piece.text(text) != mark);
    let is_centre = siblings.iter().any(|pieces| {
        let written = &text[span(pieces)];
        written.contains(head) && !written.starts_with(head) && !written.ends_with(head)
    });
    // In `F -> (E) | e`, the brackets hold another variable, and what stands beside them is an operand, if there are operators.
    let is_operand = !has_several_owners
        && siblings.iter().any(|pieces| matches!(pieces, [open, _, close] if open.is('(') && close.is(')')))
        && siblings.iter().all(|pieces| !text[span(pieces)].contains(head))
        && draft.pieces().any(|piece| piece.is_any("+-*/,;"));
    let has_letter =
        |letter: char| draft.pieces().any(|piece| !is_natural(piece.text(text)) && piece.text(text).contains(letter));
    // The alphabet runs through `e`, or up to it. In `aSb | cSd | e` it has those letters only because they come in pairs.
    let is_in_alphabet = || has_letter('c') && has_letter('d') && (has_letter('f') || has_letter('b') && !is_centre);
    match mark {
        _ if draft.declared.empty.as_deref() == Some(mark) => SURE,
        _ if is_stand_in => -SURE,
        _ if mark.len() > 1 && mark.starts_with(['\'', '"']) || (draft.style.is_quoted && mark == "#") => -LIKELY,
        _ if is_one_of_a_kind => {
            if mark.starts_with(char::is_alphabetic) {
                -LIKELY
            } else {
                -CLEAR
            }
        }
        "e" | "^" | "∧" if is_operand => -SLIGHT,
        "e" if !has_several_owners && is_in_alphabet() => -SLIGHT,
        // A grammar with no other digit has no use for this one.
        "0" => {
            if draft.pieces().any(|piece| piece.text(text).contains(|c: char| c.is_ascii_digit() && c != '0'))
                || !has_several_owners
            {
                -SURE
            } else {
                SLIGHT
            }
        }
        "E" => lean_if(has_several_owners, SLIGHT),
        "e" if siblings.is_empty() && !has_several_owners => -SLIGHT,
        // Unlike `null` and `empty`, a misspelt `epsilon` is no token of any language.
        _ if says_empty(mark) && mark.starts_with(['l', 'e']) && !mark.starts_with("em") && mark.len() > 3 => CLEAR,
        _ if is_rare(mark) => {
            if ends_recursion {
                -LIKELY
            } else {
                -SURE
            }
        }
        _ if !lists(POSSIBLE, mark) => LIKELY,
        "-" | "*" | "/" | "%" | "!" if !has_several_owners && has_operators => {
            if ends_recursion {
                -LIKELY
            } else {
                -CLEAR
            }
        }
        "#" | "∅" | "φ" | "Φ" if !has_several_owners && (is_centre || !ends_recursion) => {
            // A program that lists its terminals would have listed this one.
            lean_if(!draft.declared.listed.is_empty() && !draft.declared.listed.contains(mark), LIKELY)
        }
        _ if has_several_owners || ends_recursion => SLIGHT,
        _ => -LIKELY,
    }
}

/// Whether the mark is a terminal somewhere else: beside other symbols, or in a range.
fn stands_inside(mark: &str, draft: &Draft<'_>) -> bool {
    let (text, lexicon) = (draft.text, &draft.lexicon);
    let is_in_word = |word: &str| {
        let is_cut = draft.summary.symbols == Symbols::Letters && word.contains(mark) && !draft.whole.contains(word);
        let holds = |(rest, part): (&str, Part)| {
            matches!(part, Part::Rest | Part::Capital)
                && !draft.whole.contains(rest)
                && letters(rest).any(|letter| letter == mark)
        };
        is_cut && lexicon.parts(word).into_iter().any(holds)
    };
    draft.statements.iter().any(|Statement { body, .. }| {
        body.iter().enumerate().any(|(at, piece)| match piece.kind {
            Kind::Member(_) | Kind::Number(_) => piece.name(text) == mark,
            Kind::Known(_) => false,
            _ if piece.text(text) == mark => !is_alone(body, at, 1),
            Kind::Word => is_in_word(piece.text(text)),
            _ => false,
        })
    })
}
