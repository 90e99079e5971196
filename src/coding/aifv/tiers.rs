//! Handling symbols whose weights are too far apart to be compared in one `f64`.
//!
//! A search adds up costs from the likeliest symbol down. Once the symbols that are left are rare enough, their costs
//! vanish in the rounding of that sum, and every way of placing them looks as good as every other.
//!
//! So the sorted symbols are cut into groups of comparable weight, called *tiers*. A solver first places one tier,
//! leaving room for the later ones. It then *settles* that tier, which means that it never changes it again, and counts
//! the costs of the next tier from 0. Settling can lose only a few digits for each of the later symbols, which together
//! weigh next to nothing.

use crate::coding::sums::suffix_sums;

/// The least share of a sum of costs that a search can still tell apart, with a few digits to spare.
pub const SEARCH_RESOLUTION: f64 = 1e-12;

/// For each rank, the rank at which its tier starts. `probabilities` are in falling order.
///
/// A new tier starts where the symbols that are left weigh less than `resolution` times those that were left at the
/// last start. An ordinary source has one tier, so all its entries are 0.
pub fn starts(probabilities: &[f64], resolution: f64) -> Vec<usize> {
    let tails = suffix_sums(probabilities);
    let mut starts = Vec::new();
    let mut start = 0;
    for rank in 0..probabilities.len() {
        if tails[rank] < resolution * tails[start] {
            start = rank;
        }
        starts.push(start);
    }
    starts
}
