//! The trace in words: sentences, the side-by-side sheet, and worked solutions.

mod latex;
mod lineage;
mod markdown;
mod overview;
mod phrase;
mod sentences;
mod sheet;
mod solution;
mod steps;

pub use lineage::{Lineage, lineage};
pub use overview::{MethodSizes, StageSize, overview};
pub(crate) use phrase::say;
pub use phrase::{Part, PartKind, Phrase};
pub(crate) use sentences::left_out;
pub use sentences::sentence;
pub use sheet::{Alternative, Column, Moment, Row, Sheet};
pub use solution::{Section, Solution, SolutionFormat, lines};
pub use steps::{StepText, describe};
