//! Runs each fuzz target briefly, with a fixed random seed, as part of the ordinary tests.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{RngSeed, TestRunner};

use super::TARGETS;

/// Checks the target's seeds, and then `cases` copies of them in which a few short runs of bytes are replaced.
fn fuzz_briefly(name: &str, cases: u32) {
    let target = TARGETS.iter().find(|target| target.name == name).unwrap();
    let seeds = (target.seeds)();
    for seed in &seeds {
        (target.check)(seed);
    }
    let pieces: Vec<Vec<u8>> = seeds.iter().flat_map(|seed| seed.chunks(5)).map(<[u8]>::to_vec).collect();
    // A run is replaced by a piece of some seed, by up to two digits, or by any one byte.
    let replacement =
        prop_oneof![select(pieces), "[0-9]{0,2}".prop_map(String::into_bytes), any::<[u8; 1]>().prop_map(Vec::from)];
    let edits = prop::collection::vec((any::<Index>(), 0..4_usize, replacement), 1..4);
    let inputs = (select(seeds), edits).prop_map(|(mut input, edits)| {
        for (place, length, replacement) in edits {
            let start = place.index(input.len() + 1);
            input.splice(start..input.len().min(start + length), replacement);
        }
        input
    });
    let config = ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2018),
        failure_persistence: None,
        ..ProptestConfig::default()
    };
    let outcome = TestRunner::new(config).run(&inputs, |input| {
        (target.check)(&input);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn any_source_is_refused_or_reads_back() {
    fuzz_briefly("source", 5000);
}

#[test]
fn any_typed_code_is_refused_or_decodes() {
    fuzz_briefly("code", 5000);
}

#[test]
fn any_link_opens_and_is_drawn() {
    fuzz_briefly("link", 1000);
}

#[test]
fn any_lecture_is_refused_or_reads_back() {
    fuzz_briefly("lecture", 2000);
}

#[test]
fn any_homework_file_is_refused_or_marked() {
    fuzz_briefly("homework", 1000);
}

#[test]
fn any_compressed_file_is_refused_or_restored() {
    fuzz_briefly("container", 1000);
}

#[test]
fn any_request_is_refused_or_answered() {
    fuzz_briefly("request", 5000);
}
