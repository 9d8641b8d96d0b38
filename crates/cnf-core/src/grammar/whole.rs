//! A whole grammar, and how one is built.

use std::ops::Range;
use std::sync::Arc;

use super::rule::{Rule, RuleList, RuleSet};
use super::slices::Slices;
use super::symbol::{Names, Symbol, Terminal, Variable};
use crate::message;
use crate::messages::{Message, Phrase};

/// A context-free grammar. Its rules are distinct, and those of one head stand together.
///
/// Two grammars are equal when they have the same start and the same rules, by name and in order.
#[derive(Clone, Debug)]
pub struct Grammar {
    names: Arc<Names>,
    start: Variable,
    rules: RuleList,
    heads: Vec<Variable>,
    /// For each variable, where its rules lie.
    ranges: Vec<Range<u32>>,
    /// The position of the first rule that was given to the builder twice.
    repeated: Option<usize>,
}

/// Collects rules into a [`Grammar`].
///
/// ```
/// let mut builder = cnf_core::grammar::Builder::default();
/// let (s, a) = (builder.names.variable("S"), builder.names.terminal("a"));
/// builder.add(s, &[a.into(), s.into()]);
/// builder.add(s, &[]);
/// assert_eq!(builder.finish(s).rule_count(), 2);
/// ```
#[derive(Debug, Default)]
pub struct Builder {
    /// Where the symbols of the rules come from.
    pub names: Names,
    rules: RuleSet,
    repeated: Option<(Variable, Vec<Symbol>)>,
}

impl Builder {
    pub(crate) fn with_capacity(rules: usize, symbols: usize) -> Self {
        Self { rules: RuleSet::with_capacity(rules, symbols), ..Self::default() }
    }

    /// Adds a rule, unless it is already there.
    pub fn add(&mut self, head: Variable, body: &[Symbol]) {
        let (_, is_new) = self.rules.insert(Rule::new(head, body));
        if !is_new && self.repeated.is_none() {
            self.repeated = Some((head, body.to_vec()));
        }
    }

    pub(crate) fn rule_count(&self) -> usize {
        self.rules.len()
    }

    /// The grammar of the rules added.
    pub fn finish(self, start: Variable) -> Grammar {
        let grammar = Grammar::assemble(Arc::new(self.names), start, self.rules.into_list());
        let position = |(head, body): (_, Vec<_>)| grammar.positions_of(head).find(|&at| grammar.rule(at).body == body);
        Grammar { repeated: self.repeated.and_then(position), ..grammar }
    }
}

impl Grammar {
    /// Brings the rules of each head together, with heads in the order of their first rule.
    pub(crate) fn assemble(names: Arc<Names>, start: Variable, rules: RuleList) -> Self {
        let mut ranges = vec![0..0; names.variable_count()];
        let mut heads = Vec::new();
        let mut scattered = false;
        for (index, rule) in (0..).zip(rules.iter()) {
            let range = &mut ranges[rule.head.index()];
            if range.end == 0 {
                heads.push(rule.head);
                *range = index..index;
            }
            scattered |= range.end != index;
            range.end = index + 1;
        }
        if !scattered {
            return Self { names, start, rules, heads, ranges, repeated: None };
        }
        let pairs: Vec<(u32, u32)> = rules.iter().zip(0..).map(|(rule, index)| (rule.head.0, index)).collect();
        let by_head = Slices::grouped(ranges.len(), &pairs);
        let mut together = RuleList::with_capacity(rules.len(), rules.symbol_count());
        for head in &heads {
            let first = together.len() as u32;
            by_head.get(head.index()).iter().for_each(|&index| together.push(rules.get(index as usize)));
            ranges[head.index()] = first..together.len() as u32;
        }
        Self { names, start, rules: together, heads, ranges, repeated: None }
    }

    /// A grammar with the same names and start, and other rules.
    pub(crate) fn with_rules(&self, rules: RuleList) -> Self {
        Self::assemble(self.names.clone(), self.start, rules)
    }

    pub(crate) fn with_start(self, start: Variable) -> Self {
        Self { start, ..self }
    }

    /// Says that a rule was given twice, if one was. A parser generator would report that as a conflict.
    pub(crate) fn remark_on_repeat(&self) -> Option<Message> {
        Some(message!("note-rule-repeated", rule = Phrase::rule(self.names(), self.rule(self.repeated?))))
    }

