//! A titled table of text, which is exported or shown to the viewer in place of a picture.

use crate::coding::source::escape_formulas;
use crate::wording::t;

/// A table in which all rows have the same length.
#[derive(Debug, Clone, PartialEq)]
pub struct Sheet {
    pub title: String,
    /// One header for each column, or none at all.
    pub headers: Vec<String>,
    pub rows: Vec<Vec<String>>,
}

impl Sheet {
    /// Short rows are filled up with empty cells.
    pub fn new(title: String, headers: Vec<String>, mut rows: Vec<Vec<String>>) -> Self {
        let width = rows.iter().map(Vec::len).fold(headers.len(), usize::max);
        for row in &mut rows {
            row.resize(width, String::new());
        }
        Self { title, headers, rows }
    }

    /// Adds a last row which says that results are missing.
    pub fn partial(mut self) -> Self {
        self.rows.push(vec![t!("export-partial")]);
        Self::new(self.title, self.headers, self.rows)
    }

    /// The headers, if there are any, and then the rows.
    pub(super) fn lines(&self) -> impl Iterator<Item = &Vec<String>> {
        std::iter::once(&self.headers).filter(|headers| !headers.is_empty()).chain(&self.rows)
    }

    /// The table as a CSV file. It starts with a byte-order mark, without which Excel misreads UTF-8.
    pub fn to_csv(&self) -> Vec<u8> {
        let mut writer = csv::WriterBuilder::new().flexible(true).from_writer("\u{feff}".as_bytes().to_vec());
        for line in self.lines() {
            // Writing to memory cannot fail.
            writer.write_record(line.iter().map(|cell| escape_formulas(cell))).ok();
        }
        writer.into_inner().unwrap_or_default()
    }
}
