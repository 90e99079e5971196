//! A setting's slider.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::coding::source::parse::number::positive;
use crate::lesson::inputs::Edit;
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub name: &'static str,
    pub label: String,
    /// The least value, the greatest, and the step.
    pub track: [f64; 3],
    /// What the setting's box holds.
    pub typed: String,
    /// A drag would write over a typo, which is for the viewer to mend.
    pub has_typo: bool,
    pub on_edit: Callback<Edit>,
}

#[component]
pub fn Slider(props: &Props) -> Html {
    let (name, [least, most, step]) = (props.name, props.track);
    let is_dragging = use_mut_ref(|| false);
    let oninput = props.on_edit.reform({
        let is_dragging = is_dragging.clone();
        move |event: InputEvent| {
            let value = event.target_unchecked_into::<HtmlInputElement>().value();
            if is_dragging.replace(true) { Edit::DraggedOn(name, value) } else { Edit::Typed(name, value) }
        }
    });
    let onchange = Callback::from(move |_| *is_dragging.borrow_mut() = false);
    let value =
        props.typed.trim().parse().ok().or_else(|| positive(&props.typed)).unwrap_or(least).max(least).min(most);
    let filled = (value - least) / (most - least);
    html! {
        <input type="range" class="share" aria-label={t!("drag", name = &props.label)} min={least.to_string()} max={most.to_string()}
            step={step.to_string()} value={value.to_string()} style={format!("--filled:{filled:.3}")} disabled={props.has_typo}
            {oninput} onblur={onchange.reform(Event::from)} onpointerdown={onchange.reform(Event::from)} {onchange} />
    }
}
