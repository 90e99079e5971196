//! Draws two readings of one string of digits, as two rows of boxes with a codeword in each.
//!
//! Where one reading is ahead of the other, its extra digits are flagged. They are the dangling suffix.

use std::ops::Range;

use crate::coding::code::spell;
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text::{self, Chip};
use crate::wording::t;

const BOX_HEIGHT: f64 = 32.0;
const CHIP_HEIGHT: f64 = 24.0;
/// The room at each end of the rows, for an ellipsis.
const MARGIN: f64 = 22.0;
/// The greatest distance from one digit to the next, and the height of the whole figure, before it is enlarged.
const GREATEST_PITCH: f64 = 36.0;
const NATURAL_HEIGHT: f64 = 140.0;
const GREATEST_SCALE: f64 = 2.4;

pub struct ReadingsDiagram {
    /// The upper row and the lower row.
    pub readings: [Vec<CodewordBox>; 2],
}

/// A codeword, and the chip that names its symbol.
pub struct CodewordBox {
    pub chip: Chip,
    pub digits: Vec<u8>,
}

/// Where the digits go in the room that there is. A *position* counts digits from the start of the string.
struct ReadingsLayout {
    room: Size,
    /// The number of digits in the reading that is behind. Any further digits dangle.
    shorter_length: usize,
    longer_length: usize,
    /// The positions that are in view.
    shown: Range<usize>,
    /// The distance from one digit to the next.
    pitch: f64,
}

impl ReadingsLayout {
    fn new(readings: &[Vec<CodewordBox>; 2], room: Size) -> Self {
        let [upper_length, lower_length] =
            readings.each_ref().map(|boxes| boxes.iter().map(|codeword| codeword.digits.len()).sum::<usize>());
        let shorter_length = upper_length.min(lower_length);
        let longer_length = upper_length.max(lower_length);
        let usable_width = room.width - 2.0 * MARGIN;
        let pitch = (usable_width / longer_length.max(1) as f64).clamp(14.0, GREATEST_PITCH);
        // The small addition keeps a rounding error from dropping a digit that just fits.
        let shown_count = longer_length.min((usable_width / pitch + 1e-6) as usize);
        // A long string shows its end, unless that would hide the place where the dangling suffix starts.
        let first = (longer_length - shown_count).min(shorter_length.saturating_sub(shown_count / 4));
        Self { room, shorter_length, longer_length, shown: first..first + shown_count, pitch }
    }

    /// The left edge of the digit at this position.
    fn x_of(&self, position: usize) -> f64 {
        let left = (self.room.width - self.shown.len() as f64 * self.pitch) / 2.0;
        left + (position - self.shown.start) as f64 * self.pitch
    }

    /// The boxes of one reading. Row 0 has its chips above it, and row 1 has them below.
    fn row_marks(&self, row: usize, boxes: &[CodewordBox]) -> Vec<Mark> {
        let outwards = if row == 0 { -1.0 } else { 1.0 };
        let y = self.room.height / 2.0 + outwards * (BOX_HEIGHT / 2.0 + 3.0);
        let chip_offset = point(0.0, outwards * (BOX_HEIGHT + CHIP_HEIGHT + 8.0) / 2.0);

        let mut marks = Vec::new();
        let mut end = 0;
        let mut last_chip_edge = 0.0;
        for (index, CodewordBox { chip, digits }) in boxes.iter().enumerate() {
            let start = end;
            end += digits.len();
            let visible = start.max(self.shown.start)..end.min(self.shown.end);
            if visible.is_empty() {
                continue;
            }
            let middle = f64::midpoint(self.x_of(visible.start), self.x_of(visible.end));
            let outline = Part::rounded(visible.len() as f64 * self.pitch - 3.0, BOX_HEIGHT, 5.0);
            let mut parts = vec![outline.clone().fill(Colour::Paper)];
            for position in visible {
                let offset = point(self.x_of(position) + self.pitch / 2.0 - middle, 0.0);
                let dangles = position >= self.shorter_length;
                if dangles {
                    parts.push(Part::rounded(self.pitch - 3.0, BOX_HEIGHT, 3.0).fill(Colour::FlagWash).at(offset));
                }
                let colour = if dangles { Colour::Flag } else { Colour::Ink };
                let digit = spell(&[digits[position - start]]);
                parts.push(Part::text(digit, self.pitch.min(20.0), colour).bold(dangles).at(offset));
            }
            parts.push(outline.stroke(Colour::Symbol(chip.symbol), 3.0));

            // A chip is left out if it would overlap the one before it, or run out of the room.
            let half_chip = chip.width(CHIP_HEIGHT) / 2.0;
            if middle - half_chip >= last_chip_edge && middle + half_chip <= self.room.width {
                last_chip_edge = middle + half_chip;
                parts.extend(chip.parts(CHIP_HEIGHT).map(|part| part.at(chip_offset)));
            }
            let id = format!("brick{row}-{index}-{}", chip.symbol);
            marks.push(Mark { symbol: Some(chip.symbol), ..Mark::new(id, Layer::Things, point(middle, y), parts) });
        }
        marks
    }
}

impl Diagram for ReadingsDiagram {
    /// A short string is enlarged to fill its room.
    fn draw(&self, room: Size) -> Vec<Mark> {
        let digits = ReadingsLayout::new(&self.readings, room).longer_length;
        let natural_width = digits as f64 * GREATEST_PITCH + 2.0 * MARGIN;
        let scale = (room.width / natural_width).min(room.height / NATURAL_HEIGHT).clamp(1.0, GREATEST_SCALE);
        let marks = self.marks(room.scaled(1.0 / scale));
        marks.into_iter().map(|mark| Mark { at: mark.at * scale, scale, ..mark }).collect()
    }
}

impl ReadingsDiagram {
    fn marks(&self, room: Size) -> Vec<Mark> {
        let layout = ReadingsLayout::new(&self.readings, room);
        let mut marks = Vec::new();
        for (row, boxes) in self.readings.iter().enumerate() {
            marks.extend(layout.row_marks(row, boxes));
        }

        let ellipsis = |id: &str, x: f64| {
            Mark::new(id, Layer::Things, point(x, room.height / 2.0), [Part::text("…", 16.0, Colour::Muted)])
        };
        let half_ellipsis = text::width("…", 16.0) / 2.0;
        if layout.shown.start > 0 {
            marks.push(ellipsis("before", half_ellipsis));
        }
        if layout.shown.end < layout.longer_length {
            marks.push(ellipsis("after", room.width - half_ellipsis));
        }
        marks
    }
}

impl Tabulate for ReadingsDiagram {
    fn grids(&self) -> Vec<Grid> {
        let mut rows = Vec::new();
        for (number, boxes) in (1_u8..).zip(&self.readings) {
            for CodewordBox { chip, digits } in boxes {
                rows.push(vec![number.to_string(), chip.whole.to_string(), spell(digits)]);
            }
        }
        vec![Grid::new([t!("sheet-row"), t!("column-symbol"), t!("sheet-digits")], rows)]
    }
}
