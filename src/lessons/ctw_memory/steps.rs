//! The steps of the stream view. A long message has very many, so each is worked out from its number.

use super::stream::MemoryRun;

/// The number of the first bit's first step.
pub const FIRST_BIT_STEP: usize = 1;

/// In each variant, `index` is the place of a bit in the message.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MemoryStep {
    /// No node has been touched yet.
    Start,
    /// The node at this depth of the bit's path is touched.
    Touch { index: usize, depth: usize },
    /// The whole path has been touched. The bit is coded, and the holders on its path learn it.
    Code { index: usize },
    /// The message is over, and the three code lengths are compared.
    End,
}

impl MemoryRun {
    /// What the step with this number shows. Any number after the last gives [`MemoryStep::End`] too.
    pub fn step(&self, number: usize) -> MemoryStep {
        if number < FIRST_BIT_STEP {
            return MemoryStep::Start;
        }
        if number >= self.end_step() {
            return MemoryStep::End;
        }
        let index = (number - FIRST_BIT_STEP) / self.steps_per_bit();
        let touches_before = (number - FIRST_BIT_STEP) % self.steps_per_bit();
        if touches_before < self.touch_steps_per_bit() {
            // The path is touched from the leaf up.
            MemoryStep::Touch { index, depth: self.depth - touches_before }
        } else {
            MemoryStep::Code { index }
        }
    }

    /// The number of the last step.
    pub fn end_step(&self) -> usize {
        FIRST_BIT_STEP + self.message.len() * self.steps_per_bit()
    }

    pub fn steps_per_bit(&self) -> usize {
        self.touch_steps_per_bit() + 1
    }

    fn touch_steps_per_bit(&self) -> usize {
        if self.is_by_touch { self.depth + 1 } else { 0 }
    }
}
