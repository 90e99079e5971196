//! Whether a list of codewords can be decoded: Kraft's sum, and the test of Sardinas and Patterson (1953).
//!
//! `suffixes` has the test. `words` has the list of codewords and its Kraft sum, and reads it from a user's text with
//! the help of one module for each form: `labelled`, `spaced`, `list` and `table`. `entries` has what those share.

mod entries;
mod labelled;
mod list;
mod spaced;
mod suffixes;
mod table;
mod words;

pub use entries::WordsError;
pub use suffixes::{Ambiguity, Comparison, SuffixTest, Verdict, dangling_suffix};
pub use words::WordList;
