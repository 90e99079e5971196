//! The header, and the page that the address names.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{document, window};
use web_sys::Element;
use yew::prelude::*;

use super::address::{self, Route};
use super::header::Header;
use super::home::Home;
use super::lesson::LessonPage;
use super::theme::{Theme, use_theme};
use crate::wording::t;

#[component]
pub fn App() -> Html {
    let (theme, on_theme) = use_theme();
    // Each visit is numbered, so that following a link opens its page afresh.
    let visit = use_state(|| (0_usize, Route::current()));
    use_effect_with((), {
        let visit = visit.setter();
        move |()| {
            let mut count = 0;
            let arriving = EventListener::new(&window(), "hashchange", move |_| {
                address::forget();
                window().scroll_to_with_x_and_y(0.0, 0.0);
                count += 1;
                visit.set((count, Route::current()));
            });
            let leaving = EventListener::new_with_options(
                &window(),
                "click",
                EventListenerOptions::run_in_capture_phase(),
                |event| {
                    if event
                        .target_dyn_into::<Element>()
                        .is_some_and(|target| matches!(target.closest("a"), Ok(Some(_))))
                    {
                        address::flush();
                    }
                },
            );
            move || drop((arriving, leaving))
        }
    });

    let (count, route) = (*visit).clone();
    let lesson = if let Route::Lesson(lesson, _) = route { Some(lesson) } else { None };
    use_effect_with(lesson, |lesson| {
        let title = lesson.map_or_else(|| t!("site-name"), |lesson| t!("page-title", page = lesson.title()));
        document().set_title(&title);
    });
    let page = match route {
        Route::Home => html! { <Home /> },
        Route::Unknown(name) => html! { <Home unknown={name} /> },
        Route::Lesson(lesson, params) => html! { <LessonPage {lesson} {params} /> },
    };
    html! {
        <ContextProvider<Theme> context={theme}>
            <div class="page" key={count}>
                <Header {lesson} {theme} {on_theme} />
                {page}
            </div>
        </ContextProvider<Theme>>
    }
}
