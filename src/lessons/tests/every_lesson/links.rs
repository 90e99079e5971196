//! Every lesson's links open on what they were made from.

use std::collections::BTreeSet;

use crate::lesson::inputs::{Edit, Inputs};
use crate::lesson::params::Params;
use crate::lesson::session::Action;
use crate::lessons::LESSONS;
use crate::lessons::tests::{
    assert_links_follow_the_view, assert_links_open_on_many_symbols, assert_narration_links_open, examples,
    finish_jobs, follow, memoryless_views, narration, open,
};

#[test]
fn a_link_restores_the_step_and_the_speed() {
    for lesson in LESSONS {
        let mut session = open(lesson.id, "lang=en");
        // The second example, if there is one, has parameters for the link to carry.
        session.apply(Action::Edit(Edit::Example(1.min(lesson.examples.len() - 1))));
        finish_jobs(&mut session);
        let step = session.last_step().min(3);
        session.apply(Action::Seek(step));
        session.apply(Action::Speed(0.5));
        let link = lesson.link(&session.params());
        let again = follow(&link);
        assert_eq!(again.step(), step, "the step that {link} opens at");
        assert_eq!(narration(&again), narration(&session), "{link} should say what its session said");
        assert_eq!(again.params(), session.params(), "{link} should keep its parameters");
    }
}

#[test]
fn an_example_loses_nothing_to_its_link() {
    for lesson in LESSONS {
        for (name, query) in lesson.examples {
            let inputs = Inputs::new(lesson, Params::parse(query));
            for params in [inputs.link_params(), inputs.shared_params()] {
                assert_eq!(
                    params, inputs.params,
                    "{}: the example “{name}” should have only parameters that its view uses",
                    lesson.id
                );
            }
        }
    }
}

#[test]
fn after_a_switch_of_view_the_link_opens_on_the_same_run() {
    for lesson in LESSONS {
        assert_links_follow_the_view(lesson.id, "length=9");
    }
}

#[test]
fn a_link_in_a_narration_opens_on_inputs_that_its_lesson_takes() {
    let mut followed = BTreeSet::new();
    for (lesson, query) in examples() {
        assert_narration_links_open(lesson, &query, &mut followed);
    }
    for (lesson, view) in memoryless_views() {
        assert_links_open_on_many_symbols(lesson, &view, &mut followed);
    }
    assert!(followed.len() > 5, "only {followed:?} were followed");
}

/// The reader of tables and other unusual sources is a download of its own, which a first visit should not wait for.
#[test]
fn a_lesson_and_its_exercises_open_without_the_full_reader() {
    for lesson in LESSONS {
        for params in (0..50).map(|seed| lesson.exercise(seed)).chain([Params::default()]) {
            assert!(
                !Inputs::new(lesson, params.clone()).needs_reader(),
                "{}?{params} should give its source as a plain list, such as a:1 b:2",
                lesson.id
            );
        }
    }
}
