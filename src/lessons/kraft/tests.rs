//! What the lesson on Kraft's inequality says, draws and asks.

use crate::lessons::tests::{
    assert_drawn_cleanly, assert_left_out_of_links, assert_next_step_confirms_answers, assert_no_plural_after_one,
    assert_problem_at, assert_question_rules, assert_right_answers, assert_says, open,
};

#[test]
fn each_verdict_comes_with_its_evidence() {
    assert_says("kraft", "code={0, 01, 10}", &["exactly 1", "010 could be b a or a c"]);
    assert_says("kraft", "code={0, 01, 11}", &["uniquely decodable, but not instantaneous"]);
    assert_says("kraft", "code=0 10", &["The sum is 3/4", "is instantaneous"]);
    assert_says("kraft", "code=0 1 0", &["above 1", "singular: a and c"]);
}

#[test]
fn a_sum_just_above_one_is_not_rounded_to_one() {
    assert_says("kraft", &format!("code=0 1 {}", "0".repeat(21)), &["≈ 1 + 4.8e−7, above 1"]);
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("kraft", "code=0 011 11", 1, &["1/8"]);
    assert_right_answers("kraft", "code=0 011 11", 5, &["11"]);
    assert_right_answers("kraft", "code=0 011 11", 6, &["Nothing"]);
    assert_right_answers("kraft", "code=0 10 11", 6, &["Instantaneous"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("kraft", &[], 1, |prompt, label| {
        if prompt.contains("does it claim") { vec![format!("claims {label} ")] } else { Vec::new() }
    });
}

#[test]
fn questions_keep_the_rules_on_extreme_inputs() {
    assert_question_rules(&open("kraft", "code=0"));
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("kraft", "code=0 12", "code");
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("kraft", "source", "");
}

#[test]
fn a_count_of_one_is_singular() {
    assert_no_plural_after_one(&open("kraft", "code=1"));
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    let every_word = (0..256).map(|word| format!("{word:b}")).collect::<Vec<_>>().join(" ");
    assert_drawn_cleanly(
        "kraft",
        &[
            "code=1",
            &format!("code={every_word}"),
            &format!("code={} {} 1", "0".repeat(64), "0".repeat(63)),
            "code=Wednesday:A antidisestablishmentarianism:AB x:BF y:F&radix=16",
        ],
    );
}
