//! Finding elements, moving the keyboard's focus, and listening to the window.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// The first element on the page that matches the selector.
pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// The event's target, or else its nearest ancestor, that matches the selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target_dyn_into::<Element>()?.closest(selector).ok()?
}

/// Whether the viewer's screen and settings match a media query.
pub fn matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub fn wants_less_motion() -> bool {
    matches("(prefers-reduced-motion: reduce)")
}

pub fn is_dialog_open() -> bool {
    find("dialog[open]").is_some()
}

pub fn focus(element: &Element) {
    // If the browser refuses, the focus stays where it is, which does no harm.
    element.unchecked_ref::<HtmlElement>().focus().ok();
}

pub fn blur(element: &Element) {
    // If the browser refuses, the focus stays where it is, which does no harm.
    element.unchecked_ref::<HtmlElement>().blur().ok();
}

/// Hands the window's events of this kind to `on_event`, for as long as the component is on the page.
///
/// The listener is added in the first draw, and it calls the callback of the latest draw. It is not left to an effect,
/// because Yew pauses between a slow draw and its effects. A key that came then would be lost, or would act on the
/// state from before that draw.
#[hook]
pub fn use_window_event(kind: &'static str, on_event: Callback<Event>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(on_event);
    use_memo(kind, move |&kind| {
        let options = EventListenerOptions::enable_prevent_default();
        EventListener::new_with_options(&window(), kind, options, move |event| {
            let on_event = latest.borrow().clone();
            on_event.emit(event.clone());
        })
    });
}
