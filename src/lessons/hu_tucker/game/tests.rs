use crate::lesson::game::moves::PlayEntry;
use crate::lesson::game::play::Play;
use crate::lesson::game::{Move, MoveVerdict};
use crate::lessons::tests::{feedback_of, play, play_to_end, prompt_of, right_picks};

/// The least cost of an ordered tree, by trying every split.
fn least_cost(weights: &[u32]) -> u32 {
    let splits = (1..weights.len()).map(|cut| least_cost(&weights[..cut]) + least_cost(&weights[cut..]));
    splits.min().map_or(0, |below| below + weights.iter().sum::<u32>())
}

/// Makes every sequence of merges that the game follows, and collects what it says in the end.
fn collect_conclusions(played: &Play, conclusions: &mut Vec<String>) {
    if matches!(played.turn().unwrap().own_move, Move::Number(_)) {
        let mut finished = played.clone();
        play_to_end(&mut finished);
        assert!(finished.is_solved_without_help());
        return conclusions.push(prompt_of(&finished));
    }
    for pair in right_picks(played.game()).into_iter().filter(|pair| pair[0] < pair[1]) {
        let mut next = played.clone();
        assert!(next.apply(PlayEntry::Move(Move::Pick(pair))));
        if next.feedback().unwrap().verdict == MoveVerdict::Right {
            collect_conclusions(&next, conclusions);
        }
    }
}

#[test]
fn every_tie_that_is_followed_ends_in_a_best_ordered_tree() {
    for weights in [[1, 1, 1, 1, 1, 1], [2, 1, 1, 1, 1, 2], [1, 2, 1, 2, 1, 1], [2, 2, 1, 1, 2, 2]] {
        let source = weights.map(|weight: u32| weight.to_string()).join(" ");
        let mut conclusions = Vec::new();
        collect_conclusions(&play("hu-tucker", &format!("source={source}")), &mut conclusions);
        let length = f64::from(least_cost(&weights)) / f64::from(weights.iter().sum::<u32>());
        let expected = format!("L = {}.", (length * 1e4).round() / 1e4);
        assert!(conclusions.len() > 1, "{source}");
        assert!(conclusions.iter().all(|text| text.contains(&expected)), "{source}: {conclusions:?}");
    }
}

#[test]
fn a_tie_that_leads_to_no_ordered_tree_costs_nothing_and_earns_nothing() {
    // After b + c and d + e, the rule would merge a + f, and end on the levels 3 3 3 2 2 3.
    let mut played = play("hu-tucker", "source=1 1 1 1 1 1&moves=1-2");
    let before = played.score();
    assert_eq!(played.replay("3-4"), Ok(()));
    assert!(feedback_of(&played).contains("you lose no mark"), "{}", feedback_of(&played));
    assert_eq!(played.score(), before);
}

#[test]
fn siblings_may_be_joined_in_any_order_but_cousins_not() {
    let levels = "source=1 6 1 2&moves=2-3_0-1_4-5_:2";
    let mut right: Vec<Vec<usize>> = right_picks(play("hu-tucker", levels).game());
    right.sort();
    assert_eq!(right, [[0, 1], [1, 0], [2, 3], [3, 2]]);
    assert!(play("hu-tucker", &format!("{levels}_2-3_0-1_4-5")).is_solved_without_help());
    assert_eq!(play("hu-tucker", &format!("{levels}_1-2")).mistakes(), ["mistake-hu-tucker-cousins"]);
}

#[test]
fn typical_mistakes_are_explained_with_her_numbers() {
    assert_eq!(
        feedback_of(&play("hu-tucker", "source=1 6 1 2&moves=2-0")),
        "b is still on its own, and stands between a and c. A merge may cross only merged nodes."
    );
    assert_eq!(
        feedback_of(&play("hu-tucker", "moves=1-2_3-4")),
        "d + e weigh 0.13 + 0.21 = 0.34. There is a lighter pair, as a merge may reach across merged nodes."
    );
}
