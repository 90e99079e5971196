//! Telling what a viewer meant from what her finger or her mouse did besides.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// In pixels. A finger that has moved less has not yet shown which way it is going.
const SLOP: i32 = 8;
/// In milliseconds. After a tap, the browser makes up a mouse click within this time.
const TAP_ECHO: f64 = 500.0;

/// For a button that moves or removes what is under the pointer. A double click then does its work once, and its second
/// half does not land on whatever has come in its place.
pub fn single_click(on_click: Callback<()>) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        if event.detail() <= 1 {
            on_click.emit(());
        }
    })
}

/// A finger on a slider, until it proves to be dragging it.
struct Touch {
    slider: HtmlInputElement,
    value: String,
    /// Where the browser would have put the slider.
    held_back: Option<String>,
    start: (i32, i32),
    lifted_at: Option<f64>,
    is_scrolling: bool,
}

impl Touch {
    /// A tap may move the player, which loses nothing, but never an input.
    fn is_seeking(&self) -> bool {
        self.lifted_at.is_some() && !self.is_scrolling && self.slider.matches(".scrubber") == Ok(true)
    }

    fn holds_back(&self, target: &HtmlInputElement) -> bool {
        let is_over = self.lifted_at.is_some_and(|time| Date::now() - time > TAP_ECHO);
        *target == self.slider && !is_over && !self.is_seeking()
    }
}

/// Chromium moves a slider only as the finger lands, before anyone can know that it is a tap. So that move is made again.
fn finish_tap(touch: &RefCell<Option<Touch>>) {
    let tap = touch.borrow_mut().take_if(|held| held.is_seeking());
    if let Some(Touch { slider, held_back: Some(value), .. }) = tap
        && let Ok(input) = Event::new("input")
    {
        slider.set_value(&value);
        slider.dispatch_event(&input).ok();
    }
}

fn hear(touch: &mut Option<Touch>, event: &Event) {
    let (pointer, target) = (event.dyn_ref::<PointerEvent>(), event.target_dyn_into::<HtmlInputElement>());
    match (event.type_().as_str(), pointer, touch.as_mut()) {
        ("pointerdown", Some(pointer), _) => {
            let slider = target.filter(|input| input.type_() == "range" && pointer.pointer_type() != "mouse");
            let start = (pointer.client_x(), pointer.client_y());
            *touch = slider.map(|slider| Touch {
                value: slider.value(),
                slider,
                held_back: None,
                start,
                lifted_at: None,
                is_scrolling: false,
            });
        }
        ("pointermove", Some(pointer), Some(held)) if !held.is_scrolling && held.lifted_at.is_none() => {
            let (across, down) = ((pointer.client_x() - held.start.0).abs(), (pointer.client_y() - held.start.1).abs());
            held.is_scrolling = down > SLOP && down >= across;
            if across > SLOP && across > down {
                *touch = None;
            }
        }
        // The browser has taken the finger over, to scroll.
        ("pointercancel", _, Some(held)) => held.is_scrolling = true,
        ("pointerup" | "touchend" | "touchcancel", _, Some(held)) => held.lifted_at = Some(Date::now()),
        ("input", _, Some(held)) if target.is_some_and(|target| held.holds_back(&target)) => {
            event.stop_propagation();
            held.held_back = Some(held.slider.value());
            held.slider.set_value(&held.value);
        }
        ("keydown", ..) => *touch = None,
        _ => {}
    }
}

/// A browser moves a slider to wherever a finger lands, even if the finger goes on to scroll. While these listeners live,
/// a finger moves a slider only once it has gone some way along it.
pub fn guard_sliders() -> [EventListener; 8] {
    let touch = Rc::new(RefCell::new(None));
    ["pointerdown", "pointermove", "pointercancel", "pointerup", "touchend", "touchcancel", "input", "keydown"].map(
        |kind| {
            let (touch, options) = (touch.clone(), EventListenerOptions::run_in_capture_phase());
            EventListener::new_with_options(&window(), kind, options, move |event| {
                hear(&mut touch.borrow_mut(), event);
                finish_tap(&touch);
            })
        },
    )
}
