//! Hu and Tucker's algorithm (1971) for the best code whose words sort as their symbols do.
//!
//! It *combines* nodes as Huffman does, but never across a symbol that is still unmerged. That tree
//! may be out of order, so only its *levels* are kept, and an ordered tree is *rebuilt* from them.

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

pub struct HuTuckerConstruction {
    pub combined: Forest,
    /// The depth of each symbol in both trees.
    pub levels: Vec<usize>,
    pub rebuilt: Forest,
}

impl HuTuckerConstruction {
    pub fn new(source: &Source) -> Self {
        let mut combined = Forest::new(source.weights(), 0);
        let mut row: Vec<usize> = (0..source.len()).collect();
        while let Some((left, right)) = lightest_pair(&combined, &row) {
            row[left] = combined.merge(vec![row[left], row[right]]);
            row.remove(right);
        }
        let levels: Vec<usize> = combined.codeword_suffixes(combined.merges.len()).iter().map(Vec::len).collect();
        Self { combined, rebuilt: rebuild(source, &levels), levels }
    }
}

/// For each place in `row` but the first: the place of the lightest node to its left with no unmerged
/// symbol in between, and its own. Of equal nodes, the leftmost counts as the lightest.
pub fn best_partners(forest: &Forest, row: &[usize]) -> impl Iterator<Item = (usize, usize)> {
    (1..row.len()).scan(0, move |left, right| {
        let pair = (*left, right);
        if row[right] < forest.symbols || forest.weights[row[right]] < forest.weights[row[*left]] {
            *left = right;
        }
        Some(pair)
    })
}

/// Of equal pairs, the leftmost. The algorithm is not correct with just any rule for ties.
fn lightest_pair(forest: &Forest, row: &[usize]) -> Option<(usize, usize)> {
    let (mut best, mut least, mut sum) = (None, BigUint::ZERO, BigUint::ZERO);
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

/// Joins the leftmost two neighbours that are on one level, again and again.
fn rebuild(source: &Source, levels: &[usize]) -> Forest {
    let mut forest = Forest::new(source.weights(), 0);
    let mut stack: Vec<(usize, usize)> = Vec::new();
    for (mut node, mut level) in levels.iter().copied().enumerate() {
        while let Some((left, _)) = stack.pop_if(|top| top.1 == level) {
            (node, level) = (forest.merge(vec![left, node]), level - 1);
        }
        stack.push((node, level));
    }
    forest
}

/// The row of nodes after `done` merges of either phase. A merged node takes its left child's place.
pub fn row_after(forest: &Forest, done: usize) -> Vec<usize> {
    let mut places: Vec<Option<usize>> = (0..forest.symbols).map(Some).collect();
    let mut place_of: Vec<usize> = (0..forest.symbols).collect();
    for children in &forest.merges[..done] {
        let (left, right) = (place_of[children[0]], place_of[children[1]]);
        (places[left], places[right]) = (Some(place_of.len()), None);
        place_of.push(left);
    }
    places.into_iter().flatten().collect()
}
