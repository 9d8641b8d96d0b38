//! The nullable, generating and reachable variables, each in time linear in the grammar.

use crate::grammar::{Grammar, Rule, Variable};

/// How a variable came into a set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The variable.
    pub variable: Variable,
    /// Its round, from 1. It follows from the variables of the earlier rounds alone.
    pub round: usize,
    /// The position of the rule that shows it. The start is reachable without one.
    pub rule: Option<usize>,
}

/// The variables that derive ε.
pub fn nullable(grammar: &Grammar) -> Vec<bool> {
    marks(grammar, &find_nullable(grammar))
}

/// The variables that derive some word.
pub fn generating(grammar: &Grammar) -> Vec<bool> {
    sweep_generating(grammar).unwrap_or_else(|| marks(grammar, &find_generating(grammar)))
}

/// Most grammars settle in a few sweeps, which stop at a head's first rule that finishes and need no index of uses.
fn sweep_generating(grammar: &Grammar) -> Option<Vec<bool>> {
    const SWEEPS: usize = 6;
    let (mut is_found, mut waiting) = (grammar.per_variable(false), grammar.heads().to_vec());
    for _ in 0..SWEEPS {
        let mut left = Vec::new();
        // So each sweep goes the other way than the last.
        for &head in waiting.iter().rev() {
            if grammar.rules_of(head).any(|rule| rule.variables().all(|variable| is_found[variable.index()])) {
                is_found[head.index()] = true;
            } else {
                left.push(head);
            }
        }
        if left.is_empty() || left.len() == waiting.len() {
            return Some(is_found);
        }
        waiting = left;
    }
    None
}

/// The variables that stand in some derivation from `from`, itself included.
pub fn reachable(grammar: &Grammar, from: Variable) -> Vec<bool> {
    reachable_through(grammar, from, &grammar.per_variable(true))
}

/// Like [`reachable`], using only the rules whose variables are all `allowed`.
pub(crate) fn reachable_through(grammar: &Grammar, from: Variable, allowed: &[bool]) -> Vec<bool> {
    marks(grammar, &find_reachable(grammar, from, allowed))
}

/// The variables that were found, as a table.
pub(crate) fn marks(grammar: &Grammar, findings: &[Finding]) -> Vec<bool> {
    let mut marked = grammar.per_variable(false);
    findings.iter().for_each(|finding| marked[finding.variable.index()] = true);
    marked
}

pub(crate) fn find_nullable(grammar: &Grammar) -> Vec<Finding> {
    if grammar.rules().all(|rule| !rule.body.is_empty()) {
        return Vec::new();
    }
    // A terminal is never settled, so a rule that holds one never completes.
    settle(grammar, |rule| rule.body.len())
}

pub(crate) fn find_generating(grammar: &Grammar) -> Vec<Finding> {
    settle(grammar, |rule| rule.variables().count())
}

/// Finds a head once one of its rules has nothing left to wait for. Each variable found ends one wait for each use.
fn settle(grammar: &Grammar, waits_of: fn(Rule<'_>) -> usize) -> Vec<Finding> {
    let mut is_found = grammar.per_variable(false);
    let mut waits = Vec::with_capacity(grammar.rule_count());
    let mut found = Vec::new();
    let mut find = |rule: usize, round: usize, found: &mut Vec<Finding>| {
        let variable = grammar.rule(rule).head;
        if !std::mem::replace(&mut is_found[variable.index()], true) {
            found.push(Finding { variable, round, rule: Some(rule) });
        }
    };
    for rule in grammar.rules() {
        let count = waits_of(rule) as u32;
        if count == 0 {
            find(waits.len(), 1, &mut found);
        }
        waits.push(count);
    }
    if found.len() < grammar.heads().len() {
        let (uses, mut done) = (grammar.uses(), 0);
        while let Some(&Finding { variable, round, .. }) = found.get(done) {
            done += 1;
            for &index in uses.get(variable.index()) {
                waits[index as usize] -= 1;
                if waits[index as usize] == 0 {
                    find(index as usize, round + 1, &mut found);
                }
            }
        }
    }
    found
}

pub(crate) fn find_reachable(grammar: &Grammar, from: Variable, allowed: &[bool]) -> Vec<Finding> {
    let mut is_found = grammar.per_variable(false);
    is_found[from.index()] = true;
    let (mut found, mut done) = (vec![Finding { variable: from, round: 1, rule: None }], 0);
    while let Some(&Finding { variable: head, round, .. }) = found.get(done) {
        done += 1;
        for position in grammar.positions_of(head) {
            let rule = grammar.rule(position);
            if !rule.variables().all(|variable| allowed[variable.index()]) {
                continue;
            }
            for variable in rule.variables() {
                if !std::mem::replace(&mut is_found[variable.index()], true) {
                    found.push(Finding { variable, round: round + 1, rule: Some(position) });
                }
            }
        }
    }
    found
}

/// Whether the grammar generates the empty string.
pub(crate) fn generates_empty_string(grammar: &Grammar) -> bool {
    nullable(grammar)[grammar.start().index()]
}

/// Whether the grammar generates no string at all.
pub(crate) fn has_empty_language(grammar: &Grammar) -> bool {
    !generating(grammar)[grammar.start().index()]
}
