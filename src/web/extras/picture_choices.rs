//! The quiz's choices as targets on the stage. A choice of several things, such as two nodes to merge, is made by
//! picking one after the other.

use std::rc::Rc;

use yew::prelude::*;

use crate::lesson::question::{Choice, Question};
use crate::lesson::session::{Action, Session};
use crate::lesson::target::Target;
use crate::scene::stage::PlacedPanel;
use crate::web::dom;
use crate::web::targets::TargetOffer;
use crate::web::view::StageOverlay;

/// The targets of the question that waits for an answer, if its choices are things in the picture.
pub fn overlay(session: &Session, on_action: &Callback<Action>) -> Option<StageOverlay> {
    let step = session.step();
    let quiz = session
        .quiz()
        .filter(|quiz| quiz.reviewed.is_none() && quiz.answer_at(step).is_none() && !session.is_stale())?;
    let question = Rc::new(quiz.question_at(session.run()?, step).filter(Question::has_places)?);
    let on_action = on_action.clone();
    Some(Callback::from(
        move |panels| html! { <PictureChoices question={question.clone()} {panels} on_action={&on_action} /> },
    ))
}

/// A target for each place of any choice, and for each choice the ids of its targets.
fn targets_of(question: &Question) -> (Vec<Target>, Vec<Vec<usize>>) {
    let mut targets: Vec<Target> = Vec::new();
    let ids_of = |choice: &Choice| {
        let mut ids = Vec::new();
        for (place, label) in choice.places.iter().zip(choice.place_names()) {
            let known = targets.iter().position(|target| target.place.as_ref() == Some(place));
            ids.push(known.unwrap_or(targets.len()));
            if known.is_none() {
                targets.push(Target::at(targets.len(), label, place.clone()));
            }
        }
        ids
    };
    let choices = question.choices.iter().map(ids_of).collect();
    (targets, choices)
}

#[derive(Properties, PartialEq)]
struct PictureChoicesProps {
    question: Rc<Question>,
    panels: Vec<Rc<PlacedPanel>>,
    on_action: Callback<Action>,
}

#[component]
fn PictureChoices(PictureChoicesProps { question, panels, on_action }: &PictureChoicesProps) -> Html {
    // The picks are kept with their question, so that none is carried over to another.
    let begun = use_state(|| (question.clone(), Vec::new()));
    let picked: Vec<usize> = if begun.0 == *question { begun.1.clone() } else { Vec::new() };
    let (mut targets, choices) = targets_of(question);
    let includes = |choice: &[usize], picked: &[usize]| picked.iter().all(|id| choice.contains(id));
    // Only what still leads to one of the choices can be picked.
    targets.retain(|target| choices.iter().any(|choice| choice.contains(&target.id) && includes(choice, &picked)));

    let on_pick = Callback::from({
        let (picked, question, on_action) = (picked.clone(), question.clone(), on_action.clone());
        move |id: usize| {
            // To pick a thing again is to put it back.
            let mut now: Vec<usize> = picked.iter().copied().filter(|&other| other != id).collect();
            if now.len() == picked.len() {
                now.push(id);
            }
            let made = choices
                .iter()
                .position(|choice| !now.is_empty() && choice.len() == now.len() && includes(choice, &now));
            let Some(choice) = made else { return begun.set((question.clone(), now)) };
            // The target is about to go, and the verdict is in the quiz's panel, which on a phone may be out of sight.
            if let Some(panel) = dom::find(".asking") {
                dom::focus(&panel);
            }
            on_action.emit(Action::Answer(choice));
        }
    });
    TargetOffer { targets, picked, on_pick, ..TargetOffer::default() }.into_overlay().emit(panels.clone())
}
