//! What is said at each step of a walk, and the pseudocode that goes with it.

use num_bigint::BigUint;

use super::run::ShapesRun;
use super::steps::{RankDirection, WalkStage};
use crate::lesson::frame::Listing;
use crate::scene::text;
use crate::wording::t;

/// Writes a number, and cuts it short if it is wider than 8 ems.
pub fn shortened(number: &BigUint) -> String {
    text::fitted(&number.to_string(), 1.0, 8.0)
}

pub fn walk_listing(direction: RankDirection, stage: WalkStage) -> Listing {
    let text = match direction {
        RankDirection::Ranking => t!("shapes-listing-rank"),
        RankDirection::Unranking => t!("shapes-listing-unrank"),
    };
    let lines = match stage {
        WalkStage::Start => 1..=1,
        WalkStage::Letter { .. } => 2..=4,
        WalkStage::LastLeaf => 5..=5,
    };
    Listing::new(text, lines)
}

impl ShapesRun {
    pub fn narrate_walk(&self, direction: RankDirection, stage: WalkStage) -> String {
        match direction {
            RankDirection::Ranking => self.narrate_ranking(stage),
            RankDirection::Unranking => self.narrate_unranking(stage),
        }
    }

    fn narrate_ranking(&self, stage: WalkStage) -> String {
        let shapes = shortened(self.shape_count());
        match stage {
            WalkStage::Start => t!("shapes-rank-start", shapes = shapes),
            WalkStage::Letter { index } => t!(
                "shapes-rank-step",
                letter = self.path[index].letter().to_string(),
                before = shortened(&self.rank_gain(index)),
                sum = shortened(&self.rank_after(index + 1)),
            ),
            WalkStage::LastLeaf => {
                t!("shapes-rank-end", rank = shortened(&self.rank), shapes = shapes, bits = self.rank_bits())
            }
        }
    }

    fn narrate_unranking(&self, stage: WalkStage) -> String {
        let rank = shortened(&self.rank);
        match stage {
            WalkStage::Start => t!("shapes-unrank-start", symbols = self.symbols(), rank = rank),
            WalkStage::Letter { index } => t!(
                "shapes-unrank-step",
                letter = self.path[index].letter().to_string(),
                before = shortened(&self.rank_gain(index)),
                within = shortened(&self.counts.starting_with(self.path[index], self.corners[index])),
                was = shortened(&self.rank_left_after(index)),
                left = shortened(&self.rank_left_after(index + 1)),
            ),
            WalkStage::LastLeaf => t!("shapes-unrank-end", rank = rank),
        }
    }
}
