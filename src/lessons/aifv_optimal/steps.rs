//! The steps of the lesson, in order.

use super::job::RoundSolver;
use crate::coding::aifv::iteration::PriceRound;
use crate::lesson::shared::code_view;

/// Rounds and levels are counted from 0.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OptimalStep {
    /// The cheapest trees at the starting price, which the viewer can drag.
    TryPrice,
    /// The dynamic program fills one level of both trees.
    FillLevel { round: usize, level: usize },
    /// A* search finds both trees.
    Search { round: usize },
    /// The integer program finds both trees.
    Program { round: usize },
    /// The trees' mean lengths and transition probabilities are worked out.
    Measure { round: usize },
    /// Those numbers give the next price.
    Reprice { round: usize },
}

impl OptimalStep {
    /// Every step of a run. A step's number is its index.
    pub fn list(rounds: &[PriceRound], solver: RoundSolver) -> Vec<Self> {
        let mut steps = vec![Self::TryPrice];
        for (round, PriceRound { code, .. }) in rounds.iter().enumerate() {
            match solver {
                RoundSolver::Table => {
                    steps.extend((0..code_view::levels(code)).map(|level| Self::FillLevel { round, level }));
                }
                RoundSolver::Search => steps.push(Self::Search { round }),
                RoundSolver::Program => steps.push(Self::Program { round }),
            }
            steps.extend([Self::Measure { round }, Self::Reprice { round }]);
        }
        steps
    }

    /// The round whose trees are on show.
    pub fn round(self) -> usize {
        match self {
            Self::TryPrice => 0,
            Self::FillLevel { round, .. }
            | Self::Search { round }
            | Self::Program { round }
            | Self::Measure { round }
            | Self::Reprice { round } => round,
        }
    }

    pub fn starts_round(self) -> bool {
        matches!(self, Self::FillLevel { level: 0, .. } | Self::Search { .. } | Self::Program { .. })
    }

    /// Whether the lengths and transition probabilities of this round's trees are on show.
    pub fn shows_measures(self) -> bool {
        matches!(self, Self::TryPrice | Self::Measure { .. } | Self::Reprice { .. })
    }

    pub fn shows_next_price(self) -> bool {
        matches!(self, Self::Reprice { .. })
    }
}
