//! A set of variables, as a student writes it in a cell or a field.

use crate::grammar::{Grammar, flattened};

/// The variables that a text names, or the name that is none. `A_1`, `A1` and `A₁` are one name, and `SA` is two.
pub(super) fn variables_in<'a>(text: &'a str, grammar: &Grammar) -> std::result::Result<Vec<bool>, &'a str> {
    let known = grammar.variables();
    let mut variables = grammar.per_variable(false);
    for name in text
        .split([',', ';', ' '])
        .map(|name| name.trim_matches(['{', '}']))
        .filter(|name| !["", "-", "–", "∅", "Ø", "0"].contains(name))
    {
        if let Some(exact) = grammar.names().find_variable(name).filter(|&variable| known.contains(&variable)) {
            variables[exact.index()] = true;
            continue;
        }
        let mut rest = flattened(name);
        while !rest.is_empty() {
            let fitting = known
                .iter()
                .map(|&head| (head, flattened(grammar.name(head))))
                .filter(|(_, spelling)| !spelling.is_empty() && rest.starts_with(spelling));
            let (head, spelling) = fitting.max_by_key(|(_, spelling)| spelling.len()).ok_or(name)?;
            variables[head.index()] = true;
            rest.drain(..spelling.len());
        }
    }
    Ok(variables)
}
