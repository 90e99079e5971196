//! A lesson's keys. They work anywhere but in a control that needs them itself.

use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::commands::PageCommand;
use crate::lesson::session::{Action, ViewChange};
use crate::web::dom::{blur, closest, is_dialog_open, use_window_event};
use crate::web::tools::Tool;

fn command_for(event: &KeyboardEvent) -> Option<PageCommand> {
    // A presenter's remote control sends these keys. They must work even while a text box has the focus.
    let is_clicker = matches!(event.key().as_str(), "PageDown" | "PageUp");
    let is_taken = (!is_clicker && closest(event, "textarea, input:not(.scrubber)").is_some()) || is_dialog_open();
    if event.ctrl_key() || event.alt_key() || event.meta_key() || event.is_composing() || is_taken {
        return None;
    }
    let step_by = |steps| PageCommand::Player(if event.repeat() { Action::Skim(steps) } else { Action::Move(steps) });
    Some(match event.key().as_str() {
        " " if !event.repeat() && closest(event, "button, summary").is_none() => {
            PageCommand::Player(Action::TogglePlay)
        }
        "ArrowRight" if !event.shift_key() => step_by(1),
        "ArrowLeft" if !event.shift_key() => step_by(-1),
        "PageDown" => PageCommand::Clicker(1),
        "PageUp" => PageCommand::Clicker(-1),
        "Home" => PageCommand::Player(Action::Seek(0)),
        "End" => PageCommand::Player(Action::Seek(usize::MAX)),
        "Escape" => PageCommand::StopPresenting,
        // A drop-down list needs the letters, because typing one chooses an option.
        _ if event.repeat() || closest(event, "select").is_some() => return None,
        "n" | "N" => PageCommand::TurnSlide(1),
        "p" | "P" => PageCommand::TurnSlide(-1),
        "f" | "F" => PageCommand::TogglePresenting,
        "c" | "C" => PageCommand::Player(Action::View(ViewChange::TogglePseudocode)),
        "?" => PageCommand::OpenTool(Tool::Keys),
        _ => return None,
    })
}

fn handle_key(event: &KeyboardEvent, on_command: &Callback<PageCommand>) {
    let is_escape = event.key() == "Escape";
    // A term or a number in a sentence is not a real button, so the browser does not press it.
    if matches!(event.key().as_str(), "Enter" | " ")
        && let Some(button) = closest(event, "span[role=button]")
    {
        event.prevent_default();
        return button.unchecked_ref::<HtmlElement>().click();
    }
    // Escape closes a definition, and must not end the presentation too.
    if is_escape && closest(event, ".term-card").is_some() {
        return;
    }
    if let Some(command) = command_for(event) {
        // The browser needs Escape too, to close the menu.
        if !is_escape {
            event.prevent_default();
        }
        on_command.emit(command);
    }
    // Escape leaves a text box, so that the keys drive the player again.
    if is_escape
        && !event.is_composing()
        && let Some(field) = closest(event, "textarea, input")
    {
        blur(&field);
    }
}

/// Takes the focus from a button or a bar that the pointer has used. It would otherwise keep Space or the arrows.
fn blur_clicked_control(event: &Event) {
    let is_by_pointer = event.dyn_ref::<MouseEvent>().is_some_and(|click| click.detail() > 0);
    if is_by_pointer && let Some(control) = closest(event, "button, summary, .worked, .bars input") {
        blur(&control);
    }
}

#[hook]
pub fn use_keys(on_command: Callback<PageCommand>) {
    let on_key = Callback::from(move |event: Event| {
        if let Some(event) = event.dyn_ref::<KeyboardEvent>() {
            handle_key(event, &on_command);
        }
    });
    use_window_event("keydown", on_key);
    use_window_event("click", Callback::from(|event: Event| blur_clicked_control(&event)));
}
