//! After a pass's searches: what each heuristic takes, their partitions as an AIFV code, and its length.

use super::{PartitionRun, bar, state_name};
use crate::coding::aifv::iteration::updated_prices;
use crate::coding::code::{Analysis, TreeCode};
use crate::coding::partition::passes::Pass;
use crate::coding::partition::replay::Replay;
use crate::coding::partition::search::Heuristic;
use crate::lesson::frame::{Frame, Listing, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::shared::code_view::{self, tree_name};
use crate::lesson::shared::number::{decimals, grouped, side_by_side};
use crate::scene::chart::{Bar, Bars, Guide};
use crate::scene::drawing::Align;
use crate::scene::intervals::Intervals;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Figure, Panel, Row};
use crate::wording::t;

pub const STEPS: usize = 3;

pub struct Outcome {
    pub code: TreeCode,
    pub analysis: Analysis,
}

impl PartitionRun {
    pub(super) fn closing_frame(&self, pass: usize, Outcome { code, analysis }: &Outcome, step: usize) -> Frame {
        let Pass { replays, .. } = &self.passes[pass];
        let [length, optimal] = [analysis.average_length, self.optimal_length].map(|length| format!("{length:.6}"));
        let mut figures = self.figures(pass);
        figures.push(Stat::new(t!("partition-figure-optimal"), optimal.clone()));
        if step == 0 {
            return self.effort_frame(&self.passes[pass], figures);
        }
        let mut bars = Vec::new();
        for (index, (Replay { search, .. }, id)) in replays.iter().zip(["bar0", "bar1"]).enumerate() {
            let goal = search.goal.unwrap_or_default();
            let f = format!("{:.6}", { search.nodes[goal].f });
            let title = t!("partition-panel-result", state = state_name(search.state), tree = tree_name(index), f = f);
            let spans = self.given_spans(search.state, &search.taken(goal));
            bars.push(Panel::diagram(id, title, Intervals { spans, ticks: bar::ticks(), detail: None }));
        }
        let trees = code_view::tree_panels(code_view::trees(code, &self.alphabet), &analysis.tree_lengths);
        let key = match step {
            1 => "partition-code",
            _ if pass + 1 < self.passes.len() => "partition-length-again",
            _ if length == optimal => "partition-length-optimal",
            _ => "partition-length-longer",
        };
        let prices = [replays[0].search.settings.price, updated_prices(analysis)[1]];
        let [price, fair] = if step == 1 { prices.map(decimals) } else { side_by_side(prices, decimals) };
        let mut narration = Narration::plain(t!(
            key,
            share = format!("{:.1}", 100.0 * analysis.shares[0]),
            length = length,
            optimal = optimal,
            price = price,
            fair = fair,
        ));
        if let Some(link) = self.repeating_link.as_ref().filter(|_| key == "partition-length-longer") {
            narration = narration.leading_to(t!("partition-repeat"), link.clone());
        }
        Frame::new(
            vec![Row::fixed(80.0, bars), Row::filling(trees), code_view::node_legend(code)],
            narration,
            Listing::new(t!("partition-listing"), 7..=7),
            figures,
        )
        .with_table(code_view::code_table(code, &self.alphabet))
    }

    fn effort_frame(&self, pass: &Pass, figures: Vec<Stat>) -> Frame {
        let own = [0, 1].map(|state| Some(pass.replays[state].search.expanded.len()));
        let is_thesis = pass.replays[0].search.settings.heuristic == Heuristic::Thesis;
        let counts =
            if is_thesis { [own, pass.other_heuristic_expansions] } else { [pass.other_heuristic_expansions, own] };
        let names = [t!("setting-heuristic-thesis"), t!("setting-heuristic-width")];
        let written = |count: Option<usize>| count.map_or_else(|| format!("> {}", grouped(self.budget)), grouped);
        let totals = counts.map(|counts| counts.into_iter().sum::<Option<usize>>());
        let is_own = |index: usize| is_thesis == (index == 0);

        let row = |index: usize| {
            let [whole, part] = counts[index].map(|count| Cell::Text(count.map_or_else(|| "–".to_owned(), grouped)));
            let cells = vec![Cell::text(&names[index]), whole, part, Cell::Strong(written(totals[index]))];
            table::TableRow::new(index, cells, Emphasis::lit_if(is_own(index)))
        };
        let titles = [t!("setting-heuristic"), "[0, 4)".to_owned(), "[0, 3)".to_owned(), t!("partition-column-total")];
        let table = Table::new(titles.map(|title| Column::new(title, 5.6, Align::Middle)).into(), vec![row(0), row(1)]);
        let bar = |index: usize| Bar {
            name: names[index].clone(),
            value: Some(
                counts[index].iter().map_while(|&count| count).sum::<usize>() as f64
                    + totals[index].map_or(self.budget as f64, |_| 0.0),
            ),
            is_lit: is_own(index),
        };

        let bars = Bars::new(t!("partition-axis-expansions"), Guide::zero(), vec![bar(0), bar(1)]);
        let rows = vec![
            Row::fixed(200.0, vec![Panel::table("effort", t!("partition-panel-effort"), table)]),
            Row::fixed(200.0, vec![Panel::new("effort-chart", String::new(), Figure::Bars(bars))]),
        ];
        let narration =
            Narration::plain(t!("partition-effort", thesis = written(totals[0]), width = written(totals[1])));
        Frame::new(rows, narration, Listing::new(t!("partition-listing"), 3..=3), figures)
    }
}
