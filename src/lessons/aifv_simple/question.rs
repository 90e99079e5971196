//! The quiz asks whether a symbol rises onto its parent.

use super::run::SimpleRun;
use super::steps::SimpleStep;
use crate::lesson::question::Draft;
use crate::wording::t;

impl SimpleRun {
    /// The question that the step `next` answers.
    pub fn ask_about(&self, next: SimpleStep) -> Option<Draft> {
        match next {
            // At a tie, neither answer would be wrong.
            SimpleStep::Test { merge } if !self.is_tie(merge) => {
                let rises = self.rises(merge);
                let reason = if rises { "pays" } else { "loses" };
                Some(self.ask_whether_it_rises("quiz-aifv-simple-pair", self.siblings(merge), rises, reason))
            }
            SimpleStep::BuildT0 => {
                let rises = self.construction.has_master_root;
                let reason = if rises { "golden" } else { "plain" };
                Some(self.ask_whether_it_rises("quiz-aifv-simple-root", self.construction.halves, rises, reason))
            }
            _ => None,
        }
    }

    /// Whether the lighter sibling's probability is exactly r × p.
    fn is_tie(&self, merge: usize) -> bool {
        let weights = &self.construction.forest.weights;
        let [heavy_half, _] = self.construction.halves;
        let [heavy, light] = self.siblings(merge);
        &weights[heavy_half] * &weights[heavy] == &weights[light] * self.alphabet.source.total()
    }

    /// `prompt` is the question's message, and `reason` picks the explanation if the heavier node is a leaf.
    fn ask_whether_it_rises(&self, prompt: &str, [heavy, light]: [usize; 2], rises: bool, reason: &str) -> Draft {
        let [heavy_half, _] = self.construction.halves;
        let [p, q, r] = [heavy, light, heavy_half].map(|node| &self.view.weights[node]);
        let is_leaf = heavy < self.alphabet.len();
        let kind = if is_leaf { reason } else { "inner" };
        let [heavy, light] = [heavy, light].map(|node| self.view.name(node));
        let why = t!("quiz-aifv-simple-why", kind = kind, heavy = &heavy, p = p, q = q, r = r);

        let mut draft = Draft::in_order(t!(prompt, heavy = heavy, light = light, p = p, q = q, r = r));
        draft.offer(t!("quiz-aifv-simple-rises"), rises, why.clone());
        draft.offer(t!("quiz-aifv-simple-stays"), !rises, why);
        draft
    }
}
