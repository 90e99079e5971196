//! The optimal real-time code, by merging as Huffman does.
//!
//! Symbols arrive at the rate λ and the channel sends R digits in unit time, so each digit gets through with the
//! probability q = e^(−λ/R) before the next arrival cuts it off. A symbol of probability P has the weight w = −P ln P.
//! The aim is to choose the codeword lengths l that maximise the delivered information, I = Σ w q^l.
//!
//! Two sibling leaves of weights w₁ and w₂ therefore deliver
//! as much as one leaf of weight q (w₁ + w₂) would in their parent's place. And as in Huffman's argument, the two
//! smallest weights are siblings in some optimal tree. So merge those two into one node of that weight, and repeat.
//!
//! The invariant is that the best I for the nodes that are left is the best I for the source. When one node is left,
//! its weight is I.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::channel::Channel;
use crate::coding::prefix::forest::Forest;
use crate::coding::prefix::huffman::HuffmanTies;

/// The node with the least key is merged first. The bits of floats that are not negative sort as the floats do.
fn merge_order(forest: &Forest<f64>, node: usize) -> (u64, isize) {
    (forest.weights[node].to_bits(), HuffmanTies::Symbols.key(node, forest.symbols))
}

/// Sorts nodes from the heaviest down. The last two of them are merged next.
pub fn sort_for_merging(forest: &Forest<f64>, nodes: &mut [usize]) {
    nodes.sort_by_key(|&node| Reverse(merge_order(forest, node)));
}

/// Makes a parent for two nodes, and returns it.
pub fn join(forest: &mut Forest<f64>, [heavier, lighter]: [usize; 2], channel: Channel) -> usize {
    forest.weights.push(channel.survival(1) * (forest.weights[lighter] + forest.weights[heavier]));
    forest.merges.push(vec![heavier, lighter]);
    forest.root()
}

/// Builds the optimal tree. Each merge lists the heavier child first.
pub fn construct(weights: &[f64], channel: Channel) -> Forest<f64> {
    let mut forest = Forest { symbols: weights.len(), weights: weights.to_vec(), merges: Vec::new() };
    let mut queue: BinaryHeap<_> = (0..weights.len()).map(|node| Reverse((merge_order(&forest, node), node))).collect();
    while let (Some(Reverse((_, lighter))), Some(Reverse((_, heavier)))) = (queue.pop(), queue.pop()) {
        let node = join(&mut forest, [heavier, lighter], channel);
        queue.push(Reverse((merge_order(&forest, node), node)));
    }
    forest
}

/// The nodes that are left after `done` merges, from the heaviest down. The last two of them are merged next.
pub fn nodes_left(forest: &Forest<f64>, done: usize) -> Vec<usize> {
    let later = forest.merges[done..].iter().flatten().copied().chain([forest.root()]);
    let mut nodes: Vec<usize> = later.filter(|&node| node < forest.symbols + done).collect();
    sort_for_merging(forest, &mut nodes);
    nodes
}

/// The depth of each symbol. This is quicker than making the codewords, which can have n²/2 digits in all.
pub fn depths(forest: &Forest<f64>) -> Vec<usize> {
    let mut depths = vec![0; forest.weights.len()];
    for (merge, children) in forest.merges.iter().enumerate().rev() {
        for &child in children {
            depths[child] = depths[forest.symbols + merge] + 1;
        }
    }
    depths.truncate(forest.symbols);
    depths
}
