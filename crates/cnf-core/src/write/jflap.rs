//! JFLAP's `.jff`, in the schema of versions 4 to 7.

use crate::grammar::{Grammar, Symbol};
use crate::read::plain::is_visible;
use crate::read::{RULELESS_START, excerpt, is_empty_sign};
use crate::{Error, ErrorKind, Result, message};

pub(super) fn write(grammar: &Grammar) -> Result<String> {
    let letters = letters(grammar)?;
    for name in grammar.terminals().iter().map(|&terminal| grammar.name(terminal)) {
        let fits = |c: char| {
            c.len_utf8() == name.len()
                && c < '\u{FFFE}'
                && is_visible(c)
                && c != ' '
                && !c.is_uppercase()
                && !is_empty_sign(c)
        };
        if !name.starts_with(fits) {
            return Err(Error::of(ErrorKind::Export, message!("error-jflap-terminal", terminal = excerpt(name))));
        }
    }
    let spelled = |&symbol: &Symbol| match (symbol.variable(), grammar.name(symbol)) {
        (Some(variable), _) => letters[variable.index()],
        (_, "&") => "&amp;",
        (_, "<") => "&lt;",
        (_, ">") => "&gt;",
        (_, name) => name,
    };

    let mut xml = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n<structure>\n\t<type>grammar</type>\n",
    );
    let start = grammar.start();
    if grammar.rules_of(start).len() == 0 {
        xml.extend(["\t<!--", RULELESS_START, "-->\n"]);
        push_rule(&mut xml, "S", "SS");
    }
    for rule in grammar.rules_of(start).chain(grammar.rules().filter(|rule| rule.head != start)) {
        push_rule(&mut xml, letters[rule.head.index()], &rule.body.iter().map(spelled).collect::<String>());
    }
    Ok(xml + "</structure>\n")
}

fn push_rule(xml: &mut String, head: &str, body: &str) {
    let right = if body.is_empty() { "<right/>".into() } else { format!("<right>{body}</right>") };
    xml.extend(["\t<production>\n\t\t<left>", head, "</left>\n\t\t", &right, "\n\t</production>\n"]);
}

/// A capital for each variable: `S` for the start, and its own name where that is a free capital.
fn letters(grammar: &Grammar) -> Result<Vec<&'static str>> {
    const CAPITALS: &str = "ABCDEFGHIJKLMNOPQRTUVWXYZ";
    let mut others = grammar.variables();
    if others.len() > 26 {
        return Err(Error::of(ErrorKind::Export, message!("error-jflap-too-many-variables", count = others.len())));
    }
    others.retain(|&variable| variable != grammar.start());
    let mut free: Vec<&str> = (0..CAPITALS.len()).map(|index| &CAPITALS[index..=index]).collect();
    let mut letters = grammar.per_variable("S");
    let mut unnamed = Vec::new();
    for variable in others {
        match free.iter().position(|&letter| letter == grammar.name(variable)) {
            Some(index) => letters[variable.index()] = free.remove(index),
            None => unnamed.push(variable),
        }
    }
    for (variable, letter) in unnamed.into_iter().zip(free) {
        letters[variable.index()] = letter;
    }
    Ok(letters)
}
