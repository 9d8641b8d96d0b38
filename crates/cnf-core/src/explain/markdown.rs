//! A worked solution as Markdown.

use super::blocks::Block;
use crate::messages::{Lang, Part, PartKind, Phrase};

pub(super) fn document(title: &str, blocks: &[Block]) -> String {
    let mut markdown = format!("# {title}\n");
    for block in blocks {
        let text = match block {
            Block::Heading { text } => format!("## {text}\n"),
            Block::Paragraph { text } => phrase(text) + "\n",
            Block::List { first: 0, items } => items.iter().map(|item| format!("- {}\n", phrase(item))).collect(),
            Block::List { first, items } => {
                (*first..).zip(items).map(|(number, item)| format!("{number}. {}\n", phrase(item))).collect()
            }
            Block::Table { rows } => table(rows),
            Block::Grid { grid } => grid.markdown(phrase),
            Block::Grammar { lines } if lines.is_empty() => continue,
            Block::Grammar { lines } => grammar(lines),
        };
        markdown.extend(["\n", &text]);
    }
    markdown
}

fn table(rows: &[(Phrase, Phrase)]) -> String {
    // A bar ends a cell even inside code.
    let cell = |text: &Phrase| phrase(text).replace('|', "\\|");
    let mut table = String::new();
    for (index, (label, members)) in rows.iter().enumerate() {
        table.extend([
            "| ",
            &cell(label),
            " | ",
            &cell(members),
            if index == 0 { " |\n| --- | --- |\n" } else { " |\n" },
        ]);
    }
    table
}

fn grammar(lines: &[(Part, Vec<Phrase>)]) -> String {
    let line = |(head, bodies): &(Part, Vec<Phrase>)| {
        let bodies: Vec<String> = bodies.iter().map(|body| formula(&body.0)).collect();
        format!("{} → {}\n", formula(std::slice::from_ref(head)), bodies.join(" | "))
    };
    let rules: String = lines.iter().map(line).collect();
    let fence = backticks(&rules, 3);
    [&fence, "text\n", &rules, &fence, "\n"].concat()
}

/// More backticks than the content has in a row, so that it cannot end its code.
fn backticks(content: &str, fewest: usize) -> String {
    "`".repeat(content.split(|c| c != '`').map(|run| run.len() + 1).max().unwrap_or(0).max(fewest))
}

/// Symbols always stand apart, so that all formulas look alike. A terminal that looks like a sign or a variable is quoted.
fn formula(parts: &[Part]) -> String {
    let (mut formula, empty_sign) = (String::new(), Lang::current().empty_sign());
    for (index, part) in parts.iter().enumerate() {
        let is_attached = index == 0 || part.is_sign(&[",", "}", ")"]) || parts[index - 1].is_sign(&["{", "("]);
        let text = part.text.replace(char::is_control, " ");
        let looks_like_sign = [",", "{", "}"].contains(&&*text) || text.contains(['|', '→', 'ε', empty_sign, ' ']);
        let is_unclear = part.kind == PartKind::Terminal && (looks_like_sign || text.contains(char::is_uppercase));
        let quote = if is_unclear { "'" } else { "" };
        formula.extend([if is_attached { "" } else { " " }, quote, &text, quote]);
    }
    formula
}

fn phrase(phrase: &Phrase) -> String {
    let set = |run: &[Part]| {
        if run[0].kind == PartKind::Words {
            return prose(&run[0].text);
        }
        let code = formula(run);
        let (ticks, pad) = (backticks(&code, 1), if code.contains('`') { " " } else { "" });
        [&ticks, pad, &code, pad, &ticks].concat()
    };
    phrase.runs().map(set).collect()
}

fn prose(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        escaped.extend("\\`*_[]<>#&$|~!".contains(character).then_some('\\'));
        escaped.push(if character.is_control() { ' ' } else { character });
    }
    escaped
}
