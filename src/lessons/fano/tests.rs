//! What the lesson on Fano's code says, draws and asks.

use crate::lessons::tests::{
    ONE_SYMBOL, assert_accepts, assert_decoder_returns_the_message, assert_long_name_is_drawn_whole,
    assert_next_step_confirms_answers, assert_problem_at, assert_right_answers, assert_says, large_source, open,
};

#[test]
fn a_tie_between_two_cuts_is_named() {
    assert_says(
        "fano",
        "source=3 1 1 1 1",
        &["after a or after b. The rule takes the earlier", "other rule gives L = 2.2857"],
    );
    assert_says("fano", "source=3 1 1 1 1&ties=later", &["The rule takes the later", "Huffman’s code has 2.1429"]);
}

#[test]
fn a_rarer_symbol_with_a_shorter_codeword_is_pointed_out() {
    assert_says("fano", super::LESSON.examples[3].1, &["yet has a shorter word"]);
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("fano", "source=3 1 1 1 1", 1, &["After a", "After b"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("fano", &[], 1, |prompt, label| {
        if prompt.contains("is cut next") { vec![label.replace("After", "after")] } else { Vec::new() }
    });
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("fano", "ties=merged", "ties");
}

#[test]
fn the_decoder_gives_back_the_message() {
    assert_decoder_returns_the_message("fano");
}

#[test]
fn a_long_name_is_whole_on_a_stage_that_has_room() {
    assert_long_name_is_drawn_whole("fano");
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("fano", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn the_workings_are_those_done_by_hand() {
    let formulas = |query: &str, step: usize| -> Vec<String> {
        let workings = open("fano", query).run().unwrap().workings(step);
        workings.iter().map(|working| working.terms.iter().map(|term| term.text.as_str()).collect()).collect()
    };
    assert_eq!(formulas("", 2)[..3], ["0.35 + 0.2", "0.17 + 0.13 + 0.1 + 0.05", "0.55 − 0.45"]);
    // The upper side is one symbol, and is the lighter.
    assert_eq!(formulas("source=.45 .3 .25", 2)[..2], ["0.3 + 0.25", "0.55 − 0.45"]);
    let huffman = "0.35 × 1 + 0.17 × 3 + 0.17 × 3 + 0.16 × 3 + 0.15 × 3";
    assert_eq!(formulas("source=.35 .17 .17 .16 .15", 11)[0], huffman);
}
