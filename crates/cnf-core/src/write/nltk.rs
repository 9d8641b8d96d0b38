//! The format of `nltk.CFG.fromstring`.

use std::borrow::Cow;

use super::rules::{Layout, lay_out};
use super::text::TEXT;
use crate::grammar::{Builder, Grammar, Symbol, Variable};
use crate::read::excerpt;
use crate::read::plain::{Style, is_visible};
use crate::{Error, ErrorKind, Result, message};

pub(super) fn write(grammar: &Grammar) -> Result<String> {
    // NLTK has no escapes, so a terminal must read the same with ours and without.
    let is_writable = |name: &str| {
        let has_escape = ["\\\\", "\\u{", "\\'", "\\\""].iter().any(|escape| name.contains(escape));
        name.chars().all(is_visible) && !(name.contains('\'') && name.contains('"')) && !has_escape
    };
    if let Some(name) =
        grammar.terminals().iter().map(|&terminal| grammar.name(terminal)).find(|name| !is_writable(name))
    {
        return Err(Error::of(ErrorKind::Export, message!("error-nltk-terminal", terminal = excerpt(name))));
    }
    let layout = Layout { empty: "", start: "%start ", variables: "# %variables ", ..TEXT };
    Ok(lay_out(&with_plain_names(grammar), &layout, &spell, Style::Quoted, true))
}

fn spell(name: &str, is_terminal: bool, _: Style) -> Cow<'_, str> {
    let quote = if name.contains('\'') { '"' } else { '\'' };
    if is_terminal { format!("{quote}{name}{quote}").into() } else { name.into() }
}

/// Whether NLTK loads the name. It takes what Python calls letters and digits. Rust counts some accents among those
/// and Python does not, so only scripts on which they agree are let through.
fn is_plain(name: &str) -> bool {
    let is_letter = |c: char| {
        c.is_alphanumeric()
            && matches!(c, ..'\u{2B0}' | '\u{386}'..='\u{481}' | '\u{3041}'..='\u{30FA}' | '\u{4E00}'..='\u{9FA5}' | '\u{AC00}'..='\u{D7A3}')
    };
    !name.starts_with(['^', '<', '>', '-']) && name.chars().all(|c| is_letter(c) || "_/^<>-".contains(c))
}

/// The grammar with other names for the variables that NLTK would not load.
fn with_plain_names(grammar: &Grammar) -> Grammar {
    let mut builder = Builder::default();
    builder.names = grammar.names().clone();
    let mut renamed: Vec<Variable> = (0..grammar.names().variable_count() as u32).map(Variable).collect();
    let mut number = 1;
    for variable in grammar.variables().into_iter().filter(|&variable| !is_plain(grammar.name(variable))) {
        let words = grammar.name(variable).replace('\'', " prime");
        let base = words
            .split(|c: char| !c.is_ascii_alphanumeric())
            .filter(|word| !word.is_empty())
            .collect::<Vec<_>>()
            .join("_");
        let base = if base.starts_with(char::is_alphabetic) { base } else { format!("X{base}") };
        let named = if base.len() > 1 { builder.names.fresh(&base) } else { None };
        renamed[variable.index()] = named.unwrap_or_else(|| builder.names.fresh_numbered(&base, &mut number));
    }
    for rule in grammar.rules() {
        let body: Vec<Symbol> =
            rule.body.iter().map(|&symbol| symbol.variable().map_or(symbol, |v| renamed[v.index()].into())).collect();
        builder.add(renamed[rule.head.index()], &body);
    }
    builder.finish(renamed[grammar.start().index()])
}
