//! A drop-down list that always shows the choice that it is given.

use web_sys::HtmlSelectElement;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct SelectProps {
    pub id: AttrValue,
    pub options: Vec<String>,
    /// The index of the chosen option. If it is `None`, the list shows `otherwise`, which cannot be chosen.
    pub chosen: Option<usize>,
    #[prop_or_default]
    pub otherwise: String,
    pub on_choose: Callback<usize>,
}

#[component]
pub fn Select(props: &SelectProps) -> Html {
    let node = use_node_ref();
    // Once the viewer has used the list, the `selected` attribute no longer moves it.
    use_effect({
        let node = node.clone();
        let index = props.chosen.unwrap_or(props.options.len()) as i32;
        move || {
            if let Some(select) = node.cast::<HtmlSelectElement>()
                && select.selected_index() != index
            {
                select.set_selected_index(index);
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
