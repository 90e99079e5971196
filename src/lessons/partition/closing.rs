//! The three frames that close a pass: the work that each heuristic needs, the AIFV code, and its mean length.

use super::bar;
use super::run::{PartitionRun, PassCode, listing, state_name};
use crate::coding::aifv::iteration::updated_prices;
use crate::coding::partition::replay::Replay;
use crate::coding::partition::search::Heuristic;
use crate::lesson::frame::{Frame, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::number::{decimals, grouped, side_by_side};
use crate::lesson::shared::code_view::{self, tree_name};
use crate::scene::chart::{Bar, Bars, Guide};
use crate::scene::drawing::Align;
use crate::scene::intervals::Intervals;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel, Row};
use crate::wording::t;

/// The work that the two searches of a pass take with one heuristic.
struct HeuristicEffort {
    name: String,
    is_chosen: bool,
    /// The expansions for [0, 4) and for [0, 3). A search that did not finish within the budget has `None`.
    expansions: [Option<usize>; 2],
}

impl HeuristicEffort {
    fn new(run: &PartitionRun, pass: usize, heuristic: Heuristic, name: String) -> Self {
        let pass = &run.passes[pass];
        let is_chosen = heuristic == run.heuristic;
        let expansions = if is_chosen {
            [0, 1].map(|state| Some(pass.replays[state].search.expanded.len()))
        } else {
            pass.other_heuristic_expansions
        };
        Self { name, is_chosen, expansions }
    }

    fn total(&self) -> Option<usize> {
        self.expansions.into_iter().sum()
    }

    fn total_text(&self, budget: usize) -> String {
        match self.total() {
            Some(total) => grouped(total),
            None => format!("> {}", grouped(budget)),
        }
    }

    fn table_row(&self, index: usize, budget: usize) -> table::TableRow {
        let cell = |count: Option<usize>| Cell::Text(count.map_or_else(|| "–".to_owned(), grouped));
        let [whole, three_quarters] = self.expansions.map(cell);
        let cells = vec![Cell::text(&self.name), whole, three_quarters, Cell::Strong(self.total_text(budget))];
        table::TableRow::new(index, cells, Emphasis::lit_if(self.is_chosen))
    }

    /// The bar shows the expansions that were really made. The first search to run out of budget is the last to run.
    fn chart_bar(&self, budget: usize) -> Bar {
        let made = match self.expansions {
            [Some(first), Some(second)] => first + second,
            [Some(first), None] => first + budget,
            [None, _] => budget,
        };
        Bar { name: self.name.clone(), value: Some(made as f64), is_lit: self.is_chosen }
    }
}

pub fn heuristics_frame(run: &PartitionRun, pass: usize) -> Frame {
    let budget = run.budget;
    let simple = HeuristicEffort::new(run, pass, Heuristic::Thesis, t!("setting-heuristic-thesis"));
    let stronger = HeuristicEffort::new(run, pass, Heuristic::Width, t!("setting-heuristic-width"));

    let titles = [t!("setting-heuristic"), "[0, 4)".to_owned(), "[0, 3)".to_owned(), t!("partition-column-total")];
    let columns = titles.map(|title| Column::new(title, 5.6, Align::Middle));
    let table = Table::new(columns.into(), vec![simple.table_row(0, budget), stronger.table_row(1, budget)]);
    let bars = vec![simple.chart_bar(budget), stronger.chart_bar(budget)];
    let chart = Bars::new(t!("partition-axis-expansions"), Guide::zero(), bars);
    let rows = vec![
        Row::fixed(160.0, vec![Panel::table("effort", t!("partition-panel-effort"), table)]),
        Row::fixed(200.0, vec![Panel::new("effort-chart", String::new(), Figure::Bars(chart)).hero()]),
    ];
    let text = t!("partition-effort", thesis = simple.total_text(budget), width = stronger.total_text(budget));
    Frame::new(rows, Narration::plain(text), listing(3), figures(run, pass, false))
}

pub fn trees_frame(run: &PartitionRun, pass: usize, found: &PassCode) -> Frame {
    let narration = Narration::plain(t!("partition-code", price = decimals(run.price(pass))));
    code_frame(run, pass, found, narration, figures(run, pass, false))
}

pub fn mean_length_frame(run: &PartitionRun, pass: usize, found: &PassCode) -> Frame {
    let length = format!("{:.6}", found.analysis.average_length);
    let optimal = format!("{:.6}", run.optimal_length());
    let share = format!("{:.1}", 100.0 * found.analysis.shares[0]);
    // The fair price is what a master really costs with these two trees. The next pass, if any, searches at that price.
    let [price, fair] = side_by_side([run.price(pass), updated_prices(&found.analysis)[1]], decimals);
    let say = |key: &str| {
        Narration::plain(t!(key, share = &share, length = &length, optimal = &optimal, price = &price, fair = &fair))
    };
    let narration = if pass + 1 < run.passes.len() {
        say("partition-length-again")
    } else if length == optimal {
        say("partition-length-optimal")
    } else if let Some(link) = &run.link_to_repeat {
        say("partition-length-longer").leading_to(t!("partition-repeat"), link.clone())
    } else {
        say("partition-length-longer")
    };
    code_frame(run, pass, found, narration, figures(run, pass, true))
}

/// Each state's best partition, over the code tree that it becomes.
fn code_frame(run: &PartitionRun, pass: usize, found: &PassCode, narration: Narration, figures: Vec<Stat>) -> Frame {
    let mut partitions = Vec::new();
    for (tree, (Replay { search, .. }, id)) in run.passes[pass].replays.iter().zip(["bar0", "bar1"]).enumerate() {
        // The pass has found a code, so both of its searches have a goal.
        let goal = search.goal.unwrap_or_default();
        let f = search.nodes[goal].f;
        let title = t!(
            "partition-panel-result",
            state = state_name(search.state),
            tree = tree_name(tree),
            f = format!("{f:.6}")
        );
        let spans = bar::partition_spans(run, search.state, &search.taken(goal));
        partitions.push(Panel::diagram(id, title, Intervals { spans, ticks: bar::ticks(), detail: None }));
    }
    let trees = code_view::tree_panels(code_view::trees(&found.code, &run.alphabet), &found.analysis.tree_lengths);
    // At this height, a projector and a phone have room for both partitions above two shallow trees.
    let lower = |tree: Panel| if tree.least_height < 250.0 { tree.with_least_height(190.0) } else { tree };
    let trees = trees.into_iter().map(lower).collect();
    let rows = vec![Row::fixed(75.0, partitions), Row::filling(trees), code_view::node_legend(&found.code)];
    Frame::new(rows, narration, listing(7), figures).with_table(code_view::code_table(&found.code, &run.alphabet))
}

fn figures(run: &PartitionRun, pass: usize, is_reached: bool) -> Vec<Stat> {
    let mut figures = run.figures(pass, is_reached);
    figures.push(Stat::number(t!("partition-figure-optimal"), run.optimal_length()));
    figures
}
