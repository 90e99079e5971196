//! Huffman's construction (1952): merge the K lightest nodes until one is left.
//!
//! Weights are exact. Of equal symbols, the later is merged first; [`HuffmanTies`] settles the rest.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::forest::Forest;
use crate::coding::code::{Radix, TreeCode};
use crate::coding::source::Source;

/// The optimal binary prefix code. A source of one symbol gets the codeword `0`.
#[must_use]
pub fn huffman(source: &Source) -> TreeCode {
    huffman_with_radix(source, Radix::BINARY)
}

/// The optimal prefix code over `radix` digits. Of all such codes, it has the least varied lengths.
///
/// ```
/// let ternary = bitgrove::Radix::new(3).unwrap();
/// let code = bitgrove::huffman_with_radix(&"4 3 2 1".parse()?, ternary);
/// let lengths: Vec<usize> = code.trees()[0].iter().map(|word| word.digits().len()).collect();
/// assert_eq!(lengths, [1, 1, 2, 2]);
/// # Ok::<(), bitgrove::SourceError>(())
/// ```
#[must_use]
pub fn huffman_with_radix(source: &Source, radix: Radix) -> TreeCode {
    construct(source, radix, HuffmanTies::Symbols).code(radix)
}

/// Which of two nodes of equal weight is merged first.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum HuffmanTies {
    /// A symbol before a merged node, and an older merged node before a newer.
    Symbols,
    /// A merged node before a symbol, and a newer merged node before an older.
    Merged,
}

/// Each merge lists its children from the heaviest down.
pub fn construct(source: &Source, radix: Radix, ties: HuffmanTies) -> Forest {
    // A merge leaves K − 1 fewer nodes, and the last must leave one.
    let fewer = radix.get() - 1;
    let mut forest = Forest::new(source.weights(), (fewer - (source.len() - 1) % fewer) % fewer);
    let leaves = forest.leaves();
    let entry = |forest: &Forest, node: usize| {
        let turn = if ties == HuffmanTies::Symbols && node >= leaves { node as isize } else { -(node as isize) };
        Reverse((forest.weights[node].clone(), turn, node))
    };
    let mut queue: BinaryHeap<_> = (0..leaves).map(|node| entry(&forest, node)).collect();
    while queue.len() > 1 {
        let mut lightest: Vec<usize> =
            std::iter::from_fn(|| queue.pop()).take(radix.get()).map(|Reverse((.., node))| node).collect();
        lightest.reverse();
        let node = forest.merge(lightest);
        queue.push(entry(&forest, node));
    }
    forest
}

/// The nodes left after `done` merges, heaviest first: the last K are merged next.
pub fn reduced_source(forest: &Forest, done: usize) -> Vec<usize> {
    if done == forest.merges.len() {
        return vec![forest.root()];
    }
    // Nodes leave the queue in rising order, so later merges list them in falling order.
    forest.merges[done..].iter().rev().flatten().copied().filter(|&node| node < forest.leaves() + done).collect()
}
