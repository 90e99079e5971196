//! Nested intervals, each blown up from a part of the one above, over the binary intervals near the last.

use std::ops::Range;

use crate::scene::drawing::{Colour, Entrance, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate, span_headers, span_rows};
use crate::scene::intervals::{Span, row_marks};
use crate::scene::{Diagram, text};
use crate::wording::t;

const ENDS: f64 = 22.0;
const BAR: f64 = 32.0;
const LEAST_PITCH: f64 = 68.0;
const GRID_ROW: f64 = 29.0;
/// With more parts than this, an earlier level shows only the chosen one.
const MOST_PARTS: usize = 48;
const GRID_TITLE: f64 = 30.0;

/// Positions run from 0 to 1 across a level's bar.
pub struct Zoom {
    /// From the oldest: [`Zoom::MOST_LEVELS`] are enough.
    pub levels: Vec<Level>,
    /// How many levels there come to be.
    pub reserve: usize,
    pub grid_title: String,
    /// Under the last level. Its spans may reach [`Zoom::OVERHANG`] past either end.
    pub grid: Vec<Vec<Span>>,
}

pub struct Level {
    pub number: usize,
    pub ends: [String; 2],
    pub spans: Vec<Span>,
    /// The part that becomes the next level.
    pub chosen: Option<Range<f64>>,
    pub point: Option<f64>,
}

impl Zoom {
    pub const MOST_LEVELS: usize = 8;
    pub const OVERHANG: f64 = 0.06;
}

impl Diagram for Zoom {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let width = room.width / (1.0 + 2.0 * Self::OVERHANG);
        let x_of = |position: f64| (position + Self::OVERHANG) * width;
        let grid_height = if self.grid.is_empty() { 0.0 } else { GRID_TITLE + GRID_ROW * self.grid.len() as f64 };
        let spare = room.height - grid_height - ENDS - BAR - 8.0;
        let count = ((spare / LEAST_PITCH) as usize + 1).min(self.reserve).min(Self::MOST_LEVELS);
        let pitch = (spare / (count.max(2) - 1) as f64).min(104.0);
        let shown = &self.levels[self.levels.len().saturating_sub(count)..];
        let middle_of = |slot: usize| ENDS + BAR / 2.0 + slot as f64 * pitch;
        // A part and the level that it becomes share an id, so that the one is seen to grow into the other.
        let frame = |number: usize, range: &Range<f64>, y: f64, colour: Colour| {
            let outline = Part::rounded(((range.end - range.start) * width).max(2.0) + 2.0, BAR + 5.0, 4.0);
            let at = point(x_of(f64::midpoint(range.start, range.end)), y);
            Mark::new(
                format!("frame{number}"),
                Layer::Over,
                at,
                [outline.stroke(colour, if colour == Colour::Accent { 4.0 } else { 1.2 })],
            )
        };

        let mut marks = Vec::new();
        for (slot, level) in shown.iter().enumerate() {
            let (y, number, is_last) = (middle_of(slot), level.number, slot + 1 == shown.len());
            let mut own = level.marks(point(x_of(0.0), y), width, is_last || level.spans.len() <= MOST_PARTS);
            for mark in &mut own {
                mark.entrance = Entrance { delay: 0.7, ..Entrance::default() };
            }
            marks.extend(own);
            let is_current = is_last && level.chosen.is_none();
            marks.push(frame(number, &(0.0..1.0), y, if is_current { Colour::Accent } else { Colour::Line }));
            let Some(chosen) = level.chosen.as_ref().or((!self.grid.is_empty()).then_some(&(0.0..1.0))) else {
                continue;
            };
            let (top, start, end) = (BAR / 2.0, x_of(chosen.start), x_of(chosen.end));
            if is_last {
                marks.extend((!is_current).then(|| frame(number + 1, chosen, y, Colour::Accent)));
                let guide = |x: f64| {
                    Part::rule(point(x, top), point(x, top + grid_height)).stroke(Colour::Accent, 1.5).dashed(true)
                };
                marks.push(Mark::new(format!("guides{number}"), Layer::Over, point(0.0, y), [start, end].map(guide)));
            } else {
                let corners = vec![
                    point(start, top),
                    point(end, top),
                    point(x_of(1.0), pitch - top),
                    point(x_of(0.0), pitch - top),
                ];
                let funnel = Part::new(Shape::Polygon(corners)).fill(Colour::AccentWash).stroke(Colour::Accent, 0.7);
                marks.push(Mark::new(format!("funnel{number}"), Layer::Under, point(0.0, y), [funnel]));
            }
        }

        let top = middle_of(shown.len() - 1) + BAR / 2.0;
        let title = backed(Part::text(&self.grid_title, 14.0, Colour::Muted));
        let at = point(x_of(0.5), top + GRID_TITLE - 11.0);
        marks.extend((!self.grid.is_empty()).then(|| Mark::new("title", Layer::Over, at, title)));
        for (index, row) in self.grid.iter().enumerate() {
            let left_end = point(x_of(0.0), top + GRID_TITLE + (index as f64 + 0.5) * GRID_ROW);
            marks.extend(row.iter().map(|span| span.mark(left_end, width, GRID_ROW - 4.0)));
        }
        marks
    }
}

/// Text on a patch of paper, so that no line runs through it.
fn backed(label: Part) -> [Part; 2] {
    [Part::rounded(label.text_width() + 2.0, 17.0, 4.0).fill(Colour::Paper), label]
}

impl Level {
    fn marks(&self, left_end: Point, width: f64, shows_all: bool) -> Vec<Mark> {
        let number = self.number;
        let along = |position: f64| left_end + point(position * width, 0.0);
        let base = Part::rounded(width, BAR, 3.0).fill(Colour::Wash);
        let mut marks = vec![Mark::new(format!("level{number}"), Layer::Lines, along(0.5), [base])];
        if shows_all {
            marks.extend(row_marks(&self.spans, left_end, width, BAR));
        } else {
            let chosen = self.spans.iter().filter(|span| self.chosen.as_ref() == Some(&span.range));
            marks.extend(chosen.map(|span| span.mark(left_end, width, BAR)));
        }
        for (side, inwards) in [0.5, -0.5].into_iter().enumerate() {
            let label = Part::text(text::fitted(&self.ends[side], 15.0, 0.48 * width), 15.0, Colour::Ink);
            let at = along(side as f64) + point(inwards * label.text_width(), -(BAR + ENDS) / 2.0 - 2.0);
            marks.push(Mark::new(format!("end{number}-{side}"), Layer::Things, at, backed(label)));
        }
        marks.extend(self.point.map(|position| {
            let line = Part::rule(point(0.0, -BAR / 2.0), point(0.0, BAR / 2.0)).stroke(Colour::Ink, 2.0);
            let head = Shape::Polygon(vec![ORIGIN, point(7.0, 11.0), point(-7.0, 11.0)]);
            let head = Part::new(head).fill(Colour::Ink).at(point(0.0, BAR / 2.0 - 2.0));
            Mark::new(format!("point{number}"), Layer::Over, along(position), [line, head])
        }));
        marks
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
