//! A worked solution as Markdown.

use super::phrase::{Part, PartKind, Phrase};
use super::solution::Solution;

pub(super) fn document(solution: &Solution) -> String {
    let mut markdown = String::from("# Conversion to Chomsky normal form\n");
    for (index, section) in solution.sections.iter().enumerate() {
        let number = if index == 0 { String::new() } else { format!("Step {index}: ") };
        let about = [section.text.what, section.text.why].join(" ");
        markdown.extend(["\n## ", &number, section.text.title, "\n\n", about.trim_end(), "\n\n"]);
        for (number, reason) in (1..).zip(&section.reasons) {
            markdown += &format!("{number}. {}\n", phrase(reason));
        }
        markdown.extend([if section.reasons.is_empty() { "" } else { "\n" }, &phrase(&section.summary), "\n"]);
        let line = |(head, bodies): &(Part, Vec<Phrase>)| {
            let bodies: Vec<String> = bodies.iter().map(|body| formula(&body.0)).collect();
            format!("{} → {}\n", formula(std::slice::from_ref(head)), bodies.join(" | "))
        };
        let rules: String = section.grammar.iter().map(line).collect();
        if !rules.is_empty() {
            let fence = backticks(&rules, 3);
            markdown.extend(["\n", &fence, "text\n", &rules, &fence, "\n"]);
        }
    }
    if !solution.notes.is_empty() {
        markdown += "\n## Notes\n\n";
        solution.notes.iter().for_each(|note| markdown.extend(["- ", &prose(note), "\n"]));
    }
    markdown
}

/// More backticks than the content has in a row, so that it cannot end its code.
fn backticks(content: &str, fewest: usize) -> String {
    "`".repeat(content.split(|c| c != '`').map(|run| run.len() + 1).max().unwrap_or(0).max(fewest))
}

/// A terminal that looks like a sign or a variable is quoted.
fn formula(parts: &[Part]) -> String {
    let shown = |part: &Part| {
        let text = part.text.replace(char::is_control, " ");
        let is_unclear =
            part.kind == PartKind::Terminal && text.contains(|c: char| "|→ε ".contains(c) || c.is_uppercase());
        Part { text: if is_unclear { format!("'{text}'") } else { text }, ..part.clone() }
    };
    Phrase(parts.iter().map(shown).collect()).to_string()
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
