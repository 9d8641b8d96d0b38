//! Released items that newer ones have replaced. They could not gain fields or values without breaking programs.
//!
//! Each is deprecated and still exported at the path where it was released. Nothing else in the crate uses them.

#![allow(deprecated)]
#![expect(clippy::exhaustive_enums, clippy::exhaustive_structs, reason = "released")]

pub(crate) mod functions;
pub(crate) mod options;
pub(crate) mod solution;
