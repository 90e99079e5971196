//! Huffman's reduced sources: sorted columns, in each of which the last weights are joined.

use crate::scene::Diagram;
use crate::scene::drawing::{Colour, Entrance, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate, side_by_side};
use crate::scene::text::{self, Chip};
use crate::wording::t;

const LEAST_PITCH: f64 = 26.0;
const ARROW_ROOM: f64 = 26.0;

pub struct Columns {
    /// By symbol.
    pub symbols: Vec<Chip>,
    /// From the oldest.
    pub latest: Vec<Column>,
    /// The widest weight in any frame.
    pub widest: String,
    /// How many weights a merge joins.
    pub radix: usize,
    /// The length of the first column, with any dummies.
    pub leaves: usize,
    /// Whether the last weights of the last column are picked.
    pub is_picking: bool,
}

pub struct Column {
    /// How many merges came before it.
    pub number: usize,
    pub weights: Vec<Weight>,
    /// The row of the weight that the last merge made.
    pub merged_row: Option<usize>,
}

pub struct Weight {
    pub text: String,
    pub symbol: Option<usize>,
}

struct ColumnLayout {
    corner: Point,
    pitch: Point,
    cell: Size,
    font: f64,
    first_column: usize,
    /// When above 0, this row shows an ellipsis for itself and all before it.
    first_row: usize,
}

impl ColumnLayout {
    fn at(&self, column: usize, row: usize) -> Point {
        self.corner
            + point(
                (column - self.first_column) as f64 * self.pitch.x,
                row.saturating_sub(self.first_row) as f64 * self.pitch.y,
            )
    }
}

impl Columns {
    /// How many columns a lesson need give.
    pub const MOST: usize = 12;

    fn grid(&self, room: Size) -> ColumnLayout {
        let names = self.symbols.iter().map(|chip| chip.width(24.0)).fold(0.0, f64::max) + 6.0;
        let cell_width = |font: f64| text::width(&self.widest, font) + 9.0;
        let all = self.leaves;
        // The last merge leaves only the whole source, which gets no column.
        let wanted = ((all - 1) / (self.radix - 1)).max(1);
        let pitch_at = |font: f64| cell_width(font) + ARROW_ROOM;
        let font = [19.0, 18.0, 17.0, 16.0, 15.0]
            .into_iter()
            .find(|&font| wanted as f64 * pitch_at(font) - ARROW_ROOM + names <= room.width)
            .unwrap_or(14.0);
        let count = (((room.width - names + ARROW_ROOM) / pitch_at(font)) as usize).clamp(1, wanted.min(Self::MOST));
        let rows = all.min(((room.height / LEAST_PITCH) as usize).max(3));
        // A long column shows only its end, and each is shorter than the one before: the last must still show.
        let count =
            if rows < all { count.min(1 + rows.saturating_sub(self.radix + 1) / (self.radix - 1)) } else { count };
        let shown = &self.latest[self.latest.len().saturating_sub(count)..];
        let pitch = point(
            ((room.width - names - cell_width(font) - 2.0) / (count.max(2) - 1) as f64).min(1.6 * pitch_at(font)),
            (room.height / rows as f64).min(58.0),
        );
        ColumnLayout {
            corner: point(names + cell_width(font) / 2.0, (room.height - pitch.y * (rows - 1) as f64) / 2.0),
            pitch,
            cell: Size { width: cell_width(font), height: (pitch.y - 4.0).min(font + 13.0) },
            font,
            first_column: shown[0].number,
            first_row: shown[0].weights.len().saturating_sub(rows),
        }
    }
}

