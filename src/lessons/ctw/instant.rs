//! One phase of one bit: the tree as it then stands, and the numbers along its path.

use std::rc::Rc;

use super::{CtwRun, Phase};
use crate::coding::ctw::Context;
use crate::coding::ctw::model::{self, Model};
use crate::coding::ctw::tree::{ContextTree, Node, ROOT, probability_of};
use crate::lessons::frame::{Frame, Listing, SideTable, Stat};
use crate::lessons::narration::Narration;
use crate::lessons::shared::number::significant;
use crate::scene::chart::{Chart, Guide};
use crate::scene::drawing::{Align, Colour};
use crate::scene::table::{self, Arrival, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel, Row, Scene};
use crate::wording::t;

const MOST_MODEL_ROWS: usize = 200;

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

/// A node on the path, as it was when it predicted. Probabilities are of the bit in hand.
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
                estimate: probability_of(bit, level.estimate),
                weighted: probability_of(bit, level.weighted),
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

    fn figures(&self) -> Vec<Stat> {
        let (coded, ideal) = (self.coded(), self.ideal_bits(self.coded()));
        let mut figures = vec![Stat::average_length(t!("ctw-figure-rate"), (coded > 0).then(|| ideal / coded as f64))];
        figures.extend(self.run.entropy_rate.map(|rate| Stat::new(t!("ctw-figure-entropy"), format!("{rate:.6}"))));
        figures.push(Stat::new(t!("ctw-figure-ideal"), format!("{ideal:.4}")));
        figures.push(Stat::new(t!("ctw-figure-counts"), format!("{coded} → {}", self.written(coded))));
        figures
    }

    fn chart(&self) -> Chart {
        let guide = |value: f64| Guide {
            label: t!("guide-entropy", value = format!("{value:.3}")),
            value,
            colour: Colour::Ink,
        };
        let guides = self.run.entropy_rate.map(guide).into_iter().collect();
        Chart::running_mean(
            [t!("ctw-axis-bits"), t!("axis-rate")],
            self.coded(),
            self.run.bits.len(),
            |count| self.ideal_bits(count),
            guides,
        )
    }

    /// Each context of the best model, its counts, and its estimate of a 1.
    fn model_rows(&self) -> impl Iterator<Item = [String; 3]> {
        self.model.contexts.iter().take(MOST_MODEL_ROWS).map(|context| {
            let index = (0..context.length)
                .try_fold(ROOT, |node, age| self.tree.nodes()[node].child((context.bits >> age & 1) as u8));
            let node = index.map_or(Node::UNSEEN, |index| self.tree.nodes()[index]);
            [context.to_string(), super::context_tree::counts(&node), significant(node.estimate())]
        })
    }

    fn model_headers() -> [String; 3] {
        [t!("ctw-column-context"), "a:b".to_owned(), "Pe(1)".to_owned()]
    }

    fn model_table(&self) -> SideTable {
        let mut rows: Vec<(Option<usize>, Vec<String>)> = self.model_rows().map(|cells| (None, cells.into())).collect();
        let left_out = self.model.contexts.len() - rows.len();
        rows.extend((left_out > 0).then(|| (None, vec![t!("more-rows", count = left_out)])));
        SideTable {
            title: t!("ctw-table", posterior = significant(self.model.posterior)),
            headers: Self::model_headers().into(),
            rows,
        }
    }

    fn model_on_stage(&self) -> Table {
        let row = |(index, [context, counts, estimate]): (usize, [String; 3])| table::Row {
            id: index,
            index,
            cells: vec![Cell::Strong(context), Cell::Text(counts), Cell::Text(estimate)],
            emphasis: Emphasis::Plain,
            arrival: Arrival::InPlace,
        };
        let widths = [(0.62 * self.tree.depth() as f64).max(4.0) + 0.6, 7.5, 4.6];
        let columns = Self::model_headers()
            .into_iter()
            .zip(widths)
            .map(|(title, ems)| Column::new(title, ems, Align::End))
            .collect();
        Table {
            columns,
            rows: self.model_rows().enumerate().map(row).collect(),
            length: self.model.contexts.len(),
            reserve: 0,
        }
    }
}
