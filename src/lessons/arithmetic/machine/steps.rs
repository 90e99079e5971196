//! The steps of the machine's view, and the number of each.
//!
//! A long message has a great many moves, so the steps are not kept in a list. [`get`] finds a step by its number.

use super::run::MachineRun;
use crate::coding::arithmetic::machine::{Branch, Machine};

/// What one step shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum MachineStep {
    /// The grouping of the symbols is shown as a tree.
    Grouping,
    /// This state's interval is split between the two sides of its group.
    SplitState {
        state: usize,
    },
    /// The state diagram is complete, and the message has not started.
    Ready,
    Move(MachineMove),
    /// The message has ended, and the last bits go out.
    Flush,
    /// The stationary probability of each state is shown.
    StationaryProbabilities,
    /// The redundancy is worked out from those probabilities.
    Redundancy,
}

/// One transition of the machine. A symbol takes one for each level of the grouping above it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct MachineMove {
    /// The position in the message of the symbol that is being encoded.
    pub position: usize,
    /// The state that the move starts from.
    pub state: usize,
    /// 0 if the move takes the lower part of the state's interval, and 1 if it takes the upper part.
    pub branch_index: usize,
    /// How many bits were sent before this move.
    pub bits_before: usize,
}

impl MachineMove {
    pub fn branch(self, machine: &Machine) -> &Branch {
        &machine.states[self.state].branches[self.branch_index]
    }
}

/// The number of the step [`MachineStep::Ready`]. Before it come the grouping and a step for each state.
pub fn ready(run: &MachineRun) -> usize {
    1 + run.machine.states.len()
}

/// The number of the step after this many moves have been made.
pub fn after_moves(run: &MachineRun, moves: usize) -> usize {
    ready(run) + 1 + moves
}

/// The steps after the last move.
const CLOSING_STEPS: [MachineStep; 3] =
    [MachineStep::Flush, MachineStep::StationaryProbabilities, MachineStep::Redundancy];

fn flush(run: &MachineRun) -> usize {
    after_moves(run, run.end_of_message().moves_made)
}

/// The number of the step [`MachineStep::StationaryProbabilities`].
pub fn stationary_probabilities(run: &MachineRun) -> usize {
    flush(run) + 1
}

pub fn count(run: &MachineRun) -> usize {
    flush(run) + CLOSING_STEPS.len()
}

/// The step with this number, which must be below [`count`].
pub fn get(run: &MachineRun, number: usize) -> MachineStep {
    if number == 0 {
        MachineStep::Grouping
    } else if number < ready(run) {
        MachineStep::SplitState { state: number - 1 }
    } else if number == ready(run) {
        MachineStep::Ready
    } else if number < flush(run) {
        MachineStep::Move(find_move(run, number - after_moves(run, 0)))
    } else {
        CLOSING_STEPS[number - flush(run)]
    }
}

/// Finds the move with this index, by replaying the moves of its symbol.
fn find_move(run: &MachineRun, index: usize) -> MachineMove {
    let position = run.boundaries.partition_point(|boundary| boundary.moves_made <= index) - 1;
    let boundary = run.boundaries[position];
    let mut bits_before = run.output.settled[position];
    let mut moves = run.machine.moves(boundary.state, run.output.message[position]);
    for (state, branch_index) in moves.by_ref().take(index - boundary.moves_made) {
        bits_before += run.machine.states[state].branches[branch_index].bits.len();
    }
    let (state, branch_index) = moves.next().expect("the move comes before the next boundary");
    MachineMove { position, state, branch_index, bits_before }
}

impl MachineStep {
    /// The state that this step is about. The steps that are about the whole machine have none.
    pub fn current_state(self, run: &MachineRun) -> Option<usize> {
        match self {
            Self::SplitState { state } | Self::Move(MachineMove { state, .. }) => Some(state),
            Self::Ready => Some(0),
            Self::Flush => Some(run.end_of_message().state),
            Self::Grouping | Self::StationaryProbabilities | Self::Redundancy => None,
        }
    }

    /// Whether this step is a move along this branch of this state.
    pub fn takes_branch(self, state: usize, branch_index: usize) -> bool {
        matches!(self, Self::Move(taken) if taken.state == state && taken.branch_index == branch_index)
    }

    /// How many states have been split by the end of this step.
    pub fn states_split(self, run: &MachineRun) -> usize {
        match self {
            Self::Grouping => 0,
            Self::SplitState { state } => state + 1,
            _ => run.machine.states.len(),
        }
    }
}
