//! Plain text and BNF.

use std::borrow::Cow;

use super::rules::{Layout, Style, bracketable, could_mistake_start, is_visible, lay_out, plainest, quoted};
use crate::grammar::Grammar;

pub(super) const TEXT: Layout = Layout {
    opening: "",
    arrow: " -> ",
    bar: " | ",
    wrap: (usize::MAX, ""),
    space: " ",
    empty: "ε",
    between_lines: "\n",
    closing: "\n",
    start: "Start: ",
    variables: "Variables: ",
};

fn spell(name: &str, is_terminal: bool, style: Style, quote: char) -> Cow<'_, str> {
    match style {
        Style::Quoted | Style::Bracketed if is_terminal => quoted(name, quote, is_visible).into(),
        Style::Bracketed => format!("<{}>", bracketable(name, is_visible)).into(),
        _ => name.into(),
    }
}

pub(super) fn write(grammar: &Grammar) -> String {
    plainest(grammar, &TEXT, &|name, is_terminal, style| spell(name, is_terminal, style, '\''))
}

pub(super) fn write_bnf(grammar: &Grammar) -> String {
    let layout = Layout { arrow: " ::= ", empty: "\"\"", ..TEXT };
    lay_out(
        grammar,
        &layout,
        &|name, is_terminal, style| spell(name, is_terminal, style, '"'),
        Style::Bracketed,
        could_mistake_start(grammar),
    )
}
