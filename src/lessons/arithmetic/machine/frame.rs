//! What the player asks of the machine's view: the frame of each step, the questions, the chapters and the stream.

use super::run::MachineRun;
use super::steps::{self, MachineStep};
use super::{narration, pictures, question, transitions, working};
use crate::coding::limits;
use crate::lesson::frame::{Frame, Run, Stat, Stream};
use crate::lesson::narration::Narration;
use crate::lesson::number::grouped;
use crate::lesson::question::Question;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::working::Working;
use crate::lessons::arithmetic::output::{EncoderOutput, EncoderProgress};
use crate::scene::Row;
use crate::wording::t;

impl Run for MachineRun {
    fn steps(&self) -> usize {
        steps::count(self)
    }

    fn frame(&self, number: usize) -> Frame {
        let step = steps::get(self, number);
        let mut text = Narration::naming(&self.alphabet, &narration::text(self, step));
        // The last step links to the next lesson, if that can take a source of this size.
        if step == MachineStep::Redundancy && self.alphabet.len() <= limits::PARTITION_SYMBOLS {
            text = text.leading_to(t!("machine-next"), self.partition_link.clone());
        }
        let figures = self.figures(step);
        Frame::new(vec![self.upper_row(step), self.lower_row(step)], text, narration::listing(step), figures)
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(self, steps::get(self, number))
    }

    fn question(&self, number: usize) -> Option<Question> {
        if number + 1 >= steps::count(self) {
            return None;
        }
        question::answered_by(self, steps::get(self, number + 1))?.finish(number, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("machine-chapter-states"), 0),
            (t!("chapter-encode"), steps::ready(self)),
            (t!("figure-redundancy"), steps::stationary_probabilities(self)),
        ]
    }

    /// When a symbol is typed, the player shows the last of its moves.
    fn streams(&self) -> Vec<Stream> {
        let starts = self.boundaries.iter().map(|boundary| steps::after_moves(self, boundary.moves_made)).collect();
        vec![Stream { symbols: self.output.message.clone(), starts, shown_step: usize::MAX }]
    }
}

impl MachineRun {
    /// A result that the steps have not reached yet is labelled as a goal.
    fn figures(&self, step: MachineStep) -> Vec<Stat> {
        let mut figures = length_figures(&self.alphabet, Some(self.mean_length()));
        if step != MachineStep::Redundancy {
            figures[0].label = t!("machine-figure-goal-length");
            figures[2].label = t!("machine-figure-goal-redundancy");
        }
        let states = self.machine.states.len();
        let label =
            if step.states_split(self) < states { t!("machine-figure-goal-states") } else { t!("figure-states") };
        figures.push(Stat::new(label, grouped(states)));
        figures
    }

    /// While the states are being found, the hero is the split in the lower row.
    fn upper_row(&self, step: MachineStep) -> Row {
        let table = || pictures::state_table(self, step);
        let diagram = || transitions::panel(self, step);
        Row::filling(match step {
            MachineStep::Grouping => vec![pictures::grouping_tree(self).hero()],
            MachineStep::SplitState { .. } => vec![table().minor(), diagram()],
            MachineStep::Ready | MachineStep::Move(_) | MachineStep::Flush => vec![table().minor(), diagram().hero()],
            MachineStep::StationaryProbabilities | MachineStep::Redundancy => vec![table().hero(), diagram().minor()],
        })
    }

    fn lower_row(&self, step: MachineStep) -> Row {
        match step {
            MachineStep::Grouping => pictures::whole_interval(self),
            MachineStep::SplitState { state } => pictures::state_split(self, state),
            MachineStep::Ready => self.output.tape(&self.alphabet, &EncoderOutput::at_start()),
            MachineStep::Move(taken) => {
                let new_bits = taken.bits_before..taken.bits_before + taken.branch(&self.machine).bits.len();
                let progress = EncoderProgress { symbols_read: taken.position + 1, is_within_symbol: true, new_bits };
                self.output.tape(&self.alphabet, &progress)
            }
            MachineStep::Flush => self.output.tape(&self.alphabet, &self.output.at_flush()),
            MachineStep::StationaryProbabilities => pictures::waiting_formula(self),
            MachineStep::Redundancy => pictures::redundancy_formula(self),
        }
    }
}
