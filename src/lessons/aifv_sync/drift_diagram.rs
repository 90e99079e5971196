//! Draws a stream of bits twice: above as it was sent, and below as it was received.
//!
//! Each row is cut into codewords, with their symbols on the outer side. A band lies behind the bits at which the
//! decoder is out of step. Every bit is a link that flips it.

use std::ops::Range;

use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, Part, Point, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text::Chip;
use crate::wording::t;

const BIT_WIDTH: f64 = 30.0;
const CHIP_HEIGHT: f64 = 23.0;
const MARGIN: f64 = 4.0;
/// In a larger room than this the diagram is enlarged, up to [`GREATEST_SCALE`].
const NATURAL_SIZE: Size = Size { width: 367.0, height: 174.0 };
const GREATEST_SCALE: f64 = 1.6;
/// The width that the rows' names need.
const NAMES_WIDTH: f64 = 200.0;

pub struct DriftDiagram {
    /// The part of the stream that is given. [`Self::REACH`] bits on either side of `arrived` are enough.
    pub positions: Range<usize>,
    /// The bit at each of those positions.
    pub bits: Vec<DriftBit>,
    /// The number of bits in the whole stream.
    pub length: usize,
    /// How many bits have reached the decoder.
    pub arrived: usize,
    /// The positions at which the decoder is out of step.
    pub out_of_step: Range<usize>,
    pub sent_words: Vec<DriftWord>,
    pub decoded_words: Vec<DriftWord>,
}

pub struct DriftBit {
    pub sent: u8,
    pub received: u8,
    /// Where a click on the bit leads.
    pub link: String,
}

/// A codeword of at least one bit.
pub struct DriftWord {
    pub positions: Range<usize>,
    /// Its symbol, together with any neighbours whose codeword is empty.
    pub chips: Vec<Chip>,
}

/// A row's number is part of the ids of its marks.
#[derive(Clone, Copy, PartialEq, Eq)]
enum DriftRow {
    Sent = 0,
    Received = 1,
}

impl DriftRow {
    /// The y that is this far from the middle line, on the row's own side.
    fn outwards(self, distance: f64) -> f64 {
        match self {
            Self::Sent => -distance,
            Self::Received => distance,
        }
    }
}

/// The bits that fit in the panel, and where they go.
struct DriftLayout {
    shown: Range<usize>,
    /// The y of the line between the two rows.
    middle: f64,
}

impl DriftLayout {
    /// The point on that line at the centre of these bits.
    fn centre_of(&self, positions: &Range<usize>) -> Point {
        let centre = (positions.start + positions.end) as f64 / 2.0;
        point(MARGIN + (centre - self.shown.start as f64) * BIT_WIDTH, self.middle)
    }
}

impl Diagram for DriftDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let scale = (room.width / NATURAL_SIZE.width).min(room.height / NATURAL_SIZE.height).clamp(1.0, GREATEST_SCALE);
        // A stream that is shorter than the room is centred.
        let spare_width = room.width - scale * (self.length as f64 * BIT_WIDTH + 2.0 * MARGIN).max(NAMES_WIDTH);
        let corner = point(spare_width.max(0.0) / 2.0, 0.0);
        let enlarge = |mark: Mark| Mark { at: corner + mark.at * scale, scale, ..mark };
        self.natural_marks(room.scaled(1.0 / scale)).into_iter().map(enlarge).collect()
    }
}

impl DriftDiagram {
    /// No screen shows more bits than this on one side of the latest.
    pub const REACH: usize = 48;

    fn natural_marks(&self, room: Size) -> Vec<Mark> {
        let layout = DriftLayout { shown: self.shown_positions(room.width), middle: room.height / 2.0 };
        let shown = &layout.shown;
        let mut marks = Vec::new();

        let out_of_step = self.out_of_step.start.max(shown.start)..self.out_of_step.end.min(shown.end);
        if !out_of_step.is_empty() {
            let band = Part::rounded(out_of_step.len() as f64 * BIT_WIDTH, 134.0, 6.0).fill(Colour::FlagWash);
            marks.push(Mark::new("astray", Layer::Under, layout.centre_of(&out_of_step), [band]));
        }
        for (row, name, words) in [
            (DriftRow::Sent, t!("drift-sent"), &self.sent_words),
            (DriftRow::Received, t!("drift-decoded"), &self.decoded_words),
        ] {
            let label = Part::text(name, 14.0, Colour::Muted).aligned(Align::Start);
            let at = point(MARGIN, layout.middle + row.outwards(77.0));
            marks.push(Mark::new(format!("name{}", row as usize), Layer::Things, at, [label]));
            for position in shown.clone() {
                if row == DriftRow::Sent || position < self.arrived {
                    marks.push(self.bit_mark(&layout, row, position));
                }
            }
            let is_shown = |word: &&DriftWord| word.positions.start >= shown.start && word.positions.end <= shown.end;
            marks.extend(words.iter().filter(is_shown).filter_map(|word| word.mark(&layout, row)));
        }
        marks
    }

