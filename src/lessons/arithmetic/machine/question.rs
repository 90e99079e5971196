//! Which bits a move sends.

use super::narration::interval_name;
use super::{MachineRun, Moment, Move};
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lessons::arithmetic::question::which_bits;
use crate::wording::t;

impl MachineRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        let Moment::Move(Move { place, state, branch, .. }) = self.moment(step + 1) else { return None };
        let branch = &self.machine.states[state].branches[branch];
        let (part, whole) = (interval_name(&branch.part), interval_name(&self.machine.states[0].interval));
        let prompt =
            t!("quiz-arithmetic-move", name = mention(self.output.message[place]), part = &part, whole = whole);
        Some(which_bits(prompt, &part, &[], &branch.bits))
    }
}
