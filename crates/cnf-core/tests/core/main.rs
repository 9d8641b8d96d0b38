//! The core through its public API. One binary, so that it links once.

mod compare;
mod conventions;
mod conversion;
mod explain;
mod formats;
mod fuzz;
mod grading;
mod grammars;
mod layers;
mod limits;
mod matching;
mod membership;
mod notations;
mod oracle;
mod practice;
mod repair;
mod solution;
mod strips;
mod substitution;
mod working;
mod worksheet;
