//! The steps that work on the left ends of bodies: those that remove left recursion, and go on to Greibach form.

mod corner;
mod expansion;
mod expose;
mod lead;
mod order;
mod recurse;
mod rewriting;

pub(super) use corner::use_left_corners;
pub(super) use expose::expose_recursion;
pub(super) use lead::put_terminals_first;
pub(super) use order::{unknown_names, variable_order};
pub(super) use recurse::remove_left_recursion;
