//! Every step has a hero, can be read from the back row, and moves only what it has.

use crate::lessons::tests::{
    PROJECTOR_PIXELS, assert_none, examples, frame_at, labels_in, on_phone, on_projector, open, spread_of_steps,
};
use crate::scene::motion::Motion;
use crate::scene::timing::middle_of;
use crate::scene::{Prominence, stage};
use crate::wording::Language;

/// The player gives a step this many beats at most, before it has to hurry them.
const MOST_BEATS: f64 = 5.0;

#[test]
fn every_step_names_its_hero_and_a_phone_has_room_for_it() {
    assert_none(examples().filter_map(|(lesson, query)| {
        let session = open(lesson, &query);
        spread_of_steps(&session, 12).find_map(|step| {
            let scene = frame_at(&session, step).scene;
            let staging = on_phone(&scene);
            let fault = if scene.panels().all(|panel| panel.prominence != Prominence::Hero) {
                "has no hero"
            } else if staging.zoom < 1.0 {
                "must be shrunk on a phone"
            } else if staging.beats > MOST_BEATS {
                "moves for too long"
            } else {
                return None;
            };
            Some(format!("{lesson}?{query}&step={step} {fault}"))
        })
    }));
}

#[test]
fn on_a_projector_the_median_label_has_22_pixels_and_none_has_under_16() {
    let mut faults = Vec::new();
    for language in Language::ALL {
        language.choose();
        for (lesson, query) in examples().filter(|(_, query)| query.is_empty()) {
            let session = open(lesson, &query);
            for step in spread_of_steps(&session, 30) {
                let staging = on_projector(&frame_at(&session, step).scene);
                let labels = staging.panels.iter().flat_map(labels_in);
                let mut pixels: Vec<f64> = labels.map(|(_, size)| size * staging.zoom * PROJECTOR_PIXELS).collect();
                pixels.sort_by(f64::total_cmp);
                let Some(&least) = pixels.first() else {
                    faults.push(format!("{lesson}?step={step} has no label at all"));
                    break;
                };
                let median = pixels[(pixels.len() - 1) / 2];
                if least < 16.0 || median < 22.0 {
                    faults.push(format!("{lesson}?step={step} in {language:?}: least {least:.1}, median {median:.1}"));
                    break;
                }
            }
        }
    }
    assert_none(faults);
}

#[test]
fn every_motion_of_a_first_example_names_things_that_are_in_the_picture() {
    let mut faults = Vec::new();
    for (lesson, query) in examples().filter(|(_, query)| query.is_empty()) {
        let session = open(lesson, &query);
        for step in 0..=session.last_step().min(20) {
            let scene = frame_at(&session, step).scene;
            let panels = stage::arrange(&scene);
            let places = scene.motions.iter().flat_map(|motion| match motion {
                Motion::Wait(place, _) => vec![place],
                Motion::Arrive { what, from, .. } => vec![what, from],
                Motion::Fly(plan) => plan.stops.iter().collect(),
            });
            let missing = places.filter(|place| middle_of(place, &panels).is_none());
            faults.extend(missing.map(|place| format!("{lesson}?step={step} has no {place:?}")));
        }
    }
    assert_none(faults);
}
