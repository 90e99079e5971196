//! Hu and Tucker's algorithm for the optimal alphabetic code, whose codewords sort as their symbols do.
//!
//! The symbols stand in a row, in the order of the source. There are three phases:
//!
//! 1. *Combine.* Merge the lightest pair of nodes, as Huffman does, but only a pair that has no unmerged symbol between
//!    its two nodes. The new node takes the place of the left one.
//! 2. *Find the levels.* A merge may reach across merged nodes, so this tree can be out of order. Keep only the depth
//!    of each symbol, which is called its level.
//! 3. *Rebuild.* Make the ordered tree whose leaves are on those levels.
//!
//! The mean length depends only on the levels. Hu and Tucker's theorem is that an ordered tree with these levels always
//! exists, and that no ordered tree is better. For example, the weights (1, 6, 1, 2) combine into (1, 6, 3), (7, 3) and
//! (10). Every level is 2, so L = 2, where Huffman's code has 1.6.
//!
//! The source is Hu and Tucker (1971), *Optimal computer search trees and variable-length alphabetical codes*.

use num_bigint::BigUint;

use super::forest::Forest;
use crate::coding::code::{Radix, TreeCode};
use crate::coding::source::Source;

/// The optimal binary prefix code whose words are in the order of the source's symbols. A source of
/// one symbol gets the codeword `0`.
///
/// ```
/// let code = bitgrove::hu_tucker(&".1 .6 .1 .2".parse()?);
/// let words: Vec<String> = code.trees()[0].iter().map(ToString::to_string).collect();
/// assert!(words.is_sorted());
/// # Ok::<(), bitgrove::SourceError>(())
/// ```
#[must_use]
pub fn hu_tucker(source: &Source) -> TreeCode {
    HuTuckerConstruction::new(source).rebuilt.code(Radix::BINARY)
}

/// The results of the three phases.
pub struct HuTuckerConstruction {
    /// The tree of the first phase, which may be out of order.
    pub combined: Forest,
    /// The depth of each symbol in both trees.
    pub levels: Vec<usize>,
    /// The ordered tree.
    pub rebuilt: Forest,
}

impl HuTuckerConstruction {
    pub fn new(source: &Source) -> Self {
        Self::continuing(source, Forest::new(source.weights(), 0))
    }

    /// Goes on from a first tree that has some merges already. If those broke a tie in another way than the algorithm
    /// does, no ordered tree need have the levels, and `rebuilt` is then left with too few merges.
    pub fn continuing(source: &Source, mut combined: Forest) -> Self {
        let mut row = row_after(&combined, combined.merges.len());
        while let Some((left, right)) = lightest_pair(&combined, &row) {
            row[left] = combined.merge(vec![row[left], row[right]]);
            row.remove(right);
        }
        let levels: Vec<usize> = combined.codeword_suffixes(combined.merges.len()).iter().map(Vec::len).collect();
        Self { combined, rebuilt: rebuild(source, &levels), levels }
    }
}

/// The pairs that are worth comparing, as positions in `row`. Each node but the first is paired with the lightest node
/// to its left that has no unmerged symbol in between. Of equal nodes, the leftmost counts as the lightest.
pub fn best_partners(forest: &Forest, row: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    let mut left = 0;
    (1..row.len()).map(move |right| {
        let pair = (left, right);
        let is_unmerged_symbol = row[right] < forest.symbols;
        if is_unmerged_symbol || forest.weights[row[right]] < forest.weights[row[left]] {
            left = right;
        }
        pair
    })
}

/// A symbol that is still on its own between the positions `left` and `right` of the row, and so keeps them apart.
pub fn symbol_between(forest: &Forest, row: &[usize], left: usize, right: usize) -> Option<usize> {
    row[left + 1..right].iter().copied().find(|&node| node < forest.symbols)
}

/// The positions of the pair to merge next, or `None` if only one node is left. Of equal pairs it takes the leftmost.
/// The rule matters, because the algorithm is not correct with every rule for ties.
fn lightest_pair(forest: &Forest, row: &[usize]) -> Option<(usize, usize)> {
    let mut best = None;
    // These two are reused, so that the loop does not allocate a big integer for each pair.
    let mut least = BigUint::ZERO;
    let mut sum = BigUint::ZERO;
    for (left, right) in best_partners(forest, row) {
        sum.clone_from(&forest.weights[row[left]]);
        sum += &forest.weights[row[right]];
        if best.is_none() || sum < least {
            best = Some((left, right));
            std::mem::swap(&mut least, &mut sum);
        }
    }
    best
}

/// Builds the ordered tree, by merging the leftmost two neighbours that are on the same level, again and again.
fn rebuild(source: &Source, levels: &[usize]) -> Forest {
    let mut forest = Forest::new(source.weights(), 0);
    // The nodes that wait for a right sibling, each with its level.
    let mut waiting: Vec<(usize, usize)> = Vec::new();
    for (mut node, mut level) in levels.iter().copied().enumerate() {
        while let Some((left, _)) = waiting.pop_if(|(_, left_level)| *left_level == level) {
            node = forest.merge(vec![left, node]);
            level -= 1;
        }
        waiting.push((node, level));
    }
    forest
}

/// The row of nodes after `done` merges of the combined or the rebuilt tree. A merged node takes its left child's
/// place.
pub fn row_after(forest: &Forest, done: usize) -> Vec<usize> {
    let mut row: Vec<Option<usize>> = (0..forest.symbols).map(Some).collect();
    let mut position_of: Vec<usize> = (0..forest.symbols).collect();
    for (merge, children) in forest.merges[..done].iter().enumerate() {
        let (left, right) = (position_of[children[0]], position_of[children[1]]);
        row[left] = Some(forest.symbols + merge);
        row[right] = None;
        position_of.push(left);
    }
    row.into_iter().flatten().collect()
}
