//! Questions to answer on paper.
//!
//! On paper every picture is in sight at once, and a later step of a run shows the answers to the earlier ones. So each
//! question has a run of its own: the first is on the viewer's inputs, and the others are on fresh exercises.

use super::frame::Run;
use super::inputs::{Inputs, RADIX, SettingKind};
use super::question::Question;

pub const QUESTIONS: usize = 6;
/// A question is picked from this many at the start of its run, where the pictures are still small.
const REACH: usize = 24;
/// The seeds of one sheet's exercises are this far apart, so that the sheets for exercises 1, 2, 3… share no question.
const SEED_STRIDE: u32 = 1_000_003;

/// The inputs for the questions after the first, in the same view and with the same variant of the algorithm.
pub fn further_inputs(first: &Inputs) -> Vec<Inputs> {
    let mut all = vec![first.clone()];
    all[0].params.remove("exercise");
    // Some exercises may repeat earlier ones, so more are drawn than are needed.
    for number in 1..2 * QUESTIONS as u32 {
        let seed = first.exercise().unwrap_or(0).wrapping_add(number * SEED_STRIDE);
        let mut inputs = Inputs::new(first.lesson, first.lesson.exercise(seed));
        if first.exercise().is_none() {
            let variants = first
                .settings()
                .filter(|setting| matches!(setting.kind, SettingKind::Choice(_)) || setting.name == RADIX.name);
            for name in variants.map(|setting| setting.name) {
                if first.text(name) != inputs.text(name) {
                    inputs.params.set(name, first.text(name));
                }
            }
        }
        if !all.iter().any(|other| is_same_run(other, &inputs)) {
            all.push(inputs);
        }
    }
    all.into_iter().skip(1).take(QUESTIONS - 1).collect()
}

/// Whether two inputs would ask the same questions. One sample file gives much the same run whatever the settings are.
fn is_same_run(one: &Inputs, other: &Inputs) -> bool {
    let has_same_sample = one.takes_file() && one.upload.is_none() && one.text("sample") == other.text("sample");
    has_same_sample || one.link_params() == other.link_params()
}

/// The question with this index on the sheet, and its step. A later question is from further along its run.
pub fn question(run: &dyn Run, index: usize) -> Option<(usize, Question)> {
    let asked = (0..run.steps() - 1).filter_map(|step| Some((step, run.question(step)?)));
    let questions: Vec<(usize, Question)> = asked.take(REACH).collect();
    let place = index * questions.len() / QUESTIONS;
    questions.into_iter().nth(place)
}
