//! Context-tree weighting (Willems, Shtarkov and Tjalkens, 1995).
//!
//! `tree` is the original on a stream of bits; `limited` and `unbounded` spend memory otherwise on the
//! same mix; `bytes` is the one made for compressing files.

pub mod bytes;
mod context;
pub mod limited;
pub mod model;
pub mod recording;
pub mod stream;
mod tally;
pub mod tree;
pub mod tree_source;
pub mod tree_table;
pub mod unbounded;

pub use context::Context;
pub use tally::{NodePrediction, Tally, probability_of};

/// A model that says how likely the next bit is to be 1, and is then told the bit: each once, in turn.
pub trait Predictor {
    fn predict(&mut self) -> f64;

    fn update(&mut self, bit: u8);

    /// Whether it has, or could get, the memory for eight more bits.
    fn make_room(&mut self) -> bool {
        true
    }
}
