//! A tree that can be zoomed and dragged. Zooming gives it more room, so it unfolds.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::marks;
use super::pinch::Pinch;
use super::room::pixels_per_unit;
use super::units::rounded;
use crate::scene::drawing::{Layer, Mark, Point, Size, point};
use crate::scene::tree::{Tree, TreeDrawing};
use crate::web::icon::Icon;
use crate::wording::t;

const GREATEST_ZOOM: f64 = 256.0;
/// The view can go this far past the centre of the outermost node, so that all of that node can be seen.
const MARGIN: f64 = 50.0;

#[derive(Properties, PartialEq)]
pub struct TreeProps {
    pub tree: Rc<Tree>,
    /// The tree as it is drawn in `room` with no zoom.
    pub drawing: Rc<TreeDrawing>,
    /// The marks of the drawing before that are fading out.
    pub leaving: Vec<Mark>,
    pub room: Size,
}

/// The nearest point to `wanted` at which the view's centre keeps the tree in sight.
fn within_tree(wanted: Point, marks: &[Mark], room: Size) -> Point {
    let limit = |wanted: f64, length: f64, of: fn(Point) -> f64| {
        let places = marks.iter().filter(|mark| mark.layer == Layer::Things).map(|mark| of(mark.at));
        let (least, most) =
            places.fold((f64::MAX, f64::MIN), |(least, most), place| (least.min(place), most.max(place)));
        let slack = ((most - least - length) / 2.0 + MARGIN).max(0.0);
        wanted.min(f64::midpoint(least, most) + slack).max(f64::midpoint(least, most) - slack)
    };
    point(limit(wanted.x, room.width, |at| at.x), limit(wanted.y, room.height, |at| at.y))
}

/// Shift with an arrow key moves the view. The arrow keys alone belong to the player.
fn pan_direction(event: &KeyboardEvent) -> Option<Point> {
    match event.key().as_str() {
        _ if !event.shift_key() => None,
        "ArrowLeft" => Some(point(-1.0, 0.0)),
        "ArrowRight" => Some(point(1.0, 0.0)),
        "ArrowUp" => Some(point(0.0, -1.0)),
        "ArrowDown" => Some(point(0.0, 1.0)),
        _ => None,
    }
}

/// Where the pointer is, in the units of the picture in `node`.
fn pointer(event: &PointerEvent, node: &NodeRef) -> Point {
    point(f64::from(event.client_x()), f64::from(event.client_y())) * (1.0 / pixels_per_unit(node))
}

#[component]
pub fn TreeView(props: &TreeProps) -> Html {
    let room = props.room;
    let node = use_node_ref();
    let zoom = use_state(|| 1.0);
    // This is the view's centre once it has been dragged. Until then the view follows the tree's focus.
    let dragged_to = use_state(|| None::<Point>);
    // During a drag, this has where the pointer went down, and where the view's centre was then.
    let grip = use_state_eq(|| None::<(Point, Point)>);
    let fingers = use_mut_ref(Pinch::default);
    // A tree that fits has nothing more to show, and zooming would only hide part of it.
    let effective_zoom = if props.drawing.is_folded { *zoom } else { 1.0 };
    let zoomed = use_memo((props.tree.clone(), room, effective_zoom), |(tree, room, zoom)| {
        (*zoom > 1.0).then(|| tree.draw(room.scaled(*zoom)))
    });

    let (drawing, centre) = match zoomed.as_ref() {
        Some(drawing) => (drawing, within_tree(dragged_to.unwrap_or(drawing.focus), &drawing.marks, room)),
        None => (props.drawing.as_ref(), room.centre()),
    };
    // Nodes that are far out of sight are not drawn.
    let is_near = |mark: &&Mark| mark.layer != Layer::Things || (mark.at.x - centre.x).abs() < 2.0 * room.width;
    let shift = room.centre() - centre;
    let content = html! {
        <g class="camera" style={format!("transform:translate({}px,{}px)", rounded(shift.x), rounded(shift.y))}>
            {marks::view(drawing.marks.iter().filter(is_near), if zoomed.is_some() { &[] } else { &props.leaving })}
        </g>
    };

    let zoom_by = Callback::from({
        let (zoom, dragged_to, can_grow) = (zoom.clone(), dragged_to.setter(), drawing.is_folded);
        move |factor: f64| {
            if factor < 1.0 || can_grow {
                zoom.set((*zoom * factor).clamp(1.0, GREATEST_ZOOM));
                dragged_to.set(None);
            }
        }
    });
    let is_zoomed = zoomed.is_some();
    let can_zoom = props.drawing.is_folded;
    let onpointerdown = can_zoom.then(|| {
        let (grip, fingers, node) = (grip.setter(), fingers.clone(), node.clone());
        Callback::from(move |event: PointerEvent| {
            fingers.borrow_mut().add_finger(event.pointer_id(), event.is_primary(), pointer(&event, &node));
            if is_zoomed {
                // Without the capture, the drag still works while the pointer stays over the tree.
                event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id()).ok();
                grip.set(event.is_primary().then(|| (pointer(&event, &node), centre)));
            }
        })
    });
    let onpointermove = can_zoom.then(|| {
        let (grip, fingers, dragged_to, zoom_by) = (*grip, fingers.clone(), dragged_to.setter(), zoom_by.clone());
        let node = node.clone();
        Callback::from(move |event: PointerEvent| {
            if event.buttons() == 0 {
                return;
            }
            let pinched = fingers.borrow_mut().move_finger(event.pointer_id(), pointer(&event, &node));
            match (pinched, grip) {
                (Some(factor), _) => zoom_by.emit(factor),
                (None, Some((start, centre))) => dragged_to.set(Some(centre + start - pointer(&event, &node))),
                (None, None) => {}
            }
        })
    });
    let release = can_zoom.then(|| {
        grip.setter().to_callback().reform(move |_: PointerEvent| {
            fingers.take();
            None
        })
    });
    let onkeydown = move |event: KeyboardEvent| {
        if let Some(direction) = pan_direction(&event) {
            dragged_to.set(Some(centre + direction * (0.3 * room.width)));
        }
    };
    let zoom_by = |factor: f64| zoom_by.reform(move |_| factor);
    let class = classes!(
        "tree",
        can_zoom.then_some("folded"),
        is_zoomed.then_some("zoomed"),
        grip.is_some().then_some("gripped")
    );
    html! {
        <>
            <div {class} ref={node} {onpointerdown} {onpointermove} onpointerup={release.clone()} onpointercancel={release} {onkeydown}
                tabindex={is_zoomed.then_some("0")} role={is_zoomed.then_some("group")} aria-label={is_zoomed.then(|| t!("zoomed-tree"))}>
                {marks::svg(room, content)}
            </div>
            <div class="zoom">
                if zoomed.is_some() {
                    {Icon::Minus.button(t!("zoom-out"), None, zoom_by(0.5))}
                }
                if drawing.is_folded && *zoom < GREATEST_ZOOM {
                    {Icon::Plus.button(t!("zoom-in"), None, zoom_by(2.0))}
                }
            </div>
        </>
    }
}
