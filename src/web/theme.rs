//! Light or dark: the system's choice, until the viewer makes one.

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use serde::{Deserialize, Serialize};
use web_sys::{MediaQueryList, Storage};
use yew::prelude::*;

const STORAGE_KEY: &str = "bitgrove.settings";

#[derive(Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Theme {
    Light,
    Dark,
}

/// The stored format is in docs/format.md.
#[derive(Serialize, Deserialize)]
struct Settings {
    version: u32,
    theme: Theme,
}

/// `None` where the viewer has blocked storage; a choice then lasts as long as the page.
fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

fn stored() -> Option<Theme> {
    let settings: Settings = serde_json::from_str(&storage()?.get_item(STORAGE_KEY).ok()??).ok()?;
    Some(settings.theme)
}

fn store(theme: Theme) -> Option<()> {
    storage()?.set_item(STORAGE_KEY, &serde_json::to_string(&Settings { version: 1, theme }).ok()?).ok()
}

fn system_is_dark() -> Option<MediaQueryList> {
    window().match_media("(prefers-color-scheme: dark)").ok()?
}

#[hook]
pub fn use_theme() -> (Theme, Callback<Theme>) {
    let chosen = use_state(stored);
    let update = use_force_update();
    use_effect_with((), move |()| {
        let listener =
            system_is_dark().map(|query| EventListener::new(&query, "change", move |_| update.force_update()));
        move || drop(listener)
    });
    let theme = chosen.unwrap_or_else(|| {
        if system_is_dark().is_some_and(|query| query.matches()) { Theme::Dark } else { Theme::Light }
    });
    // Not in an effect: the charts' own effects come first, and read the theme's colours.
    document_element().set_attribute("data-theme", if theme == Theme::Dark { "dark" } else { "light" }).ok();
    let choose = Callback::from(move |theme: Theme| {
        store(theme);
        chosen.set(Some(theme));
    });
    (theme, choose)
}
