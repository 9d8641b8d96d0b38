//! Facts about a grammar. Sets of variables are tables indexed by [`Variable::index`](crate::grammar::Variable::index).

mod alike;
mod components;
mod faults;
mod flaws;
mod form;
mod lengths;
mod recursion;
mod sets;
mod units;

pub(crate) use alike::{alike, representatives};
pub(crate) use components::Components;
pub(crate) use faults::Fault;
pub use flaws::{Definition, Flaw, flaws};
pub(crate) use form::why_useless;
pub use form::{Form, FormCheck, Target, Violation, check_form};
pub(crate) use lengths::{
    Way, longest_word, longest_words, shortest_contexts, shortest_ways, shortest_words, total_length,
};
pub(crate) use recursion::{Recursion, find_leading};
pub use sets::{Finding, generating, nullable, reachable};
pub(crate) use sets::{
    find_generating, find_nullable, find_reachable, generates_empty_string, has_empty_language, marks,
    reachable_through,
};
pub use units::Reach;
pub(crate) use units::{bottom_up, unit_cycles, unit_pairs};
