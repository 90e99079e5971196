//! Before the search: what a partition costs, with Huffman's code as the one to beat, and the candidates.

use super::{PartitionRun, bar};
use crate::coding::partition::candidate::{Candidate, FULL, WaitingState};
use crate::coding::prefix::huffman::huffman;
use crate::lesson::frame::{Frame, Listing};
use crate::lesson::narration::Narration;
use crate::lesson::shared::number::{decimals, probability};
use crate::scene::drawing::Align;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

pub const STEPS: usize = 2;
const TIERS_SHOWN: u8 = 6;

fn candidate_row(tier: u8, price: f64) -> Vec<Span> {
    let span = |word| {
        let candidate = Candidate { width_class: tier, word };
        let cost = (candidate.cost(price) * 1e3).round() / 1e3;
        Span {
            id: format!("candidate{candidate}"),
            range: bar::within(&candidate.span(), &(0..FULL)),
            labels: vec![t!("partition-candidate", name = candidate.to_string(), cost = cost), candidate.to_string()],
            style: if tier.is_multiple_of(2) { SpanStyle::Free } else { SpanStyle::Filled },
        }
    };
    (0..1 << (tier / 2)).map(span).collect()
}

impl PartitionRun {
    pub(super) fn opening_frame(&self, step: usize) -> Frame {
        let code = huffman(&self.alphabet.source);
        let interval_of = |symbol: usize| {
            let digits = code.trees()[0][symbol].digits();
            Candidate {
                width_class: 2 * digits.len() as u8,
                word: digits.iter().fold(0, |word, &digit| 2 * word + u128::from(digit)),
            }
        };
        let by_rank: Vec<Candidate> = self.ranked.symbols.iter().map(|&symbol| interval_of(symbol)).collect();
        let rows = (0..TIERS_SHOWN)
            .map(|tier| if step == 0 && tier % 2 == 1 { Vec::new() } else { candidate_row(tier, self.price(0)) });
        let intervals = Intervals {
            spans: self.given_spans(WaitingState::Whole, &by_rank),
            ticks: bar::ticks(),
            detail: Some(Detail { window: 0.0..1.0, rows: rows.collect() }),
        };
        let length = decimals(code.length(&self.alphabet.source));
        let costs = Panel::table("costs", t!("partition-panel-costs", length = &length), self.cost_table(&by_rank));
        let rows = vec![
            Row::fixed(284.0, vec![Panel::diagram("candidates", t!("partition-panel-candidates"), intervals)]),
            Row::filling(vec![costs.with_stacked_height(240.0)]),
        ];
        Frame::new(
            rows,
            Narration::plain(t!(["partition-opening-cost", "partition-opening-candidates"][step], length = length)),
            Listing::new(t!("partition-listing"), 1..=1),
            self.figures(0),
        )
    }

    fn cost_table(&self, by_rank: &[Candidate]) -> Table {
        let row = |(index, (candidate, &symbol)): (usize, (&Candidate, &usize))| {
            let cost = candidate.cost(self.price(0));
            let share = probability(self.alphabet.source.probabilities()[symbol] * cost);
            let cells = [Cell::Strong(candidate.to_string()), Cell::text(cost), Cell::Text(share)];
            table::TableRow::new(index, self.alphabet.cells(symbol, cells), Emphasis::Plain)
        };
        let columns = [
            (t!("column-symbol"), 5.4),
            (t!("column-probability"), 4.4),
            (t!("partition-column-interval"), 6.0),
            ("−log₂ q".to_owned(), 4.0),
            (t!("partition-column-share"), 4.4),
        ];
        let columns = columns.map(|(title, ems)| Column::new(title, ems, Align::Middle));
        Table::new(columns.into(), by_rank.iter().zip(&self.ranked.symbols).enumerate().map(row).collect())
    }
}
