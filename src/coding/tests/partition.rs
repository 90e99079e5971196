//! The A* search's heuristics, and its replay.

use super::source;
use crate::coding::aifv::STARTING_PRICE;
use crate::coding::partition::candidate::WaitingState;
use crate::coding::partition::replay::{Replay, SearchEvent};
use crate::coding::partition::search::{Heuristic, PartitionSearch, SearchSettings};
use crate::coding::partition::solvers::{aifv_by_search, search_states};

const TEN_SYMBOLS: &str = ".45 .25 .15 .13 .0075 .005 .0025 .0025 .002 .0005";

#[test]
fn the_stronger_heuristic_takes_a_tenth_of_the_expansions() {
    let expansions = |text: &str, heuristic| -> Option<usize> {
        let settings = SearchSettings { price: STARTING_PRICE, heuristic, budget: 50_000 };
        let searches = search_states(&source(text).ranked(), settings, |_, _| ()).unwrap();
        searches.iter().map(|search| search.goal.map(|_| search.expanded.len())).sum()
    };
    assert!(
        10 * expansions(TEN_SYMBOLS, Heuristic::Width).unwrap() < expansions(TEN_SYMBOLS, Heuristic::Thesis).unwrap()
    );
    let zipf: Vec<String> = (1..=20).map(|rank| format!("1/{rank}")).collect();
    assert!(expansions(&zipf.join(" "), Heuristic::Width).is_some());

    let rounds = aifv_by_search(&source(TEN_SYMBOLS).ranked(), STARTING_PRICE, 50_000, |_, _| ()).unwrap();
    assert_eq!(
        [&rounds[0], &rounds[rounds.len() - 1]].map(|round| format!("{:.6}", round.length)),
        ["1.995768", "1.993775"]
    );
}

#[test]
fn the_node_taken_out_was_at_the_head_of_open_and_f_never_falls() {
    for (state, heuristic) in [WaitingState::Whole, WaitingState::ThreeQuarters]
        .into_iter()
        .flat_map(|state| [(state, Heuristic::Thesis), (state, Heuristic::Width)])
    {
        let settings = SearchSettings { price: 0.415, heuristic, budget: 10_000 };
        let replay = Replay::new(PartitionSearch::run(&[0.4, 0.2, 0.2, 0.1, 0.05, 0.05], state, settings, |_| ()));
        let mut last_f = 0.0;
        for time in (1..replay.moments()).step_by(3) {
            let (_, node) = replay.at(time);
            assert_eq!(replay.open(time - 1).next(), Some(node));
            assert_eq!(replay.open(time - 1).count(), replay.open_sizes[time / 3] as usize);
            assert!(!replay.is_open(node, time) && replay.search.nodes[node].f >= last_f);
            last_f = replay.search.nodes[node].f;
        }
        assert_eq!(replay.at(replay.moments() - 1), (SearchEvent::End, replay.search.goal.unwrap()));
    }
}
