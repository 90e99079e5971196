//! After the searches: their partitions as an AIFV code, and how it compares with the optimal one.

use std::rc::Rc;

use super::{PartitionRun, bar, state_name};
use crate::coding::code::{Analysis, TreeCode};
use crate::coding::partition::replay::Replay;
use crate::lessons::frame::{Frame, Listing, Stat};
use crate::lessons::narration::Narration;
use crate::lessons::shared::code_view::{self, tree_name};
use crate::scene::intervals::Intervals;
use crate::scene::{Figure, Panel, Row, Scene};
use crate::wording::t;

pub const STEPS: usize = 2;

pub struct Outcome {
    pub code: TreeCode,
    pub analysis: Analysis,
    /// The mean length of the optimal AIFV code.
    pub optimal_length: f64,
}

impl PartitionRun {
    pub(super) fn closing_frame(&self, Outcome { code, analysis, optimal_length }: &Outcome, step: usize) -> Frame {
        let [length, optimal] = [analysis.average_length, *optimal_length].map(|length| format!("{length:.6}"));
        let mut figures = self.figures();
        figures.push(Stat::new(t!("partition-figure-optimal"), optimal.clone()));
        let mut bars = Vec::new();
        for (index, (Replay { search, .. }, id)) in self.replays.iter().zip(["bar0", "bar1"]).enumerate() {
            let goal = search.goal.unwrap_or_default();
            let title = t!(
                "partition-panel-result",
                state = state_name(search.state),
                tree = tree_name(index),
                f = format!("{:.6}", search.nodes[goal].f)
            );
            let spans = self.given_spans(search.state, &search.taken(goal));
            bars.push(Panel::new(id, title, Figure::Intervals(Intervals { spans, ticks: bar::ticks(), detail: None })));
        }
        let trees = code_view::tree_panels(code_view::trees(code, &self.alphabet), &analysis.tree_lengths);
        let key = match step {
            0 => "partition-code",
            _ if length == optimal => "partition-length-optimal",
            _ => "partition-length-longer",
        };
        let narration =
            t!(key, share = format!("{:.1}", 100.0 * analysis.shares[0]), length = length, optimal = optimal);
        Frame {
            scene: Scene { rows: vec![Row::fixed(80.0, bars), Row::filling(trees), code_view::node_legend()] },
            narration: Narration::plain(narration),
            listing: Listing { text: t!("partition-listing"), lit: 7..=7 },
            figures,
            table: Some(Rc::new(code_view::code_table(code, &self.alphabet))),
        }
    }
}
