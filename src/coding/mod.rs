//! The mathematics of source coding. Nothing here draws a picture or needs a browser.
//!
//! A good order to read it in:
//!
//! 1. [`source`] is a list of symbols with exact weights, and [`code`] is the one type that holds any code for it.
//! 2. [`prefix`] builds the classic codes of Shannon, Fano, Huffman, and Hu and Tucker.
//! 3. [`aifv`] beats Huffman's code by switching between several trees. [`partition`] finds the same codes by an A*
//!    search, starting from an [`arithmetic`] coder of very low precision.
//!    [`delay`] finds the best code of any kind for a given look-ahead.
//! 4. [`ctw`] predicts bits from their context, for a source whose probabilities are not known.
//!
//! The other modules stand on those: [`dynamic`] codes learn as they go, [`parsing`] holds the variable-to-fixed codes,
//! [`poisson`] holds codes for symbols that arrive at random, [`container`] compresses files, and [`review`] judges a
//! code that was made by hand. [`books`] lists the conventions in which textbooks differ.
//!
//! Two words are used throughout. A *symbol* is an index into the source. A symbol's *rank* is its position when the
//! symbols are sorted from the likeliest down.

pub mod aifv;
pub mod arithmetic;
pub mod books;
pub mod code;
pub mod comparison;
pub mod container;
pub mod ctw;
pub mod decodability;
pub mod delay;
pub mod dynamic;
mod error;
pub mod limits;
mod markov;
pub mod numeral;
pub mod parsing;
pub mod partition;
pub mod poisson;
pub mod prefix;
mod records;
pub mod review;
pub mod source;
mod sums;
mod typing;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

pub use error::SolveError;
