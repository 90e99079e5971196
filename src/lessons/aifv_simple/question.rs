//! Whether a symbol rises onto its parent.

use super::{Moment, SimpleRun};
use crate::lesson::question::Draft;
use crate::wording::t;

impl SimpleRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        let (simple, view, weights) = (&self.simple, &self.view, &self.simple.forest.weights);
        let half = simple.halves[0];
        let (key, pair, rises, kind) = match *self.moments.get(step + 1)? {
            Moment::Test(merge) => {
                let (pair, rises) = (&simple.forest.merges[merge][..], simple.grafts[merge].is_some());
                // At a tie neither answer is wrong.
                if &weights[half] * &weights[pair[0]] == &weights[pair[1]] * self.alphabet.source.total() {
                    return None;
                }
                ("quiz-aifv-simple-pair", pair, rises, if rises { "pays" } else { "loses" })
            }
            Moment::FirstTree => {
                let kind = if simple.has_master_root { "golden" } else { "plain" };
                ("quiz-aifv-simple-root", &simple.halves[..], simple.has_master_root, kind)
            }
            _ => return None,
        };
        let (heavy, [p, q, r]) = (view.name(pair[0]), [pair[0], pair[1], half].map(|node| &view.weights[node]));
        let kind = if pair[0] < self.alphabet.len() { kind } else { "inner" };
        let why = t!("quiz-aifv-simple-why", kind = kind, heavy = &heavy, p = p, q = q, r = r);
        let mut draft = Draft::in_order(t!(key, heavy = &heavy, light = view.name(pair[1]), p = p, q = q, r = r));
        draft.offer(t!("quiz-aifv-simple-rises"), rises, why.clone());
        draft.offer(t!("quiz-aifv-simple-stays"), !rises, why);
        Some(draft)
    }
}
