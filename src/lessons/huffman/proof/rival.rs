//! Any tree for the source, and the two exchanges that bring the rarest symbols to its deepest pair of leaves.

use crate::coding::code::{Radix, TreeCode};
use crate::coding::prefix::forest::Forest;
use crate::coding::source::Source;
use crate::coding::source::sample::uniform;

/// How many trees are drawn to choose one from.
const DRAWS: usize = 32;

pub struct RivalTree {
    /// The tree as it was drawn by lot, after the first exchange, and after the second.
    pub stages: [Forest; 3],
    /// For each exchange, the rare symbol and the one whose deep leaf it takes. They are the same if it is there already.
    pub exchanges: [[usize; 2]; 2],
    /// The parent of the deepest pair.
    pub deepest_parent: usize,
}

impl RivalTree {
    /// `rarest` has the rarest symbol, and then the second rarest.
    pub fn new(source: &Source, seed: u64, rarest: [usize; 2]) -> Self {
        // A tree that has the rarest at the bottom already would leave the exchange nothing to show, so of several
        // trees the first that has the fewest of them there is taken.
        let mut lots = uniform(seed);
        let trees = (0..DRAWS).map(|_| drawn_by_lot(source, &mut lots));
        let rarest_in_place =
            |tree: &Forest| tree.merges[deepest_merge(tree)].iter().filter(|leaf| rarest.contains(leaf)).count();
        let drawn = trees.min_by_key(rarest_in_place).expect("there are several draws");
        let deepest = deepest_merge(&drawn);

        // The second rarest must not be pushed out of the pair, if it is there already.
        let pair = &drawn.merges[deepest];
        let first_seat = usize::from(pair[0] != rarest[0] && pair[1] != rarest[1]);
        let first = [rarest[0], pair[first_seat]];
        let once = exchanged(&drawn, source, first);
        let second = [rarest[1], once.merges[deepest][1 - first_seat]];
        let twice = exchanged(&once, source, second);
        Self { deepest_parent: source.len() + deepest, stages: [drawn, once, twice], exchanges: [first, second] }
    }
}

pub fn code_of(forest: &Forest) -> TreeCode {
    forest.code(Radix::BINARY)
}

/// The merge of a deepest pair of leaves.
fn deepest_merge(forest: &Forest) -> usize {
    let lengths = code_of(forest).word_lengths();
    let depth_of_pair = |&merge: &usize| forest.merges[merge].iter().map(|&child| lengths.get(child)).min().flatten();
    (0..forest.merges.len()).max_by_key(depth_of_pair).unwrap_or_default()
}

/// A tree whose every merge takes two nodes at random.
fn drawn_by_lot(source: &Source, lots: &mut impl Iterator<Item = f64>) -> Forest {
    let mut forest = Forest::new(source.weights(), 0);
    let mut roots: Vec<usize> = (0..source.len()).collect();
    while roots.len() > 1 {
        let pair = lots.by_ref().take(2).map(|lot| roots.remove((lot * roots.len() as f64) as usize)).collect();
        roots.push(forest.merge(pair));
    }
    forest
}

/// The same tree, in which these two symbols have changed places.
fn exchanged(forest: &Forest, source: &Source, [one, other]: [usize; 2]) -> Forest {
    let in_place_of = |&node: &usize| match node {
        _ if node == one => other,
        _ if node == other => one,
        _ => node,
    };
    let mut changed = Forest::new(source.weights(), 0);
    for children in &forest.merges {
        changed.merge(children.iter().map(in_place_of).collect());
    }
    changed
}
