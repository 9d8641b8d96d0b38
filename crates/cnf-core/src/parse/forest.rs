//! All parse trees of a word in the user's own grammar, shared in one graph.
//!
//! Conversion changes the number of trees, so they are taken from the grammar after `term` and `bin` alone.
//! Each new variable of those steps has one rule, so its trees and the user's match one to one.

use num_bigint::BigUint;
use rustc_hash::FxHashMap;

use super::chart::Chart;
use super::tree::Tree;
use crate::grammar::{Grammar, Slices, Symbol, Variable};
use crate::limits::{self, Budget};
use crate::{Result, message};

/// Of infinitely many trees, at least this many can be had by number.
const LISTED_TREES: u64 = 50;
const OPERATIONS: u64 = 300_000_000;

/// Stands for no child. Any other child is a terminal's [`Symbol`], or else the number of a node.
const NONE: u32 = u32::MAX;

fn is_node(child: u32) -> bool {
    !Symbol(child).is_terminal()
}

/// A node is a variable on a piece of the word, and the root is node 0. Every node is part of some tree.
pub(super) struct Forest<'a> {
    grammar: &'a Grammar,
    /// The variable, start and end of each node.
    nodes: Vec<[u32; 3]>,
    /// For each node, each pair of children that it can have.
    families: Slices<[u32; 2]>,
    /// The nodes, children first except along a cycle.
    order: Vec<u32>,
    has_cycle: bool,
}

impl<'a> Forest<'a> {
    /// `chart` is that of `grammar` without its ε-rules, and accepts the word.
    pub fn new(grammar: &'a Grammar, nullable: &[bool], chart: &Chart, word: &[u32]) -> Result<Self> {
        let mut nodes = vec![[grammar.start().0, 0, word.len() as u32]];
        let mut numbers = FxHashMap::from_iter([(nodes[0], 0)]);
        let (mut families, mut own) = (Slices::default(), Vec::new());
        let mut budget = Budget::new(OPERATIONS, |limit| message!("error-finding-trees-too-slow", limit));
        let derives = |symbol: Symbol, from: usize, to: usize| match symbol.terminal() {
            Some(terminal) => to == from + 1 && word[from] == terminal.0,
            None if from == to => symbol.is_in(nullable),
            None => chart.derives(Variable(symbol.0), from, to),
        };
        while let Some(&[head, start, end]) = nodes.get(families.len()) {
            let (start, end) = (start as usize, end as usize);
            let mut child = |symbol: Symbol, from: usize, to: usize| {
                // The trees for ε are the same wherever it stands.
                let node = if from == to { [symbol.0, 0, 0] } else { [symbol.0, from as u32, to as u32] };
                if symbol.is_terminal() {
                    return symbol.0;
                }
                *numbers.entry(node).or_insert_with(|| {
                    nodes.push(node);
                    nodes.len() as u32 - 1
                })
            };
            own.clear();
            for rule in grammar.rules_of(Variable(head)) {
                budget.spend(1)?;
                match *rule.body {
                    [] if start == end => own.push([NONE, NONE]),
                    [only] if derives(only, start, end) => own.push([child(only, start, end), NONE]),
                    [left, right] => {
                        let ends = (start < end).then(|| chart.ends(Variable(left.0), start)).into_iter().flatten();
                        for split in left
                            .is_in(nullable)
                            .then_some(start)
                            .into_iter()
                            .chain(ends.take_while(|&split| split <= end))
                        {
                            budget.spend(1)?;
                            if derives(right, split, end) {
                                own.push([child(left, start, split), child(right, split, end)]);
                            }
                        }
                    }
                    _ => {}
                }
            }
            families.push(&own);
            limits::ensure(families.item_count(), limits::FOREST_SPLITS, |limit| {
                message!("error-too-many-splits", limit)
            })?;
        }
        let (order, has_cycle) = children_first(&families);
        Ok(Self { grammar, nodes, families, order, has_cycle })
    }

    /// The number of trees, or `None` if there are infinitely many.
    pub fn count(&self) -> Result<Option<BigUint>> {
        if self.has_cycle {
            return Ok(None);
        }
        let (mut counts, one) = (vec![BigUint::ZERO; self.nodes.len()], BigUint::from(1_u8));
        let digits = |count: &BigUint| count.iter_u32_digits().len();
        let mut budget = Budget::new(OPERATIONS * 3, |limit| message!("error-counting-trees-too-slow", limit));
        for &node in &self.order {
            let mut total = BigUint::ZERO;
            for family in self.families.get(node as usize) {
                let [left, right] = family.map(|child| if is_node(child) { &counts[child as usize] } else { &one });
                budget.spend(digits(left).saturating_mul(digits(right)))?;
                total += left * right;
            }
            counts[node as usize] = total;
        }
        Ok(Some(counts.swap_remove(0)))
    }

