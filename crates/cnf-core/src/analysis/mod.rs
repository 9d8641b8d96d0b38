//! Facts about a grammar. Sets of variables are tables indexed by [`Variable::index`](crate::grammar::Variable::index).

mod alike;
mod form;
mod lengths;
mod sets;

pub(crate) use alike::alike;
pub use form::{Definition, Flaw, FormCheck, Violation, check_form, flaws};
pub(crate) use lengths::{longest_word, shortest_contexts, shortest_words};
pub(crate) use sets::reachable_through;
pub use sets::{generating, nullable, reachable};
