//! A game's keyboard: the arrows go from target to target, a target's own key picks it, and the focus follows the play.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::coding::source::parse::number::half_width;
use crate::web::dom::{self, use_window_event};
use crate::web::lesson::PageCommand;

/// Where the next move is made, in order of preference.
const NEXT_CONTROLS: [&str; 3] = [".answer input", ".target:not([aria-pressed])", ".move :is(button, a)"];

/// The target after or before the one with the focus, going round at the ends.
fn neighbour(event: &KeyboardEvent, is_forward: bool) -> Option<Element> {
    let focused = dom::closest(event, ".target");
    if is_forward {
        focused.and_then(|target| target.next_element_sibling()).or_else(|| dom::find(".target"))
    } else {
        focused.and_then(|target| target.previous_element_sibling()).or_else(|| dom::find(".target:last-child"))
    }
}

fn handle_key(event: &KeyboardEvent, on_key: &Callback<char>) {
    let is_taken = dom::closest(event, "input").is_some() || dom::is_dialog_open();
    if event.ctrl_key() || event.alt_key() || event.meta_key() || is_taken {
        return;
    }
    let key = event.key();
    let next = match key.as_str() {
        "ArrowRight" | "ArrowDown" => neighbour(event, true),
        "ArrowLeft" | "ArrowUp" => neighbour(event, false),
        _ => None,
    };
    if let Some(next) = next {
        event.prevent_default();
        dom::focus(&next);
    } else if let Ok(character) = key.parse::<char>()
        && character.is_alphanumeric()
        && !event.repeat()
    {
        on_key.emit(half_width(character));
    }
}

/// `moment` changes with every pick and every entry.
#[hook]
pub fn use_game_keys(moment: (usize, usize), on_key: Callback<char>) {
    let uses_keyboard = use_mut_ref(|| false);
    let on_event = Callback::from({
        let uses_keyboard = uses_keyboard.clone();
        move |event: Event| {
            let key = event.dyn_ref::<KeyboardEvent>();
            // Someone who picks with a mouse types her numbers too.
            if key.is_none() || dom::closest(&event, "input").is_none() {
                uses_keyboard.replace(key.is_some());
            }
            if let Some(key) = key {
                handle_key(key, &on_key);
            }
        }
    });
    use_window_event("keydown", on_event.clone());
    use_window_event("pointerdown", on_event);
    use_effect_with(moment, move |_| {
        let has_focus = document().active_element().is_some_and(|element| element.tag_name() != "BODY");
        let next = if *uses_keyboard.borrow() {
            // The control that she has just used may be gone, and the focus with it.
            NEXT_CONTROLS.into_iter().find_map(dom::find).filter(|_| !has_focus)
        } else {
            // On a touch screen the box waits for a tap, because its keyboard would cover the picture.
            // A target with the focus would look chosen already, so the focus that the box loses goes to the prompt.
            let prompt = || dom::find("#prompt").filter(|_| !has_focus);
            dom::find(NEXT_CONTROLS[0]).or_else(prompt).filter(|_| dom::matches("(pointer: fine)"))
        };
        if let Some(next) = next {
            dom::focus(&next);
        }
    });
}

/// The keys of a lecture that a game leaves free: those of a presenter's remote control, and Escape.
#[hook]
pub fn use_presenter_keys(is_slide: bool, on_command: Callback<PageCommand>) {
    let on_key = Callback::from(move |event: Event| {
        let key =
            event.dyn_ref::<KeyboardEvent>().map(KeyboardEvent::key).filter(|_| is_slide && !dom::is_dialog_open());
        let by = match key.as_deref() {
            Some("PageDown") => 1,
            Some("PageUp") => -1,
            Some("Escape") => return on_command.emit(PageCommand::StopPresenting),
            _ => return,
        };
        event.prevent_default();
        on_command.emit(PageCommand::Clicker(by));
    });
    use_window_event("keydown", on_key);
}
