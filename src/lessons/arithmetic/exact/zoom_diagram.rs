//! Draws nested intervals as a stack of bars, in which each bar is an enlarged part of the one above it.
//!
//! Rows of binary intervals may be drawn under the last bar.

use std::ops::Range;

use crate::scene::drawing::{Colour, Entrance, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate, span_headers, span_rows};
use crate::scene::intervals::{Span, row_marks};
use crate::scene::{Diagram, text};
use crate::wording::t;

/// The height of the labels of a bar's two ends, which stand above it.
const END_LABEL_HEIGHT: f64 = 22.0;
const BAR_HEIGHT: f64 = 32.0;
/// The least distance from one bar to the next.
const LEAST_PITCH: f64 = 68.0;
const BINARY_TITLE_HEIGHT: f64 = 30.0;
const BINARY_ROW_HEIGHT: f64 = 29.0;
/// With more parts than this, every level but the last shows only its chosen part.
const MOST_PARTS: usize = 48;
const WHOLE_BAR: Range<f64> = 0.0..1.0;

/// A position on a bar runs from 0 at its left end to 1 at its right end.
pub struct ZoomDiagram {
    /// The latest levels, from the oldest. No more than [`Self::MOST_LEVELS`] are drawn.
    pub levels: Vec<ZoomLevel>,
    /// How many levels there are at the last step. Room is kept for them, so that the bars stay in place.
    pub final_level_count: usize,
    pub binary_title: String,
    /// The rows under the last level. Their spans may reach [`Self::OVERHANG`] past either end of the bar.
    pub binary_rows: Vec<Vec<Span>>,
}

/// One interval, which is drawn as a bar.
pub struct ZoomLevel {
    /// How many levels come before it.
    pub number: usize,
    /// The labels of its low end and its high end.
    pub ends: [String; 2],
    /// The parts that it is divided into.
    pub spans: Vec<Span>,
    /// The part that becomes the next level.
    pub chosen: Option<Range<f64>>,
    /// The position of the point that is being decoded.
    pub point: Option<f64>,
}

/// Where the bars go in the room that there is.
struct ZoomLayout {
    bar_width: f64,
    /// How many bars there is room for.
    slots: usize,
    /// The distance from one bar to the next.
    pitch: f64,
    /// The height of the binary rows with their title.
    binary_height: f64,
}

impl ZoomLayout {
    fn x_of(&self, position: f64) -> f64 {
        (position + ZoomDiagram::OVERHANG) * self.bar_width
    }

    /// The level of the middle of a bar.
    fn y_of(&self, slot: usize) -> f64 {
        END_LABEL_HEIGHT + BAR_HEIGHT / 2.0 + slot as f64 * self.pitch
    }

    /// An outline around a level, or around the part that is about to become it. The two have the same id, so the part
    /// is seen to grow into the level.
    fn outline(&self, level_number: usize, range: &Range<f64>, y: f64, is_current: bool) -> Mark {
        let width = ((range.end - range.start) * self.bar_width).max(2.0) + 2.0;
        let shape = Part::rounded(width, BAR_HEIGHT + 5.0, 4.0);
        let shape = if is_current { shape.stroke(Colour::Accent, 4.0) } else { shape.stroke(Colour::Line, 1.2) };
        let centre = point(self.x_of(f64::midpoint(range.start, range.end)), y);
        Mark::new(format!("frame{level_number}"), Layer::Over, centre, [shape])
    }

    /// Two dashed lines from the ends of a range of the last bar, down through the binary rows.
    fn guides(&self, level_number: usize, range: &Range<f64>, y: f64) -> Mark {
        let top = BAR_HEIGHT / 2.0;
        let guide = |position: f64| {
            let x = self.x_of(position);
            Part::rule(point(x, top), point(x, top + self.binary_height)).stroke(Colour::Accent, 1.5).dashed(true)
        };
        Mark::new(format!("guides{level_number}"), Layer::Over, point(0.0, y), [guide(range.start), guide(range.end)])
    }

    /// A shaded shape that widens from a part of one bar to the whole of the next.
    fn funnel(&self, level_number: usize, range: &Range<f64>, y: f64) -> Mark {
        let top = BAR_HEIGHT / 2.0;
        let bottom = self.pitch - top;
        let corners = vec![
            point(self.x_of(range.start), top),
            point(self.x_of(range.end), top),
            point(self.x_of(1.0), bottom),
            point(self.x_of(0.0), bottom),
        ];
        let shape = Part::new(Shape::Polygon(corners)).fill(Colour::AccentWash).stroke(Colour::Accent, 0.7);
        Mark::new(format!("funnel{level_number}"), Layer::Under, point(0.0, y), [shape])
    }
}

impl ZoomDiagram {
    pub const MOST_LEVELS: usize = 8;
    /// The room beyond each end of a bar, as a share of the bar's width.
    pub const OVERHANG: f64 = 0.06;

    fn layout(&self, room: Size) -> ZoomLayout {
        let binary_height = match self.binary_rows.len() {
            0 => 0.0,
            rows => BINARY_TITLE_HEIGHT + BINARY_ROW_HEIGHT * rows as f64,
        };
        let below_first_bar = room.height - binary_height - END_LABEL_HEIGHT - BAR_HEIGHT - 8.0;
        let slots = ((below_first_bar / LEAST_PITCH) as usize + 1).min(self.final_level_count).min(Self::MOST_LEVELS);
        let pitch = (below_first_bar / (slots.max(2) - 1) as f64).min(104.0);
        ZoomLayout { bar_width: room.width / (1.0 + 2.0 * Self::OVERHANG), slots, pitch, binary_height }
    }

