//! The marks that belong to the notation and not to the language: rule endings, numbers, probabilities and `/`.

use crate::Setting;
use crate::grammar::NameSet;
use crate::read::lines::{Arrow, Kind, Piece, Statement};
use crate::read::options::{Format, Options};
use crate::read::report::Report;
use crate::read::spelling::{is_empty_sign, is_keyword, is_letter_name};

/// Removes `(3)` at the end of rules. One alone is more likely three terminals, except in LaTeX.
pub(super) fn strip_numbers(
    statements: &mut [Statement],
    text: &str,
    format: Format,
    options: &Options,
    report: &mut Report,
) {
    let number = |statement: &Statement| match statement.body[..] {
        [.., before, open, number, close] if open.is('(') && open.spaced && number.is_number(text) && close.is(')') => {
            (before.kind != Kind::Bar && !number.spaced).then(|| number.text(text))
        }
        _ => None,
    };
    let numbers: Vec<&str> = statements.iter().filter_map(number).collect();
    let counts_up =
        numbers.len() > 1 && numbers.windows(2).all(|pair| (pair[0].len(), pair[0]) < (pair[1].len(), pair[1]));
    if numbers.is_empty() || options.is_terminal("(") {
        return;
    }
    if !(counts_up || format == Format::Latex || options.is_punctuation("(")) {
        let message = format!("“({})” was read as terminals.", numbers[0]);
        return report.guess("rule-numbers", message, "Skip it as a number", Setting::Punctuation(vec!["(".into()]));
    }
    let message = format!("Numbers such as “({})” after the rules were skipped.", numbers[0]);
    report.guess("rule-numbers", message, "Keep them", Setting::Terminals(vec!["(".into()]));
    for statement in statements.iter_mut().filter(|statement| number(statement).is_some()) {
        statement.body.truncate(statement.body.len() - 3);
    }
}

/// Removes `[0.7]` at the end of alternatives.
pub(super) fn strip_probabilities(statements: &mut [Statement], text: &str, options: &Options, report: &mut Report) {
    // The length of the number in brackets at the start of `rest`, and whether it has a decimal point.
    let weight = |rest: &[Piece]| {
        let length = 1 + rest.iter().take(8).position(|piece| piece.is_any("])")).filter(|_| rest[0].is_any("[("))?;
        let inside = text[rest[0].end as usize..rest[length - 1].start as usize].trim();
        let is_number = inside.contains(|c: char| c.is_ascii_digit())
            && inside.bytes().all(|byte| b"0123456789.e-".contains(&byte));
        let ends_alternative = rest.get(length).is_none_or(|next| next.kind == Kind::Bar || next.is_any(",;."));
        let has_point = inside.contains('.') && !inside.contains("..");
        (is_number && ends_alternative && (has_point || inside.len() == 1)).then_some((length, has_point))
    };
    let is_weighted = |body: &[Piece]| {
        (0..body.len()).any(|at| body[at].is_any("[(") && weight(&body[at..]).is_some_and(|found| found.1))
    };
    if options.is_terminal("[") || !statements.iter().any(|statement| is_weighted(&statement.body)) {
        return;
    }
    report.guess("probabilities", "The probabilities were skipped.", "Keep them", Setting::Terminals(vec!["[".into()]));
    for statement in statements {
        let (mut kept, mut rest) = (Vec::new(), &statement.body[..]);
        while let Some(&first) = rest.first() {
            let length = weight(rest).filter(|&(_, has_point)| has_point || first.spaced).map(|(length, _)| length);
            kept.extend(length.is_none().then_some(first));
            rest = &rest[length.unwrap_or(1)..];
        }
        statement.body = kept;
    }
}

