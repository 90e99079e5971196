//! One phase of one bit: the tree as it then stands, and the numbers along its path.

use std::rc::Rc;

use super::model_list::ModelList;
use super::{CtwRecord, CtwRun, Phase, View, chain_tree, model_table};
use crate::coding::ctw::model::{self, TreeModel};
use crate::coding::ctw::tree::ContextTree;
use crate::coding::ctw::unbounded::UnboundedTree;
use crate::coding::ctw::{Context, NodePrediction, Predictor, Tally, probability_of};
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::narration::Narration;
use crate::scene::{Panel, Row};
use crate::wording::t;

pub struct Instant<'run> {
    pub run: &'run CtwRun,
    /// The place of the bit in hand, or the number of bits at the flush.
    pub index: usize,
    pub phase: Phase,
    pub bit: u8,
    pub learnt: Learnt,
    /// From the root down; empty where no bit is in hand.
    pub path: Vec<Visit>,
}

pub enum Learnt {
    /// With its most probable model.
    Bounded(ContextTree, TreeModel),
    Unbounded(UnboundedTree),
}

/// A node on the path, as it was when it predicted. Probabilities are of a 1.
pub struct Visit {
    pub name: String,
    /// The name in at most eight characters.
    pub short_name: String,
    /// The bits of context that lead to it.
    pub length: usize,
    pub node: Tally,
    pub estimate: f64,
    pub weighted: f64,
    /// The node once it has learnt the bit.
    pub updated: Tally,
}

impl Visit {
    pub fn new([name, short_name]: [String; 2], length: usize, node: Tally, level: NodePrediction) -> Self {
        Self { name, short_name, length, node, estimate: level.estimate, weighted: level.weighted, updated: node }
    }
}

/// Takes `tree` through the phase, and returns its path, which `visits` reads from the last prediction.
fn advance<Tree: Predictor + Clone>(
    tree: &mut Tree,
    phase: Phase,
    bit: u8,
    visits: impl Fn(&Tree) -> Vec<Visit>,
) -> Vec<Visit> {
    match phase {
        Phase::Start | Phase::Flush => Vec::new(),
        // A walk can add to the tree, and has not begun yet.
        Phase::Context => advance(&mut tree.clone(), Phase::Walk, bit, visits),
        _ => {
            tree.predict();
            let mut path = visits(tree);
            if phase >= Phase::Update {
                tree.update(bit);
                path.iter_mut().zip(visits(tree)).for_each(|(visit, after)| visit.updated = after.node);
            }
            path
        }
    }
}

impl<'run> Instant<'run> {
    pub fn new(run: &'run CtwRun, index: usize, phase: Phase) -> Self {
        let transcript = run.transcript();
        let bit = match run.view {
            View::Decode => transcript.decoded.get(index).map_or(0, |decoded| decoded.bit),
            _ => transcript.coded.get(index).map_or(0, |coded| coded.bit),
        };
        let (path, learnt) = match &run.record {
            CtwRecord::Bounded(recording) => {
                let mut tree = recording.tree_after(index);
                let past = tree.past();
                let path = advance(&mut tree, phase, bit, |tree| {
                    let visit = |(length, &level): (usize, &NodePrediction)| {
                        let context = Context::of(past, length);
                        Visit::new(
                            [context.to_string(), super::context_tree::short(context)],
                            length,
                            tree.tally(context),
                            level,
                        )
                    };
                    tree.levels().iter().enumerate().map(visit).collect()
                });
                let model = model::most_probable(&tree);
                (path, Learnt::Bounded(tree, model))
            }
            CtwRecord::Unbounded(recording) => {
                let mut tree = recording.tree_after(index);
                (advance(&mut tree, phase, bit, chain_tree::visits), Learnt::Unbounded(tree))
            }
        };
        Self { run, index, phase, bit, learnt, path }
    }

    /// The bits of context that count: for unbounded depth, as many as make this one unlike all before it.
    pub fn reach(&self) -> usize {
        match &self.learnt {
            Learnt::Bounded(tree, _) => tree.depth(),
            Learnt::Unbounded(_) => self.path.last().map_or(0, |visit| visit.length),
        }
    }

