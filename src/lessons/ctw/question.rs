//! Which context is used, and what the KT estimate is.

use super::instant::Instant;
use super::{CtwRun, Phase, View};
use crate::coding::ctw::Context;
use crate::lesson::question::Draft;
use crate::lesson::shared::number::{quantity, significant};
use crate::wording::t;

impl CtwRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        let index = Some(step / self.phases.len()).filter(|&index| index < self.bits.len())?;
        match (self.phases[step % self.phases.len()], self.depth) {
            // The opening step has the first context braced already.
            (Phase::Context | Phase::WholeBit, Some(depth @ 1..)) if index > 0 => {
                Some(self.which_context(index, depth))
            }
            (Phase::Walk, _) => what_estimate(&Instant::new(self, index, Phase::Walk)),
            _ => None,
        }
    }

    fn past_before(&self, index: usize) -> u64 {
        self.bits[index.saturating_sub(64)..index].iter().fold(self.past, |past, &bit| past << 1 | bit as u64)
    }

    fn which_context(&self, index: usize, depth: usize) -> Draft {
        let (old, past) = (self.past_before(index - 1), self.past_before(index));
        let own = Context::of(past, depth);
        // The decoder's tape does not show the bit to come.
        let ahead = if self.view == View::Decode { past } else { past << 1 | self.bits[index] as u64 };
        let mut draft = Draft::new(t!("quiz-ctw-context", number = quantity(index + 1), depth = depth));
        for (kind, context) in [
            ("own", own),
            ("reversed", Context::of(past.reverse_bits() >> (64 - depth), depth)),
            ("old", Context::of(old, depth)),
            ("ahead", Context::of(ahead, depth)),
            ("misread", Context::of(past ^ 1, depth)),
            ("short", Context::of(past, depth - 1)),
        ] {
            let why = t!(
                "quiz-ctw-context-why",
                kind = kind,
                own = own.to_string(),
                number = quantity(index + 1),
                last = quantity(index),
                depth = depth
            );
            draft.offer(context.to_string(), kind == "own", why);
        }
        draft
    }
}

fn what_estimate(walk: &Instant) -> Option<Draft> {
    // A new context always gives ½, so the deepest one with counts makes the better question.
    let visit = walk.path.iter().rfind(|visit| !visit.node.is_unseen()).or(walk.path.last())?;
    let [zeros, ones] = visit.node.counts;
    let total = zeros + ones;
    let mut draft = Draft::new(t!("quiz-ctw-estimate", context = &visit.short_name, zeros = zeros, ones = ones));
    for (kind, above, below) in [
        ("own", 2 * ones + 1, 2 * total + 2),
        ("frequency", ones, total.max(1)),
        ("laplace", ones + 1, total + 2),
        ("zero", 2 * zeros + 1, 2 * total + 2),
        ("whole", ones + 1, total + 1),
    ] {
        let share = num_rational::Ratio::new(above, below);
        let label = if share.is_integer() {
            share.to_string()
        } else {
            format!("{share} ({})", significant(f64::from(above) / f64::from(below)))
        };
        draft.offer(
            label,
            kind == "own",
            t!("quiz-ctw-estimate-why", kind = kind, ones = quantity(ones), total = quantity(total)),
        );
    }
    Some(draft)
}
