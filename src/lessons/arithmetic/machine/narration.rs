//! What is said at each moment, and the lines of pseudocode that go with it.

use std::ops::{Range, RangeInclusive};

use super::{MachineRun, Moment, Move};
use crate::coding::code::spell;
use crate::lesson::narration::mention;
use crate::lesson::shared::number::{decimals, probability, quantity};
use crate::wording::t;

pub fn interval_name(interval: &Range<u32>) -> String {
    format!("[{}, {})", interval.start, interval.end)
}

impl MachineRun {
    pub(super) fn narration(&self, moment: Moment) -> (String, RangeInclusive<usize>) {
        let (machine, states) = (&self.machine, &self.machine.states);
        match moment {
            Moment::Grouping => {
                let [first, second] = states[0].branches.each_ref().map(|branch| self.grouping.name(branch.side));
                let (precision, whole) = (machine.precision, interval_name(&states[0].interval));
                (t!("machine-grouping", precision = precision, whole = whole, first = first, second = second), 1..=1)
            }
            Moment::Build(number) => {
                let state = &states[number];
                let [lower, upper] = &state.branches;
                let (lower_width, width) = (lower.part.len(), state.interval.len());
                let text = t!(
                    if machine.is_waiting(number) { "machine-split-waiting" } else { "machine-split-holding" },
                    state = number + 1,
                    interval = interval_name(&state.interval),
                    side = self.grouping.name(lower.side),
                    other = self.grouping.name(upper.side),
                    p = probability(lower.probability),
                    q = format!("{lower_width}/{width}"),
                    divergence = decimals(state.divergence),
                    order = t!(if 2 * lower_width == width { "machine-order-equal" } else { "machine-order-narrow" }),
                );
                (text, 3..=3)
            }
            Moment::Ready => {
                let holding = (0..states.len()).filter(|&state| !machine.is_waiting(state)).count();
                (t!("machine-ready", holding = holding), 1..=1)
            }
            Moment::Move(step) => (self.move_narration(step), 4..=6),
            Moment::Flush => {
                let (flush, state) = (&self.output.bits[self.output.flush()], self.last_state());
                let text = t!(
                    if flush.is_empty() { "machine-flush-none" } else { "machine-flush" },
                    interval = interval_name(&states[state].interval),
                    bits = spell(flush),
                    total = quantity(self.output.bits.len())
                );
                (text, 7..=7)
            }
            Moment::Shares => {
                (t!("machine-shares", waiting = decimals((1e3 * machine.waiting_share()).round() / 10.0)), 1..=1)
            }
            Moment::Redundancy => {
                (t!("machine-redundancy", redundancy = format!("{:.6}", machine.redundancy())), 2..=4)
            }
        }
    }

    fn move_narration(&self, Move { place, state, branch, .. }: Move) -> String {
        let machine = &self.machine;
        let branch = &machine.states[state].branches[branch];
        let output = match &branch.bits[..] {
            [] => t!("machine-output-none"),
            bits => {
                t!("machine-output", bits = spell(bits), doubled = interval_name(&machine.states[branch.next].interval))
            }
        };
        t!(
            if machine.is_waiting(branch.next) { "machine-move-done" } else { "machine-move-on" },
            name = mention(self.output.message[place]),
            state = state + 1,
            side = self.grouping.name(branch.side),
            part = interval_name(&branch.part),
            output = output,
            next = branch.next + 1,
        )
    }
}
