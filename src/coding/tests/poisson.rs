//! Real-time codes, against Takeda's figures, the exhaustive searches and a simulation.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{seeded, source, sources};
use crate::coding::poisson::arrivals::Arrivals;
use crate::coding::poisson::bounds::Unit;
use crate::coding::poisson::count::distinct_lists;
use crate::coding::poisson::search::{self, ExhaustiveSearch, VisitOutcome};
use crate::coding::poisson::{Channel, lengths, merge, poisson, weights};
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::Source;

const SEARCHES: [ExhaustiveSearch; 3] = [ExhaustiveSearch::All, ExhaustiveSearch::Sorted, ExhaustiveSearch::Recurrence];

fn channel(load: f64) -> Channel {
    Channel::new(2.0 * load, 2.0).unwrap()
}

fn optimum(source: &Source, load: f64) -> (Vec<usize>, String) {
    let found = poisson(source, load, 1.0).unwrap();
    let mut lengths = lengths(&found.code);
    lengths.sort_unstable();
    (lengths, format!("{:.6}", found.delivered_information))
}

/// The greatest I over every list of lengths up to `longest` whose Kraft sum is at most `room`, in any order.
fn brute_force(probabilities: &[f64], load: f64, room: f64, longest: i32) -> f64 {
    let Some((p, rest)) = probabilities.split_first() else { return 0.0 };
    let fitting = (1..=longest).filter(|&length| 0.5_f64.powi(length) <= room);
    let with = |length: i32| {
        -p * p.ln() * (-load * f64::from(length)).exp() + brute_force(rest, load, room - 0.5_f64.powi(length), longest)
    };
    fitting.map(with).fold(f64::NEG_INFINITY, f64::max)
}

#[test]
fn the_published_optima_are_found() {
    let blocks = source("0.6 0.4").extension(3);
    for (source, load, lengths, information) in [
        (&source("9 9 9 2"), 0.5, &[1, 2, 3, 3][..], "0.476008"),
        (&source("2 2 2 1"), 0.5, &[2, 2, 2, 2], "0.497294"),
        (&source("81 9 9 1"), 0.5, &[1, 2, 3, 3], "0.259530"),
        (&blocks, 0.1, &[3; 8], "1.495738"),
        (&blocks, 0.5, &[2, 2, 3, 3, 4, 4, 4, 4], "0.464118"),
        (&blocks, 2.0, &[1, 2, 3, 4, 5, 6, 7, 7], "0.050707"),
    ] {
        assert_eq!(optimum(source, load), (lengths.to_vec(), information.to_owned()));
    }
    let rival = source("9 9 9 2");
    let delivered = channel(0.5).information(&weights(rival.probabilities()), &lengths(&huffman(&rival)));
    assert_eq!(format!("{delivered:.6}"), "0.468605");
}

#[test]
fn the_shortest_word_goes_to_the_largest_weight_and_not_to_the_likeliest() {
    let source = source("81 9 9 1");
    assert_eq!(lengths(&poisson(&source, 1.0, 2.0).unwrap().code), [3, 1, 2, 3]);
    let (weights, trees) = (weights(source.probabilities()), [[1, 2, 3, 3], [2, 2, 2, 2]]);
    let by_probability = trees.map(|lengths| channel(0.5).information(&weights, &lengths));
    assert_eq!(format!("{:.6}", by_probability[0].max(by_probability[1])), "0.241881");
}

#[test]
fn the_searches_evaluate_as_many_trees_as_published_and_as_counted() {
    let published: [[u64; 9]; 3] = [
        [1, 2, 6, 24, 120, 720, 5040, 40_320, 362_880],
        [1, 1, 2, 4, 10, 29, 93, 333, 1308],
        [1, 1, 2, 3, 6, 11, 24, 47, 103],
    ];
    for (search, counts) in SEARCHES.into_iter().zip(published) {
        for ((symbols, trees), distinct) in (2..).zip(counts).zip([1, 1, 2, 3, 5, 9, 16, 28, 50]) {
            let mut lists = BTreeSet::new();
            let found = search.run(&vec![0.1; symbols], channel(0.5), |visit| {
                if let VisitOutcome::Evaluated { .. } = visit.fate {
                    // This sum is the same for any order of the same lengths.
                    lists.insert(visit.lengths.iter().map(|&length| 16_u64.pow(length.into())).sum::<u64>());
                }
            });
            assert_eq!((found.trees, search.count(symbols).trees as u64), (trees, trees));
            assert_eq!((lists.len(), distinct_lists(symbols)[symbols] as usize), (distinct, distinct));
        }
        let most = search.count(16_384);
        assert!(most.is_lower_bound && most.trees.is_finite() && most.trees > 1e9);
    }
}

#[test]
fn the_bounds_are_the_published_ones() {
    let weights = weights(source("2 2 2 1").probabilities());
    let bounds = [Unit::Nats, Unit::Bits].map(|unit| format!("{:.6}", unit.bound(&weights, channel(0.5)).information));
    assert_eq!(bounds, ["0.679429", "0.503535"]);
}

