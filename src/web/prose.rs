//! Shows text with maths in it. Only the `MathML` of a checked formula is taken as markup, and all else is text.

use yew::prelude::*;

use crate::lesson::prose::ProseSpan;

pub fn line(spans: &[ProseSpan]) -> Html {
    let view = |span: &ProseSpan| match span {
        ProseSpan::Words(words) => words.into(),
        ProseSpan::Maths(formula) => Html::from_html_unchecked(formula.mathml().to_owned().into()),
        ProseSpan::Faulty { typed, reason } => {
            html! { <span class="faulty-maths" title={reason.clone()}>{typed}</span> }
        }
    };
    spans.iter().map(view).collect()
}
