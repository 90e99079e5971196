//! A line chart. Its axes cover the whole run, so that they seldom move while the curves grow.

mod bars;
mod plot;

use std::ops::Range;

pub use bars::{Bar, Bars};
pub use plot::{Plot, PlotLabel, Plots};

use super::drawing::{Colour, Part, point};
use super::extent;
use super::formula::{grouped, power};
use super::legend::Key;
use crate::wording::t;

/// More points than this would not show.
const MOST_POINTS: usize = 250;

#[derive(PartialEq)]
pub struct Chart {
    pub x: Axis,
    pub curve: Curve,
    /// A second curve, with its axis on the right.
    pub second: Option<Curve>,
    /// Levels on the first curve's axis.
    pub guides: Vec<Guide>,
    /// More data on the first curve's axis, drawn whole.
    pub series: Vec<Series>,
}

#[derive(PartialEq)]
pub struct Series {
    pub points: Vec<(f64, f64)>,
    pub colour: Colour,
    pub stroke: Stroke,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stroke {
    Solid,
    /// As a curve is drawn: cut off at the axis's ends, with a dot at its own.
    Growing,
    Dashed,
    Dots,
    /// Large dots.
    Spot,
}

impl Stroke {
    fn radius(self) -> Option<f64> {
        match self {
            Self::Solid | Self::Growing | Self::Dashed => None,
            Self::Dots => Some(3.5),
            Self::Spot => Some(8.0),
        }
    }

    pub fn key(self, colour: Colour, label: String) -> Key {
        let line = Part::line(point(-9.0, 0.0), point(9.0, 0.0)).stroke(colour, 2.0).dashed(self == Self::Dashed);
        Key { sample: vec![self.radius().map_or(line, |radius| Part::disc(radius).fill(colour))], label }
    }
}

#[derive(Clone, PartialEq)]
pub struct Axis {
    pub label: String,
    pub range: Range<f64>,
    pub scale: Scale,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    Linear,
    /// Only whole numbers make sense on it.
    Count,
    /// Its values are exponents of ten, and are labelled as the powers.
    Log,
}

#[derive(PartialEq)]
pub struct Curve {
    pub axis: Axis,
    pub points: Vec<(f64, f64)>,
    pub colour: Colour,
}

#[derive(Clone, PartialEq)]
pub struct Guide {
    pub label: String,
    pub value: f64,
    pub colour: Colour,
}

/// `value` at each count up to `now`, thinned alike for every `now` up to `last`.
pub fn sampled(first: usize, now: usize, last: usize, value: impl Fn(usize) -> f64) -> Vec<(f64, f64)> {
    let counts =
        (first..now).step_by(last.div_ceil(extent::reach(MOST_POINTS)).max(1)).chain((now >= first).then_some(now));
    counts.map(|count| (count as f64, value(count))).collect()
}

impl Guide {
    /// The message `key` writes its label.
    pub fn named(key: &str, value: f64, colour: Colour) -> Self {
        Self { label: t!(key, value = format!("{value:.3}")), value, colour }
    }

    pub fn entropy(value: f64) -> Self {
        Self::named("guide-entropy", value, Colour::Ink)
    }

    /// A base for bars that is not drawn.
    pub fn zero() -> Self {
        Self { label: String::new(), value: 0.0, colour: Colour::Line }
    }
}

impl Axis {
    pub fn linear(label: String, range: Range<f64>) -> Self {
        Self { label, range, scale: Scale::Linear }
    }

    pub fn counting(label: String, last: usize) -> Self {
        Self { label, range: 0.0..last.max(1) as f64, scale: Scale::Count }
    }

    /// A little more than `values` span; none of them is negative.
    pub fn around(label: String, values: impl Iterator<Item = f64>) -> Self {
        let (least, most) =
            values.fold((f64::INFINITY, 0.0_f64), |(least, most), value| (least.min(value), most.max(value)));
        let margin = (0.1 * (most - least)).max(0.004);
        Self::linear(label, (least.min(most) - margin).max(0.0)..most + margin)
    }

    /// Round values and their labels: at most `most` + 1, unless that leaves too few to show the scale.
    pub fn ticks(&self, most: usize) -> Vec<(f64, String)> {
        (most..most + 4).map(|most| self.round_values(most)).find(|ticks| ticks.len() >= 2).unwrap_or_default()
    }

    fn round_values(&self, most: usize) -> Vec<(f64, String)> {
        let rough = (self.range.end - self.range.start) / most.max(1) as f64;
        let rough = if self.scale == Scale::Linear { rough } else { rough.max(1.0) };
        let magnitude = 10_f64.powf(rough.log10().floor());
        let spacing = [1.0, 2.0, 5.0]
            .into_iter()
            .map(|digit| digit * magnitude)
            .find(|&spacing| spacing >= rough)
            .unwrap_or(10.0 * magnitude);
        let decimals = (-(spacing.log10() + 1e-9).floor()).max(0.0) as usize;
        let multiples = (self.range.start / spacing).ceil() as i64..=(self.range.end / spacing + 1e-9).floor() as i64;
        multiples
            .map(|multiple| multiple as f64 * spacing)
            .map(|value| match self.scale {
                Scale::Log => (value, power(10, value as isize)),
                Scale::Count => (value, grouped(value)),
                Scale::Linear => (value, format!("{value:.decimals$}")),
            })
            .collect()
    }
}

impl Chart {
    pub fn new(x: Axis, y: Axis, series: Vec<Series>) -> Self {
        let curve = Curve { axis: y, points: Vec::new(), colour: Colour::Accent };
        Self { x, curve, second: None, guides: Vec::new(), series }
    }

    /// The mean cost of the first `now` of `length` symbols, against some levels. Once the wild first few
    /// means are past, the axis leaves them out, as they would squash the rest.
    pub fn running_mean(
        labels: [String; 2],
        now: usize,
        length: usize,
        total_after: impl Fn(usize) -> f64,
        guides: Vec<Guide>,
    ) -> Self {
        let mean = |count: usize| total_after(count) / count as f64;
        let settled_at = 1 + length / 8;
        let in_range = sampled(if now < settled_at { 1 } else { settled_at }, length, length, mean)
            .into_iter()
            .map(|(_, mean)| mean);
        let [x_label, y_label] = labels;
        let axis = Axis::around(y_label, in_range.chain(guides.iter().map(|guide| guide.value)));
        let curve = Curve { axis, points: sampled(1, now, length, mean), colour: Colour::Accent };
        Self { x: Axis::counting(x_label, length), curve, second: None, guides, series: Vec::new() }
    }
}
