//! Each diagram as a table.

use super::grid::{Grid, Tabulate, gap, six_digits};
use super::sheet::of_tape;
use crate::coding::code::spell;
use crate::coding::source::visible;
use crate::scene::chain::Chain;
use crate::scene::classes::Classes;
use crate::scene::coder::Coder;
use crate::scene::columns::Columns;
use crate::scene::drift::Drift;
use crate::scene::formula::Formula;
use crate::scene::graph::Graph;
use crate::scene::holdings::{Holding, Holdings, Ranking, Slot};
use crate::scene::intervals::{Detail, Intervals, Span};
use crate::scene::lattice::Lattice;
use crate::scene::numeral::Numeral;
use crate::scene::queue::Queue;
use crate::scene::readings::Readings;
use crate::scene::rounds::Rounds;
use crate::scene::shaded::{Content, Shaded};
use crate::scene::states::States;
use crate::scene::timeline::Timeline;
use crate::scene::zoom::Zoom;
use crate::wording::t;

fn yes_or_no(is_so: bool) -> String {
    t!(if is_so { "sheet-yes" } else { "sheet-no" })
}

/// Columns of any lengths, as rows.
fn side_by_side(columns: &[Vec<String>]) -> Vec<Vec<String>> {
    let height = columns.iter().map(Vec::len).max().unwrap_or(0);
    (0..height).map(|row| columns.iter().map(|column| column.get(row).cloned().unwrap_or_default()).collect()).collect()
}

/// A row for each state, given as its name, its caption and the labels of its moves to each state.
fn transitions(states: &[(&String, &String, &[Option<String>])]) -> Vec<Grid> {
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

impl Tabulate for Chain {
    fn grids(&self) -> Vec<Grid> {
        let states = self.states.iter().zip(&self.labels);
        transitions(&states.map(|((name, caption), labels)| (name, caption, &labels[..])).collect::<Vec<_>>())
    }
}

impl Tabulate for States {
    fn grids(&self) -> Vec<Grid> {
        transitions(&[0, 1].map(|state| (&self.names[state], &self.captions[state], &self.labels[state][..])))
    }
}

impl Tabulate for Graph {
    fn grids(&self) -> Vec<Grid> {
        let name = |vertex: usize| self.vertices[vertex].name.clone();
        let vertices = self.vertices.iter().map(|vertex| vec![vertex.name.clone(), vertex.caption.clone()]);
        let edges =
            self.edges.iter().map(|edge| vec![name(edge.from), name(edge.to), edge.label.clone().unwrap_or_default()]);
        vec![
            Grid::new([t!("sheet-state"), t!("sheet-caption")], vertices),
            Grid::new([t!("sheet-from"), t!("sheet-to"), t!("sheet-caption")], edges).called(t!("sheet-edges")),
        ]
    }
}

impl Tabulate for Classes {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.nested.iter().enumerate().map(|(index, (name, condition))| {
            vec![name.clone(), condition.clone(), yes_or_no(index <= self.member_of)]
        });
        vec![Grid::new([t!("sheet-class"), t!("sheet-caption"), self.member.clone()], rows)]
    }
}

/// The spans of one row of a picture, whose own positions run from 0 to 1 across `window`.
fn span_rows(number: usize, spans: &[Span], window: &std::ops::Range<f64>) -> Vec<Vec<String>> {
    let place = |position: f64| six_digits(window.start + position * (window.end - window.start));
    let row = |span: &Span| {
        let label = span.labels.first().cloned().unwrap_or_default();
        vec![number.to_string(), label, place(span.range.start), place(span.range.end)]
    };
    spans.iter().map(row).collect()
}

