//! Shows text with maths in it. Only the `MathML` of a checked formula is taken as markup, and all else is text.

use yew::prelude::*;

use crate::lesson::prose::{self, ProseBlock, ProseLine, ProseSpan};

fn line(spans: &[ProseSpan]) -> Html {
    let view = |span: &ProseSpan| match span {
        ProseSpan::Words(words) => words.into(),
        ProseSpan::Bold(words) => html! { <strong>{words}</strong> },
        ProseSpan::Maths(formula) => Html::from_html_unchecked(formula.mathml().to_owned().into()),
        ProseSpan::Faulty { typed, reason } => {
            html! { <span class="faulty-maths" title={reason.clone()}>{typed}</span> }
        }
    };
    spans.iter().map(view).collect()
}

/// Words and maths, as in a caption or a title.
pub fn inline(text: &str) -> Html {
    line(&prose::spans(text))
}

/// The text of a slide, with its paragraphs, lists and boxes.
pub fn text(text: &str) -> Html {
    let items_of =
        |items: &[ProseLine]| -> Html { items.iter().map(|spans| html! { <li>{line(spans)}</li> }).collect() };
    let view = |block: &ProseBlock| match block {
        ProseBlock::Paragraph(spans) => html! { <p>{line(spans)}</p> },
        ProseBlock::List { first_number: None, is_inner, items } => {
            html! { <ul class={is_inner.then_some("inner")}>{items_of(items)}</ul> }
        }
        ProseBlock::List { first_number: Some(first), is_inner, items } => {
            html! { <ol class={is_inner.then_some("inner")} start={first.to_string()}>{items_of(items)}</ol> }
        }
        ProseBlock::Boxed(lines) => {
            html! { <div class="boxed">{for lines.iter().map(|spans| html! { <p>{line(spans)}</p> })}</div> }
        }
    };
    prose::blocks(text).iter().map(view).collect()
}
