//! The band above a proof's picture, which says what holds in general.

use yew::prelude::*;

use crate::lesson::frame::Statement;
use crate::web::prose::inline;

pub fn view(Statement { name, words, formula }: &Statement) -> Html {
    html! {
        <>
            <p><strong>{name}</strong>{" "}{inline(words)}</p>
            // A long formula scrolls sideways on a phone, so the keyboard must be able to reach it.
            <div class="general" tabindex="0" role="group" aria-label={name.clone()}>
                {inline(&format!("$${formula}$$"))}
            </div>
        </>
    }
}
