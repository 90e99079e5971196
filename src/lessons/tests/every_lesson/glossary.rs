//! Every term has its words and a clean picture, and the course needs nothing early.

use std::collections::BTreeSet;

use crate::lesson::guide::glossary::{defined_by, known_to};
use crate::lesson::guide::marking;
use crate::lessons::tests::{assert_none, guides, panel_faults};
use crate::lessons::{GUIDES, LESSONS};
use crate::scene::drawing::{ORIGIN, size};
use crate::scene::stage;
use crate::wording::Language;

#[test]
fn every_term_has_a_short_definition_and_forms_of_its_own() {
    let mut faults = Vec::new();
    for language in Language::ALL {
        language.choose();
        for guide in guides() {
            assert!(!guide.terms.is_empty(), "{} defines no term", guide.lesson.id);
            let mut forms = BTreeSet::new();
            for definition in defined_by(guide) {
                let mut fault =
                    |text: String| faults.push(format!("{} “{}”: {text}", guide.lesson.id, definition.title));
                if !(10..=320).contains(&definition.meaning.chars().count()) {
                    fault("its definition must have from 10 to 320 characters".to_owned());
                }
                for form in &definition.forms {
                    if form.is_empty() || !forms.insert(form.clone()) {
                        fault(format!("the form “{form}” is empty, or has two meanings in one lesson"));
                    }
                }
                match definition.picture() {
                    Some(panel) => {
                        let placed = stage::place(&panel, ORIGIN, size(270.0, 240.0), &mut Vec::new());
                        panel_faults(&placed).into_iter().for_each(fault);
                    }
                    None if definition.has_picture() => fault("its picture cannot be made".to_owned()),
                    None => {}
                }
            }
        }
    }
    assert_none(faults);
}

#[test]
fn an_everyday_word_is_a_term_only_in_the_lesson_that_defines_it() {
    let terms_in = |lesson, text: &str| marking::terms(text, &known_to(lesson, GUIDES.get().unwrap())).len();
    assert_eq!([terms_in("arithmetic", "it moves"), terms_in("ctw-memory", "it moves")], [1, 0]);
    assert_eq!(terms_in("ctw-memory", "an interval"), 1);
}

#[test]
fn a_lesson_needs_only_earlier_ones_and_each_part_of_the_course_is_together() {
    assert!(LESSONS.is_sorted_by_key(|lesson| lesson.course.part));
    for (index, lesson) in LESSONS.iter().enumerate() {
        for needed in lesson.course.needs {
            assert!(LESSONS[..index].iter().any(|earlier| earlier.id == *needed), "{} needs {needed}", lesson.id);
        }
    }
}
