//! The solvers on weights that are many orders of magnitude apart.

use proptest::prelude::*;

use super::{seeded, source};
use crate::coding::aifv::iteration::shortest;
use crate::coding::aifv::{self, AifvKind, STARTING_PRICE, tiers, typed};
use crate::coding::code::TreeCode;
use crate::coding::partition::candidate::WaitingState;
use crate::coding::partition::replay::Replay;
use crate::coding::partition::search::{Heuristic, PartitionSearch, SearchSettings};
use crate::coding::partition::{aifv_by_search, partition};
use crate::coding::source::Source;

/// This is ample for a search that can tell its costs apart. One that cannot takes millions of expansions.
const BUDGET: usize = 20_000;

/// One symbol of weight 1, and `rare` symbols of the given weight.
fn one_and_many(rare: usize, weight: &str) -> Source {
    source(&format!("1{}", format!(" {weight}").repeat(rare)))
}

fn by_search(source: &Source) -> TreeCode {
    shortest(aifv_by_search(&source.ranked(), STARTING_PRICE, BUDGET, |_, _| ()).unwrap())
}

fn by_program(source: &Source) -> TreeCode {
    shortest(aifv::by_program(&source.ranked(), STARTING_PRICE, |_, _| ()).unwrap())
}

fn longest_word(code: &TreeCode) -> usize {
    code.trees().iter().flatten().map(|word| word.digits.len()).max().unwrap()
}

#[test]
fn an_ordinary_source_is_one_tier() {
    assert_eq!(tiers::starts(&[0.9, 0.1, 1e-6, 1e-11], 1e-12), [0; 4]);
    assert_eq!(tiers::starts(&[0.9, 0.1, 1e-13, 1e-20, 1e-26], 1e-12), [0, 0, 2, 2, 4]);
}

#[test]
fn rare_symbols_get_words_as_short_as_the_table_gives_them() {
    for weight in ["1e-10", "1e-14", "1e-16", "1e-18", "1e-30", "1e-100"] {
        let (large, small) = (one_and_many(47, weight), one_and_many(8, weight));
        assert_eq!([aifv::aifv(&large).unwrap(), by_search(&large)].each_ref().map(longest_word), [8, 8], "{weight}");
        let codes = [aifv::aifv(&small).unwrap(), by_program(&small), partition(&small, BUDGET).unwrap()];
        assert_eq!(codes.each_ref().map(longest_word), [5, 5, 5], "{weight}");
    }
}

#[test]
fn a_wider_gap_changes_no_code_of_more_trees_or_digits() {
    for kind in [3, 4, 5].into_iter().flat_map(|size| [AifvKind::with_trees(size), AifvKind::with_radix(size)]) {
        let kind = kind.unwrap();
        let rare = kind.most_symbols().min(48) - 1;
        let longest = |weight: &str| longest_word(&aifv::aifv_of_kind(&one_and_many(rare, weight), kind).unwrap());
        // A gap of 1e-8 is well within what one float can tell apart.
        assert_eq!(["1e-18", "1e-30"].map(longest), [longest("1e-8"); 2], "{kind:?}");
    }
}

#[test]
fn a_search_of_several_tiers_is_replayed_in_its_own_order() {
    let probabilities = source("5 3 2e-20 1e-20 1e-20 3e-50 1e-50").ranked().probabilities;
    for heuristic in [Heuristic::Thesis, Heuristic::Width] {
        let settings = SearchSettings { price: STARTING_PRICE, heuristic, budget: BUDGET };
        let replay = Replay::new(PartitionSearch::run(&probabilities, WaitingState::Whole, settings, |_| ()));
        assert!(replay.search.goal.is_some());
        for time in (1..replay.moments()).step_by(3) {
            assert_eq!(replay.open(time - 1).next(), Some(replay.at(time).1));
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_search_matches_the_table_on_any_spread(
        exponents in prop::collection::vec(0..60_u8, 1..=5),
        weights in prop::collection::vec((1..100_u8, any::<prop::sample::Index>()), 2..=32),
    ) {
        let spelt: Vec<String> = weights.iter().map(|(digits, tier)| format!("{digits}e-{}", tier.get(&exponents))).collect();
        let source = source(&spelt.join(" "));
        let (found, optimal) = (by_search(&source), aifv::aifv(&source).unwrap());
        prop_assert!(typed::check(&found).is_ok());
        prop_assert!((found.length(&source) - optimal.length(&source)).abs() < 1e-11);
        // Codes that tie can differ by a master, which is two digits deep.
        prop_assert!(longest_word(&found) <= longest_word(&optimal) + 2);
    }
}
