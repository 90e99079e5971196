//! Labelled controls, each with its own error under it.

use std::rc::Rc;

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::bars::BarsView;
use super::file::file_picker;
use super::props::EditorsProps;
use super::slider::{Slider, SliderTrack};
use crate::lesson::inputs::{Edit, Offer, Setting, SettingKind, SettingPlace};
use crate::web::select::Select;
use crate::wording::t;

#[derive(Properties, PartialEq)]
struct WordBoxProps {
    name: &'static str,
    word: &'static str,
    checked: bool,
    /// The setting's number. While the box is ticked, it is the setting's default.
    number: String,
    on_edit: Callback<Edit>,
}

/// A tick box that gives a numeric setting a word as its value, such as "unbounded". Unticking it brings back the
/// number that the word replaced.
#[component]
fn WordBox(&WordBoxProps { name, word, checked, ref number, ref on_edit }: &WordBoxProps) -> Html {
    let replaced = use_mut_ref(|| number.clone());
    let next = if checked {
        replaced.borrow().clone()
    } else {
        replaced.replace(number.clone());
        word.to_owned()
    };
    let onchange = on_edit.reform(move |_| Edit::Typed(name, next.clone()));
    html! { <label class="tick"><input type="checkbox" {checked} {onchange} />{t!(format!("setting-{name}-{word}"))}</label> }
}

impl EditorsProps {
    /// A button for each edit that the page suggests.
    pub(super) fn offers(&self, offers: Vec<Offer>) -> Html {
        let button = |Offer { label, edit, is_taken }| {
            html! {
                <button type="button" aria-pressed={is_taken.map(|is_taken: bool| is_taken.to_string())}
                    onclick={self.on_edit.reform(move |_| Edit::clone(&edit))}>{label}</button>
            }
        };
        html! {
            if !offers.is_empty() {
                <div class="offers" role="group" aria-label={t!("offers")}>{for offers.into_iter().map(button)}</div>
            }
        }
    }

    /// A text box with its label, and its error or else its hint. If it has no hint, only screen readers get the label.
    pub(super) fn text_area(&self, name: &'static str, label: String, value: String, hint: Option<String>) -> Html {
        let oninput = self.on_edit.reform(move |event: InputEvent| {
            Edit::Typed(name, event.target_unchecked_into::<HtmlTextAreaElement>().value())
        });
        let is_wrong = self.problem_in(name).is_some();
        html! {
            <>
                <label for={name} class={hint.is_none().then_some("unseen")}>{label}</label>
                <textarea id={name} rows="2" {value} {oninput} spellcheck="false" autocapitalize="off" autocomplete="off"
                    aria-invalid={is_wrong.then_some("true")} aria-describedby={format!("{name}-note")} />
                {self.alert(name)}
                if let Some(hint) = hint.filter(|_| !is_wrong) {
                    <p class="hint" id={format!("{name}-note")}>{hint}</p>
                }
            </>
        }
    }

