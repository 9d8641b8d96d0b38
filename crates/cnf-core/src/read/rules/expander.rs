//! Expands the groups and operators of EBNF into plain rules for new variables.

use crate::grammar::{Builder, NameSet, Rule, RuleList, Symbol, Variable};

/// Alternatives, each a body.
pub(super) type Choice = Vec<Vec<Symbol>>;

pub(super) struct Expander<'a> {
    pub builder: &'a mut Builder,
    /// The head of the rule being parsed, which the new variables are named after.
    pub head: Variable,
    new_rules: RuleList,
    /// The prefixes of the names of the new variables. Heads with long names may share a prefix.
    bases: NameSet,
    /// For each prefix, the number of its next new variable.
    numbers: Vec<u32>,
}

impl<'a> Expander<'a> {
    pub fn new(builder: &'a mut Builder) -> Self {
        Self {
            builder,
            head: Variable(0),
            new_rules: RuleList::default(),
            bases: NameSet::default(),
            numbers: Vec::new(),
        }
    }

    /// Adds the rules of the head, and then the rules of its new variables.
    pub fn add(&mut self, choice: &Choice) {
        choice.iter().for_each(|body| self.builder.add(self.head, body));
        if self.new_rules.len() > 0 {
            std::mem::take(&mut self.new_rules).iter().for_each(|rule| self.builder.add(rule.head, rule.body));
        }
    }

    fn new_variable(&mut self) -> Variable {
        let base: String = self.builder.names.of(self.head).chars().take(40).collect();
        let index = self.bases.intern(&base);
        self.numbers.resize(self.bases.len(), 1);
        self.builder.names.fresh_numbered(&base, &mut self.numbers[index])
    }

    /// The sequence followed by the group. The group needs a new variable only if it has several alternatives.
    pub fn append(&mut self, mut sequence: Vec<Symbol>, group: Choice) -> Vec<Symbol> {
        if let [only] = &group[..] {
            sequence.extend(only);
        } else {
            let variable = self.new_variable();
            group.iter().for_each(|body| self.new_rules.push(Rule::new(variable, body)));
            sequence.push(variable.into());
        }
        sequence
    }

    pub fn optional(mut choice: Choice) -> Choice {
        choice.push(Vec::new());
        choice
    }

    /// `H → αH | ε` for `α*`, and `H → αH | α` for `α+`.
    pub fn repeated(&mut self, choice: Choice, may_be_none: bool) -> Choice {
        let variable = self.new_variable();
        for body in choice.iter().filter(|body| !body.is_empty()) {
            self.new_rules.push(Rule::new(variable, &[body, &[variable.into()][..]].concat()));
        }
        let ends = if may_be_none { vec![Vec::new()] } else { choice };
        ends.iter().for_each(|body| self.new_rules.push(Rule::new(variable, body)));
        vec![vec![variable.into()]]
    }
}
