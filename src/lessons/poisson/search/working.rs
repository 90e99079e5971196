//! How the numbers of the search view come about.

use super::run::{TreeSearchRun, TreeSearchStep};
use crate::coding::poisson::search::{self, ExhaustiveSearch, VisitOutcome};
use crate::lesson::working::Working;
use crate::lessons::poisson::code_pair::RatedCode;
use crate::scene::Place;
use crate::wording::t;

impl TreeSearchRun {
    pub fn workings_at(&self, step: TreeSearchStep) -> Vec<Working> {
        let codes = &self.codes;
        let code_of = |visit: usize| {
            RatedCode::new(search::code(&self.visits[visit].lengths, &codes.weights), &codes.weights, codes.channel)
        };
        let mut all = Vec::new();
        match step {
            TreeSearchStep::Start if self.search == ExhaustiveSearch::All => {
                let factors: Vec<String> = (1..codes.alphabet.len()).map(|leaves| leaves.to_string()).collect();
                let trees = self.totals(TreeSearchStep::Summary).evaluated as f64;
                all.push(
                    Working::new(t!("poisson-working-trees"), trees).term(factors.join(" × "), Place::Panel("work")),
                );
            }
            TreeSearchStep::Visit { index } if matches!(self.visits[index].outcome, VisitOutcome::Evaluated { .. }) => {
                all.push(codes.information_working("I".to_owned(), &code_of(index)));
            }
            _ => {}
        }
        if let Some(best) = self.totals(step).best {
            let code = code_of(best.index);
            all.push(codes.information_working(t!("poisson-figure-best"), &code));
            all.push(codes.length_working(t!("poisson-figure-best-length"), &code));
        }
        all.push(codes.information_working(t!("poisson-figure-huffman"), &codes.huffman));
        all
    }
}
