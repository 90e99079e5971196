//! The dialog that saves a range of steps: as an animated GIF, as a Beamer frame, or as a handout.

use std::ops::RangeInclusive;
use std::time::Duration;

use web_sys::HtmlInputElement;
use yew::platform::time::sleep;
use yew::prelude::*;

use super::recording;
use crate::lectures::beamer;
use crate::lectures::clip::{Clip, MOST_GIF_STEPS, MOST_OVERLAYS, read_range};
use crate::lectures::storyboard::MOST_STILLS;
use crate::lesson::frame::Run;
use crate::lesson::params::Params;
use crate::lesson::session::Session;
use crate::scene::Figure;
use crate::web::address;
use crate::web::download::{save, svg_url};
use crate::web::lectures::handout_link;
use crate::web::long_work::{LongWork, WorkInProgress, use_long_work};
use crate::web::select::Select;
use crate::web::shell::use_shell;
use crate::wording::t;

#[derive(Properties)]
pub struct AnimationProps {
    pub session: Session,
    /// A note on what the handout's link will not hold.
    pub left_out: Html,
}

/// The lesson is paused while the dialog is open, but a job may still bring it a new run.
impl PartialEq for AnimationProps {
    fn eq(&self, _: &Self) -> bool {
        false
    }
}

/// The chapter that the viewer is in, as far as a GIF can hold it. With it comes the step before, which its first
/// motion starts from.
fn suggested_range(session: &Session) -> RangeInclusive<usize> {
    let chapters = session.run().map(Run::chapters).unwrap_or_default();
    let step = session.step().max(1);
    let first =
        chapters.iter().map(|&(_, start)| start).filter(|&start| start <= step).max().unwrap_or(0).saturating_sub(1);
    let last = session.end_of_chapter(step);
    if last - first < MOST_GIF_STEPS { first..=last } else { session.step()..=last.min(session.step() + 10) }
}

/// The id and the name of each panel that both ends of the range have.
fn panels_of(session: &Session, range: &RangeInclusive<usize>) -> Vec<(&'static str, String)> {
    let [Some(first), Some(last)] = [range.start(), range.end()].map(|&step| session.frame_at(step)) else {
        return Vec::new();
    };
    let lasting = last.scene.panels().filter(|panel| first.scene.panels().any(|other| other.id == panel.id));
    lasting.filter(|panel| !matches!(panel.figure, Figure::Legend(_))).map(|panel| (panel.id, panel.name())).collect()
}

async fn save_beamer(clip: &Clip, work: &WorkInProgress) -> Option<()> {
    let mut stills = Vec::new();
    for index in 0..clip.length {
        stills.push(clip.still(index)?);
        sleep(Duration::ZERO).await;
        work.report(index as f64 / clip.length as f64)?;
    }
    save(&format!("{}.tex", clip.file_stem()), beamer::document(&beamer::frame("", &stills)).as_bytes());
    Some(())
}

