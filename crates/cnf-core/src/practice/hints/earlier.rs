//! The grammar before a step, by names, as a student's rules are compared with it.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::convert::{Conversion, Step};
use crate::grammar::{Grammar, GrammarData, RuleData, Sym, SymKind};
use crate::practice::abbreviations::Abbreviations;

pub(super) struct Earlier<'a> {
    /// The algorithm's work on the step.
    pub worked: &'a Conversion,
    pub step: Step,
    pub rules: Vec<RuleData>,
    positions: FxHashMap<RuleData, usize>,
    variables: FxHashSet<&'a str>,
    /// A student may use such a variable, as in `A → a`, where the algorithm adds a new variable.
    abbreviations: Abbreviations,
    written_out: FxHashMap<RuleData, usize>,
}

impl<'a> Earlier<'a> {
    pub fn new(worked: &'a Conversion) -> Self {
        let before = worked.input();
        let (rules, abbreviations) = (GrammarData::from(before).rules, Abbreviations::new(before, |_| true));
        let in_full =
            |rule: &RuleData| RuleData { head: rule.head.clone(), body: abbreviations.written_out(&rule.body) };
        Self {
            worked,
            step: worked.plan().steps[0],
            positions: rules.iter().cloned().zip(0..).collect(),
            variables: before.variables().into_iter().map(|variable| before.name(variable)).collect(),
            written_out: rules.iter().map(in_full).zip(0..).collect(),
            abbreviations,
            rules,
        }
    }

    pub fn has(&self, rule: &RuleData) -> bool {
        self.positions.contains_key(rule)
    }

    pub fn is_new(&self, name: &str) -> bool {
        !self.variables.contains(name)
    }

    pub fn is_new_variable(&self, symbol: &Sym) -> bool {
        symbol.kind == SymKind::Variable && self.is_new(&symbol.name)
    }

    pub fn has_new_variable(&self, rule: &RuleData) -> bool {
        self.is_new(&rule.head) || rule.body.iter().any(|symbol| self.is_new_variable(symbol))
    }

    /// Whether the step rewrites each rule by itself, with new variables that stand for parts of the rule.
    pub fn abbreviates(&self) -> bool {
        matches!(self.step, Step::Term | Step::Bin)
    }

    /// Whether such a step must rewrite a rule with this body.
    pub fn must_rewrite(&self, body: &[Sym]) -> bool {
        match self.step {
            Step::Term => body.len() > 1 && body.iter().any(|symbol| symbol.kind == SymKind::Terminal),
            Step::Bin => body.len() > 2,
            _ => false,
        }
    }

    /// Whether a new variable of such a step may stand for these symbols.
    pub fn may_abbreviate(&self, body: &[Sym]) -> bool {
        match body {
            [only] => self.step == Step::Term && only.kind == SymKind::Terminal,
            _ => self.step == Step::Bin && body.len() > 1,
        }
    }

    /// Whether a symbol is `other`, or is an earlier variable that stands only for `other`.
    pub fn stands_for(&self, symbol: &Sym, other: &Sym) -> bool {
        symbol == other || matches!(self.abbreviations.body_of(symbol), Some([only]) if only == other)
    }

    pub fn new_abbreviations(&self, grammar: &Grammar) -> Abbreviations {
        Abbreviations::new(grammar, |name| self.is_new(name))
    }

    /// The position of the earlier rule that a rule stands for, once its new variables are written out.
    pub fn source_of(&self, rule: &RuleData, new: &Abbreviations) -> Option<usize> {
        let rule = RuleData { head: rule.head.clone(), body: new.written_out(&rule.body) };
        self.positions.get(&rule).copied().or_else(|| {
            let body = self.abbreviations.written_out(&rule.body);
            self.written_out.get(&RuleData { head: rule.head.clone(), body }).copied()
        })
    }

    /// A name for a rule that does not depend on the names of its new variables.
    pub fn key(&self, rule: &RuleData) -> String {
        let mut key = String::from(if self.is_new(&rule.head) { "?" } else { &rule.head });
        for symbol in &rule.body {
            key.push(if symbol.kind == SymKind::Terminal { '\'' } else { ' ' });
            key.push_str(if self.is_new_variable(symbol) { "?" } else { &symbol.name });
        }
        key
    }
}
