//! What the lesson on Huffman's code says, draws and asks.

use crate::lessons::tests::{
    ONE_SYMBOL, all_narration, assert_accepts, assert_decoder_returns_the_message, assert_drawn_cleanly,
    assert_entropy_is_labelled_with_its_base, assert_folded_tree_is_saved_whole, assert_left_out_of_links,
    assert_long_name_is_drawn_whole, assert_next_step_confirms_answers, assert_problem_at, assert_question_rules,
    assert_right_answers, assert_says, assert_table_has_the_whole_message, assert_view_rules, average_length,
    awkward_sources, ellipses_in_panel, exported_sheet, frame_at, labels_in, large_source, narration_at, on_projector,
    open,
};

#[test]
fn nodes_of_equal_weight_are_told_apart() {
    let session = open("huffman", "source=D:42 L:42 E:120");
    assert!(narration_at(&session, 1).starts_with("The two lightest are D (42/204) and L (42/204)."));
    assert!(narration_at(&session, 4).starts_with("The two lightest are E (120/204) and {D, L} (84/204)."));
}

#[test]
fn ties_are_named_where_they_apply() {
    assert_says(
        "huffman",
        "source=.4 .2 .2 .1 .1&ties=merged",
        &[
            "a merged node is taken before",
            "variance 0.16 against 1.36",
            "c (0.2) and {d, e} (0.2). That ties with b; a merged node is taken",
        ],
    );
}

#[test]
fn the_variance_is_not_mentioned_where_the_tie_rules_agree() {
    assert!(!all_narration(&open("huffman", "source=1 1 1 1 1 1")).concat().contains("variance"));
}

#[test]
fn a_ternary_code_merges_three_nodes_and_adds_a_dummy_if_needed() {
    assert_says(
        "huffman",
        "source=1 2 3 4 5 6 7&radix=3",
        &["The 3 lightest are", "In digits per symbol, the mean length is L = 1.75"],
    );
    assert_says("huffman", "source=1 2 3 4&radix=3&message=ad", &["a dummy of weight 0", "2 symbols from 3 digits"]);
}

#[test]
fn blocks_are_measured_per_source_symbol_and_refused_past_the_limit() {
    assert_eq!(average_length(&open("huffman", "source=.9 .1&block=2")), "0.645000");
    assert_says(
        "huffman",
        "source=.9 .1&block=2&message=aaaba",
        &["4 symbols from 3 bits", "last symbol is not sent yet"],
    );
    assert_says("huffman", "source=sun:.7 rain:.3&block=3", &["are rrs (0.063) and rrr (0.027)", "so 3L grows"]);
    let problem = open("huffman", "source=1 2 3 4&block=5").problem().unwrap();
    assert_eq!(problem.field, "block");
    assert!(
        problem.text.contains("4⁵ = 1,024 symbols") && problem.text.ends_with("longest block is 4."),
        "{}",
        problem.text
    );
    assert!(open("huffman", "block=999").problem().unwrap().text.contains("6⁹⁹⁹ symbols"));
}

#[test]
fn a_tiny_probability_is_not_written_as_exactly_zero() {
    assert_says("huffman", "source=1 1e-100&block=4", &["bbbb (≈0)"]);
}

#[test]
fn the_exported_reduced_sources_keep_their_columns() {
    let columns = exported_sheet(&open("huffman", "source=a:0.4 b:0.3 c:0.2 d:0.1&step=6"), "Reduced sources");
    assert_eq!(columns.headers, ["symbol", "after 0 merges", "after 1 merge", "after 2 merges"]);
    assert_eq!(
        columns.rows,
        [["a", "0.4", "0.4", "0.6"], ["b", "0.3", "0.3", "0.4"], ["c", "0.2", "0.3", ""], ["d", "0.1", "", ""]]
    );
}

#[test]
fn a_picture_of_the_tape_says_where_it_goes_on() {
    for (length, step, ends) in [(3, 18, 0), (500, 16, 1), (500, 300, 2)] {
        assert_eq!(ellipses_in_panel(&open("huffman", &format!("length={length}")), step, "tape"), ends);
    }
}

/// A printed worksheet holds only its seed.
#[test]
fn a_seed_keeps_its_exercise() {
    assert_eq!(super::LESSON.exercise(1).get("source"), Some("a:0.15 b:0.05 c:0.35 d:0.1 e:0.05 f:0.3"));
}

#[test]
fn ternary_codes_and_blocks_keep_the_rules_of_a_view() {
    assert_view_rules("huffman", "radix=3");
    assert_view_rules("huffman", "block=2");
}

