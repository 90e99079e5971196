//! libFuzzer's way into the checks in `src/fuzzing`. `scripts/fuzz` builds and runs it.
#![no_main]

use std::path::PathBuf;
use std::sync::LazyLock;
use std::{env, fs};

use bitgrove::fuzzing::{FuzzTarget, TARGETS};

/// The target that the corpus folder is named after. Its seeds are put there before libFuzzer reads it.
static TARGET: LazyLock<&FuzzTarget> = LazyLock::new(|| {
    let corpus = PathBuf::from(env::var_os("BITGROVE_FUZZ_CORPUS").expect("scripts/fuzz names the corpus"));
    let target = TARGETS.iter().find(|target| corpus.ends_with(target.name)).expect("there is no such target");
    for (index, seed) in (target.seeds)().iter().enumerate() {
        fs::write(corpus.join(format!("seed-{index}")), seed).expect("the corpus cannot be written");
    }
    target
});

libfuzzer_sys::fuzz_target!(init: { LazyLock::force(&TARGET); }, |data: &[u8]| (TARGET.check)(data));
