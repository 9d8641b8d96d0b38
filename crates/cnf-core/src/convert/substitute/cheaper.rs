//! Chooses the unit rules for which substituting adds fewer rules than copying.
//!
//! To copy `X → B` costs the size of `B`, for each variable that gets the rules of `X`. To substitute it costs a rule
//! for each use of `X`. Every choice changes those figures for others, so the choices are made in rounds, each from
//! the figures of the last, and the best round is taken.

use super::figures::Figures;
use super::reached::{Division, Reached, targets};
use crate::Result;
use crate::analysis::{bottom_up, unit_cycles};
use crate::grammar::{Grammar, Variable};
use crate::limits::Budget;

/// A substitute that no body used before has to stay, with its rules. Others may share that cost, so each round
/// charges this part of it. More rounds gain little on real grammars.
const CHARGED_PARTS: [f64; 7] = [0.5, 0.5, 0.5, 0.5, 0.5, 1.0, 1.0];
/// Undamped, all variables answer to the same figures at once, and the rounds swing to and fro.
const DAMPING: f64 = 0.3;

pub(super) fn divide(grammar: &Grammar) -> Division {
    // A division that takes more work than this is far from small, and is passed over.
    let allowance = || Budget::for_search(100 * grammar.rule_count() as u64 + 1_000_000);
    let graph = Graph::new(grammar);
    let mut best = Division::empty(grammar);
    let mut figures = Figures::new(grammar, &best, &mut allowance());
    for &head in grammar.heads() {
        best.kept[head.index()].extend(targets(grammar, head).map(|variable| Reached { variable, through: variable }));
    }
    let mut least = Figures::new(grammar, &best, &mut allowance()).map_or(f64::INFINITY, |copying| copying.total());
    for charged in CHARGED_PARTS {
        let Ok(last) = figures else { break };
        let Ok(division) = graph.choose(&last, charged, &mut allowance()) else { break };
        figures = Figures::new(grammar, &division, &mut allowance());
        if let Ok(next) = &mut figures {
            if next.total() < least {
                (least, best) = (next.total(), division);
            }
            next.damp(&last, DAMPING);
        }
    }
    best
}

/// The graph of unit rules.
struct Graph<'a> {
    grammar: &'a Grammar,
    bottom_up: Vec<Variable>,
    /// For each variable, the heads of the unit rules that lead to it.
    parents: Vec<Vec<Variable>>,
    /// The start and the variables on cycles, which keep all their unit rules.
    is_fixed: Vec<bool>,
}

impl<'a> Graph<'a> {
    fn new(grammar: &'a Grammar) -> Self {
        let cycles = unit_cycles(grammar);
        let (mut parents, mut is_fixed) = (grammar.per_variable(Vec::new()), grammar.per_variable(false));
        is_fixed[grammar.start().index()] = true;
        for &head in grammar.heads() {
            for target in targets(grammar, head).filter(|&target| target != head) {
                parents[target.index()].push(head);
                is_fixed[head.index()] |= cycles[target.index()] == cycles[head.index()];
            }
        }
        Self { grammar, bottom_up: bottom_up(grammar), parents, is_fixed }
    }

    /// One round. A substitute for `B` is one more target for each `X → B`, so the lowest variables choose first.
    fn choose(&self, figures: &Figures, charged: f64, budget: &mut Budget) -> Result<Division> {
        let mut division = Division::empty(self.grammar);
        let mut sizes = figures.own.clone();
        // For each variable, the last head that chose for it.
        let mut chosen_by = self.grammar.per_variable(None);
        // The variables whose substitutes have taken over all that they derived. Correctness rests on this, so it
        // goes by their rules: the sizes are estimates, and are too low on a cycle.
        let mut is_emptied = self.grammar.per_variable(false);
        for &head in &self.bottom_up {
            let (mut substitutes, mut kept) = (Vec::new(), Vec::new());
            chosen_by[head.index()] = Some(head);
            for through in targets(self.grammar, head) {
                let below = division.substitutes[through.index()].iter().map(|other| other.variable);
                for variable in [through].into_iter().chain(below) {
                    budget.spend(1 + self.parents[head.index()].len())?;
                    if chosen_by[variable.index()].replace(head) == Some(head) || is_emptied[variable.index()] {
                        continue;
                    }
                    let size = sizes[variable.index()];
                    let staying = if figures.is_left[variable.index()] { 0.0 } else { size * charged };
                    if self.substituting(head, size, figures) + staying < copying(head, size, figures) {
                        substitutes.push(Reached { variable, through });
                    } else {
                        sizes[head.index()] += size;
                        kept.push(Reached { variable, through });
                    }
                }
            }
            is_emptied[head.index()] = kept.is_empty() && self.grammar.rules_of(head).all(|rule| rule.unit().is_some());
            (division.substitutes[head.index()], division.kept[head.index()]) = (substitutes, kept);
        }
        Ok(division)
    }

    /// The cost of a substitute of this size for `head`. Each parent must then choose for it too.
    fn substituting(&self, head: Variable, size: f64, figures: &Figures) -> f64 {
        let uses = |variable: Variable| {
            if self.is_fixed[variable.index()] { f64::INFINITY } else { figures.uses[variable.index()] }
        };
        let above = |&parent: &Variable| uses(parent).max(1.0).min(copying(parent, size, figures));
        uses(head) + self.parents[head.index()].iter().map(above).sum::<f64>()
    }
}

/// The cost of giving `head` this many more rules.
fn copying(head: Variable, size: f64, figures: &Figures) -> f64 {
    size * figures.copies[head.index()].max(1.0)
}