impl Diagram for Columns {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let grid = self.grid(room);
        let first_shown_row = if grid.first_row > 0 { grid.first_row + 1 } else { 0 };
        let mut marks = Vec::new();
        for column in self.latest.iter().filter(|column| column.number >= grid.first_column) {
            let number = column.number;
            let is_last = self.latest.last().is_some_and(|last| last.number == number);
            if grid.first_row > 0 {
                marks.push(Mark::new(
                    format!("more{number}"),
                    Layer::Things,
                    grid.at(number, 0),
                    [Part::text("⋮", 15.0, Colour::Muted)],
                ));
            }
            for (row, weight) in column.weights.iter().enumerate().skip(first_shown_row) {
                let at = grid.at(number, row);
                let is_lit = is_last
                    && if self.is_picking {
                        row + self.radix >= column.weights.len()
                    } else {
                        column.merged_row == Some(row)
                    };
                let mut mark =
                    Mark::new(format!("weight{number}-{row}"), Layer::Things, at, weight.parts(&grid, is_lit));
                mark.symbol = weight.symbol;
                if let Some(merged) = column.merged_row.filter(|_| number > grid.first_column) {
                    let from = if row == merged { column.weights.len() } else { row - usize::from(row > merged) };
                    mark.entrance = Entrance { offset: grid.at(number - 1, from) - at, delay: 0.0 };
                }
                marks.push(mark);
                if let Some(chip) =
                    self.symbols.iter().find(|chip| number == grid.first_column && Some(chip.symbol) == weight.symbol)
                {
                    let name_at = point((at.x - grid.cell.width / 2.0 - 4.0) / 2.0, at.y);
                    let name = Mark::new(
                        format!("name{}", chip.symbol),
                        Layer::Things,
                        name_at,
                        [chip.label(24.0).fill(Colour::Ink)],
                    );
                    marks.push(Mark { symbol: weight.symbol, ..name });
                }
            }
            if let Some(merged) = column.merged_row.filter(|_| number > grid.first_column) {
                let colour = if is_last && !self.is_picking { Colour::Accent } else { Colour::Line };
                marks.push(join(&grid, column, self.radix, merged, colour));
            }
        }
        marks
    }
}

/// A brace on the last weights of the column before, and an arrow to their sum.
fn join(grid: &ColumnLayout, column: &Column, radix: usize, merged_row: usize, colour: Colour) -> Mark {
    let to_side = point(grid.cell.width / 2.0 + 1.0, 0.0);
    let origin = grid.at(column.number - 1, column.weights.len() + radix - 2) + to_side;
    let upper = grid.at(column.number - 1, column.weights.len() - 1) + to_side - origin;
    let tip = grid.at(column.number, merged_row) - to_side - origin;
    let bulge = point(7.0, 0.0);
    let start = upper * 0.5 + bulge * 0.75;
    let brace = Part::new(Shape::Curve([upper, upper + bulge, bulge, ORIGIN])).stroke(colour, 1.5);
    let [shaft, head] =
        Part::arrow([start, start + point(8.0, 0.0), tip - point((tip.x - 4.0).min(26.0), 0.0), tip], colour, 1.2);
    Mark::new(format!("join{}", column.number), Layer::Lines, origin, [brace, shaft, head])
}

impl Weight {
    fn parts(&self, grid: &ColumnLayout, is_lit: bool) -> Vec<Part> {
        let Size { width, height } = grid.cell;
        let (body, ink) = match self.symbol {
            Some(symbol) => (Part::rounded(width, height, 5.0).fill(Colour::Symbol(symbol)), Colour::OnSymbol(symbol)),
            None => (
                Part::rounded(width, height, height / 2.0)
                    .fill(if is_lit { Colour::AccentWash } else { Colour::Paper })
                    .stroke(Colour::Line, 1.2),
                Colour::Ink,
            ),
        };
        vec![if is_lit { body.stroke(Colour::Accent, 3.0) } else { body }, Part::text(&self.text, grid.font, ink)]
    }
}

impl Tabulate for Columns {
    /// As on the stage, the names go with the first column of weights.
    fn grids(&self) -> Vec<Grid> {
        let name = |symbol: Option<usize>| symbol.map(|symbol| self.symbols[symbol].whole.to_string());
        let names = self.latest[0].weights.iter().map(|weight| name(weight.symbol).unwrap_or_default());
        let (mut headers, mut columns) = (vec![t!("column-symbol")], vec![names.collect()]);
        for column in &self.latest {
            headers.push(t!("sheet-after-merges", merges = column.number));
            columns.push(column.weights.iter().map(|weight| weight.text.clone()).collect());
        }
        vec![Grid::new(headers, side_by_side(&columns))]
    }
}
