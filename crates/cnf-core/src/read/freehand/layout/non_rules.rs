//! Recognises the text around the rules that is not a rule: bullets, numbering, titles and prose.

use super::context::Context;
use crate::read::arrows::Arrow;
use crate::read::freehand::piece::{Kind, Piece, span};
use crate::read::roles::{names_grammar, names_set};
use crate::read::spelling::is_letter_name;

const BULLETS: &str = "->*+,;.•·►▪◦‣●○■□➢➤∙▶✓⁃§▸◆♦";
const TITLES: &str =
    "Grammar Exercise Question Example Problem Note Input Hint Solution Answer Given Task CFG Language";

/// The line without its bullets and numbering.
pub(super) fn strip<'a>(mut line: &'a [Piece], context: &Context<'_>) -> &'a [Piece] {
    let text = context.text;
    let is_counter = |piece: &Piece| {
        let word = piece.text(text);
        let is_roman = word.len() <= 4 && word.bytes().all(|byte| b"ivx".contains(&byte));
        piece.is_number(text) || is_roman || (word.len() == 1 && word.starts_with(|c: char| c.is_ascii_lowercase()))
    };
    let is_label =
        |piece: &Piece| is_counter(piece) || (is_letter_name(piece.text(text)) && piece.text(text).len() > 1);
    let begins_rule =
        |rest: &[Piece]| matches!(rest, [head, arrow, ..] if head.is_name() && head.spaced && context.is_arrow(*arrow));
    // `[A2] -> a` has a variable in brackets, and so has `[a] -> a` if a body uses `[a]`. Otherwise
    // `[2] -> a` goes on with the rule above.
    let is_head = |line: &[Piece]| {
        line.get(3).is_some_and(|&next| context.is_arrow(next))
            && (line[1].text(text).starts_with(char::is_uppercase) || context.is_used(&text[span(&line[..3])]))
    };
    loop {
        line = match line {
            [bullet, rest @ ..]
                if bullet.is_any(BULLETS) && (!bullet.is_any("+*") || rest.first().is_none_or(|next| next.spaced)) =>
            {
                rest
            }
            [dots, rest @ ..] if dots.kind == Kind::Ellipsis && rest.first().is_some_and(|next| next.spaced) => rest,
            [number, bar, ..] if number.is_number(text) && context.has_bare_numbers && bar.kind == Kind::Bar => {
                &line[1..]
            }
            [whole, point, part, rest @ ..]
                if whole.is_number(text) && point.is('.') && part.is_number(text) && !part.spaced =>
            {
                &rest[usize::from(rest.first().is_some_and(|next| next.arrow() == Some(Arrow::Colon)))..]
            }
            [open, counter, close, rest @ ..]
                if open.is_any("([") && is_label(counter) && close.is_any(")]") && !is_head(line) =>
            {
                rest
            }
            [counter, mark, rest @ ..]
                if counter.is_number(text) && (mark.is_any(".)") || mark.arrow() == Some(Arrow::Colon)) =>
            {
                rest
            }
            [counter, mark, rest @ ..] if is_label(counter) && mark.is_any(".)") && begins_rule(rest) => rest,
            [word, rest @ ..] if matches!(word.text(text), "o" | "and") && (rest.is_empty() || begins_rule(rest)) => {
                rest
            }
            [number, rest @ ..] if number.is_number(text) && context.has_bare_numbers && begins_rule(rest) => rest,
            _ => return line,
        };
    }
}

/// Whether the line is a rule across the page, or a few stray marks.
pub(in crate::read::freehand) fn is_decoration(line: &[Piece]) -> bool {
    let is_stroke =
        |piece: &Piece| piece.is_any("-*~#.^") || matches!(piece.kind, Kind::Ellipsis | Kind::Arrow(Arrow::Equals));
    line.len() > 2 && line.iter().all(is_stroke)
}

/// Whether the line is a title such as `Grammar:`, in a text whose rules have colons too.
pub(in crate::read::freehand) fn is_title(line: &[Piece], text: &str) -> bool {
    let [word, sign, rest @ ..] = line else { return false };
    sign.arrow() == Some(Arrow::Colon)
        && TITLES.split(' ').any(|title| title == word.text(text))
        && (!rest.iter().any(Piece::is_bar) || rest.iter().any(|piece| piece.arrow().is_some()))
}

