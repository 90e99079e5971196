//! The tables of the diagrams in `scene`, and helpers for a lesson that makes the tables of its own diagram.

use std::ops::Range;

use crate::scene::bar_stack::BarStack;
use crate::scene::formula::{Calculation, Formula};
use crate::scene::grid::{Grid, Tabulate, gap, six_digits};
use crate::scene::intervals::{Detail, Intervals, Span};
use crate::scene::rounds::Rounds;
use crate::wording::t;

/// A cell that says yes or no in the viewer's language.
pub fn yes_or_no(is_so: bool) -> String {
    t!(if is_so { "sheet-yes" } else { "sheet-no" })
}

/// Turns columns into rows. Short columns are filled up with empty cells.
pub fn side_by_side(columns: &[Vec<String>]) -> Vec<Vec<String>> {
    let height = columns.iter().map(Vec::len).max().unwrap_or(0);
    (0..height).map(|row| columns.iter().map(|column| column.get(row).cloned().unwrap_or_default()).collect()).collect()
}

/// The table of a state machine, with a row and a column for each state.
///
/// Each state is given as its name, its caption, and the label of its transition to each state, if it has one.
pub fn transitions(states: &[(&String, &String, &[Option<String>])]) -> Vec<Grid> {
    let mut headers = vec![t!("sheet-state"), t!("sheet-caption")];
    let mut rows = Vec::new();
    for &(name, caption, labels) in states {
        headers.push(format!("→ {name}"));
        let mut row = vec![name.clone(), caption.clone()];
        row.extend(labels.iter().map(|label| label.clone().unwrap_or_default()));
        rows.push(row);
    }
    vec![Grid::new(headers, rows)]
}

/// A row for each span, to go under [`span_headers`]. `number` says which row of the picture the spans are in.
///
/// The spans' positions run from 0 to 1 across `window`. The table gives them as positions on the whole bar.
pub fn span_rows(number: usize, spans: &[Span], window: &Range<f64>) -> Vec<Vec<String>> {
    let place = |position: f64| six_digits(window.start + position * (window.end - window.start));
    let row = |span: &Span| {
        let label = span.labels.first().cloned().unwrap_or_default();
        vec![number.to_string(), label, place(span.range.start), place(span.range.end)]
    };
    spans.iter().map(row).collect()
}

/// The headers for [`span_rows`].
pub fn span_headers() -> [String; 4] {
    [t!("sheet-row"), t!("sheet-caption"), t!("sheet-start-share"), t!("sheet-end-share")]
}

impl Tabulate for Intervals {
    fn grids(&self) -> Vec<Grid> {
        let mut rows = span_rows(1, &self.spans, &(0.0..1.0));
        if let Some(Detail { window, rows: details }) = &self.detail {
            for (number, spans) in (2..).zip(details) {
                rows.extend(span_rows(number, spans, window));
            }
        }
        for (position, label) in &self.ticks {
            rows.push(vec![t!("sheet-tick"), label.clone(), six_digits(*position), six_digits(*position)]);
        }
        vec![Grid::new(span_headers(), rows)]
    }
}

impl Tabulate for Rounds {
    fn grids(&self) -> Vec<Grid> {
        let mut headers = Vec::new();
        let mut columns = Vec::new();
        for round in &self.columns {
            let mut cards: Vec<String> = round.cards.iter().map(|card| card.text.clone()).collect();
            cards.extend(gap(round.length - cards.len()).unwrap_or_default());
            headers.push(round.title.clone());
            columns.push(cards);
        }
        vec![Grid::new(headers, side_by_side(&columns))]
    }
}

impl Tabulate for Formula {
    fn grids(&self) -> Vec<Grid> {
        let rows = if self.0.is_empty() { Vec::new() } else { vec![vec![self.0.clone()]] };
        vec![Grid::new([], rows)]
    }
}

impl Tabulate for Calculation {
    fn grids(&self) -> Vec<Grid> {
        vec![Grid::new([], self.0.iter().map(|line| vec![line.clone()]))]
    }
}

impl Tabulate for BarStack {
    fn grids(&self) -> Vec<Grid> {
        let rows = (1..).zip(&self.bars).flat_map(|(number, bar)| span_rows(number, &bar.spans, &(0.0..1.0)));
        vec![Grid::new(span_headers(), rows)]
    }
}
