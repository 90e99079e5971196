//! Guards against two accidents: a double click where one click was meant, and a slider that moves under a finger
//! that only meant to scroll.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::window;
use js_sys::Date;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

/// A finger that has moved less than this has not yet shown which way it is going.
const DRAG_THRESHOLD_PIXELS: i32 = 8;
/// After a tap, the browser sends a simulated mouse click within this time.
const SIMULATED_CLICK_MILLISECONDS: f64 = 500.0;

/// The handler for a button that moves or removes what is under the pointer. It ignores the second click of a double
/// click, which would land on whatever has come in the button's place.
pub fn single_click(on_click: Callback<()>) -> Callback<MouseEvent> {
    Callback::from(move |event: MouseEvent| {
        if event.detail() <= 1 {
            on_click.emit(());
        }
    })
}

/// A finger that has landed on a slider, and is not yet known to be dragging it.
struct SliderTouch {
    slider: HtmlInputElement,
    /// The slider's value before the finger landed.
    value: String,
    /// The value that the browser would have given the slider.
    held_back: Option<String>,
    /// Where the finger landed, in pixels.
    start: (i32, i32),
    lifted_at: Option<f64>,
    is_scrolling: bool,
}

impl SliderTouch {
    /// Whether this was a tap on the player's scrubber. A tap may move that slider, because it changes no input.
    fn is_scrubber_tap(&self) -> bool {
        self.lifted_at.is_some() && !self.is_scrolling && self.slider.matches(".scrubber") == Ok(true)
    }

    /// Whether this touch keeps `target` from changing its value.
    fn holds_back(&self, target: &HtmlInputElement) -> bool {
        let is_over = self.lifted_at.is_some_and(|time| Date::now() - time > SIMULATED_CLICK_MILLISECONDS);
        *target == self.slider && !is_over && !self.is_scrubber_tap()
    }
}

/// Chromium moves a slider only as the finger lands, before the touch is known to be a tap. That move was held back, so
/// it is made again here.
fn finish_tap(touch: &RefCell<Option<SliderTouch>>) {
    let tap = touch.borrow_mut().take_if(|held| held.is_scrubber_tap());
    if let Some(SliderTouch { slider, held_back: Some(value), .. }) = tap
        && let Ok(input) = Event::new("input")
    {
        slider.set_value(&value);
        // This fails only for an event that is already being dispatched.
        slider.dispatch_event(&input).ok();
    }
}

/// Updates what is known of the touch, and cancels a change of the slider that the touch holds back.
fn follow_touch(touch: &mut Option<SliderTouch>, event: &Event) {
    let pointer = event.dyn_ref::<PointerEvent>();
    let target = event.target_dyn_into::<HtmlInputElement>();
    match (event.type_().as_str(), pointer, touch.as_mut()) {
        ("pointerdown", Some(pointer), _) => {
            let slider = target.filter(|input| input.type_() == "range" && pointer.pointer_type() != "mouse");
            let start = (pointer.client_x(), pointer.client_y());
            *touch = slider.map(|slider| SliderTouch {
                value: slider.value(),
                slider,
                held_back: None,
                start,
                lifted_at: None,
                is_scrolling: false,
            });
        }
        ("pointermove", Some(pointer), Some(held)) if !held.is_scrolling && held.lifted_at.is_none() => {
            let across = (pointer.client_x() - held.start.0).abs();
            let down = (pointer.client_y() - held.start.1).abs();
            held.is_scrolling = down > DRAG_THRESHOLD_PIXELS && down >= across;
            if across > DRAG_THRESHOLD_PIXELS && across > down {
                // It is a drag, so the slider is free to move.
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

/// A browser moves a slider to wherever a finger lands, even if the finger goes on to scroll. While these listeners
/// live, a finger moves a slider only once it has gone some way along it.
pub fn guard_sliders() -> [EventListener; 8] {
    let touch = Rc::new(RefCell::new(None));
    ["pointerdown", "pointermove", "pointercancel", "pointerup", "touchend", "touchcancel", "input", "keydown"].map(
        |kind| {
            let touch = touch.clone();
            let options = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&window(), kind, options, move |event| {
                follow_touch(&mut touch.borrow_mut(), event);
                finish_tap(&touch);
            })
        },
    )
}
