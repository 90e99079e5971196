//! How the numbers of a step come about: the ways to finish, the rank or what is left of it, and the rank's bits.

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::run::ShapesRun;
use super::steps::{RankDirection, ShapesStep, WalkStage};
use crate::coding::aifv::shapes::{Corner, PathStep};
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

fn to_float(count: &BigUint) -> f64 {
    count.to_f64().unwrap_or_default()
}

impl ShapesRun {
    pub fn workings_of(&self, step: ShapesStep) -> Vec<Working> {
        let mut all = Vec::new();
        let mut taken = 0;
        match step {
            ShapesStep::Walk { direction, stage } => {
                taken = self.letters_taken(stage);
                if let WalkStage::Letter { index } = stage {
                    all = self.letter_workings(direction, index);
                }
            }
            ShapesStep::Counts => {
                let bits = (3.0 + 8.0_f64.sqrt()).log2();
                all.push(Working::new(t!("shapes-working-growth"), bits).term("log₂(3 + √(8))", Place::Panel("chart")));
            }
        }
        all.extend(self.ways_to_finish(self.corners[0]));
        // A rank that the viewer gave is not worked out until the second walk.
        if self.first_direction == RankDirection::Ranking
            || !matches!(step, ShapesStep::Walk { direction: RankDirection::Unranking, .. })
        {
            all.extend(self.rank_sum(self.path.len(), taken));
        }
        let bits = Working::new(t!("shapes-working-bits"), self.rank_bits() as f64);
        all.push(
            bits.text("⌈log₂(").term(self.shape_count().to_string(), self.count_place(self.corners[0])).text(")⌉"),
        );
        all
    }

    /// The numbers in the narration of the path's letter with this index.
    fn letter_workings(&self, direction: RankDirection, index: usize) -> Vec<Working> {
        let gain = self.rank_gain(index);
        let mut all = Vec::new();
        all.extend(match self.earlier_steps(index)[..] {
            [] => None,
            [(_, only)] => self.ways_to_finish(only),
            [(_, first), (_, second), ..] => {
                Some(self.sum_of_counts(t!("shapes-working-gain"), &gain, &[first, second]))
            }
        });
        match direction {
            RankDirection::Ranking => all.extend(self.rank_sum(index + 1, index + 1)),
            RankDirection::Unranking => {
                all.extend(self.ways_to_finish(self.corners[index + 1]));
                if !gain.is_zero() {
                    let left = Working::new(t!("shapes-working-left"), to_float(&self.rank_left_after(index + 1)))
                        .term(self.rank_left_after(index).to_string(), Place::Panel("rank"))
                        .text(" − ")
                        .term(gain.to_string(), Place::mark("lattice", format!("step{index}")));
                    all.push(left);
                }
            }
        }
        all
    }

    fn count_place(&self, (x, y): Corner) -> Place {
        if self.lattice_has_counts() {
            Place::mark("lattice", format!("count{x}-{y}"))
        } else {
            Place::Panel("lattice")
        }
    }

    fn sum_of_counts(&self, rule: String, total: &BigUint, corners: &[Corner]) -> Working {
        Working::new(rule, to_float(total))
            .sum(corners.len(), |index| (self.counts.at(corners[index]).to_string(), self.count_place(corners[index])))
    }

    /// The number at a lattice point. There is nothing to add up where there is only one way on.
    fn ways_to_finish(&self, corner: Corner) -> Option<Working> {
        let next: Vec<Corner> = PathStep::ALL.into_iter().filter_map(|step| self.counts.after(step, corner)).collect();
        (next.len() > 1).then(|| self.sum_of_counts(t!("shapes-working-ways"), self.counts.at(corner), &next))
    }

    /// What the first `letters` letters add to the rank, if they are several. The lattice shows the first `taken`.
    fn rank_sum(&self, letters: usize, taken: usize) -> Option<Working> {
        (letters > 1).then(|| {
            Working::new(t!("shapes-working-rank"), to_float(&self.rank_after(letters))).sum(letters, |index| {
                let place = if index < taken {
                    Place::mark("lattice", format!("step{index}"))
                } else {
                    Place::Panel("lattice")
                };
                (self.rank_gain(index).to_string(), place)
            })
        })
    }
}
