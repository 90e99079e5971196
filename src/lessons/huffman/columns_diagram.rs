//! Draws Huffman's reduced sources as a textbook does: a column of sorted weights for each, from left to right.
//!
//! A brace joins the last weights of a column, and an arrow leads from it to their sum in the next column. Beside a
//! weight stands its digit, or on the way back its whole codeword.
//!
//! ```text
//!    S₀         S₁          S₂
//! a  0.4        0.4      ┌→ 0.6
//! b  0.3        0.3 0 ┐  │  0.4
//! c  0.2 0 ┬──→ 0.3 1 ┴──┘
//! d  0.1 1 ┘
//! ```
//!
//! If there is too little room, the columns that are far from the focus and the top rows are left out.

use std::cmp::Ordering;

use crate::scene::Diagram;
use crate::scene::drawing::{Align, Colour, Entrance, Layer, Mark, ORIGIN, Part, Point, Shape, Size, point};
use crate::scene::export::{Grid, Tabulate, side_by_side};
use crate::scene::formula::subscript;
use crate::scene::text::{self, Chip};
use crate::wording::t;

/// The least distance between the centres of two rows.
const LEAST_ROW_PITCH: f64 = 26.0;
/// The least gap between two columns, which holds the brace and the arrow.
const ARROW_ROOM: f64 = 26.0;
/// The size of the chip that names a symbol.
const NAME_SIZE: f64 = 24.0;
/// The room above the columns, for their names.
const HEADING_HEIGHT: f64 = 24.0;
/// A longer codeword loses its middle.
const LONGEST_WORD_EMS: f64 = 5.0;

/// The name of the reduced source after so many merges, such as S₂.
pub fn source_name(merges: usize) -> String {
    format!("S{}", subscript(merges))
}

pub struct ReducedSourcesDiagram {
    /// The name of each symbol.
    pub symbols: Vec<Chip>,
    /// The reduced sources near the focus, in order. There is at least one.
    pub columns: Vec<SourceColumn>,
    /// The longest text that a weight has at any step. It sets the cells' width, so that the width never changes.
    pub widest_weight: String,
    /// The most digits that stand beside a weight.
    pub longest_word: usize,
    /// How many weights a merge joins.
    pub radix: usize,
    /// How many weights the original source has, with any dummies.
    pub leaves: usize,
    /// The number of the column that must be in view.
    pub focus: usize,
    /// The number of the column whose arrow is lit.
    pub lit_arrow: Option<usize>,
}

/// One reduced source.
pub struct SourceColumn {
    /// How many merges came before it.
    pub number: usize,
    /// The heaviest comes first.
    pub weights: Vec<WeightCell>,
    /// The row of the sum that the latest merge made. The original source has none.
    pub merged_row: Option<usize>,
}

pub struct WeightCell {
    pub text: String,
    /// The symbol that has this weight, or `None` for a dummy or a merged node.
    pub symbol: Option<usize>,
    /// The digits that stand beside it, if any.
    pub word: String,
    pub is_lit: bool,
}

/// Which cells fit in the room, and where they go.
struct ColumnLayout {
    /// The centre of the top left cell.
    corner: Point,
    /// The distances between the centres of neighbouring columns and rows.
    pitch: Point,
    cell: Size,
    font: f64,
    /// The room for the digits beside a cell.
    word_width: f64,
    /// The number of the first column that is drawn, and how many are.
    first_column: usize,
    column_count: usize,
    /// The row at the top. If it is not row 0, it shows an ellipsis, which stands for itself and all the rows above.
    first_row: usize,
}

impl ColumnLayout {
    /// The centre of a cell. A row that is left out is placed at the ellipsis.
    fn at(&self, column: usize, row: usize) -> Point {
        let across = (column - self.first_column) as f64 * self.pitch.x;
        let down = row.saturating_sub(self.first_row) as f64 * self.pitch.y;
        self.corner + point(across, down)
    }
}

impl ReducedSourcesDiagram {
    /// No more columns than this are ever drawn, so the stage needs no more.
    pub const MOST_COLUMNS: usize = 12;

