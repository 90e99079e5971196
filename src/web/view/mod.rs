//! Scenes on the screen. Marks are SVG elements keyed by their ids, which CSS moves.

mod chart;
mod marks;
mod pinch;
mod room;
mod tree;
mod units;

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::lesson::narration::{Narration, Phrase};
use crate::scene::Scene;
use crate::scene::drawing::Colour;
use crate::scene::stage::{self, PanelContent, PlacedPanel};
use chart::ChartView;
pub use room::use_room;
use tree::TreeView;
use units::{rem, size_style};

/// A symbol's name on its colour, or plain text if there is no symbol.
pub fn chip(symbol: Option<usize>, text: &str) -> Html {
    let Some(symbol) = symbol else { return text.into() };
    let style = format!("background:{};color:{}", Colour::Symbol(symbol).css(), Colour::OnSymbol(symbol).css());
    html! { <bdi class="chip" {style} data-symbol={symbol.to_string()}>{text}</bdi> }
}

pub fn narration(narration: &Narration) -> Html {
    let phrase = |Phrase { text, symbol, link }: &Phrase| {
        link.as_ref().map_or_else(|| chip(*symbol, text), |link| html! { <a href={link.clone()}>{text}</a> })
    };
    narration.0.iter().map(phrase).collect()
}

#[derive(Properties)]
pub struct StageProps {
    pub scene: Option<Rc<Scene>>,
    /// How long one move takes.
    pub milliseconds: u32,
}

impl PartialEq for StageProps {
    fn eq(&self, other: &Self) -> bool {
        self.scene.as_ref().map(Rc::as_ptr) == other.scene.as_ref().map(Rc::as_ptr)
            && self.milliseconds == other.milliseconds
    }
}

#[component]
pub fn Stage(props: &StageProps) -> Html {
    let node = use_node_ref();
    let room = use_room(node.clone());
    // A mark's entrance is an animation that lasts one move. It would start again if the next move were longer, so
    // this attribute turns it off once it has finished.
    let onanimationend = Callback::from(|event: AnimationEvent| {
        // This fails only for a name that is not valid.
        event.target_unchecked_into::<Element>().set_attribute("data-entered", "").ok();
    });
    let mut style = format!("--move:{}ms", props.milliseconds);
    let mut panels = Vec::new();
    if let Some((scene, room)) = props.scene.as_ref().zip(room) {
        let placed = stage::show(scene, room.size, 1.0, &stage::PanelChoice::default()).panels;
        // A narrow stage stacks its panels, and must be tall enough for all of them.
        if let Some(last) = placed.last().filter(|_| false) {
            style += &(";min-height:".to_owned() + &rem(last.at.y + last.size.height));
        }
        let view = |placed: Rc<PlacedPanel>| html! { <PanelView key={placed.id} density={room.density} placed={placed.clone()} /> };
        panels.extend(placed.into_iter().map(Rc::new).map(view));
    }
    html! { <div class="stage" data-testid="stage" ref={node} {style} {onanimationend}>{for panels}</div> }
}

#[derive(Properties, PartialEq)]
pub struct PanelProps {
    pub placed: Rc<PlacedPanel>,
    /// The number of device pixels in a unit.
    pub density: f64,
}

#[component]
pub fn PanelView(PanelProps { placed, density }: &PanelProps) -> Html {
    let room = placed.room;
    let figure = match &placed.content {
        PanelContent::Marks(list) => marks::svg(room, marks::view(list)),
        PanelContent::Tree(tree, drawing) => {
            html! { <TreeView tree={tree.clone()} drawing={drawing.clone()} {room} /> }
        }
        PanelContent::Chart(chart) => html! { <ChartView chart={chart.clone()} {room} {density} /> },
    };
    let style = format!("left:{};top:{};{}", rem(placed.at.x), rem(placed.at.y), size_style(placed.size));
    html! {
        <figure class={classes!("panel", placed.is_active.then_some("active"))} data-panel={placed.id} {style}>
            if !placed.title.is_empty() {
                <figcaption style={format!("line-height:{}", rem(stage::TITLE_HEIGHT))}>{&placed.title}</figcaption>
            }
            <div class="figure">
                {figure}
                if !placed.legend.is_empty() {
                    <div class="legend">{marks::svg(room, marks::view(&placed.legend))}</div>
                }
            </div>
        </figure>
    }
}
