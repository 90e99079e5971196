//! The history of the viewer's edits, in all lessons. Her source goes with her, so Undo must be able to follow it back.

use std::cell::RefCell;

use gloo::utils::window;
use yew::prelude::*;

use crate::lesson::history::{Gesture, History, UndoDirection, UndoStep};
use crate::lesson::inputs::{Inputs, SourceKind};
use crate::lesson::session::{Action, Bookmark, Session};
use crate::web::shell::Options;
use crate::web::undo::Reach;
use crate::web::{address, tab};

/// A lecture's name in a link, and the index of a slide.
pub type SlideName = Option<(AttrValue, usize)>;

#[derive(Clone)]
pub struct Moment {
    pub place: Bookmark,
    slide: SlideName,
}

thread_local! {
    static HISTORY: RefCell<History<Moment>> = const { RefCell::new(History::new()) };
    /// What Undo is bringing back on another page. That page's address holds only some of it.
    static AWAITED: RefCell<Option<Moment>> = const { RefCell::new(None) };
}

pub fn reach() -> Reach {
    HISTORY.with_borrow(Reach::of)
}

/// A lesson's page has opened. Returns what Undo has come here to restore.
pub fn arrive() -> Option<Moment> {
    HISTORY.with_borrow_mut(History::close_step);
    AWAITED.take()
}

pub fn record(before: &Session, after: &Session, gesture: Gesture, slide: &SlideName) {
    let moment = |session: &Session| Moment { place: session.bookmark(), slide: slide.clone() };
    let new_file = after.inputs().upload.as_ref().filter(|_| after.inputs().upload != before.inputs().upload);
    let bytes = after.inputs().params.bytes() + new_file.map_or(0, |file| file.size());
    HISTORY.with_borrow_mut(|history| {
        if before.inputs() != after.inputs() {
            history.record(UndoStep { before: moment(before), after: moment(after), gesture, bytes });
        } else if gesture != Gesture::Dragging {
            history.close_step();
        }
    });
}

/// Undoes or redoes an edit. One that was made on another page leads back to that page.
pub fn go(way: UndoDirection, shown: &Inputs, options: &Options) -> Option<Action> {
    let from = HISTORY.with_borrow(|history| Some(history.peek(way)?.0.clone()))?;
    let last = &from.place.inputs;
    let is_on_show = if last.lesson == shown.lesson {
        last.link_params() == shown.link_params() && last.upload == shown.upload
    } else {
        let sources = [last.as_ref(), shown]
            .map(|inputs| (inputs.lesson.source_kind.map(SourceKind::name), inputs.source_text()));
        !shown.own_source().is_empty() && sources[0] == sources[1]
    };
    // A link has led away from the viewer's last edit, so the first thing to undo is that.
    let to = if way == UndoDirection::Undo && !is_on_show {
        from.clone()
    } else {
        HISTORY.with_borrow_mut(|history| history.go(way))?.1
    };
    // A lecture that has been left since is not taken up again.
    let lecture = to.slide.clone().filter(|_| options.lecture.is_some());
    let inputs = &to.place.inputs;
    if inputs.lesson == shown.lesson && lecture == options.lecture {
        if !is_on_show {
            // These inputs came by a link and are not in the history, so Back must keep them.
            address::push();
        }
        return Some(Action::Restore(to.place));
    }
    let mut params = inputs.link_params();
    params.set("step", to.place.step.to_string());
    let link = Options { lecture, ..options.clone() }.link(inputs.lesson.id, params);
    if last.own_source() != inputs.own_source() || !inputs.own_source().is_empty() {
        tab::carry(|carried| carried.pick(inputs));
    }
    AWAITED.set(Some(to));
    address::flush();
    window().location().set_hash(&link).ok();
    None
}
