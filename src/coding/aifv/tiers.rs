//! Symbols whose weights are too far apart to be compared in one `f64`.
//!
//! A search adds up costs from the likeliest symbol down. Once the symbols left are rare enough, their costs vanish in
//! the rounding of that sum, and every way of placing them looks as good as every other. So the symbols are cut into
//! *tiers*. A solver settles one tier, with the later ones in view, and then counts costs afresh for the next. Settling
//! can lose only a few digits for each of the later symbols, which together weigh next to nothing.

use crate::coding::sums::suffix_sums;

/// The least share of a sum of costs that a search can still tell apart, with a few digits to spare.
pub const SEARCH_RESOLUTION: f64 = 1e-12;

/// For each rank, the rank at which its tier starts. `probabilities` fall.
///
/// A new tier starts where the symbols left weigh less than `resolution` times those left at the last start. An
/// ordinary source is one tier, so all are 0.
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
