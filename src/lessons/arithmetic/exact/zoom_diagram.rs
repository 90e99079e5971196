//! Draws nested intervals as a stack of bars, in which each bar is an enlarged part of the one above it.
//!
//! Rows of binary intervals may be drawn under the last bar. The picture fills its room at every step: the first bar is
//! drawn large, and gives way as further bars arrive.

use std::ops::Range;

use crate::scene::drawing::{Colour, Entrance, Layer, Mark, ORIGIN, Part, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate, span_headers, span_rows};
use crate::scene::intervals::{Span, row_marks};
use crate::scene::{Diagram, text};
use crate::wording::t;

/// The height of the labels of a bar's two ends, which stand above it.
const END_LABEL_HEIGHT: f64 = 22.0;
const END_FONT: f64 = 15.0;
const LEAST_BAR_HEIGHT: f64 = 28.0;
/// The least distance from the bottom of one bar to the top of the next.
const LEAST_FUNNEL_HEIGHT: f64 = 32.0;
const BINARY_TITLE_HEIGHT: f64 = 26.0;
const LEAST_ROW_HEIGHT: f64 = 24.0;
/// The room under the last bar or row, which the pointer at the point reaches into.
const BOTTOM_MARGIN: f64 = 10.0;
/// Bars, funnels and rows are stretched to at most this many times their least heights.
const GREATEST_STRETCH: f64 = 3.5;
/// With room to spare the labels grow too, by at most this factor, and for as long as the diagram keeps this width.
const GREATEST_MAGNIFICATION: f64 = 1.4;
const LEAST_MAGNIFIED_WIDTH: f64 = 440.0;
/// With more parts than this, every level but the last shows only its chosen part.
const MOST_PARTS: usize = 48;
const WHOLE_BAR: Range<f64> = 0.0..1.0;

/// A position on a bar runs from 0 at its left end to 1 at its right end.
pub struct ZoomDiagram {
    /// The latest levels, from the oldest. No more than [`Self::MOST_LEVELS`] are drawn.
    pub levels: Vec<ZoomLevel>,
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
    /// Labelled positions between the ends. A label that would touch an earlier one is left out.
    pub cuts: Vec<(f64, String)>,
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
    bar_height: f64,
    /// The y of the first bar's top.
    top: f64,
    /// The distance from one bar to the next.
    pitch: f64,
    row_height: f64,
    /// The height of the binary rows with their title.
    binary_height: f64,
}

impl ZoomLayout {
    fn x_of(&self, position: f64) -> f64 {
        (position + ZoomDiagram::OVERHANG) * self.bar_width
    }

    /// The level of the middle of a bar.
    fn y_of(&self, slot: usize) -> f64 {
        self.top + self.bar_height / 2.0 + slot as f64 * self.pitch
    }

    /// An outline around a level, or around the part that is about to become it. The two have the same id, so the part
    /// is seen to grow into the level.
    fn outline(&self, level_number: usize, range: &Range<f64>, y: f64, is_current: bool) -> Mark {
        let width = ((range.end - range.start) * self.bar_width).max(2.0) + 2.0;
        let shape = Part::rounded(width, self.bar_height + 5.0, 4.0);
        let shape = if is_current { shape.stroke(Colour::Accent, 4.0) } else { shape.stroke(Colour::Line, 1.2) };
        let centre = point(self.x_of(f64::midpoint(range.start, range.end)), y);
        Mark::new(format!("frame{level_number}"), Layer::Over, centre, [shape])
    }

    /// Two dashed lines from the ends of a range of the last bar, down through the binary rows.
    fn guides(&self, level_number: usize, range: &Range<f64>, y: f64) -> Mark {
        let top = self.bar_height / 2.0;
        let guide = |position: f64| {
            let x = self.x_of(position);
            Part::rule(point(x, top), point(x, top + self.binary_height)).stroke(Colour::Accent, 1.5).dashed(true)
        };
        Mark::new(format!("guides{level_number}"), Layer::Over, point(0.0, y), [guide(range.start), guide(range.end)])
    }

    /// A shaded shape that widens from a part of one bar to the whole of the next.
    fn funnel(&self, level_number: usize, range: &Range<f64>, y: f64) -> Mark {
        let top = self.bar_height / 2.0;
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

    /// The height of what is never stretched: the first bar's labels, the title of the binary rows, and the margin.
    fn fixed_height(&self) -> f64 {
        END_LABEL_HEIGHT + self.title_height() + BOTTOM_MARGIN
    }

    fn title_height(&self) -> f64 {
        if self.binary_rows.is_empty() { 0.0 } else { BINARY_TITLE_HEIGHT }
    }

    /// The least height of so many bars, the funnels between them, and the binary rows.
    fn elastic_height(&self, bars: usize) -> f64 {
        let rows = self.binary_rows.len() as f64 * LEAST_ROW_HEIGHT;
        bars as f64 * LEAST_BAR_HEIGHT + (bars - 1) as f64 * LEAST_FUNNEL_HEIGHT + rows
    }

    fn layout(&self, bars: usize, room: Size) -> ZoomLayout {
        let free_height = room.height - self.fixed_height();
        let stretch = (free_height / self.elastic_height(bars)).clamp(1.0, GREATEST_STRETCH);
        let unused_height = (free_height - stretch * self.elastic_height(bars)).max(0.0);
        let row_height = stretch * LEAST_ROW_HEIGHT;
        ZoomLayout {
            bar_width: room.width / (1.0 + 2.0 * Self::OVERHANG),
            bar_height: stretch * LEAST_BAR_HEIGHT,
            top: END_LABEL_HEIGHT + unused_height / 2.0,
            pitch: stretch * (LEAST_BAR_HEIGHT + LEAST_FUNNEL_HEIGHT),
            row_height,
            binary_height: self.title_height() + row_height * self.binary_rows.len() as f64,
        }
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
            let y = top + BINARY_TITLE_HEIGHT + (index as f64 + 0.5) * layout.row_height;
            let left_end = point(layout.x_of(0.0), y);
            marks.extend(row.iter().map(|span| span.mark(left_end, layout.bar_width, layout.row_height - 4.0)));
        }
        marks
    }