/// Removes the `,`, `;` or `.` that ends a rule, and gives the marks removed.
pub(super) fn strip_endings(
    statements: &mut [Statement],
    text: &str,
    is_quoted: bool,
    (options, terminals): (&Options, &NameSet),
    report: &mut Report,
) -> Vec<String> {
    let ending = |statement: &Statement| {
        statement.body.last().copied().filter(|last| !statement.is_closed && last.is_any(",;."))
    };
    let is_ended = |statement: &Statement| statement.is_closed || ending(statement).is_some();
    let count = statements.len();
    let is_uniform = statements.iter().all(is_ended);
    let is_list = count > 1 && statements[..count - 1].iter().all(is_ended);
    let is_textbook = statements.iter().all(|statement| is_letter_name(statement.head.text(text)));

    let mut removed = Vec::new();
    for mark in [',', ';', '.'] {
        let sign = mark.to_string();
        let ends = |statement: &Statement| ending(statement).is_some_and(|last| last.is(mark));
        if terminals.contains(&sign) || !statements.iter().any(ends) {
            continue;
        }
        // A mark that ends an alternative in the middle of a rule is a terminal there, and likely everywhere.
        let ends_others =
            statements.iter().any(|s| s.body.windows(2).any(|pair| pair[0].is(mark) && pair[1].kind == Kind::Bar));
        for (index, statement) in statements.iter_mut().enumerate().filter(|(_, statement)| ends(statement)) {
            let (before, last) = (statement.body.iter().rev().nth(1), statement.body[statement.body.len() - 1]);
            let follows_empty =
                before.is_some_and(|piece| matches!(piece.kind, Kind::Mark(sign) if is_empty_sign(sign)));
            let is_alone = before.is_none_or(|piece| piece.kind == Kind::Bar);
            // `S -> print id ;` may well describe a programming language.
            let could_end_statement = mark == ';'
                && last.spaced
                && statement.arrow.arrow() == Some(Arrow::Thin)
                && before.is_some_and(|piece| {
                    is_keyword(piece.text(text)) || piece.is_any(")") || matches!(piece.kind, Kind::Known(_))
                });
            let ends_sentence = mark == '.' && index + 1 == count;
            let is_sure = is_quoted
                || follows_empty
                || options.is_punctuation(&sign)
                || (is_uniform && count > 1 && !ends_others && !could_end_statement);
            let is_glued = !last.spaced && (ends_sentence || mark == ',' || (is_list && is_textbook));
            let is_likely = !ends_others && !is_alone && (is_uniform || is_glued || (is_list && mark == ','));
            if is_sure || is_likely {
                statement.body.pop();
                if !removed.contains(&sign) {
                    removed.push(sign.clone());
                }
            }
            if !is_sure && is_likely {
                report.guess_mark("rule-ending", &sign, "the end of a rule");
            } else if !is_sure && !ends_others && !is_alone && (is_textbook || is_list) {
                let message = format!("“{sign}” at the end of a rule was read as a terminal.");
                report.guess("rule-ending", message, "Make it punctuation", Setting::Punctuation(vec![sign.clone()]));
            }
        }
    }
    removed
}

/// Turns `/` into a bar, if the text has no bar and `/` does not look like division.
pub(super) fn decide_slash(
    statements: &mut [Statement],
    text: &str,
    is_quoted: bool,
    (options, terminals): (&Options, &NameSet),
    report: &mut Report,
) -> bool {
    let pieces = || statements.iter().flat_map(|statement| &statement.body);
    let is_open = options.slash.is_none() && !terminals.contains("/");
    let is_candidate = is_open && pieces().all(|piece| piece.kind != Kind::Bar) && pieces().any(|piece| piece.is('/'));
    let is_bar = options.slash.unwrap_or_else(|| is_candidate && (is_quoted || !divides(statements, text)));
    if is_candidate && is_bar {
        report.guess(
            "slash",
            "“/” was read as the bar between alternatives.",
            "Make it a terminal",
            Setting::Slash(false),
        );
    } else if is_candidate {
        report.guess("slash", "“/” was read as a terminal.", "Make it a bar", Setting::Slash(true));
    }
    for piece in
        statements.iter_mut().filter(|_| is_bar).flat_map(|statement| &mut statement.body).filter(|piece| piece.is('/'))
    {
        piece.kind = Kind::Bar;
    }
    is_bar
}

/// Whether some `/` cannot be a bar, or every rule with one is like `T -> T/F`: one of several lines for its head.
fn divides(statements: &[Statement], text: &str) -> bool {
    let has_slash = |statement: &&Statement| statement.body.iter().any(|piece| piece.is('/'));
    let is_operator = |statement: &Statement| match statement.body[..] {
        [left, slash, right] if slash.is('/') && left.is_name() && right.is_name() => {
            let is_own = |piece: Piece| piece.text(text) == statement.head.text(text);
            is_own(left) || is_own(right) || left.text(text) == right.text(text)
        }
        _ => false,
    };
    let is_bare = |statement: &Statement| statement.body.first().is_some_and(|first| first.is('/'));
    let slashed: Vec<&Statement> = statements.iter().filter(has_slash).collect();
    let has_sibling = |statement: &Statement| {
        statements.iter().filter(|other| other.head.text(text) == statement.head.text(text)).count() > 2
    };
    slashed.iter().any(|statement| is_bare(statement))
        || slashed.iter().all(|statement| is_operator(statement))
        || matches!(slashed[..], [only] if has_sibling(only))
}
