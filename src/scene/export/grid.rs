//! A table in the making, and how numbers and gaps are written in one.

use crate::scene::formula::quantity;
use crate::wording::t;

pub struct Grid {
    /// What tells it from its panel's first table. Empty for that one.
    pub part: String,
    /// None, or one for each column.
    pub headers: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

/// A figure's data, whatever room it is drawn in. Each column holds one kind of thing.
pub trait Tabulate {
    fn grids(&self) -> Vec<Grid>;
}

impl Grid {
    pub fn new(headers: impl Into<Vec<String>>, rows: impl IntoIterator<Item = Vec<String>>) -> Self {
        Self { part: String::new(), headers: headers.into(), rows: rows.into_iter().collect() }
    }

    pub fn called(self, part: String) -> Self {
        Self { part, ..self }
    }

    /// Says how many rows are left out before and after these.
    pub fn between(mut self, [before, after]: [usize; 2]) -> Self {
        self.rows.splice(..0, gap(before));
        self.rows.extend(gap(after));
        self
    }
}

/// The row that stands for `count` rows, if that is any.
pub fn gap(count: usize) -> Option<Vec<String>> {
    (count > 0).then(|| vec![t!("more-rows", count = quantity(count))])
}

pub fn six_digits(value: f64) -> String {
    let rounded: f64 = format!("{value:.5e}").parse().unwrap_or(value);
    if rounded != 0.0 && rounded.abs() < 1e-6 { format!("{rounded:e}") } else { rounded.to_string() }
}
