//! Where a group is cut.

use super::{Fano, Moment};
use crate::coding::prefix::fano::Split;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, standing};
use crate::lesson::shared::number::WeightFormat;
use crate::wording::t;

impl Fano {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        let Moment::Cut(split) = self.moment(step + 1) else { return None };
        let (construction, style) = (&self.construction, WeightFormat::new(&self.built.alphabet.source));
        let Split { ref group, cut: own, .. } = construction.splits[split];
        let (above, least) = (|cut: usize| mention(construction.symbols[cut - 1]), construction.difference(group, own));
        let mut draft = Draft::new(t!("quiz-fano-cut", first = above(group.start + 1), last = above(group.end)));
        for cut in own.saturating_sub(2).max(group.start + 1)..group.end.min(own + 3) {
            let difference = construction.difference(group, cut);
            let why = t!(
                "quiz-fano-cut-why",
                kind = standing(cut == own, difference == least),
                p = style.of(&construction.weight(group.start..cut)),
                q = style.of(&construction.weight(cut..group.end)),
                difference = style.of(&difference),
                least = style.of(&least),
                own = above(own),
            );
            draft.offer(t!("quiz-fano-after", name = above(cut)), difference == least, why);
        }
        Some(draft)
    }
}
