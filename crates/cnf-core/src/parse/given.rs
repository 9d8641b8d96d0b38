//! Whether CYK can run on a grammar as it is given.

use rustc_hash::FxHashSet;

use crate::analysis::{Definition, flaws, nullable};
use crate::choice::choice;
use crate::grammar::{Grammar, Symbol, Variable};

choice! {
    /// Which grammar a CYK table is filled from, and why.
    #[doc(hidden)]
    #[non_exhaustive]
    TableSource {
        /// The grammar as it is given.
        Input = "input",
        /// The result of the conversion.
        Converted = "converted",
        /// The result of the conversion, because the input needs its ε-rule to derive some string other than ε.
        NullableStart = "nullable-start",
    }
}

impl TableSource {
    /// The input will do if it has only rules `A → BC` and `A → a`, and perhaps an ε-rule of the start that no other
    /// rule depends on. It may have useless variables, and its start may stand on a right-hand side.
    pub(super) fn of(input: &Grammar) -> Self {
        if !flaws(input, Definition::Lenient).is_empty() {
            Self::Converted
        } else if depends_on_empty_rule(input) {
            Self::NullableStart
        } else {
            Self::Input
        }
    }
}

/// CYK never uses an ε-rule. If `B` is nullable, then `A → BC` lets `A` derive all that `C` derives, and CYK finds that
/// out only if `A` has every rule of `C` too. So it can run on `S → SS | a | ε`, but not on `S → AS | ε`, `A → a`.
fn depends_on_empty_rule(grammar: &Grammar) -> bool {
    let nullable = nullable(grammar);
    let mut pairs: FxHashSet<(Variable, Variable)> = FxHashSet::default();
    for rule in grammar.rules() {
        let [left, right] = *rule.body else { continue };
        for (erased, kept) in [(left, right), (right, left)] {
            if erased.is_in(&nullable) {
                pairs.extend(kept.variable().map(|kept| (rule.head, kept)));
            }
        }
    }
    if pairs.is_empty() {
        return false;
    }
    let rules: FxHashSet<(Variable, &[Symbol])> = grammar.rules().map(|rule| (rule.head, rule.body)).collect();
    let lacks_a_rule = |(head, kept): (Variable, Variable)| {
        grammar.rules_of(kept).any(|rule| !rule.body.is_empty() && !rules.contains(&(head, rule.body)))
    };
    pairs.into_iter().any(lacks_a_rule)
}
