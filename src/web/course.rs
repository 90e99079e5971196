//! A lesson's ways into the rest of the course: its tour, the lessons that it needs, and the one that comes next.

use yew::prelude::*;

use super::icon::Icon;
use super::{storage, tab};
use crate::lesson::Lesson;
use crate::lesson::params::Params;
use crate::lessons;
use crate::wording::t;

/// The record of the tours that the viewer has taken or turned down. Its format is in docs/format.md.
const KEY: &str = "bitgrove.tours";

fn offered_routes() -> String {
    Params::parse(&storage::read(KEY).unwrap_or_default()).remove("offered").unwrap_or_default()
}

fn is_new_to(lesson: &Lesson) -> bool {
    offered_routes().split(' ').all(|route| route != lesson.id)
}

/// Notes that the lesson's tour need not be offered again.
pub fn note_offered(lesson: &Lesson) {
    if is_new_to(lesson) {
        let mut record = Params::parse("version=1");
        record.set("offered", format!("{} {}", offered_routes(), lesson.id).trim_start());
        storage::write(KEY, record.to_string());
    }
}

#[derive(Properties, PartialEq)]
pub struct TourOfferProps {
    pub lesson: &'static Lesson,
    pub link: String,
}

/// The link to the tour. On a first visit it stands out, until the viewer takes it or turns it down.
#[component]
pub fn TourOffer(&TourOfferProps { lesson, ref link }: &TourOfferProps) -> Html {
    let is_first_visit = use_state(|| is_new_to(lesson));
    if !*is_first_visit {
        return html! { <a class="button" href={link.clone()}>{t!("tool-tour")}</a> };
    }
    let decline = is_first_visit.setter().to_callback().reform(move |_| {
        note_offered(lesson);
        false
    });
    html! {
        <div class="tour-offer">
            <a class="button main" href={link.clone()} aria-label={t!("tour-offer")} data-short={t!("tool-tour")}><span>{t!("tour-offer")}</span></a>
            {Icon::Close.button(t!("tour-decline"), None, decline)}
        </div>
    }
}

#[derive(Properties, PartialEq)]
pub struct NeighboursProps {
    pub lesson: &'static Lesson,
}

/// Links to the lessons that this one needs, and to the next.
#[component]
pub fn Neighbours(&NeighboursProps { lesson }: &NeighboursProps) -> Html {
    html! {
        <dl class="neighbours">
            {links(t!("course-needs"), needed_by(lesson), tab::link_to)}
            {links(t!("course-next"), lessons::after(lesson), tab::link_to)}
        </dl>
    }
}

pub fn needed_by(lesson: &Lesson) -> impl Iterator<Item = &'static Lesson> {
    lesson.course.needs.iter().filter_map(|route| lessons::find(route))
}

/// An entry of a description list, with a link for each lesson. There is no entry if there are no lessons.
pub fn links(
    label: String,
    lessons: impl IntoIterator<Item = &'static Lesson>,
    link_to: fn(&'static Lesson) -> String,
) -> Html {
    let links: Vec<Html> =
        lessons.into_iter().map(|lesson| html! { <dd><a href={link_to(lesson)}>{lesson.title()}</a></dd> }).collect();
    if links.is_empty() {
        Html::default()
    } else {
        html! { <div><dt>{label}</dt>{for links}</div> }
    }
}
