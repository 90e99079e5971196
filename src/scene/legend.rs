//! A legend, which says what the shapes and colours in a figure mean.

use super::drawing::{Align, Colour, Layer, Mark, Part, point};
use super::text;
use super::tree::Look;
use crate::wording::t;

const FONT: f64 = 13.0;
const LINE_HEIGHT: f64 = 20.0;
/// The width that is kept for a key's sample.
const SAMPLE_WIDTH: f64 = 22.0;
/// The space between two keys.
const GAP: f64 = 12.0;

/// One entry of a legend: a small sample of a shape, and what it means.
#[derive(Clone)]
pub struct Key {
    /// Centred on the origin, and at most 18 units wide.
    pub sample: Vec<Part>,
    pub label: String,
}

impl Key {
    /// The key for a colour: a small box with an outline.
    pub fn swatch(fill: Colour, stroke: Colour, label: String) -> Self {
        Self { sample: vec![Part::rounded(16.0, 12.0, 3.0).fill(fill).stroke(stroke, 1.5)], label }
    }

    /// The key for a leaf of a code tree.
    pub fn leaf() -> Self {
        Self { sample: vec![Part::rounded(14.0, 14.0, 3.0).fill(Colour::Muted)], label: t!("key-leaf") }
    }

    /// The key for a master node of an AIFV code tree.
    pub fn master(label: String) -> Self {
        Self { sample: vec![Look::master_sample().fill(Colour::Muted)], label }
    }

    /// The key for a slave node of an AIFV code tree.
    pub fn slave() -> Self {
        Self { sample: vec![Part::disc(5.5).stroke(Colour::Line, 2.5)], label: t!("key-slave") }
    }

    fn width(&self) -> f64 {
        SAMPLE_WIDTH + text::width(&self.label, FONT) * 0.94 + GAP
    }
}

/// The width that the keys need if each has a line to itself.
pub fn least_width(keys: &[Key]) -> f64 {
    keys.iter().map(Key::width).fold(0.0, f64::max)
}

/// Draws the keys in centred lines, as many as they need at this width. Returns the marks and their total height.
///
/// `top` is given that height, and returns the y at which the legend starts.
pub fn draw(keys: &[Key], width: f64, top: impl Fn(f64) -> f64) -> (Vec<Mark>, f64) {
    let mut lines: Vec<Vec<&Key>> = Vec::new();
    let line_width = |line: &[&Key]| line.iter().map(|key| key.width()).sum::<f64>() - GAP;
    for key in keys {
        match lines.last_mut() {
            Some(line) if line_width(line) + key.width() <= width => line.push(key),
            _ => lines.push(vec![key]),
        }
    }
    let height = lines.len() as f64 * LINE_HEIGHT;
    let mut marks = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let mut at = point(
            (width - line_width(line)) / 2.0 + SAMPLE_WIDTH / 2.0,
            top(height) + (index as f64 + 0.5) * LINE_HEIGHT,
        );
        for key in line {
            let label = Part::text(&key.label, FONT, Colour::Muted)
                .aligned(Align::Start)
                .at(point(SAMPLE_WIDTH / 2.0 + 2.0, 0.0));
            marks.push(Mark::new(
                format!("key{}", marks.len()),
                Layer::Things,
                at,
                [key.sample.clone(), vec![label]].concat(),
            ));
            at.x += key.width();
        }
    }
    (marks, height)
}
