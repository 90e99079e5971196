//! One shape, with its path and its rank, from which every frame is made.

use num_bigint::BigUint;

use super::steps::{RankDirection, ShapesStep, WalkStage};
use crate::coding::aifv::shapes::{self, Corner, PathCounts, PathStep};

pub struct ShapesRun {
    pub counts: PathCounts,
    pub path: Vec<PathStep>,
    /// The lattice point at which each letter starts, and then the point at which the path ends.
    pub corners: Vec<Corner>,
    /// The number of levels in the tree.
    pub levels: usize,
    pub rank: BigUint,
    /// It is `Unranking` if the viewer gave the rank.
    pub first_direction: RankDirection,
    pub steps: Vec<ShapesStep>,
}

impl ShapesRun {
    /// The path spells a whole tree.
    pub fn new(counts: PathCounts, path: Vec<PathStep>, first_direction: RankDirection) -> Self {
        let node_words = shapes::words(&path).unwrap_or_default();
        Self {
            corners: shapes::corners(&path),
            levels: node_words.iter().map(|word| word.len() + 1).max().unwrap_or(1),
            rank: counts.rank(&path),
            steps: ShapesStep::list(path.len(), first_direction),
            counts,
            path,
            first_direction,
        }
    }

    pub fn symbols(&self) -> usize {
        shapes::symbols(&self.path)
    }

    /// How many shapes have this number of symbols.
    pub fn shape_count(&self) -> &BigUint {
        self.counts.shapes(self.symbols())
    }

    /// How many bits it takes to write the largest rank.
    pub fn rank_bits(&self) -> u64 {
        (self.shape_count() - 1_u8).bits()
    }

    /// The first `count` letters of the path.
    pub fn letters(&self, count: usize) -> String {
        self.path[..count].iter().map(|step| step.letter()).collect()
    }

    pub fn all_letters(&self) -> String {
        self.letters(self.path.len())
    }

    pub fn letters_taken(&self, stage: WalkStage) -> usize {
        match stage {
            WalkStage::Start => 0,
            WalkStage::Letter { index } => index + 1,
            WalkStage::LastLeaf => self.path.len(),
        }
    }

    /// What one letter adds to the rank: the number of paths that agree with this one until then, and take an earlier
    /// letter there.
    pub fn rank_gain(&self, index: usize) -> BigUint {
        self.counts.starting_before(self.path[index], self.corners[index])
    }

    /// The letters that come before the path's letter with this index and could be taken in its place, each with the
    /// point that it leads to.
    pub fn earlier_steps(&self, index: usize) -> Vec<(PathStep, Corner)> {
        let earlier = PathStep::ALL.into_iter().take_while(|&step| step != self.path[index]);
        earlier.filter_map(|step| Some((step, self.counts.after(step, self.corners[index])?))).collect()
    }

    /// What the first `count` letters add to the rank.
    pub fn rank_after(&self, count: usize) -> BigUint {
        (0..count).map(|index| self.rank_gain(index)).sum()
    }

    /// What is left of the rank when unranking has found `count` letters.
    pub fn rank_left_after(&self, count: usize) -> BigUint {
        &self.rank - self.rank_after(count)
    }
}
