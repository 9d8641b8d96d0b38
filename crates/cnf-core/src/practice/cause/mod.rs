//! Why an answer has the wrong language, in terms of the conversion: "B is nullable, so A → BAA also needs a copy
//! without B."
//!
//! The cause is found in the parse tree of a string that only one grammar generates. The search goes down that tree
//! to a variable that derives its part of the string in only one grammar, although the variables below it agree. So it
//! needs no repair, and works however many mistakes there are. It does need the answer to keep the question's names.

mod gained;
mod lost;
mod nodes;
mod original;
mod pair;

use super::answer::Checked;
use crate::analysis::{Target, reachable};
use crate::grammar::{Grammar, Variable};
use crate::language::{Comparison, Side};
use crate::message;
use crate::messages::Phrase;
use nodes::Nodes;
use pair::Pair;

/// Larger grammars, and larger trees, do not come from a conversion by hand.
const MOST_SYMBOLS: usize = 3000;
const MOST_NODES: usize = 500;

/// The cause of the difference of language that `checked` reports, if it can be told.
pub fn cause(question: &Grammar, answer: &Grammar, checked: &Checked, target: Target) -> Option<Phrase> {
    let Comparison::Different { witness, only_in } = &checked.language else { return None };
    let is_lost = *only_in == Side::First;
    if witness.is_empty() {
        let [original, variable] = [question, answer].map(|grammar| Phrase::symbol(grammar.names(), grammar.start()));
        return Some(match is_lost {
            true => message!("cause-empty-lost", original, variable).phrase(),
            false => message!("cause-empty-gained", original, variable).phrase(),
        });
    }
    if let Some(undefined) = undefined(question, answer).filter(|_| is_lost) {
        return Some(message!("cause-undefined", variable = Phrase::symbol(answer.names(), undefined)).phrase());
    }
    // The other forms rewrite the rules too much for these causes to apply.
    if !target.is_chomsky() || question.symbol_count().max(answer.symbol_count()) > MOST_SYMBOLS {
        return None;
    }
    let nodes = Nodes::new(checked.tree.as_ref().filter(|tree| tree.0.len() <= MOST_NODES)?);
    let mut pair = Pair::new(question, answer)?;
    if is_lost { lost::cause(&mut pair, &nodes) } else { gained::cause(&mut pair, &nodes) }
}

/// A new variable that the answer needs and has no rule for.
fn undefined(question: &Grammar, answer: &Grammar) -> Option<Variable> {
    let is_reached = reachable(answer, answer.start());
    let is_new = |variable: Variable| question.names().find_variable(answer.name(variable)).is_none();
    answer.ruleless().into_iter().find(|&variable| is_reached[variable.index()] && is_new(variable))
}
