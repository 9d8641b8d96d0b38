//! What the formats made of lines share: the layout, and the choice of the plainest style that reads back.

use std::borrow::Cow;
use std::fmt::Write;

use super::assembly::Assembly;
use crate::grammar::{Grammar, Symbol};
use crate::read::{self, is_changed, is_empty_sign};

/// Up to this many symbols, a plain style is tried and read back. Larger grammars go straight to the exact one.
const TRIED_SYMBOLS: usize = 2000;

/// The fixed text of a format.
pub(super) struct Layout {
    pub opening: &'static str,
    pub arrow: &'static str,
    pub bar: &'static str,
    /// Stands for the bar after this many alternatives on a line.
    pub wrap: (usize, &'static str),
    pub space: &'static str,
    pub empty: &'static str,
    pub between_lines: &'static str,
    pub closing: &'static str,
    pub start: &'static str,
    pub variables: &'static str,
}

/// How much is spelled out, from the plainest to the one that always reads back.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Style {
    /// `aSb`
    Compact,
    /// `a S b`
    Spaced,
    /// `'a' S 'b'`
    Quoted,
    /// `'a' <S> 'b'`
    Bracketed,
}

/// How a format writes a name in a style. The flag is set for a terminal.
pub(super) type Speller<'a> = &'a dyn Fn(&str, bool, Style) -> Cow<'_, str>;

/// Writes in the plainest style that reads back with no notes. The reader is the only judge that cannot disagree with itself.
pub(super) fn plainest(grammar: &Grammar, layout: &Layout, spell: Speller<'_>) -> String {
    let variables = grammar.variables();
    let is_plain = variables.iter().all(|&variable| is_identifier(grammar.name(variable)));
    let needs_start = grammar.heads().first() != Some(&grammar.start());
    if is_plain && grammar.symbol_count() + grammar.rule_count() <= TRIED_SYMBOLS {
        let is_letter = |name: &str| name.trim_end_matches('\'').chars().count() == 1;
        let terminals = grammar.terminals();
        let is_compact = variables.iter().all(|&v| is_letter(grammar.name(v)))
            && terminals.iter().all(|&t| is_letter(grammar.name(t)));
        for style in [Style::Compact, Style::Spaced, Style::Quoted].into_iter().skip(usize::from(!is_compact)) {
            for has_start in [false, true].into_iter().skip(usize::from(needs_start)) {
                let text = lay_out(grammar, layout, spell, style, has_start);
                if read::read(&text, &Default::default())
                    .is_ok_and(|again| again.notes.is_empty() && again.grammar == *grammar)
                {
                    return text;
                }
            }
        }
    }
    // With no quoted terminal to show it, a head such as `aB` would be taken for two symbols.
    let has_quotes = grammar.rules().any(|rule| rule.body.iter().any(|symbol| symbol.is_terminal()));
    lay_out(
        grammar,
        layout,
        spell,
        if is_plain && has_quotes { Style::Quoted } else { Style::Bracketed },
        could_mistake_start(grammar),
    )
}

pub(super) fn could_mistake_start(grammar: &Grammar) -> bool {
    let has_other_s =
        grammar.names().find_variable("S").is_some_and(|s| s != grammar.start() && grammar.rules_of(s).len() > 0);
    has_other_s || grammar.heads().first() != Some(&grammar.start())
}

/// Whether a variable's name can stand bare: a letter, then letters, digits and underscores, then primes. Or `V_+`.
pub(super) fn is_identifier(name: &str) -> bool {
    let stem = name.trim_end_matches('\'').as_bytes();
    let is_word = stem.iter().all(|&byte| byte.is_ascii_alphanumeric() || byte == b'_')
        && stem.first().is_some_and(|first| !first.is_ascii_digit());
    // Each of these would read as a subscript with nothing in it.
    let has_empty_subscript = name == "_"
        || (stem.len() < name.len() && stem.ends_with(b"_"))
        || stem.windows(2).any(|pair| matches!(pair, b"__"));
    is_word && !has_empty_subscript
        || matches!(name.as_bytes(), [b'A'..=b'Z', b'_', mark] if b"()[]+*/!?@".contains(mark))
}

