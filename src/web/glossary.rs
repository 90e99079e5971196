//! The page that lists the terms of all the lessons.

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::gradual::use_gradual_rows;
use super::guide::{DefinitionView, learn_words};
use super::header::Header;
use super::shell::{use_report_shown, use_shell};
use crate::lesson::guide::glossary::{Definition, defined_by};
use crate::lessons::GUIDES;
use crate::part::{LazyPart, part};
use crate::wording::t;

/// The most characters that can be searched for.
const LONGEST_SEARCH: usize = 100;

/// Draws the page. The guides must have been downloaded.
pub static PAGE: LazyPart<fn() -> Html> = part!(guide, glossary: fn() -> Html = || html! { <Glossary /> });

fn without_article(title: &str) -> &str {
    ["A ", "An ", "The "].iter().find_map(|article| title.strip_prefix(article)).unwrap_or(title)
}

#[component]
fn Glossary() -> Html {
    learn_words();
    let shell = use_shell();
    use_report_shown(&shell, true);
    let search = use_state(String::new);
    let all: Rc<Vec<Definition>> = use_memo(shell.language, |_| {
        let mut all: Vec<Definition> =
            GUIDES.get().unwrap_or_default().iter().flat_map(|guide| defined_by(guide)).collect();
        // Japanese words cannot be put in order by their characters, so they stay in the order of the course.
        if shell.language == crate::wording::Language::English {
            all.sort_by_cached_key(|definition| without_article(&definition.title).to_lowercase());
        }
        all
    });
    let wanted = search.trim().to_lowercase();
    let is_wanted = |definition: &&Definition| {
        definition.forms.iter().chain([&definition.title]).any(|form| form.to_lowercase().contains(&wanted))
    };
    let mut found: Vec<&Definition> = all.iter().filter(is_wanted).collect();
    // The term itself comes before those that only mention it.
    found.sort_by_key(|definition| !definition.title.to_lowercase().starts_with(&wanted));
    let shown = use_gradual_rows(found.len());
    let entry = |definition: &&Definition| {
        let lesson = definition.guide.lesson;
        html! {
            <li key={format!("{} {}", lesson.id, definition.title)}>
                <DefinitionView definition={(*definition).clone()}>
                    {&definition.meaning}{" "}<a href={lesson.tour_link()}>{t!("glossary-lesson", lesson = lesson.title())}</a>
                </DefinitionView>
            </li>
        }
    };
    let oninput = search
        .setter()
        .to_callback()
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <>
            <Header />
            <main class="glossary" key={shell.language.tag()}>
                <h1>{t!("glossary")}</h1>
                <div class="field">
                    <label for="search">{t!("glossary-search")}</label>
                    <input id="search" type="search" maxlength={LONGEST_SEARCH.to_string()} value={(*search).clone()} {oninput} />
                </div>
                <p role="status">{t!("glossary-count", count = found.len())}</p>
                <ul>{for found.iter().take(shown).map(entry)}</ul>
            </main>
        </>
    }
}