fn span_headers() -> [String; 4] {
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

impl Tabulate for Coder {
    fn grids(&self) -> Vec<Grid> {
        let mut grids = self.interval.grids();
        grids.push(of_tape(&self.tape).called(t!("sheet-digits")));
        grids
    }
}

impl Tabulate for Zoom {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.levels.iter().map(|level| {
            let chosen = level.spans.iter().find(|span| level.chosen.as_ref() == Some(&span.range));
            let symbol = chosen.and_then(|span| span.labels.first()).cloned().unwrap_or_default();
            let [low, high] = level.ends.clone();
            vec![level.number.to_string(), low, high, symbol]
        });
        let headers = [t!("column-level"), t!("sheet-from"), t!("sheet-to"), t!("column-symbol")];
        let mut grids = vec![Grid::new(headers, rows).between([self.levels[0].number, 0])];
        if !self.grid.is_empty() {
            let words = (1..).zip(&self.grid).flat_map(|(number, spans)| span_rows(number, spans, &(0.0..1.0)));
            grids.push(Grid::new(span_headers(), words).called(self.grid_title.clone()));
        }
        grids
    }
}

impl Tabulate for Columns {
    /// As on the stage, the names go with the first column of weights.
    fn grids(&self) -> Vec<Grid> {
        let name = |symbol: Option<usize>| symbol.map(|symbol| self.symbols[symbol].whole.to_string());
        let names = self.latest[0].weights.iter().map(|weight| name(weight.symbol).unwrap_or_default());
        let (mut headers, mut columns) = (vec![t!("column-symbol")], vec![names.collect()]);
        for column in &self.latest {
            headers.push(t!("sheet-after-merges", merges = column.number));
            columns.push(column.weights.iter().map(|weight| weight.text.clone()).collect());
        }
        vec![Grid::new(headers, side_by_side(&columns))]
    }
}

impl Tabulate for Rounds {
    fn grids(&self) -> Vec<Grid> {
        let (mut headers, mut columns) = (Vec::new(), Vec::new());
        for round in &self.columns {
            let mut cards: Vec<String> = round.cards.iter().map(|card| card.text.clone()).collect();
            cards.extend(gap(round.length - cards.len()).unwrap_or_default());
            headers.push(round.title.clone());
            columns.push(cards);
        }
        vec![Grid::new(headers, side_by_side(&columns))]
    }
}

impl Tabulate for Drift {
    /// A row for each bit. A word's symbols stand beside its first bit.
    fn grids(&self) -> Vec<Grid> {
        let mut rows = Vec::new();
        for (position, (sent, _)) in self.positions.clone().zip(&self.bits) {
            let received = (position < self.arrived).then(|| (sent ^ u8::from(position == self.flipped)).to_string());
            let number = (position + 1).to_string();
            rows.push(vec![number, sent.to_string(), String::new(), received.unwrap_or_default(), String::new()]);
        }
        for (words, column) in self.words.iter().zip([2, 4]) {
            for (word, chips) in words.iter().filter(|(word, _)| self.positions.contains(&word.start)) {
                let names: Vec<&str> = chips.iter().map(|chip| &*chip.whole).collect();
                rows[word.start - self.positions.start][column] = names.join(" ");
            }
        }
        let headers =
            [t!("sheet-position"), t!("drift-sent"), t!("sheet-symbols"), t!("sheet-received"), t!("sheet-decoded")];
        vec![Grid::new(headers, rows).between([self.positions.start, self.length - self.positions.end])]
    }
}

impl Tabulate for Formula {
    fn grids(&self) -> Vec<Grid> {
        vec![Grid::new([], (!self.0.is_empty()).then(|| vec![self.0.clone()]))]
    }
}

fn of_slots(slots: &[Slot]) -> Vec<Grid> {
    let row = |slot: &Slot| {
        let [memory, stamp] = [Holding::Memory, Holding::Stamp].map(|holding| yes_or_no(slot.holding == holding));
        vec![slot.label.clone(), memory, stamp]
    };
    vec![Grid::new([t!("sheet-node"), t!("sheet-memory"), t!("sheet-stamp")], slots.iter().map(row))]
}

impl Tabulate for Holdings {
    fn grids(&self) -> Vec<Grid> {
        of_slots(&self.slots)
    }
}

impl Tabulate for Ranking {
    fn grids(&self) -> Vec<Grid> {
        of_slots(&self.slots)
    }
}