    /// The start variable. It may have no rules.
    pub fn start(&self) -> Variable {
        self.start
    }

    /// The names of the symbols.
    pub fn names(&self) -> &Names {
        &self.names
    }

    /// The name of a variable or terminal.
    pub fn name(&self, symbol: impl Into<Symbol>) -> &str {
        self.names.of(symbol)
    }

    /// The number of rules.
    pub fn rule_count(&self) -> usize {
        self.rules.len()
    }

    /// The number of symbols in all bodies.
    pub fn symbol_count(&self) -> usize {
        self.rules.symbol_count()
    }

    /// The rule at a position of [`Self::rules`].
    pub fn rule(&self, index: usize) -> Rule<'_> {
        self.rules.get(index)
    }

    /// Every rule, in order.
    pub fn rules(&self) -> impl ExactSizeIterator<Item = Rule<'_>> {
        self.rules.iter()
    }

    /// The positions of one variable's rules.
    pub fn positions_of(&self, head: Variable) -> Range<usize> {
        self.ranges.get(head.index()).map_or(0..0, |range| range.start as usize..range.end as usize)
    }

    /// The rules of one variable.
    pub fn rules_of(&self, head: Variable) -> impl ExactSizeIterator<Item = Rule<'_>> {
        self.rules.within(self.positions_of(head))
    }

    /// The variables that have rules, in order.
    pub fn heads(&self) -> &[Variable] {
        &self.heads
    }

    /// The variables in use that have no rules, the start among them.
    pub fn ruleless(&self) -> Vec<Variable> {
        let mut seen: Vec<bool> = self.ranges.iter().map(|range| range.end != 0).collect();
        let mut found = Vec::new();
        for symbol in [self.start.into()].iter().chain(self.rules.all_symbols()) {
            if let Some(variable) = symbol.variable().filter(|variable| !seen[variable.index()]) {
                seen[variable.index()] = true;
                found.push(variable);
            }
        }
        found
    }

    /// The variables in use: the heads, then those with no rules.
    pub fn variables(&self) -> Vec<Variable> {
        [&self.heads[..], &self.ruleless()].concat()
    }

    /// The terminals in use, in the order they appear.
    pub fn terminals(&self) -> Vec<Terminal> {
        let mut seen = vec![false; self.names.terminal_count()];
        let mut found = Vec::new();
        for rule in self.rules() {
            let terminals = rule.body.iter().filter_map(|symbol| symbol.terminal());
            found.extend(terminals.filter(|terminal| !std::mem::replace(&mut seen[terminal.index()], true)));
        }
        found
    }

    /// Whether the start stands in some body.
    pub fn start_is_used(&self) -> bool {
        self.is_used(self.start)
    }

    /// Whether the variable stands in some body.
    pub(crate) fn is_used(&self, variable: Variable) -> bool {
        self.rules().any(|rule| rule.body.contains(&variable.into()))
    }

    /// A table with one entry for each variable, to be indexed by [`Variable::index`].
    pub(crate) fn per_variable<T: Clone>(&self, value: T) -> Vec<T> {
        vec![value; self.names.variable_count()]
    }

    /// For each variable, the positions of the rules that use it, once for each use.
    pub(crate) fn uses(&self) -> Slices<u32> {
        let mut pairs = Vec::with_capacity(self.symbol_count());
        for (rule, index) in self.rules().zip(0..) {
            rule.variables().for_each(|variable| pairs.push((variable.0, index)));
        }
        Slices::grouped(self.names.variable_count(), &pairs)
    }

    pub(crate) fn rule_set(&self) -> RuleSet {
        let mut set = RuleSet::with_capacity(self.rule_count(), self.symbol_count());
        for rule in self.rules() {
            set.insert(rule);
        }
        set
    }
}

impl PartialEq for Grammar {
    fn eq(&self, other: &Self) -> bool {
        let same = |a: Symbol, b: Symbol| a.is_terminal() == b.is_terminal() && self.name(a) == other.name(b);
        same(self.start.into(), other.start.into())
            && self.rule_count() == other.rule_count()
            && self.rules().zip(other.rules()).all(|(a, b)| {
                same(a.head.into(), b.head.into())
                    && a.body.len() == b.body.len()
                    && a.body.iter().zip(b.body).all(|(&x, &y)| same(x, y))
            })
    }
}
