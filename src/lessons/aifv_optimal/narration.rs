//! What is said at each step, and the line of pseudocode that goes with it.

use super::job::ROUND_BUDGET;
use super::levels::LevelSymbols;
use super::run::OptimalRun;
use super::steps::OptimalStep;
use crate::lesson::narration::{Narration, mention_all};
use crate::lesson::number::{decimals, quantity};
use crate::lesson::params::Params;
use crate::lesson::shared::code_view::tree_name;
use crate::lessons::partition;
use crate::wording::t;

impl OptimalRun {
    pub fn narration(&self, step: OptimalStep) -> (Narration, usize) {
        let say = |key: &str| self.narrate_round(key, step.round());
        match step {
            OptimalStep::TryPrice => (say("optimal-try"), 1),
            OptimalStep::FillLevel { round, level } => (self.narrate_level(round, level), 3),
            OptimalStep::Search { round } => {
                (say("optimal-search").leading_to(t!("optimal-watch"), self.search_link(round)), 3)
            }
            OptimalStep::Program { .. } => (say("optimal-program"), 3),
            OptimalStep::Measure { .. } => (say("optimal-measure"), 4),
            OptimalStep::Reprice { round } if round + 1 < self.rounds.len() => (say("optimal-reprice"), 5),
            OptimalStep::Reprice { .. } => (say("optimal-settled"), 6),
        }
    }

    /// The message `key`, which may quote any of the round's numbers.
    fn narrate_round(&self, key: &str, round: usize) -> Narration {
        let numbers = self.numbers(round);
        Narration::plain(t!(
            key,
            price = decimals(numbers.price),
            fair = decimals(numbers.next_price),
            first = decimals(numbers.tree_lengths[0]),
            second = decimals(numbers.tree_lengths[1]),
            leave = decimals(numbers.leave),
            back = decimals(numbers.back),
            length = format!("{:.6}", self.rounds[round].length),
            effort = quantity(self.rounds[round].expansions)
        ))
    }

    /// Says which symbols each tree places on this level.
    fn narrate_level(&self, round: usize, level: usize) -> Narration {
        let [first, second] = [0, 1].map(|tree| {
            let LevelSymbols { leaves, masters } = LevelSymbols::of(&self.rounds[round].code.trees()[tree], level);
            let key = match (leaves.is_empty(), masters.is_empty()) {
                (true, true) => "optimal-level-none",
                (false, true) => "optimal-level-leaves",
                (true, false) => "optimal-level-masters",
                (false, false) => "optimal-level-both",
            };
            let count = leaves.len();
            t!(key, tree = tree_name(tree), count = count, leaves = mention_all(leaves), masters = mention_all(masters))
        });
        let key = if level == 0 { "optimal-level-first" } else { "optimal-level" };
        let text = t!(key, level = level, price = decimals(self.numbers(round).price), first = first, second = second);
        Narration::naming(&self.alphabet, &text)
    }

    /// The address at which the lesson `partition` shows this round's search.
    fn search_link(&self, round: usize) -> String {
        let price = self.numbers(round).price;
        let query = format!("{}&heuristic=width&budget={ROUND_BUDGET}&price={price}", self.source_params);
        partition::LESSON.link(&Params::parse(&query))
    }
}
