//! The two frames before the search. They show Huffman's code as the partition to beat, and the widest candidates.

use super::bar;
use super::bar_diagram::PartitionDiagram;
use super::run::{PartitionRun, listing};
use crate::coding::partition::candidate::{Candidate, WaitingState};
use crate::coding::prefix::huffman::huffman;
use crate::lesson::frame::Frame;
use crate::lesson::narration::Narration;
use crate::lesson::number::{decimals, probability};
use crate::scene::drawing::Align;
use crate::scene::intervals::{Detail, Span, SpanStyle};
use crate::scene::motion::Motion;
use crate::scene::table::{self, Cell, Column, Table};
use crate::scene::tree::Emphasis;
use crate::scene::{Panel, Place, Row};
use crate::wording::t;

/// Each width has a row: the (0)w and the (1)w, for words of no, one and two digits.
pub const WIDTHS_SHOWN: u8 = 6;

/// Shows only the (0)w candidates, which are all that a prefix code can use.
pub fn huffman_frame(run: &PartitionRun) -> Frame {
    let row = |width_class: u8| {
        if is_whole_interval(width_class) { candidate_row(width_class, run.price(0)) } else { Vec::new() }
    };
    frame(run, Detail { window: 0.0..1.0, rows: (0..WIDTHS_SHOWN).map(row).collect() }, "partition-opening-cost")
}

/// Shows the (1)w candidates too. Each comes out of the (0)w that it is part of, a row at a time.
pub fn candidates_frame(run: &PartitionRun) -> Frame {
    let mut motions = Vec::new();
    for length in 0..WIDTHS_SHOWN / 2 {
        for word in 0..1 << length {
            let [from, what] = [2 * length, 2 * length + 1]
                .map(|width_class| Place::mark("candidates", format!("candidate{}", Candidate { width_class, word })));
            motions.push(Motion::Arrive { what, from, wait: 0.5 * f64::from(length) });
        }
    }
    frame(run, widest_candidates(run), "partition-opening-candidates").with_motions(motions)
}

pub fn widest_candidates(run: &PartitionRun) -> Detail {
    let rows = (0..WIDTHS_SHOWN).map(|width_class| candidate_row(width_class, run.price(0)));
    Detail { window: 0.0..1.0, rows: rows.collect() }
}

/// The intervals of Huffman's codewords, from the most probable symbol's down.
pub fn huffman_partition(run: &PartitionRun) -> Vec<Candidate> {
    let code = huffman(&run.alphabet.source);
    run.ranked.symbols.iter().map(|&symbol| whole_interval(code.trees()[0][symbol].digits())).collect()
}

fn frame(run: &PartitionRun, candidates: Detail, narration_key: &str) -> Frame {
    let partition = huffman_partition(run);
    let spans = bar::partition_spans(run, WaitingState::Whole, &partition);
    let diagram = PartitionDiagram::new(spans, Some(candidates), Vec::new());
    let candidates = Panel::diagram("candidates", t!("partition-panel-candidates"), diagram);
    let length = decimals(huffman(&run.alphabet.source).length(&run.alphabet.source));
    let costs = Panel::table("costs", t!("partition-panel-costs", length = &length), cost_table(run, &partition));
    let rows = vec![
        Row::filling(vec![candidates.with_least_height(220.0).hero()]),
        Row::filling(vec![costs.with_least_height(240.0)]),
    ];
    let narration = Narration::plain(t!(narration_key, length = length, price = decimals(run.price(0))));
    Frame::new(rows, narration, listing(1), run.figures(0, false))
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
        Column::new(t!("partition-column-cost"), 4.0, Align::Middle),
        Column::new(t!("partition-column-share"), 4.4, Align::Middle),
    ];
    Table::new(columns, rows)
}
