//! Icons on a 24-unit grid, in the colour of the text.

use yew::prelude::*;

use crate::wording::t;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Icon {
    First,
    Back,
    Play,
    Pause,
    Forward,
    Last,
    Plus,
    Minus,
    Menu,
    Sun,
    Moon,
    Close,
    Up,
    Down,
    Undo,
    Redo,
    Enlarge,
    Shrink,
    Pin,
    Code,
}

impl Icon {
    pub fn view(self) -> Html {
        let path = match self {
            Self::First => "M6 6v12M18 6l-7 6 7 6",
            Self::Back => "M15 6l-7 6 7 6",
            Self::Play => "M8.5 6v12l10-6z",
            Self::Pause => "M7.5 6h2v12h-2zM14.5 6h2v12h-2z",
            Self::Forward => "M9 6l7 6-7 6",
            Self::Last => "M18 6v12M6 6l7 6-7 6",
            Self::Plus => "M6 12h12M12 6v12",
            Self::Minus => "M6 12h12",
            Self::Menu => "M5 7h14M5 12h14M5 17h14",
            Self::Sun => "M12 8a4 4 0 1 0 .01 0M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1 1M18 18l1 1M5 19l1-1M18 6l1-1",
            Self::Moon => "M10 4a8.3 8.3 0 1 0 10 10a7.6 7.6 0 0 1-10-10z",
            Self::Close => "M7 7l10 10M17 7L7 17",
            Self::Up => "M6 15l6-7 6 7",
            Self::Down => "M6 9l6 7 6-7",
            Self::Undo => "M9 5l-4 4 4 4M5 9h9a5 5 0 0 1 0 10h-3",
            Self::Redo => "M15 5l4 4-4 4M19 9h-9a5 5 0 0 0 0 10h3",
            Self::Enlarge => "M14 5h5v5M19 5l-5 5M10 19H5v-5M5 19l5-5",
            Self::Shrink => "M19 10h-5V5M14 10l5-5M5 14h5v5M10 14l-5 5",
            Self::Pin => "M8 4h8M9.5 4v6L7 14h10l-2.5-4V4M12 14v6",
            Self::Code => "M5 6h9M9 10h10M9 14h7M5 18h8",
        };
        let is_solid = matches!(self, Self::Play | Self::Pause);
        html! { <svg class={classes!("icon", is_solid.then_some("solid"))} viewBox="0 0 24 24" aria-hidden="true"><path d={path} /></svg> }
    }

    /// A button that shows only the icon. Its tooltip has the label, and `key` if a key does the same.
    pub fn button(self, label: String, key: Option<String>, onclick: Callback<MouseEvent>) -> Html {
        let title = key.map_or_else(|| label.clone(), |key| t!("key-hint", action = &label, key = key));
        html! { <button type="button" class="icon-button" aria-label={label} {title} {onclick}>{self.view()}</button> }
    }
}
