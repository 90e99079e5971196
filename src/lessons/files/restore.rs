//! A compressed file, restored.

use std::rc::Rc;

use super::EXTENSION;
use super::entry::describe;
use super::job::{FileJob, FileResult, FileTask};
use super::page::Page;
use crate::coding::container::FileError;
use crate::coding::container::Method;
use crate::jobs::Bytes;
use crate::lesson::Opened;
use crate::lesson::frame::{Download, Frame, Listing, Run, Stat};
use crate::lesson::inputs::Problem;
use crate::lesson::narration::Narration;
use crate::lesson::shared::number::grouped;
use crate::lesson::shared::sample::{OpenFile, explain};
use crate::lesson::solver::Solver;
use crate::scene::Row;
use crate::wording::t;

struct Restored {
    file: OpenFile,
    method: Method,
    data: Bytes,
    page: Page,
}

pub fn open(file: OpenFile, position: f64, solver: &mut Solver) -> Opened {
    match solver.solve(FileJob { data: file.bytes.clone(), task: FileTask::Restore })? {
        Ok(FileResult::Restored { data, method }) => {
            Ok(Rc::new(Restored { page: Page::of(&data, position, file.decoder), file, method, data }))
        }
        failed => {
            let cause = failed.err().map_or_else(|| t!("error-worker"), |error| why_not(&error));
            Err(Problem { field: file.field, text: t!("error-restore", name = file.short_name(), cause = cause) }
                .into())
        }
    }
}

fn why_not(error: &FileError) -> String {
    match error {
        // The file's header fixes the depth and the nodes, so the viewer cannot lower them.
        FileError::TreeTooLarge | FileError::OutOfMemory(_) => t!("error-restore-memory"),
        _ => explain(error),
    }
}

/// Whether this is what a browser or a file manager adds to a second file of one name: ` (1)`, `-2` or ` - Copy`.
fn is_copy_mark(text: &str) -> bool {
    let mut words = text.split([' ', '-', '(', ')']).filter(|word| !word.is_empty());
    words.all(|word| word.parse::<u32>().is_ok() || matches!(word, "copy" | "Copy" | "コピー" | "のコピー"))
}

/// A second download of `notes.txt.bgv` is called `notes.txt (1).bgv`, and restores as `notes (1).txt`.
fn original_name(name: &str) -> String {
    let parts = name.len().checked_sub(EXTENSION.len()).and_then(|end| name.split_at_checked(end));
    let Some((stem, _)) = parts.filter(|(stem, ending)| !stem.is_empty() && ending.eq_ignore_ascii_case(EXTENSION))
    else {
        return format!("{name}.restored");
    };
    let Some((base, rest)) = stem.rsplit_once('.').filter(|(base, _)| !base.is_empty()) else { return stem.to_owned() };
    let (extension, mark) =
        rest.split_at(rest.find(|letter: char| !letter.is_ascii_alphanumeric()).unwrap_or(rest.len()));
    if extension.contains(char::is_alphabetic) && is_copy_mark(mark) {
        format!("{base}{mark}.{extension}")
    } else {
        stem.to_owned()
    }
}

impl Run for Restored {
    fn steps(&self) -> usize {
        1
    }

    fn frame(&self, _: usize) -> Frame {
        let ([method, _], bytes) = (describe(self.method), grouped(self.data.len()));
        let text = self.page.panel(t!("files-panel-restored"), None);
        let sizes = [
            Stat::new(t!("files-figure-after"), grouped(self.file.bytes.len())),
            Stat::new(t!("files-figure-before"), bytes.clone()),
        ];
        Frame::new(
            vec![Row::filling(vec![text])],
            Narration::plain(t!("files-restored", name = self.file.short_name(), method = method, bytes = &bytes)),
            Listing::new(t!("files-listing"), 5..=6),
            sizes.into_iter().chain(self.page.figure()).collect(),
        )
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("files-chapter-restored"), 0)]
    }

    fn downloads(&self, _: usize) -> Vec<Download> {
        let file_name = original_name(&self.file.name);
        vec![Download { label: t!("files-download-restored"), file_name, bytes: self.data.clone() }]
    }
}
