//! A source as a band of its symbols, and under it a message that it gave, with or without codewords.

use super::footer::{FONT, Footer};
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Entrance, Layer, Mark, Part, Size, point, size};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text::{self, Chip};
use crate::wording::t;

const MARGIN: f64 = 28.0;
const HEADING_HEIGHT: f64 = 26.0;
/// The message's chips have the first of these heights at which all of them fit, or else the last.
const CHIP_HEIGHTS: [f64; 6] = [66.0, 54.0, 44.0, 36.0, 28.0, 23.0];
const GAP: f64 = 6.0;
/// A message of up to this many symbols fits in one row.
const SHORT_MESSAGE: usize = 8;
/// How many beats the whole message takes to set off.
const BEATS: f64 = 2.5;

pub struct SourceDiagram {
    pub footer: Footer,
    pub message: Vec<usize>,
    /// Each symbol's codeword. It is empty while there is no code.
    pub codewords: Vec<String>,
    /// The heading of the message.
    pub heading: String,
}

impl SourceDiagram {
    fn chip(&self, symbol: usize) -> Chip {
        Chip::new(symbol, &self.footer.chips[symbol].whole)
    }

    fn codeword_font(chip_height: f64) -> f64 {
        (0.45 * chip_height).max(FONT)
    }

    /// The room that each symbol of the message gets, with its codeword.
    fn cell(&self, chip_height: f64) -> Size {
        let font = Self::codeword_font(chip_height);
        let width_of = |&symbol: &usize| {
            let codeword = self.codewords.get(symbol).map_or(0.0, |codeword| text::width(codeword, font));
            self.chip(symbol).width(chip_height).max(codeword)
        };
        let below = if self.codewords.is_empty() { 0.0 } else { 1.4 * font };
        size(self.message.iter().map(width_of).fold(0.0, f64::max) + GAP, chip_height + below + GAP)
    }

    /// Draws as much of the message as fits below `top`. Each symbol drops from its part of the band.
    fn message_marks(&self, room: Size, top: f64, band_y: f64) -> Vec<Mark> {
        let capacity = |cell: Size| ((room.width / cell.width) as usize, ((room.height - top) / cell.height) as usize);
        let holds_all = |&height: &f64| {
            let (columns, rows) = capacity(self.cell(height));
            columns * rows >= self.message.len()
        };
        let chip_height = CHIP_HEIGHTS.into_iter().find(holds_all).unwrap_or(CHIP_HEIGHTS[CHIP_HEIGHTS.len() - 1]);
        let cell = self.cell(chip_height);
        let (most_columns, most_rows) = capacity(cell);
        let count = self.message.len().min(most_columns * most_rows);
        if count == 0 {
            return Vec::new();
        }
        // The rows are made about equally long.
        let columns = count.div_ceil(count.div_ceil(most_columns));
        let left = (room.width - cell.width * (columns - 1) as f64) / 2.0;

        let mut marks = Vec::new();
        for (position, &symbol) in self.message[..count].iter().enumerate() {
            let (column, row) = ((position % columns) as f64, (position / columns) as f64);
            let at = point(left + column * cell.width, top + row * cell.height + chip_height / 2.0);
            let start = point(self.footer.part(symbol, &(MARGIN..room.width - MARGIN)).0, band_y);
            let delay = BEATS * position as f64 / count as f64;
            let chip = Mark::new(format!("symbol{position:02}"), Layer::Over, at, self.chip(symbol).parts(chip_height));
            marks.push(Mark { symbol: Some(symbol), entrance: Entrance { offset: start - at, delay }, ..chip });
            if let Some(codeword) = self.codewords.get(symbol) {
                let font = Self::codeword_font(chip_height);
                let below = at + point(0.0, chip_height / 2.0 + 0.8 * font);
                let label = Part::text(codeword, font, Colour::Ink).bold(true);
                let mark = Mark::new(format!("codeword{position:02}"), Layer::Over, below, [label]);
                marks.push(Mark { symbol: Some(symbol), entrance: Entrance { delay, ..Entrance::default() }, ..mark });
            }
        }
        marks
    }
}

impl Diagram for SourceDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let heading = |id: &str, words: &str, top: f64| {
            let label = Part::text(text::fitted(words, FONT, room.width), FONT, Colour::Muted).bold(true);
            Mark::new(id, Layer::Things, point(room.width / 2.0, top + HEADING_HEIGHT / 2.0 - 2.0), [label])
        };
        let across = MARGIN..room.width - MARGIN;
        // A short message leaves more room for the source.
        let (band_share, gap_share) = if self.message.len() <= SHORT_MESSAGE { (0.17, 0.08) } else { (0.13, 0.04) };
        let band = HEADING_HEIGHT..HEADING_HEIGHT + band_share * room.height;
        let mut marks = self.footer.draw(&across, &band, &self.footer.label_places(&across, |_| 0.0));
        let below_source = band.end + self.footer.height() + gap_share * room.height;
        marks.push(heading("heading-source", &t!("entropy-heading-source"), 0.0));
        marks.push(heading("heading-message", &self.heading, below_source));
        marks.extend(self.message_marks(room, below_source + HEADING_HEIGHT, band.start.midpoint(band.end)));
        marks
    }
}

impl Tabulate for SourceDiagram {
    fn grids(&self) -> Vec<Grid> {
        let symbols = (0..self.footer.chips.len()).map(|symbol| self.footer.cells(symbol));
        let mut headers = vec![t!("column-symbol")];
        if !self.codewords.is_empty() {
            headers.push(t!("column-codeword"));
        }
        let row = |&symbol: &usize| {
            let name = self.footer.chips[symbol].whole.to_string();
            std::iter::once(name).chain(self.codewords.get(symbol).cloned()).collect()
        };
        vec![
            Grid::new(self.footer.headers(t!("column-symbol")), symbols),
            Grid::new(headers, self.message.iter().map(row)).called(self.heading.clone()),
        ]
    }
}
