//! A line chart as a lesson describes it: its axes, curves and reference levels.

use super::axis::Axis;
use crate::scene::drawing::{Colour, Part, point};
use crate::scene::extent;
use crate::scene::legend::Key;
use crate::wording::t;

/// A curve on the stage is thinned to about this many points, because more would not be visible.
const MOST_POINTS: usize = 250;

/// Curves and points over one x axis. Every point is given as `(x, y)`.
#[derive(PartialEq)]
pub struct Chart {
    pub x: Axis,
    /// The main curve. Its axis is the one on the left, and is drawn even if the curve has no points.
    pub curve: Curve,
    /// A second curve, with its axis on the right.
    pub second: Option<Curve>,
    /// Horizontal reference lines, on the left axis.
    pub guides: Vec<Guide>,
    /// Further data, on the left axis.
    pub series: Vec<Series>,
}

/// Points that share a colour and a style. An export names them after the legend's key of the same colour.
#[derive(PartialEq)]
pub struct Series {
    pub points: Vec<(f64, f64)>,
    pub colour: Colour,
    pub stroke: Stroke,
}

/// How the points of a [`Series`] are drawn.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stroke {
    /// A line through the points.
    Solid,
    /// A line that is drawn like a [`Curve`].
    Growing,
    /// A thin dashed line.
    Dashed,
    /// A small dot at each point.
    Dots,
    /// A large dot at each point, to highlight data of another series. Exported tables leave it out.
    Spot,
}

impl Stroke {
    /// The radius of its dots, or `None` for a line.
    pub(super) fn radius(self) -> Option<f64> {
        match self {
            Self::Solid | Self::Growing | Self::Dashed => None,
            Self::Dots => Some(3.5),
            Self::Spot => Some(8.0),
        }
    }

    /// The legend's key for a series in this style.
    pub fn key(self, colour: Colour, label: String) -> Key {
        let sample = match self.radius() {
            Some(radius) => Part::disc(radius).fill(colour),
            None => Part::line(point(-9.0, 0.0), point(9.0, 0.0)).stroke(colour, 2.0).dashed(self == Self::Dashed),
        };
        Key { sample: vec![sample], label }
    }
}

/// A line with a y axis of its own. It is cut off where it leaves that axis's range, and has a dot at its last point.
#[derive(PartialEq)]
pub struct Curve {
    pub axis: Axis,
    pub points: Vec<(f64, f64)>,
    pub colour: Colour,
}

/// A labelled dashed line at a value to compare with, such as the entropy.
#[derive(Clone, PartialEq)]
pub struct Guide {
    pub label: String,
    pub value: f64,
    pub colour: Colour,
}

/// The points `(count, value(count))` of a curve that has grown from the count `first` to `now`, and will end at
/// `last`.
///
/// A long curve is thinned. The counts that are kept depend on `last` and not on `now`, so the part of the curve that
/// is already drawn does not change as it grows. `now` itself is always kept.
pub fn sampled(first: usize, now: usize, last: usize, value: impl Fn(usize) -> f64) -> Vec<(f64, f64)> {
    if now < first {
        return Vec::new();
    }
    let stride = last.div_ceil(extent::reach(MOST_POINTS)).max(1);
    let counts = (first..now).step_by(stride).chain([now]);
    counts.map(|count| (count as f64, value(count))).collect()
}

impl Guide {
    /// A guide whose label is the message `key`, which gets the value as `$value`.
    pub fn named(key: &str, value: f64, colour: Colour) -> Self {
        Self { label: t!(key, value = format!("{value:.3}")), value, colour }
    }

    /// The guide that marks the entropy.
    pub fn entropy(value: f64) -> Self {
        Self::named("guide-entropy", value, Colour::Ink)
    }

    /// The base for bars that start at 0. It has no label, and so is not drawn.
    pub fn zero() -> Self {
        Self { label: String::new(), value: 0.0, colour: Colour::Line }
    }
}

impl Chart {
    /// A chart that has only series, with no main curve and no guides.
    pub fn new(x: Axis, y: Axis, series: Vec<Series>) -> Self {
        let curve = Curve { axis: y, points: Vec::new(), colour: Colour::Accent };
        Self { x, curve, second: None, guides: Vec::new(), series }
    }

    /// A chart of the mean cost per symbol, after `now` of a message's `length` symbols.
    ///
    /// `labels` are the titles of the x and y axes, and `total_after` gives the total cost of a number of symbols. The
    /// first few means vary widely and would flatten the rest of the curve. So once an eighth of the message has
    /// passed, the stage leaves them out. An export keeps them.
    pub fn running_mean(
        labels: [String; 2],
        now: usize,
        length: usize,
        total_after: impl Fn(usize) -> f64,
        guides: Vec<Guide>,
    ) -> Self {
        let mean = |count: usize| total_after(count) / count as f64;
        let settled_at = 1 + length / 8;
        let first_in_range = if now < settled_at { 1 } else { settled_at };
        let points = sampled(if extent::is_widened() { 1 } else { first_in_range }, now, length, mean);
        let whole_curve = sampled(first_in_range, length, length, mean);
        let in_range = whole_curve.iter().chain(points.last()).map(|&(_, mean)| mean);
        let [x_label, y_label] = labels;
        let axis = Axis::around(y_label, in_range.chain(guides.iter().map(|guide| guide.value)));
        let curve = Curve { axis, points, colour: Colour::Accent };
        Self { x: Axis::counting(x_label, length), curve, second: None, guides, series: Vec::new() }
    }
}
