//! Variables with one rule, such as `X → SA`, which only stand for the right-hand side of that rule.

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Sym, SymKind};

/// Writing out stops after this many symbols, so that `X → aX` ends.
const MOST_STEPS: usize = 2000;

/// The right-hand side that each such variable stands for, by the variable's name.
pub(super) struct Abbreviations(FxHashMap<String, Vec<Sym>>);

impl Abbreviations {
    /// The variables that have one rule and whose names are `eligible`, apart from those that never end.
    pub fn new(grammar: &Grammar, eligible: impl Fn(&str) -> bool) -> Self {
        let heads = grammar.heads().iter().filter(|&&head| grammar.rules_of(head).len() == 1);
        let rules = heads.flat_map(|&head| grammar.rules_of(head)).filter(|rule| eligible(grammar.name(rule.head)));
        let rules = rules.filter(|rule| !rule.body.is_empty()).map(|rule| grammar.names().rule_data(rule));
        let all = Self(rules.map(|rule| (rule.head, rule.body)).collect());
        let ending = all.0.iter().filter(|(_, body)| all.expanded(body).is_some());
        Self(ending.map(|(name, body)| (name.clone(), body.clone())).collect())
    }

    pub fn define(&mut self, name: &str, body: &[Sym]) {
        self.0.insert(name.into(), body.to_vec());
    }

    pub fn body_of(&self, symbol: &Sym) -> Option<&[Sym]> {
        self.0.get(&symbol.name).filter(|_| symbol.kind == SymKind::Variable).map(Vec::as_slice)
    }

    /// The body with each of these variables replaced by what it stands for. A body that would be too long stays.
    pub fn written_out(&self, body: &[Sym]) -> Vec<Sym> {
        self.expanded(body).map_or_else(|| body.to_vec(), |symbols| symbols.into_iter().cloned().collect())
    }

    fn expanded<'a>(&'a self, body: &'a [Sym]) -> Option<Vec<&'a Sym>> {
        let (mut done, mut waiting): (Vec<&Sym>, Vec<&Sym>) = (Vec::new(), body.iter().rev().collect());
        let mut steps_left = MOST_STEPS;
        while let Some(symbol) = waiting.pop() {
            match self.body_of(symbol) {
                Some(inner) => waiting.extend(inner.iter().rev()),
                None => done.push(symbol),
            }
            steps_left = steps_left.checked_sub(1)?;
        }
        Some(done)
    }
}

/// The variable of this name.
pub(super) fn variable(name: &str) -> Sym {
    Sym { kind: SymKind::Variable, name: name.into() }
}
