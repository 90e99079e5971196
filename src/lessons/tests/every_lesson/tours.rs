//! Every tour has the shape of a tour, is drawn cleanly, and quotes only numbers that are true.

use std::collections::BTreeSet;

use crate::lesson::guide::marking::numbers;
use crate::lesson::guide::tour::StopWords;
use crate::lesson::guide::{LessonGuide, Stop};
use crate::lesson::question::spelt;
use crate::lesson::session::{Session, Status};
use crate::lessons::tests::fluent_files::parse;
use crate::lessons::tests::{TOUR_STAGES, assert_none, calculate, frame_at, guides, labels_in, open, panel_faults};
use crate::scene::Scene;
use crate::scene::stage::{self, PanelChoice, Staging};
use crate::wording::Language;

/// The most characters in a stop's heading, narration before a question, prompt, choice, reason, and narration alone.
/// Japanese may have six tenths of that. A browser test checks that all of it is in sight on a laptop.
const LONGEST: [usize; 6] = [48, 420, 160, 44, 220, 560];

fn arrive(guide: &LessonGuide, stop: &Stop) -> Session {
    let session = open(guide.lesson.id, &stop.params().to_string());
    assert!(*session.status() == Status::Current, "{} {}: {:?}", guide.lesson.id, stop.name, session.problem());
    session
}

fn stagings(scene: &Scene) -> [Staging; 2] {
    TOUR_STAGES.map(|stage| stage::show(scene, stage, 1.0, &PanelChoice::all_of(scene)))
}

/// Runs `faults_of` on each stop in both languages.
fn check_every_stop(faults_of: impl Fn(&Stop, &Session, StopWords, Language) -> Vec<String>) {
    let mut faults = Vec::new();
    for language in Language::ALL {
        language.choose();
        for guide in guides() {
            for stop in guide.stops {
                let session = arrive(guide, stop);
                let found = faults_of(stop, &session, stop.words(guide, &session), language);
                faults.extend(
                    found.iter().map(|fault| format!("{} {} in {language:?}: {fault}", guide.lesson.id, stop.name)),
                );
            }
        }
    }
    assert_none(faults);
}

#[test]
fn a_tour_starts_from_a_question_on_one_small_picture_and_asks_for_a_prediction() {
    for guide in guides() {
        let id = guide.lesson.id;
        assert!((5..=12).contains(&guide.stops.len()), "{id} has {} stops", guide.stops.len());
        let first = &guide.stops[0];
        let session = arrive(guide, first);
        assert!(first.words(guide, &session).heading.ends_with('?'), "{id} must start with a question");
        let [staging, _] = stagings(&first.scene(&session, first.ticks).unwrap());
        assert_eq!(staging.panels.len(), 1, "{id} must start with one picture");
        let labels = labels_in(&staging.panels[0]).len();
        assert!(labels <= 30, "{id} starts with {labels} labels");
        let asks = |stop: &Stop| stop.words(guide, &arrive(guide, stop)).question.is_some();
        assert!(guide.stops.iter().any(asks), "{id} asks for no prediction");
    }
}

#[test]
fn every_stop_is_drawn_cleanly_and_large_enough() {
    check_every_stop(|stop, session, _, _| {
        let mut faults = BTreeSet::new();
        for tick in BTreeSet::from([0, stop.ticks / 2, stop.ticks]) {
            let Some(scene) = stop.scene(session, tick) else { return vec![format!("no picture at tick {tick}")] };
            for staging in stagings(&scene) {
                faults.extend(staging.panels.iter().flat_map(panel_faults));
                if staging.zoom < 0.85 {
                    faults.insert(format!("the panels need too much room, and are shrunk to {:.2}", staging.zoom));
                }
            }
        }
        faults.into_iter().collect()
    });
}

#[test]
fn every_stop_has_words_that_fit_and_any_question_has_right_and_wrong_choices() {
    check_every_stop(|_, _, words, language| {
        let mut texts =
            vec![(if words.question.is_some() { 1 } else { 5 }, words.spelt_paragraphs()), (0, words.heading)];
        let mut faults = Vec::new();
        if let Some(question) = words.question {
            texts.push((2, spelt(&question.prompt)));
            texts.extend(
                question.choices.iter().flat_map(|choice| [(3, spelt(&choice.label)), (4, spelt(&choice.why))]),
            );
            let right = question.choices.iter().filter(|choice| choice.is_right).count();
            if right == 0 || right == question.choices.len() || question.choices.len() > 4 {
                faults.push("it needs two to four choices, some right and some wrong".to_owned());
            }
        }
        for (kind, text) in texts {
            let most = if language == Language::Japanese { LONGEST[kind] * 6 / 10 } else { LONGEST[kind] };
            if !(1..=most).contains(&text.chars().count()) {
                faults.push(format!("“{text}” must have from 1 to {most} characters"));
            }
        }
        faults
    });
}

