//! Lays a chart out in its room, as lines and labels for a painter.

use std::rc::Rc;

use super::{Axis, Chart, Curve, Scale, Series, Stroke};
use crate::scene::drawing::{Align, Colour, Point, Size, point};
use crate::scene::formula::grouped;
use crate::scene::text;
use crate::wording::t;

const LINE_HEIGHT: f64 = 15.0;
/// An upright title's line, with the space on both sides of its letters.
const TITLE_WIDTH: f64 = 21.0;
const TOP: f64 = 8.0;
pub(super) const BOTTOM: f64 = 35.0;

#[derive(PartialEq)]
pub struct Plots {
    /// For screen readers.
    pub description: String,
    /// The axes and labels, which stand still through a run, and over them what changes.
    pub layers: [Rc<Plot>; 2],
}

#[derive(Default, PartialEq)]
pub struct Plot {
    pub lines: Vec<Line>,
    /// Each with its radius.
    pub dots: Vec<(Point, Colour, f64)>,
    pub labels: Vec<PlotLabel>,
}

#[derive(PartialEq)]
pub struct Line {
    pub points: Vec<Point>,
    pub colour: Colour,
    pub width: f64,
    pub is_dashed: bool,
}

#[derive(PartialEq)]
pub struct PlotLabel {
    pub text: String,
    pub at: Point,
    pub align: Align,
    pub colour: Colour,
    /// Whether it reads upwards.
    pub is_upright: bool,
}

impl PlotLabel {
    pub const FONT: f64 = 13.0;
}

/// The rectangle inside the axes.
pub(super) struct Frame {
    pub left: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Frame {
    pub fn x(&self, axis: &Axis, value: f64) -> f64 {
        self.left + axis.share(value) * (self.right - self.left)
    }

    fn y(&self, axis: &Axis, value: f64) -> f64 {
        self.bottom - axis.share(value) * (self.bottom - TOP)
    }
}

impl Axis {
    fn share(&self, value: f64) -> f64 {
        (value - self.range.start) / (self.range.end - self.range.start)
    }
}

pub(super) fn widest<'text>(labels: impl Iterator<Item = &'text String>) -> f64 {
    labels.map(|label| text::width(label, PlotLabel::FONT)).fold(0.0, f64::max)
}

impl Chart {
    pub fn plot(&self, room: Size) -> Plots {
        let bottom = room.height - BOTTOM;
        let ticks_of = |curve: &Curve| curve.axis.ticks(((bottom - TOP) / 19.0) as usize);
        let margin_of = |curve: &Curve| widest(ticks_of(curve).iter().map(|(_, label)| label)) + TITLE_WIDTH + 7.0;
        let last_tick = widest(self.x.ticks(2).iter().map(|(_, label)| label)) / 2.0;
        let guides_margin = (widest(self.guides.iter().map(|guide| &guide.label)) + 8.0).max(last_tick).max(20.0);
        let right = room.width - self.second.as_ref().map_or(guides_margin, margin_of);
        let frame = Frame { left: margin_of(&self.curve), right, bottom };

        let mut plot = Plot::default();
        for (value, label) in ticks_of(&self.curve) {
            let y = frame.y(&self.curve.axis, value);
            plot.line(vec![point(frame.left, y), point(right, y)], Colour::Wash, 1.0);
            plot.label(label, point(frame.left - 5.0, y), Align::End, Colour::Muted);
        }
        let own_colour = if self.second.is_some() { self.curve.colour } else { Colour::Muted };
        plot.axis_title(&self.curve.axis, TITLE_WIDTH / 2.0, room, own_colour);
        if let Some(second) = &self.second {
            for (value, label) in ticks_of(second) {
                plot.label(label, point(right + 5.0, frame.y(&second.axis, value)), Align::Start, Colour::Muted);
            }
            plot.line(vec![point(right, TOP), point(right, bottom)], Colour::Line, 1.0);
            plot.axis_title(&second.axis, room.width - TITLE_WIDTH / 2.0, room, second.colour);
        }

        plot.x_axis(
            &self.x,
            &frame,
            match self.x.scale {
                Scale::Linear => text::width(&self.x.range.end.to_string(), PlotLabel::FONT).max(30.0),
                Scale::Count => text::width(&grouped(self.x.range.end as usize), PlotLabel::FONT),
                Scale::Log => 24.0,
            } + 16.0,
        );

        self.plot_guides(&frame, &mut plot);
        let mut curves = Plot::default();
        for curve in self.second.iter().chain([&self.curve]) {
            let points = curve.points.iter().map(|&(x, y)| point(frame.x(&self.x, x), frame.y(&curve.axis, y)));
            let points: Vec<Point> = points.collect();
            curves.curve(&points, bottom, curve.colour);
        }
        for &Series { ref points, colour, stroke } in &self.series {
            let points = points.iter().map(|&(x, y)| point(frame.x(&self.x, x), frame.y(&self.curve.axis, y)));
            match stroke.radius() {
                Some(radius) => curves.dots.extend(points.map(|at| (at, colour, radius))),
                None if stroke == Stroke::Growing => curves.curve(&points.collect::<Vec<_>>(), bottom, colour),
                None if stroke == Stroke::Solid => curves.line(points.collect(), colour, 2.5),
                None => curves.lines.push(Line { points: points.collect(), colour, width: 1.5, is_dashed: true }),
            }
        }
        Plots {
            description: t!("chart", y = &self.curve.axis.label, x = &self.x.label),
            layers: [plot, curves].map(Rc::new),
        }
    }

