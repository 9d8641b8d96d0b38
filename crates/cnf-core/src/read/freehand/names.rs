//! Which names of a text are variables, and which of those is the start.

use super::draft::{Draft, Style};
use super::layout::{join_compounds, not_context_free};
use super::lexicon::{Part, letters};
use super::piece::Kind;
use super::scan::unbracket;
use super::statement::Statement;
use crate::analysis::reachable;
use crate::grammar::{Builder, Grammar, Variable};
use crate::read::options::{Format, Symbols};
use crate::read::report::excerpt;
use crate::read::search::holds;
use crate::read::spelling::{is_empty_word, is_letter_name, is_natural, is_run, is_sure_empty, says_empty};
use crate::{Setting, message};

/// Fills the lexicon, and marks the variables that stand as whole words.
pub(super) fn settle(draft: &mut Draft<'_>) {
    let text = draft.text;
    join_compounds(&mut draft.statements, text);
    draft.builder = Builder::with_capacity(draft.statements.len(), draft.pieces().count());
    fill_lexicon(draft);
    let bracketed = draft.statements.iter().filter(|statement| statement.head.kind == Kind::Angle).count();
    let has_angles = bracketed * 2 > draft.statements.len() || draft.summary.format == Format::Bnf;
    if has_angles && draft.summary.format == Format::Text && draft.options.format.is_none() && holds(draft.text, "::=")
    {
        draft.summary.format = Format::Bnf;
    }
    open_false_angles(draft, bracketed > 0 || has_angles);
    let Draft { statements, lexicon, .. } = draft;
    for piece in statements.iter_mut().flat_map(|statement| &mut statement.body) {
        if let Some(variable) = matches!(piece.kind, Kind::Word).then(|| lexicon.bare(piece.text(text))).flatten() {
            piece.kind = Kind::Known(variable);
        }
    }
    draft.style = Style { has_angles, is_quoted: has_quoted_terminals(draft), ..draft.style };
}

/// Whatever has a rule is a variable. After that, declarations and options decide.
fn fill_lexicon(draft: &mut Draft<'_>) {
    let Draft { text, statements, declared, options, lexicon, builder: Builder { names, .. }, style, .. } = draft;
    let mut last = "";
    for head in statements.iter().map(|statement| statement.head) {
        if std::mem::replace(&mut last, head.text(text)) != head.text(text) {
            lexicon.add_variable(&head.name(text), head.kind != Kind::Angle, names);
        }
    }
    style.repeats_heads = names.variable_count() < statements.len();
    let listed_words = declared.listed.iter().filter(|name| name.chars().nth(1).is_some() && !says_empty(name));
    // Some list ε among the terminals. It is still the empty string.
    let labelled = declared.terminals.iter().filter(|name| !is_sure_empty(name));
    for name in labelled.chain(options.terminals.iter().map(String::as_str)).chain(listed_words) {
        lexicon.terminals.intern(name);
    }
    // Some books count the terminals among the "vocabulary" V.
    for name in declared.variables.iter().chain(declared.start.as_deref()) {
        if !name.is_empty() && !lexicon.terminals.contains(name) && lexicon.variable(name).is_none() {
            lexicon.add_variable(name, true, names);
        }
    }
    for name in &options.variables {
        if !name.is_empty() && !lexicon.terminals.contains(name) {
            lexicon.add_variable(name, true, names);
        }
    }
    lexicon.finish(names);
    let is_numbered = |name: &str| is_letter_name(name) && name.ends_with(|c: char| c.is_ascii_digit());
    let has_digits = |statement: &Statement| {
        statement.body.iter().any(|piece| piece.text(text).starts_with(|c: char| c.is_ascii_digit()))
    };
    lexicon.numbers_variables =
        statements.iter().any(|statement| is_numbered(statement.head.text(text))) && !statements.iter().any(has_digits);
}