    fn layout(&self, room: Size) -> ColumnLayout {
        let names_width = self.symbols.iter().map(|chip| chip.width(NAME_SIZE)).fold(0.0, f64::max) + 6.0;
        let cell_width = |font: f64| text::width(&self.widest_weight, font) + 9.0;
        let word_width =
            |font: f64| text::width(&"0".repeat(self.longest_word), font).min(LONGEST_WORD_EMS * font) + 6.0;
        let least_pitch = |font: f64| cell_width(font) + word_width(font) + ARROW_ROOM;
        // There is a column before each merge. The single node that the last merge leaves gets none.
        let all_columns = ((self.leaves - 1) / (self.radix - 1)).max(1);
        let fits_all = |&font: &f64| all_columns as f64 * least_pitch(font) - ARROW_ROOM + names_width <= room.width;
        let font = [19.0, 18.0, 17.0, 16.0, 15.0].into_iter().find(fits_all).unwrap_or(14.0);

        let height = room.height - HEADING_HEIGHT;
        let rows_that_fit = (height / LEAST_ROW_PITCH) as usize;
        let row_count = self.leaves.min(rows_that_fit.max(3));
        let columns_that_fit = ((room.width - names_width + ARROW_ROOM) / least_pitch(font)) as usize;
        let mut column_count = columns_that_fit.clamp(1, all_columns.min(Self::MOST_COLUMNS));
        if row_count < self.leaves {
            // Only the bottom rows of the first column are drawn, and each column is shorter than the one before it.
            // The last column must still reach far enough down to show the weights that are merged next.
            let spare_rows = row_count.saturating_sub(self.radix + 1);
            column_count = column_count.min(1 + spare_rows / (self.radix - 1));
        }
        let latest_start = self.columns.len().saturating_sub(column_count);
        let first_drawn = &self.columns[latest_start.min(self.focus - self.columns[0].number)];

        let pitch_to_fill =
            (room.width - names_width - cell_width(font) - word_width(font) - 2.0) / (column_count.max(2) - 1) as f64;
        let pitch = point(pitch_to_fill.min(1.6 * least_pitch(font)), (height / row_count as f64).min(58.0));
        ColumnLayout {
            corner: point(
                names_width + cell_width(font) / 2.0,
                (room.height + HEADING_HEIGHT - pitch.y * (row_count - 1) as f64) / 2.0,
            ),
            pitch,
            cell: Size { width: cell_width(font), height: (pitch.y - 4.0).min(font + 13.0) },
            font,
            word_width: word_width(font),
            first_column: first_drawn.number,
            column_count,
            first_row: first_drawn.weights.len().saturating_sub(row_count),
        }
    }

    fn draw_column(&self, column: &SourceColumn, layout: &ColumnLayout, marks: &mut Vec<Mark>) {
        let number = column.number;
        let is_first = number == layout.first_column;
        let colour = if number == self.focus { Colour::Accent } else { Colour::Muted };
        let heading = Part::text(source_name(number), layout.font, colour).bold(true);
        let above = layout.at(number, 0) - point(0.0, f64::midpoint(layout.cell.height, HEADING_HEIGHT) + 2.0);
        marks.push(Mark::new(format!("heading{number}"), Layer::Things, above, [heading]));
        let mut hidden_rows = 0;
        if layout.first_row > 0 {
            hidden_rows = layout.first_row + 1;
            let ellipsis = Part::text("⋮", 15.0, Colour::Muted);
            marks.push(Mark::new(format!("more{number}"), Layer::Things, layout.at(number, 0), [ellipsis]));
        }
        for (row, weight) in column.weights.iter().enumerate().skip(hidden_rows) {
            let at = layout.at(number, row);
            let parts = weight.parts(layout);
            let mut mark = Mark::new(format!("weight{number}-{row}"), Layer::Things, at, parts);
            mark.symbol = weight.symbol;
            if !is_first && let Some(earlier_row) = column.row_before_merge(row) {
                // A weight slides in from its place in the column before.
                mark.entrance = Entrance { offset: layout.at(number - 1, earlier_row) - at, delay: 0.0 };
            }
            marks.push(mark);
            if !weight.word.is_empty() {
                marks.push(self.word_mark(column, row, layout));
            }
            if is_first && let Some(symbol) = weight.symbol {
                marks.push(self.name_mark(symbol, at, layout));
            }
        }
        if !is_first && let Some(merged_row) = column.merged_row {
            let colour = if self.lit_arrow == Some(number) { Colour::Accent } else { Colour::Line };
            marks.push(self.merge_arrow(column, merged_row, layout, colour));
        }
    }

    /// The digits beside a weight. On the way back, they come from the weight's place in the next column.
    fn word_mark(&self, column: &SourceColumn, row: usize, layout: &ColumnLayout) -> Mark {
        let WeightCell { word, is_lit, .. } = &column.weights[row];
        let colour = if *is_lit { Colour::Accent } else { Colour::Ink };
        let digits = Part::text(text::fitted(word, layout.font, layout.word_width - 5.0), layout.font, colour);
        let digits = digits.aligned(Align::Start).bold(*is_lit).at(point(layout.cell.width / 2.0 + 4.0, 0.0));
        let at = layout.at(column.number, row);
        // A whole word must not take over the mark of the lone digit that stood here, or it would not move.
        let mut mark = Mark::new(format!("word{}-{row}-{word}", column.number), Layer::Things, at, [digits]);
        if let Some(next) = self.columns.iter().find(|next| next.number == column.number + 1)
            && self.lit_arrow == Some(next.number)
            && self.focus == column.number
            && let Some(merged_row) = next.merged_row
        {
            let is_merged = row + self.radix >= column.weights.len();
            let next_row = if is_merged { merged_row } else { row + usize::from(row >= merged_row) };
            mark.entrance.offset = layout.at(next.number, next_row) - at;
        }
        mark
    }

