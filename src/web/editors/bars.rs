//! The source's probabilities as bars that can be dragged.

use std::rc::Rc;

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use crate::lesson::inputs::{Edit, Inputs, SourceBar, SourceBars};
use crate::scene::drawing::Colour;
use crate::scene::text;
use crate::web::gradual::{ROWS_AT_A_TIME, use_gradual};
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub bars: Rc<SourceBars>,
    /// Those that the bars are of.
    pub inputs: Rc<Inputs>,
    /// While the source cannot be read, the bars are of an earlier one. A drag would write that over the viewer's text.
    pub is_stand_in: bool,
    /// What stands over the bars. A drag rewrites it, but must not move the bars from under the pointer.
    pub above: NodeRef,
    pub on_edit: Callback<Edit>,
}

#[component]
pub fn BarsView(props: &Props) -> Html {
    // A whole drag rescales the source as it was at the start, so that rounding does not add up.
    let at_start = use_mut_ref(|| None::<Rc<Inputs>>);
    let shown = use_gradual(props.bars.bars.len());
    let onchange = {
        let at_start = at_start.clone();
        Callback::from(move |_| drop(at_start.take()))
    };
    let hold_height = |is_held: bool| {
        let above = props.above.clone();
        Callback::from(move |_: PointerEvent| {
            if let Some(above) = above.cast::<HtmlElement>() {
                let height =
                    if is_held { format!("{}px", above.get_bounding_client_rect().height()) } else { String::new() };
                above.style().set_property("height", &height).ok();
            }
        })
    };
    let row = |(index, bar): (usize, &SourceBar)| {
        let (at_start, inputs) = (at_start.clone(), props.inputs.clone());
        let on_edit = props.on_edit.clone();
        let oninput = Callback::from(move |event: InputEvent| {
            let percent = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as u64;
            let edit = if at_start.borrow().is_some() { Edit::DraggedOn } else { Edit::Typed };
            let source = at_start.borrow_mut().get_or_insert_with(|| inputs.clone()).source_with_share(index, percent);
            if let Some(source) = source {
                on_edit.emit(edit("source", source));
            }
        });
        let colour = bar.symbol.map_or(Colour::Accent, Colour::Symbol).css();
        html! {
            <div data-symbol={bar.symbol.map(|symbol| symbol.to_string())}>
                <span class="name" title={bar.name.clone()}>{&bar.name}</span>
                <input type="range" min="0" max="100" value={(100.0 * bar.probability).round().to_string()}
                    aria-label={t!(if bar.symbol.is_some() { "bar" } else { "tree-bar" }, name = &bar.name)} aria-valuetext={bar.value.clone()}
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
