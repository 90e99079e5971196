//! The source's probabilities, or a setting's weights, as bars that can be dragged.

use std::rc::Rc;

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::lesson::inputs::{Edit, Inputs, SourceBar, SourceBars};
use crate::scene::drawing::Colour;
use crate::scene::text;
use crate::web::gradual::{ROWS_AT_A_TIME, use_gradual_rows};
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct BarsProps {
    pub bars: Rc<SourceBars>,
    /// The inputs that the bars were made from.
    pub inputs: Rc<Inputs>,
    /// Whether the bars show an earlier source, because the current one cannot be read. They are then disabled, since a
    /// drag would write the earlier source over the viewer's text.
    pub is_stand_in: bool,
    /// The source's editor, which is above the bars. A drag rewrites its text, so its height is held meanwhile.
    /// Otherwise the bars would move from under the pointer.
    #[prop_or_default]
    pub source_box: NodeRef,
    /// The setting whose weights the bars are, if they are not the source's.
    #[prop_or_default]
    pub setting: Option<&'static str>,
    pub on_edit: Callback<Edit>,
}

#[component]
pub fn BarsView(props: &BarsProps) -> Html {
    // A whole drag rescales the source as it was at the start, so that rounding does not add up.
    let inputs_before_drag = use_mut_ref(|| None::<Rc<Inputs>>);
    let shown = use_gradual_rows(props.bars.bars.len());
    let onchange = {
        let inputs_before_drag = inputs_before_drag.clone();
        Callback::from(move |_| *inputs_before_drag.borrow_mut() = None)
    };
    let hold_height = |is_held: bool| {
        let source_box = props.source_box.clone();
        Callback::from(move |_: PointerEvent| {
            if let Some(source_box) = source_box.cast::<HtmlElement>() {
                let height = if is_held {
                    format!("{}px", source_box.get_bounding_client_rect().height())
                } else {
                    String::new()
                };
                // This fails only for a style that is read-only.
                source_box.style().set_property("height", &height).ok();
            }
        })
    };
    let setting = props.setting;
    let row = |(index, bar): (usize, &SourceBar)| {
        let (inputs_before_drag, inputs) = (inputs_before_drag.clone(), props.inputs.clone());
        let on_edit = props.on_edit.clone();
        let oninput = Callback::from(move |event: InputEvent| {
            let percent = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64;
            let edit = if inputs_before_drag.borrow().is_some() { Edit::DragContinued } else { Edit::Typed };
            let before = inputs_before_drag.borrow_mut().get_or_insert_with(|| inputs.clone()).clone();
            let text = match setting {
                Some(name) => before.weights_with_share(name, index, percent),
                None => before.source_with_share(index, percent),
            };
            if let Some(text) = text {
                on_edit.emit(edit(setting.unwrap_or("source"), text));
            }
        });
        let colour = bar.symbol.map_or(Colour::Accent, Colour::Symbol).css();
        let label = if let Some(name) = setting {
            t!("weight-bar", setting = t!(format!("setting-{name}")), name = &bar.name)
        } else {
            t!(if bar.symbol.is_some() { "bar" } else { "tree-bar" }, name = &bar.name)
        };
        html! {
            <div data-symbol={bar.symbol.map(|symbol| symbol.to_string())}>
                <span class="name" title={bar.name.clone()}>{&bar.name}</span>
                <input type="range" min="0" max="100" value={(100.0 * bar.probability).round().to_string()}
                    aria-label={label} aria-valuetext={bar.value.clone()}
                    style={format!("--filled:{:.4};--colour:{colour}", bar.probability)}
                    disabled={props.is_stand_in} {oninput} onchange={&onchange} onpointerdown={onchange.reform(Event::from)}
                    onblur={onchange.reform(Event::from)} />
                <span class="value">{&bar.value}</span>
            </div>
        }
    };
    let is_long = props.bars.bars.len() > ROWS_AT_A_TIME;
    let name_ems = props.bars.bars.iter().map(|bar| text::width(&bar.name, 1.0)).fold(0.0, f64::max);
    html! {
        <div class={classes!("bars", is_long.then_some("long"))} style={format!("--name:{name_ems:.2}em")}
            onpointerdown={hold_height(true)} onpointerleave={hold_height(false)}>
            {for props.bars.bars.iter().take(shown).enumerate().map(row)}
        </div>
    }
}
