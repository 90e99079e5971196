//! The lines, dots and labels that a chart is drawn with, and the pieces that line charts and bar charts share.

use std::rc::Rc;

use super::axis::Axis;
use crate::scene::drawing::{Align, Colour, Point, point};
use crate::scene::text;

/// The space above the plot area.
pub(super) const TOP: f64 = 8.0;
/// The space below the plot area, for the ticks and the title of the x axis.
pub(super) const BOTTOM: f64 = 35.0;

/// A chart that has been laid out for one size of room.
#[derive(PartialEq)]
pub struct Plots {
    /// What a screen reader says in place of the chart.
    pub description: String,
    /// First the axes and labels, and then the data. The first layer seldom changes, so it need not be painted each
    /// step.
    pub layers: [Rc<Plot>; 2],
}

/// One layer of a chart.
#[derive(Default, PartialEq)]
pub struct Plot {
    pub lines: Vec<PlotLine>,
    /// The centre, colour and radius of each dot.
    pub dots: Vec<(Point, Colour, f64)>,
    pub labels: Vec<PlotLabel>,
}

/// A line through several points.
#[derive(PartialEq)]
pub struct PlotLine {
    pub points: Vec<Point>,
    pub colour: Colour,
    pub width: f64,
    pub is_dashed: bool,
}

/// One line of text, centred on `at` across its direction of reading.
#[derive(PartialEq)]
pub struct PlotLabel {
    pub text: String,
    pub at: Point,
    pub align: Align,
    pub colour: Colour,
    /// Whether it is turned to read from bottom to top.
    pub is_upright: bool,
}

impl PlotLabel {
    /// The font size of every label.
    pub const FONT: f64 = 13.0;
}

/// The rectangle inside the axes. Its top is always [`TOP`].
pub(super) struct PlotArea {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
}

impl PlotArea {
    /// The x in the room of a value on the horizontal axis.
    pub fn x(&self, axis: &Axis, value: f64) -> f64 {
        self.left + axis.fraction(value) * (self.right - self.left)
    }

    /// The y in the room of a value on a vertical axis.
    pub fn y(&self, axis: &Axis, value: f64) -> f64 {
        self.bottom - axis.fraction(value) * (self.bottom - TOP)
    }
}

/// The width of the widest label, or 0 if there is none.
pub(super) fn widest<'text>(labels: impl Iterator<Item = &'text String>) -> f64 {
    labels.map(|label| text::width(label, PlotLabel::FONT)).fold(0.0, f64::max)
}

impl Plot {
    pub(super) fn line(&mut self, points: Vec<Point>, colour: Colour, width: f64) {
        self.lines.push(PlotLine { points, colour, width, is_dashed: false });
    }

    pub(super) fn dashed_line(&mut self, points: Vec<Point>, colour: Colour, width: f64) {
        self.lines.push(PlotLine { points, colour, width, is_dashed: true });
    }

    pub(super) fn label(&mut self, text: String, at: Point, align: Align, colour: Colour) {
        self.labels.push(PlotLabel { text, at, align, colour, is_upright: false });
    }

    /// Draws the x axis with its ticks and title, and the line of the left axis. Each tick needs a width of
    /// `tick_room`.
    pub(super) fn x_axis(&mut self, axis: &Axis, area: &PlotArea, tick_room: f64) {
        let &PlotArea { left, right, bottom } = area;
        for (value, label) in axis.ticks(((right - left) / tick_room) as usize) {
            let x = area.x(axis, value);
            self.line(vec![point(x, bottom), point(x, bottom + 3.0)], Colour::Line, 1.0);
            self.label(label, point(x, bottom + 13.0), Align::Middle, Colour::Muted);
        }
        self.label(axis.label.clone(), point(f64::midpoint(left, right), bottom + 27.0), Align::Middle, Colour::Muted);
        self.line(vec![point(left, TOP), point(left, bottom), point(right, bottom)], Colour::Line, 1.0);
    }

    /// Draws the title of a vertical axis at this x. A title that is longer than the axis starts at the top of the
    /// room.
    pub(super) fn y_axis_title(&mut self, axis: &Axis, area: &PlotArea, x: f64, colour: Colour) {
        let y = f64::midpoint(area.bottom, TOP).max(text::width(&axis.label, PlotLabel::FONT) / 2.0);
        let text = axis.label.clone();
        self.labels.push(PlotLabel { text, at: point(x, y), align: Align::Middle, colour, is_upright: true });
    }

    /// Draws a line through `points`, with a dot at the last one.
    ///
    /// What lies above or below the plot area is cut off. If it were drawn along the edge, it would look like a value.
    pub(super) fn curve(&mut self, points: &[Point], area: &PlotArea, colour: Colour) {
        // Moves one end of a segment along the segment until it is inside the area.
        let clipped = |end: Point, other: Point| {
            let y = end.y.clamp(TOP, area.bottom);
            if (y - end.y).abs() < 1e-9 { end } else { end + (other - end) * ((y - end.y) / (other.y - end.y)) }
        };
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        for pair in points.windows(2) {
            if pair.iter().all(|end| end.y < TOP) || pair.iter().all(|end| end.y > area.bottom) {
                continue;
            }
            let from = clipped(pair[0], pair[1]);
            let to = clipped(pair[1], pair[0]);
            match pieces.last_mut() {
                Some(piece) if piece.last() == Some(&from) => piece.push(to),
                _ => pieces.push(vec![from, to]),
            }
        }
        for piece in pieces {
            self.line(piece, colour, 2.0);
        }
        if let Some(&end) = points.last()
            && (TOP..=area.bottom).contains(&end.y)
        {
            self.dots.push((end, colour, 3.5));
        }
    }
}
