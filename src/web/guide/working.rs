//! "Show the working": the formula of the number that the viewer has tapped, with this step's values in it.

use std::fmt::Write;
use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::number::precise;
use crate::lesson::working::{FormulaTerm, Working};
use crate::scene::Place;
use crate::web::dom::{self, use_window_event};
use crate::web::icon::Icon;
use crate::wording::t;

#[derive(Properties, PartialEq)]
pub struct WorkingProps {
    pub workings: Rc<[Working]>,
    pub on_point: Callback<Option<&'static str>>,
}

/// The text as it can stand between quotes in a style sheet.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars() {
        // Writing to a string cannot fail.
        write!(escaped, "\\{:x} ", u32::from(character)).ok();
    }
    escaped
}

/// The CSS selector of a place's marks.
fn selector(place: &Place) -> String {
    match place {
        Place::Symbol(symbol) => format!(".mark[data-symbol='{symbol}']"),
        Place::Panel(panel) => format!("[data-panel='{panel}'] .mark"),
        Place::Mark(panel, id) => format!("[data-panel='{panel}'] [data-mark|='{}']", escaped(id)),
    }
}

/// The style rules that light a place, and dim the rest of the stage. No picture has to be drawn again for them.
fn lighting(place: &Place) -> String {
    let lit = selector(place);
    let glow = match place {
        Place::Panel(panel) => format!("[data-panel='{panel}']{{box-shadow:0 0 0 3px var(--flag)}}"),
        _ => format!(".stage {lit}{{filter:var(--spotlight)}}"),
    };
    format!(".stage:has({lit}) .mark:not({lit}){{opacity:0.3}}{glow}")
}

/// It stays open from step to step, and follows the number with the same rule for as long as the steps have one.
#[component]
pub fn WorkingView(WorkingProps { workings, on_point }: &WorkingProps) -> Html {
    // The rule that was asked for, and its index then, which tells apart two workings of one rule.
    let asked = use_state_eq(|| None::<(String, usize)>);
    let pointed_term = use_state_eq(|| None::<usize>);
    use_window_event(
        "click",
        Callback::from({
            let (asked, pointed_term, workings) = (asked.clone(), pointed_term.setter(), workings.clone());
            move |event: Event| {
                let index = dom::closest(&event, "[data-working]")
                    .and_then(|number| number.get_attribute("data-working")?.parse().ok());
                if let Some((index, working)) = index.and_then(|index: usize| Some((index, workings.get(index)?))) {
                    let wanted = Some((working.rule.clone(), index));
                    asked.set(if *asked == wanted { None } else { wanted });
                    pointed_term.set(None);
                }
            }
        }),
    );

    let working = asked.as_ref().and_then(|(rule, index)| {
        let has_rule = |working: &&Working| working.rule == *rule;
        workings.get(*index).filter(has_rule).or_else(|| workings.iter().find(has_rule))
    });
    let place = working.zip(*pointed_term).and_then(|(working, index)| working.terms.get(index)?.place.as_ref());
    use_effect_with((place.and_then(Place::panel), on_point.clone()), |(panel, on_point)| on_point.emit(*panel));
    let Some(Working { rule, terms, value }) = working else { return Html::default() };

    let term = |(index, FormulaTerm { text, place }): (usize, &FormulaTerm)| {
        if place.is_none() {
            return html! { {text} };
        }
        let point = pointed_term.setter().to_callback().reform(move |()| Some(index));
        html! {
            <button type="button" aria-pressed={(*pointed_term == Some(index)).to_string()}
                onpointerenter={point.reform(|_| ())} onfocus={point.reform(|_| ())} onclick={point.reform(|_| ())}>{text}</button>
        }
    };
    let stop_pointing = pointed_term.setter().to_callback();
    // A finger leaves as soon as it has tapped, and its term must stay lit.
    let onpointerleave = move |event: PointerEvent| {
        if event.pointer_type() == "mouse" {
            stop_pointing.emit(None);
        }
    };
    html! {
        <section class="working" aria-label={t!("show-working")} aria-live="polite" {onpointerleave}>
            <style>{place.map(lighting).unwrap_or_default()}</style>
            <p class="rule">{rule}</p>
            <p class="formula" data-testid="working">{"= "}<>{for terms.iter().enumerate().map(term)}</>{" = "}<strong>{precise(*value)}</strong></p>
            {Icon::Close.button(t!("close-working"), None, asked.setter().to_callback().reform(|_| None))}
        </section>
    }
}
