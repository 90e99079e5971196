//! How many trees a search would evaluate, without running it.

use std::collections::BTreeMap;

use super::search::ExhaustiveSearch;

/// No formula is known for the `Sorted` search, so its lists of lengths are counted one by one, up to this many
/// symbols.
const MOST_LISTED: usize = 20;
/// Up to this many symbols, every count fits in a float.
const MOST_COUNTED: usize = 170;
/// A list of lengths is packed into a `u128` as the number of leaves on each level, with this many bits for a level.
const LEVEL_BITS: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TreeCount {
    pub trees: f64,
    /// Whether the true count is greater, because this one is for fewer symbols than were asked for.
    pub is_lower_bound: bool,
}

impl ExhaustiveSearch {
    /// How many trees this search evaluates for so many symbols.
    pub fn count(self, symbols: usize) -> TreeCount {
        let counted = symbols.min(if self == Self::Sorted { MOST_LISTED } else { MOST_COUNTED });
        TreeCount { trees: self.counts(counted)[counted], is_lower_bound: counted < symbols }
    }

    /// How many trees it evaluates for each number of symbols from 0 to `most`.
    pub fn counts(self, most: usize) -> Vec<f64> {
        if self == Self::Sorted {
            return ascending_lists(most).into_iter().map(|count| count.ways).collect();
        }
        let mut counts = vec![0.0, 1.0];
        for leaves in 2..=most {
            counts.push(match self {
                Self::All => counts[leaves - 1] * (leaves - 1) as f64,
                _ => (1..=leaves / 2).map(|left| counts[left] * counts[leaves - left]).sum(),
            });
        }
        counts
    }
}

/// How many different sorted lists of lengths there are, for each number of symbols from 0 to `most`.
pub fn distinct_lists(most: usize) -> Vec<f64> {
    ascending_lists(most).into_iter().map(|count| count.lists).collect()
}

/// What the `Sorted` search finds for one number of symbols.
struct ListCount {
    /// The different ascending lists of lengths.
    lists: f64,
    /// The sequences of splits that lead to them. The search evaluates a tree for each.
    ways: f64,
}

/// The counts for each number of symbols from 0 to `most`. A list stays ascending only if the leaf that is split is the
/// last of its level, so each level that has a leaf gives one way to go on.
fn ascending_lists(most: usize) -> Vec<ListCount> {
    let leaf_on = |level: usize| 1_u128 << (LEVEL_BITS * level);
    let has_leaf_on = |list: u128, level: usize| list & (leaf_on(level + 1) - leaf_on(level)) != 0;
    let mut ways_to = BTreeMap::from([(leaf_on(0), 1.0)]);
    let mut counts = vec![ListCount { lists: 0.0, ways: 0.0 }, ListCount { lists: 1.0, ways: 1.0 }];
    for leaves in 2..=most {
        for (list, ways) in std::mem::take(&mut ways_to) {
            for level in (0..leaves).filter(|&level| has_leaf_on(list, level)) {
                let after_split = list - leaf_on(level) + 2 * leaf_on(level + 1);
                *ways_to.entry(after_split).or_insert(0.0) += ways;
            }
        }
        counts.push(ListCount { lists: ways_to.len() as f64, ways: ways_to.values().sum() });
    }
    counts
}
