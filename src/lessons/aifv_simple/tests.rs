//! What the lesson on the simple AIFV construction says, draws and asks.

use crate::lessons::tests::{
    assert_accepts, assert_closing_link_has_only_the_weights, assert_folded_tree_is_saved_whole, assert_problem_at,
    assert_right_answers, assert_says, frame_at, large_source, open,
};

#[test]
fn the_construction_changes_at_the_golden_ratio() {
    assert_says("aifv-simple", "", &["c moves up", "L = 1.74, against Huffman’s 1.8"]);
    assert_says("aifv-simple", "source=.618 .3 .082", &["is below the golden ratio"]);
    assert_says("aifv-simple", "source=.6181 .3 .0819", &["is at least the golden ratio"]);
}

#[test]
fn the_listings_line_on_the_golden_ratio_is_lit_only_where_it_applied() {
    for (query, lines) in [("step=end", 5..=6), ("source=.9 .05 .05&step=end", 5..=7)] {
        let session = open("aifv-simple", query);
        assert_eq!(frame_at(&session, session.step()).listing.lit, lines);
    }
}

#[test]
fn the_closing_link_has_nothing_of_a_file_but_its_weights() {
    assert_closing_link_has_only_the_weights("aifv-simple", "");
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("aifv-simple", "source=9 6 4 1", 0, &["It rises"]);
    assert_right_answers("aifv-simple", "source=1 1 1 1", 0, &["It stays"]);
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("aifv-simple", "source=1", "source");
}

#[test]
fn a_folded_tree_can_be_saved_with_every_node() {
    assert_folded_tree_is_saved_whole("aifv-simple", "t1");
}

#[test]
fn the_alphabet_may_have_256_symbols() {
    assert_accepts("aifv-simple", &[&large_source()]);
}

#[test]
fn a_test_shows_the_working_of_its_gain_and_of_its_loss() {
    let workings = open("aifv-simple", "").run().unwrap().workings(3);
    let formula = |index: usize| workings[index].terms.iter().map(|term| term.text.as_str()).collect::<String>();
    assert_eq!([formula(0), formula(1)], ["0.55 × 0.3", "0.2 + 0.05"]);
}
