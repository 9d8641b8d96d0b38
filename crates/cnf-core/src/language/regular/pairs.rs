//! Compares two automata, by the pairs of sets of states that words lead to. Only the pairs that are reached are made.

use super::automaton::{ACCEPTING, Automaton, EPSILON};
use crate::Result;
use crate::grammar::SliceSet;
use crate::language::growth::Growth;
use crate::limits::Budget;

/// The work for one comparison: a fraction of a second. Both the automata and their sets can be exponential.
const OPERATIONS: u64 = 10_000_000;

pub(in crate::language) enum Decision {
    Equal,
    /// The first of the shortest words that only one grammar generates, and whether that is the first grammar.
    Different(Vec<u32>, bool),
}

/// How the non-empty words compare, unless a variable embeds itself or the budget runs out.
pub(in crate::language) fn decide([first, second]: &[Growth; 2]) -> Option<Decision> {
    let budget = &mut Budget::for_search(OPERATIONS);
    let mut sides = [Sets::new(Automaton::new(first, budget).ok()??), Sets::new(Automaton::new(second, budget).ok()??)];
    explore(&mut sides, budget).ok()
}

/// Breadth first, and by the order of the letters.
fn explore([first, second]: &mut [Sets; 2], budget: &mut Budget) -> Result<Decision> {
    let mut pairs = SliceSet::default();
    let starts = [first.automaton.start, second.automaton.start];
    pairs.intern(&[first.epsilon_closure(vec![starts[0]], budget)?, second.epsilon_closure(vec![starts[1]], budget)?]);
    // For each pair but the first, the pair before it and the letter between them.
    let mut origins = vec![(0, 0)];
    let mut done = 0;
    while done < pairs.len() {
        let [a, b] = [pairs.get(done)[0], pairs.get(done)[1]];
        if first.accepts(a) != second.accepts(b) {
            let path = std::iter::successors(Some(done), |&pair| Some(origins[pair].0)).take_while(|&pair| pair > 0);
            let mut word: Vec<u32> = path.map(|pair| origins[pair].1).collect();
            word.reverse();
            return Ok(Decision::Different(word, first.accepts(a)));
        }
        let mut moves = [first.moves(a, 0), second.moves(b, 1)].concat();
        budget.spend(8 * moves.len() + 20)?;
        moves.sort_unstable();
        for alike in moves.chunk_by(|x, y| x[0] == y[0]) {
            let targets = |side: u32| alike.iter().filter(|each| each[1] == side).map(|each| each[2]).collect();
            if pairs
                .intern(&[first.epsilon_closure(targets(0), budget)?, second.epsilon_closure(targets(1), budget)?])
                .1
            {
                origins.push((done, alike[0][0]));
            }
        }
        done += 1;
    }
    Ok(Decision::Equal)
}

/// The sets of one automaton's states, each with a number.
struct Sets {
    automaton: Automaton,
    sets: SliceSet<u32>,
    is_reached: Vec<bool>,
}

impl Sets {
    fn new(automaton: Automaton) -> Self {
        Self { is_reached: vec![false; automaton.edges.len()], automaton, sets: SliceSet::default() }
    }

    /// The number of the ε-closure of these states. It omits each state that does not accept and has only ε-transitions.
    fn epsilon_closure(&mut self, mut waiting: Vec<u32>, budget: &mut Budget) -> Result<u32> {
        let (edges, mut set) = (&self.automaton.edges, Vec::new());
        while let Some(state) = waiting.pop() {
            if !std::mem::replace(&mut self.is_reached[state as usize], true) {
                budget.spend(4 + edges.get(state as usize).len())?;
                set.push(state);
                waiting.extend(edges.get(state as usize).iter().filter(|edge| edge[0] == EPSILON).map(|edge| edge[1]));
            }
        }
        set.iter().for_each(|&state| self.is_reached[state as usize] = false);
        set.retain(|&state| state == ACCEPTING || edges.get(state as usize).iter().any(|edge| edge[0] != EPSILON));
        set.sort_unstable();
        Ok(self.sets.intern(&set).0 as u32)
    }

    fn accepts(&self, set: u32) -> bool {
        self.sets.get(set as usize).first() == Some(&ACCEPTING)
    }

    /// Each edge that leaves the set with a letter, as that letter, `side` and the state that it leads to.
    fn moves(&self, set: u32, side: u32) -> Vec<[u32; 3]> {
        let edges = self.sets.get(set as usize).iter().flat_map(|&state| self.automaton.edges.get(state as usize));
        edges.filter(|edge| edge[0] != EPSILON).map(|&[letter, target]| [letter, side, target]).collect()
    }
}
