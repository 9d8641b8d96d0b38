//! Whether brackets and `* + ?` are EBNF, and which marks together are one terminal.

use crate::Setting;
use crate::read::lines::{Arrow, Kind, Piece, Statement, span};
use crate::read::options::{Format, Options, Symbols};
use crate::read::report::Report;

const OPERATORS: &str = "()[]{}*+?";
const COMPOUND_TERMINALS: [&str; 19] =
    ["==", "!=", "<=", ">=", "&&", "++", "--", "**", "<>", "<<", ">>", "+=", "-=", "*=", "/=", "::", "//", "<-", "/\\"];

/// Marks the operators, if the text is EBNF. It is where terminals are quoted, unless the marks do not fit.
pub(super) fn decide_ebnf(
    statements: &mut [Statement],
    format: Format,
    is_quoted: bool,
    options: &Options,
    report: &mut Report,
) -> bool {
    let pieces = || statements.iter().flat_map(|statement| &statement.body);
    let is_iso = statements.iter().all(|statement| statement.arrow.arrow() == Some(Arrow::Equals));
    let has_operators = pieces().any(|piece| piece.is_any(OPERATORS));
    let has_commas = is_quoted && pieces().any(|piece| piece.is(','));
    let has_classes = || pieces().any(|piece| matches!(piece.kind, Kind::Operator(_)));
    let is_ebnf = options.ebnf.unwrap_or_else(|| {
        let fits = || !statements.iter().any(|statement| has_infix(&statement.body));
        format == Format::Yacc && has_operators
            || (is_quoted || has_classes()) && (has_operators || has_commas && is_iso) && fits()
    });
    if options.ebnf.is_none() && is_ebnf {
        let message = if has_operators {
            "Brackets and * + ? were read as EBNF, and written out as helper rules."
        } else {
            "Commas were read as joining symbols, as in EBNF."
        };
        report.guess("ebnf", message, "Make them terminals", Setting::Ebnf(false));
    } else if options.ebnf.is_none() && (has_operators || has_commas) {
        let has_quotes = pieces().any(|piece| piece.kind == Kind::Quoted);
        if has_quotes || statements.iter().any(could_be_ebnf) {
            report.guess(
                "ebnf",
                "Unquoted brackets, commas and * + ? were read as terminals.",
                "Read as EBNF",
                Setting::Ebnf(true),
            );
        }
    }
    for statement in statements.iter_mut().filter(|_| is_ebnf) {
        statement.body.retain(|piece| !(piece.is(',') && is_quoted));
        for piece in &mut statement.body {
            match piece.kind {
                Kind::Mark(mark) if OPERATORS.contains(mark) && !options.is_terminal(mark.encode_utf8(&mut [0; 4])) => {
                    piece.kind = Kind::Operator(mark)
                }
                _ => {}
            }
        }
    }
    is_ebnf
}

/// Whether `+` or `*` stands as in arithmetic: between two names with a space on each side, or first.
fn has_infix(body: &[Piece]) -> bool {
    let is_sign = |piece: Piece| piece.is_any("+*");
    body.first().is_some_and(|&first| is_sign(first))
        || body.windows(2).any(|pair| pair[0].kind == Kind::Bar && is_sign(pair[1]))
        || body
            .windows(3)
            .any(|run| run[0].is_name() && is_sign(run[1]) && run[1].spaced && run[2].is_name() && run[2].spaced)
}

/// Whether a rule with unquoted terminals still looks like EBNF: it has a bar inside brackets, `)*`, `word+`, or `::=` with braces.
fn could_be_ebnf(statement: &Statement) -> bool {
    let body = &statement.body;
    let is_postfix = |at: usize| {
        let follows_name = body[at - 1].kind == Kind::Angle || body[at - 1].is(')') || body[at - 1].range().len() > 2;
        body[at].is_any("*+?") && !body[at].spaced && follows_name && body.get(at + 1).is_none_or(|next| next.spaced)
    };
    let mut depth = 0;
    let has_inner_bar = body.iter().any(|piece| {
        depth += i32::from(piece.is_any("([{")) - i32::from(piece.is_any(")]}"));
        depth > 0 && piece.kind == Kind::Bar
    });
    let is_formal = matches!(statement.arrow.arrow(), Some(Arrow::Bnf | Arrow::Equals));
    has_inner_bar || (1..body.len()).any(is_postfix) || (is_formal && body.iter().any(|piece| piece.is_any("[{")))
}

/// Joins `<=`, `&&`, `||` and their like into one terminal each.
pub(super) fn join_compound_terminals(
    statements: &mut [Statement],
    text: &str,
    symbols: Symbols,
    options: &Options,
    report: &mut Report,
) {
    let is_glued = |pair: &[Piece]| !pair[1].spaced && !pair[0].is_name() && !pair[1].is_name();
    let is_open = options.symbols != Some(Symbols::Letters);
    for statement in statements.iter_mut().filter(|statement| is_open && statement.body.windows(2).any(is_glued)) {
        let (mut done, mut rest): (Vec<Piece>, _) = (Vec::new(), &statement.body[..]);
        while let Some(&first) = rest.first() {
            if let Some(length) = operator_length(done.last(), rest, text).filter(|_| symbols == Symbols::Words) {
                done.push(first.through(rest[length - 1], Kind::Literal));
                rest = &rest[length..];
                continue;
            }
            let pair = rest.get(..2).filter(|pair| is_glued(pair) && !matches!(pair[0].kind, Kind::Operator(_)));
            let sign = pair.map_or("", |pair| &text[span(pair)]);
            let is_between = done.last().is_some_and(|last| last.kind != Kind::Bar)
                && rest.get(2).is_some_and(|next| next.kind != Kind::Bar);
            let stands_apart = (first.spaced || done.last().is_none_or(|last| last.kind == Kind::Bar))
                && rest.get(2).is_none_or(|next| next.spaced || next.kind == Kind::Bar);
            let is_or = sign == "||" && is_between && stands_apart;
            let joins = is_or || (COMPOUND_TERMINALS.contains(&sign) && (symbols == Symbols::Words || stands_apart));
            if sign == "||" || (COMPOUND_TERMINALS.contains(&sign) && symbols == Symbols::Letters) {
                let (reading, label, other) =
                    if joins { ("one terminal", "Split it", "letters") } else { ("two marks", "Read words", "words") };
                report.guess("compound", format!("“{sign}” was read as {reading}."), label, Setting::Symbols(other));
            }
            done.push(if joins { first.through(rest[1], Kind::Literal) } else { first });
            rest = &rest[1 + usize::from(joins)..];
        }
        statement.body = done;
    }
}

/// How many pieces make an operator that stands between spaces, such as `:-` or `<=>`. Among words, it is one too.
fn operator_length(before: Option<&Piece>, rest: &[Piece], text: &str) -> Option<usize> {
    let is_part =
        |piece: &Piece| piece.is_any("-+*/<>!&~^@?") || (piece.arrow().is_some() && piece.text(text).is_ascii());
    let length =
        rest.iter().take(6).enumerate().take_while(|&(at, piece)| is_part(piece) && (at == 0 || !piece.spaced)).count();
    let begins_word = rest[0].spaced || before.is_none_or(|before| before.kind == Kind::Bar);
    let ends_word = rest.get(length).is_none_or(|next| next.spaced || next.kind == Kind::Bar);
    (length > 1 && begins_word && ends_word).then_some(length)
}
