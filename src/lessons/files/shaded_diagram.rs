//! Draws a page of a file, as text or in hexadecimal, with each character shaded by the bits that it cost.
//!
//! The page is set on a grid of equal cells, as in a terminal, and as many lines are drawn as fit.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use unicode_width::UnicodeWidthChar;

use crate::coding::source::encoding::Character;
use crate::coding::source::visible;
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::wording::t;

const FONT: f64 = 15.5;
const CELL_WIDTH: f64 = 9.6;
const LINE_HEIGHT: f64 = 22.0;
/// A byte that costs this many bits or more gets the darkest shade.
pub const DARKEST_BITS: f64 = 8.0;
/// Shades are drawn to the nearest half of a bit.
const SHADE_LEVELS: f64 = 2.0 * DARKEST_BITS;

#[derive(Clone)]
pub enum PageContent {
    Text(Rc<[Character]>),
    Bytes(Rc<[u8]>),
}

pub struct ShadedDiagram {
    pub content: PageContent,
    /// Where the content starts in its file, in bytes.
    pub start: usize,
    pub file_length: usize,
    /// The cost of each byte of the content. The list is empty if the page is not to be shaded.
    pub bits: Vec<f32>,
}

/// A character, or a byte in hexadecimal, ready to be set in a line.
struct ShadedGlyph {
    letters: String,
    /// Its width.
    cells: usize,
    /// It runs from 0 for no shade to 1 for the darkest.
    shade: f64,
    may_end_line: bool,
    must_end_line: bool,
}

impl ShadedDiagram {
    /// The shade for the mean cost of these bytes.
    fn shade(&self, bytes: Range<usize>) -> f64 {
        let bits: f32 = self.bits.get(bytes.clone()).unwrap_or_default().iter().sum();
        (f64::from(bits) / bytes.len() as f64 / DARKEST_BITS).min(1.0)
    }

    fn glyphs(&self) -> Vec<ShadedGlyph> {
        match &self.content {
            PageContent::Text(characters) => characters.iter().map(|character| self.text_glyph(character)).collect(),
            PageContent::Bytes(bytes) => {
                bytes.iter().enumerate().map(|(index, &byte)| self.hex_glyph(index, byte)).collect()
            }
        }
    }

    fn hex_glyph(&self, index: usize, byte: u8) -> ShadedGlyph {
        let shade = self.shade(index..index + 1);
        ShadedGlyph { letters: format!("{byte:02X}"), cells: 3, shade, may_end_line: true, must_end_line: false }
    }

    fn text_glyph(&self, character: &Character) -> ShadedGlyph {
        let shown = match character.letter {
            '\n' => '↵',
            '\t' => '→',
            letter if letter.width().unwrap_or(0) == 0 => '·',
            letter => letter,
        };
        ShadedGlyph {
            letters: shown.to_string(),
            cells: shown.width().unwrap_or(1),
            shade: self.shade(character.bytes.clone()),
            may_end_line: character.letter == ' ',
            must_end_line: character.letter == '\n',
        }
    }
}

/// How many of these glyphs go on a line of so many cells. It is at least one.
fn line_length(glyphs: &[ShadedGlyph], columns: usize) -> usize {
    let mut used = 0;
    let fitting = glyphs.iter().take_while(|glyph| {
        used += glyph.cells;
        used <= columns
    });
    let line = &glyphs[..fitting.count().max(1)];
    if let Some(newline) = line.iter().position(|glyph| glyph.must_end_line) {
        return newline + 1;
    }
    let is_last_line = line.len() == glyphs.len();
    // A word moves to the next line only if that leaves this one more than half full.
    match line.iter().rposition(|glyph| glyph.may_end_line) {
        Some(space) if !is_last_line && 2 * space > line.len() => space + 1,
        _ => line.len(),
    }
}

/// The shades and the letters of one line, whose left end is at `start`.
///
/// A box for each glyph would take longer than a frame to draw. So all the cells of one shade are a single polygon,
/// which is like a comb: its teeth are the cells, and its back has no thickness.
fn line_marks(line: &[ShadedGlyph], row: usize, start: Point) -> [Mark; 2] {
    let (top, bottom) = (1.0 - LINE_HEIGHT / 2.0, LINE_HEIGHT / 2.0 - 1.0);
    let mut combs: BTreeMap<u8, Vec<Point>> = BTreeMap::new();
    let mut letters = Vec::new();
    let mut left = 0.0;
    for glyph in line {
        let width = glyph.cells as f64 * CELL_WIDTH;
        let middle = left + width / 2.0;
        let tooth = [point(left, bottom), point(left, top), point(left + width, top), point(left + width, bottom)];
        combs.entry((glyph.shade * SHADE_LEVELS).round() as u8).or_default().extend(tooth);
        // The glyph's letters are one cell apart, and centred in its width.
        let middle_index = (glyph.letters.chars().count() as f64 - 1.0) / 2.0;
        for (index, letter) in glyph.letters.chars().enumerate() {
            letters.push((middle + (index as f64 - middle_index) * CELL_WIDTH, letter));
        }
        left += width;
    }
    let polygon = |(level, corners): (u8, Vec<Point>)| {
        Part::new(Shape::Polygon(corners)).fill(Colour::Shade(f64::from(level) / SHADE_LEVELS))
    };
    let shades: Vec<Part> = combs.into_iter().map(polygon).collect();
    let text = Part::new(Shape::Letters { letters, size: FONT }).fill(Colour::Ink);
    [
        Mark::new(format!("shades{row}"), Layer::Under, start, shades),
        Mark::new(format!("line{row}"), Layer::Things, start, [text]),
    ]
}

impl Diagram for ShadedDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let columns = ((room.width - 8.0) / CELL_WIDTH) as usize;
        let margin = (room.width - columns as f64 * CELL_WIDTH) / 2.0;
        let glyphs = self.glyphs();
        let mut rest = glyphs.as_slice();
        let mut marks = Vec::new();
        for row in 0..(room.height / LINE_HEIGHT) as usize {
            if rest.is_empty() {
                break;
            }
            let (line, after) = rest.split_at(line_length(rest, columns));
            marks.extend(line_marks(line, row, point(margin, (row as f64 + 0.5) * LINE_HEIGHT)));
            rest = after;
        }
        marks
    }
}

impl Tabulate for ShadedDiagram {
    /// The table has a row for each character, or for each byte if the page is not text. A row at either end says how
    /// much of the file is left out there.
    fn grids(&self) -> Vec<Grid> {
        let items: Vec<(Range<usize>, String)> = match &self.content {
            PageContent::Text(characters) => {
                characters.iter().map(|item| (item.bytes.clone(), visible(&item.letter.to_string()))).collect()
            }
            PageContent::Bytes(bytes) => {
                bytes.iter().enumerate().map(|(index, byte)| (index..index + 1, format!("{byte:02X}"))).collect()
            }
        };
        let end = self.start + items.last().map_or(0, |(bytes, _)| bytes.end);
        let mut rows = Vec::new();
        if self.start > 0 {
            rows.push(vec![t!("sheet-more-bytes", bytes = self.start)]);
        }
        for (bytes, text) in items {
            let bits = self.bits.get(bytes.clone()).map(|bits| format!("{:.3}", bits.iter().sum::<f32>()));
            rows.push(vec![(self.start + bytes.start).to_string(), text, bits.unwrap_or_default()]);
        }
        if end < self.file_length {
            rows.push(vec![t!("sheet-more-bytes", bytes = self.file_length - end)]);
        }
        vec![Grid::new([t!("sheet-position"), t!("column-symbol"), t!("sheet-bits")], rows)]
    }
}
