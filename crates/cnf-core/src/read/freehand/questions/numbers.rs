//! Numbers that are no terminals: those of rules, probabilities, and powers.

use super::question::Question;
use crate::read::freehand::dialect::{CLEAR, LIKELY, Proposal, SLIGHT, lean_if, punctuation, terminal};
use crate::read::freehand::draft::Draft;
use crate::read::freehand::findings::as_terminals;
use crate::read::freehand::lexicon::{Part, letters};
use crate::read::freehand::piece::{Kind, Piece, closing};
use crate::read::freehand::statement::Statement;
use crate::read::options::{Format, Symbols};
use crate::{Result, limits, message};

pub(super) const RULE_NUMBERS: Question =
    Question::new("rule-numbers", |it| &mut it.rule_numbers, propose_numbers, strip_numbers);
pub(super) const PROBABILITIES: Question =
    Question::new("probabilities", |it| &mut it.probabilities, propose_probabilities, strip_probabilities);
pub(super) const POWERS: Question = Question::new("power", |it| &mut it.powers, propose_powers, write_powers_out);

/// The digits of the `(3)` that ends a rule, in brackets that begin with `opening`.
fn rule_number<'a>(statement: &Statement, opening: &str, text: &'a str) -> Option<&'a str> {
    let [.., before, open, number, close] = statement.body[..] else { return None };
    let is_bracketed = open.is_any(opening) && closing(&[open, close]).is_some();
    let is_number = is_bracketed && open.spaced && number.is_number(text) && !number.spaced;
    // After a bar it is an alternative, unless the bar stands far out, between the columns of a table.
    let is_column = || text[..before.start as usize].ends_with("   ");
    (is_number && (!before.is_bar() || is_column())).then(|| number.text(text))
}

/// One number alone is more likely three terminals, except in LaTeX. In square brackets it may be a probability.
fn propose_numbers(draft: &Draft<'_>) -> Vec<Proposal> {
    let proposal = |(open, close): (&str, &str)| {
        let numbers: Vec<&str> =
            draft.statements.iter().filter_map(|statement| rule_number(statement, open, draft.text)).collect();
        let counts_up =
            numbers.len() > 1 && numbers.windows(2).all(|pair| (pair[0].len(), pair[0]) < (pair[1].len(), pair[1]));
        let first = format!("{open}{}{close}", numbers.first().filter(|_| counts_up || open == "(")?);
        let proposal = Proposal::new(open, lean_if(counts_up || draft.summary.format == Format::Latex, CLEAR))
            .yes(
                message!("note-rule-numbers-skipped", number = &first),
                message!("fix-skip-rule-numbers"),
                punctuation(open),
            )
            .no(message!("note-rule-number-is-terminals", number = first), as_terminals(2), terminal(open));
        Some(proposal.needs_note(!counts_up || numbers.len() < draft.statements.len() || open != "("))
    };
    [("(", ")"), ("[", "]"), ("{", "}")].into_iter().filter_map(proposal).collect()
}

fn strip_numbers(draft: &mut Draft<'_>, open: &str) -> Result<()> {
    for statement in draft.statements.iter_mut().filter(|statement| rule_number(statement, open, draft.text).is_some())
    {
        statement.body.truncate(statement.body.len() - 3);
        statement.body.pop_if(|last| last.is_bar());
    }
    Ok(())
}

/// The length of the number that ends an alternative at the start of `rest`, and whether it has a decimal point.
/// It stands in brackets, or bare after a space.
fn weight(rest: &[Piece], text: &str) -> Option<(usize, bool)> {
    let is_bracketed = rest[0].is_any("[(");
    let ends =
        |length: usize| rest.get(length).is_none_or(|next| next.is_bar() || (is_bracketed && next.is_any(",;.")));
    let length = match rest {
        _ if is_bracketed => 1 + rest.iter().take(8).position(|piece| piece.is_any("])"))?,
        [whole, point, part, ..]
            if whole.spaced
                && point.is('.')
                && !point.spaced
                && !part.spaced
                && ["0", "1"].contains(&whole.text(text)) =>
        {
            3
        }
        _ => return None,
    };
    let inside = text[rest[0].start as usize..rest[length - 1].end as usize].trim_matches(['[', '(', ')', ']', ' ']);
    let is_number =
        inside.contains(|c: char| c.is_ascii_digit()) && inside.bytes().all(|byte| b"0123456789.e-".contains(&byte));
    let has_point = inside.contains('.') && !inside.contains("..");
    (is_number && ends(length) && (has_point || inside.len() == 1)).then_some((length, has_point))
}

