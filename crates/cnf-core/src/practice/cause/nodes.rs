//! A parse tree, read as the rules that it uses and the substrings that they derive.

use crate::grammar::{RuleData, Sym, SymKind};
use crate::messages::PartKind;
use crate::parse::Tree;

/// A node is its position in the tree. The root is 0.
pub(super) struct Nodes<'a>(&'a Tree);

impl<'a> Nodes<'a> {
    pub fn new(tree: &'a Tree) -> Self {
        Self(tree)
    }

    pub fn name(&self, node: usize) -> &'a str {
        &self.0.0[node].symbol.text
    }

    pub fn is_variable(&self, node: usize) -> bool {
        self.0.0[node].symbol.kind == PartKind::Variable
    }

    pub fn symbol(&self, node: usize) -> Sym {
        let kind = if self.is_variable(node) { SymKind::Variable } else { SymKind::Terminal };
        Sym { kind, name: self.name(node).into() }
    }

    pub fn children(&self, node: usize) -> Vec<usize> {
        self.0.children(node).collect()
    }

    /// The rule that is applied at a variable's node.
    pub fn rule(&self, node: usize) -> RuleData {
        RuleData { head: self.name(node).into(), body: self.0.children(node).map(|child| self.symbol(child)).collect() }
    }

    /// The terminals that a node derives.
    pub fn word(&self, node: usize) -> Vec<String> {
        let all = &self.0.0;
        let below = (node + 1..all.len()).take_while(|&other| all[other].depth > all[node].depth);
        [node].into_iter().chain(below).filter(|&at| !self.is_variable(at)).map(|at| self.name(at).into()).collect()
    }
}
