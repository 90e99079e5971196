//! A presentation fills the screen, and ends when the viewer leaves the full screen.

use std::cell::Cell;

use gloo::events::EventListener;
use gloo::utils::{document, document_element, window};
use js_sys::Reflect;
use yew::prelude::*;

use super::shell::DisplayMode;

thread_local! {
    /// Whether the page itself has asked to leave the full screen. The browser reports that late, and the report must
    /// not end a presentation that has started since.
    static IS_LEAVING: Cell<bool> = const { Cell::new(false) };
}

/// Enters the full screen when a presentation starts, and leaves it in every other mode.
#[hook]
pub fn use_full_screen(mode: DisplayMode) {
    use_effect_with(mode, |&mode| {
        if mode == DisplayMode::Present {
            // A browser gives the full screen only after a click or a key. A presentation that a link has opened, or
            // that the browser refuses, is shown large in its window.
            if has_user_activation() {
                document_element().request_fullscreen().ok();
            }
        } else if document().fullscreen_element().is_some() {
            IS_LEAVING.set(true);
            document().exit_fullscreen();
        }
    });
}

/// Reports when the viewer leaves the full screen by the browser's own means, such as Escape.
pub fn listen_for_exit(on_exit: Callback<()>) -> EventListener {
    EventListener::new(&document(), "fullscreenchange", move |_| {
        if document().fullscreen_element().is_none() && !IS_LEAVING.take() {
            on_exit.emit(());
        }
    })
}

/// Whether the viewer has just pressed something. If the browser cannot tell, the answer is yes.
fn has_user_activation() -> bool {
    let activation = Reflect::get(&window().navigator(), &"userActivation".into()).ok();
    let is_active = activation.and_then(|activation| Reflect::get(&activation, &"isActive".into()).ok()?.as_bool());
    is_active.unwrap_or(true)
}
