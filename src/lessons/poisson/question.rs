//! Which words get through, which nodes merge, and what the new node weighs.

use super::Rivals;
use crate::coding::poisson::arrivals::Arrivals;
use crate::coding::poisson::merge::nodes_left;
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::forest_view::ForestView;
use crate::lesson::shared::number::{probability, significant};
use crate::wording::t;

impl Rivals {
    pub(super) fn ask_merge(&self, view: &ForestView<f64>, step: usize) -> Option<Draft> {
        let (forest, survival) = (&view.forest, self.channel.survival(1));
        let pair = forest.merges.get(step / 2)?;
        if step.is_multiple_of(2) {
            return view.which_merge(&nodes_left(forest, step / 2), 2);
        }
        let (own, heavier, lighter) =
            (forest.weights[forest.symbols + step / 2], forest.weights[pair[0]], forest.weights[pair[1]]);
        let mut draft = Draft::new(t!("quiz-poisson-weight", survival = significant(survival)));
        for (kind, weight) in
            [("own", own), ("sum", heavier + lighter), ("one", heavier + survival * lighter), ("twice", survival * own)]
        {
            let why = t!(
                "quiz-poisson-weight-why",
                kind = kind,
                survival = significant(survival),
                weights = view.weights_of(pair)
            );
            draft.offer(significant(weight), kind == "own", why);
        }
        Some(draft)
    }

    pub(super) fn ask_arrival(&self, arrivals: &Arrivals, index: usize) -> Option<Draft> {
        let (symbol, room) = (arrivals.symbols[index], arrivals.digits_before_next(index));
        let [huffman, optimal] = self.codes.each_ref().map(|code| word(code.trees()[0][symbol].digits()));
        let [gap, rate] = [arrivals.times[index + 1] - arrivals.times[index], self.channel.digit_rate].map(probability);
        let prompt = t!(
            "quiz-poisson-arrival",
            name = mention(symbol),
            huffman = huffman,
            optimal = optimal,
            gap = &gap,
            rate = &rate
        );
        let [huffman, optimal] = self.lengths.each_ref().map(|lengths| lengths[symbol]);
        let why = t!(
            "quiz-poisson-arrival-why",
            gap = gap,
            rate = rate,
            room = probability(room),
            huffman = huffman,
            optimal = optimal
        );
        let (mut draft, own) =
            (Draft::in_order(prompt), self.lengths.each_ref().map(|lengths| arrivals.survives(index, lengths)));
        for (kind, fates) in
            [("both", [true; 2]), ("huffman", [true, false]), ("optimal", [false, true]), ("neither", [false; 2])]
        {
            draft.offer(t!("quiz-poisson-survivors", kind = kind), fates == own, why.clone());
        }
        // The prompt's numbers are rounded, so a close call could not be worked out.
        [huffman, optimal].iter().all(|&length| (room / length as f64 - 1.0).abs() > 0.02).then_some(draft)
    }
}
