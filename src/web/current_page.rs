//! The page that the address names. It is drawn once the parts of the program that it needs have been downloaded.

use gloo::utils::document;
use yew::prelude::*;

use super::address::Route;
use super::extras::use_extras;
use super::full_screen::use_full_screen;
use super::guide::use_explainer;
use super::lesson::LessonPage;
use super::loading::{use_download, use_part};
use super::settings::Theme;
use super::shell::{DisplayMode, Shell};
use super::{glossary, handout, home, homework, solve, text_slide, tour};
use crate::lesson::inputs::Inputs;
use crate::lessons::GAMES;
use crate::part::AnyPart;
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct CurrentPageProps {
    /// The page is built afresh whenever this number changes.
    pub visit: usize,
    pub route: Route,
    pub mode: DisplayMode,
    pub is_game: bool,
    /// It is `None` until the language's words have come. The page's own parts are downloaded meanwhile.
    pub shell: Option<Shell>,
}

#[component]
pub fn CurrentPage(&CurrentPageProps { visit, ref route, mode, is_game, ref shell }: &CurrentPageProps) -> Html {
    let has_reader = use_download(missing_reader(route, is_game));
    let has_later_part = use_download(needed_later_part(route));
    let has_content = use_download(lesson_content(route)) && has_later_part;
    let extras = use_extras(matches!(route, Route::Lectures | Route::TextSlide | Route::Handout(_)));
    let text_slide = use_part(&text_slide::PAGE, *route == Route::TextSlide).filter(|_| extras.is_some());
    let handout = use_part(&handout::PAGE, matches!(route, Route::Handout(_))).filter(|_| extras.is_some());
    let home = use_part(&home::PAGE, matches!(route, Route::Home | Route::Unknown(_)));
    let is_tour = is_tour(route);
    let has_guides = use_explainer(is_tour || *route == Route::Glossary).is_some();
    let tour = use_part(&tour::PAGE, is_tour).filter(|_| has_guides);
    let glossary = use_part(&glossary::PAGE, *route == Route::Glossary).filter(|_| has_guides);
    let game = use_part(&GAMES, is_game).and(use_part(&solve::PAGE, is_game));
    let homework = use_part(&homework::PAGE, matches!(route, Route::Homework(_)));
    use_full_screen(mode);
    use_effect_with(shell.is_some().then(|| title(route)), |title| {
        if let Some(title) = title {
            document().set_title(title);
        }
    });

    let Some(shell) = shell else { return Html::default() };
    let page = match route {
        Route::Home => home.map(|view| view(None)),
        Route::Unknown(name) => home.map(|view| view(Some(name.clone().into()))),
        Route::Lectures => extras.map(|extras| (extras.lectures_page)()),
        Route::TextSlide => text_slide.map(|view| view()),
        Route::Handout(params) => handout.map(|view| view(params.clone())),
        Route::Glossary => glossary.map(|view| view()),
        Route::Homework(params) => homework.map(|view| view(params.clone())),
        Route::Lesson(lesson, params) if has_reader && has_content && is_game => {
            game.map(|view| view(lesson, params.clone()))
        }
        Route::Lesson(lesson, params) if has_reader && has_content && is_tour => {
            tour.map(|view| view(lesson, params.clone()))
        }
        Route::Lesson(lesson, params) if has_reader && has_content => {
            Some(html! { <LessonPage lesson={*lesson} params={params.clone()} /> })
        }
        Route::Lesson(..) => None,
    };
    html! {
        <ContextProvider<Shell> context={shell.clone()}>
            <ContextProvider<Theme> context={shell.theme}>
                // Yew ignores keys when it compares two tags. Without `data-visit`, it would miss a link that leads
                // to the same address again.
                <div class="page" key={visit} data-visit={visit.to_string()}>{page.unwrap_or_default()}</div>
            </ContextProvider<Theme>>
        </ContextProvider<Shell>>
    }
}

fn is_tour(route: &Route) -> bool {
    matches!(route, Route::Lesson(_, params) if params.get("tour").is_some())
}

fn lesson_content(route: &Route) -> Option<&'static dyn AnyPart> {
    match *route {
        Route::Lesson(lesson, _) => Some(&lesson.content.main),
        _ => None,
    }
}

/// The lesson's later part, if the link needs it. A tour may visit any view.
fn needed_later_part(route: &Route) -> Option<&'static dyn AnyPart> {
    let Route::Lesson(lesson, params) = route else { return None };
    let later = lesson.content.later.as_ref()?;
    (is_tour(route) || (later.is_needed)(params)).then_some(later.part)
}

/// The full reader of sources, if a tour, a game or the link's source needs it, and it has not been downloaded yet.
fn missing_reader(route: &Route, is_game: bool) -> Option<&'static dyn AnyPart> {
    let Route::Lesson(lesson, params) = route else { return None };
    let reader = lesson.source_kind?.full_reader()?;
    let is_missing =
        !reader.is_loaded() && (is_tour(route) || is_game || Inputs::new(lesson, params.clone()).needs_reader());
    is_missing.then_some(reader)
}

fn title(route: &Route) -> String {
    let page = match route {
        Route::Home | Route::Unknown(_) => return t!("site-name"),
        Route::Lectures | Route::TextSlide | Route::Handout(_) => t!("lectures"),
        Route::Glossary => t!("glossary"),
        Route::Homework(_) => t!("homework"),
        Route::Lesson(lesson, _) => lesson.title(),
    };
    t!("page-title", page = page)
}