/// In a grammar whose heads have no angle brackets, those in `S -> <S>` are terminals.
fn open_false_angles(draft: &mut Draft<'_>, has_bracketed_heads: bool) {
    let Draft { text, statements, lexicon, options, findings, .. } = draft;
    for statement in
        statements.iter_mut().filter(|statement| statement.body.iter().any(|piece| piece.kind == Kind::Angle))
    {
        let mut body = Vec::new();
        for &piece in &statement.body {
            let name = piece.name(text);
            let (is_known, is_padded) = (lexicon.variable(&name).is_some(), piece.text(text).starts_with("< "));
            let is_name = if has_bracketed_heads {
                !is_padded || is_known || name.chars().all(|c| c.is_alphanumeric() || " -_".contains(c))
            } else {
                (is_known && !is_letter_name(&name)) || says_empty(&name)
            };
            if piece.kind != Kind::Angle || (is_name && !options.is_terminal("<")) {
                body.push(piece);
                continue;
            }
            if !is_padded && !options.is_terminal("<") {
                findings.note("angles", message!("note-angle-brackets-are-terminals"));
            }
            body.extend(unbracket(piece, text, options));
        }
        statement.body = body;
    }
}

/// Whether the text quotes its terminals, and not just an awkward one among bare letters.
fn has_quoted_terminals(draft: &Draft<'_>) -> bool {
    let (text, lexicon) = (draft.text, &draft.lexicon);
    let is_bare_letter = |word: &str| {
        let is_small_letter = |&(rest, part): &(&str, Part)| part == Part::Rest && rest.len() == 1 && rest != "e";
        let is_short_word = word.len() <= 3 && !word.starts_with(|c: char| c.is_ascii_digit());
        let has_meaning = || is_empty_word(word) || lexicon.variable(word).is_some() || lexicon.is_miscased(word);
        is_short_word && !has_meaning() && lexicon.parts(word).iter().any(is_small_letter)
    };
    let is_in_class = |start: u32| text[..start as usize].ends_with(['[', '-']);
    draft.pieces().any(|piece| piece.kind == Kind::Quoted && piece.range().len() > 2)
        && !draft
            .pieces()
            .any(|piece| piece.kind == Kind::Word && is_bare_letter(piece.text(text)) && !is_in_class(piece.start))
}

/// The grammar of the rules that were parsed, unless the text has faults.
pub(super) fn finish(draft: &mut Draft<'_>) -> Option<Grammar> {
    let first_head = draft.statements.first().map(|statement| statement.head.name(draft.text));
    // A grammar with no rules is written as its start and its variables.
    let declared_start =
        draft.declared.start.as_deref().filter(|_| first_head.is_some() || !draft.declared.variables.is_empty());
    let Some(name) = declared_start.or(first_head.as_deref()) else {
        refuse_text(draft);
        return None;
    };
    let start = draft.lexicon.variable(name).unwrap_or_else(|| draft.builder.names.variable(name));
    let mut grammar = std::mem::take(&mut draft.builder).finish(start);
    refuse_long_heads(draft, &grammar);
    if draft.declared.start.is_none() && draft.options.start.is_none() {
        let start = guess_start(draft, &grammar);
        grammar = grammar.with_start(start);
    }
    (!draft.findings.report.has_faults()).then_some(grammar)
}

fn refuse_text(draft: &mut Draft<'_>) {
    if !draft.findings.report.has_faults() {
        let first = draft.text.len() - draft.text.trim_start().len();
        let end = draft.text[first..].find('\n').map_or(draft.text.len(), |length| first + length);
        draft.findings.report.fault(first..end, message!("error-no-rules", advice = message!("freehand-rule-example")));
    }
}