    /// Counts of trees by how often a path may go round a cycle: never, once, and so on. Without cycles there is one.
    fn rounds(&self) -> Result<Rounds> {
        let mut rounds = Rounds { ranks: vec![0; self.nodes.len()], counts: Vec::new() };
        (0..).zip(&self.order).for_each(|(rank, &node)| rounds.ranks[node as usize] = rank);
        let mut budget = Budget::new(OPERATIONS / 3, |limit| message!("error-choosing-tree-too-slow", limit));
        loop {
            let round = rounds.counts.len();
            rounds.counts.push(vec![0; self.nodes.len()]);
            for &node in &self.order {
                let counts =
                    self.families.get(node as usize).iter().map(|family| rounds.of_family(node, family, round));
                rounds.counts[round][node as usize] = counts.fold(0, u64::saturating_add);
            }
            let total = rounds.counts[round][0];
            let spent = budget.spend(self.families.item_count() + self.nodes.len() * 4);
            if !self.has_cycle || total >= LISTED_TREES || (spent.is_err() && total > 0) {
                return Ok(rounds);
            }
            spent?;
        }
    }

    /// The children of a node's tree of this number, and the tree's number among those with the same children.
    fn family_of(&self, node: u32, round: usize, mut number: u64, rounds: &Rounds) -> Option<([u32; 2], u64)> {
        for first in 0..=round {
            for family in self.families.get(node as usize) {
                let count = |round: usize| rounds.of_family(node, family, round);
                let is_new = count(first) > 0 && (first == 0 || count(first - 1) == 0);
                if is_new && number < count(round) {
                    return Some((*family, number));
                } else if is_new {
                    number -= count(round);
                }
            }
        }
        None
    }

    /// The tree of this number, or the last if there is none, and how many have a number. Those that use cycles least come first.
    /// Variables from `own_variables` on are new variables, and their children take their place.
    pub fn tree(&self, number: u64, own_variables: usize) -> Result<(Tree, u64)> {
        let rounds = self.rounds()?;
        let last = rounds.counts.len() - 1;
        let total = rounds.counts[last][0];
        let mut tree = Tree::default();
        let mut waiting = vec![(0, last, number.min(total - 1), 0)];
        while let Some((node, round, number, depth)) = waiting.pop() {
            let symbol = Symbol(if is_node(node) { self.nodes[node as usize][0] } else { node });
            let is_shown = symbol.variable().is_none_or(|variable| variable.index() < own_variables);
            if is_shown {
                limits::ensure(tree.0.len() + 1, limits::TREE_NODES, |limit| message!("error-tree-too-large", limit))?;
                tree.push(self.grammar, symbol, depth);
            }
            if !is_node(node) {
                continue;
            }
            let Some(([left, right], number)) = self.family_of(node, round, number, &rounds) else { continue };
            let rights = rounds.of_child(node, right, round);
            for (child, number) in
                [(right, number % rights), (left, number / rights)].into_iter().filter(|&(child, _)| child != NONE)
            {
                waiting.push((
                    child,
                    round - usize::from(rounds.closes_cycle(node, child)),
                    number,
                    depth + usize::from(is_shown),
                ));
            }
        }
        Ok((tree, if self.has_cycle { total.min(LISTED_TREES) } else { total }))
    }
}

struct Rounds {
    /// Each node's place in the order.
    ranks: Vec<u32>,
    /// For each round and node. A count stops at the largest `u64`.
    counts: Vec<Vec<u64>>,
}

impl Rounds {
    fn closes_cycle(&self, node: u32, child: u32) -> bool {
        is_node(child) && self.ranks[child as usize] >= self.ranks[node as usize]
    }

    fn of_child(&self, node: u32, child: u32, round: usize) -> u64 {
        let round = round.checked_sub(usize::from(self.closes_cycle(node, child)));
        if is_node(child) { round.map_or(0, |round| self.counts[round][child as usize]) } else { 1 }
    }

    fn of_family(&self, node: u32, &[left, right]: &[u32; 2], round: usize) -> u64 {
        self.of_child(node, left, round).saturating_mul(self.of_child(node, right, round))
    }
}

/// A depth-first order of the nodes, and whether it met a cycle.
fn children_first(families: &Slices<[u32; 2]>) -> (Vec<u32>, bool) {
    let (mut order, mut has_cycle) = (Vec::new(), false);
    let (mut is_seen, mut is_done) = (vec![false; families.len()], vec![false; families.len()]);
    let mut path = vec![(0, 0)];
    is_seen[0] = true;
    while let Some((node, next)) = path.pop() {
        let Some(&child) = families.get(node).as_flattened().get(next) else {
            is_done[node] = true;
            order.push(node as u32);
            continue;
        };
        path.push((node, next + 1));
        if !is_node(child) {
            continue;
        }
        if std::mem::replace(&mut is_seen[child as usize], true) {
            has_cycle |= !is_done[child as usize];
        } else {
            path.push((child as usize, 0));
        }
    }
    (order, has_cycle)
}
