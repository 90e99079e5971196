//! Pointing at a symbol lights it wherever it appears.

use yew::prelude::*;

use crate::web::dom::{closest, use_window_event};

fn symbol_under(event: &Event) -> Option<usize> {
    closest(event, "[data-symbol]")?.get_attribute("data-symbol")?.parse().ok()
}

/// Lights the symbol with a style rule, so that no picture has to be drawn again.
#[component]
pub fn Spotlight() -> Html {
    let symbol = use_state_eq(|| None);
    let setter = symbol.setter();
    use_window_event("pointerover", Callback::from(move |event: Event| setter.set(symbol_under(&event))));
    let rule = symbol.map(|symbol| format!("[data-symbol='{symbol}']{{filter:var(--spotlight)}}"));
    html! {
        <>
            <style>{rule.unwrap_or_default()}</style>
            // This is the same glow for the stage's marks. Inside an SVG, Safari applies only SVG filters.
            <svg class="spotlight" aria-hidden="true">
                <filter id="spotlight" x="-1" y="-1" width="3" height="3">
                    <feDropShadow dx="0" dy="0" stdDeviation="1" />
                    <feDropShadow dx="0" dy="0" stdDeviation="4" />
                </filter>
            </svg>
        </>
    }
}
