//! One history of the viewer's edits, for all lessons. Her source goes with her from lesson to lesson, so Undo must be
//! able to follow it back to the lesson where she edited it.

use std::cell::RefCell;

use yew::prelude::*;

use crate::lesson::history::{Gesture, History, UndoDirection, UndoStep};
use crate::lesson::inputs::{Inputs, SourceKind};
use crate::lesson::session::{Action, Bookmark, Session};
use crate::web::shell::PageOptions;
use crate::web::undo::UndoAvailability;
use crate::web::{address, tab};

/// The token that names a lecture in a link, and the index of a slide. It is `None` outside a lecture.
pub type SlideName = Option<(AttrValue, usize)>;

/// A page as it was just before or just after an edit.
#[derive(Clone)]
struct PageSnapshot {
    bookmark: Bookmark,
    slide: SlideName,
}

thread_local! {
    static HISTORY: RefCell<History<PageSnapshot>> = const { RefCell::new(History::new()) };
    /// What Undo is bringing back on another page. That page's address holds only some of it.
    static PENDING_RESTORE: RefCell<Option<Bookmark>> = const { RefCell::new(None) };
}

pub fn availability() -> UndoAvailability {
    HISTORY.with_borrow(UndoAvailability::of)
}

/// Call it when a lesson's page opens. If Undo or Redo has led to this page, it returns the state to restore.
pub fn start_page() -> Option<Bookmark> {
    HISTORY.with_borrow_mut(History::close_step);
    PENDING_RESTORE.take()
}

/// Records an edit. One that changed nothing only ends the current run of typing.
pub fn record(before: &Session, after: &Session, gesture: Gesture, slide: &SlideName) {
    let snapshot = |session: &Session| PageSnapshot { bookmark: session.bookmark(), slide: slide.clone() };
    let new_file = after.inputs().upload.as_ref().filter(|_| after.inputs().upload != before.inputs().upload);
    let bytes = after.inputs().params.bytes() + new_file.map_or(0, |file| file.size());
    HISTORY.with_borrow_mut(|history| {
        if before.inputs() != after.inputs() {
            history.record(UndoStep { before: snapshot(before), after: snapshot(after), gesture, bytes });
        } else if gesture != Gesture::Dragging {
            history.close_step();
        }
    });
}

/// Whether the page still shows the inputs that an edit left. Another lesson counts if the source has come along to it.
fn is_still_shown(edited: &Inputs, shown: &Inputs) -> bool {
    if edited.lesson == shown.lesson {
        return edited.link_params() == shown.link_params() && edited.upload == shown.upload;
    }
    let kind = |inputs: &Inputs| inputs.lesson.source_kind.map(SourceKind::name);
    !shown.own_source().is_empty() && kind(edited) == kind(shown) && edited.source_text() == shown.source_text()
}

/// Undoes or redoes an edit, and returns the action that this page must apply. If the edit was made on another page,
/// it goes to that page and returns `None`.
pub fn undo_or_redo(direction: UndoDirection, shown: &Inputs, options: &PageOptions) -> Option<Action> {
    let from = HISTORY.with_borrow(|history| Some(history.peek(direction)?.0.clone()))?;
    let last = &from.bookmark.inputs;
    let is_on_show = is_still_shown(last, shown);
    // If a link has led away from the viewer's last edit, the first Undo only leads back to that edit.
    let to = if direction == UndoDirection::Undo && !is_on_show {
        from.clone()
    } else {
        HISTORY.with_borrow_mut(|history| history.go(direction))?.1
    };
    // If the viewer has left the lecture since, Undo does not start it again.
    let lecture = to.slide.clone().filter(|_| options.lecture.is_some());
    let inputs = &to.bookmark.inputs;
    if inputs.lesson == shown.lesson && lecture == options.lecture {
        if !is_on_show {
            // These inputs came by a link and are not in the history, so Back must keep them.
            address::push();
        }
        return Some(Action::Restore(to.bookmark));
    }
    let mut params = inputs.link_params();
    params.set("step", to.bookmark.step.to_string());
    let link = PageOptions { lecture, ..options.clone() }.link(inputs.lesson.id, params);
    if last.own_source() != inputs.own_source() || !inputs.own_source().is_empty() {
        tab::change_carried(|carried| carried.pick(inputs));
    }
    PENDING_RESTORE.set(Some(to.bookmark));
    address::follow_link(&link);
    None
}
