//! One moment of one search, and its frame.

use super::{PartitionRun, state_name};
use crate::coding::partition::replay::{Replay, SearchEvent};
use crate::coding::partition::search::{PartitionSearch, ROOT};
use crate::lesson::frame::{Frame, Listing, SideTable, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::question::mix_head;
use crate::lesson::shared::code_view;
use crate::lesson::shared::number::{grouped, quantity};
use crate::scene::chart::{Axis, Chart, Curve, sampled};
use crate::scene::drawing::{Colour, Part};
use crate::scene::legend::Key;
use crate::scene::{Panel, Row};
use crate::wording::t;

pub struct Instant<'run> {
    pub run: &'run PartitionRun,
    pub search: &'run PartitionSearch,
    pub replay: &'run Replay,
    pass: usize,
    pub time: usize,
    pub moment: SearchEvent,
    /// The node in hand.
    pub node: usize,
    /// The child that this moment makes, unless it is dropped.
    pub child: Option<usize>,
    pub open: Vec<usize>,
    /// Whether OPEN's head is out of order, for a question.
    pub is_mixed: bool,
}

impl<'run> Instant<'run> {
    pub fn new(run: &'run PartitionRun, pass: usize, state: usize, time: usize) -> Self {
        let replay = &run.passes[pass].replays[state];
        let (moment, node) = replay.at(time);
        let [take, skip] = replay.search.nodes[node].children();
        let child = match moment {
            SearchEvent::Take => take,
            SearchEvent::Skip => skip,
            _ => None,
        };
        Self {
            run,
            search: &replay.search,
            replay,
            pass,
            time,
            moment,
            node,
            child,
            open: replay.open(time).collect(),
            is_mixed: false,
        }
    }

    pub fn mixed(mut self) -> Self {
        mix_head(&mut self.open);
        Self { is_mixed: true, ..self }
    }

    pub fn frame(&self) -> Frame {
        let dashed = Part::rounded(16.0, 12.0, 3.0).stroke(Colour::Line, 1.5).dashed(true);
        let keys = vec![
            Key::swatch(Colour::Wash, Colour::Line, t!("partition-key-expanded")),
            Key { sample: vec![dashed], label: t!("partition-key-open") },
        ];
        let title = t!(
            if self.is_mixed { "partition-panel-mixed" } else { "partition-panel-open" },
            count = quantity(self.open.len())
        );
        let top = vec![
            Panel::table("open", title, self.open_list()).with_stacked_height(244.0),
            Panel::tree("tree", t!("partition-panel-tree"), self.tree()).with_legend(keys).stacking_last(),
        ];
        let bottom = vec![
            self.bar().with_share(1.3),
            Panel::chart("chart", t!("partition-panel-chart"), self.chart()).stacking_last(),
        ];

        let mut figures = self.run.figures(self.pass);
        figures.retain(|figure| figure.label != t!("figure-redundancy"));
        figures.push(Stat::new(t!("partition-figure-state"), state_name(self.search.state).to_owned()));
        figures.push(Stat::new(t!("partition-figure-expansions"), grouped(self.expansions())));
        let taken = self.search.taken(self.child.unwrap_or(self.node));
        let by_symbol: Vec<String> = self.run.ranked.in_input_order(taken.iter().map(ToString::to_string));
        let table = SideTable {
            title: t!("partition-table", node = self.child.unwrap_or(self.node)),
            ..code_view::symbol_table(&self.run.alphabet, vec![t!("partition-column-interval")], |symbol| {
                vec![by_symbol[symbol].clone()]
            })
        };
        let (narration, line) = self.narration();
        Frame::new(
            vec![Row::filling(top), Row::fixed(214.0, bottom)],
            Narration::naming(&self.run.alphabet, &narration),
            Listing::new(t!("partition-listing"), line..=line),
            figures,
        )
        .with_table(table)
    }

    fn expansions(&self) -> usize {
        self.time.div_ceil(3).min(self.search.expanded.len())
    }

    pub fn is_in_hand(&self) -> bool {
        !self.replay.is_open(self.node, self.time)
    }

    /// From 1.
    pub fn rank_of(&self, node: usize) -> Option<usize> {
        self.open.iter().position(|&other| other == node).map(|index| index + 1)
    }

    fn chart(&self) -> Chart {
        let (now, last) = (self.expansions(), self.search.expanded.len());
        let f_at = |count: usize| {
            self.search.nodes[self.search.expanded.get(count.max(1) - 1).map_or(ROOT, |&node| node as usize)].f
        };
        let size_at =
            |count: usize| if count == now { self.open.len() as f64 } else { f64::from(self.replay.open_sizes[count]) };
        let most_open = self.replay.open_sizes.iter().max().map_or(1, |&most| most as usize + 1);
        Chart {
            x: Axis::counting(t!("partition-axis-expansions"), last),
            curve: Curve {
                axis: Axis::around(t!("partition-axis-f"), [f_at(0), f_at(last)].into_iter()),
                points: sampled(0, now, last, f_at),
                colour: Colour::Accent,
            },
            second: Some(Curve {
                axis: Axis::counting(t!("partition-axis-open"), most_open),
                points: sampled(0, now, last, size_at),
                colour: Colour::Flag,
            }),
            guides: Vec::new(),
            series: Vec::new(),
        }
    }
}
