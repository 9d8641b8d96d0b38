//! The sets with which a course opens a step.

use super::method::Step;
use crate::analysis::{Finding, Reach, find_generating, find_nullable, find_reachable, marks, unit_pairs};
use crate::grammar::Grammar;

/// What a step must first find out about the grammar before it. Each set lists its rounds in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Working {
    /// For `del` and `close`.
    pub nullable: Option<Vec<Finding>>,
    /// For `unit`, `close`, `collapse` and `substitute`, unless there are [too many](crate::limits::UNIT_PAIRS).
    pub unit_pairs: Option<Vec<Reach>>,
    /// For `prune`.
    pub generating: Option<Vec<Finding>>,
    /// For `prune`, once the rules with a variable that generates nothing are gone. The first round is the start.
    pub reachable: Option<Vec<Finding>>,
}

impl Working {
    /// The working of a step on a grammar.
    pub fn new(step: Step, before: &Grammar) -> Self {
        let generating = (step == Step::Prune).then(|| find_generating(before));
        let has_pairs = matches!(step, Step::Unit | Step::Close | Step::Collapse | Step::Substitute);
        Self {
            nullable: matches!(step, Step::Del | Step::Close).then(|| find_nullable(before)),
            unit_pairs: if has_pairs { unit_pairs(before) } else { None },
            reachable: generating.as_ref().map(|found| find_reachable(before, before.start(), &marks(before, found))),
            generating,
        }
    }
}
