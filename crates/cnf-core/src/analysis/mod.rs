//! Facts about a grammar. Sets of variables are tables indexed by [`Variable::index`](crate::grammar::Variable::index).

mod alike;
mod form;
mod lengths;
mod sets;
mod units;

pub(crate) use alike::{alike, representatives};
pub(crate) use form::why_useless;
pub use form::{Definition, Flaw, Form, FormCheck, Violation, check_form, flaws};
pub(crate) use lengths::{longest_word, shortest_contexts, shortest_words};
pub use sets::{Finding, generating, nullable, reachable};
pub(crate) use sets::{find_generating, find_nullable, find_reachable, marks, reachable_through};
pub use units::Reach;
pub(crate) use units::{bottom_up, unit_cycles, unit_pairs};
