//! What the shapes in a figure mean.

use super::drawing::{Align, Colour, Layer, Mark, Part, point};
use super::text;
use super::tree::Look;
use crate::wording::t;

const FONT: f64 = 13.0;
const LINE: f64 = 20.0;
const SAMPLE: f64 = 22.0;
const GAP: f64 = 12.0;

#[derive(Clone)]
pub struct Key {
    /// Centred on the origin, and at most 18 across.
    pub sample: Vec<Part>,
    pub label: String,
}

impl Key {
    pub fn swatch(fill: Colour, stroke: Colour, label: String) -> Self {
        Self { sample: vec![Part::rounded(16.0, 12.0, 3.0).fill(fill).stroke(stroke, 1.5)], label }
    }

    pub fn leaf() -> Self {
        Self { sample: vec![Part::rounded(14.0, 14.0, 3.0).fill(Colour::Muted)], label: t!("key-leaf") }
    }

    pub fn master(label: String) -> Self {
        Self { sample: vec![Look::master_sample().fill(Colour::Muted)], label }
    }

    pub fn slave() -> Self {
        Self { sample: vec![Part::disc(5.5).stroke(Colour::Line, 2.5)], label: t!("key-slave") }
    }

    fn width(&self) -> f64 {
        SAMPLE + text::width(&self.label, FONT) * 0.94 + GAP
    }
}

/// Centred lines of keys from `top` down, and the height that they take.
pub fn draw(keys: &[Key], width: f64, top: impl Fn(f64) -> f64) -> (Vec<Mark>, f64) {
    let mut lines: Vec<Vec<&Key>> = Vec::new();
    let line_width = |line: &[&Key]| line.iter().map(|key| key.width()).sum::<f64>() - GAP;
    for key in keys {
        match lines.last_mut() {
            Some(line) if line_width(line) + key.width() <= width => line.push(key),
            _ => lines.push(vec![key]),
        }
    }
    let height = lines.len() as f64 * LINE;
    let mut marks = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let mut at = point((width - line_width(line)) / 2.0 + SAMPLE / 2.0, top(height) + (index as f64 + 0.5) * LINE);
        for key in line {
            let label =
                Part::text(&key.label, FONT, Colour::Muted).aligned(Align::Start).at(point(SAMPLE / 2.0 + 2.0, 0.0));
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
