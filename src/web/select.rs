//! A drop-down list that always shows the choice that it is given.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: AttrValue,
    pub options: Vec<String>,
    /// `None` shows `otherwise`.
    pub chosen: Option<usize>,
    #[prop_or_default]
    pub otherwise: String,
    pub on_choose: Callback<usize>,
}

#[component]
pub fn Select(props: &Props) -> Html {
    let node = use_node_ref();
    // Once the viewer has used the list, the `selected` attribute no longer moves it.
    use_effect({
        let (node, index) = (node.clone(), props.chosen.unwrap_or(props.options.len()));
        move || {
            if let Some(select) =
                node.cast::<HtmlSelectElement>().filter(|select| select.selected_index() != index as i32)
            {
                select.set_selected_index(index as i32);
            }
        }
    });
    let onchange = props
        .on_choose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index() as usize);
    html! {
        <select id={&props.id} ref={node} {onchange}>
            {for props.options.iter().map(|option| html! { <option>{option}</option> })}
            if props.chosen.is_none() {
                <option disabled=true>{&props.otherwise}</option>
            }
        </select>
    }
}
