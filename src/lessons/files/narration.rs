//! What is said at each step.

use super::methods::{MethodOutcome, MethodRow};
use super::run::{FilesRun, FilesStep};
use crate::lesson::number::grouped;
use crate::lesson::shared::sample::explain;
use crate::wording::t;

impl FilesRun {
    pub fn narration(&self, step: FilesStep) -> String {
        let name = self.file.short_name();
        if self.file.bytes.is_empty() {
            return t!("files-empty", name = name);
        }
        let bytes = grouped(self.file.bytes.len());
        let text = match step {
            FilesStep::ByteCounts => self
                .results
                .entropy()
                .map(|entropy| t!("files-start", name = &name, bytes = &bytes, entropy = format!("{entropy:.3}"))),
            FilesStep::Method { index } => Some(self.narrate_method(&self.results.rows[index])),
            FilesStep::Smallest => self.narrate_smallest(),
        };
        text.unwrap_or_else(|| t!("files-reading", name = &name, bytes = &bytes))
    }

    fn narrate_method(&self, row: &MethodRow) -> String {
        if let MethodOutcome::Failed(error) = &row.outcome {
            return format!("{}: {}", row.name, explain(error));
        }
        let result = if let (Some(size), Some(rate)) = (row.size(), self.rate(row)) {
            t!("files-result", size = grouped(size), rate = format!("{rate:.3}"))
        } else {
            t!("files-pending")
        };
        format!("{} {result}", row.idea)
    }

    /// It is `None` until some method has a result.
    fn narrate_smallest(&self) -> Option<String> {
        let row = self.row(FilesStep::Smallest)?;
        let size = row.size()?;
        let key = if self.results.wait.is_some() {
            "files-end-so-far"
        } else if size < self.file.bytes.len() {
            "files-end"
        } else {
            "files-end-larger"
        };
        // The message leaves gzip out when it is given the word "none".
        let gzip = self.results.gzip_size().map_or_else(|| "none".to_owned(), grouped);
        Some(t!(key, method = &row.name, size = grouped(size), bytes = grouped(self.file.bytes.len()), gzip = gzip))
    }
}
