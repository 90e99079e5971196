//! The tape of the message, with a brace under the current bit's context.
//!
//! The message starts at position 0. The past, which gives the first bits their contexts, is at negative positions.

use super::run::CtwRun;
use super::snapshot::CtwSnapshot;
use super::steps::{BitPhase, CtwStep};
use crate::scene::drawing::Colour;
use crate::scene::tape::{Brace, Tape, TapeState};
use crate::scene::{Panel, Row};
use crate::wording::t;

/// At unbounded depth, the context's length changes from bit to bit. At least this much of the past stays on the tape.
const LEAST_UNBOUNDED_PAST: usize = 8;

pub fn row(snapshot: &CtwSnapshot) -> Row {
    Row::fixed(50.0, vec![Panel::tape("input", String::new(), tape(snapshot))])
}

fn tape(snapshot: &CtwSnapshot) -> Tape {
    let run = snapshot.run;
    let now = snapshot.index as isize;
    let context = now - snapshot.context_length() as isize..now;
    let has_context = snapshot.step != CtwStep::End;
    let state = |position: isize| {
        if position == now && snapshot.step.has_reached(BitPhase::Code) {
            TapeState::Current
        } else if position >= now && run.is_decoding() {
            // The decoder does not know these bits yet.
            TapeState::Absent
        } else if has_context && context.contains(&position) {
            TapeState::Traced
        } else if (0..now).contains(&position) {
            TapeState::Done
        } else {
            // The past is never coded, so it looks like the bits that are still to come.
            TapeState::Ahead
        }
    };
    let past_shown = match run.depth {
        Some(depth) => depth,
        None => snapshot.context_length().max(run.past.length).max(LEAST_UNBOUNDED_PAST),
    };
    let positions = -(past_shown as isize)..run.message.len() as isize;
    let mut tape = Tape::of_bits(positions, now, |position| (bit_at(run, position), state(position)));
    if has_context {
        let label = if snapshot.step == CtwStep::Start { t!("ctw-tape-past") } else { t!("tape-context") };
        tape.brace = Some(Brace { positions: context, label, colour: Colour::Accent });
    }
    tape
}

fn bit_at(run: &CtwRun, position: isize) -> u8 {
    if position >= 0 {
        return run.bit_at(position as usize);
    }
    // Position −1 holds the most recent bit of the past, which is its lowest.
    let age = (-position - 1) as u32;
    (run.past.bits.unbounded_shr(age) & 1) as u8
}
