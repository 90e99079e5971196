//! Huffman's code and the optimal code for one source and channel, and how their figures are written.

use crate::coding::code::{Radix, TreeCode};
use crate::coding::poisson::{Channel, lengths, merge, weights};
use crate::coding::prefix::forest::Forest;
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::{SideTable, Stat};
use crate::lesson::number::{side_by_side, significant};
use crate::lesson::shared::code_view::symbol_table;
use crate::wording::t;

/// Writes an amount of information to six places, unless that would hide it.
pub fn nats(value: f64) -> String {
    if value >= 1e-4 { format!("{value:.6}") } else { significant(value) }
}

/// A prefix code, and how well it does on the channel.
pub struct RatedCode {
    pub code: TreeCode,
    /// The length of each symbol's codeword.
    pub lengths: Vec<usize>,
    /// I, the nats that it delivers for each arrival.
    pub information: f64,
}

impl RatedCode {
    pub fn new(code: TreeCode, weights: &[f64], channel: Channel) -> Self {
        let lengths = lengths(&code);
        Self { information: channel.information(weights, &lengths), code, lengths }
    }

    pub fn codeword(&self, symbol: usize) -> &[u8] {
        self.code.trees()[0][symbol].digits()
    }
}

pub struct CodePair {
    pub alphabet: Alphabet,
    pub channel: Channel,
    /// Each symbol's weight, w = −p ln p.
    pub weights: Vec<f64>,
    /// The merges that build the optimal code.
    pub forest: Forest<f64>,
    pub huffman: RatedCode,
    pub optimal: RatedCode,
}

impl CodePair {
    pub fn new(source: Source, channel: Channel) -> Self {
        let weights = weights(source.probabilities());
        let forest = merge::construct(&weights, channel);
        let huffman = RatedCode::new(huffman(&source), &weights, channel);
        let optimal = RatedCode::new(forest.code(Radix::BINARY), &weights, channel);
        Self { alphabet: Alphabet::new(source), channel, weights, forest, huffman, optimal }
    }

    /// Huffman's code, and then the optimal one. Every pair of values in this lesson is in that order.
    pub fn both(&self) -> [&RatedCode; 2] {
        [&self.huffman, &self.optimal]
    }

    pub fn is_huffman_optimal(&self) -> bool {
        self.optimal.information - self.huffman.information <= 1e-12 * self.optimal.information
    }

    /// Whether symbols come so fast that I is too small for a float to tell codes apart.
    pub fn is_flooded(&self) -> bool {
        self.alphabet.len() > 1 && self.optimal.information < f64::MIN_POSITIVE
    }

    pub fn mean_lengths(&self) -> [f64; 2] {
        self.both().map(|rated| rated.code.length(&self.alphabet.source))
    }

    /// How much more the optimal code delivers than Huffman's, as a share of that.
    pub fn gain(&self) -> f64 {
        self.optimal.information / self.huffman.information - 1.0
    }

    /// The gain as a percentage.
    pub fn written_gain(&self) -> String {
        if self.is_huffman_optimal() {
            return "0%".to_owned();
        }
        let percent = 100.0 * self.gain();
        if percent.is_finite() { format!("{}%", significant(percent)) } else { "–".to_owned() }
    }

    /// Each code's I, with enough digits to tell the two apart.
    pub fn written_information(&self) -> [String; 2] {
        side_by_side(self.both().map(|rated| rated.information), nats)
    }

    /// Until the run `is_finished`, the optimal code's figures are labelled as its goal.
    pub fn figures(&self, is_finished: bool) -> Vec<Stat> {
        let [information, gain, length] = if is_finished {
            ["poisson-figure-optimal", "poisson-figure-gain", "poisson-figure-length"]
        } else {
            ["poisson-figure-goal-optimal", "poisson-figure-goal-gain", "poisson-figure-goal-length"]
        };
        let [huffman_length, optimal_length] = self.mean_lengths();
        vec![
            Stat::new(t!(information), nats(self.optimal.information)),
            Stat::new(t!("poisson-figure-huffman"), nats(self.huffman.information)),
            Stat::new(t!(gain), self.written_gain()),
            Stat::average_length(t!(length), Some(optimal_length)),
            Stat::number(t!("figure-huffman"), huffman_length),
        ]
    }

    pub fn code_table(&self) -> SideTable {
        symbol_table(&self.alphabet, vec![t!("method-huffman"), t!("poisson-optimal")], |symbol| {
            self.both().map(|rated| rated.code.trees()[0][symbol].to_string()).into()
        })
    }
}