    /// The controls for these settings. The small ones stand side by side, followed by `after`. Texts and files go
    /// under them.
    pub(super) fn settings<'setting>(&self, settings: impl Iterator<Item = &'setting Setting>, after: Html) -> Html {
        let (texts, small): (Vec<_>, Vec<_>) = settings
            .partition(|setting| matches!(setting.kind, SettingKind::Text | SettingKind::Weights | SettingKind::File));
        let text = |&&Setting { name, ref kind, .. }: &&Setting| {
            let (label, hint) = (t!(format!("setting-{name}")), t!(format!("setting-{name}-hint")));
            let control = match kind {
                SettingKind::File => file_picker(self, name, label, hint),
                _ => self.text_area(name, label, self.inputs.text(name), Some(hint)),
            };
            let offers = if self.problem_in(name).is_some() { self.offers.to_vec() } else { Vec::new() };
            let bars = matches!(kind, SettingKind::Weights).then(|| self.weight_bars(name));
            html! { <div class="group text" key={name}>{control}{self.offers(offers)}{bars}</div> }
        };
        html! {
            <>
                if !small.is_empty() {
                    <div class="settings">{for small.iter().map(|setting| self.setting(setting))}{after}</div>
                }
                {for small.iter().map(|setting| self.alert(setting.name))}
                {for texts.iter().map(text)}
            </>
        }
    }

    /// The bars of a setting that holds weights.
    fn weight_bars(&self, name: &'static str) -> Html {
        let bars = self.latest(|inputs| Some((Rc::new(inputs.weight_bars(name)?), inputs.clone())));
        html! {
            if let Some((bars, inputs)) = bars {
                <BarsView setting={name} is_stand_in={inputs != self.inputs} {bars} {inputs} on_edit={&self.on_edit} />
            }
        }
    }

    /// A small setting: a drop-down list or a box, with a slider or a tick box if its kind has one.
    fn setting(&self, setting: &Setting) -> Html {
        let name = setting.name;
        let has_word = self.inputs.has_word(setting);
        let value = if has_word { String::new() } else { self.inputs.text(name) };
        let track = match setting.kind {
            SettingKind::Share => Some(SliderTrack { least: 0.0, most: 1.0, step: 0.01 }),
            SettingKind::Probability => Some(SliderTrack { least: 0.01, most: 0.99, step: 0.01 }),
            SettingKind::Rate => Some(SliderTrack { least: 0.1, most: 8.0, step: 0.1 }),
            _ => None,
        };
        let control = if let SettingKind::Choice(choices) = setting.kind {
            let options: Vec<String> = choices.iter().map(|choice| choice_label(name, choice)).collect();
            let on_choose = self.on_edit.reform(move |index: usize| Edit::Typed(name, choices[index].to_owned()));
            html! { <Select id={name} {options} chosen={self.inputs.value(setting).ok().map(|index| index as usize)} otherwise={value} {on_choose} /> }
        } else {
            let oninput = self.on_edit.reform(move |event: InputEvent| {
                Edit::Typed(name, event.target_unchecked_into::<HtmlInputElement>().value())
            });
            let range = if let SettingKind::Number(range) = &setting.kind { Some(range) } else { None };
            html! {
                <input id={name} type={if range.is_some() { "number" } else { "text" }} inputmode={if track.is_some() { "decimal" } else { "numeric" }} autocomplete="off"
                    min={range.map(|range| range.start().to_string())} max={range.map(|range| range.end().to_string())} {value} {oninput}
                    disabled={has_word} placeholder={has_word.then_some("∞")} aria-invalid={self.problem_in(name).map(|_| "true")} aria-describedby={self.problem_in(name).map(|_| format!("{name}-note"))} />
            }
        };
        let label = t!(format!("setting-{name}"));
        let slider = track.map(|track| {
            let typed = self.inputs.text(name);
            let has_typo = self.problem_in(name).is_some() && !typed.trim().is_empty();
            html! { <Slider {name} label={label.clone()} {track} {typed} {has_typo} on_edit={&self.on_edit} /> }
        });
        if matches!(setting.kind, SettingKind::Rate) {
            return html! { <div class="rate"><label for={name}>{&label}</label>{control}{slider}</div> };
        }
        html! {
            <>
                <div class={self.width_class(setting)}><label for={name}>{&label}</label>{control}</div>
                {slider}
                {for setting.word.map(|word| self.word_box(name, word, has_word))}
            </>
        }
    }

    /// The class that widens a small setting whose text would be cut off.
    fn width_class(&self, setting: &Setting) -> Option<&'static str> {
        match setting.kind {
            _ if matches!(setting.place, SettingPlace::Top | SettingPlace::Folded) => Some("whole-line"),
            SettingKind::Number(_) => (self.inputs.default_text(setting.name).len() > 4).then_some("wide"),
            SettingKind::Choice(choices) => {
                let is_long = |choice: &&str| choice_label(setting.name, choice).chars().count() > 15;
                choices.iter().any(is_long).then_some("whole-line")
            }
            _ => None,
        }
    }

    fn word_box(&self, name: &'static str, word: &'static str, checked: bool) -> Html {
        let number = if checked { self.inputs.default_text(name) } else { self.inputs.text(name) };
        html! { <WordBox {name} {word} {checked} {number} on_edit={&self.on_edit} /> }
    }
}

fn choice_label(setting: &str, choice: &str) -> String {
    t!(format!("setting-{setting}-{choice}"))
}
