//! The quiz asks what a letter adds to the rank, and which letter a rank leads to.

use num_bigint::BigUint;

use super::run::ShapesRun;
use super::steps::{RankDirection, ShapesStep, WalkStage};
use crate::coding::aifv::shapes::PathStep;
use crate::lesson::question::Draft;
use crate::lesson::repeats::{MOST_REPEATS, is_early};
use crate::wording::t;

impl ShapesRun {
    /// The question that the step `next` answers.
    pub fn ask_about(&self, next: ShapesStep) -> Option<Draft> {
        let ShapesStep::Walk { direction, stage: WalkStage::Letter { index } } = next else { return None };
        // The viewer works out both answers from the numbers on the lattice.
        if !self.lattice_has_counts() || !is_early(index, MOST_REPEATS) {
            return None;
        }
        Some(match direction {
            RankDirection::Ranking => self.ask_rank_gain(index),
            RankDirection::Unranking => self.ask_letter(index),
        })
    }

    fn ask_rank_gain(&self, index: usize) -> Draft {
        let corner = self.corners[index];
        let paths_by = |step: PathStep| self.counts.starting_with(step, corner);
        let letter = self.path[index].letter().to_string();
        let fact = t!(
            "quiz-aifv-shapes-earlier",
            letter = &letter,
            leaf = paths_by(PathStep::Leaf).to_string(),
            master = paths_by(PathStep::Master).to_string()
        );
        let gain = self.rank_gain(index);
        let within = paths_by(self.path[index]);
        let through = &gain + &within;
        let all = self.counts.at(corner).clone();

        let mut draft = Draft::new(t!("quiz-aifv-shapes-gain", letter = &letter));
        for (kind, answer) in [("own", gain), ("within", within), ("all", all), ("through", through)] {
            let why = t!("quiz-aifv-shapes-gain-why", kind = kind, letter = &letter, fact = &fact);
            draft.offer(answer.to_string(), kind == "own", why);
        }
        draft
    }

    fn ask_letter(&self, index: usize) -> Draft {
        let corner = self.corners[index];
        let left = self.rank_left_after(index).to_string();
        let mut draft = Draft::in_order(t!("quiz-aifv-shapes-letter", left = &left));
        for step in PathStep::ALL {
            if step == PathStep::Master && !self.counts.has_masters {
                continue;
            }
            let before = self.counts.starting_before(step, corner);
            let within = self.counts.starting_with(step, corner);
            let is_right = step == self.path[index];
            let kind = if within == BigUint::ZERO {
                "none"
            } else if is_right {
                "own"
            } else {
                "wrong"
            };
            let letter = step.letter().to_string();
            let why = t!(
                "quiz-aifv-shapes-letter-why",
                kind = kind,
                letter = &letter,
                low = before.to_string(),
                high = (&before + within).to_string(),
                left = &left
            );
            draft.offer(letter, is_right, why);
        }
        draft
    }
}
