//! What the lesson on synchronisation says, draws and asks.

use crate::lessons::tests::{
    assert_drawn_cleanly, assert_figures_can_be_read_whole, assert_next_step_confirms_answers, assert_problem_at,
    assert_says, figure, open, panel_labels,
};

#[test]
fn a_decoder_recovers_unless_its_words_have_one_length() {
    // With a=0, b=10 and c=11, the stream 0 10 11 0 arrives as 11 0 11 0.
    assert_says(
        "aifv-sync",
        "source=3 1 1&method=huffman&message=abca&flip=1",
        &["in step again after 3 bits", "number 2, in place of 2"],
    );
    assert_says("aifv-sync", "source=.9 .05 .05", &["So after 11,"]);
    assert_says("aifv-sync", "source=1 1 1 1&method=huffman", &["no synchronising string"]);
}

#[test]
fn a_last_symbol_on_a_master_is_decoded_too() {
    for (query, symbol) in [("message=bc&flip=9&step=5", "c"), ("source=.9 .05 .05&message=ba&flip=9&step=4", "a")] {
        let shown = panel_labels(&open("aifv-sync", query), "stream");
        assert_eq!(shown.iter().filter(|label| *label == symbol).count(), 2, "{shown:?}");
    }
}

#[test]
fn a_long_synchronising_string_can_be_read_whole() {
    assert_figures_can_be_read_whole("aifv-sync", "source=1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20");
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("aifv-sync", &[], 1, |prompt, label| {
        if prompt.contains("next state") { vec![format!(" {label}")] } else { Vec::new() }
    });
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("aifv-sync", "flip=0", "flip");
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly(
        "aifv-sync",
        &[
            "source=1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20&length=60",
            "source=Wednesday:90 antidisestablishmentarianism:3 x:1&flip=99",
        ],
    );
}

#[test]
fn the_synchronising_string_is_the_goal_until_it_has_been_followed() {
    assert_eq!(figure(&open("aifv-sync", ""), "Goal: a synchronising string").as_deref(), Some("00"));
    assert_eq!(figure(&open("aifv-sync", "step=end"), "Synchronising").as_deref(), Some("00"));
}
