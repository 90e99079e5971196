//! Places intervals on the bar that stands for [0, 4).
//!
//! The search measures intervals in whole units, of which the bar has [`FULL`]. A picture wants shares from 0 to 1.

use std::ops::Range;

use super::run::PartitionRun;
use crate::coding::partition::candidate::{Candidate, FULL, WaitingState};
use crate::lesson::alphabet::Alphabet;
use crate::scene::intervals::{Span, SpanStyle, even_ticks};

pub fn ticks() -> Vec<(f64, String)> {
    even_ticks(&["0", "1", "2", "3", "4"])
}

/// The ends of `interval` as shares of `window`, which must contain it.
pub fn within(interval: &Range<u128>, window: &Range<u128>) -> Range<f64> {
    let share = |point: u128| (point - window.start) as f64 / (window.end - window.start) as f64;
    share(interval.start)..share(interval.end)
}

/// The ends of `interval` as shares of the whole bar.
pub fn on_bar(interval: &Range<u128>) -> Range<f64> {
    within(interval, &(0..FULL))
}

/// The id of a symbol's interval on the bar. It names the candidate too, so that another node's interval for the same
/// symbol arrives as a new mark, and does not slide there from the old one.
pub fn given_id(symbol: usize, Candidate { width_class, word }: Candidate) -> String {
    format!("given{symbol}-{width_class}-{word}")
}

/// Draws a partition, or the start of one. `taken` has the intervals from the most probable symbol's down. In the state
/// [0, 3), the last quarter of the bar is crossed out.
pub fn partition_spans(run: &PartitionRun, state: WaitingState, taken: &[Candidate]) -> Vec<Span> {
    let mut spans = spans_of_symbols(&run.alphabet, &run.ranked.symbols, taken);
    if state.end() < FULL {
        spans.push(Span::new("barred", on_bar(&(state.end()..FULL)), vec!["×".to_owned()], SpanStyle::Barred));
    }
    spans
}

/// The intervals that these symbols have taken, in the same order.
pub fn spans_of_symbols(alphabet: &Alphabet, symbols: &[usize], taken: &[Candidate]) -> Vec<Span> {
    let span = |(candidate, &symbol): (&Candidate, &usize)| {
        let labels = alphabet.labels(symbol, |name| format!("{name}  {candidate}"));
        Span::new(given_id(symbol, *candidate), on_bar(&candidate.span()), labels, SpanStyle::Symbol(symbol))
    };
    taken.iter().zip(symbols).map(span).collect()
}

/// A candidate's cost in bits, rounded to three places for a label or a sentence.
pub fn rounded_cost(candidate: Candidate, price: f64) -> f64 {
    (candidate.cost(price) * 1e3).round() / 1e3
}
