use std::collections::HashSet;

use crate::lessons::tests::{feedback_of, play, play_to_end, right_picks, try_to_play};

/// Whether two messages of up to six symbols have the same digits.
fn has_two_readings(words: &[String]) -> bool {
    let mut seen = HashSet::new();
    let mut strings = vec![String::new()];
    (0..6).any(|_| {
        strings = strings.iter().flat_map(|string| words.iter().map(move |word| format!("{string}{word}"))).collect();
        strings.iter().any(|string| !seen.insert(string.clone()))
    })
}

#[test]
fn the_test_ends_on_a_match_that_leaves_nothing_exactly_if_a_string_has_two_readings() {
    // A number from 2 on stands for the bits after its leading 1.
    for first in 2..8_u8 {
        for second in first + 1..12 {
            for third in second + 1..16 {
                let words = [first, second, third].map(|number| format!("{number:b}").split_off(1));
                let moves =
                    play_to_end(&mut play("kraft", &format!("code=a:{} b:{} c:{}", words[0], words[1], words[2])));
                assert_eq!(moves[moves.len() - 2].picks() == [0], has_two_readings(&words), "{words:?}");
            }
        }
    }
}

#[test]
fn any_match_that_finds_something_new_may_come_first() {
    // 0 starts 01 and 011, and 01 starts 011. The first and the last of these both leave 1.
    let matches = |moves: &str| {
        let mut right = right_picks(play("kraft", &format!("code=a:0 b:01 c:011&moves={moves}")).game());
        right.retain(|pair| pair.is_sorted());
        right.sort();
        right
    };
    assert_eq!(matches(":0.875"), [[0, 1], [0, 2], [1, 2]]);
    assert_eq!(matches(":0.875_2-1_2"), [[0, 2]]);
    assert_eq!(matches(":0.875_2-1_2_0-2_4"), [[99]]);
}

#[test]
fn typical_mistakes_are_explained_with_her_own_digits() {
    for (moves, text) in [
        ("0-2", "10 ends with 0, but a string is read from the front."),
        ("0-1_3", "0 and then 0 makes 00, and not 01."),
        ("0-1_2_0-1", "01 starts with 0, but that leaves 1, which you have already."),
        ("0-1_2_3-2_2_4-0_0_2", "Your last match left nothing, so some string has two readings."),
    ] {
        assert_eq!(feedback_of(&play("kraft", &format!("moves=:1_{moves}"))), text);
    }
}

#[test]
fn a_large_code_is_refused_with_the_limit() {
    assert!(try_to_play("kraft", "code=a:0 b:0000001").err().unwrap().contains("at most 6 digits"));
    assert!(try_to_play("kraft", "code=a:0 b:1 c:010011 d:110100").err().unwrap().contains("at most 8 dangling"));
}
