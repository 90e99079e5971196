//! A partition that the search did not choose, and the nodes of the search from which it descends.

use crate::coding::code::Radix;
use crate::coding::partition::candidate::Candidate;
use crate::coding::partition::search::{PartitionSearch, ROOT};
use crate::coding::prefix::canonical;
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::Source;

pub struct RivalPartition {
    /// Its intervals, from the likeliest symbol down. They are in the order of the candidates.
    pub intervals: Vec<Candidate>,
    /// The root, and then each node that took the place in OPEN of the one before. The last was never expanded.
    pub ancestors: Vec<usize>,
}

impl RivalPartition {
    /// The rival is Huffman's code. If the search has found just that, it is the same with every word one bit longer.
    pub fn new(source: &Source, search: &PartitionSearch, goal: usize) -> Self {
        let mut lengths = huffman(source).word_lengths();
        lengths.sort_unstable();
        let mut intervals = intervals_of(&lengths);
        if intervals == search.taken(goal) {
            intervals = intervals_of(&lengths.iter().map(|length| length + 1).collect::<Vec<_>>());
        }
        let child_towards_rival = |&node: &usize| {
            let parent = search.nodes[node];
            let [take, skip] = parent.children();
            if intervals.get(usize::from(parent.placed)) == Some(&{ parent.first_candidate }) { take } else { skip }
        };
        let ancestors = std::iter::successors(Some(ROOT), child_towards_rival).collect();
        Self { intervals, ancestors }
    }
}

/// The whole intervals of the canonical words with these lengths, which are sorted.
fn intervals_of(lengths: &[usize]) -> Vec<Candidate> {
    let interval = |digits: Vec<u8>| Candidate {
        width_class: 2 * digits.len() as u8,
        word: digits.iter().fold(0, |word, &digit| word << 1 | u128::from(digit)),
    };
    canonical::words_in_order(lengths, Radix::BINARY).into_iter().map(interval).collect()
}
