//! What is said at each step of the machine's view, and which lines of the pseudocode are lit.

use super::run::{MachineRun, interval_name};
use super::steps::{MachineMove, MachineStep};
use crate::coding::code::spell;
use crate::lesson::frame::Listing;
use crate::lesson::narration::mention;
use crate::lesson::number::{decimals, probability, quantity};
use crate::wording::t;

pub fn text(run: &MachineRun, step: MachineStep) -> String {
    let machine = &run.machine;
    match step {
        MachineStep::Grouping => {
            let first_state = &machine.states[0];
            let [lower, upper] = &first_state.branches;
            t!(
                "machine-grouping",
                precision = machine.precision,
                whole = interval_name(&first_state.interval),
                first = run.grouping.name(lower.side),
                second = run.grouping.name(upper.side),
            )
        }
        MachineStep::SplitState { state } => describe_split(run, state),
        MachineStep::Ready => {
            let states_within_symbols = (0..machine.states.len()).filter(|&state| !machine.is_waiting(state));
            t!("machine-ready", holding = states_within_symbols.count())
        }
        MachineStep::Move(taken) => describe_move(run, taken),
        MachineStep::Flush => {
            let flush = &run.output.bits[run.output.flush()];
            let key = if flush.is_empty() { "machine-flush-none" } else { "machine-flush" };
            let interval = interval_name(&machine.states[run.end_of_message().state].interval);
            t!(key, interval = interval, bits = spell(flush), total = quantity(run.output.bits.len()))
        }
        MachineStep::StationaryProbabilities => {
            let percentage = (1e3 * machine.waiting_share()).round() / 10.0;
            t!("machine-shares", waiting = decimals(percentage))
        }
        MachineStep::Redundancy => t!("machine-redundancy", redundancy = format!("{:.6}", machine.redundancy())),
    }
}

pub fn listing(step: MachineStep) -> Listing {
    let (key, lines) = match step {
        MachineStep::Grouping | MachineStep::Ready => ("machine-listing", 1..=1),
        MachineStep::SplitState { .. } => ("machine-listing", 3..=3),
        MachineStep::Move(_) => ("machine-listing", 4..=6),
        MachineStep::Flush => ("machine-listing", 7..=7),
        MachineStep::StationaryProbabilities => ("machine-listing-shares", 1..=1),
        MachineStep::Redundancy => ("machine-listing-shares", 2..=4),
    };
    Listing::new(t!(key), lines)
}

fn describe_split(run: &MachineRun, number: usize) -> String {
    let state = &run.machine.states[number];
    let [lower, upper] = &state.branches;
    let key = if run.machine.is_waiting(number) { "machine-split-waiting" } else { "machine-split-holding" };
    let order =
        if lower.part.len() == upper.part.len() { t!("machine-order-equal") } else { t!("machine-order-narrow") };
    t!(
        key,
        state = number + 1,
        interval = interval_name(&state.interval),
        side = run.grouping.name(lower.side),
        other = run.grouping.name(upper.side),
        p = probability(lower.probability),
        q = format!("{}/{}", lower.part.len(), state.interval.len()),
        divergence = decimals(state.divergence),
        order = order,
    )
}

fn describe_move(run: &MachineRun, taken: MachineMove) -> String {
    let machine = &run.machine;
    let branch = taken.branch(machine);
    let output = if branch.bits.is_empty() {
        t!("machine-output-none")
    } else {
        t!("machine-output", bits = spell(&branch.bits), doubled = interval_name(&machine.states[branch.next].interval))
    };
    let key = if machine.is_waiting(branch.next) { "machine-move-done" } else { "machine-move-on" };
    t!(
        key,
        name = mention(run.output.message[taken.position]),
        state = taken.state + 1,
        side = run.grouping.name(branch.side),
        part = interval_name(&branch.part),
        output = output,
        next = branch.next + 1,
    )
}
