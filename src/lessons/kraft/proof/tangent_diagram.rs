//! Draws the natural logarithm under its tangent at 1, with a dot for each symbol's ratio q / p.

use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Point, Size, point};
use crate::scene::export::{Grid, Tabulate, six_digits};
use crate::scene::text::Chip;
use crate::wording::t;

/// A ratio outside these is drawn at the nearer one.
const LEAST_RATIO: f64 = 0.12;
const GREATEST_RATIO: f64 = 4.0;
const CURVE_PIECES: usize = 40;
const MARGIN: f64 = 20.0;
/// The room to the right of the curves, for their names.
const NAME_WIDTH: f64 = 56.0;

pub struct TangentDiagram {
    pub points: Vec<RatioPoint>,
    /// Whether the dots have risen from the logarithm to the tangent.
    pub is_on_tangent: bool,
}

pub struct RatioPoint {
    pub chip: Chip,
    pub ratio: f64,
    /// The dot's area shows it.
    pub probability: f64,
}

impl Diagram for TangentDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let right = self.points.iter().map(|dot| 1.1 * dot.ratio).fold(2.4, f64::max).min(GREATEST_RATIO);
        let (bottom, top) = (LEAST_RATIO.ln(), right - 1.0);
        let at = |x: f64, y: f64| {
            point(
                MARGIN + x / right * (room.width - MARGIN - NAME_WIDTH),
                MARGIN + (top - y) / (top - bottom) * (room.height - 2.0 * MARGIN),
            )
        };
        let on_logarithm = |x: f64| at(x, x.ln());
        let on_tangent = |x: f64| at(x, x - 1.0);
        let label = |text: &str, colour: Colour, beside: Point| {
            Part::text(text, 17.0, colour).aligned(Align::Start).at(beside + point(8.0, 0.0))
        };

        let axes = [
            Part::line(at(0.0, 0.0), at(right, 0.0)).stroke(Colour::Line, 1.0),
            Part::line(at(0.0, bottom), at(0.0, top)).stroke(Colour::Line, 1.0),
            Part::text("0", 15.0, Colour::Muted).at(at(0.0, 0.0) - point(10.0, 0.0)),
            Part::text("1", 15.0, Colour::Muted).at(at(1.0, 0.0) + point(4.0, 30.0)),
            Part::line(at(1.0, 0.0), at(1.0, 0.0) + point(0.0, 20.0)).stroke(Colour::Line, 1.0),
            label("x", Colour::Muted, at(right, 0.0)),
        ];
        // The curve is steep near 0, so its corners are spaced by ratio.
        let corner =
            |index: usize| on_logarithm(LEAST_RATIO * (right / LEAST_RATIO).powf(index as f64 / CURVE_PIECES as f64));
        let mut curves: Vec<Part> = (0..CURVE_PIECES)
            .map(|index| Part::line(corner(index), corner(index + 1)).stroke(Colour::Accent, 2.5))
            .collect();
        curves.extend([
            Part::line(on_tangent(0.0), on_tangent(right)).stroke(Colour::Flag, 2.0),
            label("ln x", Colour::Accent, on_logarithm(right)),
            label("x − 1", Colour::Flag, on_tangent(right)),
        ]);
        let mut marks =
            vec![Mark::new("axes", Layer::Under, ORIGIN, axes), Mark::new("curves", Layer::Lines, ORIGIN, curves)];

        for RatioPoint { chip, ratio, probability } in &self.points {
            let x = ratio.clamp(LEAST_RATIO, right);
            let position = if self.is_on_tangent { on_tangent(x) } else { on_logarithm(x) };
            let dot = Part::disc(4.0 + 12.0 * probability.sqrt())
                .fill(Colour::Symbol(chip.symbol))
                .stroke(Colour::Paper, 1.5);
            let mark = Mark::new(format!("dot{}", chip.symbol), Layer::Things, position, [dot]);
            marks.push(Mark { symbol: Some(chip.symbol), tip: Some(chip.whole.to_string()), ..mark });
        }
        marks
    }
}

impl Tabulate for TangentDiagram {
    fn grids(&self) -> Vec<Grid> {
        let row = |RatioPoint { chip, ratio, .. }: &RatioPoint| {
            vec![chip.whole.to_string(), six_digits(*ratio), six_digits(ratio.ln()), six_digits(ratio - 1.0)]
        };
        let headers = [t!("column-symbol"), "x = q / p".to_owned(), "ln x".to_owned(), "x − 1".to_owned()];
        vec![Grid::new(headers, self.points.iter().map(row))]
    }
}
