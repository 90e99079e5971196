//! Jensen's inequality as a picture: the symbols are dots on the curve of log₂, and their mean lies under it.
//!
//! A dot's x is its symbol's share of the budget divided by p, and its y is the bits that it saves. Weighted by p, the
//! mean of the x's is the sum of the shares, and the mean of the y's is H − L.

use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate, six_digits};
use crate::scene::text::{self, Chip};
use crate::wording::t;

const FONT: f64 = 14.0;
const LEFT: f64 = 36.0;
const TOP: f64 = 28.0;
const BOTTOM: f64 = 44.0;
const CHIP_HEIGHT: f64 = 24.0;
/// The axis of savings goes down to this.
const LEAST_SAVING: f64 = -1.25;
/// The axis of ratios ends between these. A very rare symbol may lie beyond, and is then only counted.
const AXIS_ENDS: [f64; 2] = [2.0, 4.0];
/// The curve is drawn as so many Bézier pieces.
const PIECES: usize = 6;

pub struct CurveDiagram {
    pub dots: Vec<CurveDot>,
    /// The dots' mean and its label, once that is known.
    pub mean: Option<(Point, String)>,
}

pub struct CurveDot {
    pub chip: Chip,
    pub probability: f64,
    /// Its ratio and its saving.
    pub at: Point,
}

/// The axes in a room.
struct CurveAxes {
    room: Size,
    last_ratio: f64,
}

impl CurveAxes {
    /// Where a ratio and a saving are drawn.
    fn place(&self, at: Point) -> Point {
        let greatest_saving = self.last_ratio.log2() + 0.35;
        let x = LEFT + at.x / self.last_ratio * (self.room.width - LEFT - 18.0);
        let y = TOP + (greatest_saving - at.y) / (greatest_saving - LEAST_SAVING) * (self.room.height - TOP - BOTTOM);
        point(x, y)
    }

    fn holds(&self, at: Point) -> bool {
        at.x <= self.last_ratio + 1e-9 && at.y >= LEAST_SAVING
    }

    fn marks(&self) -> Vec<Mark> {
        let (left, right) = (LEFT, self.room.width - 18.0);
        let bottom = self.room.height - BOTTOM;
        let label = |words: String, at: Point, align| Part::text(words, FONT, Colour::Muted).aligned(align).at(at);
        let mut parts = vec![
            label(format!("↑ {}", t!("entropy-quantity-saving")), point(12.0, 11.0), Align::Start),
            label(format!("{} →", t!("entropy-quantity-ratio")), point(right, bottom + 33.0), Align::End),
        ];
        // The lines through a ratio of 1 and a saving of 0 are stronger, because the argument turns on them.
        let colour = |is_strong: bool| if is_strong { Colour::Line } else { Colour::Rule };
        for ratio in 0..=self.last_ratio as i32 {
            let x = self.place(point(ratio.into(), 0.0)).x;
            parts.push(Part::rule(point(x, TOP), point(x, bottom)).stroke(colour(ratio == 1), 1.0));
            parts.push(label(ratio.to_string(), point(x, bottom + 13.0), Align::Middle));
        }
        for saving in -1..=self.last_ratio.log2() as i32 {
            let y = self.place(point(0.0, saving.into())).y;
            parts.push(Part::rule(point(left, y), point(right, y)).stroke(colour(saving == 0), 1.0));
            parts.push(label(saving.to_string().replace('-', "−"), point(left - 8.0, y), Align::End));
        }
        vec![Mark::new("axes", Layer::Under, ORIGIN, parts), Mark::new("curve", Layer::Lines, ORIGIN, self.curve())]
    }

    /// Each piece has the logarithm's value and slope at both of its ends.
    fn curve(&self) -> Vec<Part> {
        let knot = |index: usize| {
            let saving = LEAST_SAVING + (self.last_ratio.log2() - LEAST_SAVING) * index as f64 / PIECES as f64;
            point(saving.exp2(), saving)
        };
        let piece = |index: usize| {
            let (from, to) = (knot(index), knot(index + 1));
            let handle = |at: Point| point(1.0, std::f64::consts::LOG2_E / at.x) * ((to.x - from.x) / 3.0);
            let points = [from, from + handle(from), to - handle(to), to].map(|at| self.place(at));
            Part::new(Shape::Curve(points)).stroke(Colour::Ink, 2.0)
        };
        (0..PIECES).map(piece).collect()
    }
}

