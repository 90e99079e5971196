//! One stream of bits as it was sent and as it was received, each cut into its symbols.

use std::ops::Range;

use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text::Chip;
use crate::wording::t;

const CELL: f64 = 30.0;
const CHIP: f64 = 23.0;

pub struct Drift {
    /// The positions that are given; [`Drift::REACH`] either side of `arrived` is enough.
    pub positions: Range<usize>,
    /// Of the whole stream.
    pub length: usize,
    /// For each of those: the bit that was sent, and where a click on it leads.
    pub bits: Vec<(u8, String)>,
    pub flipped: usize,
    /// How many bits the decoder has.
    pub arrived: usize,
    /// Those at which it is out of step.
    pub astray: Range<usize>,
    /// As sent and as decoded: each word's positions, and its symbol after any that had the empty word.
    pub words: [Vec<(Range<usize>, Vec<Chip>)>; 2],
}

impl Drift {
    pub const REACH: usize = 48;
}

impl Diagram for Drift {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let count = (((room.width - 8.0) / CELL) as usize).clamp(1, self.positions.len().max(1));
        let first = self
            .arrived
            .saturating_sub(2 * count / 3)
            .min(self.positions.end.saturating_sub(count))
            .max(self.positions.start);
        let shown = first..(first + count).min(self.positions.end);
        let x_of = |position: f64| 4.0 + (position - first as f64) * CELL;
        let middle = room.height / 2.0;
        let mut marks = Vec::new();
        let astray = self.astray.start.max(shown.start)..self.astray.end.min(shown.end);
        if !astray.is_empty() {
            let band = Part::rounded(astray.len() as f64 * CELL, 134.0, 6.0).fill(Colour::FlagWash);
            marks.push(Mark::new(
                "astray",
                Layer::Under,
                point(x_of((astray.start + astray.end) as f64 / 2.0), middle),
                [band],
            ));
        }
        for (row, (side, name)) in [(-1.0, t!("drift-sent")), (1.0, t!("drift-decoded"))].into_iter().enumerate() {
            let name = Part::text(name, 14.0, Colour::Muted).aligned(Align::Start);
            marks.push(Mark::new(format!("name{row}"), Layer::Things, point(4.0, middle + side * 77.0), [name]));
            for position in shown.clone().filter(|&position| row == 0 || position < self.arrived) {
                let (sent, address) = &self.bits[position - self.positions.start];
                let is_flipped = position == self.flipped;
                let body = Part::rounded(CELL - 3.0, 27.0, 4.0);
                let (body, ink) = match (is_flipped, row) {
                    (true, 0) => (body.fill(Colour::Paper).stroke(Colour::Flag, 2.5), Colour::Ink),
                    (true, _) => (body.fill(Colour::Flag), Colour::Paper),
                    _ if row == 1 && position + 1 == self.arrived => (body.fill(Colour::Accent), Colour::Paper),
                    _ => (body.fill(Colour::Paper).stroke(Colour::Line, 1.0), Colour::Ink),
                };
                let digit =
                    Part::text((sent ^ u8::from(is_flipped && row == 1)).to_string(), 17.0, ink).bold(is_flipped);
                let mark = Mark::new(
                    format!("bit{row}-{position}"),
                    Layer::Things,
                    point(x_of(position as f64 + 0.5), middle + side * 16.0),
                    [body, digit],
                );
                marks.push(Mark {
                    link: Some(address.clone()),
                    tip: Some(t!("drift-flip", position = position + 1)),
                    ..mark
                });
            }
            for (word, chips) in
                self.words[row].iter().filter(|(word, _)| word.start >= shown.start && word.end <= shown.end)
            {
                let width = word.len() as f64 * CELL - 3.0;
                let Some(last) = chips.last() else { continue };
                let mut parts =
                    vec![Part::rounded(width, 4.0, 2.0).fill(Colour::Symbol(last.symbol)).at(point(0.0, side * 35.0))];
                // Symbols that share a word's room shrink to fit it.
                let natural: f64 = chips.iter().map(|chip| chip.width(CHIP)).sum();
                let (height, mut left) = (CHIP * (width / natural).min(1.0), -natural.min(width) / 2.0);
                for chip in chips {
                    parts.extend(
                        chip.parts(height).map(|part| part.at(point(left + chip.width(height) / 2.0, side * 51.0))),
                    );
                    left += chip.width(height);
                }
                let at = point(x_of((word.start + word.end) as f64 / 2.0), middle);
                marks.push(Mark {
                    symbol: Some(last.symbol),
                    ..Mark::new(format!("word{row}-{}", word.start), Layer::Things, at, parts)
                });
            }
        }
        marks
    }
}

impl Tabulate for Drift {
    /// A row for each bit. A word's symbols stand beside its first bit.
    fn grids(&self) -> Vec<Grid> {
        let mut rows = Vec::new();
        for (position, (sent, _)) in self.positions.clone().zip(&self.bits) {
            let received = (position < self.arrived).then(|| (sent ^ u8::from(position == self.flipped)).to_string());
            let number = (position + 1).to_string();
            rows.push(vec![number, sent.to_string(), String::new(), received.unwrap_or_default(), String::new()]);
        }
        for (words, column) in self.words.iter().zip([2, 4]) {
            for (word, chips) in words.iter().filter(|(word, _)| self.positions.contains(&word.start)) {
                let names: Vec<&str> = chips.iter().map(|chip| &*chip.whole).collect();
                rows[word.start - self.positions.start][column] = names.join(" ");
            }
        }
        let headers =
            [t!("sheet-position"), t!("drift-sent"), t!("sheet-symbols"), t!("sheet-received"), t!("sheet-decoded")];
        vec![Grid::new(headers, rows).between([self.positions.start, self.length - self.positions.end])]
    }
}
