//! Tests of the algorithms that the public API does not reach. The rest are tested in `tests/`.

mod aifv;
mod aifv_lines;
mod arithmetic;
mod choices;
mod code_tables;
mod conventions;
mod ctw;
mod decodability;
mod dynamic;
mod limited_forks;
mod memory;
mod numeral;
mod parsing;
mod partition;
mod poisson;
mod prefix;
mod review;
mod tiers;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::source::Source;

fn source(text: &str) -> Source {
    text.parse().unwrap()
}

/// A fixed seed, so that every run tries the same cases.
fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(1948), failure_persistence: None, ..ProptestConfig::default() }
}

/// Sources with many ties, and skewed ones.
fn sources(sizes: std::ops::RangeInclusive<usize>) -> impl Strategy<Value = Source> {
    let cubes = (1..30_u64).prop_map(|root| root.pow(3));
    prop_oneof![prop::collection::vec(1..5_u64, sizes.clone()), prop::collection::vec(cubes, sizes)]
        .prop_map(|weights| source(&weights.iter().map(u64::to_string).collect::<Vec<_>>().join(" ")))
}
