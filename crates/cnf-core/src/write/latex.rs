//! LaTeX. It needs only `amsmath`, and compiles with pdflatex whatever the names hold.

use std::borrow::Cow;

use super::rules::{Layout, could_mistake_start, exact_style, has_plain_variables, lay_out};
use crate::grammar::{Grammar, subscripted};
use crate::read::plain::{Style, bracketable, escaped, is_small, quoted};
use crate::read::{self, command_for};

pub(super) fn write(grammar: &Grammar, empty_sign: char) -> String {
    let longest =
        grammar.rules().map(|rule| rule.body.iter().map(|&symbol| grammar.name(symbol).len()).sum()).max().unwrap_or(0);
    let layout = Layout {
        opening: "\\begin{align*}\n",
        arrow: " &\\to ",
        bar: " \\mid ",
        wrap: ((60 / (longest + 3_usize)).max(1), " \\\\\n&\\mid "),
        space: "\\,",
        empty: empty(empty_sign),
        between_lines: " \\\\\n",
        closing: "\n\\end{align*}\n",
        start: "&\\text{Start: } ",
        variables: "&\\text{Variables: } ",
    };
    plainest(grammar, &layout)
        .unwrap_or_else(|| lay_out(grammar, &layout, &spell, exact_style(grammar), could_mistake_start(grammar)))
}

/// The plainest text that reads back with no notes. LaTeX is no format of our own, so only the reader can say which that is.
fn plainest(grammar: &Grammar, layout: &Layout) -> Option<String> {
    if !is_small(grammar) || !has_plain_variables(grammar) {
        return None;
    }
    let is_letter = |name: &str| name.trim_end_matches('\'').chars().count() == 1;
    let is_compact = grammar.variables().into_iter().all(|variable| is_letter(grammar.name(variable)))
        && grammar.terminals().into_iter().all(|terminal| is_letter(grammar.name(terminal)));
    let needs_start = grammar.heads().first() != Some(&grammar.start());
    for style in [Style::Compact, Style::Spaced, Style::Quoted].into_iter().skip(usize::from(!is_compact)) {
        for has_start in [false, true].into_iter().skip(usize::from(needs_start)) {
            let text = lay_out(grammar, layout, &spell, style, has_start);
            let again = read::read(&text, &Default::default());
            if again.is_ok_and(|again| again.notes.is_empty() && again.grammar == *grammar) {
                return Some(text);
            }
        }
    }
    None
}

/// Whether pdflatex can print the character in text with its default fonts, or we know a command for it.
fn is_printable(character: char) -> bool {
    matches!(character, ' '..='~' | 'À'..='ÿ') && !"ÐÞðþ".contains(character) || command_for(character).is_some()
}

fn spell(name: &str, is_terminal: bool, style: Style) -> Cow<'_, str> {
    match style {
        Style::Quoted | Style::Bracketed if is_terminal => {
            // These would read back as what the commands that print them mean.
            format!(
                "\\texttt{{{}}}",
                text(&quoted(name, '"', |c| is_printable(c)
                    && (c.is_ascii() || c.is_alphabetic() || !"→⇒…•".contains(c))))
            )
        }
        Style::Bracketed => {
            format!("\\langle\\textit{{{}}}\\rangle", text(&bracketable(name, |c| is_printable(c) && c <= 'ÿ')))
        }
        _ if is_terminal => terminal(name),
        _ => variable(name),
    }
    .into()
}

/// A sign for the empty string, for math mode.
pub(crate) fn empty(sign: char) -> &'static str {
    match sign {
        'λ' => "\\lambda",
        'Λ' => "\\Lambda",
        _ => "\\varepsilon",
    }
}

/// A terminal, for math mode.
pub(crate) fn terminal(name: &str) -> String {
    match name.as_bytes() {
        [only] if only.is_ascii_lowercase() || only.is_ascii_digit() => name.into(),
        _ => format!("\\texttt{{{}}}", text(name)),
    }
}

/// A variable, for math mode.
pub(crate) fn variable(name: &str) -> String {
    let stem = name.trim_end_matches('\'');
    let (base, index) = if stem.contains('_') { subscripted(stem) } else { (stem, "") };
    let set = |part: &str, font: &str| match part.as_bytes() {
        [only] if only.is_ascii_alphabetic() => part.to_owned(),
        bytes if bytes.iter().all(|byte| byte.is_ascii_digit() || b"()[]+*/!?@".contains(byte)) => part.to_owned(),
        _ => format!("\\{font}{{{}}}", text(part)),
    };
    let subscript = if index.is_empty() { String::new() } else { format!("_{{{}}}", set(index, "texttt")) };
    // In `align*`, a line that began with a bracket or a star would give the line break before it an argument.
    let guard = if base.starts_with(char::is_alphabetic) { "" } else { "{}" };
    [guard, &set(base, "textit"), &subscript, &name[stem.len()..]].concat()
}

/// Any text, for text mode. A character that pdflatex cannot print is written as `\u{…}`.
pub(crate) fn text(text: &str) -> String {
    let printable = escaped(text, |_, character| is_printable(character) || "“”’".contains(character));
    let mut latex = String::with_capacity(printable.len());
    for character in printable.chars() {
        match character {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => latex.extend(['\\', character]),
            '\\' => latex += "\\textbackslash{}",
            '~' => latex += "\\textasciitilde{}",
            '^' => latex += "\\textasciicircum{}",
            '<' => latex += "\\textless{}",
            '>' => latex += "\\textgreater{}",
            '|' => latex += "\\textbar{}",
            '`' => latex += "\\textasciigrave{}",
            _ if character.is_ascii() => latex.push(character),
            _ => match command_for(character) {
                Some(command) => latex.extend(["\\ensuremath{\\", command, "}"]),
                None => latex.push(character),
            },
        }
    }
    latex
}
