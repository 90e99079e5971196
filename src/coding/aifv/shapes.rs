//! Counting and ranking the shapes of trees as lattice paths (Sumigawa and Yamamoto, 2017).
//!
//! A tree with n symbols, in preorder and without its last leaf, is a path from (n − 1, n − 1) to (0, 0)
//! that never has x < y: a Schröder path for an AIFV tree T0, and a Dyck path for a Huffman tree.

use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::coding::code::trie::{ROOT, Trie};
use crate::coding::code::{Codeword, Radix};

/// In the order of ranking.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PathStep {
    Leaf,
    Master,
    Complete,
}

/// The symbols to come after the next, and how many of those have no open node waiting for them.
pub type Corner = (usize, usize);

impl PathStep {
    pub const ALL: [Self; 3] = [Self::Leaf, Self::Master, Self::Complete];

    pub fn letter(self) -> char {
        ['L', 'S', 'D'][self as usize]
    }

    /// `None` if the step leaves the triangle.
    pub fn from(self, (x, y): Corner) -> Option<Corner> {
        let next =
            (x.checked_sub(usize::from(self != Self::Complete))?, y.checked_sub(usize::from(self != Self::Leaf))?);
        (next.0 >= next.1).then_some(next)
    }
}

/// The number of paths from each corner to the end.
pub struct PathCounts {
    pub has_masters: bool,
    paths: Vec<Vec<BigUint>>,
}

impl PathCounts {
    pub fn new(symbols: usize, has_masters: bool) -> Self {
        let mut counts = Self { has_masters, paths: vec![vec![BigUint::one()]] };
        for x in 1..symbols {
            counts.paths.push(Vec::new());
            for y in 0..=x {
                let sum = PathStep::ALL.into_iter().map(|step| counts.starting_with(step, (x, y))).sum();
                counts.paths[x].push(sum);
            }
        }
        counts
    }

    pub fn at(&self, (x, y): Corner) -> &BigUint {
        &self.paths[x][y]
    }

    pub fn shapes(&self, symbols: usize) -> &BigUint {
        self.at((symbols - 1, symbols - 1))
    }

    /// The paths from a corner that start with this step.
    pub fn starting_with(&self, step: PathStep, corner: Corner) -> BigUint {
        let next = step.from(corner).filter(|_| self.has_masters || step != PathStep::Master);
        next.map_or_else(BigUint::zero, |next| self.at(next).clone())
    }

    /// The paths from a corner that start with an earlier step than this.
    pub fn starting_before(&self, step: PathStep, corner: Corner) -> BigUint {
        PathStep::ALL[..step as usize].iter().map(|&earlier| self.starting_with(earlier, corner)).sum()
    }

    /// From 0.
    pub fn rank(&self, path: &[PathStep]) -> BigUint {
        path.iter().zip(corners(path)).map(|(&step, corner)| self.starting_before(step, corner)).sum()
    }

    /// `rank` is below the number of shapes.
    pub fn unrank(&self, symbols: usize, mut rank: BigUint) -> Vec<PathStep> {
        let (mut corner, mut path) = ((symbols - 1, symbols - 1), Vec::new());
        while let Some(step) = PathStep::ALL
            .into_iter()
            .find(|&step| rank < self.starting_before(step, corner) + self.starting_with(step, corner))
        {
            rank -= self.starting_before(step, corner);
            corner = step.from(corner).unwrap_or_default();
            path.push(step);
        }
        path
    }
}

pub fn symbols(path: &[PathStep]) -> usize {
    1 + path.iter().filter(|&&step| step != PathStep::Complete).count()
}

/// Where each step starts, and then where the path ends; or fewer, if it leaves the triangle.
pub fn corners(path: &[PathStep]) -> Vec<Corner> {
    let mut corners = vec![(symbols(path) - 1, symbols(path) - 1)];
    for step in path {
        let Some(next) = step.from(corners[corners.len() - 1]) else { break };
        corners.push(next);
    }
    corners
}

/// The word of each node in preorder, the last leaf included. `Err` holds the open nodes that a path leaves
/// over, or 0 if it goes on after its tree is whole.
pub fn words(path: &[PathStep]) -> Result<Vec<Vec<u8>>, usize> {
    let (mut open, mut words) = (vec![Vec::new()], Vec::new());
    for step in path.iter().chain(&[PathStep::Leaf]) {
        let word: Vec<u8> = open.pop().ok_or(0_usize)?;
        let below: &[&[u8]] = match step {
            PathStep::Leaf => &[],
            PathStep::Master => &[&[0, 0]],
            PathStep::Complete => &[&[1], &[0]],
        };
        open.extend(below.iter().map(|digits| [&word, *digits].concat()));
        words.push(word);
    }
    if open.is_empty() { Ok(words) } else { Err(open.len()) }
}

/// The path of a binary tree that leaves no node unused. T1's slave is passed over, as a master's is.
pub fn path_of(words: &[Codeword]) -> Vec<PathStep> {
    let trie = Trie::new(words, Radix::BINARY);
    let (mut open, mut path) = (vec![ROOT], Vec::new());
    while let Some(node) = open.pop().map(|index| &trie.nodes[index]) {
        path.extend(match (node.symbol, node.child_count()) {
            (Some(_), 0) => Some(PathStep::Leaf),
            (Some(_), _) => Some(PathStep::Master),
            (None, 2) => Some(PathStep::Complete),
            (None, _) => None,
        });
        open.extend(node.children.iter().rev().flatten());
    }
    path.pop();
    path
}
