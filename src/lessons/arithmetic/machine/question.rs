//! The quiz's question in the machine's view: which bits does the next move send?

use super::run::{MachineRun, interval_name};
use super::steps::MachineStep;
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lesson::repeats::{MOST_REPEATS, is_early};
use crate::lessons::arithmetic::question::which_bits;
use crate::wording::t;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &MachineRun, step: MachineStep) -> Option<Draft> {
    let MachineStep::Move(taken) = step else { return None };
    if !is_early(taken.position, MOST_REPEATS) {
        return None;
    }
    let branch = taken.branch(&run.machine);
    let part = interval_name(&branch.part);
    let prompt = t!(
        "quiz-arithmetic-move",
        name = mention(run.output.message[taken.position]),
        part = &part,
        whole = interval_name(&run.machine.states[0].interval),
    );
    // The machine doubles its interval after each bit, so the bits that it sent earlier play no part.
    Some(which_bits(prompt, &part, &[], &branch.bits))
}
