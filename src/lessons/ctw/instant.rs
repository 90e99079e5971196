//! One phase of one bit: the tree as it then stands, and the numbers along its path.

use std::rc::Rc;

use super::{CtwRun, Phase};
use crate::coding::ctw::Context;
use crate::coding::ctw::model::{self, Model};
use crate::coding::ctw::tree::{ContextTree, Node, probability_of};
use crate::lessons::frame::{Frame, Listing};
use crate::lessons::narration::Narration;
use crate::scene::{Figure, Panel, Row, Scene};
use crate::wording::t;

pub struct Instant<'run> {
    pub run: &'run CtwRun,
    /// The place of the bit in hand, or the number of bits at the flush.
    pub index: usize,
    pub phase: Phase,
    pub bit: u8,
    pub tree: ContextTree,
    /// From the root down; empty where no bit is in hand.
    pub path: Vec<Visit>,
    pub model: Model,
}

/// A node on the path, as it was when it predicted. Probabilities are of a 1.
pub struct Visit {
    pub context: Context,
    pub node: Node,
    pub estimate: f64,
    pub weighted: f64,
    /// The node once it has learnt the bit.
    pub updated: Node,
}

impl<'run> Instant<'run> {
    pub fn new(run: &'run CtwRun, index: usize, phase: Phase) -> Self {
        let mut tree = run.recording.tree_after(index);
        let bit = run.recording.coded.get(index).map_or(0, |coded| coded.bit);
        let mut path = Vec::new();
        if !matches!(phase, Phase::Start | Phase::Flush) {
            tree.predict();
            path.extend(tree.path().iter().enumerate().map(|(depth, level)| Visit {
                context: Context::of(tree.past(), depth),
                node: tree.nodes()[level.node],
                estimate: level.estimate,
                weighted: level.weighted,
                updated: Node::UNSEEN,
            }));
            if phase >= Phase::Update {
                tree.update(bit);
                for (visit, level) in path.iter_mut().zip(tree.path()) {
                    visit.updated = tree.nodes()[level.node];
                }
            }
        }
        Self { run, index, phase, bit, model: model::most_probable(&tree), tree, path }
    }

    /// The probability of the bit in hand, from that of a 1.
    pub fn of_bit(&self, probability_of_one: f64) -> f64 {
        probability_of(self.bit, probability_of_one)
    }

    /// The level whose own estimate has the largest share of the root's mix, and that share.
    pub fn loudest(&self) -> (usize, f64) {
        let mut left = 1.0;
        let shares = self.path.iter().enumerate().map(|(level, visit)| {
            let share = if level == self.tree.depth() { left } else { left * visit.node.trust() };
            left -= share;
            (level, share)
        });
        shares.fold((0, 0.0), |best, next| if next.1 > best.1 { next } else { best })
    }

    /// The level whose update is narrated: the loudest, or its parent if it has no β.
    pub fn updated_level(&self) -> usize {
        self.loudest().0.min(self.tree.depth().saturating_sub(1))
    }

    /// How many bits the coder has taken.
    pub fn coded(&self) -> usize {
        self.index + usize::from((Phase::Code..Phase::Flush).contains(&self.phase))
    }

    /// −log₂ Pw of the first `count` bits.
    pub fn ideal_bits(&self, count: usize) -> f64 {
        count.checked_sub(1).map_or(0.0, |last| self.run.recording.coded[last].ideal_bits)
    }

    pub fn frame(&self, step: usize) -> Frame {
        let beside_tree = match self.phase {
            Phase::Flush => Panel::new("model", t!("ctw-panel-model"), Figure::Table(self.model_on_stage())),
            _ => Panel::new("path", t!("ctw-panel-path"), Figure::Table(self.path_table())),
        };
        let beside_tree = beside_tree.with_stacked_height((80.0 + 30.0 * self.tree.depth() as f64).clamp(140.0, 320.0));
        let rows = vec![
            Row::fixed(50.0, vec![Panel::new("input", String::new(), Figure::Tape(self.input_tape()))]),
            Row::filling(vec![self.tree_panel(step).with_share(1.32), beside_tree]),
            Row::fixed(
                150.0,
                vec![
                    self.coder_panel(),
                    Panel::new("chart", t!("panel-rate"), Figure::Chart(Rc::new(self.chart()))).with_share(1.1),
                ],
            ),
        ];
        let (narration, lit) = self.narration();
        Frame {
            scene: Scene { rows },
            narration: Narration::plain(narration),
            listing: Listing { text: t!("ctw-listing"), lit },
            figures: self.figures(),
            table: Some(Rc::new(self.model_table())),
        }
    }
}
