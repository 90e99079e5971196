//! One panel: on the stage, or alone as a small still picture.

use std::rc::Rc;

use yew::prelude::*;

use super::chart::ChartView;
use super::marks;
use super::room::use_room;
use super::tree::TreeView;
use super::units::{em, size_style};
use crate::scene::Panel;
use crate::scene::drawing::{Mark, ORIGIN, Size, size};
use crate::scene::stage::{self, PanelContent, PlacedPanel};

/// Every poster is drawn well in this room. In a smaller one it is shrunk.
const POSTER: Size = size(270.0, 240.0);

#[derive(Properties, PartialEq)]
pub struct PanelProps {
    pub placed: Rc<PlacedPanel>,
    /// The number of device pixels in a unit.
    pub density: f64,
    /// The marks of the frame before that are fading out.
    #[prop_or_default]
    pub leaving: Vec<Mark>,
    /// Its buttons.
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn PanelView(PanelProps { placed, density, leaving, children }: &PanelProps) -> Html {
    let room = placed.room;
    let figure = match &placed.content {
        PanelContent::Marks(list) => marks::svg(room, marks::view(list, leaving)),
        PanelContent::Tree(tree, drawing) => {
            html! { <TreeView tree={tree.clone()} drawing={drawing.clone()} leaving={leaving.clone()} {room} /> }
        }
        PanelContent::Chart(chart) => html! { <ChartView chart={chart.clone()} {room} {density} /> },
    };
    let class = classes!("panel", placed.is_active.then_some("active"), placed.is_hero.then_some("hero"));
    let style = format!("left:{};top:{};{}", em(placed.at.x), em(placed.at.y), size_style(placed.size));
    html! {
        <figure {class} data-panel={placed.id} {style}>
            if !placed.title.is_empty() {
                <figcaption>{&placed.title}</figcaption>
            }
            <div class="figure">
                {figure}
                if !placed.legend.is_empty() {
                    <div class="legend">{marks::svg(room, marks::view(&placed.legend, &[]))}</div>
                }
            </div>
            {children.clone()}
        </figure>
    }
}

#[derive(Properties)]
pub struct PosterProps {
    /// Its room is kept while it is `None`.
    pub panel: Rc<Option<Panel>>,
}

impl PartialEq for PosterProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.panel, &other.panel)
    }
}

/// A panel as an illustration, which neither moves nor can be used.
#[component]
pub fn Poster(PosterProps { panel }: &PosterProps) -> Html {
    let node = use_node_ref();
    let room = use_room(node.clone()).filter(|room| room.size.height > 0.0);
    let picture = room.zip(panel.as_ref().as_ref()).map(|(room, panel)| {
        let zoom = (room.size.width / POSTER.width).min(room.size.height / POSTER.height).min(1.0);
        let placed = Rc::new(stage::place(panel, ORIGIN, room.size.scaled(1.0 / zoom), &mut Vec::new()));
        html! { <div style={format!("font-size:{zoom:.3}em")}><PanelView {placed} density={room.density * zoom} /></div> }
    });
    html! { <div class="poster" ref={node} aria-hidden="true" inert=true>{picture}</div> }
}
