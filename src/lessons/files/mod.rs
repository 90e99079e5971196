//! Every method on one file, and the way back from a compressed one.

mod entry;
pub mod job;
mod narration;
mod question;
mod restore;
pub mod shaded_diagram;
mod sizes;

#[cfg(test)]
mod tests;
pub(super) mod page;

use std::rc::Rc;

use crate::coding::container::{MAGIC, Method};
use crate::coding::limits;
use crate::lesson::exercise::Dice;
use crate::lesson::frame::{Download, Frame, Listing, Run, Wait};
use crate::lesson::inputs::{Inputs, Setting, SettingKind};
use crate::lesson::narration::Narration;
use crate::lesson::question::Question;
use crate::lesson::shared::sample::{FILE, OpenFile};
use crate::lesson::solver::Solver;
use crate::lesson::{Lesson, Opened, content};
use crate::scene::Row;
use crate::wording::t;
use entry::{Entry, Outcome};
use job::{Costs, FileResult};
use page::Page;

const RESTORE: Setting = Setting::new("restore", SettingKind::File);
const POSITION: Setting = Setting::new("position", SettingKind::Share);
const DEPTH: Setting = Setting::new("depth", SettingKind::Number(0..=limits::CTW_DEPTH as u64));
const NODES: Setting = Setting::new("nodes", SettingKind::Number(1..=limits::CTW_NODES as u64));
const EXTENSION: &str = ".bgv";

pub static LESSON: Lesson = Lesson {
    id: "files",
    defaults: "sample=essay&position=0&depth=25&nodes=10000",
    examples: &[
        ("essay", ""),
        ("program", "sample=program"),
        ("readings", "sample=readings"),
        ("picture", "sample=picture"),
        ("noise", "sample=noise"),
    ],
    source_kind: None,
    has_message: false,
    settings: &[FILE, RESTORE, DEPTH, NODES, POSITION],
    poster: ("", "text"),
    content: content!(files),
};

fn exercise(dice: &mut Dice) -> String {
    let sample = ["essay", "program", "readings", "picture"][dice.seed as usize % 4];
    format!("sample={sample}&depth={}", 16 + dice.below(10))
}

struct FilesRun {
    file: OpenFile,
    page: Page,
    /// The entropy of the byte counts, and the costs that go with it.
    counted: Option<(f64, Rc<Costs>)>,
    /// Our methods, and then gzip.
    entries: Vec<Entry>,
    wait: Option<Wait>,
}

fn open(inputs: &Inputs, solver: &mut Solver) -> Opened {
    let file = OpenFile::of(inputs)?;
    let position = inputs.share(&POSITION)?;
    // A text may start with the magic number too, but then has no small version after it.
    let has_header = matches!(file.bytes.strip_prefix(&MAGIC), Some([..b'\t', ..]));
    if file.field == RESTORE.name || has_header || file.name.ends_with(EXTENSION) {
        return restore::open(file, position, solver);
    }
    let (depth, nodes) = (inputs.value(&DEPTH)? as usize, inputs.value(&NODES)? as usize);
    let (counted, entries, wait) = entry::gather(&file.bytes, depth, nodes, solver);
    let counted =
        if let Some(FileResult::Counted { entropy, costs }) = counted { Some((entropy, costs)) } else { None };
    Ok(Rc::new(FilesRun { page: Page::of(&file.bytes, position, file.decoder), file, counted, entries, wait }))
}

impl FilesRun {
    /// The method that a step is about: none at first, and at the end the best so far.
    fn chosen(&self, step: usize) -> Option<usize> {
        let ours = &self.entries[..self.entries.len() - 1];
        let sized = ours.iter().enumerate().filter_map(|(index, entry)| Some((entry.size()?, index)));
        step.checked_sub(1)
            .and_then(|index| if index < ours.len() { Some(index) } else { sized.min().map(|(_, best)| best) })
    }

    /// Of so many bytes, for each of the file's.
    fn rate(&self, size: usize) -> Option<f64> {
        (!self.file.bytes.is_empty()).then(|| 8.0 * size as f64 / self.file.bytes.len() as f64)
    }
}

impl Run for FilesRun {
    fn steps(&self) -> usize {
        self.entries.len() + 1
    }

    fn frame(&self, step: usize) -> Frame {
        let chosen = self.chosen(step);
        let entry = chosen.map(|index| &self.entries[index]);
        let (method, costs) = match entry {
            Some(Entry { name, outcome: Outcome::Compressed { costs, .. }, .. }) => (name.clone(), Some(costs)),
            Some(Entry { name, .. }) => (name.clone(), None),
            None => (t!("files-by-counts"), self.counted.as_ref().map(|(_, costs)| costs)),
        };
        let text = self.page.panel(t!("files-panel-text", method = method), costs.map(Rc::as_ref));
        let lit = match step {
            0 => 1..=1,
            _ if step + 1 == self.steps() => 5..=6,
            _ => 2..=4,
        };
        Frame::new(
            vec![self.sizes(chosen), Row::filling(vec![text])],
            Narration::plain(self.narration(step)),
            Listing::new(t!("files-listing"), lit),
            self.figures(entry),
        )
        .partial_if(self.wait.is_some())
    }

    fn question(&self, step: usize) -> Option<Question> {
        self.ask(step)?.finish(step, None)
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        let is_ctw = |entry: &Entry| entry.method.is_some_and(Method::is_ctw);
        vec![
            (t!("files-chapter-counts"), 0),
            (t!("files-chapter-contexts"), 1 + self.entries.iter().position(is_ctw).unwrap_or(0)),
            (t!("files-chapter-best"), self.steps() - 1),
        ]
    }

    fn waits_for(&self) -> Option<Wait> {
        self.wait.clone()
    }

    /// Before any method is chosen, the best one's file is offered.
    fn downloads(&self, step: usize) -> Vec<Download> {
        let entry = self.chosen(if step == 0 { self.steps() - 1 } else { step }).map(|index| &self.entries[index]);
        let Some(Entry { name, outcome: Outcome::Compressed { file, .. }, .. }) = entry else { return Vec::new() };
        let file_name = format!("{}{EXTENSION}", self.file.name);
        vec![Download { label: t!("files-download", method = name), file_name, bytes: file.clone() }]
    }
}
