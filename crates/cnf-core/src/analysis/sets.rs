//! The nullable, generating and reachable variables, each in time linear in the grammar.

use crate::grammar::{Grammar, Rule, Variable};

/// The variables that derive ε.
pub fn nullable(grammar: &Grammar) -> Vec<bool> {
    if grammar.rules().all(|rule| !rule.body.is_empty()) {
        return grammar.per_variable(false);
    }
    // A terminal is never settled, so a rule that holds one never completes.
    settle(grammar, |rule| rule.body.len())
}

/// The variables that derive some word.
pub fn generating(grammar: &Grammar) -> Vec<bool> {
    settle(grammar, |rule| rule.variables().count())
}

/// Marks a head once one of its rules has nothing left to wait for. Each marked variable ends one wait for each use.
fn settle(grammar: &Grammar, waits_of: fn(Rule<'_>) -> usize) -> Vec<bool> {
    let mut marked = grammar.per_variable(false);
    let mut waits = Vec::with_capacity(grammar.rule_count());
    let mut queue = Vec::new();
    let mut mark = |head: Variable, queue: &mut Vec<Variable>| {
        if !std::mem::replace(&mut marked[head.index()], true) {
            queue.push(head);
        }
    };
    for rule in grammar.rules() {
        let count = waits_of(rule) as u32;
        waits.push(count);
        if count == 0 {
            mark(rule.head, &mut queue);
        }
    }
    if queue.len() < grammar.heads().len() {
        let uses = grammar.uses();
        while let Some(variable) = queue.pop() {
            for &index in uses.get(variable.index()) {
                waits[index as usize] -= 1;
                if waits[index as usize] == 0 {
                    mark(grammar.rule(index as usize).head, &mut queue);
                }
            }
        }
    }
    marked
}

/// The variables that stand in some derivation from `from`, itself included.
pub fn reachable(grammar: &Grammar, from: Variable) -> Vec<bool> {
    reachable_through(grammar, from, &grammar.per_variable(true))
}

/// Like [`reachable`], using only the rules whose variables are all `allowed`.
pub(crate) fn reachable_through(grammar: &Grammar, from: Variable, allowed: &[bool]) -> Vec<bool> {
    let mut reached = grammar.per_variable(false);
    reached[from.index()] = true;
    let mut stack = vec![from];
    while let Some(head) = stack.pop() {
        for rule in grammar.rules_of(head).filter(|rule| rule.variables().all(|variable| allowed[variable.index()])) {
            for variable in rule.variables() {
                if !std::mem::replace(&mut reached[variable.index()], true) {
                    stack.push(variable);
                }
            }
        }
    }
    reached
}
