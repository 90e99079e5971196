//! The view that sends the same random arrivals in both codes: first one at a time, and then in ever longer strides.
//!
//! `steps` lists the steps, and `run` simulates the channel. `frame` puts a step together from `pictures`,
//! `timeline_diagram` and `narration`, and `working` shows how its numbers come about. `question` has the quiz, and
//! `tour_pictures` the timelines that the tour starts with.

mod frame;
mod narration;
mod pictures;
mod question;
mod run;
mod steps;
mod timeline_diagram;
pub mod tour_pictures;
mod working;

use std::rc::Rc;

use super::code_pair::CodePair;
use super::settings::ARRIVALS;
use crate::lesson::Opened;
use crate::lesson::inputs::{Inputs, Problem, SEED};
use run::ChannelRun;

pub fn open(inputs: &Inputs, codes: CodePair) -> Opened {
    Ok(Rc::new(simulate(inputs, codes)?))
}

fn simulate(inputs: &Inputs, codes: CodePair) -> Result<ChannelRun, Problem> {
    let total = inputs.value(&ARRIVALS)? as usize;
    let seed = inputs.value(&SEED)? as u32;
    Ok(ChannelRun::new(codes, seed, total))
}
