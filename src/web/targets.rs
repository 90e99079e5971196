//! Targets on the stage. Each is a real button that lies over its marks, and so works alike for pointer, touch and
//! keyboard.

use std::rc::Rc;

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use super::dom::{self, use_window_event};
use super::pointer::single_click;
use super::view::{StageOverlay, em, size_style};
use crate::lesson::target::Target;
use crate::scene::bounds::Bounds;
use crate::scene::drawing::{Point, point, size};
use crate::scene::stage::PlacedPanel;
use crate::wording::t;

/// How far a ring is from its marks, and a button's least width and height, in a scene's units.
const MARGIN: f64 = 4.0;
const LEAST_SIDE: f64 = 28.0;
/// A pointer that has moved less than this many pixels is still making a click.
const DRAG_THRESHOLD: f64 = 10.0;

/// What can be picked on the stage, and what is to happen then.
#[derive(Clone, Default, PartialEq)]
pub struct TargetOffer {
    /// Those without a place are left out.
    pub targets: Vec<Target>,
    /// The ids of those that are shown as pressed.
    pub picked: Vec<usize>,
    pub on_pick: Callback<usize>,
    /// With this, one target can be dragged onto another.
    pub on_drag: Option<Callback<[usize; 2]>>,
    /// Whether a target that is not on show, as in a folded tree, gets a button at the foot of the stage.
    pub lists_hidden: bool,
}

impl TargetOffer {
    pub fn into_overlay(self) -> StageOverlay {
        Callback::from(move |panels| html! { <Targets offer={self.clone()} {panels} /> })
    }
}

#[derive(Properties, PartialEq)]
struct TargetsProps {
    offer: TargetOffer,
    panels: Vec<Rc<PlacedPanel>>,
}

/// A pointer that has gone down on a target. Its positions are in pixels of the window.
#[derive(Clone, Copy, PartialEq)]
struct TargetDrag {
    id: usize,
    from: Point,
    to: Point,
}

impl TargetDrag {
    fn has_moved(self) -> bool {
        (self.to - self.from).length() > DRAG_THRESHOLD
    }
}

fn position_of(event: &Event) -> Point {
    let pointer: &MouseEvent = event.unchecked_ref();
    point(f64::from(pointer.client_x()), f64::from(pointer.client_y()))
}

fn id_of(button: &Element) -> Option<usize> {
    button.get_attribute("data-target")?.parse().ok()
}

/// Follows a drag from one target to another, and returns it while it lasts.
#[hook]
fn use_drag(on_drag: Option<Callback<[usize; 2]>>) -> Option<TargetDrag> {
    // The events of one drag may come faster than the draws, so they cannot read it from a state.
    let drag = use_mut_ref(|| None::<TargetDrag>);
    let update = use_force_update();
    let on_pointer = Callback::from({
        let drag = drag.clone();
        move |event: Event| {
            let at = position_of(&event);
            let before = drag.take();
            let after = match (event.type_().as_str(), before.zip(on_drag.as_ref())) {
                ("pointerdown", _) => {
                    let id = dom::closest(&event, ".draggable .target").as_ref().and_then(id_of);
                    id.map(|id| TargetDrag { id, from: at, to: at })
                }
                ("pointermove", Some((held, _))) => Some(TargetDrag { to: at, ..held }),
                ("pointerup", Some((held, on_drag))) => {
                    // A finger's events all go to the element that it landed on, wherever it is now.
                    let under = document().element_from_point(at.x as f32, at.y as f32);
                    if let Some(id) = under.as_ref().and_then(id_of).filter(|&id| id != held.id) {
                        on_drag.emit([held.id, id]);
                    }
                    None
                }
                _ => None,
            };
            drag.replace(after);
            if before.into_iter().chain(after).any(TargetDrag::has_moved) {
                update.force_update();
            }
        }
    });
    use_window_event("pointerdown", on_pointer.clone());
    use_window_event("pointermove", on_pointer.clone());
    use_window_event("pointerup", on_pointer.clone());
    use_window_event("pointercancel", on_pointer);
    drag.borrow().filter(|drag| drag.has_moved())
}

fn style_over(bounds: Bounds, has_ring: bool) -> String {
    let margin = if has_ring { MARGIN } else { 0.0 };
    let side = |length: f64| (length + 2.0 * margin).max(LEAST_SIDE);
    let outer = size(side(bounds.size().width), side(bounds.size().height));
    let corner = bounds.centre() - outer.centre();
    format!("left:{};top:{};{}", em(corner.x), em(corner.y), size_style(outer))
}

#[component]
fn Targets(TargetsProps { offer, panels }: &TargetsProps) -> Html {
    let drag = use_drag(offer.on_drag.clone());
    let (mut shown, mut hidden) = (Vec::new(), Vec::new());
    for &Target { id, ref label, ref place, key, has_ring } in &offer.targets {
        let Some(place) = place else { continue };
        let onclick = single_click(offer.on_pick.reform(move |()| id));
        let is_picked = offer.picked.contains(&id) || drag.is_some_and(|drag| drag.id == id);
        let pressed = is_picked.then_some("true");
        match panels.iter().find_map(|panel| Bounds::of(place, panel)) {
            Some(bounds) => shown.push(html! {
                <button type="button" key={id} class={classes!("target", has_ring.then_some("ringed"))} data-target={id.to_string()} style={style_over(bounds, has_ring)}
                    aria-label={label.clone()} aria-pressed={pressed} aria-keyshortcuts={key.map(String::from)} {onclick} />
            }),
            None if offer.lists_hidden => {
                hidden.push(html! { <button type="button" key={id} aria-pressed={pressed} {onclick}>{label}</button> });
            }
            None => {}
        }
    }
    let line = drag.map(|TargetDrag { from, to, .. }| {
        let [x1, y1, x2, y2] = [from.x, from.y, to.x, to.y].map(|pixels| pixels.to_string());
        html! { <svg class="drag-line" aria-hidden="true"><line {x1} {y1} {x2} {y2} /></svg> }
    });
    html! {
        <div class={classes!("targets", offer.on_drag.is_some().then_some("draggable"))} role="group" aria-label={t!("targets")}>
            <div>{for shown}</div>
            <div class="actions">{for hidden}</div>
            {line.unwrap_or_default()}
        </div>
    }
}
