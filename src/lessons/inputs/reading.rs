//! Reading the text of the source box.
//!
//! The reader of tables and print-outs is a tenth of the program's shell, and a plain source does without it. So it is a
//! part of its own. A page waits for it if its link needs it, and so does every edit.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Inputs, SourceKind};
use crate::coding::ctw::tree_source::{TreeSource, TreeSourceError};
use crate::coding::ctw::tree_table::TreeFindings;
use crate::coding::source::{Choices, Fault, Findings, Source};
use crate::part::{Part, part};

/// The parameters that say how the text is read, where there is more than one way.
pub const CHOICES: [&str; 2] = ["column", "reading"];

#[derive(Clone, Copy)]
pub struct Reader {
    memoryless: fn(&str, &Choices) -> Findings,
    tree: fn(&str, &Choices) -> TreeFindings,
}

pub static READER: Part<Reader> =
    part!(reader, reader: Reader = Reader { memoryless: Findings::of, tree: TreeFindings::of });

thread_local! {
    /// The lesson and each editor ask for the same source in turn.
    static LAST: RefCell<Option<(String, Choices, Rc<Findings>)>> = const { RefCell::new(None) };
}

impl Inputs {
    /// Whether the source can be read only by [`READER`].
    pub fn needs_reader(&self) -> bool {
        match self.lesson.source_kind {
            SourceKind::Memoryless => Source::from_plain(&self.text("source")).is_none(),
            SourceKind::Tree => TreeSource::from_plain(&self.text("source")).is_none(),
            SourceKind::None => false,
        }
    }

    fn choices(&self) -> Choices {
        let [column, reading] = CHOICES.map(|name| self.params.get(name).map(str::to_owned));
        Choices { column, reading }
    }

    pub(super) fn findings(&self) -> Rc<Findings> {
        let (text, choices) = (self.text("source"), self.choices());
        let Some(reader) = READER.get() else {
            let source = Source::from_plain(&text).ok_or(Fault::Empty.into());
            return Rc::new(Findings { source, offers: Vec::new(), columns_instead: None });
        };
        let findings = match LAST.take() {
            Some((last_text, last_choices, findings)) if last_text == text && last_choices == choices => findings,
            _ => Rc::new((reader.memoryless)(&text, &choices)),
        };
        LAST.set(Some((text, choices, findings.clone())));
        findings
    }

    pub(super) fn tree_findings(&self) -> TreeFindings {
        let text = self.text("source");
        if let Some(reader) = READER.get() {
            return (reader.tree)(&text, &self.choices());
        }
        let source = TreeSource::from_plain(&text).ok_or(TreeSourceError::Syntax(Fault::Empty.into()));
        TreeFindings { source, offers: Vec::new(), notes: Vec::new(), complemented: None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lessons::LESSONS;
    use crate::lessons::params::Params;

    #[test]
    fn a_lesson_and_its_exercises_open_without_the_full_reader() {
        for lesson in LESSONS {
            for params in (0..50).map(|seed| lesson.exercise(seed)).chain([Params::default()]) {
                assert!(!Inputs::new(lesson, params.clone()).needs_reader(), "{} {params}", lesson.id);
            }
        }
    }
}
