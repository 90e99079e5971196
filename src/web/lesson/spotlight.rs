//! Pointing at a symbol lights it wherever it appears.

use gloo::events::EventListener;
use gloo::utils::window;
use web_sys::Element;
use yew::prelude::*;

fn symbol_under(event: &Event) -> Option<usize> {
    event.target_dyn_into::<Element>()?.closest("[data-symbol]").ok()??.get_attribute("data-symbol")?.parse().ok()
}

/// A style rule does it, so that no picture has to be drawn again.
#[component]
pub fn Spotlight() -> Html {
    let symbol = use_state_eq(|| None);
    use_effect_with(symbol.setter(), |symbol| {
        let symbol = symbol.clone();
        let listener = EventListener::new(&window(), "pointerover", move |event| symbol.set(symbol_under(event)));
        move || drop(listener)
    });
    let rule = symbol.map(|symbol| format!("[data-symbol='{symbol}']{{filter:var(--spotlight)}}"));
    html! {
        <>
            <style>{rule.unwrap_or_default()}</style>
            // The same glow for the stage's marks, on which Safari takes an SVG filter and no other.
            <svg class="spotlight" aria-hidden="true">
                <filter id="spotlight" x="-1" y="-1" width="3" height="3">
                    <feDropShadow dx="0" dy="0" stdDeviation="1" />
                    <feDropShadow dx="0" dy="0" stdDeviation="4" />
                </filter>
            </svg>
        </>
    }
}
