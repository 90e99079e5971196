use std::collections::BTreeSet;

use super::{candidate_with, id_of};
use crate::lesson::game::Move;
use crate::lesson::game::moves::PlayEntry;
use crate::lessons::tests::{feedback_of, legal_picks, make_own_move, play, play_to_end, prompt_of, right_picks};

/// The root's expansion for (.45, .3, .2, .05), and the pop of its only child. 2 is (0)λ, 3 is (1)λ, 4 is (0)0…
const ROOT_DONE: &str = "0_2_3_4_6_5_:0.7575_1";

#[test]
fn a_candidates_id_leads_back_to_it() {
    let names: Vec<String> = (2..10).map(|id| candidate_with(id).to_string()).collect();
    assert_eq!(names, ["(0)λ", "(1)λ", "(0)0", "(1)0", "(0)1", "(1)1", "(0)00", "(1)00"]);
    assert!((2..500).all(|id| id_of(candidate_with(id)) == id));
}

#[test]
fn the_search_by_hand_ends_at_the_cost_in_the_thesis() {
    let mut search = play("partition", "");
    let moves = play_to_end(&mut search);
    assert!(prompt_of(&search).contains("It costs 1.733,"), "{}", prompt_of(&search));
    assert!(moves.len() < 45);
}

#[test]
fn g_and_h_are_judged_as_they_work_out_by_hand() {
    let after = |moves: &str| feedback_of(&play("partition", &format!("moves={ROOT_DONE}_{moves}")));
    assert_eq!(after("3_:0.19"), "g = 0.45 × 0.415 = 0.1868");
    assert_eq!(after("3_:0.415"), "0.415 adds up the bare costs. Each must be multiplied by its symbol’s probability.");
    assert!(after("3_:0").starts_with("0 counts only the lengths"));
    assert_eq!(after("3_:0.19_4"), "(0)0 overlaps an interval that a symbol has on the bar.");
    // Only [3, 4) is left, so h counts on (0)11, (1)11 and (0)110.
    assert_eq!(after("3_:0.19_14_15_28_:1.233"), "h = 0.3 × 2 + 0.2 × 2.415 + 0.05 × 3 = 1.233");
    assert!(after("3_:0.19_14_15_28_:1.42").starts_with("1.42 is f."));
}

#[test]
fn every_node_with_the_least_f_may_leave_open_and_the_cost_is_the_same() {
    let mut tied_moves_tried = 0;
    for source in ["1 1 1 1", "2 1 1", "3 3 1 1", "9 6 4 1"] {
        let mut search = play("partition", &format!("source={source}"));
        let mut reference = search.clone();
        play_to_end(&mut reference);
        let cost = prompt_of(&reference).split_once("It costs").unwrap().1.to_owned();
        while search.turn().is_some() {
            let targets =
                if prompt_of(&search).contains("leaves OPEN") { search.game().targets(&[]) } else { Vec::new() };
            let f_of = |label: &str| label.split_once("f = ").unwrap().1.to_owned();
            let least = targets.iter().map(|target| f_of(&target.label)).min();
            let tied = targets.iter().filter(|target| Some(f_of(&target.label)) == least).map(|target| vec![target.id]);
            let tied: Vec<Vec<usize>> = tied.collect();
            if !tied.is_empty() {
                assert_eq!(BTreeSet::from_iter(&right_picks(search.game())), BTreeSet::from_iter(&tied));
            }
            for picked in tied.iter().filter(|_| tied.len() > 1) {
                tied_moves_tried += 1;
                let mut other = search.clone();
                assert!(other.apply(PlayEntry::Move(Move::Pick(picked.clone()))));
                play_to_end(&mut other);
                assert!(other.is_solved_without_help() && prompt_of(&other).ends_with(&cost));
            }
            make_own_move(&mut search);
        }
    }
    assert!(tied_moves_tried >= 4, "{tied_moves_tried}");
}

#[test]
fn no_free_layout_beats_the_search_and_some_match_it() {
    let mut positions = vec![play("partition", "game=layout&source=a:0.5 b:0.4 c:0.1")];
    let mut matches = 0;
    while let Some(position) = positions.pop() {
        if position.turn().is_none() {
            let text = prompt_of(&position);
            let costs: Vec<f64> =
                text.split([' ', ',']).filter_map(|word| word.trim_end_matches('.').parse().ok()).collect();
            matches += usize::from(text.contains("the least that there is"));
            assert!(text.contains("the least") || costs[0] > costs[1], "{text}");
            continue;
        }
        for picked in legal_picks(position.game()) {
            let mut next = position.clone();
            next.apply(PlayEntry::Move(Move::Pick(picked)));
            if next.depth() > position.depth() {
                positions.push(next);
            }
        }
    }
    // The best is a half, three eighths and an eighth, with the half on either side.
    assert_eq!(matches, 2);
}
