//! The editors of a lesson's inputs: the choice of an example, the source, the message and the lesson's settings.

mod bars;
mod field;
mod file;
mod props;
mod slider;
mod source_file;

use std::rc::Rc;

use yew::prelude::*;

use super::course::Neighbours;
use super::select::Select;
use super::undo;
use crate::lesson::inputs::{Edit, LENGTH, SEED, SettingKind, SettingPlace, SourceKind};
use crate::wording::t;
pub use bars::BarsView;
pub use file::{file_button, read_document, use_dropped_files, use_drops};
use props::EditorsProps;
use source_file::SourceOpener;

#[component]
pub fn Editors(props: &EditorsProps) -> Html {
    let lesson = props.inputs.lesson;
    let examples: Vec<String> =
        lesson.examples.iter().map(|(name, _)| t!(format!("{}-example-{name}", lesson.id))).collect();
    // Emptying the text must not close the box that is being typed in.
    let has_had_text = use_mut_ref(|| false);
    *has_had_text.borrow_mut() |= props.inputs.params.get("text").is_some();
    let text_box = |summary: String| {
        html! {
            <details open={*has_had_text.borrow() && !props.is_quiz}>
                <summary>{summary}</summary>
                {props.text_area("text", t!("text"), props.inputs.text("text"), None)}
            </details>
        }
    };
    let source_box = use_node_ref();
    // The Text box stands with the source if it gives the source, and otherwise with the message.
    let counts_text = props.inputs.counts_text();
    let text_label = || lesson.source_kind.map(SourceKind::text_box_label).unwrap_or_default();
    let are_small_ones_on_top = lesson.settings.iter().any(|setting| setting.place == SettingPlace::TopWithOthers);
    let (folded, shown): (Vec<_>, Vec<_>) =
        props.inputs.settings().partition(|setting| setting.place == SettingPlace::Folded);
    let (leading, trailing): (Vec<_>, Vec<_>) = shown.into_iter().partition(|setting| match setting.kind {
        SettingKind::Text | SettingKind::Weights => false,
        SettingKind::File => !are_small_ones_on_top,
        _ => are_small_ones_on_top || setting.place == SettingPlace::Top,
    });
    // Going back to the defaults must not close the box that is being used.
    let has_had_conventions = use_mut_ref(|| false);
    *has_had_conventions.borrow_mut() |= folded.iter().any(|setting| props.inputs.params.get(setting.name).is_some());
    html! {
        <section class="editors" aria-label={t!("inputs")}>
            <div class="group">
                <label for="example">{t!("example")}</label>
                {undo::buttons(props.undo_availability, &props.on_undo)}
                <Select id="example" options={examples} chosen={props.inputs.example()} otherwise={t!("example-own")}
                    on_choose={props.on_edit.reform(Edit::Example)} />
            </div>
            if !leading.is_empty() {
                <div class="group">{props.settings(leading.into_iter(), Html::default())}</div>
            }
            if props.inputs.has_source() {
                <div class="group">
                    {props.source_editor(source_box)}
                    if counts_text {
                        {text_box(text_label())}
                    }
                </div>
            }
            if props.inputs.has_message() {
                <div class="group">
                    {props.message_editor()}
                    if !counts_text {
                        {text_box(text_label())}
                    }
                </div>
            }
            if !trailing.is_empty() {
                <div class="group">{props.settings(trailing.into_iter(), Html::default())}</div>
            }
            if !folded.is_empty() {
                <details class="conventions" open={*has_had_conventions.borrow()}>
                    <summary>{t!("conventions")}</summary>
                    <div class="group">{props.settings(folded.into_iter(), Html::default())}</div>
                </details>
            }
            <Neighbours {lesson} />
        </section>
    }
}

impl EditorsProps {
    fn source_editor(&self, source_box: NodeRef) -> Html {
        let hint = self.inputs.lesson.source_kind.map(|kind| kind.hint(&self.inputs));
        let bars = self.latest(|inputs| Some((Rc::new(inputs.bars()?), inputs.clone())));
        let notes = bars.iter().filter(|(_, inputs)| *inputs == self.inputs).flat_map(|(bars, _)| bars.notes.clone());
        html! {
            <>
                <div class="group source" ref={&source_box}>
                    {self.text_area("source", t!("source"), self.inputs.source_text(), hint)}
                    <SourceOpener inputs={&self.inputs} on_edit={&self.on_edit} />
                    // These lists have fragments of their own. Otherwise Yew would build the text box anew, and so
                    // drop its focus, whenever their length changes.
                    <>{for self.inputs.source_offers().into_iter().map(|offers| self.offers(offers))}</>
                    <>{for notes.map(|note| html! { <p class="note" role="status">{note}</p> })}</>
                </div>
                if let Some((bars, inputs)) = bars {
                    <BarsView is_stand_in={inputs != self.inputs} {source_box} {bars} {inputs} on_edit={&self.on_edit} />
                }
            </>
        }
    }

    fn message_editor(&self) -> Html {
        let draw = html! { <button type="button" title={t!("draw-hint")} onclick={self.on_edit.reform(|_| Edit::Draw)}>{t!("draw")}</button> };
        let message = self.latest(|inputs| inputs.message_text()).unwrap_or_default();
        let message_box = html! {
            <>
                {self.text_area("message", t!("message"), message, Some(t!("message-hint")))}
                {self.offers(self.inputs.message_offers(self.problem.as_ref()))}
            </>
        };
        html! {
            <>
                // A quiz folds the message away, because it is the answer to every question on decoding.
                if self.is_quiz {
                    <details><summary>{t!("message-concealed")}</summary><div class="group">{message_box}</div></details>
                } else {
                    {message_box}
                }
                <div class={classes!("group", (!self.inputs.is_drawn()).then_some("idle"))}>{self.settings([LENGTH, SEED].iter(), draw)}</div>
            </>
        }
    }
}