    /// The bits that fit in this width. Where it can be, the latest is two thirds of the way along.
    fn shown_positions(&self, width: f64) -> Range<usize> {
        let count = (((width - 2.0 * MARGIN) / BIT_WIDTH) as usize).clamp(1, self.positions.len().max(1));
        let preferred = self.arrived.saturating_sub(2 * count / 3);
        let first = preferred.min(self.positions.end.saturating_sub(count)).max(self.positions.start);
        first..(first + count).min(self.positions.end)
    }

    fn bit_mark(&self, layout: &DriftLayout, row: DriftRow, position: usize) -> Mark {
        let bit = &self.bits[position - self.positions.start];
        let is_flipped = bit.sent != bit.received;
        let is_latest = position + 1 == self.arrived;
        let body = Part::rounded(BIT_WIDTH - 3.0, 27.0, 4.0);
        let (body, ink) = match row {
            DriftRow::Sent if is_flipped => (body.fill(Colour::Paper).stroke(Colour::Flag, 2.5), Colour::Ink),
            DriftRow::Received if is_flipped => (body.fill(Colour::Flag), Colour::Paper),
            DriftRow::Received if is_latest => (body.fill(Colour::Accent), Colour::Paper),
            _ => (body.fill(Colour::Paper).stroke(Colour::Line, 1.0), Colour::Ink),
        };
        let value = if row == DriftRow::Sent { bit.sent } else { bit.received };
        let digit = Part::text(value.to_string(), 17.0, ink).bold(is_flipped);
        let at = layout.centre_of(&(position..position + 1)) + point(0.0, row.outwards(16.0));
        Mark {
            link: Some(bit.link.clone()),
            tip: Some(t!("drift-flip", position = position + 1)),
            ..Mark::new(format!("bit{}-{position}", row as usize), Layer::Things, at, [body, digit])
        }
    }
}

impl DriftWord {
    /// A bar along the codeword's bits, in the colour of its last symbol, and its symbols beyond the bar.
    fn mark(&self, layout: &DriftLayout, row: DriftRow) -> Option<Mark> {
        let symbol = self.chips.last()?.symbol;
        let width = self.positions.len() as f64 * BIT_WIDTH - 3.0;
        let bar = Part::rounded(width, 4.0, 2.0).fill(Colour::Symbol(symbol));
        let mut parts = vec![bar.at(point(0.0, row.outwards(35.0)))];

        // If the chips together are wider than the codeword, they shrink to fit it.
        let natural_width: f64 = self.chips.iter().map(|chip| chip.width(CHIP_HEIGHT)).sum();
        let height = CHIP_HEIGHT * (width / natural_width).min(1.0);
        let mut left = -natural_width.min(width) / 2.0;
        for chip in &self.chips {
            let centre = point(left + chip.width(height) / 2.0, row.outwards(51.0));
            parts.extend(chip.parts(height).map(|part| part.at(centre)));
            left += chip.width(height);
        }
        let id = format!("word{}-{}", row as usize, self.positions.start);
        Some(Mark { symbol: Some(symbol), ..Mark::new(id, Layer::Things, layout.centre_of(&self.positions), parts) })
    }
}

impl Tabulate for DriftDiagram {
    /// The table has a row for each bit. A codeword's symbols stand beside its first bit.
    fn grids(&self) -> Vec<Grid> {
        const SENT_SYMBOLS_COLUMN: usize = 2;
        const DECODED_SYMBOLS_COLUMN: usize = 4;
        let mut rows = Vec::new();
        for (position, bit) in self.positions.clone().zip(&self.bits) {
            let received = if position < self.arrived { bit.received.to_string() } else { String::new() };
            rows.push(vec![(position + 1).to_string(), bit.sent.to_string(), String::new(), received, String::new()]);
        }
        for (words, column) in [(&self.sent_words, SENT_SYMBOLS_COLUMN), (&self.decoded_words, DECODED_SYMBOLS_COLUMN)]
        {
            for word in words.iter().filter(|word| self.positions.contains(&word.positions.start)) {
                let names: Vec<&str> = word.chips.iter().map(|chip| &*chip.whole).collect();
                rows[word.positions.start - self.positions.start][column] = names.join(" ");
            }
        }
        let headers =
            [t!("sheet-position"), t!("drift-sent"), t!("sheet-symbols"), t!("sheet-received"), t!("sheet-decoded")];
        vec![Grid::new(headers, rows).between([self.positions.start, self.length - self.positions.end])]
    }
}
