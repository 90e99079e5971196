//! The home page: a card for each lesson, with a frame of the lesson itself as its picture.

use std::rc::Rc;

use yew::prelude::*;

use super::header::Header;
use super::loading::{use_download, use_part, use_prefetch};
use super::shell::use_shell;
use super::tab;
use super::view::{PanelView, use_room};
use crate::lesson::Lesson;
use crate::lesson::inputs::SourceKind;
use crate::lessons::LESSONS;
use crate::part::{LazyPart, part};
use crate::scene::drawing::ORIGIN;
use crate::scene::stage;
use crate::wording::t;

type View = fn(Option<AttrValue>) -> Html;

pub static PAGE: LazyPart<View> = part!(home, home: View = |unknown| html! { <Home {unknown} /> });

#[derive(Properties, PartialEq)]
struct Props {
    /// The name in a link that led to no lesson.
    unknown: Option<AttrValue>,
}

#[component]
fn Home(props: &Props) -> Html {
    let language = use_shell().language;
    use_prefetch(true);
    html! {
        <>
            <Header />
            <main class="home" key={language.tag()}>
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
    let has_code = use_part(&lesson.content, true).is_some() && has_reader;
    let panel = use_memo((lesson, has_code), |_| has_code.then(|| lesson.poster_panel()).flatten());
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
