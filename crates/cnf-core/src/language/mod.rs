//! Languages: listing their words, and comparing two.

mod coincide;
mod compare;
mod growth;
mod sets;
mod simulate;
mod words;

pub use compare::{CompareOptions, Comparison, Side, compare};
pub use words::{Listing, Size, words};
