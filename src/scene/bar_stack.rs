//! A figure of labelled bars, one under another, for an argument about intervals.
//!
//! A span that has the same id in two frames slides from its old place to its new one, even from one bar to another. A
//! bar may magnify a part of the one above it. Upright lines mark positions on the lowest bars.

use std::ops::Range;

use super::diagram::Diagram;
use super::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Shape, Size, point};
use super::intervals::{Span, row_marks};
use super::text;

const LABEL_FONT: f64 = 15.0;
/// The share of the width that the bars' labels may take.
const LABEL_SHARE: f64 = 0.24;
const MARGIN: f64 = 10.0;
/// The room under the bars, for the labels of the upright lines.
const FOOT: f64 = 24.0;
const GREATEST_PITCH: f64 = 66.0;
/// The height of the funnel above a bar that magnifies, as a share of the pitch.
const FUNNEL: f64 = 0.6;

pub struct BarStack {
    pub bars: Vec<StackedBar>,
    /// They cross the bars from the last one that magnifies down. If two labels would overlap, the earlier is drawn.
    pub uprights: Vec<Upright>,
}

pub struct StackedBar {
    pub label: String,
    /// Their positions run from 0 at the bar's left end to 1 at its right.
    pub spans: Vec<Span>,
    /// The part of the bar above that this one magnifies.
    pub magnifies: Option<Range<f64>>,
}

pub struct Upright {
    pub id: &'static str,
    pub position: f64,
    pub label: String,
    pub colour: Colour,
}

impl StackedBar {
    pub fn new(label: impl Into<String>, spans: Vec<Span>) -> Self {
        Self { label: label.into(), spans, magnifies: None }
    }

    pub fn magnifying(self, part: Range<f64>) -> Self {
        Self { magnifies: Some(part), ..self }
    }
}

impl Upright {
    pub fn new(id: &'static str, position: f64, label: impl Into<String>, colour: Colour) -> Self {
        Self { id, position, label: label.into(), colour }
    }

    /// Lines at 0, and at the position of 1.
    pub fn unit_interval(one: f64) -> Vec<Self> {
        vec![Self::new("one", one, "1", Colour::Muted), Self::new("zero", 0.0, "0", Colour::Muted)]
    }
}

impl BarStack {
    /// `across` is where the bars lie, and `down` is the stretch that the lines cross.
    fn upright_marks(&self, across: &Range<f64>, down: Range<f64>, room: Size) -> Vec<Mark> {
        let mut marks = Vec::new();
        let mut taken: Vec<Range<f64>> = Vec::new();
        for Upright { id, position, label, colour } in &self.uprights {
            let x = across.start + position * (across.end - across.start);
            let mut parts = vec![Part::rule(ORIGIN, point(0.0, down.start - down.end)).stroke(*colour, 1.5)];
            let half = text::width(label, LABEL_FONT) / 2.0;
            let middle = x.min(room.width - half).max(half);
            if taken.iter().all(|other| middle + half + 4.0 < other.start || other.end < middle - half - 4.0) {
                taken.push(middle - half..middle + half);
                parts.push(Part::text(label, LABEL_FONT, *colour).at(point(middle - x, 11.0)));
            }
            marks.push(Mark::new(format!("upright-{id}"), Layer::Lines, point(x, down.end), parts));
        }
        marks
    }
}

impl Diagram for BarStack {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let widest_label = self.bars.iter().map(|bar| text::width(&bar.label, LABEL_FONT)).fold(0.0, f64::max);
        let label_width = (widest_label + 1.0).min(LABEL_SHARE * room.width);
        let across = label_width + MARGIN..room.width - MARGIN;
        let width = across.end - across.start;
        let funnels = self.bars.iter().filter(|bar| bar.magnifies.is_some()).count();
        let pitches = self.bars.len() as f64 + FUNNEL * funnels as f64;
        let pitch = ((room.height - FOOT) / pitches).min(GREATEST_PITCH);
        let height = 0.74 * pitch;

        let mut marks = Vec::new();
        let mut top = (room.height - FOOT - pitches * pitch) / 2.0;
        let mut uprights_top = top;
        for (index, bar) in self.bars.iter().enumerate() {
            if let Some(part) = &bar.magnifies {
                let above = top - (pitch - height) / 2.0 + 1.0;
                top += FUNNEL * pitch;
                uprights_top = top + (pitch - height) / 2.0;
                let corners = [(part.start, above), (part.end, above), (1.0, uprights_top), (0.0, uprights_top)];
                let outline = Shape::Polygon(corners.map(|(at, y)| point(across.start + at * width, y)).into());
                let funnel = Part::new(outline).fill(Colour::Wash).stroke(Colour::Rule, 1.0);
                marks.push(Mark::new(format!("funnel{index}"), Layer::Under, ORIGIN, [funnel]));
            }
            let y = top + pitch / 2.0;
            let label = Part::text(text::fitted(&bar.label, LABEL_FONT, label_width), LABEL_FONT, Colour::Muted);
            marks.push(Mark::new(
                format!("label{index}"),
                Layer::Things,
                point(label_width, y),
                [label.aligned(Align::End)],
            ));
            let outline = Part::rounded(width, height, 3.0).stroke(Colour::Rule, 1.0);
            marks.push(Mark::new(
                format!("outline{index}"),
                Layer::Under,
                point(across.start + width / 2.0, y),
                [outline],
            ));
            marks.extend(row_marks(&bar.spans, point(across.start, y), width, height));
            top += pitch;
        }
        marks.extend(self.upright_marks(&across, uprights_top..top, room));
        marks
    }
}
