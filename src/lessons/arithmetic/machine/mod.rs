//! The view of an arithmetic code with only a few bits of precision, which is a finite state machine.
//!
//! The first step shows the *grouping*, a binary tree that turns each symbol into a few choices between two sides. Each
//! state then gets a step, which splits its interval between two sides. The message is encoded with a step for each
//! move of the machine, and is flushed. The last two steps work out the code's redundancy.
//!
//! Each file here uses only those above it in this list:
//!
//! - `state_diagram.rs` draws states on a ring, with arrows between them.
//! - `run.rs` holds what [`open`] works out, which is all that the steps are drawn from.
//! - `steps.rs` says which step each step number stands for.
//! - `transitions.rs` fills in the state diagram of a step, and `pictures.rs` draws the other panels.
//! - `narration.rs` says what happens in a step, and `working.rs` how its numbers come about.
//! - `question.rs` asks the quiz's question about a step.
//! - `frame.rs` puts these together for the player.

mod frame;
mod narration;
mod pictures;
mod question;
mod run;
mod state_diagram;
mod steps;
mod transitions;
mod working;

use std::rc::Rc;

use crate::coding::arithmetic::grouping::{self, GroupingError};
use crate::coding::arithmetic::machine::Machine;
use crate::lesson::Opened;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::inputs::{Inputs, Problem, Setting, SettingKind};
use crate::lesson::shared::forest_view::ForestView;
use crate::lessons::partition;
use crate::wording::t;
use run::{MachineRun, encode};

/// The number of bits in each end of an interval.
pub const PRECISION: Setting = Setting::new("precision", SettingKind::Number(2..=4)).only_when("view", &["machine"]);
/// The grouping of the symbols, written with brackets, as in `{a c} b`.
pub const GROUPING: Setting = Setting::new("grouping", SettingKind::Text)
    .fitting_one_source()
    .only_when("view", &["machine"])
    .derived(|inputs| {
        let source = inputs.source().ok()?;
        Some(grouping::spell(&grouping::default_for(&source), &source))
    });

pub fn open(inputs: &Inputs) -> Opened {
    let source = inputs.source()?;
    if source.len() == 1 {
        return Err(Problem { field: inputs.source_field(), text: t!("machine-error-lone") }.into());
    }
    let grouping = match inputs.params.get(GROUPING.name).filter(|typed| !typed.trim().is_empty()) {
        Some(typed) => grouping::parse(typed, &source).map_err(problem_for)?,
        None => grouping::default_for(&source),
    };
    let machine = Machine::new(grouping.clone(), inputs.value(&PRECISION)? as u32);
    let message = inputs.message(&source)?;
    // Each move is a step, so the moves are limited as the digits of a prefix code are.
    inputs.check_digits(message.iter().map(|&symbol| machine.move_count(symbol)).sum())?;

    let (output, boundaries) = encode(&machine, message);
    let alphabet = Alphabet::new(source);
    Ok(Rc::new(MachineRun {
        grouping: ForestView::new(grouping, &alphabet),
        partition_link: partition::LESSON.link(&inputs.source_params()),
        alphabet,
        machine,
        output,
        boundaries,
    }))
}

/// The message to show beside the Grouping box.
fn problem_for(error: GroupingError) -> Problem {
    let text = match error {
        GroupingError::Unknown(name) => t!("machine-error-unknown", name = name),
        GroupingError::Repeated(name) => t!("machine-error-repeated", name = name),
        GroupingError::Missing(name) => t!("machine-error-missing", name = name),
        GroupingError::Unbalanced => t!("machine-error-brackets"),
    };
    Problem { field: GROUPING.name, text }
}
