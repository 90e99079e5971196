//! Two readings of one string of digits, as two courses of bricks.

use crate::coding::code::spell;
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text::{self, Chip};
use crate::wording::t;

const BRICK: f64 = 32.0;
const CHIP: f64 = 24.0;
const MARGIN: f64 = 22.0;

/// Each reading's words. Where one is ahead of the other, its extra digits are flagged.
pub struct Readings(pub [Vec<Brick>; 2]);

pub struct Brick {
    pub chip: Chip,
    pub digits: Vec<u8>,
}

impl Diagram for Readings {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let lengths = self.0.each_ref().map(|bricks| bricks.iter().map(|brick| brick.digits.len()).sum::<usize>());
        let (shared, longest) = (lengths[0].min(lengths[1]), lengths[0].max(lengths[1]));
        let usable = room.width - 2.0 * MARGIN;
        let pitch = (usable / longest.max(1) as f64).clamp(14.0, 36.0);
        let shown = longest.min((usable / pitch + 1e-6) as usize);
        // What matters is at the end, and at the place where the readings part.
        let first = (longest - shown).min(shared.saturating_sub(shown / 4));
        let x_of = |place: usize| (room.width - shown as f64 * pitch) / 2.0 + (place - first) as f64 * pitch;

        let mut marks = Vec::new();
        for (row, (bricks, side)) in self.0.iter().zip([-1.0, 1.0]).enumerate() {
            let y = room.height / 2.0 + side * (BRICK / 2.0 + 3.0);
            let (mut start, mut named_up_to) = (0, 0.0);
            for (index, Brick { chip, digits }) in bricks.iter().enumerate() {
                let places = start.max(first)..(start + digits.len()).min(first + shown);
                if !places.is_empty() {
                    let (middle, width) =
                        (f64::midpoint(x_of(places.start), x_of(places.end)), places.len() as f64 * pitch);
                    let body = Part::rounded(width - 3.0, BRICK, 5.0);
                    let mut parts = vec![body.clone().fill(Colour::Paper)];
                    for place in places {
                        let at = point(x_of(place) + pitch / 2.0 - middle, 0.0);
                        let (colour, dangles) =
                            if place < shared { (Colour::Ink, false) } else { (Colour::Flag, true) };
                        parts.extend(
                            dangles.then(|| Part::rounded(pitch - 3.0, BRICK, 3.0).fill(Colour::FlagWash).at(at)),
                        );
                        parts.push(
                            Part::text(spell(&[digits[place - start]]), pitch.min(20.0), colour).bold(dangles).at(at),
                        );
                    }
                    parts.push(body.stroke(Colour::Symbol(chip.symbol), 3.0));
                    let half = chip.width(CHIP) / 2.0;
                    if middle - half >= named_up_to && middle + half <= room.width {
                        named_up_to = middle + half;
                        parts.extend(
                            chip.parts(CHIP).map(|part| part.at(point(0.0, side * (BRICK + CHIP + 8.0) / 2.0))),
                        );
                    }
                    let mark = Mark::new(
                        format!("brick{row}-{index}-{}", chip.symbol),
                        Layer::Things,
                        point(middle, y),
                        parts,
                    );
                    marks.push(Mark { symbol: Some(chip.symbol), ..mark });
                }
                start += digits.len();
            }
        }
        let half = text::width("…", 16.0) / 2.0;
        for (id, is_cut, x) in [("before", first > 0, half), ("after", first + shown < longest, room.width - half)] {
            let ellipsis = [Part::text("…", 16.0, Colour::Muted)];
            marks.extend(is_cut.then(|| Mark::new(id, Layer::Things, point(x, room.height / 2.0), ellipsis)));
        }
        marks
    }
}

impl Tabulate for Readings {
    fn grids(&self) -> Vec<Grid> {
        let mut rows = Vec::new();
        for (number, bricks) in (1_u8..).zip(&self.0) {
            for brick in bricks {
                rows.push(vec![number.to_string(), brick.chip.whole.to_string(), spell(&brick.digits)]);
            }
        }
        vec![Grid::new([t!("sheet-row"), t!("column-symbol"), t!("sheet-digits")], rows)]
    }
}
