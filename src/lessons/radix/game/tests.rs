use crate::lessons::tests::{feedback_of, play, play_to_end, prompt_of, try_to_play};

fn own_moves(query: &str) -> String {
    let mut solved = play("radix", query);
    play_to_end(&mut solved);
    solved.moves()
}

#[test]
fn the_digits_of_a_whole_number_are_those_that_rust_writes_from_the_right() {
    for number in (0..300).step_by(7) {
        for (radix, numeral) in [(2, format!("{number:b}")), (8, format!("{number:o}")), (16, format!("{number:x}"))] {
            let digits: Vec<String> =
                numeral.chars().rev().map(|digit| digit.to_digit(16).unwrap().to_string()).collect();
            assert_eq!(own_moves(&format!("number={number}&radix={radix}")), digits.join("_"));
        }
    }
}

#[test]
fn a_fraction_is_played_until_it_ends_or_repeats() {
    // 54.5625 is 110110.1001 in binary, and 0.3 is 0.0(1001).
    assert_eq!(own_moves(""), "0_1_1_0_1_1_1_0_0_1");
    assert_eq!(own_moves("number=0.3"), "0_0_1_0_0_1");
}

#[test]
fn the_way_back_asks_for_each_digit_other_than_zero() {
    assert_eq!(own_moves("numeral=11011.01"), ":16_:8_:2_:1_:4");
    assert_eq!(own_moves("game=back&number=58.375&radix=8"), ":56_:2_:8");
    assert!(prompt_of(&play("radix", "numeral=72.3&radix=8&moves=:56_:2_:8")).starts_with("So 72.3₈ = 58.375."));
}

#[test]
fn typical_mistakes_are_explained_with_her_numbers() {
    for (query, text) in [
        ("moves=1", "If the digit were 1, then 54 − 1 = 53 would be a multiple of 2, and it is not."),
        ("number=0.3&moves=0_1", "The fractions that start with the digit 1 are [0.5, 1), and 0.3 is not among them."),
        ("numeral=11011&moves=:32", "32 is 1 × 2⁵, which is one place off. The power under the lit box is its own."),
    ] {
        assert_eq!(feedback_of(&play("radix", query)), text);
    }
    assert_eq!(play("radix", "number=58&radix=8&moves=7").mistakes(), ["mistake-radix-quotient"]);
}

#[test]
fn what_cannot_be_done_by_hand_is_refused_with_the_limit() {
    for (query, reason) in [
        ("number=0.001", "at most 14 digits"),
        ("numeral=FFFFFFFFFFFFFF&radix=16", "a place can be worth"),
        ("numeral=0.0", "nothing to add up"),
    ] {
        assert!(try_to_play("radix", query).err().unwrap().contains(reason), "{query}");
    }
}
