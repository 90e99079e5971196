//! Scenes on the screen. Marks are SVG elements keyed by their ids, which CSS moves.

mod chart;
mod marks;
mod panel;
mod pinch;
mod room;
mod stage;
mod stage_controls;
mod tree;
mod units;

use yew::prelude::*;

use crate::lesson::narration::{Narration, Phrase};
use crate::scene::drawing::Colour;
pub use panel::Poster;
pub use stage::{Stage, StageOverlay, Tempo};
pub use stage_controls::StageControls;
pub use units::{em, size_style};

/// A symbol's name on its colour, or plain text if there is no symbol.
pub fn chip(symbol: Option<usize>, text: &str) -> Html {
    let Some(symbol) = symbol else { return text.into() };
    let style = format!("background:{};color:{}", Colour::Symbol(symbol).css(), Colour::OnSymbol(symbol).css());
    html! { <bdi class="chip" {style} data-symbol={symbol.to_string()}>{text}</bdi> }
}

pub fn phrase(Phrase { text, symbol, link }: &Phrase) -> Html {
    link.as_ref().map_or_else(|| chip(*symbol, text), |link| html! { <a href={link.clone()}>{text}</a> })
}

pub fn narration(narration: &Narration) -> Html {
    narration.0.iter().map(phrase).collect()
}