    /// A symbol's name, in the margin to the left of its weight.
    fn name_mark(&self, symbol: usize, weight_at: Point, layout: &ColumnLayout) -> Mark {
        let margin = weight_at.x - layout.cell.width / 2.0 - 4.0;
        let label = self.symbols[symbol].label(NAME_SIZE).fill(Colour::Ink);
        let mark = Mark::new(format!("name{symbol}"), Layer::Things, point(margin / 2.0, weight_at.y), [label]);
        Mark { symbol: Some(symbol), ..mark }
    }

    /// A brace on the last weights of the column before this one, and an arrow from it to their sum.
    fn merge_arrow(&self, column: &SourceColumn, merged_row: usize, layout: &ColumnLayout, colour: Colour) -> Mark {
        let first_joined_row = column.weights.len() - 1;
        let last_joined_row = first_joined_row + self.radix - 1;
        let to_cell_edge = point(layout.cell.width / 2.0 + 1.0, 0.0);
        // The mark's origin is the bottom of the brace. The other points are measured from there.
        let past_word = to_cell_edge + point(layout.word_width, 0.0);
        let origin = layout.at(column.number - 1, last_joined_row) + past_word;
        let brace_top = layout.at(column.number - 1, first_joined_row) + past_word - origin;
        let bulge = point(7.0, 0.0);
        let brace = Part::new(Shape::Curve([brace_top, brace_top + bulge, bulge, ORIGIN])).stroke(colour, 1.5);

        let start = brace_top * 0.5 + bulge * 0.75;
        let tip = layout.at(column.number, merged_row) - to_cell_edge - origin;
        let curve = [start, start + point(8.0, 0.0), tip - point((tip.x - 4.0).min(26.0), 0.0), tip];
        let [shaft, head] = Part::arrow(curve, colour, 1.2);
        Mark::new(format!("join{}", column.number), Layer::Lines, origin, [brace, shaft, head])
    }
}

impl SourceColumn {
    /// The row that a weight had in the column before. The sum comes from the second of the weights that it joins.
    fn row_before_merge(&self, row: usize) -> Option<usize> {
        Some(match row.cmp(&self.merged_row?) {
            Ordering::Less => row,
            Ordering::Equal => self.weights.len(),
            Ordering::Greater => row - 1,
        })
    }
}

impl WeightCell {
    /// A symbol's weight is a box in the symbol's colour. Any other weight is an outline with round ends.
    fn parts(&self, layout: &ColumnLayout) -> Vec<Part> {
        let is_lit = self.is_lit;
        let Size { width, height } = layout.cell;
        let (body, ink) = if let Some(symbol) = self.symbol {
            (Part::rounded(width, height, 5.0).fill(Colour::Symbol(symbol)), Colour::OnSymbol(symbol))
        } else {
            let fill = if is_lit { Colour::AccentWash } else { Colour::Paper };
            (Part::rounded(width, height, height / 2.0).fill(fill).stroke(Colour::Line, 1.2), Colour::Ink)
        };
        let body = if is_lit { body.stroke(Colour::Accent, 3.0) } else { body };
        vec![body, Part::text(&self.text, layout.font, ink)]
    }
}

impl Diagram for ReducedSourcesDiagram {
    fn draw(&self, room: Size) -> Vec<Mark> {
        let layout = self.layout(room);
        let mut marks = Vec::new();
        for column in
            self.columns.iter().filter(|column| column.number >= layout.first_column).take(layout.column_count)
        {
            self.draw_column(column, &layout, &mut marks);
        }
        marks
    }
}

impl Tabulate for ReducedSourcesDiagram {
    /// As on the stage, the symbols' names stand beside the first column of weights.
    fn grids(&self) -> Vec<Grid> {
        let name = |weight: &WeightCell| match weight.symbol {
            Some(symbol) => self.symbols[symbol].whole.to_string(),
            None => String::new(),
        };
        let mut headers = vec![t!("column-symbol")];
        let mut columns = vec![self.columns[0].weights.iter().map(name).collect()];
        for column in &self.columns {
            headers.push(t!("sheet-after-merges", merges = column.number));
            columns.push(column.weights.iter().map(|weight| weight.text.clone()).collect());
            if self.longest_word > 1 {
                headers.push(t!("column-codeword"));
                columns.push(column.weights.iter().map(|weight| weight.word.clone()).collect());
            }
        }
        vec![Grid::new(headers, side_by_side(&columns))]
    }
}
