//! The workings of the numbers in each step's narration and figures.

use super::run::OptimalRun;
use super::steps::OptimalStep;
use crate::coding::code::Radix;
use crate::lesson::number::precise;
use crate::lesson::shared::code_view::tree_name;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::lessons::partition::price::{fair_price, starting_price};
use crate::scene::Place;
use crate::wording::t;

const TREES: [Place; 2] = [Place::Panel("t0"), Place::Panel("t1")];
/// In the table of rounds, L₀ is in this column, and L₁, Q₀₁ and Q₁₀ follow it.
const FIRST_MEASURE_COLUMN: usize = 1;

impl OptimalRun {
    pub fn workings_of(&self, step: OptimalStep) -> Vec<Working> {
        let round = step.round();
        let mut all = Vec::new();
        if step.shows_next_price() {
            all.extend(self.next_price_working(round));
        }
        if matches!(step, OptimalStep::Measure { .. } | OptimalStep::Reprice { .. }) {
            for (tree, words) in self.rounds[round].code.trees().iter().enumerate() {
                let name = t!("working-name-of-tree", tree = tree_name(tree));
                all.extend([workings::mean_length(name, &self.alphabet, words), self.change_working(round, tree)]);
            }
        }
        all.extend(match round.checked_sub(1) {
            Some(before) => self.next_price_working(before),
            None => starting_price(t!("aifv-optimal-working-start"), self.numbers(0).price, TREES[1].clone()),
        });

        let analysis = &self.analyses[round];
        let length = Working::new(t!("working-length-of-trees"), self.rounds[round].length).sum(2, |tree| {
            let product = format!("{} × {}", precise(analysis.shares[tree]), precise(analysis.tree_lengths[tree]));
            (product, TREES[tree].clone())
        });
        let entropy = workings::entropy(&self.alphabet, Radix::BINARY);
        let redundancy = workings::redundancy(length.value, entropy.value);
        all.extend([length, entropy, redundancy]);
        all
    }

    /// The price that a round's trees lead to.
    fn next_price_working(&self, round: usize) -> Option<Working> {
        let cell = |measure: usize| Place::cell("rounds", round, FIRST_MEASURE_COLUMN + measure);
        fair_price(t!("aifv-optimal-working-price", round = round + 1), &self.analyses[round], cell)
    }

    /// The probability that a tree leads to the other one: Q₀₁ or Q₁₀.
    fn change_working(&self, round: usize, tree: usize) -> Working {
        let other = 1 - tree;
        let words = &self.rounds[round].code.trees()[tree];
        let symbols: Vec<usize> = (0..words.len()).filter(|&symbol| words[symbol].next_tree() == other).collect();
        let probabilities = self.alphabet.source.probabilities();
        let rule = t!(["aifv-optimal-working-leave", "aifv-optimal-working-back"][tree]);
        Working::new(rule, self.analyses[round].transitions[tree][other])
            .sum(symbols.len(), |index| (precise(probabilities[symbols[index]]), Place::Symbol(symbols[index])))
    }
}
