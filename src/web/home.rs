//! The home page: a card for each lesson, with a frame of the lesson itself as its picture.

use std::rc::Rc;

use yew::prelude::*;

use super::header::Header;
use super::loading::{use_download, use_part};
use super::shell::{use_report_shown, use_shell};
use super::tab;
use super::view::{PanelView, use_room};
use crate::lesson::Lesson;
use crate::lesson::inputs::SourceKind;
use crate::lessons::LESSONS;
use crate::part::{LazyPart, part};
use crate::scene::drawing::ORIGIN;
use crate::scene::stage;
use crate::wording::t;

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
    let shell = use_shell();
    use_report_shown(&shell, true);
    html! {
        <>
            <Header />
            <main class="home" key={shell.language.tag()}>
                <h1>{t!("home-heading")}</h1>
                <p class="lead">{t!("home-lead")}</p>
                if let Some(name) = &props.unknown {
                    <p class="problem" role="alert">{t!("unknown-lesson", name = name.as_str())}</p>
                }
                <div class="cards">{for LESSONS.iter().map(|&lesson| html! { <Card {lesson} /> })}</div>
                <p class="footnote">{t!("home-footer")}</p>
            </main>
        </>
    }
}

#[derive(Properties, PartialEq)]
struct CardProps {
    lesson: &'static Lesson,
}

#[component]
fn Card(&CardProps { lesson }: &CardProps) -> Html {
    let node = use_node_ref();
    let room = use_room(node.clone());
    let has_reader = use_download(lesson.source_kind.and_then(SourceKind::full_reader));
    let is_loaded = use_part(&lesson.content, true).is_some() && has_reader;
    let panel = use_memo((lesson, is_loaded), |_| is_loaded.then(|| lesson.poster_panel()).flatten());
    let placed = room
        .zip(panel.as_ref().as_ref())
        .map(|(room, panel)| Rc::new(stage::place(panel, ORIGIN, room.size, &mut Vec::new())));
    html! {
        <a class="card" href={tab::link_to(lesson)}>
            <div class="poster" ref={node} aria-hidden="true" inert=true>
                if let Some((placed, room)) = placed.zip(room) {
                    <PanelView {placed} density={room.density} />
                }
            </div>
            <h2>{lesson.title()}</h2>
            <p>{lesson.summary()}</p>
        </a>
    }
}