#[test]
fn a_large_source_and_extreme_rates_give_a_complete_code() {
    let many = source(&(1..=4096).map(|weight| weight.to_string()).collect::<Vec<_>>().join(" "));
    let weights = weights(many.probabilities());
    for (arrivals, digits) in [(1.0, 100.0), (1.0, 2.0), (3.0, 1.0), (1e300, 1e-300), (1e-300, 1e300)] {
        let (found, channel) = (poisson(&many, arrivals, digits).unwrap(), Channel::new(arrivals, digits).unwrap());
        let message: Vec<usize> = (0..4096).step_by(97).collect();
        assert_eq!(found.code.decode(&found.code.encode(&message).unwrap(), message.len()).unwrap(), message);
        let [least, most] =
            [channel.information(&weights, &lengths(&huffman(&many))), Unit::Bits.bound(&weights, channel).information];
        assert!((least * (1.0 - 1e-12)..=most * (1.0 + 1e-12)).contains(&found.delivered_information));
    }
}

#[test]
fn a_rate_must_be_a_number_above_zero() {
    for bad in [0.0, -1.0, f64::NAN, f64::INFINITY] {
        assert!(poisson(&source("1 1"), bad, 1.0).unwrap_err().to_string().contains("arrival rate"));
        assert!(poisson(&source("1 1"), 1.0, bad).unwrap_err().to_string().contains("channel rate"));
    }
}

#[test]
fn the_simulation_is_within_its_sampling_error_of_the_formula() {
    const COUNT: usize = 200_000;
    for (seed, (text, load)) in (1..).zip([("9 9 9 2", 0.5), ("81 9 9 1", 0.05), ("1 2 3 4 5 6", 2.0)]) {
        let (source, channel) = (source(text), channel(load));
        let (probabilities, arrivals) = (source.probabilities(), Arrivals::new(&source, channel, seed, COUNT));
        for lengths in [huffman(&source), poisson(&source, load, 1.0).unwrap().code].each_ref().map(lengths) {
            let total = arrivals.deliveries(&source, &lengths)[COUNT];
            let (information, loss) =
                (channel.information(&weights(probabilities), &lengths), channel.loss(probabilities, &lengths));
            let squares: Vec<f64> = probabilities.iter().map(|p| p * p.ln().powi(2)).collect();
            let variance = channel.information(&squares, &lengths) - information.powi(2);
            for (sum, mean, variance) in
                [(total.nats, information, variance), (total.lost as f64, loss, loss * (1.0 - loss))]
            {
                assert!((sum / COUNT as f64 - mean).abs() < 3.5 * (variance / COUNT as f64).sqrt(), "{text}");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn the_merge_equals_the_searches_and_brute_force(source in sources(1..=7), exponent in -2.0..1.0_f64) {
        let (load, weights) = (10_f64.powf(exponent), weights(source.probabilities()));
        let best = brute_force(source.probabilities(), load, 1.0, source.len().max(2) as i32 - 1);
        let is_best = |value: f64| (value - best).abs() <= 1e-12 * best;
        let forest = merge::construct(&weights, channel(load));
        prop_assert!(is_best(poisson(&source, load, 1.0).unwrap().delivered_information));
        prop_assert!(is_best(*forest.weights.last().unwrap()));
        prop_assert!(is_best(channel(load).information(&weights, &merge::depths(&forest))));
        for search in SEARCHES {
            let found = search.run(&weights, channel(load), |_| ());
            let code = search::code(&found.lengths, &weights);
            prop_assert!(is_best(found.information) && is_best(channel(load).information(&weights, &lengths(&code))));
            let message: Vec<usize> = (0..source.len()).collect();
            prop_assert_eq!(code.decode(&code.encode(&message).unwrap(), message.len()).unwrap(), message);
        }
    }

    #[test]
    fn a_bound_is_reached_by_its_lengths_and_passed_by_no_code(source in sources(2..=12), load in 0.01..1.5_f64) {
        let (weights, mut lower) = (weights(source.probabilities()), poisson(&source, load, 1.0).unwrap().delivered_information);
        for unit in [Unit::Bits, Unit::Nats] {
            let bound = unit.bound(&weights, channel(load));
            prop_assert!(bound.information >= lower - 1e-12 && bound.lengths.is_some() == (load < unit.nats()));
            if let Some(lengths) = bound.lengths {
                let kraft: f64 = lengths.iter().map(|length| (-length * unit.nats()).exp()).sum();
                let reached: f64 = weights.iter().zip(lengths).map(|(weight, length)| weight * (-load * length).exp()).sum();
                prop_assert!((kraft - 1.0).abs() < 1e-9 && (reached - bound.information).abs() < 1e-9);
            }
            lower = bound.information;
        }
    }
}
