//! The quiz asks which of an arrival's two codewords get through.

use super::run::ChannelRun;
use crate::lesson::narration::mention;
use crate::lesson::number::probability;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view::word;
use crate::wording::t;

impl ChannelRun {
    pub fn ask_survivors(&self, index: usize) -> Option<Draft> {
        let symbol = self.arrivals.symbols[index];
        let digits_in_time = self.arrivals.digits_before_next(index);
        let [huffman_length, optimal_length] = self.codes.both().map(|code| code.lengths[symbol]);
        // The question's numbers are rounded, so the viewer could not work out a close case.
        let is_clear = |length: usize| (digits_in_time / length as f64 - 1.0).abs() > 0.02;
        if !(is_clear(huffman_length) && is_clear(optimal_length)) {
            return None;
        }

        let [huffman_word, optimal_word] = self.codes.both().map(|code| word(code.codeword(symbol)));
        let gap = probability(self.arrivals.times[index + 1] - self.arrivals.times[index]);
        let rate = probability(self.codes.channel.digit_rate);
        let mut draft = Draft::in_order(t!(
            "quiz-poisson-arrival",
            name = mention(symbol),
            huffman = huffman_word,
            optimal = optimal_word,
            gap = &gap,
            rate = &rate
        ));
        let why = t!(
            "quiz-poisson-arrival-why",
            gap = gap,
            rate = rate,
            room = probability(digits_in_time),
            huffman = huffman_length,
            optimal = optimal_length
        );
        for (kind, survives) in [
            ("both", [true, true]),
            ("huffman", [true, false]),
            ("optimal", [false, true]),
            ("neither", [false, false]),
        ] {
            draft.offer(t!("quiz-poisson-survivors", kind = kind), survives == self.survives(index), why.clone());
        }
        Some(draft)
    }
}
