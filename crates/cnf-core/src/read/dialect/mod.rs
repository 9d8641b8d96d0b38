//! The guesses about a text's notation: one file a question, each decided once for the whole text.
//!
//! A decision marks the pieces that it is about, so that later questions and the tokens see its outcome.

mod empty;
mod lexicon;
mod operators;
mod punctuation;
mod ranges;
pub(crate) mod start;
pub(super) mod strays;
mod symbols;

use serde::Serialize;

use lexicon::Lexicon;
pub(super) use lexicon::{Part, letters};
use symbols::{Cutting, Survey};

use super::lines::{Declared, Kind, Statement, unbracket};
use super::options::{Format, Options, Symbols};
use super::report::Report;
use super::spelling::{is_empty_word, is_letter_name};
use crate::Result;
use crate::grammar::{NameSet, Names};

/// How a text was read. The option of the same name overrides each field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(optional_fields))]
#[non_exhaustive]
pub struct Dialect {
    /// The kind of file.
    pub format: Format,
    /// How text was cut into terminals.
    pub symbols: Symbols,
    /// The spelling of the empty string, if it is none of the sure ones.
    pub empty: Option<String>,
    /// Whether brackets and `* + ?` were operators.
    pub ebnf: bool,
    /// Whether `/` separated alternatives.
    pub slash: bool,
    /// The marks that ended rules.
    pub punctuation: Vec<String>,
}

impl Dialect {
    /// The dialect of a format that leaves nothing to guess.
    pub(super) fn fixed(format: Format, symbols: Symbols) -> Self {
        Self { format, symbols, empty: None, ebnf: false, slash: false, punctuation: Vec::new() }
    }
}

/// The dialect, and the details of it that tokens are made from.
pub(super) struct Decisions {
    pub dialect: Dialect,
    pub lexicon: Lexicon,
    pub cutting: Cutting,
    /// Whether variables are in angle brackets, so that a bare capital is a terminal.
    pub has_angles: bool,
    /// The heads that are written so.
    pub bracketed: NameSet,
    /// Whether terminals are quoted.
    pub is_quoted: bool,
    pub is_spaced: bool,
}

pub(super) fn decide(
    statements: &mut [Statement],
    text: &str,
    (format, declared): (Format, &Declared),
    names: &mut Names,
    options: &Options,
    report: &mut Report,
) -> Result<Decisions> {
    let lexicon = known_names(statements, text, declared, names, options);
    let mut bracketed = NameSet::default();
    statements.iter().filter(|s| s.head.kind == Kind::Angle).for_each(|s| _ = bracketed.intern(&s.head.name(text)));
    let has_angles = !bracketed.is_empty() || format == Format::Bnf;
    open_false_angles(statements, text, &lexicon, has_angles, options, report);
    for piece in
        statements.iter_mut().flat_map(|statement| &mut statement.body).filter(|piece| matches!(piece.kind, Kind::Word))
    {
        let word = piece.text(text);
        if let Some(variable) = lexicon.variable(word).filter(|_| !has_angles || !bracketed.contains(word)) {
            piece.kind = Kind::Known(variable);
        }
    }
    let is_quoted = format == Format::Yacc || has_quoted_terminals(statements, text, &lexicon);

    punctuation::strip_numbers(statements, text, format, options, report);
    punctuation::strip_probabilities(statements, text, options, report);
    let endings = punctuation::strip_endings(statements, text, is_quoted, (options, &lexicon.terminals), report);
    let slash = punctuation::decide_slash(statements, text, is_quoted, (options, &lexicon.terminals), report);
    ranges::expand(statements, text, &lexicon, is_quoted, options, report)?;
    let has_sure_empty = empty::mark_sure(statements, text, &lexicon, options, report);
    let ebnf = operators::decide_ebnf(statements, format, is_quoted, options, report);

    let survey = Survey::new(statements, text, &lexicon);
    let is_spaced = survey.is_spaced;
    let cutting = match options.symbols.or(matches!(format, Format::Yacc | Format::Nltk).then_some(Symbols::Words)) {
        Some(symbols) => Cutting { symbols, whole: Default::default() },
        None => symbols::decide(survey, &lexicon, is_quoted, report),
    };
    operators::join_compound_terminals(statements, text, cutting.symbols, options, report);
    let empty = empty::decide(statements, text, has_sure_empty, (&lexicon, &cutting), options, report);

    let dialect = Dialect { format, symbols: cutting.symbols, empty, ebnf, slash, punctuation: endings };
    Ok(Decisions { dialect, lexicon, cutting, has_angles, bracketed, is_quoted, is_spaced })
}

