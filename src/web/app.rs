//! The root component. It follows the address, and keeps the theme, the language and the display mode.
//!
//! It is a struct component and has no hooks, because an effect hook would be too late for its work. `create` adds the
//! listeners before anything is drawn, so no change of the address is missed. `create` and `update` set the root
//! element's attributes before the page is drawn, so the page is never painted in the wrong theme, and never measures
//! itself in the font size of the wrong mode.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document_element, window};
use yew::html::Scope;
use yew::prelude::*;

use super::address::{self, Route};
use super::current_page::CurrentPage;
use super::loading::with_part;
use super::settings::{Settings, Theme, dark_theme_query};
use super::shell::{DisplayMode, PageOptions, Shell, ShellChange};
use super::{dom, full_screen, pointer, prefetch};
use crate::lesson::params::Params;
use crate::wording::Language;

pub struct App {
    /// How many links the viewer has followed. Each opens its page afresh, even if it leads to the same lesson.
    visit: usize,
    route: Route,
    options: PageOptions,
    theme: Theme,
    /// The language on show. It is `None` until the first words have been downloaded.
    language: Option<Language>,
    /// The language that the viewer wants, while its words are being downloaded.
    awaited_language: Option<Language>,
    on_change: Callback<ShellChange>,
    on_shown: Callback<()>,
    _listeners: Vec<EventListener>,
}

pub enum AppMessage {
    AddressChanged,
    ShellChanged(ShellChange),
    FullScreenEnded,
    SystemThemeChanged,
    WordsDownloaded,
}

impl Component for App {
    type Message = AppMessage;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        address::start_visit();
        let (route, options) = Route::current();
        let mut app = Self {
            visit: 0,
            route,
            options,
            theme: Theme::Light,
            language: None,
            awaited_language: None,
            on_change: context.link().callback(AppMessage::ShellChanged),
            on_shown: Callback::from(|()| prefetch::start()),
            _listeners: listen(context.link()),
        };
        app.update_appearance(context.link());
        app.update_address();
        app
    }

    fn update(&mut self, context: &Context<Self>, message: AppMessage) -> bool {
        match message {
            AppMessage::AddressChanged => self.follow_address(),
            AppMessage::ShellChanged(change) => self.apply(&change),
            AppMessage::FullScreenEnded if self.options.mode == DisplayMode::Present => {
                self.options.mode = DisplayMode::Usual;
            }
            AppMessage::FullScreenEnded | AppMessage::SystemThemeChanged | AppMessage::WordsDownloaded => {}
        }
        self.update_appearance(context.link());
        self.update_address();
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        let shell = self.language.map(|language| Shell {
            theme: self.theme,
            language,
            options: self.shown_options(),
            on_change: self.on_change.clone(),
            on_shown: self.on_shown.clone(),
        });
        html! { <CurrentPage visit={self.visit} route={self.route.clone()} mode={self.mode()} is_game={self.route.is_game(&self.options)} {shell} /> }
    }
}

impl App {
    /// Only a lesson and a slide have a choice of modes. Printed homework and a handout look like a worksheet.
    fn mode(&self) -> DisplayMode {
        match &self.route {
            Route::Lesson(..) => self.options.mode,
            Route::TextSlide if self.options.mode == DisplayMode::Present => DisplayMode::Present,
            Route::Handout(_) => DisplayMode::Worksheet,
            Route::Homework(params) if params.get("view") == Some("print") => DisplayMode::Worksheet,
            _ => DisplayMode::Usual,
        }
    }

    fn shown_options(&self) -> PageOptions {
        PageOptions { mode: self.mode(), ..self.options.clone() }
    }

    fn follow_address(&mut self) {
        address::start_visit();
        window().scroll_to_with_x_and_y(0.0, 0.0);
        let (route, mut options) = Route::current();
        options.language = options.language.or(self.options.language);
        if options.mode == DisplayMode::Worksheet {
            options.before_worksheet = Some(Rc::new(self.options.clone()));
        }
        self.visit += 1;
        self.route = route;
        self.options = options;
    }

