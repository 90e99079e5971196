//! The viewer's own lectures. They are read afresh for each change, as another tab may have added to them.

use std::cell::RefCell;

use yew::prelude::*;

use crate::lectures::Lecture;
use crate::lectures::shelf::Shelf;
use crate::lesson::history::{Gesture, History, UndoDirection, UndoStep};
use crate::web::storage;
use crate::web::undo::UndoAvailability;
use crate::wording::t;

const KEY: &str = "bitgrove.lectures";
/// Where the first release stored its one lecture. It is read until there is something under [`KEY`], and never written.
const SINGLE_LECTURE_KEY: &str = "bitgrove.lecture";

thread_local! {
    /// The history of the stored text. It is separate from the lessons' history, so that undoing a source never removes
    /// a slide.
    static HISTORY: RefCell<History<String>> = const { RefCell::new(History::new()) };
}

pub fn stored() -> String {
    let stored = storage::read(KEY).or_else(|| storage::read(SINGLE_LECTURE_KEY));
    stored.unwrap_or_else(|| Shelf::from(Lecture::default()).to_json())
}

pub fn read() -> Result<Shelf, String> {
    Shelf::from_json(&stored()).map_err(|cause| t!("error-lecture-stored", cause = cause))
}

/// Changes the stored lectures, and returns them. `change` returns how the edit was made, so that Undo can join a run
/// of typing into one step. What cannot be read is left as it is.
pub fn change(change: impl FnOnce(&mut Shelf) -> Gesture) -> Result<Shelf, String> {
    let before = read()?;
    let mut shelf = before.clone();
    let gesture = change(&mut shelf);
    shelf.check()?;
    if shelf != before {
        replace(&shelf, gesture);
    }
    Ok(shelf)
}

pub fn replace(shelf: &Shelf, gesture: Gesture) {
    record_other_tabs_edits();
    record(stored(), shelf.to_json(), gesture);
    storage::write(KEY, shelf.to_json());
}

fn record(before: String, after: String, gesture: Gesture) {
    if before != after {
        let bytes = before.len() + after.len();
        HISTORY.with_borrow_mut(|history| history.record(UndoStep { before, after, gesture, bytes }));
    }
}

/// What another tab has done becomes a step of its own, so that no Undo takes it away along with an older edit.
fn record_other_tabs_edits() {
    let known = HISTORY.with_borrow(|history| {
        Some(history.peek(UndoDirection::Undo).or(history.peek(UndoDirection::Redo))?.0.clone())
    });
    if let Some(known) = known {
        record(known, stored(), Gesture::Whole);
    }
}

pub fn undo_availability() -> UndoAvailability {
    HISTORY.with_borrow(UndoAvailability::of)
}

pub fn undo_or_redo(direction: UndoDirection) {
    record_other_tabs_edits();
    if let Some((_, text)) = HISTORY.with_borrow_mut(|history| history.go(direction)) {
        storage::write(KEY, text);
    }
}

/// A note that the browser has not stored the lecture, or else that it may not keep it for ever.
pub fn warning(has_slides: bool) -> Html {
    html! {
        if storage::is_in_memory_only(KEY) {
            <p class="note" role="status">{t!("lecture-fleeting")}</p>
        } else if has_slides {
            <p class="note">{t!("lecture-perishable")}</p>
        }
    }
}
