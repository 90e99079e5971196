use std::collections::BTreeSet;

use crate::lesson::game::moves::PlayEntry;
use crate::lesson::game::play::Play;
use crate::lesson::game::{Move, MoveVerdict};
use crate::lessons::tests::{feedback_of, legal_picks, play, play_to_end, prompt_of, try_to_play};

const FOUR: &str = "source=a:0.2 b:0.3 c:0.1 d:0.4&message=abd";

/// Makes every sequence of merges, with weights of its own, and reports each finished tree's cost and whether every
/// merge took two of the lightest nodes.
fn each_tree(
    play: &Play,
    nodes: &[(usize, u32)],
    cost: u32,
    is_greedy: bool,
    report: &mut impl FnMut(&Play, u32, bool),
) {
    if nodes.len() == 1 {
        return report(play, cost, is_greedy);
    }
    let mut sorted: Vec<u32> = nodes.iter().map(|&(_, weight)| weight).collect();
    sorted.sort_unstable();
    let new_id = nodes.iter().map(|&(id, _)| id).max().unwrap() + 1;
    for picked in legal_picks(play.game()).into_iter().filter(|picked| picked[0] < picked[1]) {
        let (merged, mut rest): (Vec<_>, Vec<_>) = nodes.iter().copied().partition(|(id, _)| picked.contains(id));
        let sum = merged[0].1 + merged[1].1;
        rest.push((new_id, sum));
        let mut next = play.clone();
        assert!(next.apply(PlayEntry::Move(Move::Pick(picked))));
        each_tree(&next, &rest, cost + sum, is_greedy && sum == sorted[0] + sorted[1], report);
    }
}

#[test]
fn exactly_the_orders_that_always_take_the_lightest_earn_full_marks() {
    for weights in [[4, 2, 2, 1, 1], [2, 2, 2, 2, 2], [3, 3, 2, 1, 1], [5, 2, 1, 1, 1]] {
        let source = weights.map(|weight: u32| weight.to_string()).join(" ");
        let nodes: Vec<(usize, u32)> = weights.into_iter().enumerate().collect();
        let mut trees = Vec::new();
        each_tree(&play("huffman", &format!("source={source}")), &nodes, 0, true, &mut |play, cost, is_greedy| {
            let mut finished = play.clone();
            play_to_end(&mut finished);
            assert_eq!(finished.is_solved_without_help(), is_greedy, "{source}: {}", play.moves());
            trees.push((cost, prompt_of(play)));
        });
        // There are 10 × 6 × 3 orders, and the least cost among them is the optimum.
        assert_eq!(trees.len(), 180);
        let least = trees.iter().map(|&(cost, _)| cost).min().unwrap();
        for (cost, verdict) in trees {
            assert!(verdict.starts_with(&format!("Your tree has L = {}", f64::from(cost) / 10.0)), "{verdict}");
            assert_eq!(verdict.contains("You lost it"), cost > least, "{verdict}");
        }
    }
}

#[test]
fn a_bad_merge_is_followed_in_silence_and_named_at_the_end() {
    let midway = play("huffman", &format!("{FOUR}&moves=0-2_1-3"));
    assert_eq!(midway.feedback().unwrap().verdict, MoveVerdict::Withheld);
    assert_eq!(feedback_of(&midway), "d + b weigh 0.4 + 0.3 = 0.7.");
    assert_eq!(midway.mistakes(), ["mistake-huffman-forgot-merged"]);
    assert_eq!(
        prompt_of(&play("huffman", &format!("{FOUR}&moves=0-2_1-3_4-5"))),
        "Your tree has L = 2, and the best has 1.9. You lost it at merge 2, which took 0.4 + 0.3 while the lightest \
         nodes were 0.3 + 0.3."
    );
}

#[test]
fn a_merge_that_breaks_the_rule_but_costs_nothing_is_told_apart() {
    assert!(prompt_of(&play("huffman", "source=3 3 2 2&moves=0-2_1-3_4-5")).contains("only happened to cost nothing"));
}

#[test]
fn she_codes_with_her_own_tree_and_not_with_huffmans() {
    // Her tree is d 00, b 01, a 10, c 11.
    let own_tree = format!("{FOUR}&moves=0-2_1-3_4-5_0");
    assert_eq!(feedback_of(&play("huffman", &format!("{own_tree}_0"))), "0 leads only to {b, d}, and not to a.");
    let mut walk = play("huffman", &own_tree);
    let digits: Vec<usize> = play_to_end(&mut walk).iter().map(|made| made.picks()[0]).collect();
    assert_eq!(digits, [1, 0, 0, 1, 0, 0, 1, 0, 1, 1, 0, 1]);
    assert!(prompt_of(&walk).starts_with("The digits said a c b."), "{}", prompt_of(&walk));
}

#[test]
fn a_ternary_merge_takes_three_nodes_with_the_dummy() {
    let ternary = play("huffman", "source=4 3 2 1&radix=3");
    assert_eq!(ternary.turn().unwrap().own_move.picks().iter().collect::<BTreeSet<_>>(), [2, 3, 4].iter().collect());
}

#[test]
fn inputs_that_are_too_large_are_refused_with_the_limit() {
    assert!(try_to_play("huffman", "source=1 2 3 4 5 6 7 8 9").err().unwrap().contains("from 2 to 8 symbols"));
    assert!(try_to_play("huffman", "radix=5").err().unwrap().contains("at most 4"));
}
