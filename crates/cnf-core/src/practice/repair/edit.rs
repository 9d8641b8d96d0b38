//! One change of a repair.

use serde::Serialize;

use crate::convert::Action;
use crate::grammar::RuleData;
use crate::message;
use crate::messages::Phrase;

/// One rule to add to an answer or remove from it, in the answer's names.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Edit {
    /// What to do.
    pub action: Action,
    /// The rule.
    pub rule: RuleData,
}

impl Edit {
    /// The mistake in words, such as "The rule S₀ → AS is missing."
    pub fn phrase(&self) -> Phrase {
        let rule = Phrase::named_rule(&self.rule);
        match self.action {
            Action::Add => message!("repair-add-rule", rule).phrase(),
            Action::Remove => message!("repair-remove-rule", rule).phrase(),
        }
    }
}
