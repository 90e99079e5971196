//! What lasts from page to page and through a reload, but only in this tab: the viewer's source, her answers to
//! quizzes, and her file. The stored form is in docs/format.md.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::utils::window;

use crate::lesson::Lesson;
use crate::lesson::inputs::{Carried, Inputs, Upload};
use crate::lesson::params::Params;
use crate::lesson::quiz::{Quiz, Scorebook};
use crate::lessons::source_kind_names;

const KEY: &str = "bitgrove.tab";
const VERSION: &str = "1";
/// The record is written at every keystroke, so a source larger than this is kept only until the page is reloaded.
const MOST_STORED_BYTES: usize = 100_000;

thread_local! {
    static CARRIED: RefCell<Carried> = RefCell::new(Carried::read(&stored(), &source_kind_names()));
    /// The viewer's own file. Only its name is stored.
    static UPLOAD: RefCell<Option<Rc<Upload>>> = RefCell::default();
}

fn stored() -> Params {
    let text = window().session_storage().ok().flatten().and_then(|storage| storage.get_item(KEY).ok()?);
    let stored = Params::parse(&text.unwrap_or_default());
    if stored.get("version") == Some(VERSION) { stored } else { Params::default() }
}

/// Changes the stored record. It is read afresh each time, because lessons that are embedded in one page share it.
fn change_record(change: impl FnOnce(&mut Params)) {
    let mut record = stored();
    record.set("version", VERSION);
    change(&mut record);
    if let Ok(Some(storage)) = window().session_storage() {
        // If storage is full, the page still works, and only the record is out of date.
        storage.set_item(KEY, &record.to_string()).ok();
    }
}

/// A link to the lesson, on the viewer's source and in her conventions.
pub fn link_to(lesson: &'static Lesson) -> String {
    lesson.link(&carried().link_params(lesson, &Carried::default()))
}

/// The viewer's own sources, which go with her from lesson to lesson.
pub fn carried() -> Carried {
    CARRIED.with_borrow(Clone::clone)
}

pub fn change_carried(update: impl FnOnce(&mut Carried)) {
    CARRIED.with_borrow_mut(|carried| {
        update(carried);
        let kept = if carried.bytes() <= MOST_STORED_BYTES { carried } else { &Carried::default() };
        change_record(|record| kept.write(record, &source_kind_names()));
    });
}

pub fn scorebook() -> Scorebook {
    Scorebook::read(&stored())
}

/// Stores the viewer's answers to the quiz on these inputs.
pub fn save_quiz(inputs: &Inputs, quiz: &Quiz) {
    change_record(|record| {
        let mut scorebook = Scorebook::read(record);
        scorebook.note(inputs, quiz);
        scorebook.write(record);
    });
}

pub fn upload() -> Option<Rc<Upload>> {
    UPLOAD.with_borrow(Clone::clone)
}

pub fn set_upload(upload: Option<Rc<Upload>>) {
    change_record(|record| record.set("file", upload.as_ref().map_or("", |upload| &upload.name)));
    UPLOAD.set(upload);
}

/// The name of the viewer's file, if a reload has closed it and these inputs would have shown it.
pub fn closed_file(inputs: &Inputs) -> Option<String> {
    if !inputs.takes_file() || inputs.upload.is_some() || inputs.params.get("sample").is_some() || upload().is_some() {
        return None;
    }
    stored().remove("file").filter(|name| !name.is_empty())
}
