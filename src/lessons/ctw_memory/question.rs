//! Who gets memory at a touch, and who loses it.

use super::stream::{MemoryRun, Standing};
use crate::coding::ctw::Context;
use crate::coding::ctw::limited::TouchOutcome;
use crate::lesson::question::{Draft, standing};
use crate::wording::t;

impl MemoryRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        if step % self.steps_each + 1 == self.steps_each {
            return None;
        }
        // Where recency has a decision to make, that is the better question.
        let (key, model, node, outcome) =
            match self.moment(step + 1).standings.map(|next| next.touches.first().copied()) {
                [_, Some((node, outcome @ (TouchOutcome::Evicts(_) | TouchOutcome::Refused)))] => {
                    ("quiz-ctw-memory-recency", 1, node, outcome)
                }
                [Some((node, outcome @ TouchOutcome::Evicts(_))), _] => ("quiz-ctw-memory-lru", 0, node, outcome),
                _ => return None,
            };
        let mut draft = Draft::new(t!(key, node = node.to_string()));
        let now = &self.moment(step).standings[model];
        let [name, oldest] = [node.to_string(), now.oldest()];
        for (loser, label) in losers(now) {
            let is_right = outcome == loser.map_or(TouchOutcome::Refused, TouchOutcome::Evicts);
            let kind = match (outcome, loser) {
                (TouchOutcome::Refused, _) => "refused",
                (_, None) => ["always", "stamp"][model],
                _ => standing(is_right, false),
            };
            draft.offer(label, is_right, t!("quiz-ctw-memory-why", kind = kind, node = &name, oldest = &oldest));
        }
        Some(draft)
    }
}

/// Nobody, and the holders that are the oldest, the newest, the deepest and the least used.
fn losers(now: &Standing) -> impl Iterator<Item = (Option<Context>, String)> {
    let holders = || now.ranking.iter().filter_map(|&(node, memory)| Some((node, memory?.counts)));
    let picked = [
        holders().next_back(),
        holders().next(),
        holders().min_by_key(|(node, _)| std::cmp::Reverse(node.length)),
        holders().min_by_key(|(_, [zeros, ones])| zeros + ones),
    ];
    let evictions = picked
        .into_iter()
        .flatten()
        .map(|(node, _)| (Some(node), t!("quiz-ctw-memory-evicts", node = node.to_string())));
    std::iter::once((None, t!("quiz-ctw-memory-refused"))).chain(evictions)
}
