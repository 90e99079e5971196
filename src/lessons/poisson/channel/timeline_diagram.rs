//! Draws the arrivals along a time axis, and under them a lane for each code.
//!
//! A lane shows the digits of each codeword as they are sent, and a tick or a cross for whether all of them got
//! through. The view scrolls to keep one arrival in the middle.

use std::ops::Range;

use crate::coding::code::spell;
use crate::scene::Diagram;
use crate::scene::chart::Axis;
use crate::scene::drawing::{Align, Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate, yes_or_no};
use crate::scene::tape::{TapeState, TapeSymbol};
use crate::scene::text;
use crate::wording::t;

/// The room to the left of the lanes, for their names.
const GUTTER: f64 = 84.0;
/// A digit's cell grows with its lane, between these heights.
const LEAST_CELL_HEIGHT: f64 = 34.0;
const GREATEST_CELL_HEIGHT: f64 = 72.0;
const CHIP_Y: f64 = 18.0;
/// The y at which an arrival's upright line starts, and the y at which the lanes start.
const LINE_TOP: f64 = 46.0;
const LANES_TOP: f64 = 50.0;
const AXIS_HEIGHT: f64 = 22.0;

pub struct TimelineDiagram {
    /// The arrivals near the cursor. [`Self::REACH`] of them on either side are enough.
    pub arrivals: Vec<TimelineArrival>,
    /// The number of arrivals in the whole run.
    pub length: usize,
    /// The index in `arrivals` of the one to keep in view.
    pub cursor: usize,
    pub lanes: Vec<TimelineLane>,
    /// The time that it takes to send one digit.
    pub digit_time: f64,
    /// The mean time between arrivals.
    pub mean_gap: f64,
    pub axis_label: String,
}

pub struct TimelineArrival {
    pub heading: TapeSymbol,
    /// The time from this arrival to the next.
    pub times: Range<f64>,
}

pub struct TimelineLane {
    pub name: String,
    /// A smaller line under the name.
    pub note: String,
    pub colour: Colour,
    /// The codeword of each of the diagram's arrivals that has come so far.
    pub words: Vec<LaneWord>,
}

pub struct LaneWord {
    pub digits: Vec<u8>,
    /// Whether all the digits were sent before the next arrival.
    pub is_delivered: bool,
}

/// The stretch of time in view.
struct TimeWindow {
    /// The time at the left end of the lanes.
    start: f64,
    units_per_time: f64,
    /// The x of their right end.
    right: f64,
}

impl TimeWindow {
    fn x(&self, time: f64) -> f64 {
        GUTTER + (time - self.start) * self.units_per_time
    }

    fn holds(&self, x: f64) -> bool {
        (GUTTER..=self.right).contains(&x)
    }
}

impl Diagram for TimelineDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let width = (room.width - GUTTER - 4.0).max(40.0);
        let bottom = room.height - AXIS_HEIGHT;
        let lane_height = (bottom - LANES_TOP) / self.lanes.len().max(1) as f64;
        let cell_height = (0.48 * lane_height).clamp(LEAST_CELL_HEIGHT, GREATEST_CELL_HEIGHT);
        // A digit is up to 44 units wide if it can be. But about four arrivals should be in view, and above all they
        // must be far enough apart for their chips.
        let mean_gap_width = (cell_height.min(44.0) * self.mean_gap / self.digit_time).min(width / 4.0).max(60.0);
        let units_per_time = mean_gap_width / self.mean_gap;
        let start = (self.arrivals[self.cursor].times.start - 0.5 * width / units_per_time).max(0.0);
        let window = TimeWindow { start, units_per_time, right: GUTTER + width };

        let mut marks = self.arrival_marks(&window, bottom);
        for (index, lane) in self.lanes.iter().enumerate() {
            let y = LANES_TOP + lane_height * (index as f64 + 0.36);
            let parts = [
                Part::rounded(width, cell_height, 4.0).fill(Colour::Wash).at(point(GUTTER + width / 2.0, 0.0)),
                Part::text(&lane.name, 16.0, lane.colour).bold(true).aligned(Align::Start).at(point(0.0, -9.0)),
                Part::text(&lane.note, 13.0, Colour::Muted).aligned(Align::Start).at(point(0.0, 10.0)),
            ];
            marks.push(Mark::new(format!("lane{index}"), Layer::Under, point(0.0, y), parts));
            for (arrival, word) in self.arrivals.iter().zip(&lane.words) {
                let parts = self.word_parts(&window, arrival, word, cell_height);
                if !parts.is_empty() {
                    let id = format!("word{index}-{}", arrival.heading.position);
                    let mark = Mark::new(id, Layer::Things, point(window.x(arrival.times.start), y), parts);
                    marks.push(Mark { symbol: Some(arrival.heading.chip.symbol), ..mark });
                }
            }
        }
        marks.extend(self.axis_marks(&window, bottom));
        marks
    }
}

impl TimelineDiagram {
    /// No screen shows more arrivals than this on one side of the cursor.
    pub const REACH: usize = 40;

