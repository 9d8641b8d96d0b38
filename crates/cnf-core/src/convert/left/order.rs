//! The order in which `recurse` takes the variables.

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Variable, flattened};

/// The head that each name stands for. `A1` and `A₁` name `A_1`, unless a variable is spelled so.
fn named(grammar: &Grammar, names: &[String]) -> Vec<Option<Variable>> {
    let mut spellings = FxHashMap::default();
    for &head in grammar.heads().iter().rev().filter(|_| !names.is_empty()) {
        spellings.insert(flattened(grammar.name(head)), head);
    }
    let exact = |name: &str| grammar.names().find_variable(name).filter(|&head| grammar.rules_of(head).len() > 0);
    names.iter().map(|name| exact(name).or_else(|| spellings.get(&flattened(name)).copied())).collect()
}

/// The heads that are named, and then the others as they were written.
pub(in crate::convert) fn variable_order(grammar: &Grammar, names: &[String]) -> Vec<Variable> {
    let mut is_placed = grammar.per_variable(false);
    let mut order = Vec::new();
    for head in named(grammar, names).into_iter().flatten().chain(grammar.heads().iter().copied()) {
        if !std::mem::replace(&mut is_placed[head.index()], true) {
            order.push(head);
        }
    }
    order
}

/// The names that stand for no head.
pub(in crate::convert) fn unknown_names<'a>(grammar: &Grammar, names: &'a [String]) -> Vec<&'a str> {
    names.iter().zip(named(grammar, names)).filter(|(_, head)| head.is_none()).map(|(name, _)| &**name).collect()
}
