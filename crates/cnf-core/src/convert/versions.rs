//! The distinct versions of a body with some of its optional symbols left out.
//!
//! `AAA` has four versions, not eight. To meet each once, a symbol is kept only if no copy of it
//! was left out since the last symbol kept: the earlier copy would have given the same version.

use rustc_hash::FxHashMap;

use super::method::Step;
use super::run::Run;
use crate::Result;
use crate::grammar::{Grammar, Rule, RuleSet, Symbol, Variable};

/// How many versions the body has, itself included, without listing them.
pub(super) fn count(body: &[Symbol], optional: &[bool]) -> u128 {
    let mut total: u128 = 1;
    // For each symbol of the current run of optional ones: the count before its last copy.
    let mut before: FxHashMap<Symbol, u128> = FxHashMap::default();
    for &symbol in body {
        if symbol.is_in(optional) {
            let repeats = before.insert(symbol, total).unwrap_or(0);
            let Some(more) = total.checked_add(total - repeats) else { return u128::MAX };
            total = more;
        } else if !before.is_empty() {
            before = FxHashMap::default();
        }
    }
    total
}

/// Refuses, before anything is allocated, a grammar whose rules have too many versions.
pub(super) fn predict(grammar: &Grammar, nullable: &[bool], run: &Run<'_>) -> Result<()> {
    let (mut rules, mut symbols) = (0_u128, 0_u128);
    for rule in grammar.rules() {
        let versions = count(rule.body, nullable);
        let optional = rule.body.iter().filter(|symbol| symbol.is_in(nullable)).count();
        rules = rules.saturating_add(versions);
        symbols = symbols.saturating_add(versions.saturating_mul((rule.body.len() - optional / 2) as u128));
    }
    let has_long_bodies = grammar.rules().any(|rule| rule.body.len() > 2);
    run.check_prediction(Step::Del, [rules, symbols], has_long_bodies)
}

/// Visits each version but the body itself.
pub(super) fn each(
    body: &[Symbol],
    is_optional: &dyn Fn(Symbol) -> bool,
    visit: &mut dyn FnMut(&[Symbol]) -> Result<()>,
) -> Result<()> {
    let mut kept = vec![true; body.len()];
    let (mut version, mut left_out) = (Vec::new(), Vec::new());
    // Count down in binary: leave out the last optional symbol still kept, and keep what may be kept after it.
    while let Some(last) = (0..body.len()).rfind(|&index| kept[index] && is_optional(body[index])) {
        kept[last] = false;
        version.clear();
        left_out.clear();
        for (index, &symbol) in body.iter().enumerate() {
            let is_repeat = left_out.contains(&symbol);
            if index > last {
                kept[index] = !is_repeat;
            }
            if kept[index] {
                version.push(symbol);
                left_out.clear();
            } else if !is_repeat {
                left_out.push(symbol);
            }
        }
        visit(&version)?;
    }
    Ok(())
}

/// A growing set of rules that knows where each nullable variable is used.
pub(super) struct Growing<'a> {
    pub rules: RuleSet,
    /// For each nullable variable, the rules that use it.
    pub uses: Vec<Vec<u32>>,
    /// The heads of the ε-rules, in the order those appeared.
    pub empty_heads: Vec<Variable>,
    nullable: &'a [bool],
}

impl<'a> Growing<'a> {
    pub fn new(grammar: &Grammar, nullable: &'a [bool]) -> Self {
        let uses = grammar.per_variable(Vec::new());
        let mut growing = Self { rules: Default::default(), uses, empty_heads: Vec::new(), nullable };
        for rule in grammar.rules() {
            growing.insert(rule);
        }
        growing
    }

    /// Whether the rule is new.
    pub fn insert(&mut self, rule: Rule<'_>) -> bool {
        let (index, true) = self.rules.insert(rule) else { return false };
        for variable in rule.variables().filter(|variable| self.nullable[variable.index()]) {
            let uses = &mut self.uses[variable.index()];
            if uses.last() != Some(&(index as u32)) {
                uses.push(index as u32);
            }
        }
        if rule.body.is_empty() {
            self.empty_heads.push(rule.head);
        }
        true
    }
}
