//! The player's controls: its buttons, the scrubber (a slider over all the steps), the chapters and the speed.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::lesson::session::{Action, SPEEDS};
use crate::web::icon::Icon;
use crate::web::select::Select;
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct PlayerProps {
    pub step: usize,
    pub last_step: usize,
    pub is_playing: bool,
    pub speed: f64,
    /// The title and the first step of each chapter.
    pub chapters: Vec<(String, usize)>,
    pub on_action: Callback<Action>,
}

#[component]
pub fn Player(props: &PlayerProps) -> Html {
    let &PlayerProps { step, last_step, ref on_action, .. } = props;
    let button = |icon: Icon, label: &str, key: &str, action: fn() -> Action| {
        icon.button(t!(label), Some(t!(key)), on_action.reform(move |_| action()))
    };
    let (toggle_icon, toggle_label) = if props.is_playing { (Icon::Pause, "pause") } else { (Icon::Play, "play") };
    let oninput = on_action.reform(|event: InputEvent| {
        Action::Seek(event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize)
    });

    let current = props.chapters.iter().rposition(|&(_, first)| first <= step);
    let chapter = |(index, &(ref title, first)): (usize, &(String, usize))| {
        let onclick = on_action.reform(move |_| Action::Seek(first));
        html! { <button type="button" aria-current={(current == Some(index)).then_some("true")} {onclick}>{title}</button> }
    };
    let digits = last_step.to_string().len();
    html! {
        <div class="player" role="group" aria-label={t!("player")}>
            <div class="transport">
                {button(Icon::First, "step-first", "key-home", || Action::Seek(0))}
                {button(Icon::Back, "step-back", "key-left", || Action::Move(-1))}
                {button(toggle_icon, toggle_label, "key-space", || Action::TogglePlay)}
                {button(Icon::Forward, "step-forward", "key-right", || Action::Move(1))}
                {button(Icon::Last, "step-last", "key-end", || Action::Seek(usize::MAX))}
            </div>
            <input type="range" class="scrubber" aria-label={t!("step")} min="0" max={last_step.to_string()} value={step.to_string()}
                style={format!("--filled:{:.4}", step as f64 / last_step.max(1) as f64)} {oninput} />
            <span class="counter" style={format!("min-width:{}ch", 2 * digits + 2)}>{format!("{step} / {last_step}")}</span>
            if !props.chapters.is_empty() {
                <div class="chapters" role="group" aria-label={t!("chapters")}>{for props.chapters.iter().enumerate().map(chapter)}</div>
            }
            <div class="speed">
                <label for="speed">{t!("speed")}</label>
                <Select id="speed" options={SPEEDS.map(|speed| format!("{speed}×")).to_vec()}
                    chosen={SPEEDS.iter().position(|speed| speed.total_cmp(&props.speed).is_eq())}
                    on_choose={on_action.reform(|index: usize| Action::Speed(SPEEDS[index]))} />
            </div>
        </div>
    }
}
