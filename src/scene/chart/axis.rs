//! An axis of a chart, and the choice of its ticks.
//!
//! Ticks are easiest to read at round numbers, so their spacing is always 1, 2 or 5 times a power of ten. We divide the
//! range by the number of intervals that there is room for, and round the result up to the next such spacing. Every
//! multiple of the spacing within the range then gets a tick.
//!
//! For example, the range from 0.3 to 2.1 with room for 5 intervals asks for a spacing of at least 0.36. That becomes
//! 0.5, and the ticks are 0.5, 1.0, 1.5 and 2.0. Rounding up means that the labels are never too close together.

use std::ops::Range;

use crate::scene::numerals::{grouped, power};

/// Keeps a rounding error from taking a value just below a whole number before it is rounded down.
const TOLERANCE: f64 = 1e-9;

/// The title and the range of values of one axis.
///
/// Give it a range that covers the whole run, so that it stays still while the curves grow.
#[derive(Clone, PartialEq)]
pub struct Axis {
    pub label: String,
    pub range: Range<f64>,
    pub scale: Scale,
}

/// What the values on an axis mean, which decides where the ticks may be and how they are labelled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scale {
    /// Real numbers.
    Linear,
    /// Whole numbers, so that no tick lies between two of them.
    Count,
    /// Logarithms to base 10. The lesson gives the range and the points as logarithms, and 3 is labelled 10³.
    Log,
}

impl Axis {
    /// An axis of real numbers.
    pub fn linear(label: String, range: Range<f64>) -> Self {
        Self { label, range, scale: Scale::Linear }
    }

    /// An axis of whole numbers from 0 to `last`.
    pub fn counting(label: String, last: usize) -> Self {
        Self { label, range: 0.0..last.max(1) as f64, scale: Scale::Count }
    }

    /// A linear axis that covers `values` with a margin at each end. No value may be negative.
    pub fn around(label: String, values: impl Iterator<Item = f64>) -> Self {
        let mut least = f64::INFINITY;
        let mut most = 0.0_f64;
        for value in values {
            least = least.min(value);
            most = most.max(value);
        }
        let margin = (0.1 * (most - least)).max(0.004);
        Self::linear(label, (least.min(most) - margin).max(0.0)..most + margin)
    }

    /// How far along the axis a value lies, from 0 at its start to 1 at its end.
    pub(super) fn fraction(&self, value: f64) -> f64 {
        (value - self.range.start) / (self.range.end - self.range.start)
    }

    /// The values and labels of the ticks, for an axis with room for `intervals` intervals between them.
    ///
    /// It takes two ticks to show a scale, so a few more intervals are allowed if there would be fewer.
    pub fn ticks(&self, intervals: usize) -> Vec<(f64, String)> {
        let mut attempts = (intervals..intervals + 4).map(|intervals| self.ticks_at(self.spacing(intervals)));
        attempts.find(|ticks| ticks.len() >= 2).unwrap_or_default()
    }

    /// The least round spacing that divides the range into at most this many intervals.
    fn spacing(&self, intervals: usize) -> f64 {
        let mut least = (self.range.end - self.range.start) / intervals.max(1) as f64;
        if self.scale != Scale::Linear {
            least = least.max(1.0);
        }
        let magnitude = 10_f64.powf(least.log10().floor());
        let mut round_spacings = [1.0, 2.0, 5.0].into_iter().map(|digit| digit * magnitude);
        round_spacings.find(|&spacing| spacing >= least).unwrap_or(10.0 * magnitude)
    }

    /// A tick at each multiple of `spacing`. The labels have just enough decimal places to differ.
    fn ticks_at(&self, spacing: f64) -> Vec<(f64, String)> {
        let decimals = (-(spacing.log10() + TOLERANCE).floor()).max(0.0) as usize;
        let first = (self.range.start / spacing).ceil() as i64;
        let last = (self.range.end / spacing + TOLERANCE).floor() as i64;
        let tick = |multiple: i64| {
            let value = multiple as f64 * spacing;
            let label = match self.scale {
                Scale::Linear => format!("{value:.decimals$}"),
                Scale::Count => grouped(value),
                Scale::Log => power(10, value as isize),
            };
            (value, label)
        };
        (first..=last).map(tick).collect()
    }
}
