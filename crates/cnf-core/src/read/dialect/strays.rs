//! Names that are not what they seem: heads of several symbols, and names with no rule.

use super::symbols::subject;
use super::{Decisions, lexicon::letters};
use crate::Setting;
use crate::grammar::Grammar;
use crate::read::lines::{Declared, Kind, Statement, not_context_free};
use crate::read::options::{Format, Options, Symbols};
use crate::read::report::Report;
use crate::read::spelling::{is_letter_name, is_natural, is_run};

/// Refuses heads such as `cB` and `AB` in a grammar whose variables are single capitals.
pub(in crate::read) fn refuse_long_heads(
    statements: &[Statement],
    text: &str,
    grammar: &Grammar,
    decisions: &Decisions,
    declared: &Declared,
    options: &Options,
    report: &mut Report,
) {
    let is_textbook =
        statements.len() == 1 || statements.iter().take(3).any(|statement| is_letter_name(statement.head.text(text)));
    if !is_textbook || decisions.is_quoted || options.symbols == Some(Symbols::Words) {
        return;
    }
    let (names, uses) = (grammar.names(), grammar.uses());
    let has_rules =
        |letter: &str| names.find_variable(letter).is_some_and(|variable| grammar.rules_of(variable).len() > 0);
    for Statement { head, body, .. } in statements.iter().filter(|statement| statement.head.kind == Kind::Word) {
        let name = head.text(text);
        let is_short = name.len() <= 6 && name.bytes().all(|byte| byte.is_ascii_alphanumeric());
        let has_word = name.split(char::is_uppercase).any(|small| small.len() > 1 && !is_run(small));
        if !is_short || has_word || is_letter_name(name) || is_natural(name) || is_declared(name, declared, options) {
            continue;
        }
        let capitals = || letters(name).filter(|letter| is_letter_name(letter));
        // `Xa -> a` is the usual name for a terminal's variable.
        let is_stand_in = matches!(body[..], [only] if only.text(text) == &name[1..]);
        let is_unused = names.find_variable(name).is_some_and(|variable| uses.get(variable.index()).is_empty());
        let is_several = capitals().count() > 0
            && if name.starts_with(char::is_uppercase) {
                let is_made_of_heads = !decisions.is_spaced && capitals().all(has_rules);
                let has_terminal_words =
                    decisions.cutting.symbols == Symbols::Words && names.terminal_names().iter().any(is_natural);
                let is_made_of_variables =
                    is_unused && !has_terminal_words && capitals().any(|letter| names.find_variable(letter).is_some());
                !is_stand_in && (is_made_of_heads || is_made_of_variables)
            } else {
                true
            };
        if is_several {
            report.fault(head.range(), not_context_free(name));
        } else if !decisions.is_spaced && !is_stand_in && capitals().count() > 0 {
            report.note("long-head", format!("“{name}” was read as the name of one variable."));
        }
    }
}

/// Notes the variables that have no rule, and the terminals that look like variables or were not declared.
pub(in crate::read) fn note_strays(
    grammar: &Grammar,
    strays: &[&str],
    declared: &Declared,
    decisions: &Decisions,
    options: &Options,
    report: &mut Report,
) {
    let ruleless: Vec<&str> = grammar
        .ruleless()
        .iter()
        .map(|&variable| grammar.name(variable))
        .filter(|name| !is_declared(name, declared, options))
        .collect();
    let owned = |names: &[&str]| names.iter().map(|&name| name.into()).collect();
    if !ruleless.is_empty() {
        let (what, label) = if ruleless.len() == 1 {
            ("a variable that has", "Make it a terminal")
        } else {
            ("variables that have", "Make them terminals")
        };
        report.guess(
            "no-rules",
            format!("{} read as {what} no rules.", subject(&ruleless)),
            label,
            Setting::Terminals(owned(&ruleless)),
        );
    }
    if ruleless == ["E"] {
        report.guess(
            "empty-guess",
            "Some courses write E for the empty string.",
            "Make it the empty string",
            Setting::Empty("E".into()),
        );
    }
    if !strays.is_empty() && decisions.dialect.format != Format::Yacc {
        let (what, label) = if strays.len() == 1 {
            ("a terminal, having", "Make it a variable")
        } else {
            ("terminals, having", "Make them variables")
        };
        report.guess(
            "bare-terminals",
            format!("{} read as {what} no rules.", subject(strays)),
            label,
            Setting::Variables(owned(strays)),
        );
    }
    if !declared.terminals.is_empty() && !decisions.is_quoted {
        let undeclared: Vec<&str> = grammar
            .names()
            .terminal_names()
            .iter()
            .filter(|name| !decisions.lexicon.terminals.contains(name))
            .collect();
        if !undeclared.is_empty() {
            report.note("undeclared", format!("{} not declared, and read as terminals.", subject(&undeclared)));
        }
    }
}

fn is_declared(name: &str, declared: &Declared, options: &Options) -> bool {
    declared.variables.contains(name) || options.variables.iter().any(|known| known == name)
}
