//! Context-tree weighting (Willems, Shtarkov and Tjalkens, 1995) on a stream of bits.

mod context;
pub mod model;
pub mod recording;
pub mod stream;
pub mod tree;
pub mod tree_source;

#[cfg(test)]
mod tests;

pub use context::Context;
