use crate::lessons::tests::{feedback_of, play, play_to_end, right_picks, try_to_play};

#[test]
fn the_textbook_table_is_the_only_way_through() {
    // For 0.4, 0.3, 0.2 and 0.1 the codewords are 00, 01, 101 and 1110.
    let mut solved = play("shannon", "");
    play_to_end(&mut solved);
    assert_eq!(solved.moves(), ":2_:2_:0.4_0-3_:3_:0.7_1-2-5_:4_:0.9_1-3-5-6");
    assert_eq!(
        feedback_of(&solved),
        "Doubling the fraction gives 1.8, 1.6, 1.2, 0.4. The integer parts are the word, 1110."
    );
    assert_eq!(right_picks(play("shannon", "moves=:2_:2_:0.4_0-3_:3_:0.7").game()), [[1, 2, 5]]);
}

#[test]
fn typical_mistakes_are_explained_with_her_numbers() {
    for (moves, mistake, text) in [
        (":1", "mistake-shannon-rounded-down", "At l = 1, a word’s interval is 0.5 wide, which is more than p = 0.4."),
        (
            ":2_:2_:0.7",
            "mistake-shannon-own-p",
            "0.7 counts b itself. That is where its part ends, and F is where it starts.",
        ),
        (
            ":2_:2_:0.4_1-2",
            "mistake-shannon-digits",
            "The numbers that start with 0.10₂ are [0.5, 0.75), and F = 0.4 is not among them.",
        ),
        (
            ":2_:2_:0.4_0-3_:3_:0.7_0-2-5",
            "mistake-shannon-digits-of-p",
            "0.001₂ is how p starts in binary. The word comes from F = 0.7.",
        ),
    ] {
        let played = play("shannon", &format!("moves={moves}"));
        assert_eq!((played.mistakes(), feedback_of(&played).as_str()), ([mistake].as_slice(), text));
    }
}

#[test]
fn a_symbol_whose_word_is_too_long_is_refused_with_the_limit() {
    assert!(try_to_play("shannon", "source=255 1").is_ok());
    assert!(try_to_play("shannon", "source=256 1").err().unwrap().contains("at least 1/256"));
}
