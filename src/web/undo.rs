//! The buttons and the keys for Undo and Redo, which are the same on every page.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::dom::{is_dialog_open, use_window_event};
use super::icon::Icon;
use crate::lesson::history::{History, UndoDirection};
use crate::wording::t;

/// Whether there is anything to undo, and anything to redo.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct UndoAvailability {
    pub can_undo: bool,
    pub can_redo: bool,
}

impl UndoAvailability {
    pub fn of<Work: Clone>(history: &History<Work>) -> Self {
        Self {
            can_undo: history.peek(UndoDirection::Undo).is_some(),
            can_redo: history.peek(UndoDirection::Redo).is_some(),
        }
    }
}

pub fn buttons(UndoAvailability { can_undo, can_redo }: UndoAvailability, on_undo: &Callback<UndoDirection>) -> Html {
    // The buttons have `aria-disabled` and not `disabled`, because a disabled button drops the keyboard's focus.
    let button = |direction: UndoDirection, is_available: bool, label: String, key: String, face: Html| {
        html! {
            <button type="button" title={t!("key-hint", action = &label, key = key)} aria-label={label}
                aria-disabled={(!is_available).then_some("true")} onclick={on_undo.reform(move |_| direction)}>{face}</button>
        }
    };
    html! {
        <div class="undo">
            {button(UndoDirection::Undo, can_undo, t!("undo"), t!("key-undo"), html! { <>{Icon::Undo.view()}{t!("undo")}</> })}
            {button(UndoDirection::Redo, can_redo, t!("redo"), t!("key-redo"), Icon::Redo.view())}
        </div>
    }
}

fn direction_for(event: &KeyboardEvent) -> Option<UndoDirection> {
    // A dialog's boxes are not in the history, and keep the browser's own Undo.
    let is_in_dialog = is_dialog_open();
    if !(event.ctrl_key() || event.meta_key()) || event.alt_key() || event.is_composing() || is_in_dialog {
        return None;
    }
    // On a keyboard with no Latin letters, the key is known by its position.
    let key = if event.key().is_ascii() { event.key() } else { event.code() };
    match key.as_str() {
        "z" | "Z" | "KeyZ" if event.shift_key() => Some(UndoDirection::Redo),
        "z" | "Z" | "KeyZ" => Some(UndoDirection::Undo),
        "y" | "Y" | "KeyY" if event.ctrl_key() => Some(UndoDirection::Redo),
        _ => None,
    }
}

/// Listens for the keys of Undo and Redo. They replace the browser's own Undo even in a text box, because the box's
/// history knows nothing of what the page has written into it.
#[hook]
pub fn use_undo_keys(on_undo: Callback<UndoDirection>) {
    let on_key = Callback::from(move |event: Event| {
        if let Some(direction) = event.dyn_ref::<KeyboardEvent>().and_then(direction_for) {
            event.prevent_default();
            on_undo.emit(direction);
        }
    });
    use_window_event("keydown", on_key);
}
