//! The record of a price iteration, from which every frame is made.

use std::rc::Rc;

use super::job::RoundSolver;
use super::steps::OptimalStep;
use crate::coding::aifv::iteration::PriceRound;
use crate::coding::code::Analysis;
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::params::Params;

pub struct OptimalRun {
    pub alphabet: Alphabet,
    pub rounds: Rc<Vec<PriceRound>>,
    /// The analysis of each round's code.
    pub analyses: Vec<Analysis>,
    pub steps: Vec<OptimalStep>,
    /// The parameters that open another lesson on the same source.
    pub source_params: Params,
}

/// The numbers of one round, which the narration, the table and the quiz all quote.
#[derive(Clone, Copy)]
pub struct RoundNumbers {
    /// C, the price of a master at which the trees were chosen.
    pub price: f64,
    /// L₀ and L₁, the mean codeword lengths of T0 and T1.
    pub tree_lengths: [f64; 2],
    /// Q₀₁, the probability that T0 leads to T1.
    pub leave: f64,
    /// Q₁₀, the probability that T1 leads back to T0.
    pub back: f64,
    pub next_price: f64,
}

impl OptimalRun {
    pub fn new(source: Source, solver: RoundSolver, rounds: Rc<Vec<PriceRound>>, source_params: Params) -> Self {
        let steps = OptimalStep::list(&rounds, solver);
        let analyses = rounds.iter().map(|round| round.code.analysis(source.probabilities())).collect();
        Self { alphabet: Alphabet::new(source), rounds, analyses, steps, source_params }
    }

    pub fn numbers(&self, round: usize) -> RoundNumbers {
        let Analysis { tree_lengths, transitions, .. } = &self.analyses[round];
        // Prices are listed by degree. A leaf has degree 0 and is free, and a master has degree 1.
        RoundNumbers {
            price: self.rounds[round].prices[1],
            tree_lengths: [tree_lengths[0], tree_lengths[1]],
            leave: transitions[0][1],
            back: transitions[1][0],
            next_price: self.rounds[round].updated_prices[1],
        }
    }
}
