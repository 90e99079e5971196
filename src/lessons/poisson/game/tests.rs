use crate::lessons::tests::{feedback_of, play, play_to_end, prompt_of, right_picks, try_to_play};

#[test]
fn each_of_three_tied_pairs_leads_to_the_published_optimum() {
    // The weights are 9, 9, 9 and 2, so d may merge with any other symbol.
    let mut right = right_picks(play("poisson", "").game());
    right.retain(|pair| pair.is_sorted());
    right.sort();
    assert_eq!(right, [[0, 3], [1, 3], [2, 3]]);
    for first in 0..3 {
        let mut solved = play("poisson", &format!("moves={first}-3"));
        play_to_end(&mut solved);
        assert_eq!(
            prompt_of(&solved),
            "The last weight is what your code delivers: I = 0.476008 nats for each arrival. Huffman’s code delivers \
             0.468605."
        );
    }
}

#[test]
fn the_likeliest_symbol_is_merged_first_if_it_has_little_to_deliver() {
    let mut right = right_picks(play("poisson", "source=a:0.81 b:0.09 c:0.09 d:0.01").game());
    right.sort();
    assert_eq!(right, [[0, 3], [3, 0]]);
}

#[test]
fn typical_mistakes_are_explained_with_her_numbers() {
    for (moves, text) in [
        ("0-1", "a + b weigh 0.363 + 0.363. Another pair has less to lose from one more digit."),
        ("0-3_:0.547", "0.547 is Huffman’s plain sum, 0.363 + 0.184. Here the new digit must survive too."),
        ("0-3_:0.33", "The node weighs 0.607 × (0.363 + 0.184) ≈ 0.332."),
    ] {
        assert_eq!(feedback_of(&play("poisson", &format!("moves={moves}"))), text);
    }
}

#[test]
fn the_bounds_and_a_flooded_channel_are_refused() {
    assert!(try_to_play("poisson", "view=bounds").err().unwrap().contains("Exact merge"));
    assert!(try_to_play("poisson", "arrival-rate=5").err().unwrap().contains("at most 2"));
}
