//! What all games share: legal moves, hints, Undo, marks, typed numbers and progress. Huffman's game stands for them.

use crate::lesson::document::Document;
use crate::lesson::game::moves::{MOST_ENTRIES, PlayEntry};
use crate::lesson::game::play::{self, Score};
use crate::lesson::game::typed::{is_near, read_number};
use crate::lesson::inputs::Inputs;
use crate::lesson::params::Params;
use crate::lesson::progress::Progress;
use crate::lessons::find;
use crate::lessons::tests::{play, play_to_end};

const FOUR: &str = "source=a:0.2 b:0.3 c:0.1 d:0.4&message=abd";

/// The marks after these moves, when the rest are the algorithm's own. There are three merges and six symbols.
fn final_score(moves: &str) -> Score {
    let mut play = play("huffman", &format!("{FOUR}&moves={moves}"));
    play_to_end(&mut play);
    play.score()
}

#[test]
fn a_hint_a_wrong_move_or_the_answer_loses_one_mark_and_undo_does_not_bring_it_back() {
    for (moves, earned) in [
        ("", 9),
        ("2-0_undo_0-2", 9),
        ("hint", 8),
        ("hint_answer", 8),
        ("1-3_undo", 8),
        ("1-3_undo_0-1_undo_hint", 8),
        ("hint_answer_hint_answer_undo_undo", 7),
        // The edges of one symbol's path share a mark.
        ("0-2_1-4_3-5_0_1_0_0_1", 8),
    ] {
        assert_eq!(final_score(moves), Score { earned, possible: 9 }, "{moves}");
    }
    assert_eq!(play("huffman", &format!("{FOUR}&moves=0-2")).score(), Score { earned: 1, possible: 9 });
}

#[test]
fn the_answer_comes_only_after_the_hint_and_a_wrong_move_brings_the_hint() {
    assert!(!play("huffman", FOUR).apply(PlayEntry::Answer));
    let mut after_wrong_edge = play("huffman", &format!("{FOUR}&moves=0-2_1-4_3-5_0_1"));
    assert!(after_wrong_edge.shows_hint() && after_wrong_edge.apply(PlayEntry::Answer));
    assert!(after_wrong_edge.feedback().unwrap().was_shown && !after_wrong_edge.shows_hint());
}

#[test]
fn a_link_is_followed_as_far_as_its_moves_are_legal() {
    let too_many = ["0-2_undo"; MOST_ENTRIES].join("_");
    for (moves, faulty) in [
        ("0", 1),
        ("0-0", 1),
        ("0-1-2", 1),
        ("0-2_0-1", 2),
        ("0-2_:1", 2),
        ("undo", 1),
        ("hint_hint", 2),
        ("0-2__1-4", 2),
        ("0-99999999999999999999999", 1),
        ("0-2_<b>", 2),
        (&too_many, MOST_ENTRIES + 1),
    ] {
        let mut play = play("huffman", FOUR);
        assert_eq!((play.replay(moves), play.entry_count()), (Err(faulty), faulty - 1), "{moves:.40}");
    }
    for number in [":NaN", ":inf", ":-1", ":1e300", ":"] {
        assert_eq!(play("ctw", "depth=1&message=1&past=1").replay(&format!("1_{number}")), Err(2), "{number}");
    }
}

#[test]
fn redo_offers_the_undone_moves_until_another_is_made() {
    let undone =
        |moves: &str| play("huffman", &format!("{FOUR}&moves={moves}")).undone_move().map(|made| made.picks().to_vec());
    assert_eq!(undone("0-2_1-4_undo_undo"), Some(vec![0, 2]));
    assert_eq!(undone("0-2_1-4_undo_undo_0-2"), Some(vec![1, 4]));
    assert_eq!(undone("0-2_1-4_undo_undo_1-3"), None);
}

#[test]
fn a_number_is_read_however_it_is_typed() {
    play::learn_words();
    for text in [
        "0.375",
        ".375",
        "0,375",
        "3/8",
        " 3 / 8 ",
        "０．３７５",
        "０，３７５",
        "３／８",
        "０。３７５",
        "⅜",
        "37.5%",
        "1,5/4",
    ] {
        assert_eq!(read_number(text, false), Ok(0.375), "{text}");
    }
    assert_eq!(read_number("1,733", false), Ok(1.733));
    assert_eq!(read_number("１２", true), Ok(12.0));
    for text in ["", "x", "1/0", "-1", "1e99", "1,234,567", "1.234,5", "1 1/2", "0.5 bits", "NaN"] {
        assert!(read_number(text, false).is_err(), "{text}");
    }
    assert_eq!(read_number("2.5", true).unwrap_err(), "The answer is a whole number, and “2.5” is not.");
}

#[test]
fn two_decimals_are_always_near_enough_and_a_hundredth_more_is_not() {
    for thousandths in 0..1000 {
        let right = f64::from(thousandths) / 1000.0;
        assert!(is_near((100.0 * right).round() / 100.0, right) && !is_near(right + 0.006, right), "{right}");
    }
    assert!(is_near(20.1, 20.0) && !is_near(20.11, 20.0));
}

#[test]
fn progress_counts_an_exercise_once_and_its_golden_file_opens() {
    let [huffman, ctw] = ["huffman", "ctw"].map(|route| find(route).unwrap());
    let exercise = |seed: u32| Inputs::new(huffman, Params::parse(&format!("exercise={seed}"))).with_whole_exercise();
    let mut progress = Progress::default();
    progress.note_tour(ctw);
    for inputs in [exercise(1), exercise(2), exercise(1), Inputs::new(huffman, huffman.exercise(2))] {
        progress.note_solved(&inputs);
    }
    assert_eq!((progress.solved_count(huffman), progress.solved_count(ctw)), (2, 0));
    assert!(progress.has_seen_tour(ctw) && !progress.has_seen_tour(huffman));
    let golden = Progress::from_json(&std::fs::read("tests/golden/progress-v1.json").unwrap()).unwrap();
    assert_eq!(golden, progress, "{}", progress.to_json());
    progress.note_solved(&exercise(3));
    progress.add(golden);
    assert_eq!(progress.solved_count(huffman), 3);
}
