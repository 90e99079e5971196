//! What the lesson on Kraft's inequality says, draws and asks.

use crate::lessons::tests::{
    assert_drawn_cleanly, assert_left_out_of_links, assert_next_step_confirms_answers, assert_no_plural_after_one,
    assert_problem_at, assert_question_rules, assert_right_answers, assert_says, figure, open, panel_labels,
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

#[test]
fn the_first_step_lays_the_code_on_a_ruler_of_all_short_words() {
    let labels = panel_labels(&open("kraft", "code=x:0 y:12&radix=3"), "ruler");
    let words: Vec<&String> = labels.iter().filter(|label| label.len() == 2).collect();
    assert_eq!(words, ["00", "01", "02", "10", "11", "12", "20", "21", "22"]);
    assert!(labels.windows(2).any(|pair| pair == ["12", "y"]), "{labels:?}");
}

#[test]
fn the_sum_is_a_goal_until_it_has_been_added_up() {
    assert_eq!(figure(&open("kraft", "code=0 10&step=1"), "Goal: Kraft’s sum").unwrap(), "3/4");
    assert_eq!(figure(&open("kraft", "code=0 10&step=3"), "Kraft’s sum").unwrap(), "3/4");
}

#[test]
fn a_width_and_the_sum_have_workings() {
    let workings = open("kraft", "code=0 12&radix=3").run().unwrap().workings(2);
    let formula = |index: usize| workings[index].terms.iter().map(|term| term.text.as_str()).collect::<String>();
    assert_eq!([formula(0), formula(1)], ["1 / 3^2", "1 / 3^1 + 1 / 3^2"]);
    assert!((workings[1].value - 4.0 / 9.0).abs() < 1e-12);
}
