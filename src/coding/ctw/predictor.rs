//! What every variant of CTW offers to an arithmetic coder.

/// A model that predicts a stream of bits. For each bit, call [`Self::predict`] once and then [`Self::update`] once.
pub trait Predictor {
    /// The probability that the next bit is 1.
    fn predict(&mut self) -> f64;

    /// Learns the bit that really came.
    fn update(&mut self, bit: u8);

    /// Reserves the memory that eight more bits may need. Returns false if it cannot be had, or is past the limit.
    fn make_room(&mut self) -> bool {
        true
    }
}