fn propose_probabilities(draft: &Draft<'_>) -> Vec<Proposal> {
    if !draft.pieces().any(|piece| piece.is('.')) {
        return Vec::new();
    }
    let weighted =
        |pieces: &[Piece]| (0..pieces.len()).find(|&at| weight(&pieces[at..], draft.text).is_some_and(|found| found.1));
    let opening = |pieces: &[Piece]| weighted(pieces).map(|at| pieces[at]);
    let Some(first) = draft.alternatives().find_map(opening) else { return Vec::new() };
    let is_likely = first.is_any("[(") || draft.alternatives().all(|pieces| weighted(pieces).is_some_and(|at| at > 0));
    let proposal = Proposal::new("[", lean_if(is_likely, CLEAR))
        .yes(message!("note-probabilities-are-skipped"), message!("fix-skip-probabilities"), punctuation("["))
        .no_without_note(as_terminals(2), terminal("["));
    vec![proposal.needs_note(true)]
}

fn strip_probabilities(draft: &mut Draft<'_>, _: &str) -> Result<()> {
    for statement in &mut draft.statements {
        let (mut kept, mut rest) = (Vec::new(), &statement.body[..]);
        while let Some(&first) = rest.first() {
            let length =
                weight(rest, draft.text).filter(|&(_, has_point)| has_point || first.spaced).map(|(length, _)| length);
            kept.extend(length.is_none().then_some(first));
            rest = &rest[length.unwrap_or(1)..];
        }
        statement.body = kept;
    }
    Ok(())
}

/// The exponent, if these pieces begin like `a^2`. What follows its one digit in the same word is further symbols.
fn exponent(run: &[Piece], text: &str) -> Option<usize> {
    let [base, caret, power, ..] = *run else { return None };
    let digit = power.text(text).chars().next()?.to_digit(10).filter(|&digit| digit > 1)? as usize;
    let number = power.text(text).parse().ok().filter(|&number| number < 100).unwrap_or(digit);
    (base.is_name() && caret.is('^') && !caret.spaced && !power.spaced && power.kind == Kind::Word).then_some(number)
}

fn propose_powers(draft: &Draft<'_>) -> Vec<Proposal> {
    let runs = || draft.statements.iter().flat_map(|statement| statement.body.windows(3)).filter(|run| run[1].is('^'));
    let Some(first) = runs().find(|run| exponent(run, draft.text).is_some()) else { return Vec::new() };
    // Beside `E+T`, the mark is more likely one more operator.
    let is_operator =
        runs().any(|run| exponent(run, draft.text).is_none()) || draft.pieces().any(|piece| piece.is_any("+*"));
    let lean = if is_operator {
        -SLIGHT
    } else if matches!(first[0].kind, Kind::Known(_)) {
        SLIGHT
    } else {
        LIKELY
    };
    vec![
        Proposal::of_mark("^", lean, message!("note-caret-is-power"), message!("fix-power"), punctuation("^"))
            .needs_note(true)
            .only_offered(draft.style.could_be_export),
    ]
}

fn write_powers_out(draft: &mut Draft<'_>, _: &str) -> Result<()> {
    let Draft { text, statements, lexicon, summary, .. } = draft;
    let mut total = 0;
    for statement in statements {
        let (mut done, mut at, mut body) = (Vec::new(), 0, std::mem::take(&mut statement.body));
        while at < body.len() {
            let base = body[at];
            done.push(base);
            let Some(count) = exponent(&body[at..], text) else {
                at += 1;
                continue;
            };
            let last = match lexicon.parts(base.text(text)).last() {
                _ if base.kind != Kind::Word || summary.symbols == Symbols::Words => base.text(text),
                Some(&(rest, Part::Rest)) => letters(rest).last().unwrap_or(rest),
                other => other.map_or("", |&(name, _)| name),
            };
            done.extend(std::iter::repeat_n(Piece { start: base.end - last.len() as u32, ..base }, count - 1));
            body[at + 2].start += count.to_string().len() as u32;
            at += 2 + usize::from(body[at + 2].range().is_empty());
            limits::ensure(total + done.len(), limits::TEXT_PIECES, |limit| message!("error-powers-too-large", limit))?;
        }
        total += done.len();
        statement.body = done;
    }
    Ok(())
}
