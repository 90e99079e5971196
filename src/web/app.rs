//! The page that the address names, in the viewer's theme and language.

use std::cell::Cell;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, document_element, window};
use js_sys::Reflect;
use web_sys::Element;
use yew::prelude::*;

use super::address::{self, Route};
use super::lesson::{LessonPage, use_extras};
use super::loading::{use_download, use_part};
use super::settings::{Settings, Theme, system_is_dark};
use super::shell::{Change, Mode, Options, Shell};
use super::{home, pointer};
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lessons::LESSONS;
use crate::wording::t;

thread_local! {
    /// Whether the page itself is leaving the full screen. It hears of that late, perhaps in the next presentation.
    static IS_SHRINKING: Cell<bool> = const { Cell::new(false) };
}

#[derive(Clone)]
struct Visit {
    /// Following a link opens its page afresh.
    number: usize,
    route: Route,
    options: Options,
}

enum Event {
    Arrived,
    Changed(Change),
    FullScreenEnded,
    SystemThemeChanged,
}

impl Reducible for Visit {
    type Action = Event;

    fn reduce(self: Rc<Self>, event: Event) -> Rc<Self> {
        let mut visit = Rc::unwrap_or_clone(self);
        let options = &mut visit.options;
        match event {
            Event::Arrived => {
                let (route, new) = Route::current();
                let before_worksheet = (new.mode == Mode::Worksheet).then(|| Rc::new(options.clone()));
                let options = Options { language: new.language.or(options.language), before_worksheet, ..new };
                visit = Self { number: visit.number + 1, route, options };
            }
            Event::Changed(Change::Theme(theme)) => Settings::change(|settings| settings.theme = Some(theme)),
            Event::Changed(Change::Language(language)) => {
                Settings::change(|settings| settings.language = Some(language));
                options.language = Some(language);
            }
            Event::Changed(Change::Mode(mode)) => options.mode = mode,
            Event::Changed(Change::Quiz(is_on)) => options.is_quiz = is_on,
            Event::Changed(Change::LeaveLecture) => options.lecture = None,
            Event::FullScreenEnded if options.mode == Mode::Present => options.mode = Mode::Usual,
            Event::FullScreenEnded | Event::SystemThemeChanged => {}
        }
        Rc::new(visit)
    }
}

fn listen(visit: &UseReducerDispatcher<Visit>) -> Vec<EventListener> {
    address::arrive();
    let [arriving, shrinking, recoloured] = [(); 3].map(|()| visit.clone());
    let mut listeners = vec![
        EventListener::new(&window(), "hashchange", move |_| {
            address::arrive();
            window().scroll_to_with_x_and_y(0.0, 0.0);
            arriving.dispatch(Event::Arrived);
        }),
        EventListener::new_with_options(&window(), "click", EventListenerOptions::run_in_capture_phase(), |event| {
            if event.target_dyn_into::<Element>().is_some_and(|target| matches!(target.closest("a"), Ok(Some(_)))) {
                address::flush();
            }
        }),
        EventListener::new(&document(), "fullscreenchange", move |_| {
            if document().fullscreen_element().is_none() && !IS_SHRINKING.take() {
                shrinking.dispatch(Event::FullScreenEnded);
            }
        }),
    ];
    let recolour = move |_: &web_sys::Event| recoloured.dispatch(Event::SystemThemeChanged);
    listeners.extend(system_is_dark().map(|query| EventListener::new(&query, "change", recolour)));
    listeners.extend(pointer::guard_sliders());
    listeners
}

/// Whether the viewer has just pressed something. A browser that cannot tell is left to refuse the full screen itself.
fn has_user_activation() -> bool {
    let activation = Reflect::get(&window().navigator(), &"userActivation".into()).ok();
    let is_active = activation.and_then(|activation| Reflect::get(&activation, &"isActive".into()).ok()?.as_bool());
    is_active.unwrap_or(true)
}

#[component]
pub fn App() -> Html {
    let visit = use_reducer(|| {
        let (route, options) = Route::current();
        Visit { number: 0, route, options }
    });
    use_memo((), |()| listen(&visit.dispatcher()));
    let on_change = use_callback(visit.dispatcher(), |change, visit| visit.dispatch(Event::Changed(change)));
    let Visit { number, route, mut options } = (*visit).clone();
    if !matches!(route, Route::Lesson(..)) {
        options.mode = Mode::Usual;
    }

    // Not in an effect: the pages' own effects come first, and read the root's size, which the mode changes.
    let settings = Settings::stored();
    let theme = if options.mode == Mode::Worksheet { Theme::Light } else { settings.theme() };
    // The page stays as it is while another language's words are on their way.
    let (wanted, spoken) = (options.language.unwrap_or_else(|| settings.language()), use_mut_ref(|| None));
    if use_part(wanted.words(), true).is_some() {
        spoken.replace(Some(wanted));
    }
    let lesson = if let Route::Lesson(lesson, _) = route { Some(lesson) } else { None };
    let missing_reader =
        lesson.and_then(|lesson| lesson.source_kind?.full_reader()).filter(|reader| !reader.is_loaded());
    let needs_reader = missing_reader.is_some()
        && matches!(&route, Route::Lesson(lesson, params) if Inputs::new(lesson, params.clone()).needs_reader());
    use_download(missing_reader.filter(|_| needs_reader));
    let has_code = use_part(&lesson.unwrap_or(LESSONS[0]).content, lesson.is_some()).is_some() && !needs_reader;
    let extras = use_extras(route == Route::Lectures);
    let home = use_part(&home::PAGE, matches!(route, Route::Home | Route::Unknown(_)));
    let language = spoken.borrow().unwrap_or(wanted);
    let mode_name = options.mode.name().unwrap_or("usual");
    for (name, value) in [("data-theme", theme.name()), ("lang", language.tag()), ("data-mode", mode_name)] {
        document_element().set_attribute(name, value).ok();
    }
    use_effect_with(options.mode, |&mode| {
        if mode == Mode::Present {
            // A link cannot ask for the full screen, and is then shown large in its window.
            if has_user_activation() {
                document_element().request_fullscreen().ok();
            }
        } else if document().fullscreen_element().is_some() {
            IS_SHRINKING.set(true);
            document().exit_fullscreen();
        }
    });

    if spoken.borrow().is_none() {
        return Html::default();
    }
    language.choose();
    let (title, page) = match route {
        Route::Home => {
            address::replace_if_changed(&options.plain().link("", Params::default()));
            (None, home.map(|view| view(None)).unwrap_or_default())
        }
        Route::Unknown(name) => (None, home.map(|view| view(Some(name.into()))).unwrap_or_default()),
        Route::Lectures => {
            address::replace_if_changed(&options.link("lectures", Params::default()));
            (Some(t!("lectures")), extras.map(|extras| (extras.lectures_page)()).unwrap_or_default())
        }
        Route::Lesson(lesson, _) if !has_code => (Some(lesson.title()), Html::default()),
        Route::Lesson(lesson, params) => (Some(lesson.title()), html! { <LessonPage {lesson} {params} /> }),
    };
    document().set_title(&title.map_or_else(|| t!("site-name"), |page| t!("page-title", page = page)));
    html! {
        <ContextProvider<Shell> context={Shell { theme, language, options, on_change }}>
            <ContextProvider<Theme> context={theme}>
                // Yew finds two tags equal whatever their keys, and would miss a return to the same address.
                <div class="page" key={number} data-visit={number.to_string()}>{page}</div>
            </ContextProvider<Theme>>
        </ContextProvider<Shell>>
    }
}
