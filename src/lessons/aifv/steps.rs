//! The lesson's steps, and how far the coders have come at each.

use super::run::AifvRun;
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::shared::transmission::DecoderStep;

/// The encoder takes a `Send` and a `Switch` for each symbol.
pub const ENCODING_STEPS_PER_SYMBOL: usize = 2;

pub enum AifvStep {
    /// One of the trees is explained.
    Introduce { tree: usize },
    /// A table shows that an alphabetic code keeps messages in order.
    ShowOrder,
    /// The encoder sends the codeword of the symbol at this place in the message.
    Send { index: usize },
    /// The encoder goes to the tree that follows that codeword. It may be the same tree.
    Switch { index: usize },
    /// The decoder reads a digit, peeks ahead, or outputs a symbol.
    Decode { decoder: DecoderStep },
    /// The whole message has been decoded.
    Summary,
}

/// Where the coder is in the Markov chain whose states are the trees.
#[derive(Clone, Copy)]
pub struct ChainPosition {
    pub current: usize,
    /// The state that the coder has left at this step, if it has moved. It may have moved to the same state.
    pub came_from: Option<usize>,
}

impl AifvRun {
    /// What the step with this number shows. The number must be less than [`Self::step_count`].
    pub fn step(&self, number: usize) -> AifvStep {
        if number < self.trees.len() {
            AifvStep::Introduce { tree: number }
        } else if number < self.first_encoding_step() {
            AifvStep::ShowOrder
        } else if number < self.first_decoding_step() {
            let steps_into_encoding = number - self.first_encoding_step();
            let index = steps_into_encoding / ENCODING_STEPS_PER_SYMBOL;
            match steps_into_encoding % ENCODING_STEPS_PER_SYMBOL {
                0 => AifvStep::Send { index },
                _ => AifvStep::Switch { index },
            }
        } else if number + 1 < self.step_count() {
            AifvStep::Decode { decoder: self.transmission.decoder_step(number - self.first_decoding_step()) }
        } else {
            AifvStep::Summary
        }
    }

    pub fn step_count(&self) -> usize {
        self.first_decoding_step() + self.transmission.decoding_steps() + 1
    }

    pub fn first_encoding_step(&self) -> usize {
        let order_steps = usize::from(self.transmission.code.is_alphabetic());
        self.trees.len() + order_steps
    }

    pub fn first_decoding_step(&self) -> usize {
        self.first_encoding_step() + ENCODING_STEPS_PER_SYMBOL * self.message_length()
    }

    /// How many symbols the encoder has sent by the end of a step.
    pub fn symbols_sent(&self, step: &AifvStep) -> usize {
        match step {
            AifvStep::Introduce { .. } | AifvStep::ShowOrder => 0,
            AifvStep::Send { index } | AifvStep::Switch { index } => index + 1,
            AifvStep::Decode { .. } | AifvStep::Summary => self.message_length(),
        }
    }

    pub fn chain_position(&self, step: &AifvStep) -> ChainPosition {
        let staying_in = |tree: usize| ChainPosition { current: tree, came_from: None };
        let moving_after =
            |index: usize| ChainPosition { current: self.tree_at(index + 1), came_from: Some(self.tree_at(index)) };
        match step {
            AifvStep::Introduce { tree } => staying_in(*tree),
            AifvStep::ShowOrder => staying_in(0),
            AifvStep::Send { index } => staying_in(self.tree_at(*index)),
            AifvStep::Switch { index } => moving_after(*index),
            // The decoder changes trees in the same step in which it outputs a symbol.
            AifvStep::Decode { decoder } => match decoder.event {
                DecodeEvent::Emit { .. } => moving_after(decoder.index),
                _ => staying_in(decoder.tree),
            },
            AifvStep::Summary => staying_in(self.tree_at(self.message_length())),
        }
    }
}
