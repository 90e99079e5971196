//! A figure's data as rows of text, for exports and for viewers who read tables in place of pictures.

use super::numerals::quantity;
use crate::wording::t;

/// A table of text without a title. The export adds the title of the figure's panel.
pub struct Grid {
    /// Added to the title, to tell this table from the others of the same panel. It is empty for the first table.
    pub part: String,
    /// One header for each column, or none at all.
    pub headers: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

/// A figure that can give its data as tables.
pub trait Tabulate {
    /// Usually one table. Each column holds one kind of thing, and nothing is left out for lack of room.
    fn grids(&self) -> Vec<Grid>;
}

impl Grid {
    /// A panel's first or only table.
    pub fn new(headers: impl Into<Vec<String>>, rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        Self { part: String::new(), headers: headers.into(), rows: rows.into_iter().collect() }
    }

    /// Names a further table of the same panel.
    pub fn called(self, part: String) -> Self {
        Self { part, ..self }
    }

    /// Adds rows that say how many rows are left out before and after these.
    pub fn between(mut self, [before, after]: [usize; 2]) -> Self {
        self.rows.splice(..0, gap(before));
        self.rows.extend(gap(after));
        self
    }
}

/// The row that says that `count` rows are left out, or `None` if `count` is 0.
pub fn gap(count: usize) -> Option<Vec<String>> {
    (count > 0).then(|| vec![t!("more-rows", count = quantity(count))])
}

/// The value rounded to six significant digits. A very small one is written with an exponent.
pub fn six_digits(value: f64) -> String {
    let rounded: f64 = format!("{value:.5e}").parse().unwrap_or(value);
    if rounded != 0.0 && rounded.abs() < 1e-6 { format!("{rounded:e}") } else { rounded.to_string() }
}
