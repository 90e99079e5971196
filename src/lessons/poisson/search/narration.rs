//! What is said at each step of the search view, and the lines of pseudocode that go with it.

use std::ops::RangeInclusive;

use super::run::{TreeSearchRun, TreeSearchStep, VisitRecord, ascending, written_lengths};
use crate::coding::poisson::search::{ExhaustiveSearch, VisitOutcome};
use crate::lesson::number::quantity;
use crate::lessons::poisson::code_pair::nats;
use crate::wording::t;

impl TreeSearchRun {
    pub fn narration(&self, step: TreeSearchStep) -> (String, RangeInclusive<usize>) {
        match step {
            TreeSearchStep::Start => (self.narrate_start(), 1..=1),
            TreeSearchStep::Visit { index } => {
                let visit = &self.visits[index];
                let text = format!("{} {}", self.narrate_origin(visit), self.narrate_outcome(visit));
                (text, self.lit_lines(visit.outcome))
            }
            TreeSearchStep::Summary => (self.narrate_summary(), 1..=1),
        }
    }

    fn lit_lines(&self, outcome: VisitOutcome) -> RangeInclusive<usize> {
        match (self.search, outcome) {
            (_, VisitOutcome::Pruned) => 2..=2,
            (ExhaustiveSearch::All, VisitOutcome::Evaluated { .. }) => 2..=3,
            (ExhaustiveSearch::All, VisitOutcome::Grown) => 4..=6,
            (ExhaustiveSearch::Sorted, VisitOutcome::Evaluated { .. }) => 3..=4,
            (ExhaustiveSearch::Sorted, VisitOutcome::Grown) => 5..=7,
            // The recurrence visits only finished trees.
            (ExhaustiveSearch::Recurrence, _) => 3..=7,
        }
    }

    fn narrate_start(&self) -> String {
        let key = match self.search {
            ExhaustiveSearch::All => "poisson-all-start",
            ExhaustiveSearch::Sorted => "poisson-sorted-start",
            ExhaustiveSearch::Recurrence => "poisson-recurrence-start",
        };
        let trees = self.totals(TreeSearchStep::Summary).evaluated;
        t!(key, symbols = self.codes.alphabet.len(), trees = quantity(trees))
    }

    /// Says how the search came to this tree.
    fn narrate_origin(&self, visit: &VisitRecord) -> String {
        let lengths = written_lengths(&visit.lengths);
        if visit.lengths.len() <= 2 {
            t!("poisson-first-tree", lengths = lengths)
        } else if self.search == ExhaustiveSearch::Recurrence {
            t!("poisson-joined", left = visit.place, right = self.codes.alphabet.len() - visit.place, lengths = lengths)
        } else {
            t!("poisson-split", leaf = visit.place + 1, lengths = lengths)
        }
    }

    /// Says what the search does with this tree.
    fn narrate_outcome(&self, visit: &VisitRecord) -> String {
        match (visit.outcome, visit.repeats) {
            (VisitOutcome::Grown, _) => {
                t!("poisson-grown", leaves = visit.lengths.len(), symbols = self.codes.alphabet.len())
            }
            (VisitOutcome::Pruned, _) => t!("poisson-pruned"),
            (VisitOutcome::Evaluated { .. }, Some(first)) => t!("poisson-repeat", first = first),
            (VisitOutcome::Evaluated { information, is_best: true }, None) => {
                t!("poisson-best", nats = nats(information))
            }
            (VisitOutcome::Evaluated { information, is_best: false }, None) => {
                let best = visit.totals.best.map(|best| nats(best.information)).unwrap_or_default();
                t!("poisson-worse", nats = nats(information), best = best)
            }
        }
    }

    fn narrate_summary(&self) -> String {
        let totals = self.totals(TreeSearchStep::Summary);
        let (lengths, information) = match totals.best {
            Some(best) => (written_lengths(&ascending(&self.visits[best.index].lengths)), nats(best.information)),
            None => (String::new(), String::new()),
        };
        t!(
            "poisson-search-end",
            lengths = lengths,
            nats = information,
            trees = quantity(totals.evaluated),
            lists = quantity(totals.evaluated - totals.repeated)
        )
    }
}
