//! What the lesson on the Hu-Tucker code says, draws and asks.

use crate::lessons::tests::{
    ONE_SYMBOL, assert_accepts, assert_decoder_returns_the_message, assert_folded_tree_is_saved_whole,
    assert_long_name_is_drawn_whole, assert_next_step_confirms_answers, assert_right_answers, assert_says,
    large_source, open,
};

#[test]
fn ties_are_named_where_they_apply() {
    assert_says("hu-tucker", "source=1 1 1", &["the leftmost goes first"]);
}

#[test]
fn the_cost_of_keeping_the_order_is_explained() {
    assert_says("hu-tucker", "source=.1 .6 .1 .2", &["costs 0.4 bits per symbol more than Huffman’s 1.6"]);
    assert_says("hu-tucker", "", &["They are not neighbours", "out of order"]);
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("hu-tucker", "source=1 6 1 2", 0, &["c + d"]);
    assert_right_answers("hu-tucker", "source=1 1 1 1", 0, &["a + b", "b + c", "c + d"]);
    assert_right_answers("hu-tucker", "source=1 1 1 1", 8, &["a + b", "c + d"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("hu-tucker", &[], 1, |prompt, label| {
        if prompt.contains("are joined") {
            vec![format!("{} are the first", label.replace(" + ", " and "))]
        } else {
            Vec::new()
        }
    });
}

#[test]
fn the_decoder_gives_back_the_message() {
    assert_decoder_returns_the_message("hu-tucker");
}

#[test]
fn a_long_name_is_whole_on_a_stage_that_has_room() {
    assert_long_name_is_drawn_whole("hu-tucker");
}

#[test]
fn a_folded_tree_can_be_saved_with_every_node() {
    assert_folded_tree_is_saved_whole("hu-tucker", "tree");
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("hu-tucker", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn the_price_of_order_is_worked_out() {
    let workings = open("hu-tucker", "source=.1 .6 .1 .2").run().unwrap().workings(13);
    let formula: String = workings[0].terms.iter().map(|term| term.text.as_str()).collect();
    assert_eq!(formula, "2 − 1.6");
    assert!((workings[0].value - 0.4).abs() < 1e-9);
}
