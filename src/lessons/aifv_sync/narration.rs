//! What is said at each step, and the line of pseudocode that goes with it.

use super::run::SyncRun;
use super::steps::{DecodingStage, SynchronisingStage};
use crate::lesson::narration::mention;
use crate::lesson::number::quantity;
use crate::lesson::shared::code_view::word;
use crate::wording::t;

impl SyncRun {
    pub fn narrate_decoding(&self, stage: DecodingStage) -> (String, usize) {
        let nothing_flipped = || t!("sync-no-flip", total = quantity(self.received.len()));
        match (stage, self.flipped) {
            (DecodingStage::Start, Some(flipped)) => (t!("sync-start", flip = quantity(flipped + 1)), 1),
            (DecodingStage::Start, None) => (nothing_flipped(), 1),
            (DecodingStage::Bit { position }, _) => self.narrate_bit(position),
            (DecodingStage::Summary, Some(flipped)) => (self.narrate_damage(flipped), 5),
            (DecodingStage::Summary, None) => (nothing_flipped(), 5),
        }
    }

    fn narrate_bit(&self, position: usize) -> (String, usize) {
        let arrived = position + 1;
        let is_flipped = self.flipped == Some(position);
        let is_after_flip = self.flipped.is_some_and(|flipped| position > flipped);
        let recovers_now = self.recovery == Some(arrived);
        let has_recovered = self.recovery.is_some_and(|recovery| recovery <= arrived);
        let (key, line) = match (is_flipped, recovers_now) {
            (true, true) => ("sync-flipped-only", 5),
            (true, false) => ("sync-flipped", 4),
            (false, true) => ("sync-recovered", 5),
            (false, false) if is_after_flip && !has_recovered => ("sync-astray", 4),
            (false, false) => ("sync-in-step", 3),
        };
        let output: Vec<String> =
            self.damaged.output_during(position..arrived).iter().map(|placed| mention(placed.symbol)).collect();
        let action = if output.is_empty() { t!("sync-waits") } else { t!("sync-outputs", symbols = output.join(" ")) };
        let text = t!(
            key,
            bit = self.received[position],
            action = action,
            state = self.state_name(self.damaged.states[arrived]),
            right = self.state_name(self.intact.states[arrived])
        );
        (text, line)
    }

    /// Sums up what happened between the flipped bit and the recovery.
    fn narrate_damage(&self, flipped: usize) -> String {
        let Some(recovery) = self.recovery else { return t!("sync-never") };
        t!(
            "sync-summary",
            total = quantity(recovery - flipped),
            lost = quantity(self.intact.output_during(flipped..recovery).len()),
            gained = quantity(self.damaged.output_during(flipped..recovery).len())
        )
    }

    pub fn narrate_synchronising(&self, stage: SynchronisingStage) -> (String, usize) {
        match (stage, &self.automaton.synchroniser) {
            (SynchronisingStage::Start, _) => (t!("sync-states", states = self.automaton.states.len()), 1),
            (_, None) => (t!("sync-no-string"), 5),
            (SynchronisingStage::Bit { position }, Some(string)) => {
                let before = self.state_sets[position].len();
                let after = self.state_sets[position + 1].len();
                (t!("sync-merge", bit = string.bits[position], before = before, after = after), 3)
            }
            (SynchronisingStage::Summary, Some(string)) => {
                let key = if string.is_shortest { "sync-shortest" } else { "sync-some-string" };
                let last_state = self.state_sets[string.bits.len()][0];
                (t!(key, string = word(&string.bits), state = self.state_name(last_state)), 4)
            }
        }
    }
}
