//! Measures an element, in a scene's units.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::units::UNITS_PER_EM;
use crate::scene::drawing::{Size, size};

/// The space that an element has for a picture.
#[derive(Clone, Copy, PartialEq)]
pub struct Room {
    pub size: Size,
    /// The number of device pixels in a unit.
    pub density: f64,
}

/// The number of CSS pixels in a unit of a picture that is in this element.
pub fn pixels_per_unit(node: &NodeRef) -> f64 {
    let font_size = || window().get_computed_style(&node.cast()?).ok()??.get_property_value("font-size").ok();
    font_size().and_then(|size| size.trim_end_matches("px").parse().ok()).unwrap_or(UNITS_PER_EM) / UNITS_PER_EM
}

/// The room in the element, which is measured again whenever it changes. It is `None` on the first draw.
#[hook]
pub fn use_room(node: NodeRef) -> Option<Room> {
    let room = use_state_eq(|| None);
    let setter = room.setter();
    // A window that moves to another screen changes its density, and may keep its size.
    use_effect_with(window().device_pixel_ratio(), move |&ratio| {
        let element = node.cast::<Element>();
        let measure = move || {
            let unit = pixels_per_unit(&node);
            setter.set(node.cast::<Element>().map(|element| {
                let bounds = element.get_bounding_client_rect();
                let size = size((bounds.width() / unit).floor(), (bounds.height() / unit).floor());
                Room { size, density: unit * window().device_pixel_ratio() }
            }));
        };
        measure();
        // Drawing may change the element's height, which an observer's callback must not do. So it only sets a timer.
        let mut timer = None;
        let on_resize = Closure::<dyn FnMut()>::new({
            let measure = measure.clone();
            move || {
                timer.replace(Timeout::new(0, measure.clone()));
            }
        });
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok();
        if let Some((observer, element)) = observer.as_ref().zip(element) {
            observer.observe(&element);
        }
        let query = window().match_media(&format!("(resolution: {ratio}dppx)")).ok().flatten();
        let on_density = query.map(|query| EventListener::new(&query, "change", move |_| measure()));
        move || {
            if let Some(observer) = observer {
                observer.disconnect();
            }
            drop((on_resize, on_density));
        }
    });
    *room
}
