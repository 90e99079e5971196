use crate::lessons::tests::{feedback_of, play, prompt_of, right_picks, try_to_play};

#[test]
fn the_right_cuts_are_exactly_those_with_the_least_difference() {
    for weights in [[15, 7, 6, 6, 5], [3, 1, 1, 1, 1], [1, 1, 1, 1, 1], [9, 2, 2, 1, 1], [4, 4, 3, 3, 2]] {
        let difference = |cut: usize| weights[..cut].iter().sum::<u32>().abs_diff(weights[cut..].iter().sum());
        let least = (1..5).map(difference).min().unwrap();
        let expected: Vec<Vec<usize>> = (1..5).filter(|&cut| difference(cut) == least).map(|cut| vec![cut]).collect();
        let source = weights.map(|weight| weight.to_string()).join(" ");
        let mut right = right_picks(play("fano", &format!("source={source}")).game());
        right.sort();
        assert_eq!(right, expected, "{source}");
    }
}

#[test]
fn the_code_follows_her_side_of_a_tie() {
    // The lengths are 1 3 3 3 3 after the earlier cut, and 2 2 2 3 3 after the later.
    let earlier = play("fano", "source=3 1 1 1 1&moves=1_3_2_4_:2.14");
    assert_eq!(prompt_of(&earlier), "Your code has L = 2.1429, and no prefix code for this source is shorter.");
    let later = play("fano", "source=3 1 1 1 1&moves=2_1_3_4_:2.29");
    assert_eq!(feedback_of(&later), "L = 3/7 × 2 + 1/7 × 2 + 1/7 × 2 + 1/7 × 3 + 1/7 × 3 = 2.2857");
    assert!(earlier.is_solved_without_help() && later.is_solved_without_help());
}

#[test]
fn typical_mistakes_are_explained_with_her_numbers() {
    assert_eq!(
        feedback_of(&play("fano", "moves=3")),
        "That gives both sides as many symbols, but it is their weights that count: 0.72 against 0.28, which differ \
         by 0.44."
    );
    assert_eq!(play("fano", "source=2 1 1&moves=1_2_:1.67").mistakes(), ["mistake-fano-unweighted"]);
}

#[test]
fn a_large_source_is_refused_with_the_limit() {
    assert!(try_to_play("fano", "source=1 2 3 4 5 6 7 8 9 10").err().unwrap().contains("from 2 to 9 symbols"));
}
