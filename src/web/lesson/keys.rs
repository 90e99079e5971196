//! The player's keys. They work anywhere but in a control that needs them itself.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document_element, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use crate::lessons::session::Action;

fn nearest(event: &Event, selector: &str) -> Option<Element> {
    event.target_dyn_into::<Element>()?.closest(selector).ok()?
}

fn page_scrolls() -> bool {
    document_element().scroll_height() > document_element().client_height()
}

fn action_for(event: &KeyboardEvent) -> Option<Action> {
    if event.ctrl_key()
        || event.alt_key()
        || event.meta_key()
        || nearest(event, "textarea, input:not(.scrubber)").is_some()
    {
        return None;
    }
    let by = if event.repeat() { Action::Skim } else { Action::Move };
    match event.key().as_str() {
        " " if !event.repeat() && nearest(event, "button, summary").is_none() => Some(Action::TogglePlay),
        "ArrowRight" => Some(by(1)),
        "ArrowLeft" => Some(by(-1)),
        // A presenter's clicker sends these.
        "PageDown" if !page_scrolls() => Some(by(1)),
        "PageUp" if !page_scrolls() => Some(by(-1)),
        "Home" => Some(Action::Seek(0)),
        "End" => Some(Action::Seek(usize::MAX)),
        _ => None,
    }
}

#[hook]
pub fn use_keys(on_action: Callback<Action>) {
    use_effect_with(on_action, |on_action| {
        let on_action = on_action.clone();
        let keys = EventListener::new_with_options(
            &window(),
            "keydown",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                if let Some(action) = event.dyn_ref().and_then(action_for) {
                    event.prevent_default();
                    on_action.emit(action);
                }
                let is_escape =
                    event.dyn_ref::<KeyboardEvent>().is_some_and(|key| key.key() == "Escape" && !key.is_composing());
                if let Some(field) = nearest(event, "textarea, input").filter(|_| is_escape) {
                    field.unchecked_into::<HtmlElement>().blur().ok();
                }
            },
        );
        // A button or bar that the pointer used would otherwise keep Space or the arrows for itself.
        let clicks = EventListener::new(&window(), "click", |event| {
            let is_by_pointer = event.dyn_ref::<MouseEvent>().is_some_and(|click| click.detail() > 0);
            if let Some(control) = nearest(event, "button, summary, .bars input").filter(|_| is_by_pointer) {
                control.unchecked_into::<HtmlElement>().blur().ok();
            }
        });
        move || drop((keys, clicks))
    });
}
