//! How the numbers of each step's narration and figures come about.

use super::run::{GOLDEN_RATIO, SimpleRun};
use super::steps::SimpleStep;
use crate::coding::code::Radix;
use crate::lesson::number::precise;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

impl SimpleRun {
    pub fn workings_of(&self, step: SimpleStep) -> Vec<Working> {
        let [heavy_half, _] = self.construction.halves;
        let mut all = Vec::new();
        match step {
            SimpleStep::Start => all.extend(self.weight_working("r", heavy_half)),
            SimpleStep::Test { merge } => {
                let [heavy, light] = self.siblings(merge);
                if let Some(threshold) = self.threshold(merge) {
                    let gain = Working::new(t!("aifv-simple-working-gain"), threshold)
                        .number(self.weight(heavy_half), Place::node("t0", heavy_half))
                        .text(" × ")
                        .number(self.weight(heavy), Place::node("t0", heavy));
                    all.push(gain);
                    all.extend(self.weight_working("q", light));
                }
            }
            SimpleStep::BuildT0 => {
                all.push(Working::new(t!("aifv-simple-working-golden"), GOLDEN_RATIO).text("(√(5) − 1) / 2"));
            }
            SimpleStep::Graft { .. } | SimpleStep::BuildT1 | SimpleStep::Summary => {}
        }
        // The trees' own mean lengths and shares stand between L, which is first, and H and the redundancy. No sentence
        // has them, and a share may happen to equal a symbol's probability.
        let mut of_figures = workings::of_code(&self.alphabet, &self.code);
        of_figures.drain(1..of_figures.len() - 2);
        all.extend(of_figures);
        all.push(workings::huffman_length(&self.alphabet, Radix::BINARY));
        all
    }

    /// The weight of an inner node, which the lesson calls `letter`. A leaf's weight is given, and has no working.
    fn weight_working(&self, letter: &str, node: usize) -> Option<Working> {
        let symbols: Vec<usize> = self.view.symbols_in(node).collect();
        let summand = |index: usize| (precise(self.weight(symbols[index])), Place::Symbol(symbols[index]));
        let working = Working::new(t!("aifv-simple-working-weight", letter = letter), self.weight(node));
        (symbols.len() > 1).then(|| working.sum(symbols.len(), summand))
    }
}
