//! The buttons and the keys for Undo and Redo, which are the same on every page.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::icon::Icon;
use crate::lesson::history::{History, UndoDirection};
use crate::wording::t;

/// Whether there is anything to undo, and anything to redo.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Reach(bool, bool);

impl Reach {
    pub fn of<Work: Clone>(history: &History<Work>) -> Self {
        Self(history.peek(UndoDirection::Undo).is_some(), history.peek(UndoDirection::Redo).is_some())
    }
}

pub fn buttons(Reach(can_undo, can_redo): Reach, on_go: &Callback<UndoDirection>) -> Html {
    // They are never disabled, as they would then drop the keyboard's focus.
    let button = |way: UndoDirection, can_go: bool, label: String, key: String, face: Html| {
        html! {
            <button type="button" title={t!("key-hint", action = &label, key = key)} aria-label={label}
                aria-disabled={(!can_go).then_some("true")} onclick={on_go.reform(move |_| way)}>{face}</button>
        }
    };
    html! {
        <div class="undo">
            {button(UndoDirection::Undo, can_undo, t!("undo"), t!("key-undo"), html! { <>{Icon::Undo.view()}{t!("undo")}</> })}
            {button(UndoDirection::Redo, can_redo, t!("redo"), t!("key-redo"), Icon::Redo.view())}
        </div>
    }
}

fn way_for(event: &KeyboardEvent) -> Option<UndoDirection> {
    // A dialog's boxes are not in the history, and keep the browser's own Undo.
    let is_in_dialog = matches!(document().query_selector("dialog[open]"), Ok(Some(_)));
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || event.is_composing() || is_in_dialog {
        return None;
    }
    // On a keyboard with no Latin letters, it is the key's place that counts.
    let key = if event.key().is_ascii() { event.key() } else { event.code() };
    match key.as_str() {
        "z" | "Z" | "KeyZ" if event.shift_key() => Some(UndoDirection::Redo),
        "z" | "Z" | "KeyZ" => Some(UndoDirection::Undo),
        "y" | "Y" | "KeyY" if event.ctrl_key() => Some(UndoDirection::Redo),
        _ => None,
    }
}

/// The keys work in a text box too, whose own history knows nothing of what the page has written into it.
#[hook]
pub fn use_undo_keys(on_go: Callback<UndoDirection>) {
    use_memo(on_go, |on_go| {
        let on_go = on_go.clone();
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&window(), "keydown", options, move |event| {
            if let Some(way) = event.dyn_ref::<KeyboardEvent>().and_then(way_for) {
                event.prevent_default();
                on_go.emit(way);
            }
        })
    });
}