pub(super) fn lay_out(grammar: &Grammar, layout: &Layout, spell: Speller<'_>, style: Style, has_start: bool) -> String {
    let names = grammar.names();
    let mut text = Assembly::with_capacity(grammar.symbol_count() * 12);
    // The symbols are the first pieces, so that a symbol gives its piece's number.
    for (index, name) in names.all().enumerate() {
        text.piece(&spell(name, index >= names.variable_count(), style));
    }
    let of = |symbol: Symbol| symbol.terminal().map_or(symbol.0 as usize, |own| names.variable_count() + own.index());
    let space = if style == Style::Compact { "" } else { layout.space };
    let [space, arrow, bar, wrap, empty, between_lines] =
        [space, layout.arrow, layout.bar, layout.wrap.1, layout.empty, layout.between_lines].map(|own| text.piece(own));

    text.push_str(layout.opening);
    let begin_line = |text: &mut Assembly| {
        if text.len() > layout.opening.len() {
            text.push(between_lines);
        }
    };
    if has_start {
        text.push_str(layout.start);
        text.push(of(grammar.start().into()));
    }
    for (index, variable) in grammar.ruleless().into_iter().enumerate() {
        if index == 0 {
            begin_line(&mut text);
        }
        text.push_str(if index == 0 { layout.variables } else { ", " });
        text.push(of(variable.into()));
    }
    for &head in grammar.heads() {
        begin_line(&mut text);
        text.push(of(head.into()));
        for (index, rule) in grammar.rules_of(head).enumerate() {
            let is_wrapped = index >= layout.wrap.0 && index % layout.wrap.0 == 0;
            text.push(if index == 0 {
                arrow
            } else if is_wrapped {
                wrap
            } else {
                bar
            });
            text.push(rule.body.first().map_or(empty, |&first| of(first)));
            for &symbol in rule.body.iter().skip(1) {
                text.push(space);
                text.push(of(symbol));
            }
        }
    }
    text.push_str(layout.closing);
    text.finish()
}

/// The name with `\u{…}` for each character that `is_safe` refuses.
pub(super) fn escaped(name: &str, is_safe: impl Fn(usize, char) -> bool) -> String {
    let mut text = String::with_capacity(name.len() + 2);
    for (at, character) in name.char_indices() {
        if is_safe(at, character) {
            text.push(character);
        } else {
            _ = write!(text, "\\u{{{:x}}}", character as u32);
        }
    }
    text
}

/// Whether the character shows, and no layer of the reader drops it or breaks the line at it.
pub(super) fn is_visible(character: char) -> bool {
    !character.is_control()
        && (character == ' ' || !character.is_whitespace())
        && !matches!(character, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}' | '\u{FEFF}')
}

/// The terminal in `preferred` quotes, or in the others if it holds those.
pub(super) fn quoted(name: &str, preferred: char, is_printable: fn(char) -> bool) -> String {
    let quote = if name.contains(preferred) { if preferred == '"' { '\'' } else { '"' } } else { preferred };
    let is_safe = |at: usize, c: char| c != quote && is_printable(c) && !(c == ' ' && at == 0 && name.len() > 2);
    let doubled: Cow<'_, str> = if name.contains('\\') { name.replace('\\', "\\\\").into() } else { name.into() };
    let mut text = escaped(&doubled, is_safe);
    text.insert(0, quote);
    text.push(quote);
    text
}

/// What stands between a variable's angle brackets.
pub(super) fn bracketable(name: &str, is_printable: fn(char) -> bool) -> String {
    let is_tag =
        name.split([' ', '/']).next().is_some_and(|first| first.eq_ignore_ascii_case("br") || first == "structure");
    escaped(name, |at, character| match character {
        _ if is_tag && at == 0 => false,
        ' ' | '-' => at > 0 && at + 1 < name.len(),
        '.' | '+' | '(' | ')' | '[' | ']' | '/' | '!' | '?' | '@' => at > 0,
        '\'' => is_identifier(name),
        '_' => true,
        _ => {
            character.is_alphanumeric()
                && is_printable(character)
                && (character.is_ascii()
                    || !(is_changed(character) || is_empty_sign(character) || "âÎÏÃÂ".contains(character)))
        }
    })
}
