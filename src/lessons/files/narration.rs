//! What is said at each step, and the figures beside it.

use super::FilesRun;
use super::entry::{Entry, Outcome};
use crate::lesson::frame::{Run, Stat};
use crate::lesson::shared::number::grouped;
use crate::lesson::shared::sample::explain;
use crate::wording::t;

impl FilesRun {
    pub(super) fn narration(&self, step: usize) -> String {
        let (name, bytes) = (self.file.short_name(), grouped(self.file.bytes.len()));
        if self.file.bytes.is_empty() {
            return t!("files-empty", name = name);
        }
        let Some(entry) = self.chosen(step).map(|index| &self.entries[index]) else {
            return match &self.counted {
                Some((entropy, _)) if step == 0 => {
                    t!("files-start", name = name, bytes = bytes, entropy = format!("{entropy:.3}"))
                }
                _ => t!("files-reading", name = name, bytes = bytes),
            };
        };
        let rate = |size: usize| format!("{:.3}", self.rate(size).unwrap_or(0.0));
        match (&entry.outcome, entry.size()) {
            (_, Some(size)) if step + 1 == self.steps() => {
                let gzip = self.entries.last().and_then(Entry::size);
                let key = match () {
                    () if self.wait.is_some() => "files-end-so-far",
                    () if size < self.file.bytes.len() => "files-end",
                    () => "files-end-larger",
                };
                let gzip = gzip.map_or_else(|| "none".to_owned(), grouped);
                t!(key, method = &entry.name, size = grouped(size), bytes = bytes, gzip = gzip)
            }
            (_, Some(size)) => {
                format!("{} {}", entry.idea, t!("files-result", size = grouped(size), rate = rate(size)))
            }
            (Outcome::Failed(error), _) => format!("{}: {}", entry.name, explain(error)),
            _ => format!("{} {}", entry.idea, t!("files-pending")),
        }
    }

    pub(super) fn figures(&self, entry: Option<&Entry>) -> Vec<Stat> {
        let size = entry.and_then(Entry::size);
        let payload = entry.and_then(|entry| {
            if let Outcome::Compressed { payload_bits, .. } = entry.outcome { Some(payload_bits) } else { None }
        });

        let own_rate =
            payload.filter(|_| !self.file.bytes.is_empty()).map(|bits| bits as f64 / self.file.bytes.len() as f64);
        let figures = [
            Stat::average_length(t!("files-figure-rate"), size.and_then(|size| self.rate(size))),
            Stat::number(t!("files-figure-payload"), own_rate),
            Stat::number(t!("files-figure-entropy"), self.counted.as_ref().map(|&(entropy, _)| entropy)),
            Stat::new(t!("files-figure-before"), grouped(self.file.bytes.len())),
            Stat::new(t!("files-figure-after"), size.map_or_else(|| "–".to_owned(), grouped)),
        ];
        figures.into_iter().chain(self.page.figure()).collect()
    }
}