/// The first head, unless a line of its own names another, or `S` reaches it and is not reached by it.
fn guess_start(draft: &mut Draft<'_>, grammar: &Grammar) -> Variable {
    let first = grammar.start();
    let head =
        |name: &str| grammar.names().find_variable(name).filter(|&variable| grammar.rules_of(variable).len() > 0);
    let is_above =
        |&s: &Variable| s != first && !reachable(grammar, first)[s.index()] && reachable(grammar, s)[first.index()];
    let start =
        draft.declared.likely_start.as_deref().and_then(head).or_else(|| head("S").filter(is_above)).unwrap_or(first);
    // An `S` that a line of its own names is in no doubt.
    if start != first && (draft.declared.likely_start.as_deref() != Some("S") || grammar.name(start) != "S") {
        let (name, other) = (excerpt(grammar.name(start)), excerpt(grammar.name(first)));
        let message = message!("note-start-is-not-first", start = name, first = &other);
        let label = message!("fix-start-at", name = other);
        draft.findings.guess("start", message, label, Setting::Start(grammar.name(first).into()));
        draft.declared.likely_start = Some(grammar.name(start).into());
    }
    start
}

/// Refuses heads such as `cB` and `AB` in a grammar whose variables are single capitals.
fn refuse_long_heads(draft: &mut Draft<'_>, grammar: &Grammar) {
    let (text, statements) = (draft.text, &draft.statements);
    let is_textbook =
        statements.len() == 1 || statements.iter().take(3).any(|statement| is_letter_name(statement.head.text(text)));
    if !is_textbook
        || draft.style.is_quoted
        || draft.declared.is_for_program
        || draft.options.symbols == Some(Symbols::Words)
    {
        return;
    }
    let is_spaced = draft.alternatives().any(|alternative| alternative.iter().skip(1).any(|piece| piece.spaced));
    let has_words = draft.summary.symbols == Symbols::Words && grammar.names().terminal_names().iter().any(is_natural);
    let uses = grammar.uses();
    let (mut refused, mut taken) = (Vec::new(), Vec::new());
    for statement in statements.iter().filter(|statement| could_be_several(statement, text)) {
        let name = statement.head.text(text);
        if draft.declared.variables.contains(name) || draft.options.is_variable(name) {
            continue;
        }
        let variable = |name: &str| grammar.names().find_variable(name);
        let capitals = || letters(name).filter(|letter| is_letter_name(letter)).map(variable);
        let is_unused = variable(name).is_some_and(|variable| uses.get(variable.index()).is_empty());
        let is_made_of_heads =
            !is_spaced && capitals().all(|capital| capital.is_some_and(|head| grammar.rules_of(head).len() > 0));
        let is_made_of_variables = is_unused && !has_words && capitals().any(|capital| capital.is_some());
        if !name.starts_with(char::is_uppercase) || is_made_of_heads || is_made_of_variables {
            draft.findings.report.fault(statement.head.range(), not_context_free(name));
            refused.push(name.to_owned());
        } else if !is_spaced {
            taken.push(name);
        }
    }
    for name in taken {
        draft.findings.note("long-head", message!("note-left-side-is-one-variable", name));
    }
    if !refused.is_empty() {
        refused.truncate(100);
        draft.findings.remedy = Some((message!("fix-one-variable"), Setting::Variables(refused)));
    }
}

/// Whether the head is a few letters with a capital among them, and no usual name.
fn could_be_several(statement: &Statement, text: &str) -> bool {
    let name = statement.head.text(text);
    let is_short = name.len() <= 6 && name.bytes().all(|byte| byte.is_ascii_alphanumeric());
    if statement.head.kind != Kind::Word || !is_short || is_letter_name(name) || is_natural(name) {
        return false;
    }
    let has_word = name.split(char::is_uppercase).any(|small| small.len() > 1 && !is_run(small));
    // `Xa -> a` is the usual name for a terminal's variable.
    let is_stand_in =
        name.starts_with(char::is_uppercase) && matches!(statement.body[..], [only] if only.text(text) == &name[1..]);
    name.contains(char::is_uppercase) && !has_word && !is_stand_in
}
