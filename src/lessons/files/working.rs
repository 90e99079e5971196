//! How a method's bits per byte and the entropy of the byte counts come about. An empty file has neither.

use super::run::FilesRun;
use crate::lesson::number::grouped;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

/// The table's column for the compressed sizes.
const SIZE_COLUMN: usize = 1;

impl FilesRun {
    /// The bits per byte of the method in this row, with its header and without. There are none until it has a result.
    pub fn rate_workings(&self, index: usize) -> Vec<Working> {
        let row = &self.results.rows[index];
        let (Some(size), Some(bits)) = (row.size(), row.payload_bits()) else { return Vec::new() };
        let (Some(rate), Some(payload_rate)) = (self.rate(row), self.bits_per_byte(bits)) else { return Vec::new() };
        let size_cell = Place::cell("sizes", index, SIZE_COLUMN);
        let for_each_byte = |bits: Working| bits.text(" / ").term(grouped(self.file.bytes.len()), Place::Panel("text"));
        vec![
            for_each_byte(Working::new(t!("files-working-rate"), rate).text("8 × ").term(grouped(size), size_cell)),
            for_each_byte(Working::new(t!("files-working-payload"), payload_rate).text(grouped(bits as usize))),
        ]
    }

    pub fn entropy_working(&self) -> Option<Working> {
        let statistics = self.results.statistics.as_ref().filter(|statistics| !statistics.counts.is_empty())?;
        let length = self.file.bytes.len();
        let summand = |index: usize| {
            let count = statistics.counts[index];
            (format!("{count} / {length} × log₂({length} / {count})"), Place::Panel("text"))
        };
        Some(Working::new(t!("files-working-entropy"), statistics.entropy).sum(statistics.counts.len(), summand))
    }
}
