//! A lesson's keys. They work anywhere but in a control that needs them itself.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

use super::tools::Tool;
use crate::lesson::session::Action;

pub enum Command {
    Player(Action),
    /// A presenter's clicker, forwards or back.
    Click(isize),
    /// To a lecture's next or last slide.
    Turn(isize),
    TogglePresenting,
    StopPresenting,
    /// It pauses the player too.
    Open(Tool),
}

fn nearest(event: &Event, selector: &str) -> Option<Element> {
    event.target_dyn_into::<Element>()?.closest(selector).ok()?
}

fn command_for(event: &KeyboardEvent) -> Option<Command> {
    // A clicker must go on working after a lecturer has typed something.
    let is_clicker = matches!(event.key().as_str(), "PageDown" | "PageUp");
    let is_taken = (!is_clicker && nearest(event, "textarea, input:not(.scrubber)").is_some())
        || matches!(document().query_selector("dialog[open]"), Ok(Some(_)));
    if event.ctrl_key() || event.alt_key() || event.meta_key() || event.is_composing() || is_taken {
        return None;
    }
    let by = |steps| Command::Player(if event.repeat() { Action::Skim(steps) } else { Action::Move(steps) });
    Some(match event.key().as_str() {
        " " if !event.repeat() && nearest(event, "button, summary").is_none() => Command::Player(Action::TogglePlay),
        "ArrowRight" if !event.shift_key() => by(1),
        "ArrowLeft" if !event.shift_key() => by(-1),
        "PageDown" => Command::Click(1),
        "PageUp" => Command::Click(-1),
        "Home" => Command::Player(Action::Seek(0)),
        "End" => Command::Player(Action::Seek(usize::MAX)),
        "Escape" => Command::StopPresenting,
        // A list takes letters, to find its options by.
        _ if event.repeat() || nearest(event, "select").is_some() => return None,
        "n" | "N" => Command::Turn(1),
        "p" | "P" => Command::Turn(-1),
        "f" | "F" => Command::TogglePresenting,
        "?" => Command::Open(Tool::Keys),
        _ => return None,
    })
}

#[hook]
pub fn use_keys(on_command: Callback<Command>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(on_command);
    use_memo((), move |()| {
        let on_key = move |event: &Event| {
            let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
            if let Some(command) = command_for(key) {
                // Escape also closes the menu.
                if key.key() != "Escape" {
                    event.prevent_default();
                }
                let on_command = latest.borrow().clone();
                on_command.emit(command);
            }
            if let Some(field) =
                nearest(event, "textarea, input").filter(|_| key.key() == "Escape" && !key.is_composing())
            {
                field.unchecked_into::<HtmlElement>().blur().ok();
            }
        };
        // A button or bar that the pointer used would otherwise keep Space or the arrows for itself.
        let on_click = |event: &Event| {
            let is_by_pointer = event.dyn_ref::<MouseEvent>().is_some_and(|click| click.detail() > 0);
            if let Some(control) = nearest(event, "button, summary, .bars input").filter(|_| is_by_pointer) {
                control.unchecked_into::<HtmlElement>().blur().ok();
            }
        };
        [
            EventListener::new_with_options(
                &window(),
                "keydown",
                EventListenerOptions::enable_prevent_default(),
                on_key,
            ),
            EventListener::new(&window(), "click", on_click),
        ]
    });
}
