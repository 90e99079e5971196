//! How many trees a search would evaluate, without running it.

use std::collections::BTreeMap;

use super::search::ExhaustiveSearch;

/// `sorted` has no known formula, and its lists are counted one by one up to here.
const MOST_LISTED: usize = 20;
/// Up to here, every count fits a float.
const MOST_COUNTED: usize = 170;
/// A list of lengths is packed as the leaves on each level, in so many bits each.
const LEVEL_BITS: usize = 5;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TreeCount {
    pub trees: f64,
    /// Whether there are more: this is the count for fewer symbols.
    pub is_lower_bound: bool,
}

impl ExhaustiveSearch {
    pub fn count(self, symbols: usize) -> TreeCount {
        let counted = symbols.min(if self == Self::Sorted { MOST_LISTED } else { MOST_COUNTED });
        TreeCount { trees: self.counts(counted)[counted], is_lower_bound: counted < symbols }
    }

    /// For each number of symbols up to `most`, from 0.
    pub fn counts(self, most: usize) -> Vec<f64> {
        if self == Self::Sorted {
            return ascending_lists(most).into_iter().map(|(_, ways)| ways).collect();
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

/// The different lists of lengths, for each number of symbols up to `most`, from 0.
pub fn distinct_lists(most: usize) -> Vec<f64> {
    ascending_lists(most).into_iter().map(|(lists, _)| lists).collect()
}

/// For each size, the lists and the ways to reach them. Only a split of a level's last leaf keeps a list ascending.
fn ascending_lists(most: usize) -> Vec<(f64, f64)> {
    let one_at = |level: usize| 1_u128 << (LEVEL_BITS * level);
    let (mut ways, mut totals) = (BTreeMap::from([(one_at(0), 1.0)]), vec![(0.0, 0.0), (1.0, 1.0)]);
    for leaves in 2..=most {
        for (list, count) in std::mem::take(&mut ways) {
            for level in (0..leaves).filter(|&level| list & (one_at(level + 1) - one_at(level)) != 0) {
                *ways.entry(list - one_at(level) + 2 * one_at(level + 1)).or_insert(0.0) += count;
            }
        }
        totals.push((ways.len() as f64, ways.values().sum()));
    }
    totals
}