    /// A chip and an upright line for each arrival. Chips that would overlap are moved away from the cursor, and a
    /// short line joins each to its own time.
    fn arrival_marks(&self, window: &TimeWindow, bottom: f64) -> Vec<Mark> {
        let half_width = |index: usize| self.arrivals[index].heading.width() / 2.0 + 2.0;
        let mut chip_xs: Vec<f64> = self.arrivals.iter().map(|arrival| window.x(arrival.times.start)).collect();
        for index in (0..self.cursor).rev() {
            chip_xs[index] = chip_xs[index].min(chip_xs[index + 1] - half_width(index) - half_width(index + 1));
        }
        for index in self.cursor + 1..chip_xs.len() {
            chip_xs[index] = chip_xs[index].max(chip_xs[index - 1] + half_width(index) + half_width(index - 1));
        }
        let mut marks = Vec::new();
        for (index, (TimelineArrival { heading, times }, chip_x)) in self.arrivals.iter().zip(chip_xs).enumerate() {
            let x = window.x(times.start);
            if !window.holds(x) {
                continue;
            }
            let (colour, width) =
                if heading.state == TapeState::Current { (Colour::Ink, 2.0) } else { (Colour::Line, 1.0) };
            let mut lines = vec![Part::rule(point(0.0, LINE_TOP), point(0.0, bottom))];
            if chip_x >= half_width(index) && chip_x + half_width(index) <= window.right + 4.0 {
                marks.push(heading.mark(point(chip_x, CHIP_Y)));
                lines.push(Part::line(point(chip_x - x, CHIP_Y + 14.0), point(0.0, LINE_TOP)));
            }
            let paint = |line: Part| line.stroke(colour, width).dashed(heading.state == TapeState::Ahead);
            let lines: Vec<Part> = lines.into_iter().map(paint).collect();
            marks.push(Mark::new(format!("arrival{}", heading.position), Layer::Lines, point(x, 0.0), lines));
        }
        marks
    }

    /// The digits that were sent, as far as they are in view, and a tick or a cross under them once their end is in
    /// view. Positions are measured from the arrival.
    fn word_parts(&self, window: &TimeWindow, arrival: &TimelineArrival, word: &LaneWord, height: f64) -> Vec<Part> {
        let &LaneWord { ref digits, is_delivered } = word;
        let left = window.x(arrival.times.start);
        let digit_width = self.digit_time * window.units_per_time;
        let end = if is_delivered { left + digit_width * digits.len() as f64 } else { window.x(arrival.times.end) };
        let symbol = arrival.heading.chip.symbol;
        // If the digits are too narrow to tell apart, the whole codeword is drawn as one cell.
        let (cells, cell_width) =
            if digit_width < 6.0 { (1, (end - left).max(3.0)) } else { (digits.len(), digit_width) };
        let mut parts = Vec::new();
        for (index, digit) in digits.iter().enumerate().take(cells) {
            let from = (left + cell_width * index as f64).max(GUTTER);
            let to = (left + cell_width * (index + 1) as f64).min(end.max(left + 3.0)).min(window.right);
            if to - from < 2.0 {
                continue;
            }
            let at = point(f64::midpoint(from, to) - left, 0.0);
            let body = Part::rounded(to - from - 1.0, height, 3.0_f64.min((to - from) / 3.0)).at(at);
            let (body, ink) = if is_delivered {
                (body.fill(Colour::Symbol(symbol)), Colour::OnSymbol(symbol))
            } else {
                (body.fill(Colour::Paper).stroke(Colour::Symbol(symbol), 1.5), Colour::Muted)
            };
            parts.push(body);
            let is_readable = to - from >= 13.0 && cells == digits.len();
            if is_readable {
                parts.push(Part::text(spell(&[*digit]), 18.0, ink).bold(is_delivered).at(at));
            }
        }
        if window.holds(end) {
            let middle = point(f64::midpoint(left.max(GUTTER), end) - left, height / 2.0 + 12.0);
            parts.extend(tick_or_cross(is_delivered).map(|part| part.shifted(middle)));
        }
        parts
    }

    fn axis_marks(&self, window: &TimeWindow, bottom: f64) -> Vec<Mark> {
        let end = window.start + (window.right - GUTTER) / window.units_per_time;
        let axis = Axis::linear(String::new(), window.start..end);
        let parts = [
            Part::rule(point(GUTTER, 0.0), point(window.right, 0.0)).stroke(Colour::Line, 1.0),
            Part::text(&self.axis_label, 13.0, Colour::Muted).aligned(Align::Start).at(point(0.0, 13.0)),
        ];
        let mut marks = vec![Mark::new("axis", Layer::Lines, point(0.0, bottom), parts)];
        for (time, label) in axis.ticks(((window.right - GUTTER) / 90.0) as usize) {
            let x = window.x(time);
            let id = format!("time{label}");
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

/// A tick for a codeword that was delivered, or a cross for one that was cut off.
pub fn tick_or_cross(is_delivered: bool) -> [Part; 2] {
    let (strokes, colour) = if is_delivered {
        ([[(-6.0, 0.0), (-2.0, 5.0)], [(-2.0, 5.0), (6.0, -5.0)]], Colour::Ink)
    } else {
        ([[(-4.5, -4.5), (4.5, 4.5)], [(-4.5, 4.5), (4.5, -4.5)]], Colour::Flag)
    };
    strokes.map(|[from, to]| Part::line(point(from.0, from.1), point(to.0, to.1)).stroke(colour, 2.5))
}

impl Tabulate for TimelineDiagram {
    fn grids(&self) -> Vec<Grid> {
        let mut headers = vec![t!("sheet-position"), t!("column-symbol"), self.axis_label.clone()];
        for lane in &self.lanes {
            headers.extend([lane.name.clone(), t!("sheet-delivered", name = &lane.name)]);
        }
        let mut rows = Vec::new();
        for (index, arrival) in self.arrivals.iter().enumerate() {
            let number = arrival.heading.position + 1;
            let name = &arrival.heading.chip.whole;
            let mut row = vec![number.to_string(), name.to_string(), format!("{:.6}", arrival.times.start)];
            for word in self.lanes.iter().filter_map(|lane| lane.words.get(index)) {
                row.extend([spell(&word.digits), yes_or_no(word.is_delivered)]);
            }
            rows.push(row);
        }
        let before = self.arrivals[0].heading.position;
        vec![Grid::new(headers, rows).between([before, self.length - before - self.arrivals.len()])]
    }
}