    fn apply(&mut self, change: &ShellChange) {
        match *change {
            ShellChange::Theme(theme) => Settings::change(|settings| settings.theme = Some(theme)),
            ShellChange::Language(language) => {
                Settings::change(|settings| settings.language = Some(language));
                self.options.language = Some(language);
            }
            ShellChange::Mode(mode) => self.options.mode = mode,
            ShellChange::Quiz(is_on) => self.options.is_quiz = is_on,
            ShellChange::LeaveLecture => {
                if self.route.is_game(&self.options) {
                    self.options.mode = DisplayMode::Solve;
                } else if self.route == Route::TextSlide {
                    self.route = Route::Lectures;
                }
                self.options.lecture = None;
            }
        }
    }

    /// Works out the theme and the language, and puts them and the mode on the root element for the style sheets.
    fn update_appearance(&mut self, scope: &Scope<Self>) {
        let settings = Settings::stored();
        self.theme = if self.mode() == DisplayMode::Worksheet { Theme::Light } else { settings.theme() };
        let wanted_language = self.options.language.unwrap_or_else(|| settings.language());
        self.switch_language(wanted_language, scope);
        let attributes = [
            ("data-theme", self.theme.name()),
            ("lang", self.language.unwrap_or(wanted_language).tag()),
            ("data-mode", self.mode().name().unwrap_or("usual")),
        ];
        for (name, value) in attributes {
            // This fails only for a name that is not valid.
            document_element().set_attribute(name, value).ok();
        }
    }

    /// If the words must be downloaded first, the page stays in its old language until they have come.
    fn switch_language(&mut self, language: Language, scope: &Scope<Self>) {
        if language.words().get().is_some() {
            language.choose();
            self.language = Some(language);
            self.awaited_language = None;
        } else if self.awaited_language != Some(language) {
            self.awaited_language = Some(language);
            let scope = scope.clone();
            with_part(language.words(), move || scope.send_message(AppMessage::WordsDownloaded));
        }
    }

    /// Writes the options into the address. A lesson's page writes its own parameters.
    fn update_address(&self) {
        let options = self.shown_options();
        match &self.route {
            Route::Home => address::replace_if_changed(&options.language_only().link("", Params::default())),
            Route::Lectures => address::replace_if_changed(&options.link("lectures", Params::default())),
            Route::TextSlide => address::replace_if_changed(&options.link("slide", Params::default())),
            Route::Glossary => {
                address::replace_if_changed(&options.language_only().link("glossary", Params::default()));
            }
            Route::Homework(params) => {
                address::replace_if_changed(&options.language_only().link("homework", params.clone()));
            }
            Route::Lesson(..) => address::set_lesson_options(options),
            Route::Handout(_) | Route::Unknown(_) => {}
        }
    }
}

fn listen(scope: &Scope<App>) -> Vec<EventListener> {
    let on_address = scope.callback(|()| AppMessage::AddressChanged);
    let mut listeners = vec![
        EventListener::new(&window(), "hashchange", move |_| on_address.emit(())),
        // Back must return to the latest state, so a delayed write of the address is made before a link is followed.
        EventListener::new_with_options(&window(), "click", EventListenerOptions::run_in_capture_phase(), |event| {
            if dom::closest(event, "a").is_some() {
                address::flush();
            }
        }),
        full_screen::listen_for_exit(scope.callback(|()| AppMessage::FullScreenEnded)),
    ];
    if let Some(query) = dark_theme_query() {
        let on_theme = scope.callback(|()| AppMessage::SystemThemeChanged);
        listeners.push(EventListener::new(&query, "change", move |_| on_theme.emit(())));
    }
    listeners.extend(pointer::guard_sliders());
    listeners
}
