//! Rules, and collections of them that are not yet a grammar.

use std::ops::Range;

use super::slices::{SliceSet, Slices, append};
use super::symbol::{Symbol, Variable};

/// A view of one rule. An empty body is ε.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[expect(clippy::exhaustive_structs, reason = "released")]
pub struct Rule<'a> {
    /// The left side.
    pub head: Variable,
    /// The right side.
    pub body: &'a [Symbol],
}

impl<'a> Rule<'a> {
    /// The rule `head → body`.
    pub fn new(head: Variable, body: &'a [Symbol]) -> Self {
        Self { head, body }
    }

    /// `B`, if this is a unit rule `A → B`.
    pub fn unit(self) -> Option<Variable> {
        if let [only] = self.body { only.variable() } else { None }
    }

    /// The first symbol of the body, if that is a variable.
    pub(crate) fn first_variable(self) -> Option<Variable> {
        self.body.first()?.variable()
    }

    /// Whether this is a rule `A → A`.
    pub(crate) fn is_self_loop(self) -> bool {
        self.unit() == Some(self.head)
    }

    /// The variables of the body, in order, with repeats.
    pub fn variables(self) -> impl Iterator<Item = Variable> + 'a {
        self.body.iter().filter_map(|symbol| symbol.variable())
    }

    fn stored(symbols: &'a [Symbol]) -> Self {
        Self { head: Variable(symbols[0].0), body: &symbols[1..] }
    }
}

/// A list of rules. Whoever fills it keeps them distinct.
#[derive(Clone, Debug, Default)]
pub(crate) struct RuleList(Slices<Symbol>);

impl RuleList {
    /// `symbols` counts bodies only.
    pub(crate) fn with_capacity(rules: usize, symbols: usize) -> Self {
        Self(Slices::with_capacity(rules, rules + symbols))
    }

    pub(crate) fn push(&mut self, rule: Rule<'_>) {
        self.0.push_joined(rule.head.into(), rule.body);
    }

    pub(crate) fn append(&mut self, other: &Self) {
        other.iter().for_each(|rule| self.push(rule));
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    pub(crate) fn symbol_count(&self) -> usize {
        self.0.item_count() - self.len()
    }

    /// The head and then the body of each rule.
    pub(crate) fn all_symbols(&self) -> &[Symbol] {
        self.0.items()
    }

    #[inline]
    pub(crate) fn get(&self, index: usize) -> Rule<'_> {
        Rule::stored(self.0.get(index))
    }

    pub(crate) fn iter(&self) -> impl ExactSizeIterator<Item = Rule<'_>> {
        self.within(0..self.len())
    }

    pub(crate) fn within(&self, positions: Range<usize>) -> impl ExactSizeIterator<Item = Rule<'_>> {
        positions.map(|position| self.get(position))
    }
}

impl<'a> FromIterator<Rule<'a>> for RuleList {
    fn from_iter<I: IntoIterator<Item = Rule<'a>>>(rules: I) -> Self {
        let mut list = Self::default();
        rules.into_iter().for_each(|rule| list.push(rule));
        list
    }
}

/// A set of rules, numbered in the order they were first seen.
#[derive(Clone, Debug, Default)]
pub(crate) struct RuleSet {
    rules: SliceSet<Symbol>,
    scratch: Vec<Symbol>,
}

impl RuleSet {
    /// `symbols` counts bodies only.
    pub(crate) fn with_capacity(rules: usize, symbols: usize) -> Self {
        Self { rules: SliceSet::with_capacity(rules, rules + symbols), scratch: Vec::new() }
    }

    /// The rule's number, and whether it is new.
    pub(crate) fn insert(&mut self, rule: Rule<'_>) -> (usize, bool) {
        self.scratch.clear();
        self.scratch.push(rule.head.into());
        append(&mut self.scratch, rule.body);
        self.rules.intern(&self.scratch)
    }

    /// The rule's number, if it is in the set.
    pub(crate) fn find(&self, rule: Rule<'_>) -> Option<usize> {
        self.rules.find(&[&[rule.head.into()], rule.body].concat())
    }

    pub(crate) fn len(&self) -> usize {
        self.rules.len()
    }

    pub(crate) fn get(&self, index: usize) -> Rule<'_> {
        Rule::stored(self.rules.get(index))
    }

    pub(crate) fn into_list(self) -> RuleList {
        RuleList(self.rules.into_slices())
    }
}
