//! What is said of each touch and each bit, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::stream::{MemoryRun, Moment, Standing};
use crate::coding::ctw::Context;
use crate::coding::ctw::limited::TouchOutcome;
use crate::lesson::shared::number::{quantity, significant};
use crate::wording::t;

impl Standing {
    /// In a few words.
    pub fn verdict(&self) -> String {
        match self.touches[..] {
            [] => String::new(),
            [(context, outcome)] => self.about("memory-verdict", context, outcome),
            _ => t!("memory-verdict-bit", evictions = self.evictions, refusals = self.refusals),
        }
    }

    fn about(&self, key: &str, context: Context, outcome: TouchOutcome) -> String {
        let (kind, other) = match outcome {
            TouchOutcome::AlreadyHeld => ("held", String::new()),
            TouchOutcome::Free => ("free", String::new()),
            TouchOutcome::Evicts(loser) => ("evicts", loser.to_string()),
            TouchOutcome::Refused => ("refused", self.oldest()),
        };
        t!(key, outcome = kind, node = context.to_string(), other = other)
    }
}

impl Moment<'_> {
    pub fn narration(&self, step: usize) -> (String, RangeInclusive<usize>) {
        let MemoryRun { depth, nodes, totals, bits, .. } = self.run;
        let [lru, recency] = &self.standings;
        match (self.context, &lru.touches[..], &recency.touches[..]) {
            (None, ..) if step == 0 => {
                let size = (2_usize << depth) - 1;
                let key = if *nodes < size { "memory-start" } else { "memory-start-ample" };
                (t!(key, nodes = nodes, size = size, depth = depth, full = self.full.depth()), 1..=1)
            }
            (None, ..) if bits.is_empty() => (t!("coding-empty"), 1..=1),
            (None, ..) => {
                let [full, lru, recency] = totals[self.index].map(|total| format!("{total:.1}"));
                let reason = t!(if nodes <= depth { "memory-lru-starved" } else { "memory-end-reason" });
                (format!("{} {reason}", t!("memory-end", full = full, lru = lru, recency = recency)), 1..=1)
            }
            (_, &[(context, by_lru)], &[(_, by_recency)]) => {
                let lines = match by_recency {
                    TouchOutcome::AlreadyHeld if by_lru == TouchOutcome::AlreadyHeld => 2..=2,
                    TouchOutcome::AlreadyHeld => 2..=4,
                    _ => 2..=6,
                };
                if (by_lru, by_recency) == (TouchOutcome::AlreadyHeld, TouchOutcome::AlreadyHeld) {
                    return (t!("memory-touch-both", node = context.to_string()), lines);
                }
                let first = lru.about("memory-touch-lru", context, by_lru);
                (format!("{first} {}", recency.about("memory-touch-recency", context, by_recency)), lines)
            }
            _ => {
                let given =
                    |model: usize| significant((totals[self.index][model] - totals[self.index + 1][model]).exp2());
                let text = t!(
                    "memory-bit",
                    number = quantity(self.index + 1),
                    bit = bits[self.index],
                    full = given(0),
                    lru = given(1),
                    recency = given(2)
                );
                (text, if self.run.steps_each == 1 { 2..=8 } else { 7..=8 })
            }
        }
    }
}
