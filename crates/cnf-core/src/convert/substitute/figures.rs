//! What a division of the unit rules would cost, once `unit` and `prune` have followed it.

use super::reached::Division;
use crate::Result;
use crate::grammar::{Grammar, Rule, Variable};
use crate::limits::Budget;

/// Estimates for each variable. They count a rule twice if it arises in two ways.
pub(super) struct Figures {
    /// Its rules that are no unit rules, with all their versions.
    pub own: Vec<f64>,
    /// Whether it is the start or stands in a body. No other variable is left.
    pub is_left: Vec<bool>,
    /// How many of the variables that are left get its rules.
    pub copies: Vec<f64>,
    /// How many rules one more substitute for it would add.
    pub uses: Vec<f64>,
}

impl Figures {
    pub fn new(grammar: &Grammar, division: &Division, budget: &mut Budget) -> Result<Self> {
        let solid: Vec<Rule<'_>> = grammar.rules().filter(|rule| rule.unit().is_none()).collect();
        let mut has_rules: Vec<bool> = division.kept.iter().map(|kept| !kept.is_empty()).collect();
        let mut is_used = grammar.per_variable(false);
        for rule in &solid {
            has_rules[rule.head.index()] = true;
            rule.variables().for_each(|variable| is_used[variable.index()] = true);
        }
        let mut is_left = is_used.clone();
        is_left[grammar.start().index()] = true;
        for (substitutes, _) in division.substitutes.iter().zip(is_used).filter(|&(_, is_used)| is_used) {
            substitutes.iter().for_each(|other| is_left[other.variable.index()] = true);
        }
        let copies = count_copies(grammar, division, &is_left, budget)?;

        let choices = |variable: Variable| {
            (usize::from(has_rules[variable.index()]) + division.substitutes[variable.index()].len()).max(1) as f64
        };
        let (mut own, mut uses) = (grammar.per_variable(0.0), grammar.per_variable(0.0));
        for rule in solid {
            let versions: f64 = rule.variables().map(choices).product();
            own[rule.head.index()] += versions;
            for variable in rule.variables() {
                uses[variable.index()] += versions / choices(variable) * copies[rule.head.index()];
            }
        }
        Ok(Self { own, is_left, copies, uses })
    }

    /// The rules of the result.
    pub fn total(&self) -> f64 {
        self.own.iter().zip(&self.copies).map(|(own, copies)| own * copies).sum()
    }

    /// Moves the numbers a part of the way back to earlier ones.
    pub fn damp(&mut self, earlier: &Self, part: f64) {
        let pairs =
            [(&mut self.own, &earlier.own), (&mut self.copies, &earlier.copies), (&mut self.uses, &earlier.uses)];
        for (new, old) in pairs.into_iter().flat_map(|(new, old)| new.iter_mut().zip(old)) {
            *new += (old - *new) * part;
        }
    }
}

fn count_copies(grammar: &Grammar, division: &Division, is_left: &[bool], budget: &mut Budget) -> Result<Vec<f64>> {
    let mut copies = grammar.per_variable(0.0);
    // For each variable, the last head that got its rules.
    let mut copied_by = grammar.per_variable(None);
    let mut waiting = Vec::new();
    for &head in grammar.heads().iter().filter(|head| is_left[head.index()]) {
        waiting.push(head);
        while let Some(variable) = waiting.pop() {
            budget.spend(1)?;
            if copied_by[variable.index()].replace(head) != Some(head) {
                copies[variable.index()] += 1.0;
                waiting.extend(division.kept[variable.index()].iter().map(|kept| kept.variable));
            }
        }
    }
    Ok(copies)
}
