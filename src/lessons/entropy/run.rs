//! What the lesson works out from a source and a model, and how it writes those numbers.

use super::steps::{self, EntropyStep};
use crate::coding::code::{Radix, TreeCode};
use crate::coding::prefix::huffman::huffman;
use crate::coding::source::sample::uniform;
use crate::coding::source::{Source, cross_entropy, divergence, surprise};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::number::probability;
use crate::scene::formula::power;

/// The message only shows what the source's output looks like, so its seed and its length are not inputs.
const MESSAGE_SEED: u64 = 4;
const MESSAGE_LENGTH: usize = 20;
/// Two numbers of bits that are closer than this differ only by a rounding error.
pub const ROUNDING: f64 = 1e-12;

pub struct EntropyRun {
    pub steps: Vec<EntropyStep>,
    pub alphabet: Alphabet,
    /// The same symbols, with the model's guesses q as their probabilities.
    pub model: Alphabet,
    pub code: TreeCode,
    pub message: Vec<usize>,
}

impl EntropyRun {
    pub fn new(source: Source, model: Source) -> Self {
        Self {
            steps: steps::list(source.len()),
            code: good_code(&source),
            message: typical_message(&source),
            alphabet: Alphabet::new(source),
            model: Alphabet::new(model),
        }
    }

    pub fn symbols(&self) -> std::ops::Range<usize> {
        0..self.alphabet.len()
    }

    pub fn probability(&self, symbol: usize) -> f64 {
        self.alphabet.source.probabilities()[symbol]
    }

    pub fn guess(&self, symbol: usize) -> f64 {
        self.model.source.probabilities()[symbol]
    }

    pub fn surprise(&self, symbol: usize) -> f64 {
        surprise(self.probability(symbol))
    }

    /// The bits that the model spends on the symbol, log₂(1 / q).
    pub fn cost(&self, symbol: usize) -> f64 {
        surprise(self.guess(symbol))
    }

    pub fn codeword(&self, symbol: usize) -> &[u8] {
        self.code.trees()[0][symbol].digits()
    }

    pub fn length(&self, symbol: usize) -> f64 {
        self.codeword(symbol).len() as f64
    }

    /// The share of the budget that the symbol's codeword takes.
    pub fn share(&self, symbol: usize) -> f64 {
        (-self.length(symbol)).exp2()
    }

    /// The bits by which the symbol's codeword is shorter than its surprise. This is log₂ of [`Self::ratio`].
    pub fn saving(&self, symbol: usize) -> f64 {
        self.surprise(symbol) - self.length(symbol)
    }

    /// The symbol's share divided by its probability.
    pub fn ratio(&self, symbol: usize) -> f64 {
        self.saving(symbol).exp2()
    }

    /// Kraft's sum.
    pub fn total_share(&self) -> f64 {
        self.symbols().map(|symbol| self.share(symbol)).sum()
    }

    pub fn entropy(&self) -> f64 {
        self.alphabet.source.entropy()
    }

    pub fn mean_length(&self) -> f64 {
        self.code.length(&self.alphabet.source)
    }

    pub fn redundancy(&self) -> f64 {
        (self.mean_length() - self.entropy()).max(0.0)
    }

    pub fn cross_entropy(&self) -> f64 {
        cross_entropy(self.alphabet.source.probabilities(), self.model.source.probabilities())
    }

    pub fn divergence(&self) -> f64 {
        divergence(self.alphabet.source.probabilities(), self.model.source.probabilities())
    }

    /// The first of the symbols for which `measure` is greatest.
    pub fn greatest(&self, measure: impl Fn(usize) -> f64) -> usize {
        self.symbols().fold(0, |best, symbol| if measure(symbol) > measure(best) { symbol } else { best })
    }

    /// The symbol whose codeword the narration takes as its example of a share.
    pub fn longest(&self) -> usize {
        self.greatest(|symbol| self.length(symbol))
    }

    /// The symbol whose codeword is furthest below its surprise, if any is below.
    pub fn best_saver(&self) -> Option<usize> {
        Some(self.greatest(|symbol| self.saving(symbol))).filter(|&symbol| self.saving(symbol) > ROUNDING)
    }

    /// The symbol on which the model wastes the most.
    pub fn most_underrated(&self) -> usize {
        self.greatest(|symbol| self.probability(symbol) * (self.cost(symbol) - self.surprise(symbol)))
    }
}

/// The canonical form of Huffman's code. It has the same lengths, but the codewords count upwards from the shortest, as
/// 0, 10, 110, 111 do. So they change only when a length does, and stay still while a bar is dragged.
pub fn good_code(source: &Source) -> TreeCode {
    let lengths: Vec<usize> = huffman(source).trees()[0].iter().map(|word| word.digits().len()).collect();
    let mut symbols: Vec<usize> = (0..lengths.len()).collect();
    symbols.sort_by_key(|&symbol| lengths[symbol]);
    let mut codewords = vec![Vec::new(); lengths.len()];
    let mut next = Vec::new();
    for symbol in symbols {
        next.resize(lengths[symbol], 0);
        codewords[symbol].clone_from(&next);
        // This adds 1. The ones after the last zero are dropped, and come back as zeros with the next length.
        next.truncate(next.iter().rposition(|&digit| digit == 0).unwrap_or(0));
        next.push(1);
    }
    TreeCode::prefix(codewords, Radix::BINARY)
}

/// A shuffled message in which each symbol comes about as often as its probability says. A message that was drawn at
/// random could be lucky, and seem to beat the entropy by far.
fn typical_message(source: &Source) -> Vec<usize> {
    let mut message = Vec::new();
    let mut random = uniform(MESSAGE_SEED);
    let mut cumulative = 0.0;
    for (symbol, probability) in source.probabilities().iter().enumerate() {
        cumulative += probability;
        while (message.len() as f64 + 0.5) / (MESSAGE_LENGTH as f64) < cumulative {
            let place = random.next().unwrap_or(0.0) * (message.len() + 1) as f64;
            message.insert(place as usize, symbol);
        }
    }
    message
}

/// A mean number of bits, such as H, to three decimal places. A small one keeps its digits.
pub fn mean_text(bits: f64) -> String {
    if bits < 0.1 { probability(bits) } else { ((bits * 1e3).round() / 1e3).to_string() }
}

/// The share of the budget that a codeword of this length takes, such as 1/8.
pub fn share_text(length: usize) -> String {
    if length < 10 { format!("1/{}", 1 << length) } else { power(2, -length.cast_signed()) }
}
