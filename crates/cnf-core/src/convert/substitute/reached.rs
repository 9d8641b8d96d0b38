//! What becomes of the variables that each reaches by unit rules.

use crate::Result;
use crate::convert::run::Run;
use crate::grammar::{Grammar, Variable};

/// A variable that another reaches by unit rules.
#[derive(Clone, Copy)]
pub(super) struct Reached {
    pub variable: Variable,
    /// The body of the first of those rules.
    pub through: Variable,
}

/// Two lists for each variable. Every word that it derived is one of a substitute's, or one that it still derives.
/// The start has to derive them all, so it keeps its substitutes too.
pub(super) struct Division {
    /// Those that can stand in its place in a body.
    pub substitutes: Vec<Vec<Reached>>,
    /// Those to which it has a unit rule after the step.
    pub kept: Vec<Vec<Reached>>,
}

impl Division {
    pub fn empty(grammar: &Grammar) -> Self {
        Self { substitutes: grammar.per_variable(Vec::new()), kept: grammar.per_variable(Vec::new()) }
    }
}

/// The bodies of a variable's unit rules.
pub(super) fn targets(grammar: &Grammar, head: Variable) -> impl Iterator<Item = Variable> {
    grammar.rules_of(head).filter_map(|rule| rule.unit())
}

/// All that a variable reaches are its substitutes, as in the courses that teach the step.
pub(super) fn substitute_all(grammar: &Grammar, run: &mut Run<'_>) -> Result<Division> {
    let mut is_used = grammar.per_variable(false);
    for rule in grammar.rules().filter(|rule| rule.unit().is_none()) {
        rule.variables().for_each(|variable| is_used[variable.index()] = true);
    }
    let mut division = Division::empty(grammar);
    // For each variable, the last head that reached it.
    let mut reached_by = grammar.per_variable(None);
    let mut pairs = 0;
    for &head in grammar.heads().iter().filter(|&&head| is_used[head.index()] || head == grammar.start()) {
        reached_by[head.index()] = Some(head);
        let (mut found, mut done) = (vec![Reached { variable: head, through: head }], 0);
        while let Some(&Reached { variable: from, through }) = found.get(done) {
            done += 1;
            run.budget.spend(grammar.rules_of(from).len())?;
            for variable in targets(grammar, from) {
                if reached_by[variable.index()].replace(head) != Some(head) {
                    found.push(Reached { variable, through: if from == head { variable } else { through } });
                }
            }
        }
        found.remove(0);
        pairs += found.len();
        run.check_size(pairs, 0)?;
        division.substitutes[head.index()] = found;
    }
    let start = grammar.start().index();
    division.kept[start] = division.substitutes[start].clone();
    Ok(division)
}