    /// The binary rows with their title, from the level `top` down.
    fn binary_marks(&self, layout: &ZoomLayout, top: f64) -> Vec<Mark> {
        if self.binary_rows.is_empty() {
            return Vec::new();
        }
        let title = on_paper(Part::text(&self.binary_title, 14.0, Colour::Muted));
        let title_centre = point(layout.x_of(0.5), top + BINARY_TITLE_HEIGHT - 11.0);
        let mut marks = vec![Mark::new("title", Layer::Over, title_centre, title)];
        for (index, row) in self.binary_rows.iter().enumerate() {
            let y = top + BINARY_TITLE_HEIGHT + (index as f64 + 0.5) * BINARY_ROW_HEIGHT;
            let left_end = point(layout.x_of(0.0), y);
            marks.extend(row.iter().map(|span| span.mark(left_end, layout.bar_width, BINARY_ROW_HEIGHT - 4.0)));
        }
        marks
    }
}

impl Diagram for ZoomDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let layout = self.layout(room);
        let shown = &self.levels[self.levels.len().saturating_sub(layout.slots)..];
        let last_slot = shown.len() - 1;

        let mut marks = Vec::new();
        for (slot, level) in shown.iter().enumerate() {
            let y = layout.y_of(slot);
            let is_last = slot == last_slot;
            let shows_all_parts = is_last || level.spans.len() <= MOST_PARTS;
            for mut mark in level.marks(point(layout.x_of(0.0), y), layout.bar_width, shows_all_parts) {
                // A new bar appears late, once its outline has grown into place.
                mark.entrance = Entrance { delay: 0.7, ..Entrance::default() };
                marks.push(mark);
            }
            marks.push(layout.outline(level.number, &WHOLE_BAR, y, is_last && level.chosen.is_none()));
            match &level.chosen {
                Some(chosen) if is_last => {
                    marks.push(layout.outline(level.number + 1, chosen, y, true));
                    marks.push(layout.guides(level.number, chosen, y));
                }
                Some(chosen) => marks.push(layout.funnel(level.number, chosen, y)),
                // Only the last level can be without a chosen part.
                None if !self.binary_rows.is_empty() => marks.push(layout.guides(level.number, &WHOLE_BAR, y)),
                None => {}
            }
        }
        marks.extend(self.binary_marks(&layout, layout.y_of(last_slot) + BAR_HEIGHT / 2.0));
        marks
    }
}

/// Puts text on a patch of the background colour, so that no line runs through it.
fn on_paper(label: Part) -> [Part; 2] {
    [Part::rounded(label.text_width() + 2.0, 17.0, 4.0).fill(Colour::Paper), label]
}

impl ZoomLevel {
    /// The bar with its parts, the labels of its ends, and the pointer at the point.
    fn marks(&self, left_end: Point, width: f64, shows_all_parts: bool) -> Vec<Mark> {
        let number = self.number;
        let along = |position: f64| left_end + point(position * width, 0.0);
        let bar = Part::rounded(width, BAR_HEIGHT, 3.0).fill(Colour::Wash);
        let mut marks = vec![Mark::new(format!("level{number}"), Layer::Lines, along(0.5), [bar])];
        if shows_all_parts {
            marks.extend(row_marks(&self.spans, left_end, width, BAR_HEIGHT));
        } else {
            marks.extend(self.chosen_spans().map(|span| span.mark(left_end, width, BAR_HEIGHT)));
        }
        // Each label is moved inwards by half its width, so that it ends where the bar does.
        for (side, inwards) in [0.5, -0.5].into_iter().enumerate() {
            let label = Part::text(text::fitted(&self.ends[side], 15.0, 0.48 * width), 15.0, Colour::Ink);
            let offset = point(inwards * label.text_width(), -(BAR_HEIGHT + END_LABEL_HEIGHT) / 2.0 - 2.0);
            let centre = along(side as f64) + offset;
            marks.push(Mark::new(format!("end{number}-{side}"), Layer::Things, centre, on_paper(label)));
        }
        if let Some(position) = self.point {
            let line = Part::rule(point(0.0, -BAR_HEIGHT / 2.0), point(0.0, BAR_HEIGHT / 2.0)).stroke(Colour::Ink, 2.0);
            let triangle = Shape::Polygon(vec![ORIGIN, point(7.0, 11.0), point(-7.0, 11.0)]);
            let pointer = Part::new(triangle).fill(Colour::Ink).at(point(0.0, BAR_HEIGHT / 2.0 - 2.0));
            marks.push(Mark::new(format!("point{number}"), Layer::Over, along(position), [line, pointer]));
        }
        marks
    }

    /// The spans whose range is the chosen one. Parts that are too narrow for an `f64` may have the same range.
    fn chosen_spans(&self) -> impl Iterator<Item = &Span> {
        self.spans.iter().filter(|span| self.chosen.as_ref() == Some(&span.range))
    }
}

impl Tabulate for ZoomDiagram {
    fn grids(&self) -> Vec<Grid> {
        let rows = self.levels.iter().map(|level| {
            let chosen_label = level.chosen_spans().next().and_then(|span| span.labels.first());
            let [low, high] = level.ends.clone();
            vec![level.number.to_string(), low, high, chosen_label.cloned().unwrap_or_default()]
        });
        let headers = [t!("column-level"), t!("sheet-from"), t!("sheet-to"), t!("column-symbol")];
        let mut grids = vec![Grid::new(headers, rows).between([self.levels[0].number, 0])];
        if !self.binary_rows.is_empty() {
            let rows = (1..).zip(&self.binary_rows).flat_map(|(number, spans)| span_rows(number, spans, &WHOLE_BAR));
            grids.push(Grid::new(span_headers(), rows).called(self.binary_title.clone()));
        }
        grids
    }
}
