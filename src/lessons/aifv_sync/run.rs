//! A message decoded with and without its error, and the sets of states along a synchronising string.

use std::rc::Rc;

use super::steps::{DecodingStage, SyncSteps};
use crate::coding::code::decoder_trace::DecoderTrace;
use crate::coding::code::synchrony::Automaton;
use crate::coding::source::Source;
use crate::lesson::Lesson;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::inputs::{Inputs, Setting, SettingKind};
use crate::lesson::params::Params;
use crate::lesson::shared::code_view::{self, tree_name, word};
use crate::lesson::shared::transmission::Transmission;
use crate::scene::tree::Tree;

/// The bit to flip, counted from 1.
pub const FLIP: Setting = Setting::new("flip", SettingKind::Number(1..=2_000_000));

pub struct SyncRun {
    pub alphabet: Alphabet,
    pub sent: Transmission,
    pub automaton: Rc<Automaton>,
    /// The pictures of the code's trees, with nothing lit.
    pub trees: Vec<Tree>,
    /// The position of the flipped bit, or `None` if the message is too short to have it.
    pub flipped: Option<usize>,
    /// The bits that were sent, with that one flipped.
    pub received: Vec<u8>,
    /// What the decoder would do with the bits that were sent.
    pub intact: DecoderTrace,
    /// What it does with the bits that were received.
    pub damaged: DecoderTrace,
    /// How many bits have arrived when, after the error, those two are first in the same state.
    pub recovery: Option<usize>,
    /// `state_sets[n]` has the states that the decoder could be in after n bits of the synchronising string.
    pub state_sets: Vec<Vec<usize>>,
    /// The lesson and its parameters, for the links that flip another bit.
    lesson: &'static Lesson,
    params: Params,
}

impl SyncRun {
    pub fn new(
        inputs: &Inputs,
        source: Source,
        sent: Transmission,
        automaton: Rc<Automaton>,
        position_to_flip: usize,
    ) -> Self {
        let mut received = sent.digits.clone();
        let flipped = (position_to_flip < received.len()).then_some(position_to_flip);
        if let Some(position) = flipped {
            received[position] ^= 1;
        }
        let intact = DecoderTrace::new(&automaton, &sent.code, &sent.digits);
        let damaged = DecoderTrace::new(&automaton, &sent.code, &received);
        let recovery = damaged.recovery(&intact, position_to_flip);

        let mut state_sets = vec![automaton.all_states()];
        if let Some(string) = &automaton.synchroniser {
            for (position, &bit) in string.bits.iter().enumerate() {
                state_sets.push(automaton.image(&state_sets[position], bit));
            }
        }

        let alphabet = Alphabet::new(source);
        Self {
            trees: code_view::trees(&sent.code, &alphabet),
            alphabet,
            sent,
            automaton,
            flipped,
            received,
            intact,
            damaged,
            recovery,
            state_sets,
            lesson: inputs.lesson,
            params: inputs.link_params(),
        }
    }

    pub fn numbering(&self) -> SyncSteps {
        SyncSteps { message_bits: self.received.len(), string_bits: self.synchronising_bits().len() }
    }

    /// The synchronising string, or no bits if the code has none.
    pub fn synchronising_bits(&self) -> &[u8] {
        self.automaton.synchroniser.as_ref().map_or(&[], |string| &string.bits)
    }

    pub fn bits_arrived(&self, stage: DecodingStage) -> usize {
        match stage {
            DecodingStage::Start => 0,
            DecodingStage::Bit { position } => position + 1,
            DecodingStage::Summary => self.received.len(),
        }
    }

    /// A state's undecided bits, after its tree if the code has more than one.
    pub fn state_name(&self, state: usize) -> String {
        let (tree, undecided) = &self.automaton.states[state];
        if self.trees.len() == 1 { word(undecided) } else { format!("{} {}", tree_name(*tree), word(undecided)) }
    }

    /// The address of this lesson with the bit at `position` flipped, at the step where that bit arrives.
    pub fn link_flipping(&self, position: usize) -> String {
        let mut params = self.params.clone();
        params.set(FLIP.name, (position + 1).to_string());
        params.set("step", (position + 1).to_string());
        self.lesson.link(&params)
    }
}
