//! The band above a proof's picture, which says what holds in general.

use yew::prelude::*;

use crate::lesson::frame::Statement;
use crate::lesson::prose;
use crate::web::prose::line;

pub fn view(Statement { name, words, formula }: &Statement) -> Html {
    html! {
        <>
            <p><strong>{name}</strong>{" "}{line(&prose::spans(words))}</p>
            // A long formula scrolls sideways on a phone, so the keyboard must be able to reach it.
            <div class="general" tabindex="0" role="group" aria-label={name.clone()}>
                {line(&prose::spans(&format!("$${formula}$$")))}
            </div>
        </>
    }
}
