//! The formulas that several views show the working of: q, a weight, a code's I and L, and the bounds.

use super::code_pair::{CodePair, RatedCode};
use crate::coding::poisson::Channel;
use crate::coding::poisson::bounds::{InformationBound, Unit};
use crate::lesson::number::precise;
use crate::lesson::shared::workings::mean_length;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

/// The symbols of a source, and where each is in the picture.
pub struct WeightedSymbols<'source> {
    pub channel: Channel,
    pub probabilities: &'source [f64],
    pub weights: &'source [f64],
    pub place: fn(usize) -> Place,
}

impl WeightedSymbols<'_> {
    pub fn survival(&self) -> Working {
        let Channel { arrival_rate, digit_rate } = self.channel;
        let formula = format!("e^(−{} / {})", precise(arrival_rate), precise(digit_rate));
        Working::new(t!("poisson-working-survival"), self.channel.survival(1)).text(formula)
    }

    pub fn weight(&self, symbol: usize) -> Working {
        let p = precise(self.probabilities[symbol]);
        Working::new(t!("poisson-working-weight"), self.weights[symbol])
            .term(format!("−{p} × ln({p})"), (self.place)(symbol))
    }

    /// The information `value` that a code with these lengths delivers. `name` is what the figures call it.
    pub fn information(&self, name: String, lengths: &[usize], value: f64) -> Working {
        let survival = precise(self.channel.survival(1));
        Working::new(t!("poisson-working-information", name = name), value).sum(lengths.len(), |symbol| {
            (format!("{} × {survival}^{}", precise(self.weights[symbol]), lengths[symbol]), (self.place)(symbol))
        })
    }

    pub fn bound(&self, unit: Unit, bound: &InformationBound) -> Working {
        let weights = self.weights;
        if bound.lengths.is_none() {
            let heaviest = (0..weights.len()).max_by(|&one, &other| weights[one].total_cmp(&weights[other]));
            return Working { rule: t!("poisson-working-bound-past"), ..self.weight(heaviest.unwrap_or(0)) };
        }
        let beta = precise(unit.exponent(self.channel));
        let rule = if unit == Unit::Nats { "poisson-working-bound-nats" } else { "poisson-working-bound-bits" };
        Working::new(t!(rule, beta = &beta), bound.information)
            .text("(")
            .sum(weights.len(), |symbol| (format!("{}^{beta}", precise(weights[symbol])), (self.place)(symbol)))
            .text(format!(")^(1 / {beta})"))
    }
}

impl CodePair {
    pub fn symbols(&self) -> WeightedSymbols<'_> {
        let probabilities = self.alphabet.source.probabilities();
        WeightedSymbols { channel: self.channel, probabilities, weights: &self.weights, place: Place::Symbol }
    }

    pub fn information_working(&self, name: String, code: &RatedCode) -> Working {
        self.symbols().information(name, &code.lengths, code.information)
    }

    pub fn length_working(&self, name: String, code: &RatedCode) -> Working {
        mean_length(name, &self.alphabet, &code.code.trees()[0])
    }

    /// The workings of [`Self::figures`].
    pub fn figure_workings(&self) -> Vec<Working> {
        let mut all = vec![
            self.information_working(t!("poisson-figure-optimal"), &self.optimal),
            self.information_working(t!("poisson-figure-huffman"), &self.huffman),
            self.length_working(t!("poisson-figure-length"), &self.optimal),
            self.length_working(t!("figure-huffman"), &self.huffman),
        ];
        if self.gain().is_finite() {
            let [huffman, optimal] = self.both().map(|code| precise(code.information));
            all.push(Working::new(t!("poisson-working-gain"), self.gain()).text(format!("{optimal} / {huffman} − 1")));
        }
        all
    }
}
