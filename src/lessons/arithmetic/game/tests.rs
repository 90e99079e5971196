use crate::lessons::tests::{feedback_of, play, play_to_end, prompt_of, right_picks, try_to_play};

const BCA: &str = "source=a:0.1 b:0.4 c:0.5&message=bca";

#[test]
fn the_textbook_message_narrows_to_its_known_code() {
    // The intervals are [0, 1/6), [1/36, 1/12) and [1/18, 1/12), and the code is 000100.
    let mut solved = play("arithmetic", "source=a:1 b:2 c:3&message=abc");
    play_to_end(&mut solved);
    assert_eq!(solved.moves(), format!(":0_:0.166667_:0.027778_:0.083333_:0.055556_:0.083333_{}", 0b100_0100));
    assert!(prompt_of(&solved).starts_with("The code is 000100."));
}

#[test]
fn both_of_two_widest_binary_intervals_are_right() {
    // [1/4, 3/4) holds both 01 and 10.
    let mut right = right_picks(play("arithmetic", "source=1 2 1&message=b&moves=:0.25_:0.75").game());
    right.sort();
    assert_eq!(right, [[0b101], [0b110]]);
}

#[test]
fn the_tolerance_shrinks_with_the_interval() {
    // The last interval is [0.3, 0.32).
    let before = format!("{BCA}&moves=:0.1_:0.5_:0.3_:0.5_:0.3");
    assert_eq!(play("arithmetic", &format!("{before}_:0.324")).mistakes(), ["mistake-arithmetic-end"]);
    let right = play("arithmetic", &format!("{before}_:0.3204"));
    assert_eq!(
        feedback_of(&right),
        "The symbols as far as a take 0.1 of the interval, so its part ends at 0.3 + 0.2 × 0.1 = 0.32."
    );
}

#[test]
fn typical_mistakes_are_explained_with_her_numbers() {
    for (typed, text) in [
        ("0.2", "0.2 is only the distance from the low end. The interval starts at 0.1, and not at 0."),
        ("0.6", "0.6 takes the share of c in [0, 1) as it is. It must be scaled by the width of [0.1, 0.5)."),
        ("0.9", "0.9 is outside [0.1, 0.5), and a symbol can only narrow the interval."),
    ] {
        assert_eq!(feedback_of(&play("arithmetic", &format!("{BCA}&moves=:0.1_:0.5_:{typed}"))), text);
    }
}

#[test]
fn the_machine_and_a_message_with_nothing_to_work_out_are_refused() {
    assert!(try_to_play("arithmetic", "view=machine").err().unwrap().contains("Only the exact intervals"));
    for query in ["length=0", "source=a:1 b:99999&message=ab"] {
        assert!(try_to_play("arithmetic", query).err().unwrap().contains("at least 0.0001"), "{query}");
    }
}