#[test]
fn a_guide_has_just_the_messages_that_it_uses_with_the_same_lines_in_both_languages() {
    for guide in guides() {
        let id = guide.lesson.id;
        let stops = guide.stops.iter().map(|stop| format!("tour-{id}-{}", stop.name));
        let mut used: Vec<String> =
            stops.chain(guide.terms.iter().map(|term| format!("term-{id}-{}", term.name))).collect();
        used.sort();
        let [english, japanese] = guide.words.map(|words| {
            let mut messages = parse(words, id);
            messages.sort_by(|one, other| one.id.cmp(&other.id));
            assert_eq!(messages.iter().map(|message| &message.id).collect::<Vec<_>>(), used.iter().collect::<Vec<_>>());
            let signs = |text: String| {
                text.lines().skip(2).map(|line| line.chars().next().filter(|sign| "?+-".contains(*sign))).collect()
            };
            let texts =
                messages.iter().map(|message| crate::lessons::tests::fluent_files::plain_text(&message.pattern));
            texts.map(signs).collect::<Vec<Vec<_>>>()
        });
        assert_eq!(english, japanese, "{id}");
    }
}

/// The sums that a text writes out, such as `0.9 × 1 + 0.1 × 2 = 1.1`, each as its left side and its result.
fn equations(text: &str) -> Vec<(String, f64, String)> {
    let mut found = Vec::new();
    for number in numbers(text) {
        let Some(before) = [" = ", " ≈ "].iter().find_map(|sign| text[..number.range.start].strip_suffix(sign))
        else {
            continue;
        };
        let goes_on = [" +", " −", " ×", " /", "^"].iter().any(|sign| text[number.range.end..].starts_with(sign));
        // The left side is the longest run of words before the sign that can be worked out.
        let starts = before.char_indices().map(|(start, _)| start);
        let mut sides = starts.filter(|&start| {
            !before[..start].ends_with(|last: char| last.is_ascii_alphanumeric() || ".,".contains(last))
        });
        let side = sides.find_map(|start| Some((&before[start..], calculate(&before[start..])?)));
        if let Some((side, value)) = side.filter(|(side, _)| {
            !goes_on && !side.trim_start().starts_with(['+', '-']) && side.trim().parse::<f64>().is_err()
        }) {
            found.push((side.to_owned(), value, text[number.range].to_owned()));
        }
    }
    found
}

/// Every number that the lesson or the stop's picture shows, from the start of the stop to its end.
fn shown_numbers(stop: &Stop, session: &Session) -> Vec<f64> {
    let mut texts = vec![session.inputs().source_text()];
    let mut values = Vec::new();
    for tick in [0, stop.ticks] {
        let number = (session.step() + tick).min(session.last_step());
        let frame = frame_at(session, number);
        texts.push(spelt(&frame.narration));
        texts.extend(frame.sheets().into_iter().flat_map(|sheet| sheet.rows).flatten());
        values.extend(session.run().unwrap().workings(number).iter().map(|working| working.value));
        let [staging, _] = stagings(&stop.scene(session, tick).unwrap());
        for panel in staging.panels {
            texts.extend(labels_in(&panel).into_iter().map(|(text, _)| text).chain([panel.title]));
        }
    }
    values.extend(texts.iter().flat_map(|text| numbers(text)).map(|number| number.value));
    values
}

/// A tour's sentences are fixed, as its examples are. This keeps them from drifting away from what the algorithms give.
#[test]
fn every_decimal_that_a_tour_quotes_is_shown_by_the_lesson_or_is_worked_out_rightly() {
    let mut faults = Vec::new();
    for language in Language::ALL {
        language.choose();
        for guide in guides() {
            let mut known = Vec::new();
            for (index, stop) in guide.stops.iter().enumerate() {
                let session = arrive(guide, stop);
                let mut fault =
                    |text: String| faults.push(format!("{} {} in {language:?}: {text}", guide.lesson.id, stop.name));
                let StopWords { paragraphs, question, .. } = stop.words(guide, &session);
                let mut texts: Vec<String> = paragraphs.iter().map(spelt).collect();
                known.extend(shown_numbers(stop, &session));
                // The answer to a prediction may be on the next stop, and a wrong choice may have any number.
                if let Some(question) = question {
                    let right = question.choices.iter().filter(|choice| choice.is_right);
                    texts.extend(right.flat_map(|choice| [spelt(&choice.why), spelt(&choice.label)]));
                    known.extend(
                        guide.stops.get(index + 1).iter().flat_map(|next| shown_numbers(next, &arrive(guide, next))),
                    );
                }
                for text in texts {
                    for (side, value, result) in equations(&text) {
                        if !numbers(&result)[0].stands_for(value) {
                            fault(format!("{side} is {value}, not {result}"));
                        }
                        known.extend(numbers(&side).iter().map(|number| number.value).chain([value]));
                    }
                    for number in numbers(&text) {
                        let written = &text[number.range.clone()];
                        let is_decimal =
                            written.contains('.') && written.contains(|digit| ('2'..='9').contains(&digit));
                        if is_decimal && !known.iter().any(|&value| number.stands_for(value)) {
                            fault(format!("{written} is neither shown nor worked out"));
                        }
                    }
                }
            }
        }
    }
    assert_none(faults);
}

#[test]
fn a_sum_in_a_sentence_is_found_and_worked_out() {
    let found = equations("So L = 0.5 × 1 + 0.5 × 2 = 1.5 bits, T = 2, and (3 + ½) / 5 = 0.7.");
    let sides: Vec<_> = found.iter().map(|(side, value, result)| (side.trim(), *value, result.as_str())).collect();
    assert_eq!(sides, [("0.5 × 1 + 0.5 × 2", 1.5, "1.5"), ("(3 + ½) / 5", 0.7, "0.7")]);
}
