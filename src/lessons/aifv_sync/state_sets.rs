//! The picture of a synchronising string at work. Each column is the set of states that the decoder could be in after
//! one more bit, and the sets shrink until one state is left.

use super::run::SyncRun;
use super::steps::SynchronisingStage;
use crate::scene::rounds::{Card, Round, Rounds};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, extent};
use crate::wording::t;

/// No screen has room for more columns than this, or for more states in a column.
const MOST_SETS: usize = 8;
pub const MOST_STATES: usize = 26;

/// The id of a state's card in the column after so many bits.
pub fn card_id(bits: usize, state: usize) -> String {
    format!("state{bits}-{state}")
}

impl SyncRun {
    pub fn state_sets_panel(&self, stage: SynchronisingStage) -> Panel {
        let bits_done = match stage {
            SynchronisingStage::Start => 0,
            SynchronisingStage::Bit { position } => position + 1,
            SynchronisingStage::Summary => self.synchronising_bits().len(),
        };
        // The set of all states always stays, and the latest sets follow it.
        let left_out = bits_done.saturating_sub(extent::columns(MOST_SETS));
        let shown = std::iter::once(0).chain(left_out + 1..=bits_done);
        let all_states = self.automaton.states.len();
        let names = (0..all_states).map(|state| self.state_name(state));
        let diagram = Rounds {
            columns: shown.map(|bits| self.state_column(bits, bits == bits_done)).collect(),
            reserve: (self.state_sets.len(), all_states),
            widest: names.max_by_key(|name| name.chars().count()).unwrap_or_default(),
            arrows: if bits_done == 0 { Vec::new() } else { self.arrows(bits_done - 1) },
        };
        Panel::diagram("states", t!("sync-panel-states"), diagram).with_least_height(380.0).hero()
    }

    /// The states that are possible after so many bits of the string.
    fn state_column(&self, bits: usize, is_latest: bool) -> Round {
        let states = &self.state_sets[bits];
        let emphasis = Emphasis::lit_if(is_latest && states.len() == 1);
        let card =
            |&state: &usize| Card { id: card_id(bits, state), text: self.state_name(state), symbol: None, emphasis };
        let title =
            if bits == 0 { t!("sync-any-state") } else { t!("sync-after", bit = self.synchronising_bits()[bits - 1]) };
        Round {
            number: bits,
            title,
            cards: states.iter().take(extent::reach(MOST_STATES)).map(card).collect(),
            length: states.len(),
        }
    }

    /// An arrow from each state to the one that the string's bit at `position` takes it to.
    fn arrows(&self, position: usize) -> Vec<(String, String)> {
        let bit = self.synchronising_bits()[position];
        let arrow = |&state: &usize| {
            let (next_state, _) = &self.automaton.moves[state][usize::from(bit)];
            (card_id(position, state), card_id(position + 1, *next_state))
        };
        self.state_sets[position].iter().take(MOST_STATES).map(arrow).collect()
    }
}