    pub fn last_level(&self) -> usize {
        self.path.len().saturating_sub(1)
    }

    /// The probability of the bit in hand, from that of a 1.
    pub fn of_bit(&self, probability_of_one: f64) -> f64 {
        probability_of(self.bit, probability_of_one)
    }

    /// The level whose own estimate has the largest share of the root's mix, and that share.
    pub fn loudest(&self) -> (usize, f64) {
        let mut left = 1.0;
        let shares = self.path.iter().enumerate().map(|(level, visit)| {
            let share = if level == self.last_level() { left } else { left * visit.node.own_weight() };
            left -= share;
            (level, share)
        });
        shares.fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best })
    }

    /// The level that the narration singles out.
    pub fn narrated_level(&self) -> Option<usize> {
        match self.phase {
            Phase::Walk => Some(self.last_level()),
            Phase::Mix => Some(self.loudest().0),
            Phase::Code => Some(0),
            // The deepest node has no β to update.
            Phase::Update => Some(self.loudest().0.min(self.last_level().saturating_sub(1))),
            Phase::WholeBit if self.run.depth.is_none() && self.run.view == View::Encode => Some(self.loudest().0),
            _ => None,
        }
    }

    /// How many bits the coder has taken.
    pub fn coded(&self) -> usize {
        self.index + usize::from((Phase::Code..Phase::Flush).contains(&self.phase))
    }

    /// −log₂ Pw of the first `count` bits.
    pub fn ideal_bits(&self, count: usize) -> f64 {
        count.checked_sub(1).map_or(0.0, |last| self.run.transcript().coded[last].ideal_bits)
    }

    pub fn frame(&self, step: usize) -> Frame {
        let tape = Row::fixed(50.0, vec![Panel::tape("input", String::new(), self.input_tape())]);
        let (tree_panel, table) = match &self.learnt {
            Learnt::Bounded(tree, model) => {
                (self.tree_panel(tree, model, step), Some(Rc::new(model_table::beside(tree, model))))
            }
            Learnt::Unbounded(tree) => (self.chain_panel(tree, step), None),
        };
        let (rows, narration, listing) = match &self.learnt {
            Learnt::Bounded(tree, _) if self.run.view == View::Models => {
                let models = ModelList::new(tree, self.coded(), self.ideal_bits(self.coded()));
                let rows = vec![
                    tape,
                    Row::filling(vec![models.table().with_share(2.0), tree_panel.stacking_last()]),
                    models.bar(),
                ];
                let (narration, lit) = models.narration(self.phase, self.bit);
                (rows, narration, Listing::new(t!("ctw-listing-models"), lit))
            }
            _ => {
                let chart = Panel::chart("chart", t!("panel-rate"), self.chart());
                let rows = vec![
                    tape,
                    Row::filling(vec![tree_panel.with_share(1.32), self.beside_tree()]),
                    Row::fixed(150.0, vec![self.coder_panel(), chart.with_share(1.1)]),
                ];
                let (narration, lit) = self.narration();
                (rows, narration, Listing::new(self.listing(), lit))
            }
        };
        Frame { table, ..Frame::new(rows, Narration::plain(narration), listing, self.figures()) }
    }

    fn beside_tree(&self) -> Panel {
        let (panel, levels) = match &self.learnt {
            Learnt::Bounded(tree, model) if self.phase == Phase::Flush => {
                (Panel::table("model", t!("ctw-panel-model"), model_table::on_stage(tree, model)), tree.depth())
            }
            learnt => {
                let levels =
                    if let Learnt::Bounded(tree, _) = learnt { tree.depth() } else { chain_tree::USUAL_LEVELS };
                let title = t!(if self.phase == Phase::WholeBit { "ctw-panel-path-before" } else { "ctw-panel-path" });
                (Panel::table("path", title, self.path_table(levels)), levels)
            }
        };
        panel.with_stacked_height((80.0 + 30.0 * levels as f64).clamp(140.0, 320.0))
    }
}
