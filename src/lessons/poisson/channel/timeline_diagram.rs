//! Symbols that arrive in time, and under them a lane for each code, in which their words go out.

use std::ops::Range;

use crate::coding::code::spell;
use crate::scene::Diagram;
use crate::scene::chart::Axis;
use crate::scene::drawing::{Align, Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, yes_or_no};
use crate::scene::tape::{TapeState, TapeSymbol};
use crate::scene::text::{self, Chip};
use crate::wording::t;

/// Left of the lanes, for their names.
const GUTTER: f64 = 84.0;
const CELL_HEIGHT: f64 = 34.0;
const CHIP_Y: f64 = 18.0;
const AXIS: f64 = 22.0;

pub struct Timeline {
    /// Those around the cursor: [`Timeline::REACH`] either way is enough.
    pub arrivals: Vec<Arrival>,
    /// How many there are in all.
    pub length: usize,
    /// The index of the arrival to keep in view.
    pub cursor: usize,
    pub lanes: Vec<Lane>,
    pub digit_time: f64,
    pub mean_gap: f64,
    pub axis_label: String,
}

pub struct Arrival {
    pub heading: TapeSymbol,
    /// From this arrival to the next.
    pub times: Range<f64>,
}

pub struct Lane {
    pub name: String,
    pub note: String,
    pub colour: Colour,
    /// For each arrival that has come: its digits, and whether they all went out.
    pub words: Vec<(Vec<u8>, bool)>,
}

/// The stretch of time in view.
struct Window {
    start: f64,
    units_per_time: f64,
    right: f64,
}

impl Window {
    fn x(&self, time: f64) -> f64 {
        GUTTER + (time - self.start) * self.units_per_time
    }

    fn holds(&self, x: f64) -> bool {
        (GUTTER..=self.right).contains(&x)
    }
}

impl Diagram for Timeline {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let width = (room.width - GUTTER - 4.0).max(40.0);
        // A digit keeps a readable width for as long as that leaves the arrivals apart, and several in view.
        let units_per_time = (34.0 * self.mean_gap / self.digit_time).min(width / 4.0).max(60.0) / self.mean_gap;
        let start = (self.arrivals[self.cursor].times.start - 0.5 * width / units_per_time).max(0.0);
        let window = Window { start, units_per_time, right: GUTTER + width };
        let bottom = room.height - AXIS;

        let mut marks = self.arrival_marks(&window, bottom);
        for (index, lane) in self.lanes.iter().enumerate() {
            let y = 50.0 + (bottom - 50.0) * (index as f64 + 0.36) / self.lanes.len() as f64;
            let parts = [
                Part::rounded(width, CELL_HEIGHT, 4.0).fill(Colour::Wash).at(point(GUTTER + width / 2.0, 0.0)),
                Part::text(&lane.name, 16.0, lane.colour).bold(true).aligned(Align::Start).at(point(0.0, -9.0)),
                Part::text(&lane.note, 13.0, Colour::Muted).aligned(Align::Start).at(point(0.0, 10.0)),
            ];
            marks.push(Mark::new(format!("lane{index}"), Layer::Under, point(0.0, y), parts));
            for (arrival, (digits, is_delivered)) in self.arrivals.iter().zip(&lane.words) {
                let TapeSymbol { position, chip: Chip { symbol, .. }, .. } = arrival.heading;
                let parts = self.word_parts(&window, arrival, digits, *is_delivered);
                let at = point(window.x(arrival.times.start), y);
                let mark = Mark::new(format!("word{index}-{position}"), Layer::Things, at, parts);
                marks.extend((!mark.parts.is_empty()).then_some(Mark { symbol: Some(symbol), ..mark }));
            }
        }
        marks.extend(self.axis_marks(&window, bottom));
        marks
    }
}

impl Timeline {
    pub const REACH: usize = 40;

