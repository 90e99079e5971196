//! What is said in each phase, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::instant::{Instant, Learnt};
use super::{Phase, View};
use crate::coding::ctw::model::TreeModel;
use crate::lesson::shared::number::{quantity, side_by_side, significant};
use crate::wording::t;

const MOST_CONTEXTS_NAMED: usize = 6;
/// Two predictions whose ratio is closer to 1 than this would take too many digits to tell apart.
const LEAST_TOLD: f64 = 1e-5;

impl Instant<'_> {
    pub fn narration(&self) -> (String, RangeInclusive<usize>) {
        let depth = self.reach();
        let (Some(root), Some(deepest)) = (self.path.first(), self.path.last()) else {
            return if self.phase == Phase::Start {
                (
                    t!(
                        self.variant_of("ctw-start"),
                        depth = depth,
                        written = quantity(self.run.transcript().output.len())
                    ),
                    1..=1,
                )
            } else {
                (self.closing(), 8..=8)
            };
        };
        let (share, level) = (self.loudest().1, self.narrated_level().unwrap_or(0));
        let subject = &self.path[level];
        let (estimate, child) =
            (self.of_bit(subject.estimate), self.of_bit(self.path.get(level + 1).unwrap_or(subject).weighted));
        let (gain, betas) = ((estimate / child - 1.0).abs(), [subject.node.beta, subject.updated.beta]);
        let write = |values: [f64; 2]| {
            if gain < LEAST_TOLD { values.map(significant) } else { side_by_side(values, significant) }
        };
        let ([own, childs], [beta, updated]) = (write([estimate, child]), write(betas));
        let (key, lines) = match self.phase {
            Phase::Context => ("ctw-context", 2..=2),
            Phase::Walk if deepest.node.counts == [0, 0] => ("ctw-walk-unseen", 3..=3),
            Phase::Walk => ("ctw-walk", 3..=3),
            Phase::Mix => ("ctw-mix", 4..=5),
            Phase::Code => ("ctw-code", 6..=6),
            Phase::Update if gain < 1e-12 => ("ctw-update-even", 7..=7),
            Phase::Update if gain < LEAST_TOLD => ("ctw-update-close", 7..=7),
            Phase::Update if beta == updated => ("ctw-update-limit", 7..=7),
            Phase::Update if estimate > child => ("ctw-update-up", 7..=7),
            Phase::Update => ("ctw-update-down", 7..=7),
            _ => ("ctw-bit", 2..=7),
        };
        let key = match (self.last_level(), self.phase) {
            _ if self.variant_of(key) != key => self.variant_of(key),
            (0, Phase::Context) => "ctw-context-alone",
            (0, Phase::Mix) => "ctw-mix-alone",
            (0, Phase::Update) => "ctw-update-alone",
            _ => key,
        };
        let text = t!(
            key,
            number = quantity(self.index + 1),
            bit = self.bit,
            depth = depth,
            context = &deepest.name,
            ones = quantity(deepest.node.counts[1]),
            total = quantity(deepest.node.counts[0] + deepest.node.counts[1]),
            deepest = significant(deepest.estimate),
            node = &subject.name,
            share = format!("{:.0}", 100.0 * share),
            estimate = own,
            child = childs,
            weighted = significant(root.weighted),
            given = significant(self.of_bit(root.weighted)),
            beta = beta,
            updated = updated,
            cost = format!("{:.3}", -self.of_bit(root.weighted).log2()),
            settled = self.settled(self.index + 1) - self.settled(self.index),
            matched = quantity(depth.saturating_sub(1)),
            stored = self.path.len(),
            model = self.model().map(model_name).unwrap_or_default(),
            posterior = self.model().map(|model| significant(model.posterior)).unwrap_or_default()
        );
        (text, lines)
    }

    fn closing(&self) -> String {
        if self.index == 0 {
            return t!("coding-empty");
        }
        t!(
            self.variant_of("ctw-flush"),
            total = self.written(self.index) - self.settled(self.index),
            count = quantity(self.index),
            written = quantity(self.written(self.index)),
            ideal = format!("{:.2}", self.ideal_bits(self.index)),
            model = self.model().map(model_name).unwrap_or_default()
        )
    }

    pub fn listing(&self) -> String {
        t!(
            "ctw-listing",
            view = if self.run.view == View::Decode { "decode" } else { "encode" },
            depth = self.model().map_or("unbounded", |_| "bounded")
        )
    }

    fn model(&self) -> Option<&TreeModel> {
        if let Learnt::Bounded(_, model) = &self.learnt { Some(model) } else { None }
    }

    /// What the decoder, or else a tree of unbounded depth, says in place of a message.
    fn variant_of(&self, key: &'static str) -> &'static str {
        let (decodes, is_unbounded) = (self.run.view == View::Decode, self.model().is_none());
        match key {
            "ctw-start" if decodes => "ctw-decode-start",
            "ctw-code" if decodes => "ctw-decode",
            "ctw-bit" if decodes => "ctw-decode-bit",
            "ctw-flush" if decodes => "ctw-decode-end",
            "ctw-context" if is_unbounded => "ctw-unbounded-context",
            "ctw-context" if decodes && self.reach() > 0 => "ctw-decode-context",
            "ctw-start" if is_unbounded => "ctw-unbounded-start",
            "ctw-walk" | "ctw-walk-unseen" if is_unbounded && self.path.len() == 1 => "ctw-unbounded-walk-zeros",
            "ctw-walk" if is_unbounded => "ctw-unbounded-walk-known",
            "ctw-walk-unseen" if is_unbounded => "ctw-unbounded-walk",
            "ctw-bit" if is_unbounded => "ctw-unbounded-bit",
            "ctw-flush" if is_unbounded => "ctw-unbounded-flush",
            _ => key,
        }
    }
}

pub fn model_name(model: &TreeModel) -> String {
    match model.contexts.len() {
        ..=MOST_CONTEXTS_NAMED => {
            format!("{{{}}}", model.contexts.iter().map(ToString::to_string).collect::<Vec<_>>().join(", "))
        }
        count => t!("ctw-large-model", count = quantity(count)),
    }
}
