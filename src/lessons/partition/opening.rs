//! The two frames before the search. They show Huffman's code as the partition to beat, and the widest candidates.

use super::bar;
use super::run::{PartitionRun, listing};
use crate::coding::partition::candidate::{Candidate, WaitingState};
use crate::coding::prefix::huffman::huffman;
use crate::lesson::frame::Frame;
use crate::lesson::narration::Narration;
use crate::lesson::number::{decimals, probability};
use crate::scene::drawing::Align;
use crate::scene::intervals::{Detail, Intervals, Span, SpanStyle};
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Row};
use crate::wording::t;

/// Each width has a row: the (0)w and the (1)w, for words of no, one and two digits.
const WIDTHS_SHOWN: u8 = 6;

/// Shows only the (0)w candidates, which are all that a prefix code can use.
pub fn huffman_frame(run: &PartitionRun) -> Frame {
    let row = |width_class: u8| {
        if is_whole_interval(width_class) { candidate_row(width_class, run.price(0)) } else { Vec::new() }
    };
    frame(run, (0..WIDTHS_SHOWN).map(row).collect(), "partition-opening-cost")
}

/// Shows the (1)w candidates too.
pub fn candidates_frame(run: &PartitionRun) -> Frame {
    let rows = (0..WIDTHS_SHOWN).map(|width_class| candidate_row(width_class, run.price(0)));
    frame(run, rows.collect(), "partition-opening-candidates")
}

fn frame(run: &PartitionRun, candidate_rows: Vec<Vec<Span>>, narration_key: &str) -> Frame {
    let code = huffman(&run.alphabet.source);
    let partition: Vec<Candidate> =
        run.ranked.symbols.iter().map(|&symbol| whole_interval(code.trees()[0][symbol].digits())).collect();
    let intervals = Intervals {
        spans: bar::partition_spans(run, WaitingState::Whole, &partition),
        ticks: bar::ticks(),
        detail: Some(Detail { window: 0.0..1.0, rows: candidate_rows }),
    };
    let length = decimals(code.length(&run.alphabet.source));
    let costs = Panel::table("costs", t!("partition-panel-costs", length = &length), cost_table(run, &partition));
    let rows = vec![
        Row::fixed(284.0, vec![Panel::diagram("candidates", t!("partition-panel-candidates"), intervals)]),
        Row::filling(vec![costs.with_least_height(240.0)]),
    ];
    Frame::new(rows, Narration::plain(t!(narration_key, length = length)), listing(1), run.figures(0))
}

/// The candidate (0)w for the word with these digits.
fn whole_interval(digits: &[u8]) -> Candidate {
    let word = digits.iter().fold(0, |word, &digit| 2 * word + u128::from(digit));
    Candidate { width_class: 2 * digits.len() as u8, word }
}

/// Whether the candidates of this width are of the form (0)w.
fn is_whole_interval(width_class: u8) -> bool {
    width_class.is_multiple_of(2)
}

/// All the candidates of one width, each labelled with its cost.
fn candidate_row(width_class: u8, price: f64) -> Vec<Span> {
    let style = if is_whole_interval(width_class) { SpanStyle::Free } else { SpanStyle::Filled };
    let span = |word: u128| {
        let candidate = Candidate { width_class, word };
        let name = candidate.to_string();
        let labels = vec![t!("partition-candidate", name = &name, cost = bar::rounded_cost(candidate, price)), name];
        Span::new(format!("candidate{candidate}"), bar::on_bar(&candidate.span()), labels, style)
    };
    let word_length = width_class / 2;
    (0..1 << word_length).map(span).collect()
}

/// What each symbol adds to the mean length. `partition` has the intervals from the most probable symbol's down.
fn cost_table(run: &PartitionRun, partition: &[Candidate]) -> Table {
    let mut rows = Vec::new();
    for (candidate, &symbol) in partition.iter().zip(&run.ranked.symbols) {
        let cost = candidate.cost(run.price(0));
        let contribution = probability(run.alphabet.source.probabilities()[symbol] * cost);
        let cells = [Cell::Strong(candidate.to_string()), Cell::text(cost), Cell::Text(contribution)];
        rows.push(table::TableRow::new(rows.len(), run.alphabet.cells(symbol, cells), Emphasis::Plain));
    }
    let columns = vec![
        Column::new(t!("column-symbol"), 5.4, Align::Middle),
        Column::new(t!("column-probability"), 4.4, Align::Middle),
        Column::new(t!("partition-column-interval"), 6.0, Align::Middle),
        Column::new("−log₂ q".to_owned(), 4.0, Align::Middle),
        Column::new(t!("partition-column-share"), 4.4, Align::Middle),
    ];
    Table::new(columns, rows)
}