/// Whatever has a rule is a variable. After that, declarations and options decide.
fn known_names(
    statements: &[Statement],
    text: &str,
    declared: &Declared,
    names: &mut Names,
    options: &Options,
) -> Lexicon {
    let mut lexicon = Lexicon::default();
    let mut last = "";
    for head in statements.iter().map(|statement| statement.head) {
        if std::mem::replace(&mut last, head.text(text)) != head.text(text) {
            lexicon.add_variable(&head.name(text), names);
        }
    }
    for name in declared.terminals.iter().chain(options.terminals.iter().map(String::as_str)) {
        lexicon.terminals.intern(name);
    }
    // Some books count the terminals among the "vocabulary" V.
    let variables = declared.variables.iter().chain(options.variables.iter().map(String::as_str));
    for name in variables.chain(declared.start.as_deref()).filter(|name| !name.is_empty()) {
        if !lexicon.terminals.contains(name) {
            lexicon.add_variable(name, names);
        }
    }
    lexicon.finish(names);
    lexicon
}

/// In a grammar whose heads have no angle brackets, those in `S -> <S>` are terminals.
fn open_false_angles(
    statements: &mut [Statement],
    text: &str,
    lexicon: &Lexicon,
    has_angles: bool,
    options: &Options,
    report: &mut Report,
) {
    for statement in
        statements.iter_mut().filter(|statement| statement.body.iter().any(|piece| piece.kind == Kind::Angle))
    {
        let mut body = Vec::new();
        for &piece in &statement.body {
            let name = piece.name(text);
            let is_known = lexicon.variable(&name).is_some();
            let is_padded = piece.text(text).starts_with("< ")
                && !is_known
                && !name.chars().all(|c| c.is_alphanumeric() || " -_".contains(c));
            let is_name = if has_angles {
                !is_padded
            } else {
                (is_known && !is_letter_name(&name)) || is_empty_word(&name) || name == "empty"
            };
            if piece.kind != Kind::Angle || (is_name && !options.is_terminal("<")) {
                body.push(piece);
                continue;
            }
            if !piece.text(text).starts_with("< ") && !options.is_terminal("<") {
                report.note("angles", "“<” and “>” were read as terminals, since no head has them.");
            }
            body.extend(unbracket(piece, text, options));
        }
        statement.body = body;
    }
}

/// Whether the text quotes its terminals, and not just an awkward one among bare letters.
fn has_quoted_terminals(statements: &[Statement], text: &str, lexicon: &Lexicon) -> bool {
    let pieces = || statements.iter().flat_map(|statement| &statement.body);
    let is_bare_letter = |word: &str| {
        let has_small_letter =
            || lexicon.parts(word).iter().any(|&(rest, part)| part == Part::Rest && rest.len() == 1 && rest != "e");
        word.len() <= 3
            && !word.starts_with(|c: char| c.is_ascii_digit())
            && lexicon.variable(word).is_none()
            && has_small_letter()
    };
    pieces().any(|piece| piece.kind == Kind::Quoted && piece.range().len() > 2)
        && !pieces().any(|piece| {
            piece.kind == Kind::Word
                && is_bare_letter(piece.text(text))
                && !text[..piece.start as usize].ends_with(['[', '-'])
        })
}