    /// The latest `bars` levels, and the binary rows.
    fn marks(&self, bars: usize, room: Size) -> Vec<Mark> {
        let layout = self.layout(bars, room);
        let shown = &self.levels[self.levels.len() - bars..];
        let last_slot = shown.len() - 1;

        let mut marks = Vec::new();
        for (slot, level) in shown.iter().enumerate() {
            let y = layout.y_of(slot);
            let is_last = slot == last_slot;
            let shows_all_parts = is_last || level.spans.len() <= MOST_PARTS;
            for mut mark in level.marks(&layout, y, shows_all_parts) {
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
        marks.extend(self.binary_marks(&layout, layout.y_of(last_slot) + layout.bar_height / 2.0));
        marks
    }
}

impl Diagram for ZoomDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let least_height = |bars: usize| self.fixed_height() + self.elastic_height(bars);
        let most_bars = self.levels.len().min(Self::MOST_LEVELS);
        let bars = (1..=most_bars).rfind(|&bars| least_height(bars) <= room.height).unwrap_or(1);
        let spare = (room.height / least_height(bars)).sqrt().min(room.width / LEAST_MAGNIFIED_WIDTH);
        let magnification = spare.clamp(1.0, GREATEST_MAGNIFICATION);

        let mut marks = self.marks(bars, room.scaled(1.0 / magnification));
        for mark in &mut marks {
            mark.at = mark.at * magnification;
            mark.scale = magnification;
        }
        marks
    }
}

/// Puts text on a patch of the background colour, so that no line runs through it.
fn on_paper(label: Part) -> [Part; 2] {
    [Part::rounded(label.text_width() + 2.0, 17.0, 4.0).fill(Colour::Paper), label]
}

impl ZoomLevel {
    /// The bar with its parts, the labels of its ends, and the pointer at the point.
    fn marks(&self, layout: &ZoomLayout, y: f64, shows_all_parts: bool) -> Vec<Mark> {
        let number = self.number;
        let (left_end, width, height) = (point(layout.x_of(0.0), y), layout.bar_width, layout.bar_height);
        let along = |position: f64| left_end + point(position * width, 0.0);
        let bar = Part::rounded(width, height, 3.0).fill(Colour::Wash);
        let mut marks = vec![Mark::new(format!("level{number}"), Layer::Lines, along(0.5), [bar])];
        if shows_all_parts {
            marks.extend(row_marks(&self.spans, left_end, width, height));
        } else {
            marks.extend(self.chosen_spans().map(|span| span.mark(left_end, width, height)));
        }
        marks.extend(self.label_marks(layout, y - height.midpoint(END_LABEL_HEIGHT) - 2.0));
        if let Some(position) = self.point {
            let line = Part::rule(point(0.0, -height / 2.0), point(0.0, height / 2.0)).stroke(Colour::Ink, 2.0);
            let triangle = Shape::Polygon(vec![ORIGIN, point(7.0, 11.0), point(-7.0, 11.0)]);
            let pointer = Part::new(triangle).fill(Colour::Ink).at(point(0.0, height / 2.0 - 2.0));
            marks.push(Mark::new(format!("point{number}"), Layer::Over, along(position), [line, pointer]));
        }
        marks
    }

    /// The labels of its two ends, and of the cuts that there is room for.
    fn label_marks(&self, layout: &ZoomLayout, y: f64) -> Vec<Mark> {
        let ends = self.ends.iter().enumerate().map(|(side, text)| ("end", side, side as f64, text));
        let cuts = self.cuts.iter().enumerate().map(|(index, (position, text))| ("cut", index, *position, text));
        let mut taken: Vec<Range<f64>> = Vec::new();
        let mut marks = Vec::new();
        for (kind, index, position, text) in ends.chain(cuts) {
            let label = Part::text(text::fitted(text, END_FONT, 0.48 * layout.bar_width), END_FONT, Colour::Ink);
            let half = label.text_width() / 2.0;
            // A label near an end moves inwards, so that it ends where the bar does.
            let x = layout.x_of(position).min(layout.x_of(1.0) - half).max(layout.x_of(0.0) + half);
            if taken.iter().all(|other| x + half + 4.0 < other.start || other.end < x - half - 4.0) {
                taken.push(x - half..x + half);
                let id = format!("{kind}{}-{index}", self.number);
                marks.push(Mark::new(id, Layer::Things, point(x, y), on_paper(label)));
            }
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
            // A part's first label has its probability too, and its second is the bare name.
            let chosen_label = level.chosen_spans().next().and_then(|span| span.labels.get(1).or(span.labels.first()));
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
