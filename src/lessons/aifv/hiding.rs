//! What the quiz takes out of a step's frame, because it would give an answer away.

use super::run::AifvRun;
use super::steps::AifvStep;
use super::{pictures, question};
use crate::lesson::frame::Frame;
use crate::lesson::narration::Narration;
use crate::lesson::shared::question::hide_codewords;
use crate::wording::t;

/// `frame` is what the step with this number shows outside a quiz.
pub fn hide_answers(run: &AifvRun, number: usize, mut frame: Frame) -> Frame {
    let step = run.step(number);
    for panel in frame.scene.rows.iter_mut().flat_map(|row| &mut row.panels).filter(|panel| panel.id == "tape") {
        // The rest of the message would answer the questions on decoding.
        let mut tape = pictures::tape(run, &step);
        tape.end_at_next_symbol();
        panel.figure = pictures::tape_panel(run, &step, tape).figure;
    }
    let is_asking = question::at_step(run, number).is_some();
    match step {
        // The chart has a line at L, the first narration names L, and the chain has the trees' shares.
        AifvStep::Introduce { tree: 0 } if question::asks_for_length(run) => {
            frame.narration = Narration::plain(t!("quiz-aifv-first-tree"));
            frame.without_panels(&["chart", "states"])
        }
        AifvStep::Introduce { .. } if question::asks_for_length(run) => frame.without_panels(&["chart"]),
        // The legend says which tree each kind of node leads to.
        AifvStep::Send { .. } if is_asking => frame.without_panels(&["legend"]),
        AifvStep::Switch { index } if is_asking => frame.with_trees_changed(&|tree, _| {
            hide_codewords(tree);
            // A large tree must not fold the next symbol away.
            let symbol = Some(run.transmission.message[index + 1]);
            tree.focus = tree.nodes.iter().position(|node| node.look.symbol() == symbol);
        }),
        _ => frame,
    }
}
