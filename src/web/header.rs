//! The site's name, a lesson's tools, the menu, and the switches of language and theme.

use yew::prelude::*;

use super::address::{self, Route};
use super::download::svg_url;
use super::icon::Icon;
use super::settings::Theme;
use super::shell::{ShellChange, use_shell};
use super::tab;
use crate::lesson::Lesson;
use crate::lesson::inputs::{Carried, Inputs};
use crate::lessons;
use crate::wording::{Language, t};

#[derive(Properties, PartialEq)]
pub struct HeaderProps {
    #[prop_or_default]
    pub lesson: Option<&'static Lesson>,
    #[prop_or_default]
    pub tools: Html,
}

#[component]
pub fn Header(props: &HeaderProps) -> Html {
    let shell = use_shell();
    let logo = use_memo((), |()| AttrValue::from(svg_url(include_str!("../../www/icon.svg"))));
    // The menu's links are made from the address, so they are drawn again each time that the menu opens.
    let update = use_force_update();
    let on_open = move |_| {
        address::flush();
        update.force_update();
    };
    let inputs = match Route::current().0 {
        Route::Lesson(lesson, params) => Some(Inputs::new(lesson, params)),
        _ => None,
    };
    // The source of a slide or an exercise is not the viewer's own. It goes along only if she has none.
    let own_sources = tab::carried();
    let mut shown_sources = Carried::default();
    if let Some(inputs) = &inputs {
        shown_sources.arrive_at(inputs);
    }
    let entry = |&lesson: &&'static Lesson| {
        let params = match &inputs {
            Some(inputs) if inputs.lesson == lesson => inputs.link_params(),
            _ => own_sources.link_params(lesson, &shown_sources),
        };
        html! {
            <a href={lesson.link(&params)} title={lesson.summary()} aria-current={(props.lesson == Some(lesson)).then_some("page")}>
                {lesson.title()}
            </a>
        }
    };
    let (icon, label, other_theme) = match shell.theme {
        Theme::Light => (Icon::Moon, t!("theme-dark"), Theme::Dark),
        Theme::Dark => (Icon::Sun, t!("theme-light"), Theme::Light),
    };
    let other_language = if shell.language == Language::English { Language::Japanese } else { Language::English };
    html! {
        <header class="header">
            <a class="brand" href="#/" aria-label={t!("site-name")}>
                <img src={(*logo).clone()} alt="" />
                <span>{t!("site-name")}</span>
            </a>
            if let Some(lesson) = props.lesson {
                <h1>{lesson.title()}</h1>
                {props.tools.clone()}
            } else {
                <a class="button page-link" href="#/glossary">{t!("glossary")}</a>
                <a class="button page-link" href="#/lectures">{t!("lectures")}</a>
                <a class="button page-link" href="#/homework">{t!("homework")}</a>
            }
            <button type="button" class="menu-button" popovertarget="menu" onclick={on_open} aria-label={t!("menu")}>
                {Icon::Menu.view()}
                <span>{t!("menu")}</span>
            </button>
            <nav id="menu" class="menu" popover="auto" aria-label={t!("menu")}>
                {for lessons::parts().map(|part| html! { <section><h2>{part[0].course.part.title()}</h2>{for part.iter().map(entry)}</section> })}
                <section>
                    <a href="#/glossary">{t!("glossary")}</a>
                    <a href="#/lectures">{t!("lectures")}</a>
                    <a href="#/homework">{t!("homework")}</a>
                </section>
            </nav>
            <button type="button" class="language" lang={other_language.tag()} onclick={shell.on_change.reform(move |_| ShellChange::Language(other_language))}>
                {other_language.name()}
            </button>
            {icon.button(label, None, shell.on_change.reform(move |_| ShellChange::Theme(other_theme)))}
        </header>
    }
}
