//! A table whose rows slide to their new places when their order changes.
//!
//! A table that is too long for its room shows its first rows and those near the emphasised ones, and says how many it
//! leaves out.

mod cell;
mod draw;

pub use cell::{Cell, Tone};

use super::drawing::Align;
use super::emphasis::Emphasis;
use super::extent;

/// A list of rows under column titles.
pub struct Table {
    pub columns: Vec<Column>,
    /// In the order of their indices. Of a long list, a lesson need only give the rows that could be shown.
    pub rows: Vec<TableRow>,
    /// The length of the whole list.
    pub length: usize,
    /// The most rows that the table has in any frame, so that their height can stay the same.
    pub reserve: usize,
}

/// The title, width and alignment of one column.
pub struct Column {
    pub title: String,
    /// The width that it needs, in multiples of the font size. The columns share the room in this ratio.
    pub ems: f64,
    pub align: Align,
    /// For a column of [`Cell::Bar`]s, an axis in place of the title: positions from 0 to 1, each with a label.
    pub ticks: Vec<(f64, String)>,
}

/// One row of a table.
pub struct TableRow {
    /// The same for the same item in every frame. A row slides when its index changes and its id does not.
    pub id: usize,
    /// Its position in the whole list.
    pub index: usize,
    /// One for each column.
    pub cells: Vec<Cell>,
    pub emphasis: Emphasis,
    pub arrival: RowArrival,
}

/// How a row appears when the frame before did not have it.
#[derive(Clone, Copy)]
pub enum RowArrival {
    /// It appears where it belongs.
    InPlace,
    /// It slides down from the first row.
    FromTop,
}

impl Column {
    /// A column that needs a width of `ems` times the font size.
    pub fn new(title: String, ems: f64, align: Align) -> Self {
        Self { title, ems, align, ticks: Vec::new() }
    }

    /// A column for [`Cell::Bar`]s, with labelled ticks at positions from 0 to 1.
    pub fn axis(ticks: Vec<(f64, String)>, ems: f64) -> Self {
        Self { ticks, ..Self::new(String::new(), ems, Align::Middle) }
    }
}

/// The indices of the rows of a long list that a table could show: the first ones, and those round `focus`.
pub fn rows_near(length: usize, focus: Option<usize>) -> impl Iterator<Item = usize> {
    let head = extent::reach(34);
    let reach = extent::reach(14);
    let near = focus.map_or(0..0, |focus| focus.saturating_sub(reach).max(head)..length.min(focus + reach));
    (0..length.min(head)).chain(near)
}

impl Table {
    /// The greatest height of a row.
    pub const GREATEST_PITCH: f64 = 64.0;

    /// A table with all its rows given.
    pub fn new(columns: Vec<Column>, rows: Vec<TableRow>) -> Self {
        Self { columns, length: rows.len(), rows, reserve: 0 }
    }

    /// A table of `length` rows, which may be many. `row` is called only with the indices from [`rows_near`].
    pub fn windowed(
        columns: Vec<Column>,
        length: usize,
        focus: Option<usize>,
        row: impl Fn(usize) -> TableRow,
    ) -> Self {
        Self { columns, rows: rows_near(length, focus).map(row).collect(), length, reserve: 0 }
    }

    /// Makes the rows low enough for this many to fit, so that they keep their height while the table grows.
    pub fn reserving(self, reserve: usize) -> Self {
        Self { reserve, ..self }
    }
}

impl TableRow {
    /// A row whose id is its index. Set `id` afterwards if the rows change places.
    pub fn new(index: usize, cells: Vec<Cell>, emphasis: Emphasis) -> Self {
        Self { id: index, index, cells, emphasis, arrival: RowArrival::InPlace }
    }
}
