//! Lays a line chart out in its room. The margins are as wide as their labels need, and the data gets the rest.

use std::rc::Rc;

use super::axis::{Axis, Scale};
use super::data::{Chart, Curve, Stroke};
use super::plot::{BOTTOM, Plot, PlotArea, PlotLabel, Plots, TOP, widest};
use crate::scene::drawing::{Align, Colour, Point, Size, point};
use crate::scene::numerals::grouped;
use crate::scene::text;
use crate::wording::t;

/// The least distance between the labels of two guides.
const LINE_HEIGHT: f64 = 15.0;
/// The width that the title of a vertical axis takes, with the space on both sides of it.
const TITLE_WIDTH: f64 = 21.0;

/// The ticks of a vertical axis that ends at the y `bottom`.
fn y_ticks(axis: &Axis, bottom: f64) -> Vec<(f64, String)> {
    axis.ticks(((bottom - TOP) / 19.0) as usize)
}

impl Chart {
    /// The chart as lines and labels that fill this room.
    pub fn plot(&self, room: Size) -> Plots {
        let area = self.area(room);
        let mut axes = self.plot_axes(&area, room);
        self.plot_guides(&area, &mut axes);
        Plots {
            description: t!("chart", y = &self.curve.axis.label, x = &self.x.label),
            layers: [axes, self.plot_data(&area)].map(Rc::new),
        }
    }

    fn area(&self, room: Size) -> PlotArea {
        let bottom = room.height - BOTTOM;
        let widest_tick = |ticks: Vec<(f64, String)>| widest(ticks.iter().map(|(_, label)| label));
        let margin_for = |curve: &Curve| widest_tick(y_ticks(&curve.axis, bottom)) + TITLE_WIDTH + 7.0;
        let right_margin = if let Some(second) = &self.second {
            margin_for(second)
        } else {
            // The margin holds the labels of the guides, and half of the last label of the x axis.
            let guide_labels = widest(self.guides.iter().map(|guide| &guide.label)) + 8.0;
            guide_labels.max(widest_tick(self.x.ticks(2)) / 2.0).max(20.0)
        };
        PlotArea { left: margin_for(&self.curve), right: room.width - right_margin, bottom }
    }

    fn plot_axes(&self, area: &PlotArea, room: Size) -> Plot {
        let &PlotArea { left, right, bottom } = area;
        let mut plot = Plot::default();
        for (value, label) in y_ticks(&self.curve.axis, bottom) {
            let y = area.y(&self.curve.axis, value);
            plot.line(vec![point(left, y), point(right, y)], Colour::Wash, 1.0);
            plot.label(label, point(left - 5.0, y), Align::End, Colour::Muted);
        }
        // With two vertical axes, each title has the colour of its curve.
        let title_colour = if self.second.is_some() { self.curve.colour } else { Colour::Muted };
        plot.y_axis_title(&self.curve.axis, area, TITLE_WIDTH / 2.0, title_colour);
        if let Some(second) = &self.second {
            for (value, label) in y_ticks(&second.axis, bottom) {
                plot.label(label, point(right + 5.0, area.y(&second.axis, value)), Align::Start, Colour::Muted);
            }
            plot.line(vec![point(right, TOP), point(right, bottom)], Colour::Line, 1.0);
            plot.y_axis_title(&second.axis, area, room.width - TITLE_WIDTH / 2.0, second.colour);
        }

        let tick_width = match self.x.scale {
            Scale::Linear => text::width(&self.x.range.end.to_string(), PlotLabel::FONT).max(30.0),
            Scale::Count => text::width(&grouped(self.x.range.end as usize), PlotLabel::FONT),
            Scale::Log => 24.0,
        };
        plot.x_axis(&self.x, area, tick_width + 16.0);
        plot
    }

    /// Draws the guides from the top down. Labels that would overlap are moved apart, but keep their order.
    fn plot_guides(&self, area: &PlotArea, plot: &mut Plot) {
        let mut guides: Vec<_> =
            self.guides.iter().map(|guide| (area.y(&self.curve.axis, guide.value), guide)).collect();
        guides.sort_by(|upper, lower| upper.0.total_cmp(&lower.0));
        let mut highest = TOP;
        for (index, &(y, guide)) in guides.iter().enumerate() {
            plot.dashed_line(vec![point(area.left, y), point(area.right, y)], guide.colour, 1.0);
            // A label moves up a little for each guide just below it, and leaves a line for every label still to come.
            let below = &guides[index + 1..];
            let close_below = below.iter().filter(|(lower, _)| lower - y < LINE_HEIGHT).count() as f64;
            let lowest = area.bottom - 2.0 - below.len() as f64 * LINE_HEIGHT;
            let label_y = (y - close_below * LINE_HEIGHT / 3.0).max(highest).min(lowest);
            plot.label(guide.label.clone(), point(area.right + 6.0, label_y), Align::Start, guide.colour);
            highest = label_y + LINE_HEIGHT;
        }
    }

    fn plot_data(&self, area: &PlotArea) -> Plot {
        let in_room = |points: &[(f64, f64)], y_axis: &Axis| -> Vec<Point> {
            points.iter().map(|&(x, y)| point(area.x(&self.x, x), area.y(y_axis, y))).collect()
        };
        let mut plot = Plot::default();
        for curve in self.second.iter().chain([&self.curve]) {
            plot.curve(&in_room(&curve.points, &curve.axis), area, curve.colour);
        }
        for series in &self.series {
            let points = in_room(&series.points, &self.curve.axis);
            let colour = series.colour;
            match series.stroke.radius() {
                Some(radius) => plot.dots.extend(points.into_iter().map(|at| (at, colour, radius))),
                None if series.stroke == Stroke::Growing => plot.curve(&points, area, colour),
                None if series.stroke == Stroke::Solid => plot.line(points, colour, 2.5),
                None => plot.dashed_line(points, colour, 1.5),
            }
        }
        plot
    }
}
