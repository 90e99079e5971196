//! How often T0 leads to T1, and what the next price is.

use super::{OptimalRun, Phase};
use crate::coding::code::Analysis;
use crate::lesson::narration::mention_all;
use crate::lesson::question::Draft;
use crate::lesson::shared::number::decimals;
use crate::wording::t;

impl OptimalRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        match *self.moments.get(step + 1)? {
            (round, Phase::Measure) => Some(self.what_share(round)),
            (round, Phase::Reprice) => self.what_price(round),
            _ => None,
        }
    }

    fn what_share(&self, round: usize) -> Draft {
        let (words, moves) = (&self.rounds[round].code.trees()[0], &self.analyses[round].transitions);
        let masters: Vec<usize> = (0..words.len()).filter(|&symbol| words[symbol].next_tree() > 0).collect();
        let (count, names) = (masters.len(), mention_all(masters));
        let fact = t!("quiz-aifv-optimal-masters", count = count, masters = names, share = decimals(moves[0][1]));
        let mut draft = Draft::new(t!("quiz-aifv-optimal-share"));
        let by_count = count as f64 / words.len() as f64;
        for (kind, share) in [("own", moves[0][1]), ("leaves", moves[0][0]), ("back", moves[1][0]), ("count", by_count)]
        {
            draft.offer(decimals(share), kind == "own", t!("quiz-aifv-optimal-share-why", kind = kind, fact = &fact));
        }
        draft
    }

    fn what_price(&self, round: usize) -> Option<Draft> {
        let (Analysis { tree_lengths, transitions, .. }, round) = (&self.analyses[round], &self.rounds[round]);
        let (gap, leave, back) = (tree_lengths[1] - tree_lengths[0], transitions[0][1], transitions[1][0]);
        let mut draft = Draft::new(t!("quiz-aifv-optimal-price"));
        for (kind, price) in [
            ("own", round.updated_prices[1]),
            ("gap", gap),
            ("back", gap / back),
            ("share", leave / (leave + back)),
            ("old", round.prices[1]),
        ] {
            if price.is_finite() {
                let why = t!(
                    "quiz-aifv-optimal-price-why",
                    kind = kind,
                    gap = decimals(gap),
                    leave = decimals(leave),
                    back = decimals(back)
                );
                draft.offer(decimals(price), kind == "own", why);
            }
        }
        // Where the lines cross outside [0, 1], or never, the formula is not the answer.
        ((gap / (leave + back) - round.updated_prices[1]).abs() < 1e-9).then_some(draft)
    }
}
