//! What removing the ε-rules and the unit rules makes of the question's rules.

use rustc_hash::FxHashSet;

use crate::analysis::nullable;
use crate::grammar::{Grammar, GrammarData, RuleData, Sym, SymKind, Variable};

pub(super) struct Original<'a> {
    grammar: &'a Grammar,
    pub rules: Vec<RuleData>,
    nullable: Vec<bool>,
}

impl<'a> Original<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        Self { grammar, rules: GrammarData::from(grammar).rules, nullable: nullable(grammar) }
    }

    pub fn is_nullable(&self, symbol: &Sym) -> bool {
        let variable = self.grammar.names().find_variable(&symbol.name).filter(|_| symbol.kind == SymKind::Variable);
        variable.is_some_and(|variable| self.nullable[variable.index()])
    }

    /// The rules whose right-hand sides a variable gets: its own, and then those of the variables that it derives by
    /// unit rules once the ε-rules are removed.
    pub fn sources(&self, head: &str) -> Vec<&RuleData> {
        let mut reached: Vec<_> = self.grammar.names().find_variable(head).into_iter().collect();
        let mut seen: FxHashSet<_> = reached.iter().copied().collect();
        let (mut sources, mut done) = (Vec::new(), 0);
        while let Some(&variable) = reached.get(done) {
            done += 1;
            for position in self.grammar.positions_of(variable) {
                sources.push(&self.rules[position]);
                let rule = self.grammar.rule(position);
                let lasting = rule.body.iter().filter(|symbol| !symbol.is_in(&self.nullable)).count();
                let can_be_alone = |other: &Variable| lasting == usize::from(!self.nullable[other.index()]);
                reached.extend(rule.variables().filter(can_be_alone).filter(|&other| seen.insert(other)));
            }
        }
        sources
    }

    /// Whether the conversion gives the variable this right-hand side.
    pub fn allows(&self, head: &str, body: &[Sym]) -> bool {
        let is_copy = |source: &&RuleData| {
            left_out(&source.body, body).is_some_and(|omitted| omitted.iter().all(|symbol| self.is_nullable(symbol)))
        };
        self.sources(head).iter().any(is_copy)
    }
}

/// The distinct symbols that must be left out of `whole` to get `part`, if that is possible.
pub(super) fn left_out(whole: &[Sym], part: &[Sym]) -> Option<Vec<Sym>> {
    let (mut kept, mut omitted) = (part.iter().peekable(), Vec::new());
    for symbol in whole {
        if kept.next_if_eq(&symbol).is_none() && !omitted.contains(symbol) {
            omitted.push(symbol.clone());
        }
    }
    kept.next().is_none().then_some(omitted)
}
