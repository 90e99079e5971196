use crate::lesson::game::Move;
use crate::lessons::tests::{feedback_of, make_own_move, play, play_to_end, prompt_of, right_picks, try_to_play};

const ABB: &str = "source=a:1 b:1 c:1&message=abb";

#[test]
fn a_message_that_is_worked_by_hand_has_these_moves() {
    // The new b's parent, at place 2, slides past a. The second b, at place 3, then swaps with a, which is at place 2.
    let mut solved = play("dynamic", ABB);
    play_to_end(&mut solved);
    assert!(solved.moves().starts_with("1_0_2"), "{}", solved.moves());
}

#[test]
fn the_right_swap_is_with_the_first_leaf_that_shows_the_same_count() {
    let mut swaps = 0;
    for seed in 1..=20 {
        let mut played = play("dynamic", &format!("exercise={seed}"));
        while played.turn().is_some() {
            // Such a prompt starts "Symbol 3 is b.", and a leaf's label is "b 1".
            let prompt = prompt_of(&played);
            if let Some(name) = prompt.strip_prefix("Symbol ").and_then(|rest| rest.split([' ', '.']).nth(2)) {
                let leaves = played.game().targets(&[]);
                let count = leaves.iter().find_map(|leaf| leaf.label.strip_prefix(name)).unwrap();
                let first = leaves.iter().filter(|leaf| leaf.label.ends_with(count)).map(|leaf| leaf.id).min().unwrap();
                assert_eq!(right_picks(played.game()), [[first]]);
                swaps += usize::from(!leaves.iter().any(|leaf| leaf.id == first && leaf.label.starts_with(name)));
            }
            assert!(matches!(make_own_move(&mut played), Some(Move::Pick(_))));
        }
    }
    assert!(swaps >= 5, "only {swaps} leaves moved");
}

#[test]
fn typical_mistakes_are_explained_with_her_numbers() {
    for (moves, text) in [
        ("0", "That node weighs 1 too. Of equal weights, only an inner node passes a leaf."),
        ("1_0_3", "Another leaf of weight 1 comes before b, and would then be ahead of a heavier one."),
    ] {
        assert_eq!(feedback_of(&play("dynamic", &format!("{ABB}&moves={moves}"))), text);
    }
}

#[test]
fn a_message_in_which_nothing_moves_is_refused() {
    assert!(try_to_play("dynamic", "message=a").err().unwrap().contains("Nothing swaps or slides"));
}
