use crate::lessons::tests::{feedback_of, play, play_to_end, prompt_of, try_to_play};

#[test]
fn the_published_example_ends_with_its_probability() {
    // Willems, Shtarkov and Tjalkens (1995) give Pw = 95/32768 for this message, which is 8.43 bits.
    let mut worked = play("ctw", "message=0110100&past=010");
    assert_eq!(play_to_end(&mut worked).len(), 2 * (3 + 7 + 3));
    assert!(prompt_of(&worked).contains("about 8.43 bits"), "{}", prompt_of(&worked));
}

#[test]
fn each_number_is_judged_as_it_works_out_by_hand() {
    // After 111 the root has 0:3, its child 1 has 0:2, and β = (½ × ¾ × ⅚) / (½ × ½ × ¾) = 5/3. Then comes a 0.
    let after = |moves: &str| feedback_of(&play("ctw", &format!("message=11101&past=0&depth=1&moves={moves}")));
    assert_eq!(after("0"), "The node 0 is for the times when the tape ends with 0, and now it does not.");
    assert_eq!(after("1_:0.83"), "At 1, Pe = (2 + ½) / (0 + 2 + 1) = 0.8333.");
    assert!(after("1_:1").starts_with("1 is the bare frequency, 2 of 2."));
    assert!(after("1_:0.75").starts_with("0.75 adds a whole 1"));
    assert_eq!(after("1_:0.83_:0.875_:0.859"), "At λ, Pw = (1.6667 × 0.875 + 0.8333) / (1.6667 + 1) = 0.8594.");
    assert!(after("1_:0.83_:0.875_:0.849").starts_with("0.849 gives the weight 1.6667 to the child."));
    assert_eq!(after("1_:0.83_:0.875_:0.859_:1.25"), "At λ, β = 1.6667 × 0.125 / 0.1667 = 1.25.");
    assert!(after("1_:0.83_:0.875_:0.859_:1.75").starts_with("1.75 uses the chances of the other bit."));
    assert!(after("1_:0.83_:0.875_:0.859_:0.75").starts_with("0.75 is only this bit’s ratio."));
}

#[test]
fn ctw_wins_against_a_pattern_and_loses_against_its_own_bets() {
    // At depth 0, 80 equal bits have the probability C(160, 80) / 4^80, which is about 1 / √(80π), or 3.99 bits.
    let same = play("ctw", &format!("game=bet&depth=0&moves={}", ["1"; 80].join("_")));
    assert!(prompt_of(&same).starts_with("CTW wins: it stores your 80 bits in 4.0."));
    assert!(prompt_of(&play("ctw", &format!("game=bet&moves={}", ["0_1"; 40].join("_")))).starts_with("CTW wins"));
    let mut contrary = play("ctw", "game=bet");
    play_to_end(&mut contrary);
    assert!(prompt_of(&contrary).starts_with("You win"));
}

#[test]
fn a_tree_that_is_too_deep_to_work_by_hand_is_refused() {
    for depth in ["4", "0", "unbounded"] {
        assert!(try_to_play("ctw", &format!("depth={depth}")).err().unwrap().contains("from 1 to 3"));
    }
}
