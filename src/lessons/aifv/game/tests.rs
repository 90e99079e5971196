use crate::lesson::exercise::Dice;
use crate::lesson::game::Move;
use crate::lesson::game::moves::PlayEntry;
use crate::lessons::tests::{feedback_of, legal_picks, make_own_move, play, play_to_end, prompt_of, try_to_play};

/// The code of Yamamoto, Tsuchihashi and Honda (2015), whose example sends cbdca as 11 10 1100 11 01.
const PUBLISHED: &str = "table=a=0 b=10 c=11/1 d=1100%0Aa=01 b=10 c=11/1 d=1100&message=cbdca";

#[test]
fn the_right_picks_are_the_published_trees_and_digits() {
    let picks: Vec<usize> = play_to_end(&mut play("aifv", PUBLISHED)).iter().map(|made| made.picks()[0]).collect();
    let encoding = [[0, 1, 1].as_slice(), &[1, 1, 0], &[0, 1, 1, 0, 0], &[0, 1, 1], &[1, 0, 1]].concat();
    // She then decodes d c a c, and 99 stops at a master.
    let decoding = [[0, 1, 1, 0, 0].as_slice(), &[0, 1, 1, 99], &[1, 0, 1], &[0, 1, 1, 99]].concat();
    assert_eq!(picks, [encoding, decoding].concat());
}

#[test]
fn a_wrong_tree_and_a_wrong_peek_are_explained_with_her_digits() {
    let after = |moves: &str| feedback_of(&play("aifv", &format!("{PUBLISHED}&moves={moves}")));
    assert_eq!(after("0_1_1_0"), "c was on a master, which does not lead to T₀.");
    let encoded = "0_1_1_1_1_0_0_1_1_0_0_0_1_1_1_0_1";
    assert_eq!(after(&format!("{encoded}_0_1_1_0_0_0_1_1_0")), "The way on from c is 00, but the peek shows 01.");
    assert!(after(&format!("{encoded}_0_1_1_99")).contains("would have to start with 00"));
}

#[test]
fn every_exercise_has_a_peek_that_stops_and_one_that_reads_on() {
    for seed in 1..=40 {
        let mut play = play("aifv", &format!("exercise={seed}"));
        let said: Vec<String> = std::iter::from_fn(|| make_own_move(&mut play).map(|_| feedback_of(&play))).collect();
        assert!(said.iter().any(|text| text.contains("stay unread")), "{seed}");
        assert!(said.iter().any(|text| text.contains("a longer codeword")), "{seed}");
    }
}

#[test]
fn the_workshop_names_each_broken_rule_and_ends_at_the_published_optimum() {
    let after = |moves: &str| prompt_of(&play("aifv", &format!("game=workshop&moves={moves}")));
    // Huffman's tree is a 1, b 00, c 010, d 011. Node 105 is 01, and 120 is 0100.
    assert!(after("").starts_with("This code has L = 1.8, just as Huffman’s has. Can you reach 1.7389?"));
    assert!(after("2-105").starts_with("A rule is broken in T₀: c is a leaf, but d is below it."));
    assert!(after("2-105_2-90").starts_with("A rule is broken in T₀: every word below the master c"));
    assert!(after("11-102_11-91").starts_with("A rule is broken in T₁: each of its words must start with 1 or 01"));
    // T0 has the mean length 1.65, and T1, which takes a sixth of the symbols, has 2.35.
    assert!(after("2-105_2-90_3-120").starts_with("You have beaten Huffman: L = 1.7667."));
    let mut solved = play("aifv", "game=workshop");
    play_to_end(&mut solved);
    assert!(prompt_of(&solved).starts_with("L = 1.7389, against Huffman’s 1.8."));
}

#[test]
fn the_answers_lead_to_the_optimum_from_any_mess() {
    for seed in 1..=60 {
        let (mut play, mut dice) = (play("aifv", &format!("game=workshop&exercise={seed}")), Dice::new(seed));
        for _ in 0..25 {
            let mut picks = legal_picks(play.game());
            play.apply(PlayEntry::Move(Move::Pick(picks.swap_remove(dice.below(picks.len())))));
        }
        assert!(play_to_end(&mut play).len() < 80, "{seed}");
        assert!(prompt_of(&play).ends_with("is shorter."));
    }
}

#[test]
fn a_source_on_which_huffman_cannot_be_beaten_says_so() {
    assert!(try_to_play("aifv", "game=workshop&source=2 1 1").err().unwrap().contains("no AIFV code is shorter"));
}
