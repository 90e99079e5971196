//! A lecture on paper: every slide, with a picture for each click. The page also saves the lecture as a Beamer file.

mod drawing;

use std::rc::Rc;

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::download::{save, svg_url};
use super::extras::{print, statement};
use super::lectures::{find_lecture, handout_link, page_link};
use super::long_work::use_long_work;
use super::shell::{use_report_shown, use_shell};
use super::{address, prose};
use crate::lectures::storyboard::Still;
use crate::lectures::{Lecture, Slide, beamer};
use crate::lesson::document::file_stem;
use crate::lesson::params::Params;
use crate::part::{LazyPart, part};
use crate::wording::t;
use drawing::{HandoutStyle, SlideStills};

/// Draws the handout, from the parameters of its link. The extras must have been downloaded too.
pub static PAGE: LazyPart<fn(Params) -> Html> =
    part!(extras, handout: fn(Params) -> Html = |params| html! { <HandoutPage {params} /> });

#[derive(Properties, PartialEq)]
struct HandoutProps {
    params: Params,
}

fn still_view(still: &Still) -> Html {
    html! {
        <figure>
            if let Some(general) = &still.statement {
                <div class="stated">{statement::view(general)}</div>
            }
            <img src={svg_url(&still.shot.picture().to_svg(""))} alt={t!("handout-picture")} />
            if !still.narration.is_empty() {
                <figcaption>{&still.narration}</figcaption>
            }
        </figure>
    }
}

fn slide_view((slide, stills): (&Slide, &SlideStills)) -> Html {
    let content = match slide {
        Slide::Text(slide) => html! {
            <div class="whole prose"><h2>{prose::inline(slide.heading())}</h2>{prose::text(&slide.text)}</div>
        },
        Slide::Lesson(slide) => html! {
            <>
                <div class="lead-in"><h2>{slide.heading()}</h2><p>{prose::inline(&slide.caption)}</p></div>
                {match stills {
                    Ok(stills) => html! { <div class="stills">{for stills.iter().map(still_view)}</div> },
                    Err(cause) => html! { <p class="problem">{cause}</p> },
                }}
            </>
        },
    };
    html! { <li>{content}</li> }
}

fn save_beamer(lecture: &Lecture, drawn: &[SlideStills]) {
    let frame = |(slide, stills): (&Slide, &SlideStills)| match (slide, stills) {
        (Slide::Text(slide), _) => beamer::text_frame(slide),
        (Slide::Lesson(slide), Ok(stills)) => beamer::frame(&slide.caption, stills),
        (Slide::Lesson(slide), Err(cause)) => beamer::frame_without_picture(&slide.caption, cause),
    };
    let frames: String = lecture.slides.iter().zip(drawn).map(frame).collect();
    save(&format!("{}.tex", file_stem(&lecture.title, "lecture")), beamer::document(&frames).as_bytes());
}

#[component]
fn HandoutPage(HandoutProps { params }: &HandoutProps) -> Html {
    let shell = use_shell();
    use_report_shown(&shell, true);
    let token = shell.options.lecture.clone().map(|(token, _)| token).unwrap_or_default();
    let style = HandoutStyle::of(params);
    let lecture = use_memo(shell.language, |_| find_lecture(&token));
    // It is `None` until the drawing is done. The slides' markup is kept, as its pictures are costly.
    let outcome = use_state(|| None::<Result<(Rc<Vec<SlideStills>>, Html), String>>);
    let work = use_long_work();
    let start = Callback::from({
        let (lecture, work, outcome) = (lecture.clone(), work.clone(), outcome.setter());
        move |()| {
            let (Ok(lecture), outcome) = ((*lecture).clone(), outcome.clone()) else { return };
            work.start(async move |work| {
                let Some(drawn) = drawing::draw(&lecture, style, work).await else { return };
                outcome.set(Some(drawn.map(|drawn| {
                    let slides = lecture.slides.iter().zip(&drawn).map(slide_view).collect();
                    (Rc::new(drawn), slides)
                })));
            });
        }
    });
    use_effect_with(shell.language, {
        let start = start.clone();
        move |_| start.emit(())
    });

    let back = html! { <a class="button" href={page_link(&shell.options, token.clone())}>{t!("lectures")}</a> };
    let lecture = match lecture.as_ref() {
        Ok(lecture) => lecture.clone(),
        Err(cause) => {
            return html! { <main class="worksheet"><h1>{t!("handout")}</h1><p class="problem" role="alert">{cause}</p>{back}</main> };
        }
    };
    let switch = |label: String, is_on: bool, change: fn(HandoutStyle, bool) -> HandoutStyle| {
        let (options, token) = (shell.options.clone(), token.clone());
        let onchange = move |event: Event| {
            let style = change(style, event.target_unchecked_into::<HtmlInputElement>().checked());
            address::follow_link(&handout_link(&options, token.clone(), style.params()));
        };
        html! { <label class="tick"><input type="checkbox" checked={is_on} {onchange} />{label}</label> }
    };
    let done = outcome.as_ref().and_then(|outcome| outcome.as_ref().ok());
    let name = lecture.name();
    let on_beamer =
        done.map(|(drawn, _)| drawn.clone()).map(|drawn| Callback::from(move |_| save_beamer(&lecture, &drawn)));
    html! {
        <main class="worksheet handout">
            <div class="actions unprinted">
                <button type="button" class="main" disabled={done.is_none()} onclick={|_| print()}>{t!("handout-print")}</button>
                <button type="button" disabled={done.is_none()} onclick={on_beamer}>{t!("handout-beamer")}</button>
                {back}
                {switch(t!("clip-narration"), style.has_narration, |style, has_narration| HandoutStyle { has_narration, ..style })}
                {switch(t!("handout-every-step"), style.has_every_step, |style, has_every_step| HandoutStyle { has_every_step, ..style })}
            </div>
            <div class="title"><h1>{name}</h1></div>
            {match &*outcome {
                Some(Ok((_, slides))) => html! { <ol>{slides.clone()}</ol> },
                Some(Err(cause)) => html! { <p class="problem" role="alert">{cause}</p> },
                None if work.is_running() => work.view(),
                None => html! { <button type="button" onclick={start.reform(|_| ())}>{t!("resume")}</button> },
            }}
        </main>
    }
}
