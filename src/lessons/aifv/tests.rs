//! What the lesson on AIFV codes says, draws and asks.

use crate::lesson::question::spelt;
use crate::lessons::tests::{
    ONE_SYMBOL, all_narration, assert_accepts, assert_decoder_returns_the_message, assert_drawn_cleanly,
    assert_entropy_is_labelled_with_its_base, assert_left_out_of_links, assert_next_step_confirms_answers,
    assert_problem_at, assert_right_answers, assert_says, assert_table_has_the_whole_message, average_length,
    awkward_sources, frame_at, large_source, narration, on_laptop, on_phone, on_projector, open, panel_labels,
};
use crate::scene::Place;
use crate::scene::motion::Motion;
use crate::scene::stage::Staging;

#[test]
fn the_empty_word_is_shown_and_a_peek_leaves_its_bits_unread() {
    let session = open("aifv", "source=a:0.9 b:0.05 c:0.05&message=aaab");
    assert_eq!(average_length(&session), "0.726316"); // 69/95
    let said = all_narration(&session).join("\n");
    assert!(said.contains("its codeword is the empty word λ") && said.contains("is still unread"));
    assert!(said.contains("4 symbols from 4 bits"));
}

#[test]
fn more_trees_peek_further_and_a_bad_table_names_its_rule() {
    assert_says(
        "aifv",
        "source=.9 .05 .05&trees=3&message=aaabac",
        &["T₂ never starts with 000", "peeks, and sees 000", "6 symbols from 9 bits"],
    );
    assert_says("aifv", "source=1 2 3 4 5 6 7&radix=3", &["L to 1.666 digits, against Huffman’s 1.75."]);
    assert_eq!(average_length(&open("aifv", "table=a=0 b=10 c=11/1 d=1100 | a=01 b=10 c=11/1 d=1100")), "1.740000");
    assert_eq!(
        open("aifv", "table=a=0 b=10 c=11/1 d=1101 | a=01 b=10 c=11/1 d=1100").problem().unwrap().text,
        "In T₀: “c” is a master of degree 1, so every word below it must go on with 00. That of “d” does not."
    );
}

#[test]
fn the_opening_explains_the_code_that_is_on_show() {
    for (query, words) in [
        ("source=a:0.1 b:0.8 c:0.1&trees-from=alphabetic", "leaf of the Hu-Tucker tree"),
        ("source=a:2 b:1 c:1", "no master would save more"),
        ("source=a:9 b:1&table=a=0 b=1%0Aa=1 b=01", "first line names none"),
        ("source=a:1 b:9&table=a=λ/1 b=00%0Aa=1 b=01", "more than Huffman’s 1."),
    ] {
        let said = narration(&open("aifv", query));
        assert!(said.contains(words), "{said}");
    }
}

#[test]
fn odd_sources_are_drawn_cleanly_with_alphabetic_trees() {
    assert_drawn_cleanly("aifv", &awkward_sources("trees-from=alphabetic"));
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("aifv", "table=a=0 b=10 c=11/1 d=1100%0Aa=01 b=10 c=11/1 d=1100&message=cba", 2, &["T₁"]);
    assert_right_answers("aifv", "table=a=0 b=10 c=11/1 d=1100%0Aa=01 b=10 c=11/1 d=1100&message=cba", 4, &["T₀"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("aifv", &["trees=3"], 1, |prompt, label| {
        if prompt.contains("Which tree") && label == "T₀" {
            vec!["leaf".to_owned()]
        } else if prompt.contains("Which tree") {
            vec![label.to_owned()]
        } else if label == "Read on down" {
            vec!["further down.".to_owned()]
        } else if prompt.contains("peeks") {
            vec![label.replace("Output", "must be")]
        } else {
            Vec::new()
        }
    });
}

#[test]
fn each_error_names_its_own_field() {
    assert_problem_at("aifv", "seed=-1", "seed");
    assert_problem_at("aifv", "text=", "text");
    assert_problem_at("aifv", "trees=4&radix=3", "trees");
    assert_problem_at("aifv", "trees=2&radix=5", "trees");
    assert_problem_at("aifv", "table=a=0", "table");
}

#[test]
fn text_that_the_view_does_not_use_is_in_no_link() {
    assert_left_out_of_links("aifv", "table", "trees-from=optimal");
}

#[test]
fn the_exported_tape_has_the_whole_message() {
    assert_table_has_the_whole_message("aifv", "Tally", "end");
}

#[test]
fn the_decoder_gives_back_the_message() {
    assert_decoder_returns_the_message("aifv");
}

#[test]
fn an_entropy_in_digits_is_labelled_so() {
    assert_entropy_is_labelled_with_its_base("aifv");
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("aifv", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn extreme_settings_are_drawn_cleanly() {
    assert_drawn_cleanly(
        "aifv",
        &["source=33 30 12 10 5 4 3 2 1&trees=4", "source=90 5 3 1 1&radix=5", "source=1&trees=5"],
    );
}

#[test]
fn the_tally_scores_each_symbol_against_huffmans_code() {
    // Huffman's lengths for a a b a are 1, 1, 2 and 1. Here the codewords are λ, 1, 000 and λ.
    let query = "source=a:0.9 b:0.05 c:0.05&message=aaba";
    let labels = panel_labels(&open("aifv", &format!("{query}&step=8")), "tape");
    let signed: Vec<&String> = labels.iter().filter(|label| label.starts_with(['+', '−'])).collect();
    assert_eq!(signed, ["+1", "−1", "+1", "+1"], "three scores, and then the total");
    assert!(labels.contains(&"Huffman 5".to_owned()) && labels.contains(&"AIFV 4".to_owned()));
    assert_says("aifv", query, &["costs no bits. It saves 1 bit", "000, so that goes on the tape. It loses 1 bit"]);
}

#[test]
fn after_a_master_the_next_symbol_flies_from_the_tape_to_the_other_tree() {
    let session = open("aifv", "message=cab");
    let ways = |step: usize| -> Vec<Vec<Option<&str>>> {
        let motions = frame_at(&session, step).scene.motions;
        let plans = motions.iter().filter_map(|motion| if let Motion::Fly(plan) = motion { Some(plan) } else { None });
        plans.map(|plan| plan.stops.iter().map(Place::panel).collect()).collect()
    };
    // In T0, c is a master. In T1, a is a master too, so b has no crossing to make.
    assert_eq!(ways(3), [["tape", "t0", "t1"].map(Some)]);
    assert_eq!(ways(5), [["tape", "t1"].map(Some)]);
}

#[test]
fn every_screen_shows_both_trees_and_the_tape_while_coding() {
    let session = open("aifv", "");
    for step in [2, 7, 150] {
        let scene = frame_at(&session, step).scene;
        for Staging { panels, .. } in [on_laptop(&scene), on_projector(&scene), on_phone(&scene)] {
            let ids: Vec<&str> = panels.iter().map(|panel| panel.id).filter(|&id| id != "legend").collect();
            assert_eq!(ids, ["t0", "t1", "tape"]);
        }
    }
}

#[test]
fn the_tours_decoder_comes_to_rest_on_the_peek_that_its_words_speak_of() {
    let stop = super::guide::GUIDE.stops.iter().find(|stop| stop.name == "decode").unwrap();
    let session = open("aifv", &stop.params().to_string());
    let said = spelt(&frame_at(&session, session.step() + stop.ticks).narration);
    assert!(said.contains("peeks, and sees 00"), "{said}");
}
