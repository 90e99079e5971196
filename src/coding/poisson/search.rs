//! The three exhaustive searches of Takeda (2009) for the best real-time code.
//!
//! Each goes through a family of binary trees that contains every possible list of lengths, works out I for each tree,
//! and keeps the first best one. A tree is written as the depths of its leaves from left to right, so (1, 2, 2) has the
//! codewords 0, 10 and 11.
//!
//! In each tree, the shortest codewords go to the largest weights w. The thesis gives them to the largest P, which is
//! not optimal once a probability passes 1/e.

use super::channel::Channel;
use crate::coding::code::{Radix, TreeCode};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ExhaustiveSearch {
    /// Algorithm 1: split each leaf in turn.
    All,
    /// Algorithm 2: the same, dropping a tree whose lengths do not ascend.
    Sorted,
    /// Algorithm 3: join each tree of i leaves to each of n − i, for i ≤ n/2.
    Recurrence,
}

/// What a search does with a tree.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum VisitOutcome {
    /// It has too few leaves, and is split further.
    Grown,
    /// Its lengths do not ascend, so it is dropped.
    Pruned,
    /// It has a leaf for each symbol. `is_best` says whether it beats every earlier tree.
    Evaluated { information: f64, is_best: bool },
}

/// One tree that a search has come to.
#[derive(Clone, Copy)]
pub struct TreeVisit<'search> {
    pub lengths: &'search [u8],
    /// After a split, the position of the first of the two new leaves. After a join, the number of leaves left of the
    /// root.
    pub place: usize,
    pub fate: VisitOutcome,
}

/// The result of a search.
pub struct BestTree {
    pub lengths: Vec<u8>,
    pub information: f64,
    /// How many trees were evaluated.
    pub trees: u64,
}

struct Searcher<Observer> {
    /// The weights, from the largest down.
    weights: Vec<f64>,
    /// For each length, the probability that a codeword of that length gets through.
    survivals: Vec<f64>,
    /// The tree that is being built.
    lengths: Vec<u8>,
    /// Space for a sorted copy of it, which is kept to save an allocation for each tree.
    ascending: Vec<u8>,
    found: BestTree,
    observe: Observer,
}

impl ExhaustiveSearch {
    /// Runs the search, and calls `observe` for each tree. Check [`Self::count`] first, because even a few symbols can
    /// take very long.
    pub fn run(self, weights: &[f64], channel: Channel, observe: impl FnMut(TreeVisit)) -> BestTree {
        let mut searcher = Searcher {
            weights: by_weight(weights).into_iter().map(|symbol| weights[symbol]).collect(),
            survivals: (0..=weights.len()).map(|length| channel.survival(length)).collect(),
            lengths: Vec::new(),
            ascending: Vec::new(),
            found: BestTree { lengths: Vec::new(), information: f64::NEG_INFINITY, trees: 0 },
            observe,
        };
        if self == Self::Recurrence && weights.len() > 1 {
            for left in 1..=weights.len() / 2 {
                searcher.join(left, &mut vec![(weights.len() - left, 1), (left, 1)]);
            }
        } else {
            searcher.lengths = vec![1; weights.len().min(2)];
            searcher.split(0, self == Self::Sorted);
        }
        searcher.found
    }
}

impl<Observer: FnMut(TreeVisit)> Searcher<Observer> {
    fn report(&mut self, place: usize, fate: VisitOutcome) {
        (self.observe)(TreeVisit { lengths: &self.lengths, place, fate });
    }

    fn evaluate(&mut self, place: usize) {
        self.ascending.clone_from(&self.lengths);
        self.ascending.sort_unstable();
        let terms = self.weights.iter().zip(&self.ascending);
        let information = terms.map(|(weight, &length)| weight * self.survivals[usize::from(length)]).sum();
        let is_best = information > self.found.information;
        if is_best {
            self.found.lengths.clone_from(&self.lengths);
            self.found.information = information;
        }
        self.found.trees += 1;
        self.report(place, VisitOutcome::Evaluated { information, is_best });
    }

    /// Visits the present tree, and then every tree that can be made from it by splitting leaves.
    fn split(&mut self, place: usize, prunes: bool) {
        if prunes && !self.lengths.is_sorted() {
            return self.report(place, VisitOutcome::Pruned);
        }
        if self.lengths.len() == self.weights.len() {
            return self.evaluate(place);
        }
        self.report(place, VisitOutcome::Grown);
        for leaf in 0..self.lengths.len() {
            self.lengths[leaf] += 1;
            self.lengths.insert(leaf, self.lengths[leaf]);
            self.split(leaf, prunes);
            self.lengths.remove(leaf);
            self.lengths[leaf] -= 1;
        }
    }

    /// Visits every way of completing the present tree. `unbuilt` has the number of leaves and the depth of each
    /// subtree that is still to be chosen, with the leftmost last. Choosing them in turn gives the recurrence's trees
    /// without storing the smaller ones.
    fn join(&mut self, left_of_root: usize, unbuilt: &mut Vec<(usize, u8)>) {
        let Some((leaves, depth)) = unbuilt.pop() else { return self.evaluate(left_of_root) };
        if leaves == 1 {
            self.lengths.push(depth);
            self.join(left_of_root, unbuilt);
            self.lengths.pop();
        }
        for left in 1..=leaves / 2 {
            unbuilt.extend([(leaves - left, depth + 1), (left, depth + 1)]);
            self.join(left_of_root, unbuilt);
            unbuilt.truncate(unbuilt.len() - 2);
        }
        unbuilt.push((leaves, depth));
    }
}

/// The symbols from the largest weight down, and equal ones in their order.
fn by_weight(weights: &[f64]) -> Vec<usize> {
    let mut symbols: Vec<usize> = (0..weights.len()).collect();
    symbols.sort_by(|&one, &other| weights[other].total_cmp(&weights[one]));
    symbols
}

/// The codewords of a tree's leaves, from left to right.
pub fn words(lengths: &[u8]) -> Vec<Vec<u8>> {
    let mut words = Vec::new();
    let mut word: Vec<u8> = Vec::new();
    for &length in lengths {
        // The next leaf is found by turning right where the last one last turned left, and then keeping left.
        if let Some(last_zero) = word.iter().rposition(|&digit| digit == 0) {
            word.truncate(last_zero);
            word.push(1);
        }
        word.resize(length.into(), 0);
        words.push(word.clone());
    }
    words
}

/// The best code on a tree that has a leaf for each weight.
pub fn code(lengths: &[u8], weights: &[f64]) -> TreeCode {
    let mut shortest_first = words(lengths);
    shortest_first.sort_by_key(Vec::len);
    let mut assigned = vec![Vec::new(); weights.len()];
    for (symbol, word) in by_weight(weights).into_iter().zip(shortest_first) {
        assigned[symbol] = word;
    }
    TreeCode::prefix(assigned, Radix::BINARY)
}
