//! The proof's two lemmas hold of the real search.

use super::rival::RivalPartition;
use crate::coding::aifv::STARTING_PRICE;
use crate::coding::partition::candidate::WaitingState;
use crate::coding::partition::replay::Replay;
use crate::coding::partition::search::{Heuristic, PartitionSearch, SearchSettings};
use crate::coding::source::Source;

#[test]
fn open_always_holds_one_ancestor_of_the_rival_whose_f_is_at_most_its_cost() {
    for weights in ["9 6 4 1", "1 1", "2 1 1", "18 1 1", "5 4 3 2 1", "1 1 1 1 1 1"] {
        let source: Source = weights.parse().unwrap();
        let probabilities = source.ranked().probabilities;
        let settings = SearchSettings { price: STARTING_PRICE, heuristic: Heuristic::Thesis, budget: 100_000 };
        let replay = Replay::new(PartitionSearch::run(&probabilities, WaitingState::Whole, settings, |_| ()));
        let (search, goal) = (&replay.search, replay.search.goal.unwrap());
        let RivalPartition { intervals, ancestors } = RivalPartition::new(&source, search, goal);
        let cost: f64 =
            intervals.iter().zip(&probabilities).map(|(interval, p)| p * interval.cost(STARTING_PRICE)).sum();

        assert_ne!(intervals, search.taken(goal));
        for time in (0..replay.moments()).step_by(3).chain([replay.moments() - 1]) {
            assert_eq!(ancestors.iter().filter(|&&node| replay.is_open(node, time)).count(), 1, "{weights} at {time}");
        }
        for &node in &ancestors {
            assert!(intervals.starts_with(&search.taken(node)) && search.nodes[node].f <= cost + 1e-12, "{weights}");
        }
        assert!(search.nodes[goal].f <= search.nodes[*ancestors.last().unwrap()].f);
    }
}
