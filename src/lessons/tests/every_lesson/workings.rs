//! Every working is true, points at the picture, and no computed number is without one.

use std::collections::BTreeSet;
use std::fs;

use crate::lesson::guide::marking::numbers;
use crate::lesson::question::spelt;
use crate::lesson::session::Session;
use crate::lesson::working::Working;
use crate::lessons::tests::fluent_files::folder_of;
use crate::lessons::tests::{assert_none, calculate, examples, frame_at, open, spread_of_steps};
use crate::scene::timing::middle_of;
use crate::scene::{Place, stage};

/// One fault tends to repeat at every step, so only this many are reported for each example.
const FAULTS_PER_EXAMPLE: usize = 4;

fn check_every_example(faults_at: impl Fn(&Session, usize, &[Working]) -> Vec<String>) {
    assert_none(examples().flat_map(|(lesson, query)| {
        let session = open(lesson, &query);
        let at_step = |step: usize| {
            let faults = faults_at(&session, step, &session.run().unwrap().workings(step));
            let link = format!("{lesson}?{query}&step={step}");
            faults.into_iter().map(move |fault| format!("{link}: {fault}"))
        };
        spread_of_steps(&session, 24).flat_map(at_step).take(FAULTS_PER_EXAMPLE).collect::<Vec<_>>()
    }));
}

#[test]
fn every_formula_gives_its_result() {
    check_every_example(|_, _, workings| {
        let fault = |Working { rule, terms, value }: &Working| {
            let formula: String = terms.iter().map(|term| term.text.as_str()).collect();
            // A sum with its middle left out cannot be worked out. Its terms are made as those of a short one are.
            let is_right = |result: f64| (result - value).abs() <= 5e-4 * value.abs() + 2e-5;
            let result = calculate(&formula);
            (!formula.contains('…') && !result.is_some_and(is_right))
                .then(|| format!("“{rule}”: {formula} gives {result:?}, not {value}"))
        };
        workings.iter().filter_map(fault).collect()
    });
}

#[test]
fn every_term_of_a_first_example_points_at_something_in_the_picture() {
    check_every_example(|session, step, workings| {
        // In a larger example a node may be folded away. A step may also show only some of the symbols, and a figure
        // beside the stage may speak of a panel that only other steps have.
        if session.inputs().example() != Some(0) {
            return Vec::new();
        }
        let panels = stage::arrange(&frame_at(session, step).scene);
        let places = workings.iter().flat_map(|working| &working.terms).filter_map(|term| term.place.as_ref());
        let is_missing = |place: &&Place| match place {
            Place::Mark(id, _) => panels.iter().any(|panel| panel.id == *id) && middle_of(place, &panels).is_none(),
            Place::Symbol(_) | Place::Panel(_) => false,
        };
        places.filter(is_missing).map(|place| format!("there is no {place:?}")).collect()
    });
}

/// The numbers that are given and not computed: the inputs, the source's probabilities, and the constants that the
/// lesson's sentences always have.
fn given_numbers(session: &Session) -> Vec<f64> {
    let inputs = session.inputs();
    let mut texts: BTreeSet<String> = inputs.settings().map(|setting| inputs.text(setting.name)).collect();
    texts.insert(inputs.source_text());
    texts.insert(fs::read_to_string(folder_of(inputs.lesson).join("en.ftl")).unwrap());
    let mut given: Vec<f64> = texts.iter().flat_map(|text| numbers(text)).map(|number| number.value).collect();
    if let Ok(source) = inputs.source() {
        given.extend(source.probabilities());
    }
    given
}

/// A whole number is usually a count or a codeword, which the picture shows as it is. So is a binary fraction.
#[test]
fn every_fraction_in_the_narration_or_the_figures_is_given_or_has_a_working() {
    check_every_example(|session, step, workings| {
        let frame = frame_at(session, step);
        let mut explained = given_numbers(session);
        explained.extend(workings.iter().map(|working| working.value));
        let texts = frame.figures.iter().map(|figure| figure.value.clone()).chain([spelt(&frame.narration)]);
        let mut faults = Vec::new();
        for text in texts {
            for number in numbers(&text) {
                let written = &text[number.range.clone()];
                let is_whole = written.bytes().all(|digit| digit.is_ascii_digit() || digit == b',');
                let is_binary = written.bytes().all(|digit| b"01.".contains(&digit));
                let has_base =
                    text[number.range.end..].starts_with(|next: char| next == '…' || ('₀'..='₉').contains(&next));
                if !is_whole && !is_binary && !has_base && !explained.iter().any(|&value| number.stands_for(value)) {
                    faults.push(format!("{written} has no working, in “{text}”"));
                }
            }
        }
        faults
    });
}
