//! Real-time codes, for symbols that arrive at random.
//!
//! Symbols arrive as a Poisson process of rate λ, and the channel sends R digits in unit time. Only the newest symbol
//! matters, so each arrival cuts off the codeword that is being sent, and that symbol is lost. A codeword of l digits
//! gets through with the probability e^(−λl/R). The mean information that is delivered for each symbol is therefore
//!
//! ```text
//! I = Σ w e^(−λl/R) nats,   where w = −P ln P.
//! ```
//!
//! Huffman's code minimises the mean length, which is not the same as maximising I. For the weights (9, 9, 9, 2) and
//! λ/R = ½, its lengths (2, 2, 2, 2) deliver 0.469 nats, and the lengths (1, 2, 3, 3) deliver 0.476.
//!
//! [`merge`] finds the best code directly. [`search`] has the exhaustive searches of the thesis, and [`count`] says how
//! long they take. [`bounds`] gives upper bounds on I, and [`arrivals`] simulates the channel.
//!
//! The source is Takeda's thesis (Shinshu University, 2009).

pub mod arrivals;
pub mod bounds;
mod channel;
pub mod count;
pub mod merge;
pub mod search;

use super::SolveError;
use super::code::{Radix, TreeCode};
use super::source::Source;
pub use channel::{Channel, self_information, weights};

/// The code that delivers most when each arrival cuts off the word being sent.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct RealTimeCode {
    /// A binary prefix code.
    pub code: TreeCode,
    /// In nats for each symbol that arrives.
    pub delivered_information: f64,
}

/// The optimal code for symbols that come as a Poisson process of `arrival_rate`, on a channel that sends
/// `channel_rate` binary digits in unit time. It takes O(n log n) comparisons.
///
/// ```
/// let best = bitgrove::poisson(&"9 9 9 2".parse()?, 1.0, 2.0)?;
/// assert_eq!(format!("{:.3}", best.delivered_information), "0.476"); // Huffman's code delivers 0.469
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If a rate is not a finite number above zero.
pub fn poisson(source: &Source, arrival_rate: f64, channel_rate: f64) -> Result<RealTimeCode, SolveError> {
    let channel = Channel::new(arrival_rate, channel_rate)?;
    let weights = weights(source.probabilities());
    let code = merge::construct(&weights, channel).code(Radix::BINARY);
    Ok(RealTimeCode { delivered_information: channel.information(&weights, &lengths(&code)), code })
}

/// The length of each codeword of a prefix code.
pub fn lengths(code: &TreeCode) -> Vec<usize> {
    code.trees()[0].iter().map(|word| word.digits().len()).collect()
}
