//! The rounds so far, as a table and as lines in the price C.

use super::{OptimalRun, Phase};
use crate::coding::code::Analysis;
use crate::scene::Panel;
use crate::scene::chart::{Axis, Chart, Series, Stroke};
use crate::scene::drawing::{Align, Colour};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::wording::t;

/// What a tree costs at price C, less the C that was paid to get into it.
fn cost(analysis: &Analysis, tree: usize, price: f64) -> f64 {
    analysis.tree_lengths[tree]
        + price * if tree == 0 { analysis.transitions[0][1] } else { -analysis.transitions[1][0] }
}

impl OptimalRun {
    pub(super) fn chart(&self, index: usize, phase: Phase) -> Panel {
        let colours = [Colour::Accent, Colour::Flag];
        let ends = |analysis: &Analysis, tree: usize| [0.0, 1.0].map(|price| (price, cost(analysis, tree, price)));
        let axis = Axis::around(
            t!("optimal-axis-cost"),
            self.analyses.iter().flat_map(|one| [ends(one, 0), ends(one, 1)]).flatten().map(|end| end.1),
        );
        let is_solved = !matches!(phase, Phase::Solve(_));
        let mut series = Vec::new();
        for (round, analysis) in self.analyses.iter().enumerate().take(index + usize::from(is_solved)) {
            let stroke = if round == index { Stroke::Solid } else { Stroke::Dashed };
            series.extend([0, 1].map(|tree| Series {
                points: ends(analysis, tree).into(),
                colour: colours[tree],
                stroke,
            }));
        }
        let round = &self.rounds[index];
        let price = if phase == Phase::Reprice { round.updated_prices[1] } else { round.prices[1] };
        series.push(Series {
            points: vec![(price, axis.range.start), (price, axis.range.end)],
            colour: Colour::Ink,
            stroke: Stroke::Dashed,
        });
        let crossings = self
            .rounds
            .iter()
            .take(index + usize::from(phase == Phase::Reprice))
            .map(|round| (round.updated_prices[1], round.length));
        series.push(Series { points: crossings.collect(), colour: Colour::Ink, stroke: Stroke::Dots });
        let x = Axis::linear(t!("optimal-axis-price"), 0.0..1.0);
        let chart = Chart::new(x, axis, series);
        let keys = [("T₀: L₀ + Q₀₁C", colours[0]), ("T₁: L₁ − Q₁₀C", colours[1])]
            .map(|(label, colour)| Stroke::Solid.key(colour, label.to_owned()));
        Panel::chart("chart", String::new(), chart).with_legend(keys.into()).with_share(0.85)
    }

    pub(super) fn round_table(&self, current: usize, phase: Phase) -> Panel {
        let row = |index: usize| {
            let (round, Analysis { tree_lengths, transitions, .. }) = (&self.rounds[index], &self.analyses[index]);
            let values = [
                round.prices[1],
                tree_lengths[0],
                tree_lengths[1],
                transitions[0][1],
                transitions[1][0],
                round.updated_prices[1],
            ];
            let known = match phase {
                _ if index < current => 6,
                Phase::Solve(_) => 1,
                Phase::Try | Phase::Measure => 5,
                Phase::Reprice => 6,
            };
            let cell = |(column, value): (usize, f64)| {
                (if column % 5 == 0 { Cell::Strong } else { Cell::Text })(format!("{value:.3}"))
            };
            table::TableRow::new(
                index,
                values.into_iter().enumerate().take(known).map(cell).collect(),
                Emphasis::lit_if(index == current),
            )
        };
        let titles = ["C", "L₀", "L₁", "Q₀₁", "Q₁₀", &t!("optimal-column-new")]
            .map(|title| Column::new(title.to_owned(), 3.8, Align::Middle));
        let table = Table::new(titles.into(), (0..=current).map(row).collect()).reserving(self.rounds.len().max(4));
        Panel::table("rounds", t!("optimal-panel-rounds"), table)
    }
}
