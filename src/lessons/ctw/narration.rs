//! What is said in each phase, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::Phase;
use super::instant::Instant;
use crate::lessons::shared::number::significant;
use crate::wording::t;

const MOST_CONTEXTS_NAMED: usize = 6;

impl Instant<'_> {
    pub fn narration(&self) -> (String, RangeInclusive<usize>) {
        let depth = self.tree.depth();
        let (Some(root), Some(deepest)) = (self.path.first(), self.path.last()) else {
            return if self.phase == Phase::Start {
                (t!("ctw-start", depth = depth), 1..=1)
            } else {
                (self.closing(), 8..=8)
            };
        };
        let (loudest, share) = self.loudest();
        let level = if self.phase == Phase::Update { self.updated_level() } else { loudest };
        let subject = &self.path[level];
        let (estimate, child) =
            (self.of_bit(subject.estimate), self.of_bit(self.path.get(level + 1).unwrap_or(subject).weighted));
        let (key, lines) = match self.phase {
            Phase::Context => ("ctw-context", 2..=2),
            Phase::Walk if deepest.node.counts == [0, 0] => ("ctw-walk-unseen", 3..=3),
            Phase::Walk => ("ctw-walk", 3..=3),
            Phase::Mix => ("ctw-mix", 4..=5),
            Phase::Code => ("ctw-code", 6..=6),
            Phase::Update if (estimate / child - 1.0).abs() < 1e-12 => ("ctw-update-even", 7..=7),
            Phase::Update if estimate > child => ("ctw-update-up", 7..=7),
            Phase::Update => ("ctw-update-down", 7..=7),
            _ => ("ctw-bit", 2..=7),
        };
        let key = match (depth, self.phase) {
            (0, Phase::Context) => "ctw-context-alone",
            (0, Phase::Mix) => "ctw-mix-alone",
            (0, Phase::Update) => "ctw-update-alone",
            _ => key,
        };
        let text = t!(
            key,
            number = self.index + 1,
            bit = self.bit,
            depth = depth,
            context = deepest.context.to_string(),
            ones = deepest.node.counts[1],
            total = deepest.node.counts[0] + deepest.node.counts[1],
            deepest = significant(deepest.estimate),
            node = subject.context.to_string(),
            share = format!("{:.0}", 100.0 * share),
            estimate = significant(estimate),
            child = significant(child),
            weighted = significant(root.weighted),
            given = significant(self.of_bit(root.weighted)),
            beta = significant(subject.node.beta),
            updated = significant(subject.updated.beta),
            cost = format!("{:.3}", -self.of_bit(root.weighted).log2()),
            settled = self.settled(self.index + 1) - self.settled(self.index),
            model = self.model_name(),
            posterior = significant(self.model.posterior),
        );
        (text, lines)
    }

    fn closing(&self) -> String {
        if self.index == 0 {
            return t!("coding-empty");
        }
        t!(
            "ctw-flush",
            flushed = self.written(self.index) - self.settled(self.index),
            count = self.index,
            written = self.written(self.index),
            ideal = format!("{:.2}", self.ideal_bits(self.index)),
            model = self.model_name(),
        )
    }

    fn model_name(&self) -> String {
        match self.model.contexts.len() {
            ..=MOST_CONTEXTS_NAMED => {
                format!("{{{}}}", self.model.contexts.iter().map(ToString::to_string).collect::<Vec<_>>().join(", "))
            }
            count => t!("ctw-large-model", count = count),
        }
    }
}
