//! What the lesson on base conversion says, draws and asks.

use crate::lessons::tests::{
    assert_drawn_cleanly, assert_figures_can_be_read_whole, assert_left_out_of_links,
    assert_next_step_confirms_answers, assert_no_plural_after_one, assert_problem_at, assert_question_rules,
    assert_right_answers, assert_says, figure, frame_at, narration, open, panel_labels, type_in,
};
use crate::scene::export::Picture;

#[test]
fn the_invariant_and_the_repeating_digits_are_shown() {
    assert_eq!(panel_labels(&open("radix", "number=54&step=3"), "formula"), ["54 = 6 × 2³ + 110₂"]);
    assert_eq!(panel_labels(&open("radix", "number=0.3&step=3"), "formula"), ["0.3 = 0.01₂ + 0.2 × 2⁻²"]);
    assert_says("radix", "number=0.3", &["the last 4 digits repeat", "So 0.0(1001)₂ = 0.3: exactly"]);
    assert_says("radix", "numeral=2102.2&radix=3", &["2102.2₃ = 65 + 2/3 = 65.(6)"]);
    assert_says("radix", "number=3.14159", &["not within 256 digits", "fall short of 3.14159"]);
}

#[test]
fn a_long_numeral_is_given_whole() {
    // 0.14 = 7/50, and 2 has order 20 modulo 25.
    let numeral = "11.0(01000111101011100001)₂";
    let session = open("radix", "number=3.14&step=24");
    assert_eq!(figure(&session, "Base 2").unwrap(), numeral);
    assert!(narration(&session).starts_with(&format!("So 3.14 = {numeral}")), "{}", narration(&session));
    assert!(Picture::new(&frame_at(&session, 24).scene, Some("formula")).to_svg("").contains(numeral));
    assert_eq!(figure(&open("radix", &format!("numeral={numeral}")), "Goal: decimal").unwrap(), "3.14");
    assert_eq!(figure(&open("radix", "number=1e100"), "Decimal").unwrap(), format!("1{}", "0".repeat(100)));
}

#[test]
fn no_figure_of_a_long_numeral_loses_its_middle() {
    assert_figures_can_be_read_whole("radix", "number=3.14159");
}

#[test]
fn a_change_of_direction_starts_from_the_last_result() {
    let mut session = open("radix", "numeral=101.1");
    type_in(&mut session, "direction", "from-decimal");
    assert_eq!(session.inputs().text("number"), "5.5");
    type_in(&mut session, "number", "12");
    type_in(&mut session, "direction", "to-decimal");
    assert_eq!(session.params().to_string(), "numeral=1100&direction=to-decimal&step=0");
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("radix", "number=13.75", 0, &["Digit 1, leaving 6"]);
    assert_right_answers("radix", "number=13.75", 4, &["Digit 1, leaving 0.5"]);
    assert_right_answers("radix", "numeral=72.3&radix=8", 2, &["0.375"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("radix", &[], 1, |prompt, label| {
        if prompt.contains("is it worth") { vec![label.to_owned()] } else { Vec::new() }
    });
}

#[test]
fn questions_keep_the_rules_on_extreme_inputs() {
    for query in ["number=0", "number=1e40"] {
        assert_question_rules(&open("radix", query));
    }
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("radix", "number=-1", "number");
    assert_problem_at("radix", "numeral=12", "numeral");
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("radix", "numeral", "direction=from-decimal");
}

#[test]
fn a_count_of_one_is_singular() {
    assert_no_plural_after_one(&open("radix", "number=1"));
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly(
        "radix",
        &["number=0", "number=3.14159", "number=1e100&radix=3", "number=1e-100&radix=16", "numeral=F.F(EF)&radix=16"],
    );
}

#[test]
fn the_numeral_is_a_goal_until_it_has_been_found() {
    assert_eq!(figure(&open("radix", "number=6&step=3"), "Goal: base 2").unwrap(), "110₂");
    assert_eq!(figure(&open("radix", "number=6&step=4"), "Base 2").unwrap(), "110₂");
    assert_eq!(figure(&open("radix", "numeral=110&step=end"), "Decimal").unwrap(), "6");
}

#[test]
fn the_first_step_shows_what_each_place_is_worth() {
    let labels = panel_labels(&open("radix", "number=100/9&radix=3"), "numeral");
    assert_eq!(labels[..5], ["9", "3", "1", "1/3", "1/9"]);
}

#[test]
fn the_workings_are_those_done_by_hand() {
    let formulas = |query: &str, step: usize| -> Vec<String> {
        let workings = open("radix", query).run().unwrap().workings(step);
        workings.iter().map(|working| working.terms.iter().map(|term| term.text.as_str()).collect()).collect()
    };
    assert_eq!(formulas("number=19&radix=3", 1), ["⌊19 / 3⌋", "19 − 6 × 3"]);
    assert_eq!(formulas("number=0.3", 3), ["0.6 × 2", "1.2 − 1", "0.6 − 0"]);
    assert_eq!(formulas("numeral=0.(01)", 4)[..2], ["0.25 / (2^2 − 1)", "0 / 2^1 + 1 / 2^2"]);
}
