//! Symbols, rules and grammars.

mod data;
mod formula;
mod name_set;
mod rule;
mod slices;
mod symbol;
mod whole;

pub use data::{GrammarData, RuleData, Sym, SymKind};
pub(crate) use formula::write_rule;
pub(crate) use name_set::NameSet;
pub use rule::Rule;
pub(crate) use rule::{RuleList, RuleSet};
pub(crate) use slices::{SliceSet, Slices};
pub use symbol::{Names, Symbol, Terminal, Variable, subscripted};
pub(crate) use symbol::{composed, flattened};
pub use whole::{Builder, Grammar};
