//! Which rules a repair may add, and which of them a teacher would point to.

use super::draft::Short;
use crate::analysis::Definition;
use crate::convert::Action;
use crate::grammar::{Grammar, Symbol, Variable};
use crate::language::words;

/// Two variables count as the same if this many of their shortest words are, up to this length.
const TELLING_WORDS: usize = 12;
const TELLING_LENGTH: usize = 10;

/// Every rule of the form over the answer's variables and these terminals, the simplest first.
pub(super) fn additions(answer: &Grammar, terminals: &[Symbol], definition: Definition) -> Vec<Short> {
    let heads = answer.variables();
    let is_allowed = |symbol: &Symbol| definition != Definition::Sipser || *symbol != answer.start().into();
    let variables: Vec<Symbol> = heads.iter().map(|&head| head.into()).filter(is_allowed).collect();
    let mut all = vec![Short::new(answer.start(), &[]); usize::from(definition != Definition::Strict)];
    for &head in &heads {
        all.extend(terminals.iter().map(|&terminal| Short::new(head, &[terminal])));
    }
    for &head in &heads {
        for &left in &variables {
            all.extend(variables.iter().map(|&right| Short::new(head, &[left, right])));
        }
    }
    all
}

/// Whether a variable whose rules were edited still has the role that the student meant it to have. A variable of
/// the question must derive the same strings as it does there. A new variable with one rule must not gain a second.
pub(super) fn keeps_role(action: Action, head: Variable, repaired: &Grammar, question: &Grammar) -> bool {
    let first_words = |grammar: &Grammar, start| {
        let listing = words(&grammar.clone().with_start(start), TELLING_LENGTH, TELLING_WORDS + 1);
        let words = listing.map(|listing| listing.words).unwrap_or_default();
        words.into_iter().filter(|word| !word.is_empty()).take(TELLING_WORDS).collect::<Vec<_>>()
    };
    match question.names().find_variable(repaired.name(head)) {
        Some(old) => first_words(repaired, head) == first_words(question, old),
        // A second rule changes the role of a new variable. A third rule does not.
        None => action == Action::Remove || head == repaired.start() || repaired.rules_of(head).len() != 2,
    }
}
