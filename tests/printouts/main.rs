//! Tables of counts as shells, R, MATLAB, Python, pandas, spreadsheets and textbooks print them.
#![cfg(not(target_arch = "wasm32"))]

#[path = "../common/mod.rs"]
mod common;
mod forms;
mod random;
mod rows;

use bitgrove::{Note, Source};
use common::source;

/// Checks that `text` gives the same names and probabilities as `plain`.
#[track_caller]
fn assert_reads(text: &str, plain: &str) {
    let (read, expected) = (source(text), source(plain));
    assert_eq!((read.names(), read.probabilities()), (expected.names(), expected.probabilities()), "{text:?}");
}

/// The message with which the text is refused.
fn error(text: &str) -> String {
    text.parse::<Source>().map_or_else(|error| error.to_string(), |source| panic!("{text:?} gave {source:?}"))
}

/// Checks that exactly one note says that `skipped` was left out.
#[track_caller]
fn assert_skips(text: &str, skipped: &str) {
    let read = source(text);
    let notes = read.notes().iter().filter(|note| **note == Note::Skipped { text: skipped.into() });
    assert_eq!(notes.count(), 1, "{text:?} gave {:?}", read.notes());
}
