//! Draws the sorted symbols in a row, with the cuts that have been made and a handle on each that could come next.
//!
//! The symbols are equally far apart. On a bar to scale, the cut nearest the middle could be seen without adding.

use std::ops::Range;

use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Layer, Mark, Part, Size, point};
use crate::scene::export::{Grid, Tabulate};
use crate::scene::text::{self, Chip};
use crate::wording::t;

const GREATEST_PITCH: f64 = 96.0;
const HANDLE_RADIUS: f64 = 14.0;
const HANDLE_Y: f64 = 19.0;
const CHIP_HEIGHT: f64 = 28.0;
/// The levels of the top and the bottom of a symbol's column.
const TOP: f64 = 38.0;
const BOTTOM: f64 = 120.0;

pub struct CutsDiagram {
    pub symbols: Vec<SortedSymbol>,
    /// Each cut is known by the number of symbols to its left.
    pub cuts: Vec<usize>,
    /// The symbols that are to be cut apart now.
    pub group: Option<Range<usize>>,
}

pub struct SortedSymbol {
    pub chip: Chip,
    pub probability: String,
    /// As much of its codeword as the cuts have given it.
    pub digits: String,
}

pub fn handle_id(cut: usize) -> String {
    format!("handle{cut}")
}

impl SortedSymbol {
    fn parts(&self, width: f64) -> Vec<Part> {
        let line = |words: &str, y: f64| {
            let font = (width / text::width(words, 1.0).max(0.1) - 0.01).clamp(10.0, 17.0);
            Part::text(text::fitted(words, font, width), font, Colour::Ink).at(point(0.0, y))
        };
        let mut parts = Vec::from(self.chip.filling(width, CHIP_HEIGHT).parts(CHIP_HEIGHT));
        parts.extend([line(&self.probability, 28.0), line(&self.digits, 50.0).bold(true)]);
        parts
    }
}

impl Diagram for CutsDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let count = self.symbols.len() as f64;
        let pitch = (room.width / count).min(GREATEST_PITCH);
        let x_of = |cut: usize| room.width / 2.0 + (cut as f64 - count / 2.0) * pitch;
        let cut_line =
            |cut: usize, line: Part| Mark::new(format!("cut{cut}"), Layer::Lines, point(x_of(cut), 0.0), [line]);
        let rule = |top: f64| Part::rule(point(0.0, top), point(0.0, BOTTOM));

        let mut marks = Vec::new();
        for (rank, symbol) in self.symbols.iter().enumerate() {
            let at = point(x_of(rank) + pitch / 2.0, TOP + 4.0 + CHIP_HEIGHT / 2.0);
            let mark = Mark::new(format!("symbol{rank}"), Layer::Things, at, symbol.parts(pitch - 5.0));
            marks.push(Mark { symbol: Some(symbol.chip.symbol), ..mark });
        }
        marks.extend(self.cuts.iter().map(|&cut| cut_line(cut, rule(TOP).stroke(Colour::Ink, 2.0))));
        if let Some(group) = &self.group {
            let band = Part::rounded(group.len() as f64 * pitch, BOTTOM - TOP, 6.0).fill(Colour::AccentWash);
            let middle = point(x_of(group.start).midpoint(x_of(group.end)), TOP.midpoint(BOTTOM));
            marks.push(Mark::new("group", Layer::Under, middle, [band]));
            for cut in group.start + 1..group.end {
                marks.push(cut_line(cut, rule(HANDLE_Y).stroke(Colour::Line, 1.2).dashed(true)));
                marks.push(Mark::new(handle_id(cut), Layer::Things, point(x_of(cut), HANDLE_Y), scissors()));
            }
        }
        marks
    }
}

/// Scissors on a disc. They are drawn, because not every font has the character.
fn scissors() -> Vec<Part> {
    let mut parts = vec![Part::disc(HANDLE_RADIUS).fill(Colour::Paper).stroke(Colour::Line, 1.5)];
    for side in [-1.0, 1.0] {
        parts.push(Part::disc(2.6).at(point(4.0 * side, -6.0)).stroke(Colour::Ink, 1.4));
        parts.push(Part::line(point(3.0 * side, -3.6), point(-4.0 * side, 9.0)).stroke(Colour::Ink, 1.6));
    }
    parts
}

impl Tabulate for CutsDiagram {
    fn grids(&self) -> Vec<Grid> {
        let row = |symbol: &SortedSymbol| {
            vec![symbol.chip.whole.to_string(), symbol.probability.clone(), symbol.digits.clone()]
        };
        let headers = [t!("column-symbol"), t!("column-probability"), t!("column-codeword")];
        vec![Grid::new(headers, self.symbols.iter().map(row))]
    }
}
