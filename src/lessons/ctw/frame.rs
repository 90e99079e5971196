//! Puts each step's frame together, and gives the player its chapters and questions.

use super::model_list::ModelList;
use super::run::CtwRun;
use super::settings::CtwView;
use super::snapshot::{CtwSnapshot, LearntTree};
use super::steps::{CtwStep, CtwSteps};
use super::{chain_tree, coder, context_tree, figures, input_tape, model_table, narration, path_table, question};
use crate::lesson::frame::{Frame, Run, Stream};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// At unbounded depth the path has no fixed length, so its table keeps room for this many levels below the root.
const USUAL_UNBOUNDED_LEVELS: usize = 6;

impl Run for CtwRun {
    fn steps(&self) -> usize {
        self.steps.end() + 1
    }

    fn frame(&self, number: usize) -> Frame {
        let snapshot = CtwSnapshot::new(self, self.steps.at(number));
        match &snapshot.tree {
            LearntTree::Bounded { tree, best_model } => {
                let tree_panel = context_tree::panel(&snapshot, tree, best_model, number);
                let frame = if self.view == CtwView::Models {
                    models_frame(&snapshot, &ModelList::new(&snapshot, tree), tree_panel)
                } else {
                    coding_frame(&snapshot, tree_panel)
                };
                frame.with_table(model_table::side_table(tree, best_model))
            }
            LearntTree::Unbounded { tree } => coding_frame(&snapshot, chain_tree::panel(&snapshot, tree, number)),
        }
    }

    fn question(&self, number: usize) -> Option<Question> {
        question::before(self, self.steps.at(number + 1))?.finish(number, None)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let last = if self.view == CtwView::Encode { t!("chapter-flush") } else { t!("chapter-result") };
        vec![(t!("chapter-bits"), 0), (last, self.steps.end())]
    }

    fn streams(&self) -> Vec<Stream> {
        // When the viewer types a bit, the player shows the last of that bit's steps.
        vec![Stream::even(self.message.clone(), CtwSteps::FIRST_BIT, self.steps.phases.len(), usize::MAX)]
    }
}

/// The frame of the encoding view and of the decoding view.
fn coding_frame(snapshot: &CtwSnapshot, tree_panel: Panel) -> Frame {
    let rows = vec![
        input_tape::row(snapshot),
        Row::filling(vec![tree_panel.with_share(1.32), table_beside_tree(snapshot)]),
        Row::fixed(150.0, vec![coder::panel(snapshot), figures::chart_panel(snapshot).with_share(1.1)]),
    ];
    let text = narration::of_step(snapshot);
    Frame::new(rows, Narration::plain(text), narration::listing(snapshot), figures::of_step(snapshot))
}

/// The frame of the view that lists all the models.
fn models_frame(snapshot: &CtwSnapshot, models: &ModelList, tree_panel: Panel) -> Frame {
    let rows = vec![
        input_tape::row(snapshot),
        Row::filling(vec![models.table_panel().with_share(2.0), tree_panel.minor()]),
        Row::fixed(78.0, vec![models.shares_panel()]),
    ];
    let (text, listing) = models.narration(snapshot.step, snapshot.bit);
    Frame::new(rows, Narration::plain(text), listing, figures::of_step(snapshot))
}

/// The table of the path. At the end there is no path, so the best model takes its place, if there is one.
fn table_beside_tree(snapshot: &CtwSnapshot) -> Panel {
    let levels = snapshot.run.depth.unwrap_or(USUAL_UNBOUNDED_LEVELS);
    let panel = match &snapshot.tree {
        LearntTree::Bounded { tree, best_model } if snapshot.step == CtwStep::End => {
            model_table::panel(tree, best_model)
        }
        _ => path_table::panel(snapshot, levels),
    };
    panel.with_least_height((80.0 + 30.0 * levels as f64).clamp(140.0, 320.0))
}
