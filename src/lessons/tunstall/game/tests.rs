use crate::coding::parsing::tunstall::Tunstall;
use crate::lessons::tests::{feedback_of, play, play_to_end, right_picks, try_to_play};

#[test]
fn the_textbook_tree_expands_a_and_then_aa() {
    let mut solved = play("tunstall", "words=7");
    play_to_end(&mut solved);
    assert_eq!(solved.moves(), "1_4_0_:1.96");
    assert_eq!(feedback_of(&solved), "N = 1 + 0.6 + 0.36 = 1.96");
}

#[test]
fn the_own_moves_are_the_expansions_of_the_real_algorithm() {
    for (source, words) in [("4 3 2 1", 16), ("1 1 1 1", 16), ("2 1 1", 17), ("7 3", 9), ("1 5 2 1 1", 32)] {
        let expansions = Tunstall::new(&source.parse().unwrap(), words).expansions;
        let expected: Vec<usize> = expansions[1..].iter().map(|&(leaf, _)| leaf).chain([0]).collect();
        let moves = play_to_end(&mut play("tunstall", &format!("source={source}&words={words}")));
        assert_eq!(moves.iter().flat_map(|made| made.picks().to_vec()).collect::<Vec<_>>(), expected, "{source}");
    }
}

#[test]
fn leaves_that_tie_are_all_right_and_hers_is_the_one_that_grows() {
    // Once a is expanded, b, c and aa each have 1/4.
    let mut right = right_picks(play("tunstall", "source=2 1 1&moves=1&words=8").game());
    right.sort();
    assert_eq!(right, [[2], [3], [4]]);
    let followed = play("tunstall", "source=2 1 1&words=8&moves=1_3");
    assert!(followed.game().targets(&[]).iter().any(|target| target.label == "ca 0.125"));
}

#[test]
fn typical_mistakes_are_explained_with_her_numbers() {
    for (moves, text) in [
        (
            "1_2",
            "b is short, but its length does not matter. Expanding it would add only 0.3 to the mean phrase length.",
        ),
        ("1_4_2", "Expanding b would make 9 leaves, and there are only 8 words."),
        ("1_4_0_:0.96", "0.96 does not count the root. Every phrase has a first symbol."),
    ] {
        assert_eq!(feedback_of(&play("tunstall", &format!("moves={moves}"))), text);
    }
}

#[test]
fn too_many_words_are_refused_with_the_limit() {
    assert!(try_to_play("tunstall", "words=18").is_ok());
    assert!(try_to_play("tunstall", "words=19").err().unwrap().contains("at most 18"));
}
