//! Takeda's three exhaustive searches. A tree is the depths of its leaves, from left to right.
//!
//! The shortest words go to the largest w. The thesis gives them to the largest P, which is not optimal once a
//! probability passes 1/e.

use super::Channel;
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

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum VisitOutcome {
    /// It has too few leaves, and is split further.
    Grown,
    Pruned,
    Evaluated {
        information: f64,
        is_best: bool,
    },
}

#[derive(Clone, Copy)]
pub struct TreeVisit<'search> {
    pub lengths: &'search [u8],
    /// The place of the first of the two leaves that were just made; or for a join, the leaves on its left.
    pub place: usize,
    pub fate: VisitOutcome,
}

pub struct BestTree {
    pub lengths: Vec<u8>,
    pub information: f64,
    pub trees: u64,
}

struct Searcher<Observer> {
    /// From the largest down.
    weights: Vec<f64>,
    /// By length.
    survivals: Vec<f64>,
    lengths: Vec<u8>,
    ascending: Vec<u8>,
    found: BestTree,
    observe: Observer,
}

impl ExhaustiveSearch {
    /// Check [`Self::count`] first: few symbols already take very long.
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

    /// `unbuilt` has the leaves and depth of each subtree still to choose, the leftmost last. Choosing them in turn
    /// gives the recurrence's trees without storing the smaller ones.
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

/// The words of a tree's leaves, from left to right.
pub fn words(lengths: &[u8]) -> Vec<Vec<u8>> {
    let mut word: Vec<u8> = Vec::new();
    let next = |&length: &u8| {
        if let Some(last_zero) = word.iter().rposition(|&digit| digit == 0) {
            word.truncate(last_zero);
            word.push(1);
        }
        word.resize(length.into(), 0);
        word.clone()
    };
    lengths.iter().map(next).collect()
}

/// The best code on a tree that has a leaf for each weight.
pub fn code(lengths: &[u8], weights: &[f64]) -> TreeCode {
    let (mut shortest_first, mut assigned) = (words(lengths), vec![Vec::new(); weights.len()]);
    shortest_first.sort_by_key(Vec::len);
    for (symbol, word) in by_weight(weights).into_iter().zip(shortest_first) {
        assigned[symbol] = word;
    }
    TreeCode::prefix(assigned, Radix::BINARY)
}
