//! What the lesson on Shannon's code says, draws and asks.

use crate::lessons::tests::{
    ONE_SYMBOL, assert_accepts, assert_decoder_returns_the_message, assert_folded_tree_is_saved_whole,
    assert_long_name_is_drawn_whole, assert_next_step_confirms_answers, assert_right_answers, assert_says,
    assert_table_has_the_whole_message, exported_sheet, frame_at, large_source, open, source_with_weights,
};
use crate::scene::drawing::{Mark, Shape};
use crate::scene::stage;
use crate::wording::{Language, t};

#[test]
fn the_code_reaches_its_published_values() {
    assert_says("shannon", "source=.1 .2 .3", &["Shannon-Fano", "c has p = 2⁻¹ exactly, so l = 1", "a the word 110"]);
    assert_says("shannon", "", &["from 2.4 down to 2, and Huffman’s code has 1.9"]);
}

#[test]
fn rounding_never_makes_a_sentence_contradict_itself() {
    assert_says("shannon", "source=.499 .501", &["≈ 1.003 rounds up to l = 2", "≈ 0.997 rounds up to l = 1"]);
    assert_says("shannon", "source=2000 1000 1", &["F ≈ 0.99967"]);
}

#[test]
fn a_message_of_millions_of_digits_is_refused() {
    let problem = open("shannon", &format!("source=1e100 1e-100&message={}", "b".repeat(10_000))).problem().unwrap();
    assert!(problem.field == "message" && problem.text.contains("6650000 digits"), "{}", problem.text);
}

#[test]
fn the_exported_intervals_keep_their_columns() {
    let intervals = exported_sheet(&open("shannon", "source=a:0.99 b:0.01&step=11"), "The symbols on");
    for row in [["1", "b  0.01", "0.99", "1"], ["2", "0", "0", "0.5"], ["2", "1111110", "0.984375", "0.992188"]] {
        assert!(intervals.rows.iter().any(|own| *own == row), "{row:?} in {:?}", intervals.rows);
    }
}

#[test]
fn hundreds_of_thin_intervals_are_all_drawn_in_a_few_marks() {
    let session = open("shannon", &format!("{}&step=1026", source_with_weights(std::iter::repeat_n(1, 256))));
    let placed = stage::arrange(&frame_at(&session, session.step()).scene);
    let marks = placed.iter().find(|panel| panel.id == "interval").unwrap().content.marks();
    // Thin intervals of one colour share a polygon, which has four corners for each.
    let intervals =
        |mark: &Mark| if let Shape::Polygon(corners) = &mark.parts[0].shape { corners.len() / 4 } else { 0 };
    // The 256 symbols take eight polygons, one of each colour, and so do their codewords.
    assert_eq!(marks.iter().map(intervals).filter(|&intervals| intervals > 0).collect::<Vec<_>>(), [32; 16]);
    assert!(marks.len() < 50, "{}", marks.len());
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("shannon", "source=4 3 2 1", 9, &["3"]);
    assert_right_answers("shannon", "source=4 3 2 1", 10, &["0.7"]);
    assert_right_answers("shannon", "source=4 3 2 1", 11, &["101"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("shannon", &[], 1, |prompt, label| {
        if prompt.contains("its length l") {
            vec![format!("l = {label}")]
        } else if prompt.contains("binary digits of F") {
            vec![format!("F is 0.{label}")]
        } else if prompt.contains("cumulative") {
            vec![format!(" {label}")]
        } else {
            Vec::new()
        }
    });
}

#[test]
fn the_exported_tape_has_the_whole_message() {
    assert_table_has_the_whole_message("shannon", "The message over", "0300");
}

#[test]
fn the_decoder_gives_back_the_message() {
    assert_decoder_returns_the_message("shannon");
}

#[test]
fn a_long_name_is_whole_on_a_stage_that_has_room() {
    assert_long_name_is_drawn_whole("shannon");
}

#[test]
fn a_folded_tree_can_be_saved_with_every_node() {
    assert_folded_tree_is_saved_whole("shannon", "tree");
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("shannon", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn the_card_on_the_home_page_has_the_name_that_many_books_use() {
    for language in Language::ALL {
        language.choose();
        assert!(t!("shannon-summary").contains("Shannon-Fano"), "{language:?}");
    }
}

#[test]
fn the_workings_are_those_done_by_hand() {
    let first_formulas = |query: &str, step: usize, count: usize| -> Vec<String> {
        let workings = open("shannon", query).run().unwrap().workings(step);
        workings[..count].iter().map(|working| working.terms.iter().map(|term| term.text.as_str()).collect()).collect()
    };
    assert_eq!(first_formulas("", 10, 2), ["⌈−log₂(0.2)⌉", "−log₂(0.2)"]);
    assert_eq!(first_formulas("", 15, 1), ["0.7 + 0.2"]);
    assert_eq!(first_formulas("", 18, 2)[1], "0.4 × 2 + 0.3 × 2 + 0.2 × 2 + 0.1 × 2");
    // To six digits this probability is 0.5, which would give a length of 1.
    assert_eq!(first_formulas("source=5000001 4999999", 6, 1), ["⌈−log₂(4999999 / 10000000)⌉"]);
}
