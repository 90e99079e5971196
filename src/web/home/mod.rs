//! The home page: a demonstration to type into, the main lessons, and then the whole course in its parts.

mod card;
mod demonstration;
mod progress;

use yew::prelude::*;

use super::header::Header;
use super::shell::{use_report_shown, use_shell};
use crate::lesson::{Lesson, document};
use crate::lessons::{self, LESSONS};
use crate::part::{LazyPart, part};
use crate::wording::{self, Words, t};
use card::Card;
use demonstration::DemonstrationView;
use progress::ProgressBar;

const WORDS: Words =
    [include_str!("../../../www/locales/en/home.ftl"), include_str!("../../../www/locales/ja/home.ftl")];

/// Draws the home page. The argument is the name in a link that led to no lesson.
type HomeView = fn(Option<AttrValue>) -> Html;

pub static PAGE: LazyPart<HomeView> = part!(home, home: HomeView = |unknown| html! { <Home {unknown} /> });

#[derive(Properties, PartialEq)]
struct HomeProps {
    /// The name in a link that led to no lesson.
    unknown: Option<AttrValue>,
}

#[component]
fn Home(props: &HomeProps) -> Html {
    wording::learn(WORDS);
    wording::learn(document::WORDS);
    let shell = use_shell();
    use_report_shown(&shell, true);
    let update = use_force_update();
    let stored = super::progress::read();
    let achieved = stored.clone().unwrap_or_default();
    let card = |lesson: &'static Lesson, is_in_course: bool| {
        html! { <Card {lesson} {is_in_course} has_seen_tour={achieved.has_seen_tour(lesson)} solved={achieved.solved_count(lesson)} /> }
    };
    let main_lessons = LESSONS.iter().filter(|lesson| lesson.course.is_main);
    let part = |(number, lessons): (usize, &'static [&'static Lesson])| {
        html! {
            <>
                <h3>{t!("home-part", number = number, title = lessons[0].course.part.title())}</h3>
                <div class="cards">{for lessons.iter().map(|&lesson| card(lesson, true))}</div>
            </>
        }
    };
    html! {
        <>
            <Header />
            <main class="home" key={shell.language.tag()}>
                if let Some(name) = &props.unknown {
                    <p class="problem" role="alert">{t!("unknown-lesson", name = name.as_str())}</p>
                }
                <div class="welcome">
                    <h1>{t!("home-heading")}</h1>
                    <a class="button main" href={LESSONS[0].tour_link()}>{t!("home-start", lesson = LESSONS[0].title())}</a>
                </div>
                <DemonstrationView />
                <section class="cards main-lessons" aria-label={t!("home-main")}>
                    {for main_lessons.map(|&lesson| card(lesson, false))}
                </section>
                <section class="course" aria-labelledby="course">
                    <h2 id="course">{t!("home-course")}</h2>
                    <p class="lead">{t!("home-lead")}</p>
                    <ProgressBar {stored} on_change={move |()| update.force_update()} />
                    {for (1..).zip(lessons::parts()).map(part)}
                </section>
                <p class="footnote">{t!("home-footer")}</p>
            </main>
        </>
    }
}
