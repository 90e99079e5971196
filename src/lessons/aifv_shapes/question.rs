//! What a letter adds to the rank, and which letter a rank gives.

use num_bigint::BigUint;

use super::ShapesRun;
use super::pictures::LARGEST_COUNTED;
use crate::coding::aifv::shapes::PathStep;
use crate::lesson::question::{Draft, standing};
use crate::wording::t;

impl ShapesRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        let (way, index) = (step / self.steps_one_way(), step % self.steps_one_way());
        (way < 2 && index < self.path.len() && self.symbols() - 1 <= LARGEST_COUNTED)
            .then(|| if (way == 0) == self.starts_from_rank { self.which_letter(index) } else { self.what_gain(index) })
    }

    fn what_gain(&self, index: usize) -> Draft {
        let (step, corner, counts) = (self.path[index], self.corners[index], &self.counts);
        let (own, within) = (counts.starting_before(step, corner), counts.starting_with(step, corner));
        let [leaf, master] =
            [PathStep::Leaf, PathStep::Master].map(|step| counts.starting_with(step, corner).to_string());
        let letter = step.letter().to_string();
        let fact = t!("quiz-aifv-shapes-earlier", letter = &letter, leaf = leaf, master = master);
        let mut draft = Draft::new(t!("quiz-aifv-shapes-gain", letter = &letter));
        let (all, through) = (counts.at(corner).clone(), &own + &within);
        for (kind, gain) in [("own", own), ("within", within), ("all", all), ("through", through)] {
            let why = t!("quiz-aifv-shapes-gain-why", kind = kind, letter = &letter, fact = &fact);
            draft.offer(gain.to_string(), kind == "own", why);
        }
        draft
    }

    fn which_letter(&self, index: usize) -> Draft {
        let (corner, counts) = (self.corners[index], &self.counts);
        let left: BigUint =
            (index..self.path.len()).map(|later| counts.starting_before(self.path[later], self.corners[later])).sum();
        let mut draft = Draft::in_order(t!("quiz-aifv-shapes-letter", left = left.to_string()));
        for step in PathStep::ALL.into_iter().filter(|&step| counts.has_masters || step != PathStep::Master) {
            let (before, within) = (counts.starting_before(step, corner), counts.starting_with(step, corner));
            let is_right = step == self.path[index];
            let kind = if within == BigUint::ZERO { "none" } else { standing(is_right, false) };
            let [low, high, left] = [&before, &(&before + within), &left].map(ToString::to_string);
            let letter = step.letter().to_string();
            let why =
                t!("quiz-aifv-shapes-letter-why", kind = kind, letter = &letter, low = low, high = high, left = left);
            draft.offer(letter, is_right, why);
        }
        draft
    }
}
