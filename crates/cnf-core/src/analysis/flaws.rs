//! The definitions of Chomsky normal form, and the ways in which a rule can break them.

use crate::choice::choice;
use crate::grammar::{Grammar, Rule};
use crate::message;
use crate::messages::Message;

choice! {
    /// Every rule is `A → BC` or `A → a`. Courses differ on the empty string.
    #[expect(clippy::exhaustive_enums, reason = "released")]
    Definition {
        /// No ε-rule at all, so the grammar cannot generate ε.
        Strict = "strict",
        /// The start may have an ε-rule, and never stands on a right side.
        Sipser = "sipser",
        /// The start may have an ε-rule, and may stand on a right side.
        Lenient = "lenient",
    }
}

choice! {
    /// A way in which a rule breaks the form.
    #[expect(clippy::exhaustive_enums, reason = "released")]
    Flaw {
        /// An ε-rule that the definition does not allow.
        Empty = "empty",
        /// A rule `A → B`.
        Unit = "unit",
        /// A terminal in a body of two or more symbols.
        Mixed = "mixed",
        /// A body of three or more symbols.
        Long = "long",
        /// The start on a right side, under Sipser's definition.
        StartOnRight = "start-on-right",
    }
}

impl Flaw {
    /// Whether the rule has this flaw.
    pub fn is_in(self, rule: Rule<'_>, grammar: &Grammar, definition: Definition) -> bool {
        match self {
            Self::Empty => rule.body.is_empty() && (definition == Definition::Strict || rule.head != grammar.start()),
            Self::Unit => rule.unit().is_some(),
            Self::Mixed => rule.body.len() > 1 && rule.body.iter().any(|symbol| symbol.is_terminal()),
            Self::Long => rule.body.len() > 2,
            Self::StartOnRight => definition == Definition::Sipser && rule.body.contains(&grammar.start().into()),
        }
    }

    /// Why such a rule is not allowed, and how to fix it.
    pub fn why(self, definition: Definition) -> &'static str {
        self.reason(definition).static_text()
    }

    pub(crate) fn reason(self, definition: Definition) -> Message {
        match self {
            Self::Empty if definition == Definition::Strict => message!("rule-fault-empty-strict"),
            Self::Empty => message!("rule-fault-empty"),
            Self::Unit => message!("rule-fault-unit"),
            Self::Mixed => message!("rule-fault-terminal-not-alone"),
            Self::Long => message!("rule-fault-long"),
            Self::StartOnRight => message!("rule-fault-start-on-right"),
        }
    }
}

/// The flaws that some rule of the grammar has. There are none exactly when it is in the form.
pub fn flaws(grammar: &Grammar, definition: Definition) -> Vec<Flaw> {
    let occurs = |flaw: &Flaw| grammar.rules().any(|rule| flaw.is_in(rule, grammar, definition));
    Flaw::ALL.iter().copied().filter(occurs).collect()
}