/// Whether the line only announces the rules, as `Grammar 2:` or `文法G[S]:` does. Where their arrow is a colon, it could be one.
pub(super) fn is_caption(line: &[Piece], context: &Context<'_>) -> bool {
    let [_, .., colon] = line else { return false };
    let label = &context.text[line[0].start as usize..colon.start as usize];
    let (word, name) = label.split_at(
        label.char_indices().skip(1).find(|&(_, c)| !c.is_alphabetic() || c == 'G').map_or(label.len(), |(at, _)| at),
    );
    let is_short_name = name.len() < 9 && !name.contains(|c: char| c.is_alphabetic() && !c.is_ascii_uppercase());
    colon.arrow() == Some(Arrow::Colon) && context.arrow.is_none() && names_grammar(word) && is_short_name
}

/// Whether the line begins like a sentence, and so does not go on with the rule above.
pub(super) fn is_sentence(line: &[Piece], context: &Context<'_>) -> bool {
    let has_symbols = line.iter().any(|piece| matches!(piece.kind, Kind::Bar | Kind::Quoted | Kind::Angle));
    let is_capitalised =
        line[0].text(context.text).starts_with(char::is_uppercase) && context.natural_words(&line[..1]) == 1;
    let is_label = line[line.len() - 1].arrow() == Some(Arrow::Colon);
    !has_symbols && is_capitalised && (context.natural_words(line) > 1 || is_label || context.has_letter_heads)
}

/// Whether a line above or below the rules was meant as a rule, and so must not be skipped.
pub(super) fn is_broken_rule(line: &[Piece], is_below: bool, context: &Context<'_>) -> bool {
    let words = context.natural_words(line);
    let first = line[0].name(context.text);
    let has_sign = line.iter().any(|piece| piece.arrow().is_some());
    // `L = {w | …}` describes the language, while `A = a | b` is a rule with another arrow.
    let describes = line[0].is_any("{)")
        || has_sign
            && (line.iter().any(|piece| piece.is_any("{("))
                || line[line.len() - 1].is('[')
                || line
                    .iter()
                    .skip_while(|it| it.arrow().is_none())
                    .skip_while(|it| !it.is_name())
                    .any(|it| it.arrow().is_some()));
    let has_bar = line.iter().any(|piece| piece.kind == Kind::Bar);
    // Above the rules, `V : [ST]` lists symbols.
    let is_header =
        !is_below && names_set(&first) && line.get(1).is_some_and(|sign| sign.arrow() == Some(Arrow::Colon));
    let begins_with_variable =
        line[0].kind == Kind::Angle || (is_letter_name(&first) && !is_header) || context.heads.contains(&first);
    // As in `Q.17`.
    let is_numbering =
        !context.heads.contains(&first) && line.len() > 2 && line[1].is_any(".-#") && line[2].is_number(context.text);
    let is_label = line.len() == 1
        || is_numbering
        || line[line.len() - 1].arrow().is_some()
        || line[line.len() - 1].is_any(".)") && !is_below;
    let is_page_number = line.iter().all(|piece| piece.is_number(context.text) || matches!(piece.kind, Kind::Mark(_)));
    let is_heading = line
        .iter()
        .any(|piece| piece.text(context.text).len() > 2 && !piece.text(context.text).contains(char::is_lowercase));
    let derives = !has_bar && context.has_thin_arrows && line.iter().any(|piece| piece.arrow() == Some(Arrow::Double));
    // Programs' files have strings to test below the rules. Those hold no variable.
    let has_variable =
        line.iter().any(|piece| piece.kind == Kind::Angle || piece.text(context.text).contains(char::is_uppercase));
    let ends_in_sign = line[line.len() - 1].arrow().is_some();
    let has_words = words > 0 || is_heading;
    // As in `S aSb` with its arrow lost, and `aSb` on the line below its head.
    let could_be_rule = begins_with_variable && !is_label;
    let could_be_body = is_below && has_variable && !ends_in_sign;
    let is_symbols = !has_words && (could_be_rule || could_be_body);
    !describes && !derives && !is_page_number && if has_bar { words < 3 } else { is_symbols }
}

/// Whether a line between two rules is plainly no rule: a label, a sentence, or a word such as "and".
pub(super) fn is_interjection(line: &[Piece], context: &Context<'_>) -> bool {
    let words = context.natural_words(line);
    let is_label = line[line.len() - 1].arrow() == Some(Arrow::Colon);
    let begins_with_head = context.heads.contains(&line[0].name(context.text));
    let is_worded = line[0].kind == Kind::Word
        && (words > 2 || (words > 0 && context.has_letter_heads && !context.has_natural_bodies));
    !begins_with_head && (is_label || (is_worded && !line.iter().any(Piece::is_bar)))
}