#[test]
fn odd_sources_are_drawn_cleanly_in_other_bases() {
    assert_drawn_cleanly("huffman", &awkward_sources("radix=3"));
    assert_drawn_cleanly("huffman", &awkward_sources("radix=16"));
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("huffman", "source=4 3 2 1", 0, &["c + d"]);
    assert_right_answers("huffman", "source=4 3 2 1", 3, &["{c, d} + b"]);
    assert_right_answers("huffman", "source=7 1 1 1", 0, &["b + c", "b + d", "c + d"]);
    assert_right_answers("huffman", "source=4 2 2 1 1", 3, &["b + c", "{d, e} + b", "{d, e} + c"]);
    assert_right_answers("huffman", "source=5 2 2 2 1&radix=3", 0, &["b + c + e", "b + d + e", "c + d + e"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("huffman", &[], 1, |prompt, label| {
        if prompt.contains("nodes merge") {
            label.split(" + ").map(|node| format!("{node} (")).collect()
        } else {
            Vec::new()
        }
    });
}

#[test]
fn questions_keep_the_rules_on_extreme_inputs() {
    assert_question_rules(&open("huffman", "radix=16&text=the quick brown fox jumps over the lazy dog"));
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("huffman", "message=abz", "message");
    assert_problem_at("huffman", "length=100001", "length");
    assert_problem_at("huffman", "radix=17", "radix");
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("huffman", "text", "source=1 2&message=ab");
}

#[test]
fn the_exported_tape_has_the_whole_message() {
    assert_table_has_the_whole_message("huffman", "The message over", "end");
}

#[test]
fn the_decoder_gives_back_the_message() {
    assert_decoder_returns_the_message("huffman");
}

#[test]
fn a_long_name_is_whole_on_a_stage_that_has_room() {
    assert_long_name_is_drawn_whole("huffman");
}

#[test]
fn a_folded_tree_can_be_saved_with_every_node() {
    assert_folded_tree_is_saved_whole("huffman", "tree");
}

#[test]
fn an_entropy_in_digits_is_labelled_so() {
    assert_entropy_is_labelled_with_its_base("huffman");
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("huffman", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly("huffman", &["source=9 1&block=9&length=40", "source=sun:3 rain:1&block=2&radix=3&length=5"]);
}

/// The formula of the first working at this step that has this result.
fn formula_for(query: &str, step: usize, value: f64) -> String {
    let workings = open("huffman", query).run().unwrap().workings(step);
    let working = workings.iter().find(|working| (working.value - value).abs() < 1e-9).unwrap();
    working.terms.iter().map(|term| term.text.as_str()).collect()
}

#[test]
fn a_merge_has_the_sums_worked_by_hand() {
    assert_eq!(formula_for("", 5, 0.28), "0.15 + 0.13");
    assert_eq!(formula_for("", 8, 0.8), "0.15 + 0.28 + 0.37");
    assert_eq!(formula_for("text=abracadabra", 2, 2.0 / 11.0), "1/11 + 1/11");
}

#[test]
fn blocks_are_worked_out_per_source_symbol() {
    // aa is 0, ab is 11 and ba is 100, so the six symbols take six bits.
    let query = "source=a:0.9 b:0.1&block=2&message=aaabba";
    let last_step = open("huffman", query).last_step();
    assert_eq!(formula_for(query, last_step, 1.0), "6 / 6");
    assert_eq!(formula_for(query, 0, 0.645), "1.29 / 2");
    assert_eq!(formula_for(query, 1, 0.09), "0.1 × 0.9");
}

#[test]
fn the_mean_length_is_the_goal_until_the_last_merge() {
    let session = open("huffman", "");
    let labels = |step: usize| [0, 1].map(|index| frame_at(&session, step).figures[index].label.clone());
    assert_eq!(labels(13), ["Mean length L (goal)", "Entropy H"]);
    assert_eq!(labels(14), ["Mean length L", "Entropy H"]);
}

#[test]
fn the_sum_flies_to_the_bar_only_after_the_weights_have_risen() {
    let staging = on_projector(&frame_at(&open("huffman", ""), 5).scene);
    let [left, right, sum] = &staging.flights[..] else { panic!("{} flights", staging.flights.len()) };
    assert_eq!([left.way[1], right.way[1]], [sum.way[0]; 2]);
    assert!(left.start + left.beats <= sum.start);
}

#[test]
fn a_projector_shows_every_symbol_of_the_first_example_at_every_step() {
    let session = open("huffman", "");
    for step in 0..=session.last_step() {
        let staging = on_projector(&frame_at(&session, step).scene);
        let tree = staging.panels.iter().find(|panel| panel.id == "tree").unwrap();
        assert_eq!(tree.content.marks().iter().filter(|mark| mark.symbol.is_some()).count(), 6, "step {step}");
    }
}

#[test]
fn a_projector_shows_every_coin_that_is_to_be_counted() {
    let session = open("huffman", "source=a:45 b:13 c:12 d:16 e:9 f:5&max-length=3");
    let counting = all_narration(&session).iter().position(|said| said.contains("number of its coins")).unwrap();
    let staging = on_projector(&frame_at(&session, counting).scene);
    let labels = labels_in(staging.panels.iter().find(|panel| panel.id == "coins").unwrap());
    for name in ["a", "b", "c", "d", "e", "f"] {
        assert_eq!(labels.iter().filter(|(text, _)| text == name).count(), 3, "{name} has a coin at each depth");
    }
}