async fn save_gif(clip: &Clip, work: &WorkInProgress) -> Option<()> {
    let bytes = recording::record(clip.length, |index| clip.still(index), work).await?;
    save(&format!("{}.gif", clip.file_stem()), &bytes);
    Some(())
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum ClipFormat {
    Gif,
    Beamer,
    Handout,
}

impl ClipFormat {
    const ALL: [Self; 3] = [Self::Gif, Self::Beamer, Self::Handout];

    fn name(self) -> String {
        match self {
            Self::Gif => "GIF".to_owned(),
            Self::Beamer => "Beamer".to_owned(),
            Self::Handout => t!("handout"),
        }
    }

    fn most_steps(self) -> usize {
        match self {
            Self::Gif => MOST_GIF_STEPS,
            Self::Beamer => MOST_OVERLAYS,
            Self::Handout => MOST_STILLS,
        }
    }

    fn start(self, clip: Clip, work: &LongWork, has_failed: UseStateSetter<bool>) {
        has_failed.set(false);
        work.start(async move |work| {
            let saved = if self == Self::Gif { save_gif(&clip, work).await } else { save_beamer(&clip, work).await };
            has_failed.set(saved.is_none() && !work.is_cancelled());
        });
    }
}

fn step_field(id: &'static str, label: String, text: &UseStateHandle<String>) -> Html {
    let oninput = text
        .setter()
        .to_callback()
        .reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    html! {
        <>
            <label for={id}>{label}</label>
            <input {id} class="step-number" type="text" inputmode="numeric" value={(**text).clone()} {oninput} />
        </>
    }
}

#[component]
pub fn Animation(AnimationProps { session, left_out }: &AnimationProps) -> Html {
    let options = use_shell().options;
    let first = use_state(|| suggested_range(session).start().to_string());
    let last = use_state(|| suggested_range(session).end().to_string());
    let chosen_panel = use_state(|| None::<&'static str>);
    let has_narration = use_state(|| true);
    let has_failed = use_state(|| false);
    let work = use_long_work();

    let range = read_range([&first, &last], session.last_step());
    let panels =
        use_memo(range.clone().ok(), |range| range.as_ref().map(|range| panels_of(session, range)).unwrap_or_default());
    let chosen = panels.iter().position(|(id, _)| Some(*id) == *chosen_panel);
    let panel = chosen.map(|index| panels[index].0);
    // The dialog is drawn again at each report of progress, which must not cost a picture each time.
    let clip = use_memo((range, panel, *has_narration), |(range, panel, has_narration)| {
        let clip = Clip::new(session, &range.clone()?, *panel, *has_narration);
        let preview = clip.still(clip.length - 1).map(|still| svg_url(&recording::page(&still, &still.shot.picture())));
        Ok::<_, String>((clip, preview.map(AttrValue::from)))
    });

    let on_panel = chosen_panel.setter().to_callback().reform({
        let panels = panels.clone();
        move |index: usize| Some(panels.get(index.checked_sub(1)?)?.0)
    });
    let names = [t!("export-all")].into_iter().chain(panels.iter().map(|(_, name)| name.clone())).collect::<Vec<_>>();
    let on_narration = has_narration.setter().to_callback();
    let button = |clip: &Clip, format: ClipFormat| {
        let disabled = clip.length > format.most_steps() || work.is_running();
        let (clip, work, has_failed, options) = (clip.clone(), work.clone(), has_failed.setter(), options.clone());
        let narration = Params::parse(if *has_narration { "" } else { "narration=no" });
        let onclick = move |_| match format {
            ClipFormat::Handout => {
                address::follow_link(&handout_link(&options, clip.to_lecture().to_token().into(), narration.clone()));
            }
            ClipFormat::Gif | ClipFormat::Beamer => format.start(clip.clone(), &work, has_failed.clone()),
        };
        html! { <button type="button" class="main" {disabled} {onclick}>{format.name()}</button> }
    };
    let problem = match clip.as_ref() {
        Ok((clip, _)) if ClipFormat::ALL.iter().all(|format| clip.length <= format.most_steps()) => None,
        Ok((clip, _)) => Some(t!(
            "error-clip-long",
            count = clip.length,
            gif = MOST_GIF_STEPS,
            beamer = MOST_OVERLAYS,
            handout = MOST_STILLS
        )),
        Err(cause) => Some(cause.clone()),
    };
    html! {
        <>
            <div class="actions">
                {step_field("first-step", t!("clip-first"), &first)}
                {step_field("last-step", t!("clip-last"), &last)}
                <label for="part">{t!("export-part")}</label>
                <Select id="part" options={names} chosen={chosen.map_or(0, |index| index + 1)} on_choose={on_panel} />
                <label class="tick">
                    <input type="checkbox" checked={*has_narration}
                        onchange={on_narration.reform(|event: Event| event.target_unchecked_into::<HtmlInputElement>().checked())} />
                    {t!("clip-narration")}
                </label>
            </div>
            if let Some(problem) = problem.or_else(|| has_failed.then(|| t!("error-clip-failed"))) {
                <p class="problem" role="alert">{problem}</p>
            }
            if let Ok((clip, preview)) = clip.as_ref() {
                <div class="actions">{for ClipFormat::ALL.map(|format| button(clip, format))}{work.view()}</div>
                {left_out.clone()}
                <img class="preview" src={preview.clone()} alt={t!("clip-preview")} />
            }
        </>
    }
}
