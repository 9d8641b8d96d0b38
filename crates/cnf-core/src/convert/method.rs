//! Methods as data: each is an order of steps.

use crate::analysis::Definition;
use crate::choice::choice;

choice! {
    /// One transformation of a grammar. Each keeps the language, apart from ε.
    #[non_exhaustive]
    Step {
        /// Adds a new start `S₀ → S`.
        Start = "start",
        /// Removes ε-rules.
        Del = "del",
        /// Removes unit rules.
        Unit = "unit",
        /// Adds every rule that makes an ε-rule or a unit rule needless.
        Close = "close",
        /// Deletes the ε-rules and unit rules of a closed grammar.
        Drop = "drop",
        /// Removes useless variables.
        Prune = "prune",
        /// Gives the terminals of longer bodies their own variables.
        Term = "term",
        /// Splits long bodies.
        Bin = "bin",
        /// Lets the bodies of one head share a common beginning or end.
        Factor = "factor",
        /// Gives each pair of neighbours that recurs in long bodies one variable.
        Pair = "pair",
        /// Merges variables that have the same rules.
        Merge = "merge",
        /// Makes the variables of each cycle of unit rules one variable.
        Collapse = "collapse",
        /// Removes unit rules `A → B` by putting `B` for `A` in the bodies that have it.
        Substitute = "substitute",
        /// Removes ε-rules, if nullable variables hide left recursion.
        Expose = "expose",
        /// Removes left recursion, one variable after another.
        Recurse = "recurse",
        /// Removes left recursion by the left-corner construction, whose size is polynomial.
        Corner = "corner",
        /// Replaces the variables that begin bodies, until terminals do.
        Lead = "lead",
    }
}

impl Step {
    /// Whether this is one of the steps to the forms other than Chomsky's.
    pub(crate) fn works_on_the_left(self) -> bool {
        matches!(self, Self::Expose | Self::Recurse | Self::Corner | Self::Lead)
    }
}

choice! {
    /// A named order of steps.
    #[derive(Default)]
    #[non_exhaustive]
    Method {
        /// Sipser's order, one removed rule at a time.
        #[default]
        Sipser = "sipser",
        /// Kozen's: close the grammar, then drop ε-rules and unit rules together.
        Closure = "closure",
        /// The order of many online tutorials.
        SimplifyFirst = "simplify-first",
        /// Hopcroft and Ullman's, and JFLAP's.
        Hopcroft = "hopcroft",
        /// Splits bodies first, so that growth is at most quadratic.
        Compact = "compact",
        /// The best of several orders.
        Smallest = "smallest",
    }
}

impl Method {
    /// The definition of the form that the result meets.
    pub fn definition(self) -> Definition {
        if matches!(self, Self::Closure | Self::Hopcroft) { Definition::Strict } else { Definition::Sipser }
    }

    /// Whether the result generates ε when the input does.
    pub fn keeps_empty(self) -> bool {
        self.definition() != Definition::Strict
    }

    /// The order of steps. `smallest` starts its search from that of `compact`.
    pub fn steps(self) -> &'static [Step] {
        use Step::{Bin, Close, Del, Drop, Prune, Start, Term, Unit};
        match self {
            Self::Sipser | Self::SimplifyFirst => &[Start, Del, Unit, Prune, Term, Bin],
            Self::Closure => &[Close, Drop, Prune, Term, Bin],
            Self::Hopcroft => &[Del, Unit, Prune, Term, Bin],
            Self::Compact | Self::Smallest => &[Start, Term, Bin, Del, Unit, Prune],
        }
    }
}
