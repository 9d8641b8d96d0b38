//! The graph of unit rules: what each variable reaches in it, and its cycles.

use super::sets::Finding;
use crate::grammar::{Grammar, Slices, Variable};
use crate::limits;

/// A variable, and the others that it reaches by unit rules.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reach {
    /// The variable.
    pub head: Variable,
    /// The others, nearest first. Each has the length of its chain as its round, and the chain's last rule.
    pub others: Vec<Finding>,
}

/// For each variable, the position of each unit rule that leaves it, or else that enters it.
fn edges(grammar: &Grammar, is_forward: bool) -> Slices<u32> {
    let mut pairs = Vec::new();
    for (rule, position) in grammar.rules().zip(0..) {
        pairs.extend(rule.unit().map(|target| (if is_forward { rule.head.0 } else { target.0 }, position)));
    }
    Slices::grouped(grammar.names().variable_count(), &pairs)
}

fn target(grammar: &Grammar, unit_rule: u32) -> Variable {
    Variable(grammar.rule(unit_rule as usize).body[0].0)
}

/// The reach of every head, unless finding it means following more than [`limits::UNIT_PAIRS`] rules.
pub(crate) fn unit_pairs(grammar: &Grammar) -> Option<Vec<Reach>> {
    let leaving = edges(grammar, true);
    // For each variable, the last head that reached it.
    let mut reached_by = grammar.per_variable(None);
    let mut work_left = limits::UNIT_PAIRS;
    let mut all = Vec::new();
    for &head in grammar.heads() {
        reached_by[head.index()] = Some(head);
        let (mut found, mut done) = (vec![Finding { variable: head, round: 0, rule: None }], 0);
        while let Some(&Finding { variable, round, .. }) = found.get(done) {
            done += 1;
            for &rule in leaving.get(variable.index()) {
                work_left = work_left.checked_sub(1)?;
                let variable = target(grammar, rule);
                if reached_by[variable.index()].replace(head) != Some(head) {
                    found.push(Finding { variable, round: round + 1, rule: Some(rule as usize) });
                }
            }
        }
        found.remove(0);
        all.push(Reach { head, others: found });
    }
    Some(all)
}

/// The heads and the targets of unit rules. Each comes after all that it reaches, apart from those of its own cycle.
pub(crate) fn bottom_up(grammar: &Grammar) -> Vec<Variable> {
    let leaving = edges(grammar, true);
    let mut is_seen = grammar.per_variable(false);
    let (mut finished, mut path) = (Vec::new(), Vec::new());
    for &root in grammar.heads() {
        path.extend((!std::mem::replace(&mut is_seen[root.index()], true)).then_some((root, 0)));
        while let Some((variable, next)) = path.pop() {
            let Some(&rule) = leaving.get(variable.index()).get(next) else {
                finished.push(variable);
                continue;
            };
            path.push((variable, next + 1));
            let below = target(grammar, rule);
            path.extend((!std::mem::replace(&mut is_seen[below.index()], true)).then_some((below, 0)));
        }
    }
    finished
}

/// A class number for each variable. Variables of one class reach each other by unit rules (Kosaraju's algorithm).
pub(crate) fn unit_cycles(grammar: &Grammar) -> Vec<u32> {
    let entering = edges(grammar, false);
    let mut is_waiting = grammar.per_variable(true);
    let mut classes: Vec<u32> = (0..is_waiting.len() as u32).collect();
    for root in bottom_up(grammar).into_iter().rev() {
        let mut stack = vec![root];
        while let Some(variable) = stack.pop() {
            if std::mem::take(&mut is_waiting[variable.index()]) {
                classes[variable.index()] = root.0;
                stack.extend(entering.get(variable.index()).iter().map(|&rule| grammar.rule(rule as usize).head));
            }
        }
    }
    classes
}
