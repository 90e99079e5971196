//! Puts each step's frame together, and gives the player its chapters and questions.

use super::model_list::ModelList;
use super::run::CtwRun;
use super::settings::CtwView;
use super::snapshot::{CtwSnapshot, LearntTree};
use super::steps::{BitPhase, CtwStep, CtwSteps};
use super::{chain_tree, coder, context_tree, figures, input_tape, ladder, model_table, narration, question, working};
use crate::lesson::frame::{Frame, Run, Stream};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::working::Working;
use crate::scene::{Panel, Prominence, Row};
use crate::wording::t;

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

    fn workings(&self, number: usize) -> Vec<Working> {
        working::of_step(&CtwSnapshot::new(self, self.steps.at(number)))
    }

    fn question(&self, number: usize) -> Option<Question> {
        question::before(self, self.steps.at(number + 1))?.finish(number, None)
    }

    fn asking_frame(&self, number: usize) -> Frame {
        let mut frame = self.frame(number);
        let Some(question) = self.question(number) else { return frame };
        if question.has_places() && self.view != CtwView::Models {
            // A context is picked in the tree, so a small stage must show that and not the ladder.
            for panel in frame.scene.rows.iter_mut().flat_map(|row| &mut row.panels) {
                match panel.id {
                    "tree" => panel.prominence = Prominence::Hero,
                    ladder::PANEL => panel.prominence = Prominence::Usual,
                    _ => {}
                }
            }
        }
        // A card's tooltip has the node's estimate.
        frame.with_trees_changed(&|tree, _| tree.nodes.iter_mut().for_each(|node| node.tip = None))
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
    let mut rows = vec![input_tape::row(snapshot), Row::filling(main_panels(snapshot, tree_panel))];
    if snapshot.step != CtwStep::Start {
        // The chart tells little until the message is over.
        let chart = figures::chart_panel(snapshot).with_share(1.1);
        let chart = if snapshot.step == CtwStep::End { chart.minor() } else { chart.on_request() };
        rows.push(Row::fixed(146.0, vec![coder::panel(snapshot), chart]));
    }
    let text = narration::of_step(snapshot);
    Frame::new(rows, Narration::plain(text), narration::listing(snapshot), figures::of_step(snapshot))
        .with_motions(ladder::motions(snapshot))
}

/// The frame of the view that lists all the models.
fn models_frame(snapshot: &CtwSnapshot, models: &ModelList, tree_panel: Panel) -> Frame {
    let rows = vec![
        input_tape::row(snapshot),
        Row::filling(vec![models.table_panel().with_share(2.0).hero(), tree_panel.minor()]),
        Row::fixed(78.0, vec![models.shares_panel()]),
    ];
    let (text, listing) = models.narration(snapshot.step, snapshot.bit);
    Frame::new(rows, Narration::plain(text), listing, figures::of_step(snapshot))
}

/// The tree, and what stands beside it: the ladder of the path, or at the end the best model.
///
/// The ladder is the hero in all five phases, so that no panel moves during a bit. When a step is a whole bit, the
/// story is how the tree grows.
fn main_panels(snapshot: &CtwSnapshot, tree_panel: Panel) -> Vec<Panel> {
    let tree_panel = tree_panel.with_share(1.2);
    match (snapshot.step, &snapshot.tree) {
        (CtwStep::Bit { phase: BitPhase::WholeBit, .. }, _) => vec![tree_panel.hero(), ladder::panel(snapshot)],
        (CtwStep::Bit { .. }, _) => vec![tree_panel, ladder::panel(snapshot).hero()],
        (CtwStep::End, LearntTree::Bounded { tree, best_model }) => {
            vec![tree_panel.hero(), model_table::panel(tree, best_model).with_least_height(170.0)]
        }
        (CtwStep::Start | CtwStep::End, _) => vec![tree_panel.hero()],
    }
}
