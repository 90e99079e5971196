//! The steps of the lesson, and how they are numbered.

#[derive(Clone, Copy)]
pub enum SyncStep {
    /// A step of the first chapter, which decodes the damaged message.
    Decoding { stage: DecodingStage },
    /// A step of the second chapter, which follows a synchronising string.
    Synchronising { stage: SynchronisingStage },
}

#[derive(Clone, Copy)]
pub enum DecodingStage {
    Start,
    /// The message's bit at this position arrives.
    Bit {
        position: usize,
    },
    Summary,
}

#[derive(Clone, Copy)]
pub enum SynchronisingStage {
    /// The decoder could be in any state.
    Start,
    /// The string's bit at this position moves every state on.
    Bit { position: usize },
    /// One state is left, or the code has no synchronising string.
    Summary,
}

/// Each chapter has an opening step, a step for each of its bits, and a summary.
#[derive(Clone, Copy)]
pub struct SyncSteps {
    pub message_bits: usize,
    /// It is 0 if there is no synchronising string.
    pub string_bits: usize,
}

impl SyncSteps {
    pub fn second_chapter_start(self) -> usize {
        self.message_bits + 2
    }

    pub fn count(self) -> usize {
        self.second_chapter_start() + self.string_bits + 2
    }

    /// The step with this number. In each chapter, step 0 is the opening, so step n + 1 has the bit at position n.
    pub fn at(self, number: usize) -> SyncStep {
        if number < self.second_chapter_start() {
            let stage = match number {
                0 => DecodingStage::Start,
                step if step <= self.message_bits => DecodingStage::Bit { position: step - 1 },
                _ => DecodingStage::Summary,
            };
            SyncStep::Decoding { stage }
        } else {
            let stage = match number - self.second_chapter_start() {
                0 => SynchronisingStage::Start,
                step if step <= self.string_bits => SynchronisingStage::Bit { position: step - 1 },
                _ => SynchronisingStage::Summary,
            };
            SyncStep::Synchronising { stage }
        }
    }
}
