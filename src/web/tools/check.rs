//! The dialog in which the viewer pastes a code of her own, and learns whether it is decodable, optimal and Huffman's.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::coding::limits::{REVIEWED_SYMBOLS, TYPED_WORD_DIGITS};
use crate::lesson::code_check::{CODE_FIELD, CodeCheck, CodeFinding, check, starting_inputs};
use crate::lesson::inputs::{Edit, Inputs, Offer, RADIX};
use crate::web::dom;
use crate::web::loading::use_download;
use crate::web::view::narration;
use crate::wording::t;

thread_local! {
    /// The code outlasts the dialog, so that she can look at the lesson and come back to it.
    static LAST_CODE: RefCell<String> = RefCell::default();
}

/// What the boxes hold, and whether it has been checked since it last changed.
#[derive(PartialEq)]
struct CheckForm {
    inputs: Inputs,
    is_checked: bool,
}

impl Reducible for CheckForm {
    /// An edit, if there is one, and whether to check the result.
    type Action = (Option<Edit>, bool);

    fn reduce(self: Rc<Self>, (edit, is_checked): Self::Action) -> Rc<Self> {
        let inputs = edit.map_or_else(|| self.inputs.clone(), |edit| self.inputs.edited(&edit));
        LAST_CODE.set(inputs.text(CODE_FIELD));
        Rc::new(Self { inputs, is_checked })
    }
}

fn findings_view(checked: &CodeCheck) -> Html {
    let finding = |CodeFinding { is_yes, heading, reason }: &CodeFinding| {
        html! {
            <li class={if *is_yes { "yes" } else { "no" }}>
                <h3><span aria-hidden="true">{if *is_yes { "✓ " } else { "✗ " }}</span>{heading}</h3>
                <p>{narration(reason)}</p>
            </li>
        }
    };
    html! {
        <>
            <ul>{for checked.findings.iter().map(finding)}</ul>
            <p class="hint">{narration(&checked.as_read)}</p>
        </>
    }
}

#[derive(Properties, PartialEq)]
pub struct CheckCodeProps {
    /// The lesson's inputs, which the dialog starts from and leaves as they are.
    pub inputs: Rc<Inputs>,
}

#[component]
pub fn CheckCode(props: &CheckCodeProps) -> Html {
    let form = use_reducer(|| CheckForm {
        inputs: LAST_CODE.with_borrow(|code| starting_inputs(&props.inputs, code)),
        is_checked: false,
    });
    let has_reader = use_download(form.inputs.full_reader());
    let to_check = (form.is_checked && has_reader).then(|| form.inputs.clone());
    let outcome = use_memo(to_check, |inputs| inputs.as_ref().map(check));
    use_effect_with(form.is_checked, |_| {
        // On a small screen the findings are below the fold.
        if let Some(findings) = dom::find(".code-findings ul") {
            findings.scroll_into_view_with_bool(false);
        }
    });

    let refusal = Option::as_ref(&outcome).and_then(|outcome| outcome.as_ref().err());
    let refusal_at = |field: &str| refusal.filter(|refusal| refusal.problem.field == field);
    let offer = |Offer { label, edit, .. }: &Offer| {
        let (form, edit) = (form.dispatcher(), edit.clone());
        html! { <button type="button" onclick={move |_| form.dispatch((Some(edit.clone()), true))}>{label}</button> }
    };
    let alert = |field: &str| {
        html! {
            if let Some(refusal) = refusal_at(field) {
                <p class="problem" role="alert" id={format!("check-{field}-note")}>{&refusal.problem.text}</p>
                if !refusal.offers.is_empty() {
                    <div class="offers" role="group" aria-label={t!("offers")}>{for refusal.offers.iter().map(offer)}</div>
                }
            }
        }
    };
    let on_typed = form.dispatcher().to_callback().reform(|(field, text)| (Some(Edit::Typed(field, text)), false));
    let text_box = |field: &'static str, label: String, value: String, hint: String| {
        let oninput = on_typed
            .reform(move |event: InputEvent| (field, event.target_unchecked_into::<HtmlTextAreaElement>().value()));
        let id = format!("check-{field}");
        html! {
            <div class="field">
                <label for={id.clone()}>{label}</label>
                <textarea id={id.clone()} rows="3" {value} {oninput} spellcheck="false" autocapitalize="off" autocomplete="off"
                    aria-invalid={refusal_at(field).map(|_| "true")} aria-describedby={format!("{id}-note")} />
                {alert(field)}
                if refusal_at(field).is_none() {
                    <p class="hint" id={format!("{id}-note")}>{hint}</p>
                }
            </div>
        }
    };
    let on_radix =
        on_typed.reform(|event: InputEvent| (RADIX.name, event.target_unchecked_into::<HtmlInputElement>().value()));
    let onsubmit = form.dispatcher().to_callback().reform(|event: SubmitEvent| {
        event.prevent_default();
        (None, true)
    });
    html! {
        <form class="code-check" novalidate=true {onsubmit}>
            <div class="boxes">
                {text_box("source", t!("source"), form.inputs.source_text(), t!("check-source-hint", limit = REVIEWED_SYMBOLS))}
                {text_box(CODE_FIELD, t!("check-code"), form.inputs.text(CODE_FIELD), t!("check-code-hint", limit = TYPED_WORD_DIGITS))}
            </div>
            <div class="actions">
                <label for="check-radix">{t!("setting-radix")}</label>
                <input id="check-radix" inputmode="numeric" autocomplete="off" value={form.inputs.text(RADIX.name)} oninput={on_radix}
                    aria-invalid={refusal_at(RADIX.name).map(|_| "true")} />
                <button type="submit" class="main">{t!("check-button")}</button>
            </div>
            {alert(RADIX.name)}
            <div class="code-findings" role="status">
                if let Some(Ok(checked)) = &*outcome {
                    {findings_view(checked)}
                }
            </div>
        </form>
    }
}