    /// Chips that would overlap give way outwards from the cursor, each with a line to its own time.
    fn arrival_marks(&self, window: &Window, bottom: f64) -> Vec<Mark> {
        let half = |index: usize| self.arrivals[index].heading.width() / 2.0 + 2.0;
        let mut places: Vec<f64> = self.arrivals.iter().map(|arrival| window.x(arrival.times.start)).collect();
        for index in (0..self.cursor).rev() {
            places[index] = places[index].min(places[index + 1] - half(index) - half(index + 1));
        }
        for index in self.cursor + 1..places.len() {
            places[index] = places[index].max(places[index - 1] + half(index) + half(index - 1));
        }
        let mut marks = Vec::new();
        for (index, (Arrival { heading, times }, place)) in self.arrivals.iter().zip(places).enumerate() {
            let x = window.x(times.start);
            if !window.holds(x) {
                continue;
            }
            let (colour, width) =
                if heading.state == TapeState::Current { (Colour::Ink, 2.0) } else { (Colour::Line, 1.0) };
            let mut lines = vec![Part::rule(point(0.0, 46.0), point(0.0, bottom))];
            if place >= half(index) && place + half(index) <= window.right + 4.0 {
                marks.push(heading.mark(point(place, CHIP_Y)));
                lines.push(Part::line(point(place - x, CHIP_Y + 14.0), point(0.0, 46.0)));
            }
            let paint = |line: Part| line.stroke(colour, width).dashed(heading.state == TapeState::Ahead);
            let lines: Vec<Part> = lines.into_iter().map(paint).collect();
            marks.push(Mark::new(format!("arrival{}", heading.position), Layer::Lines, point(x, 0.0), lines));
        }
        marks
    }

    /// The digits that went out, as far as they are in view, and under their end a tick or a cross.
    fn word_parts(&self, window: &Window, arrival: &Arrival, digits: &[u8], is_delivered: bool) -> Vec<Part> {
        let (left, cell) = (window.x(arrival.times.start), self.digit_time * window.units_per_time);
        let end = if is_delivered { left + cell * digits.len() as f64 } else { window.x(arrival.times.end) };
        let symbol = arrival.heading.chip.symbol;
        // Digits too narrow to tell apart make one bar.
        let (count, cell) = if cell < 6.0 { (1, (end - left).max(3.0)) } else { (digits.len(), cell) };
        let mut parts = Vec::new();
        for (index, digit) in digits.iter().enumerate().take(count) {
            let from = (left + cell * index as f64).max(GUTTER);
            let to = (left + cell * (index + 1) as f64).min(end.max(left + 3.0)).min(window.right);
            if to - from < 2.0 {
                continue;
            }
            let at = point(f64::midpoint(from, to) - left, 0.0);
            let body = Part::rounded(to - from - 1.0, CELL_HEIGHT, 3.0_f64.min((to - from) / 3.0)).at(at);
            let (body, ink) = if is_delivered {
                (body.fill(Colour::Symbol(symbol)), Colour::OnSymbol(symbol))
            } else {
                (body.fill(Colour::Paper).stroke(Colour::Symbol(symbol), 1.5), Colour::Muted)
            };
            parts.push(body);
            let is_readable = to - from >= 13.0 && count == digits.len();
            parts.extend(is_readable.then(|| Part::text(spell(&[*digit]), 18.0, ink).bold(is_delivered).at(at)));
        }
        if window.holds(end) {
            let middle = point(f64::midpoint(left.max(GUTTER), end) - left, CELL_HEIGHT / 2.0 + 12.0);
            parts.extend(verdict(is_delivered).map(|part| part.shifted(middle)));
        }
        parts
    }

    fn axis_marks(&self, window: &Window, bottom: f64) -> Vec<Mark> {
        let end = window.start + (window.right - GUTTER) / window.units_per_time;
        let axis = Axis::linear(String::new(), window.start..end);
        let parts = [
            Part::rule(point(GUTTER, 0.0), point(window.right, 0.0)).stroke(Colour::Line, 1.0),
            Part::text(&self.axis_label, 13.0, Colour::Muted).aligned(Align::Start).at(point(0.0, 13.0)),
        ];
        let mut marks = vec![Mark::new("axis", Layer::Lines, point(0.0, bottom), parts)];
        for (time, label) in axis.ticks(((window.right - GUTTER) / 90.0) as usize) {
            let (x, id) = (window.x(time), format!("time{label}"));
            if x + text::width(&label, 13.0) / 2.0 <= window.right {
                let parts = [
                    Part::rule(point(0.0, 0.0), point(0.0, 4.0)).stroke(Colour::Line, 1.0),
                    Part::text(label, 13.0, Colour::Muted).at(point(0.0, 13.0)),
                ];
                marks.push(Mark::new(id, Layer::Lines, point(x, bottom), parts));
            }
        }
        marks
    }
}

/// A tick or a cross.
pub fn verdict(is_delivered: bool) -> [Part; 2] {
    let (strokes, colour) = if is_delivered {
        ([[(-6.0, 0.0), (-2.0, 5.0)], [(-2.0, 5.0), (6.0, -5.0)]], Colour::Ink)
    } else {
        ([[(-4.5, -4.5), (4.5, 4.5)], [(-4.5, 4.5), (4.5, -4.5)]], Colour::Flag)
    };
    strokes.map(|[from, to]| Part::line(point(from.0, from.1), point(to.0, to.1)).stroke(colour, 2.5))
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
