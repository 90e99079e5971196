//! The lesson's steps. A long message has hundreds of thousands, so each is worked out from its number.

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CtwStep {
    /// The tree has seen nothing yet.
    Start,
    /// One phase of the bit at this place in the message.
    Bit { index: usize, phase: BitPhase },
    /// The message is over. The encoder flushes the bits that name a point in its last interval.
    End,
}

/// The phases of coding one bit. They are ordered as they happen, so a later phase compares as greater.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum BitPhase {
    /// The bit's context is marked on the tape.
    Context,
    /// The path is followed down the tree, and each node on it makes its estimate Pe.
    Walk,
    /// The estimates are mixed on the way back up, which gives Pw.
    Mix,
    /// The arithmetic coder codes the bit with the root's Pw.
    Code,
    /// Each node on the path counts the bit and corrects its β.
    Update,
    /// All five phases happen in one step.
    WholeBit,
}

impl BitPhase {
    pub const SEPARATE: [Self; 5] = [Self::Context, Self::Walk, Self::Mix, Self::Code, Self::Update];
}

impl CtwStep {
    pub fn phase(self) -> Option<BitPhase> {
        match self {
            Self::Bit { phase, .. } => Some(phase),
            Self::Start | Self::End => None,
        }
    }

    pub fn is_in(self, phase: BitPhase) -> bool {
        self.phase() == Some(phase)
    }

    /// Whether this step belongs to a bit that has come as far as `phase`, or further.
    pub fn has_reached(self, phase: BitPhase) -> bool {
        self.phase().is_some_and(|own| own >= phase)
    }
}

/// The numbering of a run's steps.
pub struct CtwSteps {
    pub message_length: usize,
    /// The steps that each bit takes.
    pub phases: &'static [BitPhase],
}

impl CtwSteps {
    /// The number of the first bit's first step.
    pub const FIRST_BIT: usize = 1;

    /// The number of the last step.
    pub fn end(&self) -> usize {
        Self::FIRST_BIT + self.message_length * self.phases.len()
    }

    /// What the step with this number shows. Any number after the last gives [`CtwStep::End`] too.
    pub fn at(&self, number: usize) -> CtwStep {
        if number < Self::FIRST_BIT {
            return CtwStep::Start;
        }
        if number >= self.end() {
            return CtwStep::End;
        }
        let offset = number - Self::FIRST_BIT;
        CtwStep::Bit { index: offset / self.phases.len(), phase: self.phases[offset % self.phases.len()] }
    }
}
