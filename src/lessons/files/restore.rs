//! Restores a compressed file. The run has one step, which shows the original and offers it for download.

use std::rc::Rc;

use super::job::{FileJob, FileResult, FileTask};
use super::methods::name_and_idea;
use super::page::FilePage;
use crate::coding::container::{FileError, MAGIC, Method};
use crate::jobs::Bytes;
use crate::lesson::Opened;
use crate::lesson::frame::{Download, Frame, Listing, Run, Stat};
use crate::lesson::inputs::Problem;
use crate::lesson::narration::Narration;
use crate::lesson::number::grouped;
use crate::lesson::shared::sample::{OpenFile, explain};
use crate::lesson::solver::Solver;
use crate::scene::Row;
use crate::wording::t;

/// The ending of a compressed file's name.
pub const EXTENSION: &str = ".bgv";

struct RestoreRun {
    compressed: OpenFile,
    /// The method that made the compressed file.
    method: Method,
    original: Bytes,
    page: FilePage,
}

/// Whether a file is to be restored and not compressed, to judge by its first bytes or by its name.
pub fn looks_compressed(file: &OpenFile) -> bool {
    // A text may start with the magic number too. But in a header the version follows, and that is a byte lower than
    // any that a text has, of which the lowest is the tab.
    let has_header = matches!(file.bytes.strip_prefix(&MAGIC), Some(&[version, ..]) if version < b'\t');
    has_header || without_extension(&file.name).is_some()
}

/// `position` says which page of the original to show, from 0 to 1.
pub fn open(compressed: OpenFile, position: f64, solver: &mut Solver) -> Opened {
    let cause = match solver.solve(FileJob { data: compressed.bytes.clone(), task: FileTask::Restore })? {
        Ok(FileResult::Restored { data: original, method }) => {
            let page = FilePage::of(&original, position, compressed.charset_decoder);
            return Ok(Rc::new(RestoreRun { compressed, method, original, page }));
        }
        Ok(_) => t!("error-worker"),
        // These errors usually advise a smaller depth or fewer nodes for CTW's tree. But here the file's header fixes
        // both.
        Err(FileError::TreeTooLarge | FileError::OutOfMemory(_)) => t!("error-restore-memory"),
        Err(error) => explain(&error),
    };
    let text = t!("error-restore", name = compressed.short_name(), cause = cause);
    Err(Problem { field: compressed.field, text }.into())
}

/// The name for the restored file: usually the compressed file's, without [`EXTENSION`].
///
/// A second download of `notes.txt.bgv` is called `notes.txt (1).bgv`. It is restored as `notes (1).txt`, so that it
/// still has its own extension at the end.
fn original_name(name: &str) -> String {
    let Some(stem) = without_extension(name) else { return format!("{name}.restored") };
    if let Some((base, ending)) = stem.rsplit_once('.')
        && !base.is_empty()
    {
        let extension_length = ending.find(|letter: char| !letter.is_ascii_alphanumeric()).unwrap_or(ending.len());
        let (extension, mark) = ending.split_at(extension_length);
        // An ending of digits alone is part of a number, as in `version 1.2 (1)`, and is no extension.
        if extension.contains(char::is_alphabetic) && is_copy_mark(mark) {
            return format!("{base}{mark}.{extension}");
        }
    }
    stem.to_owned()
}

/// What comes before [`EXTENSION`], if the name ends with that in either case and has something before it.
fn without_extension(name: &str) -> Option<&str> {
    let (stem, ending) = name.split_at_checked(name.len().checked_sub(EXTENSION.len())?)?;
    (!stem.is_empty() && ending.eq_ignore_ascii_case(EXTENSION)).then_some(stem)
}

/// Whether this is what a browser or a file manager adds to a second file of one name: ` (1)`, `-2` or ` - Copy`.
fn is_copy_mark(text: &str) -> bool {
    let mut words = text.split([' ', '-', '(', ')']).filter(|word| !word.is_empty());
    words.all(|word| word.parse::<u32>().is_ok() || matches!(word, "copy" | "Copy" | "コピー" | "のコピー"))
}

impl Run for RestoreRun {
    fn steps(&self) -> usize {
        1
    }

    fn frame(&self, _: usize) -> Frame {
        let (method, _) = name_and_idea(self.method);
        let bytes = grouped(self.original.len());
        let narration = t!("files-restored", name = self.compressed.short_name(), method = method, bytes = &bytes);
        let mut figures = vec![
            Stat::new(t!("files-figure-compressed"), grouped(self.compressed.bytes.len())),
            Stat::new(t!("files-figure-original"), bytes),
        ];
        figures.extend(self.page.encoding_figure());
        let rows = vec![Row::filling(vec![self.page.panel(t!("files-panel-restored"), None)])];
        Frame::new(rows, Narration::plain(narration), Listing::new(t!("files-listing"), 5..=6), figures)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("files-chapter-restored"), 0)]
    }

    fn downloads(&self, _: usize) -> Vec<Download> {
        let file_name = original_name(&self.compressed.name);
        vec![Download { label: t!("files-download-restored"), file_name, bytes: self.original.clone() }]
    }
}
