//! A worked solution as Markdown.

use std::borrow::Cow;

use super::blocks::{Block, parts};
use crate::messages::{Lang, Part, PartKind, Phrase};
use crate::read::plain::{escaped, is_visible, quoted};

/// Formulas are code, which has only one font. So only its spelling shows whether a symbol is a terminal.
struct Setter {
    /// Whether every variable begins with a capital, as in a textbook. If not, every terminal has quotes.
    has_capital_variables: bool,
}

pub(super) fn document(title: &str, blocks: &[Block]) -> String {
    let mut variables = parts(blocks).filter(|part| part.kind == PartKind::Variable);
    let setter = Setter { has_capital_variables: variables.all(|part| part.text.starts_with(char::is_uppercase)) };
    let mut markdown = format!("# {}\n", prose(title));
    for block in blocks {
        let text = match block {
            Block::Heading { text } => format!("## {}\n", prose(text)),
            Block::Paragraph { text } => as_paragraph(&setter.phrase(text)) + "\n",
            Block::List { first: 0, items } => {
                items.iter().map(|item| format!("- {}\n", setter.phrase(item))).collect()
            }
            Block::List { first, items } => {
                (*first..).zip(items).map(|(number, item)| format!("{number}. {}\n", setter.phrase(item))).collect()
            }
            Block::Table { rows } => setter.table(rows),
            Block::Grid { grid } => grid.markdown(|text| setter.phrase(text)),
            Block::Grammar { lines } if lines.is_empty() => continue,
            Block::Grammar { lines } => setter.grammar(lines),
        };
        markdown.extend(["\n", &text]);
    }
    markdown
}

impl Setter {
    fn table(&self, rows: &[(Phrase, Phrase)]) -> String {
        // A bar ends a cell even inside code.
        let cell = |text: &Phrase| self.phrase(text).replace('|', "\\|");
        let mut table = String::new();
        for (index, (label, members)) in rows.iter().enumerate() {
            let end = if index == 0 { " |\n| --- | --- |\n" } else { " |\n" };
            table.extend(["| ", &cell(label), " | ", &cell(members), end]);
        }
        table
    }

    fn grammar(&self, lines: &[(Part, Vec<Phrase>)]) -> String {
        let line = |(head, bodies): &(Part, Vec<Phrase>)| {
            let bodies: Vec<String> = bodies.iter().map(|body| self.formula(&body.0)).collect();
            format!("{} → {}\n", self.symbol(head), bodies.join(" | "))
        };
        let rules: String = lines.iter().map(line).collect();
        let fence = backticks(&rules, 3);
        [&fence, "text\n", &rules, &fence, "\n"].concat()
    }

    fn phrase(&self, phrase: &Phrase) -> String {
        let set = |run: &[Part]| {
            if run[0].kind == PartKind::Words {
                return prose(&run[0].text);
            }
            let code = self.formula(run);
            let (ticks, pad) = (backticks(&code, 1), if code.contains('`') { " " } else { "" });
            [&ticks, pad, &code, pad, &ticks].concat()
        };
        phrase.runs().map(set).collect()
    }

    /// Symbols always stand apart, so that all formulas look alike.
    fn formula(&self, parts: &[Part]) -> String {
        let mut formula = String::new();
        for (index, part) in parts.iter().enumerate() {
            let is_attached = index == 0 || part.is_sign(&[",", "}", ")"]) || parts[index - 1].is_sign(&["{", "("]);
            formula.extend([if is_attached { "" } else { " " }, &self.symbol(part)]);
        }
        formula
    }

    /// A terminal has quotes if it could be taken for a variable. A name that could be taken for a sign or for several
    /// symbols has quotes if it is a terminal, and angle brackets if it is a variable.
    fn symbol<'a>(&self, Part { kind, text, .. }: &'a Part) -> Cow<'a, str> {
        let is_unclear = [",", "{", "}", "∅", "…"].contains(&&**text)
            || text.contains(['|', '→', 'ε', Lang::current().empty_sign(), ' '])
            || text.starts_with(['\'', '"'])
            || (text.starts_with('<') && text.ends_with('>'))
            || !text.chars().all(is_visible);
        match kind {
            PartKind::Variable if is_unclear => format!("<{}>", escaped(text, |_, it| is_visible(it))).into(),
            PartKind::Terminal if is_unclear || !self.has_capital_variables || text.contains(char::is_uppercase) => {
                quoted(text, '\'', is_visible).into()
            }
            _ => text.into(),
        }
    }
}

/// More backticks than the content has in a row, so that it cannot end its code.
fn backticks(content: &str, fewest: usize) -> String {
    "`".repeat(content.split(|c| c != '`').map(|run| run.len() + 1).max().unwrap_or(0).max(fewest))
}

fn prose(text: &str) -> String {
    let mut escaped = String::new();
    for (at, character) in text.char_indices() {
        let makes_link = text[at..].starts_with("://") || (character == '.' && text[..at].ends_with("www"));
        escaped.extend((makes_link || "\\`*_[]<>#&$|~!@".contains(character)).then_some('\\'));
        escaped.push(if character.is_control() { ' ' } else { character });
    }
    escaped
}

/// A line that a student wrote may begin as a list, a horizontal rule or a block of code does.
fn as_paragraph(line: &str) -> String {
    let line = line.trim_start();
    let (number, rest) = line.split_at(line.bytes().take_while(u8::is_ascii_digit).count());
    let marks = if number.is_empty() { ['-', '+'] } else { ['.', ')'] };
    [number, if rest.starts_with(marks) { "\\" } else { "" }, rest].concat()
}
