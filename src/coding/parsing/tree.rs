//! A parse tree, whose paths from the root are the phrases.

use std::ops::Range;

use serde::{Deserialize, Serialize};

pub const ROOT: usize = 0;

/// The root is first in `nodes`, and a child comes after its parent. Siblings are neighbours, in the order of their
/// ranks.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ParseTree {
    pub nodes: Vec<ParseNode>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ParseNode {
    parent: u32,
    /// The symbol on the edge from its parent.
    rank: u16,
    children: Range<u32>,
    /// The number of its codeword. The root has none, and neither has a node with a child for every symbol.
    pub word: Option<u16>,
}

impl ParseNode {
    pub fn rank(&self) -> usize {
        self.rank.into()
    }

    pub fn children(&self) -> Range<usize> {
        self.children.start as usize..self.children.end as usize
    }

    /// The tree to go on in after stopping here.
    pub fn next_tree(&self) -> usize {
        self.children.len()
    }
}

impl ParseTree {
    /// A tree whose root has a leaf for each of these ranks.
    pub fn new(first_ranks: Range<usize>) -> Self {
        let mut tree = Self { nodes: vec![ParseNode { parent: 0, rank: 0, children: 0..0, word: None }] };
        tree.expand(ROOT, first_ranks);
        tree
    }

    /// Gives the leaf `parent` a child for each of these ranks.
    pub fn expand(&mut self, parent: usize, ranks: Range<usize>) {
        let first = self.nodes.len() as u32;
        let leaf = |rank: usize| ParseNode { parent: parent as u32, rank: rank as u16, children: 0..0, word: None };
        self.nodes.extend(ranks.map(leaf));
        self.nodes[parent].children = first..self.nodes.len() as u32;
    }

    /// Gives out the codewords in the dictionary order of the phrases. `symbols` is the size of the alphabet.
    pub(super) fn numbered(mut self, symbols: usize) -> Self {
        let mut stack: Vec<usize> = self.nodes[ROOT].children().rev().collect();
        let mut words = 0..=u16::MAX;
        while let Some(index) = stack.pop() {
            let node = &mut self.nodes[index];
            if node.children.len() < symbols {
                node.word = words.next();
            }
            stack.extend(node.children().rev());
        }
        self
    }

    /// The child that the symbol of this rank leads to, if the node has one.
    pub fn child(&self, node: usize, rank: usize) -> Option<usize> {
        let mut children = self.nodes[node].children();
        let first_rank = if node == ROOT { self.nodes[children.start].rank() } else { 0 };
        children.nth(rank.checked_sub(first_rank)?)
    }

    /// The node and its ancestors, without the root.
    pub fn path_to_root(&self, node: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(node), |&below| Some(self.nodes[below].parent as usize))
            .take_while(|&node| node != ROOT)
    }

    /// The ranks of the symbols on the way from the root to the node.
    pub fn phrase(&self, node: usize) -> Vec<usize> {
        let mut ranks: Vec<usize> = self.path_to_root(node).map(|node| self.nodes[node].rank()).collect();
        ranks.reverse();
        ranks
    }

    pub fn depth(&self) -> usize {
        let mut depths = vec![0];
        for node in &self.nodes[1..] {
            depths.push(depths[node.parent as usize] + 1);
        }
        depths.into_iter().max().unwrap_or(0)
    }

    /// The probability that a phrase parsed with this tree passes each node.
    pub fn node_probabilities(&self, probabilities: &[f64]) -> Vec<f64> {
        // The first symbol is known to be one that the root has, so its probability is conditional on that.
        let possible: f64 = probabilities[self.nodes[1].rank()..].iter().sum();
        let mut passing = vec![1.0];
        for node in &self.nodes[1..] {
            let above = if node.parent == 0 { 1.0 / possible } else { passing[node.parent as usize] };
            passing.push(above * probabilities[node.rank()]);
        }
        passing
    }
}