impl CurveDiagram {
    /// The dots, with a name above each that has room for one. Heavier dots get theirs first.
    fn dot_marks(&self, axes: &CurveAxes) -> Vec<Mark> {
        let mut dots: Vec<&CurveDot> = self.dots.iter().filter(|dot| axes.holds(dot.at)).collect();
        dots.sort_by(|one, other| other.probability.total_cmp(&one.probability));
        let mut named: Vec<(Point, f64)> = Vec::new();
        let mut marks = Vec::new();
        for CurveDot { chip, probability, at } in dots {
            let (at, radius) = (axes.place(*at), 3.0 + 10.0 * probability.sqrt());
            let mut parts = vec![Part::disc(radius).fill(Colour::Symbol(chip.symbol)).stroke(Colour::Paper, 1.0)];
            let chip = Chip::new(chip.symbol, &chip.whole);
            let width = chip.width(CHIP_HEIGHT);
            // The curve rises to the right, so a name is clear of it above and to the left.
            let name = at - point(width / 2.0 + 0.4 * radius, CHIP_HEIGHT / 2.0 + radius + 1.0);
            let is_clear = |&(other, other_width): &(Point, f64)| {
                (name.x - other.x).abs() > width.midpoint(other_width) || (name.y - other.y).abs() > CHIP_HEIGHT
            };
            let is_inside = name.x - width / 2.0 > LEFT && name.y > TOP + 4.0;
            if is_inside && named.iter().all(is_clear) {
                parts.extend(chip.parts(CHIP_HEIGHT).map(|part| part.shifted(name - at)));
                named.push((name, width));
            }
            let mark = Mark::new(format!("dot{}", chip.symbol), Layer::Things, at, parts);
            marks.push(Mark { symbol: Some(chip.symbol), tip: Some(chip.whole.to_string()), ..mark });
        }
        marks
    }

    /// The mean, and the polygon of the dots, which it cannot leave.
    fn mean_marks(&self, mean: Point, label: &str, axes: &CurveAxes) -> [Mark; 2] {
        let mut corners: Vec<Point> =
            self.dots.iter().filter(|dot| axes.holds(dot.at)).map(|dot| axes.place(dot.at)).collect();
        corners.sort_by(|one, other| one.x.total_cmp(&other.x));
        let hull = Part::new(Shape::Polygon(corners)).fill(Colour::AccentWash).stroke(Colour::Accent, 1.0);

        let at = axes.place(mean);
        let diamond = [(0.0, -7.0), (7.0, 0.0), (0.0, 7.0), (-7.0, 0.0)].map(|(x, y)| point(x, y));
        // Under the curve and to the right there is never a name.
        let label_y = (at.y + 44.0).min(axes.room.height - BOTTOM - 10.0) - at.y;
        let label = text::fitted(label, 17.0, axes.room.width - at.x - 28.0);
        let parts = [
            Part::line(ORIGIN, point(22.0, label_y)).stroke(Colour::Accent, 1.5),
            Part::new(Shape::Polygon(diamond.to_vec())).fill(Colour::Accent).stroke(Colour::Paper, 1.5),
            Part::text(label, 17.0, Colour::Accent).bold(true).aligned(Align::Start).at(point(26.0, label_y)),
        ];
        [Mark::new("hull", Layer::Under, ORIGIN, [hull]), Mark::new("mean", Layer::Over, at, parts)]
    }
}

impl Diagram for CurveDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let [least, most] = AXIS_ENDS;
        let ratios = self.dots.iter().map(|dot| dot.at.x).filter(|&ratio| ratio <= most);
        let axes = CurveAxes { room, last_ratio: ratios.fold(least, f64::max).ceil() };
        let mut marks = axes.marks();
        marks.extend(self.dot_marks(&axes));
        if let Some((mean, label)) = &self.mean {
            marks.extend(self.mean_marks(*mean, label, &axes));
        }
        let beyond = self.dots.iter().filter(|dot| !axes.holds(dot.at)).count();
        if beyond > 0 {
            let note = Part::text(t!("entropy-dots-beyond", count = beyond), FONT, Colour::Muted).aligned(Align::Start);
            marks.push(Mark::new("beyond", Layer::Things, point(12.0, room.height - BOTTOM + 33.0), [note]));
        }
        marks
    }
}

impl Tabulate for CurveDiagram {
    fn grids(&self) -> Vec<Grid> {
        let headers = [
            t!("column-symbol"),
            t!("column-probability"),
            t!("entropy-quantity-ratio"),
            t!("entropy-quantity-saving"),
        ];
        let row = |dot: &CurveDot| {
            let numbers = [dot.probability, dot.at.x, dot.at.y].map(six_digits);
            std::iter::once(dot.chip.whole.to_string()).chain(numbers).collect()
        };
        vec![Grid::new(headers, self.dots.iter().map(row))]
    }
}
