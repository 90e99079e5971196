//! Puts each frame of the search view together.

use super::run::{SearchTotals, TreeSearchRun};
use crate::coding::poisson::search::{self, ExhaustiveSearch};
use crate::lesson::frame::{Frame, Listing, Run, Stat};
use crate::lesson::narration::Narration;
use crate::lesson::number::grouped;
use crate::lesson::working::Working;
use crate::lessons::poisson::code_pair::nats;
use crate::wording::t;

impl TreeSearchRun {
    fn figures(&self, totals: SearchTotals) -> Vec<Stat> {
        let best_information = totals.best.map_or_else(|| "–".to_owned(), |best| nats(best.information));
        let best_length = totals.best.map(|best| {
            let code = search::code(&self.visits[best.index].lengths, &self.codes.weights);
            code.length(&self.codes.alphabet.source)
        });
        vec![
            Stat::new(t!("poisson-figure-best"), best_information),
            Stat::new(t!("poisson-figure-huffman"), nats(self.codes.huffman.information)),
            Stat::average_length(t!("poisson-figure-best-length"), best_length),
            Stat::new(t!("poisson-figure-evaluated"), grouped(totals.evaluated)),
            Stat::new(t!("poisson-figure-repeats"), grouped(totals.repeated)),
            Stat::new(t!("poisson-figure-pruned"), grouped(totals.pruned)),
        ]
    }
}

impl Run for TreeSearchRun {
    fn steps(&self) -> usize {
        self.summary_step() + 1
    }

    fn frame(&self, number: usize) -> Frame {
        let step = self.step_at(number);
        let (narration, lines) = self.narration(step);
        let pseudocode = match self.search {
            ExhaustiveSearch::All => t!("poisson-all-listing"),
            ExhaustiveSearch::Sorted => t!("poisson-sorted-listing"),
            ExhaustiveSearch::Recurrence => t!("poisson-recurrence-listing"),
        };
        let figures = self.figures(self.totals(step));
        Frame::new(self.rows(step), Narration::plain(narration), Listing::new(pseudocode, lines), figures)
    }

    fn workings(&self, number: usize) -> Vec<Working> {
        self.workings_at(self.step_at(number))
    }

    fn chapters(&self) -> Vec<(String, usize)> {
        vec![(t!("poisson-chapter-search"), 0), (t!("chapter-result"), self.summary_step())]
    }
}
