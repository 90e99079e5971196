//! A setting's slider.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::coding::source::parse::number::positive;
use crate::lesson::inputs::Edit;
use crate::wording::t;

/// The values that a slider can take.
#[derive(Clone, Copy, PartialEq)]
pub struct SliderTrack {
    pub least: f64,
    pub most: f64,
    pub step: f64,
}

#[derive(Properties, PartialEq)]
pub struct SliderProps {
    pub name: &'static str,
    pub label: String,
    pub track: SliderTrack,
    /// What the setting's box holds.
    pub typed: String,
    /// Whether the box holds a text that cannot be read. The slider is then disabled, so that a drag cannot write over
    /// it.
    pub has_typo: bool,
    pub on_edit: Callback<Edit>,
}

#[component]
pub fn Slider(props: &SliderProps) -> Html {
    let name = props.name;
    let SliderTrack { least, most, step } = props.track;
    let is_dragging = use_mut_ref(|| false);
    let oninput = props.on_edit.reform({
        let is_dragging = is_dragging.clone();
        move |event: InputEvent| {
            let value = event.target_unchecked_into::<HtmlInputElement>().value();
            if is_dragging.replace(true) { Edit::DragContinued(name, value) } else { Edit::Typed(name, value) }
        }
    });
    let onchange = Callback::from(move |_| *is_dragging.borrow_mut() = false);
    let typed_value = props.typed.trim().parse().ok().or_else(|| positive(&props.typed));
    let value = typed_value.unwrap_or(least).max(least).min(most);
    let filled = (value - least) / (most - least);
    html! {
        <input type="range" class="share" aria-label={t!("drag", name = &props.label)} min={least.to_string()} max={most.to_string()}
            step={step.to_string()} value={value.to_string()} style={format!("--filled:{filled:.3}")} disabled={props.has_typo}
            {oninput} onblur={onchange.reform(Event::from)} onpointerdown={onchange.reform(Event::from)} {onchange} />
    }
}
