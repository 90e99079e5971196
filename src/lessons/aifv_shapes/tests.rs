//! What the lesson on the shapes of AIFV trees says, draws and asks.

use crate::lessons::tests::{
    assert_drawn_cleanly, assert_left_out_of_links, assert_next_step_confirms_answers, assert_no_plural_after_one,
    assert_problem_at, assert_question_rules, assert_says, frame_at, open, panel_labels, type_in,
};
use crate::scene::drawing::size;
use crate::scene::stage::{self, PanelChoice};

#[test]
fn a_shape_is_ranked_and_found_again() {
    assert_says("aifv-shapes", "path=DLDSL", &["has rank 10 out of 22"]);
    assert_eq!(panel_labels(&open("aifv-shapes", "symbols=4&rank=10&step=6"), "letters"), ["DLDSL"]);
}

#[test]
fn a_short_phone_shows_the_lattice_that_the_narration_speaks_of() {
    let session = open("aifv-shapes", "");
    for step in 0..14 {
        let staging = stage::show(&frame_at(&session, step).scene, size(367.0, 380.0), 1.0, &PanelChoice::default());
        let shown: Vec<_> = staging.panels.iter().map(|panel| panel.id).collect();
        assert!(shown.starts_with(&["tree", "lattice"]), "step {step} shows {shown:?}");
    }
}

#[test]
fn a_change_of_direction_starts_from_the_last_result() {
    let mut session = open("aifv-shapes", "symbols=6&rank=200");
    type_in(&mut session, "given", "path");
    let mut again = open("aifv-shapes", &session.params().to_string());
    type_in(&mut again, "given", "rank");
    assert_eq!([again.inputs().text("symbols"), again.inputs().text("rank")], ["6", "200"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("aifv-shapes", &[], 1, |prompt, label| {
        if prompt.contains("add to the rank") {
            vec![format!("number {label},")]
        } else if prompt.contains("Which letter") {
            vec![format!("and {label} has")]
        } else {
            Vec::new()
        }
    });
}

#[test]
fn questions_keep_the_rules_on_extreme_inputs() {
    assert_question_rules(&open("aifv-shapes", "symbols=1&rank=0"));
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("aifv-shapes", "path=DD", "path");
    assert_problem_at("aifv-shapes", "symbols=4&rank=22", "rank");
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("aifv-shapes", "path", "given=rank");
}

#[test]
fn a_count_of_one_is_singular() {
    assert_no_plural_after_one(&open("aifv-shapes", "symbols=1&rank=0"));
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly("aifv-shapes", &["symbols=1&rank=0", "symbols=128&rank=123456789"]);
}

#[test]
fn the_workings_of_a_letter_are_those_done_by_hand() {
    let formulas = |query: &str, step: usize| -> Vec<String> {
        let workings = open("aifv-shapes", query).run().unwrap().workings(step);
        workings.into_iter().map(|working| working.terms.into_iter().map(|term| term.text).collect()).collect()
    };
    assert_eq!(formulas("path=DLDSL", 3), ["1 + 1", "6 + 0 + 2", "6 + 16", "6 + 0 + 2 + 2 + 0", "⌈log₂(22)⌉"]);
    // The second D passes over both L and S.
    assert_eq!(formulas("path=DDDLLL", 2)[0], "6 + 4");
    assert!(formulas("path=DLDSL", 8).contains(&"10 − 6".to_owned()));
}
