//! A file with the results that have come in for it, and the steps that show them.

use super::methods::{FileResults, MethodRow};
use super::page::FilePage;
use crate::lesson::shared::sample::OpenFile;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FilesStep {
    /// What each byte would cost by its count alone.
    ByteCounts,
    /// The method in this row of the table. The last row, gzip's, has no step.
    Method { index: usize },
    /// The method that has made the smallest file so far.
    Smallest,
}

pub struct FilesRun {
    pub file: OpenFile,
    pub page: FilePage,
    pub results: FileResults,
}

impl FilesRun {
    /// The number of the step for the method in this row.
    pub fn method_step(index: usize) -> usize {
        index + 1
    }

    pub fn last_step(&self) -> usize {
        self.results.own_methods().len() + 1
    }

    pub fn step_at(&self, number: usize) -> FilesStep {
        match number {
            0 => FilesStep::ByteCounts,
            _ if number < self.last_step() => FilesStep::Method { index: number - 1 },
            _ => FilesStep::Smallest,
        }
    }

    /// The index of the row that a step is about. The last step has none until some method has a result.
    pub fn row_index(&self, step: FilesStep) -> Option<usize> {
        match step {
            FilesStep::ByteCounts => None,
            FilesStep::Method { index } => Some(index),
            FilesStep::Smallest => self.results.smallest(),
        }
    }

    pub fn row(&self, step: FilesStep) -> Option<&MethodRow> {
        self.row_index(step).map(|index| &self.results.rows[index])
    }

    /// These bits, shared out among the file's bytes. An empty file has no rate.
    pub fn bits_per_byte(&self, bits: u64) -> Option<f64> {
        (!self.file.bytes.is_empty()).then(|| bits as f64 / self.file.bytes.len() as f64)
    }

    /// The bits per byte of a method's whole compressed file.
    pub fn rate(&self, row: &MethodRow) -> Option<f64> {
        self.bits_per_byte(8 * row.size()? as u64)
    }
}
