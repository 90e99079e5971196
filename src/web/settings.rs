//! The viewer's theme and language. Until she chooses, they are those that her browser prefers.

use gloo::utils::window;
use js_sys::{JSON, Reflect};
use web_sys::MediaQueryList;

use super::storage;
use crate::wording::Language;

const KEY: &str = "bitgrove.settings";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Theme {
    Light,
    Dark,
}

impl Theme {
    pub fn name(self) -> &'static str {
        match self {
            Self::Light => "light",
            Self::Dark => "dark",
        }
    }
}

/// What the viewer has chosen. The stored format is in docs/format.md. It is read with the browser's JSON parser, which
/// keeps `serde_json` out of the first download.
#[derive(Clone, Copy)]
pub struct Settings {
    pub theme: Option<Theme>,
    pub language: Option<Language>,
}

/// The media query that matches while the system prefers a dark theme.
pub fn dark_theme_query() -> Option<MediaQueryList> {
    window().match_media("(prefers-color-scheme: dark)").ok()?
}

impl Settings {
    pub fn stored() -> Self {
        let stored = storage::read(KEY).and_then(|text| JSON::parse(&text).ok());
        let field = |name: &str| Reflect::get(stored.as_ref()?, &name.into()).ok()?.as_string();
        Self {
            theme: [Theme::Light, Theme::Dark]
                .into_iter()
                .find(|theme| field("theme").as_deref() == Some(theme.name())),
            language: field("language").and_then(|tag| Language::of_tag(&tag)),
        }
    }

    pub fn change(change: impl FnOnce(&mut Self)) {
        let mut settings = Self::stored();
        change(&mut settings);
        let field =
            |name: &str, value: Option<&str>| value.map(|value| format!(r#","{name}":"{value}""#)).unwrap_or_default();
        let theme = field("theme", settings.theme.map(Theme::name));
        let language = field("language", settings.language.map(Language::tag));
        storage::write(KEY, format!(r#"{{"version":2{theme}{language}}}"#));
    }

    pub fn theme(self) -> Theme {
        let is_dark = || dark_theme_query().is_some_and(|query| query.matches());
        self.theme.unwrap_or_else(|| if is_dark() { Theme::Dark } else { Theme::Light })
    }

    pub fn language(self) -> Language {
        let preferred = || window().navigator().languages().iter().find_map(|tag| Language::of_tag(&tag.as_string()?));
        self.language.or_else(preferred).unwrap_or(Language::English)
    }
}
