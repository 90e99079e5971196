//! The steps of the lesson: a walk along the path in each direction, and then the numbers of shapes.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RankDirection {
    /// From the path to its rank.
    Ranking,
    /// From the rank to its path.
    Unranking,
}

impl RankDirection {
    fn opposite(self) -> Self {
        match self {
            Self::Ranking => Self::Unranking,
            Self::Unranking => Self::Ranking,
        }
    }
}

#[derive(Clone, Copy)]
pub enum ShapesStep {
    Walk { direction: RankDirection, stage: WalkStage },
    Counts,
}

/// How far a walk along the path has come.
#[derive(Clone, Copy)]
pub enum WalkStage {
    Start,
    /// The walk takes the path's letter with this index.
    Letter {
        index: usize,
    },
    /// The tree's last node is always a leaf, so the path has no letter for it.
    LastLeaf,
}

impl ShapesStep {
    /// Every step for a path of so many letters. A step's number is its index.
    pub fn list(letters: usize, first_direction: RankDirection) -> Vec<Self> {
        let mut steps = Vec::new();
        for direction in [first_direction, first_direction.opposite()] {
            let walk = |stage| Self::Walk { direction, stage };
            steps.push(walk(WalkStage::Start));
            steps.extend((0..letters).map(|index| walk(WalkStage::Letter { index })));
            steps.push(walk(WalkStage::LastLeaf));
        }
        steps.push(Self::Counts);
        steps
    }
}
