//! The pumping lemma on one tree: a variable that stands below itself cuts the word into u, v, x, y and z.

use std::ops::Range;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::tree::{Node, Tree};
use crate::choice::choice;
use crate::explain::PartKind;
use crate::{Result, limits, message};

choice! {
    /// The grammar that a tree is of.
    #[non_exhaustive]
    TreeOf {
        /// The user's own.
        Input = "input",
        /// Its Chomsky normal form.
        NormalForm = "normal-form",
    }
}

/// A word cut so that u vⁱ x yⁱ z is in the language for every i. One of v and y at least is not empty.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Pumping {
    /// What stands before the upper node.
    pub u: Vec<String>,
    /// What the upper node has before the lower one.
    pub v: Vec<String>,
    /// The word of the lower node.
    pub x: Vec<String>,
    /// What the upper node has after the lower one.
    pub y: Vec<String>,
    /// What stands after the upper node.
    pub z: Vec<String>,
    /// The variable of both nodes.
    pub variable: String,
    /// The grammar that has that variable.
    pub tree_of: TreeOf,
    /// The number n of variables in the normal form. The pumping length is 2ⁿ, and vxy is no longer.
    pub exponent: usize,
}

/// Two nodes of one variable, of which the upper has more of the word.
#[doc(hidden)]
pub struct Repeat<'a> {
    tree: &'a Tree,
    /// The positions of each node and all below it.
    upper: Range<usize>,
    lower: Range<usize>,
}

/// A tree in which the part between the two nodes stands some number of times.
#[doc(hidden)]
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Pumped {
    /// The tree.
    pub tree: Tree,
    /// For each of its nodes, the piece that it belongs to: 0 for u, up to 4 for z.
    pub pieces: Vec<u8>,
    /// The positions of the repeated variable's nodes.
    pub marked: Vec<usize>,
}

fn terminals(nodes: &[Node]) -> impl Iterator<Item = &String> {
    nodes.iter().filter(|node| node.symbol.kind == PartKind::Terminal).map(|node| &node.symbol.text)
}

impl<'a> Repeat<'a> {
    /// The one whose upper node has the fewest terminals, as the lemma takes the lowest.
    pub fn find(tree: &'a Tree) -> Option<Self> {
        let nodes = &tree.0;
        // For each node: the position after all below it, the terminals before it, and the nearest of its variable above.
        let (mut ends, mut before, mut above) = (vec![nodes.len(); nodes.len()], vec![0], Vec::<Option<usize>>::new());
        let (mut path, mut nearest) = (Vec::<usize>::new(), FxHashMap::default());
        for (at, node) in nodes.iter().enumerate() {
            let key = |node: &'a Node| (node.symbol.kind == PartKind::Terminal, &node.symbol.text);
            for closed in path.drain(node.depth.min(path.len())..).rev() {
                ends[closed] = at;
                nearest.insert(key(&nodes[closed]), above[closed]);
            }
            above.push(nearest.insert(key(node), Some(at)).flatten());
            before.push(before[at] + usize::from(node.symbol.kind == PartKind::Terminal));
            path.push(at);
        }
        let length = |at: usize| before[ends[at]] - before[at];
        let pairs = (0..nodes.len()).filter_map(|lower| Some((above[lower]?, lower)));
        let (upper, lower) =
            pairs.filter(|&(upper, lower)| length(upper) > length(lower)).min_by_key(|pair| length(pair.0))?;
        Some(Self { tree, upper: upper..ends[upper], lower: lower..ends[lower] })
    }

    /// The nodes of u, v, x, y and z.
    fn pieces(&self) -> [&'a [Node]; 5] {
        let (nodes, Self { upper, lower, .. }) = (&self.tree.0, self);
        let bounds = [0, upper.start, lower.start, lower.end, upper.end, nodes.len()];
        [0, 1, 2, 3, 4].map(|piece| &nodes[bounds[piece]..bounds[piece + 1]])
    }

    /// The pieces of the word.
    pub fn pumping(&self, tree_of: TreeOf, exponent: usize) -> Pumping {
        let [u, v, x, y, z] = self.pieces().map(|nodes| terminals(nodes).cloned().collect());
        Pumping { u, v, x, y, z, variable: self.tree.0[self.upper.start].symbol.text.clone(), tree_of, exponent }
    }

    /// The tree of u vⁱ x yⁱ z.
    pub fn pumped(&self, times: usize) -> Result<Pumped> {
        let [u, v, x, y, z] = self.pieces();
        let size = (v.len() + y.len()).saturating_mul(times).saturating_add(self.tree.0.len());
        limits::ensure(size, limits::TREE_NODES, |limit| message!("error-pumped-tree-too-large", limit))?;
        let step = x[0].depth - v[0].depth;
        let mut pumped = Pumped::default();
        let mut add = |piece: u8, nodes: &[Node], depth: &dyn Fn(usize) -> usize| {
            pumped.marked.extend(matches!(piece, 1 | 2).then_some(pumped.pieces.len()));
            pumped.pieces.extend(nodes.iter().map(|_| piece));
            pumped.tree.0.extend(nodes.iter().map(|node| Node { depth: depth(node.depth), ..node.clone() }));
        };
        add(0, u, &|depth| depth);
        (0..times).for_each(|copy| add(1, v, &|depth| depth + copy * step));
        add(2, x, &|depth| depth + times * step - step);
        (0..times).rev().for_each(|copy| add(3, y, &|depth| depth + copy * step));
        add(4, z, &|depth| depth);
        Ok(pumped)
    }
}

impl Pumped {
    /// The terminals of the tree.
    pub fn word(&self) -> Vec<String> {
        terminals(&self.tree.0).cloned().collect()
    }
}

impl Pumping {
    /// Whether vxy is within the pumping length.
    pub(super) fn is_short(&self) -> bool {
        let length = self.v.len() + self.x.len() + self.y.len();
        length.next_power_of_two().ilog2() as usize <= self.exponent
    }
}
