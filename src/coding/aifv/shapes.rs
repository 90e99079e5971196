//! Counting and ranking the shapes of code trees, so that a shape can be sent in the fewest bits.
//!
//! List a tree's nodes in preorder, writing D for a complete node, S for a master and L for a leaf. Slaves are left
//! out, and so is the last leaf. Read each letter as a step on a lattice: D is (0, −1), S is (−1, −1) and L is (−1, 0).
//! A tree of n symbols then becomes a path from (n − 1, n − 1) to (0, 0).
//!
//! The invariant is that x − y + 1 subtrees are still waiting to be listed, so the path never has x < y. Every such
//! path is a tree. With masters they are the Schröder paths, and without them the Dyck paths, which the Catalan numbers
//! count.
//!
//! Paths are ranked in dictionary order, with L < S < D. A path's rank is the number of paths before it. To find it,
//! add up at each step the paths that would have taken an earlier letter there. For example, DLDSL has rank 10 among
//! the 22 shapes of four symbols, and is the tree with the leaves 0, 1000 and 11 and the master 10.
//!
//! The source is Sumigawa and Yamamoto (2017).

use num_bigint::BigUint;
use num_traits::{One, Zero};

use crate::coding::code::trie::{ROOT, Trie};
use crate::coding::code::{Codeword, Radix};

/// The kind of one node, in the order that ranking uses.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum PathStep {
    Leaf,
    Master,
    Complete,
}

/// A point (x, y) of the lattice. x + 1 symbols are still to be listed, and x − y + 1 subtrees are waiting for them.
pub type Corner = (usize, usize);

impl PathStep {
    pub const ALL: [Self; 3] = [Self::Leaf, Self::Master, Self::Complete];

    pub fn letter(self) -> char {
        ['L', 'S', 'D'][self as usize]
    }

    /// Where this step leads from a corner, or `None` if it leaves the triangle 0 ≤ y ≤ x.
    fn taken_from(self, (x, y): Corner) -> Option<Corner> {
        let (x, y) = match self {
            Self::Leaf => (x.checked_sub(1)?, y),
            Self::Master => (x.checked_sub(1)?, y.checked_sub(1)?),
            Self::Complete => (x, y.checked_sub(1)?),
        };
        (x >= y).then_some((x, y))
    }
}

/// The number of paths from each corner to the end.
pub struct PathCounts {
    pub has_masters: bool,
    paths: Vec<Vec<BigUint>>,
}

impl PathCounts {
    /// The counts for trees of up to `symbols` symbols.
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

    /// The number of shapes that a tree of so many symbols can have.
    pub fn shapes(&self, symbols: usize) -> &BigUint {
        self.at((symbols - 1, symbols - 1))
    }

    /// The number of paths from a corner that start with this step.
    pub fn starting_with(&self, step: PathStep, corner: Corner) -> BigUint {
        self.after(step, corner).map_or_else(BigUint::zero, |next| self.at(next).clone())
    }

    /// Where this step leads from a corner, or `None` if no path takes it there.
    pub fn after(&self, step: PathStep, corner: Corner) -> Option<Corner> {
        step.taken_from(corner).filter(|_| self.has_masters || step != PathStep::Master)
    }

    /// The number of paths from a corner that start with an earlier step than this.
    pub fn starting_before(&self, step: PathStep, corner: Corner) -> BigUint {
        PathStep::ALL[..step as usize].iter().map(|&earlier| self.starting_with(earlier, corner)).sum()
    }

    /// The number of paths that come before this one.
    pub fn rank(&self, path: &[PathStep]) -> BigUint {
        path.iter().zip(corners(path)).map(|(&step, corner)| self.starting_before(step, corner)).sum()
    }

    /// The path that has this rank, which must be less than the number of shapes.
    pub fn unrank(&self, symbols: usize, mut rank: BigUint) -> Vec<PathStep> {
        let mut corner = (symbols - 1, symbols - 1);
        let mut path = Vec::new();
        loop {
            let covers_rank =
                |&step: &PathStep| rank < self.starting_before(step, corner) + self.starting_with(step, corner);
            // No step is possible at (0, 0).
            let Some(step) = PathStep::ALL.into_iter().find(covers_rank) else { return path };
            rank -= self.starting_before(step, corner);
            corner = step.taken_from(corner).unwrap_or_default();
            path.push(step);
        }
    }
}

/// The number of symbols in a path's tree.
pub fn symbols(path: &[PathStep]) -> usize {
    1 + path.iter().filter(|&&step| step != PathStep::Complete).count()
}

/// The corners that a path passes, from its start to its end. The list stops early if the path leaves the triangle.
pub fn corners(path: &[PathStep]) -> Vec<Corner> {
    let mut corners = vec![(symbols(path) - 1, symbols(path) - 1)];
    for step in path {
        let Some(next) = step.taken_from(corners[corners.len() - 1]) else { break };
        corners.push(next);
    }
    corners
}

/// The digits that lead to each node, in preorder and with the last leaf included.
///
/// If the path is not a tree, the error is the number of subtrees that are still waiting at its end, or 0 if it goes on
/// after its tree is complete.
pub fn words(path: &[PathStep]) -> Result<Vec<Vec<u8>>, usize> {
    let mut open = vec![Vec::new()];
    let mut words = Vec::new();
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

/// The path of a binary tree that leaves no node unused.
pub fn path_of(words: &[Codeword]) -> Vec<PathStep> {
    let trie = Trie::new(words, Radix::BINARY);
    let mut open = vec![ROOT];
    let mut path = Vec::new();
    while let Some(index) = open.pop() {
        let node = &trie.nodes[index];
        match (node.symbol, node.child_count()) {
            (Some(_), 0) => path.push(PathStep::Leaf),
            (Some(_), _) => path.push(PathStep::Master),
            (None, 2) => path.push(PathStep::Complete),
            // A slave has no step, whether it is below a master or below the root of T1.
            (None, _) => {}
        }
        open.extend(node.children.iter().rev().flatten());
    }
    // The last node is always a leaf, so the path leaves it out.
    path.pop();
    path
}
