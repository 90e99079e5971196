//! Helpers that the integration tests share. Each test program uses only some of them.
#![allow(dead_code)]

use bitgrove::{Source, TreeCode};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

pub const TEN_SYMBOLS: &str = ".45 .25 .15 .13 .0075 .005 .0025 .0025 .002 .0005";

pub fn source(text: &str) -> Source {
    text.parse().unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

pub fn length(code: &TreeCode, source: &Source) -> f64 {
    code.analyse(source).unwrap().average_length
}

/// Asserts that two numbers agree to the six decimals that published figures have.
#[track_caller]
pub fn assert_close(actual: f64, expected: f64) {
    assert!((actual - expected).abs() < 6e-7, "{actual} is not {expected}");
}

/// A fixed seed, so that every run tries the same cases.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..ProptestConfig::default() }
}

/// Sources with many ties, ordinary ones, and very skewed ones.
pub fn sources(sizes: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Source> {
    let skewed = (1..8_u64, 0..16_u32).prop_map(|(digit, shift)| digit << shift);
    prop_oneof![
        prop::collection::vec(1..4_u64, sizes.clone()),
        prop::collection::vec(1..1000_u64, sizes.clone()),
        prop::collection::vec(skewed, sizes),
    ]
    .prop_map(|weights| {
        Source::from_counts(weights.into_iter().enumerate().map(|(index, weight)| (format!("s{index}"), weight)))
            .unwrap()
    })
}