impl Tabulate for Lattice {
    fn grids(&self) -> Vec<Grid> {
        let corners = self.path.iter().enumerate().map(|(index, (x, y))| {
            let letter = index.checked_sub(1).map(|step| self.letters[step].to_string());
            vec![letter.unwrap_or_default(), x.to_string(), y.to_string()]
        });
        let mut grids = vec![Grid::new([t!("sheet-way"), "x".to_owned(), "y".to_owned()], corners)];
        let mut counts = Vec::new();
        for (x, column) in self.counts.iter().enumerate() {
            counts
                .extend(column.iter().enumerate().map(|(y, count)| vec![x.to_string(), y.to_string(), count.clone()]));
        }
        if !counts.is_empty() {
            let headers = ["x".to_owned(), "y".to_owned(), t!("sheet-value")];
            grids.push(Grid::new(headers, counts).called(t!("sheet-counts")));
        }
        grids
    }
}

impl Tabulate for Numeral {
    fn grids(&self) -> Vec<Grid> {
        let row = |(index, digit): (usize, &Option<u8>)| {
            let repeats = yes_or_no(self.cycle.is_some_and(|first| index >= first));
            vec![self.place_value(index), spell(digit.as_slice()), repeats]
        };
        let rows = self.digits.iter().enumerate().map(row).chain(self.goes_on.then(|| vec!["⋮".to_owned()]));
        vec![Grid::new([t!("sheet-position"), t!("sheet-digits"), t!("sheet-repeats")], rows)]
    }
}

impl Tabulate for Queue {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.items.iter().map(|item| item.look.cells(item.caption.as_ref()).into());
        vec![Grid::new([t!("sheet-node"), t!("sheet-caption")], rows)]
    }
}

impl Tabulate for Readings {
    fn grids(&self) -> Vec<Grid> {
        let mut rows = Vec::new();
        for (number, bricks) in (1_u8..).zip(&self.0) {
            for brick in bricks {
                rows.push(vec![number.to_string(), brick.chip.whole.to_string(), spell(&brick.digits)]);
            }
        }
        vec![Grid::new([t!("sheet-row"), t!("column-symbol"), t!("sheet-digits")], rows)]
    }
}

impl Tabulate for Shaded {
    /// A row for each character, or for each byte of what is no text.
    fn grids(&self) -> Vec<Grid> {
        let items: Vec<(std::ops::Range<usize>, String)> = match &self.content {
            Content::Text(characters) => {
                characters.iter().map(|item| (item.bytes.clone(), visible(&item.letter.to_string()))).collect()
            }
            Content::Bytes(bytes) => {
                bytes.iter().enumerate().map(|(index, byte)| (index..index + 1, format!("{byte:02X}"))).collect()
            }
        };
        let left_out = |bytes: usize| (bytes > 0).then(|| vec![t!("sheet-more-bytes", bytes = bytes)]);
        let end = self.start + items.last().map_or(0, |(bytes, _)| bytes.end);
        let mut rows: Vec<Vec<String>> = left_out(self.start).into_iter().collect();
        for (bytes, text) in items {
            let bits = self.bits.get(bytes.clone()).map(|bits| format!("{:.3}", bits.iter().sum::<f32>()));
            rows.push(vec![(self.start + bytes.start).to_string(), text, bits.unwrap_or_default()]);
        }
        rows.extend(left_out(self.file_length.saturating_sub(end)));
        vec![Grid::new([t!("sheet-position"), t!("column-symbol"), t!("sheet-bits")], rows)]
    }
}

impl Tabulate for Timeline {
    fn grids(&self) -> Vec<Grid> {
        let mut headers = vec![t!("sheet-position"), t!("column-symbol"), self.axis_label.clone()];
        for lane in &self.lanes {
            headers.extend([lane.name.clone(), t!("sheet-delivered", name = &lane.name)]);
        }
        let mut rows = Vec::new();
        for (index, arrival) in self.arrivals.iter().enumerate() {
            let (number, name) = (arrival.heading.position + 1, &arrival.heading.chip.whole);
            let mut row = vec![number.to_string(), name.to_string(), format!("{:.6}", arrival.times.start)];
            for (digits, is_delivered) in self.lanes.iter().filter_map(|lane| lane.words.get(index)) {
                row.extend([spell(digits), yes_or_no(*is_delivered)]);
            }
            rows.push(row);
        }
        let before = self.arrivals[0].heading.position;
        vec![Grid::new(headers, rows).between([before, self.length - before - self.arrivals.len()])]
    }
}
