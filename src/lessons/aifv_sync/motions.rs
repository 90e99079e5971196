//! What moves at each step: a bit drops from the row that was sent to the row that was received, and the states of a
//! set slide to those that they become.

use super::run::SyncRun;
use super::state_sets::{MOST_STATES, card_id};
use super::steps::{DecodingStage, SyncStep, SynchronisingStage};
use crate::scene::Place;
use crate::scene::motion::Motion;

impl SyncRun {
    pub fn motions(&self, step: SyncStep) -> Vec<Motion> {
        match step {
            SyncStep::Decoding { stage: DecodingStage::Bit { position } } => {
                let [from, what] = [0, 1].map(|row| Place::mark("stream", format!("bit{row}-{position}")));
                let mut motions = vec![Motion::Arrive { what, from, wait: 0.0 }];
                // A codeword is cut off only once the bit that decides it has landed.
                if !self.damaged.output_during(position..position + 1).is_empty() {
                    motions.push(Motion::Wait(Place::mark("stream", "word1"), 0.7));
                }
                motions
            }
            SyncStep::Synchronising { stage: SynchronisingStage::Bit { position } } => {
                let bit = usize::from(self.synchronising_bits()[position]);
                let slide = |&state: &usize| {
                    let (next_state, _) = &self.automaton.moves[state][bit];
                    let what = Place::mark("states", card_id(position + 1, *next_state));
                    Motion::Arrive { what, from: Place::mark("states", card_id(position, state)), wait: 0.0 }
                };
                self.state_sets[position].iter().take(MOST_STATES).map(slide).collect()
            }
            _ => Vec::new(),
        }
    }
}