    /// Labels of levels that lie close together are pushed apart, in their order.
    fn plot_guides(&self, frame: &Frame, plot: &mut Plot) {
        let mut guides: Vec<_> =
            self.guides.iter().map(|guide| (frame.y(&self.curve.axis, guide.value), guide)).collect();
        guides.sort_by(|upper, lower| upper.0.total_cmp(&lower.0));
        let mut highest = TOP;
        for (index, &(y, guide)) in guides.iter().enumerate() {
            let points = vec![point(frame.left, y), point(frame.right, y)];
            plot.lines.push(Line { points, colour: guide.colour, width: 1.0, is_dashed: true });
            let crowding = guides[index + 1..].iter().filter(|(lower, _)| lower - y < LINE_HEIGHT).count() as f64;
            let lowest = frame.bottom - 2.0 - (guides.len() - 1 - index) as f64 * LINE_HEIGHT;
            let label_y = (y - crowding * LINE_HEIGHT / 3.0).max(highest).min(lowest);
            plot.label(guide.label.clone(), point(frame.right + 6.0, label_y), Align::Start, guide.colour);
            highest = label_y + LINE_HEIGHT;
        }
    }
}

impl Plot {
    pub(super) fn line(&mut self, points: Vec<Point>, colour: Colour, width: f64) {
        self.lines.push(Line { points, colour, width, is_dashed: false });
    }

    pub(super) fn label(&mut self, text: String, at: Point, align: Align, colour: Colour) {
        self.labels.push(PlotLabel { text, at, align, colour, is_upright: false });
    }

    /// Also draws the line of the other axis.
    pub(super) fn x_axis(&mut self, axis: &Axis, frame: &Frame, tick_room: f64) {
        let &Frame { left, right, bottom } = frame;
        for (value, label) in axis.ticks(((right - left) / tick_room) as usize) {
            let x = frame.x(axis, value);
            self.line(vec![point(x, bottom), point(x, bottom + 3.0)], Colour::Line, 1.0);
            self.label(label, point(x, bottom + 13.0), Align::Middle, Colour::Muted);
        }
        self.label(axis.label.clone(), point(f64::midpoint(left, right), bottom + 27.0), Align::Middle, Colour::Muted);
        self.line(vec![point(left, TOP), point(left, bottom), point(right, bottom)], Colour::Line, 1.0);
    }

    fn axis_title(&mut self, axis: &Axis, x: f64, room: Size, colour: Colour) {
        let at =
            point(x, f64::midpoint(room.height - BOTTOM, TOP).max(text::width(&axis.label, PlotLabel::FONT) / 2.0));
        self.labels.push(PlotLabel { text: axis.label.clone(), at, align: Align::Middle, colour, is_upright: true });
    }

    /// What lies beyond the axis is cut off, not drawn along the edge as if it were a value.
    fn curve(&mut self, points: &[Point], bottom: f64, colour: Colour) {
        let mut pieces: Vec<Vec<Point>> = Vec::new();
        for pair in points.windows(2) {
            let cut = |end: Point, other: Point| match end.y.clamp(TOP, bottom) {
                y if (y - end.y).abs() < 1e-9 => end,
                y => end + (other - end) * ((y - end.y) / (other.y - end.y)),
            };
            if pair.iter().all(|end| end.y < TOP) || pair.iter().all(|end| end.y > bottom) {
                continue;
            }
            let (from, to) = (cut(pair[0], pair[1]), cut(pair[1], pair[0]));
            match pieces.last_mut().filter(|piece| piece.last() == Some(&from)) {
                Some(piece) => piece.push(to),
                None => pieces.push(vec![from, to]),
            }
        }
        for piece in pieces {
            self.line(piece, colour, 2.0);
        }
        self.dots.extend(points.last().filter(|end| (TOP..=bottom).contains(&end.y)).map(|&end| (end, colour, 3.5)));
    }
}
