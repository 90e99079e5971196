//! The start of a text, or of some bytes in hexadecimal, shaded by the bits that each byte cost.

use std::ops::Range;
use std::rc::Rc;

use unicode_width::UnicodeWidthChar;

use crate::coding::source::encoding::Character;
use crate::coding::source::visible;
use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::wording::t;

const FONT: f64 = 15.5;
const CELL: f64 = 9.6;
const LINE: f64 = 22.0;
/// Bits in a byte that gets the full shade.
pub const DARKEST: f64 = 8.0;

#[derive(Clone)]
pub enum Content {
    Text(Rc<[Character]>),
    Bytes(Rc<[u8]>),
}

pub struct Shaded {
    pub content: Content,
    /// Where the content starts in its file, in bytes.
    pub start: usize,
    pub file_length: usize,
    /// For each byte; empty if there are none to show.
    pub bits: Vec<f32>,
}

struct Glyph {
    letters: String,
    cells: usize,
    shade: f64,
    /// Whether a line may end after it, and whether it must.
    is_space: bool,
    ends_line: bool,
}

impl Shaded {
    fn shade(&self, bytes: Range<usize>) -> f64 {
        let bits: f32 = self.bits.get(bytes.clone()).unwrap_or_default().iter().sum();
        (f64::from(bits) / bytes.len() as f64 / DARKEST).min(1.0)
    }

    fn glyphs(&self) -> Vec<Glyph> {
        match &self.content {
            Content::Text(characters) => characters.iter().map(|character| self.letter(character)).collect(),
            Content::Bytes(bytes) => bytes.iter().enumerate().map(|(index, &byte)| self.hex(index, byte)).collect(),
        }
    }

    fn hex(&self, index: usize, byte: u8) -> Glyph {
        let (letters, shade) = (format!("{byte:02X}"), self.shade(index..index + 1));
        Glyph { letters, cells: 3, shade, is_space: true, ends_line: false }
    }

    fn letter(&self, &Character { letter, ref bytes }: &Character) -> Glyph {
        let shown = match letter {
            '\n' => '↵',
            '\t' => '→',
            _ if letter.width().unwrap_or(0) == 0 => '·',
            _ => letter,
        };
        Glyph {
            letters: shown.to_string(),
            cells: shown.width().unwrap_or(1),
            shade: self.shade(bytes.clone()),
            is_space: letter == ' ',
            ends_line: letter == '\n',
        }
    }
}

/// How many glyphs go on the next line.
fn line_length(glyphs: &[Glyph], columns: usize) -> usize {
    let mut used = 0;
    let fitting = glyphs.iter().take_while(|glyph| {
        used += glyph.cells;
        used <= columns
    });
    let line = &glyphs[..fitting.count().max(1)];
    let last_space =
        line.iter().rposition(|glyph| glyph.is_space).filter(|&at| line.len() < glyphs.len() && 2 * at > line.len());
    line.iter().position(|glyph| glyph.ends_line).or(last_space).map_or(line.len(), |last| last + 1)
}

impl Diagram for Shaded {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let columns = ((room.width - 8.0) / CELL) as usize;
        let (glyphs, mut marks, mut done) = (self.glyphs(), Vec::new(), 0);
        for row in 0..(room.height / LINE) as usize {
            if done == glyphs.len() {
                break;
            }
            let line = &glyphs[done..done + line_length(&glyphs[done..], columns)];
            done += line.len();
            let at = point((room.width - columns as f64 * CELL) / 2.0, (row as f64 + 0.5) * LINE);
            let (mut shades, mut letters, mut left) = (Vec::new(), Vec::new(), 0.0);
            for glyph in line {
                let (width, count) = (glyph.cells as f64 * CELL, glyph.letters.chars().count() as f64);
                let middle = left + width / 2.0;
                let body = Part::rounded(width, LINE - 2.0, 0.0).at(point(middle, 0.0));
                shades.push(body.fill(Colour::Shade(glyph.shade)));
                let place =
                    |(index, letter): (usize, char)| (middle + (index as f64 - (count - 1.0) / 2.0) * CELL, letter);
                letters.extend(glyph.letters.chars().enumerate().map(place));
                left += width;
            }
            marks.push(Mark::new(format!("shades{row}"), Layer::Under, at, shades));
            let text = Part::new(Shape::Letters { letters, size: FONT }).fill(Colour::Ink);
            marks.push(Mark::new(format!("line{row}"), Layer::Things, at, [text]));
        }
        marks
    }
}

impl Tabulate for Shaded {
    /// A row for each character, or for each byte of what is no text.
    fn grids(&self) -> Vec<Grid> {
        let items: Vec<(std::ops::Range<usize>, String)> = match &self.content {
            Content::Text(characters) => {
                characters.iter().map(|item| (item.bytes.clone(), visible(&item.letter.to_string()))).collect()
            }
            Content::Bytes(bytes) => {
                bytes.iter().enumerate().map(|(index, byte)| (index..index + 1, format!("{byte:02X}"))).collect()
            }
        };
        let left_out = |bytes: usize| (bytes > 0).then(|| vec![t!("sheet-more-bytes", bytes = bytes)]);
        let end = self.start + items.last().map_or(0, |(bytes, _)| bytes.end);
        let mut rows: Vec<Vec<String>> = left_out(self.start).into_iter().collect();
        for (bytes, text) in items {
            let bits = self.bits.get(bytes.clone()).map(|bits| format!("{:.3}", bits.iter().sum::<f32>()));
            rows.push(vec![(self.start + bytes.start).to_string(), text, bits.unwrap_or_default()]);
        }
        rows.extend(left_out(self.file_length.saturating_sub(end)));
        vec![Grid::new([t!("sheet-position"), t!("column-symbol"), t!("sheet-bits")], rows)]
    }
}
