//! The finite-precision code: its states one by one, a message's walk through them, and what it loses.

mod graph_diagram;
mod diagram;
mod narration;
mod pictures;
mod question;

use super::tape::Output;
use crate::coding::arithmetic::grouping::{self, GroupingError};
use crate::coding::arithmetic::machine::Machine;
use crate::coding::limits;
use crate::lesson::frame::{Frame, Listing, Run, Stat, Stream};
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::alphabet::Alphabet;
use crate::lesson::shared::figures::length_figures;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::number::grouped;
use crate::lessons::partition;
use crate::wording::t;

pub const PRECISION: Setting = Setting::new("precision", SettingKind::Number(2..=4)).only_when("view", &["machine"]);
pub const GROUPING: Setting = Setting::new("grouping", SettingKind::Text)
    .fitting_one_source()
    .only_when("view", &["machine"])
    .derived(|inputs| inputs.source().ok().map(|source| grouping::spell(&grouping::default_for(&source), &source)));

#[derive(Clone, Copy, PartialEq, Eq)]
enum Moment {
    Grouping,
    /// This state's split is worked out.
    Build(usize),
    /// The diagram is whole, and the message has yet to start.
    Ready,
    Move(Move),
    Flush,
    Shares,
    Redundancy,
}

#[derive(Clone, Copy, PartialEq, Eq)]
struct Move {
    /// Of the symbol in hand.
    place: usize,
    state: usize,
    branch: usize,
    /// The bits out before this move.
    sent: usize,
}

pub struct MachineRun {
    alphabet: Alphabet,
    machine: Machine,
    grouping: ForestView,
    output: Output,
    /// Before each symbol, and last after them all: the state, and the moves made.
    cursors: Vec<(usize, usize)>,
    partition_link: String,
}

fn problem(error: GroupingError) -> Problem {
    let text = match error {
        GroupingError::Unknown(name) => t!("machine-error-unknown", name = name),
        GroupingError::Repeated(name) => t!("machine-error-repeated", name = name),
        GroupingError::Missing(name) => t!("machine-error-missing", name = name),
        GroupingError::Unbalanced => t!("machine-error-brackets"),
    };
    Problem { field: GROUPING.name, text }
}

impl MachineRun {
    pub fn new(inputs: &Inputs) -> Result<Self, Problem> {
        let source = inputs.source()?;
        if source.len() == 1 {
            return Err(Problem { field: inputs.source_field(), text: t!("machine-error-lone") });
        }
        let forest = match inputs.params.get(GROUPING.name).filter(|typed| !typed.trim().is_empty()) {
            Some(typed) => grouping::parse(typed, &source).map_err(problem)?,
            None => grouping::default_for(&source),
        };
        let (machine, message) =
            (Machine::new(forest.clone(), inputs.value(&PRECISION)? as u32), inputs.message(&source)?);

        inputs.check_digits(message.iter().map(|&symbol| machine.move_count(symbol)).sum())?;
        let (mut state, mut moves) = (0, 0);
        let (mut bits, mut settled, mut cursors) = (Vec::new(), vec![0], vec![(0, 0)]);
        for &symbol in &message {
            for (from, branch) in machine.moves(state, symbol) {
                let branch = &machine.states[from].branches[branch];
                bits.extend(&branch.bits);
                (state, moves) = (branch.next, moves + 1);
            }
            settled.push(bits.len());
            cursors.push((state, moves));
        }
        bits.extend(machine.flush(state));

        let alphabet = Alphabet::new(source);
        Ok(Self {
            grouping: ForestView::new(forest, &alphabet),
            output: Output { message: message.into(), bits, settled },
            partition_link: partition::LESSON.link(&inputs.source_params()),
            alphabet,
            machine,
            cursors,
        })
    }

    fn first_move_step(&self) -> usize {
        self.machine.states.len() + 2
    }

    fn flush_step(&self) -> usize {
        self.first_move_step() + self.cursors[self.output.message.len()].1
    }

    fn last_state(&self) -> usize {
        self.cursors[self.output.message.len()].0
    }

    fn moment(&self, step: usize) -> Moment {
        let Some(moves) = step.checked_sub(self.first_move_step()) else {
            let built =
                |state: usize| if state < self.machine.states.len() { Moment::Build(state) } else { Moment::Ready };
            return step.checked_sub(1).map_or(Moment::Grouping, built);
        };
        if let Some(since) = step.checked_sub(self.flush_step()) {
            return [Moment::Flush, Moment::Shares, Moment::Redundancy][since];
        }
        let place = self.cursors.partition_point(|&(_, before)| before <= moves) - 1;
        let (start, before) = self.cursors[place];
        let mut taken: Vec<_> =
            self.machine.moves(start, self.output.message[place]).take(moves - before + 1).collect();
        let (state, branch) = taken.pop().unwrap_or_default();
        let earlier: usize =
            taken.iter().map(|&(state, branch)| self.machine.states[state].branches[branch].bits.len()).sum();
        Moment::Move(Move { place, state, branch, sent: self.output.settled[place] + earlier })
    }
}

impl Run for MachineRun {
    fn steps(&self) -> usize {
        self.flush_step() + 3
    }

    fn frame(&self, step: usize) -> Frame {
        let moment = self.moment(step);
        let (text, lines) = self.narration(moment);
        let mut narration = Narration::naming(&self.alphabet, &text);
        if moment == Moment::Redundancy && self.alphabet.len() <= limits::PARTITION_SYMBOLS {
            narration = narration.leading_to(t!("machine-next"), self.partition_link.clone());
        }
        let listing = if matches!(moment, Moment::Shares | Moment::Redundancy) {
            t!("machine-listing-shares")
        } else {
            t!("machine-listing")
        };
        let mut figures =
            length_figures(&self.alphabet, Some(self.alphabet.source.entropy() + self.machine.redundancy()));
        figures.push(Stat::new(t!("figure-states"), grouped(self.machine.states.len())));
        Frame::new(self.rows(moment), narration, Listing::new(listing, lines), figures)
    }

    fn question(&self, step: usize) -> Option<Question> {
        (step + 1 < self.steps()).then(|| self.ask(step))??.finish(step, Some(&self.alphabet))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![
            (t!("machine-chapter-states"), 0),
            (t!("chapter-encode"), self.first_move_step() - 1),
            (t!("figure-redundancy"), self.flush_step() + 1),
        ]
    }

    fn streams(&self) -> Vec<Stream> {
        let starts = self.cursors.iter().map(|&(_, moves)| self.first_move_step() + moves).collect();
        vec![Stream { symbols: self.output.message.clone(), starts, shown_step: usize::MAX }]
    }
}
