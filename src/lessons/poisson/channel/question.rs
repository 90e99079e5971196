//! The quiz asks which of an arrival's two codewords get through.

use super::run::ChannelRun;
use crate::lesson::narration::mention;
use crate::lesson::number::probability;
use crate::lesson::question::Draft;
use crate::lesson::repeats::{MOST_REPEATS, is_fresh};
use crate::lesson::shared::code_view::word;
use crate::wording::t;

impl ChannelRun {
    /// Which of the four outcomes an arrival has, unless it is too close to work out from rounded numbers.
    fn clear_outcome(&self, index: usize) -> Option<usize> {
        let digits_in_time = self.arrivals.digits_before_next(index);
        let lengths = self.codes.both().map(|code| code.lengths[self.arrivals.symbols[index]]);
        let is_clear = lengths.iter().all(|&length| (digits_in_time / length as f64 - 1.0).abs() > 0.02);
        let [huffman, optimal] = self.survives(index).map(usize::from);
        is_clear.then_some(2 * huffman + optimal)
    }

    /// It is asked at the first arrival with each outcome.
    pub fn ask_survivors(&self, index: usize) -> Option<Draft> {
        if !is_fresh(index, MOST_REPEATS, &|index| self.clear_outcome(index)) {
            return None;
        }
        let symbol = self.arrivals.symbols[index];
        let digits_in_time = self.arrivals.digits_before_next(index);
        let [huffman_length, optimal_length] = self.codes.both().map(|code| code.lengths[symbol]);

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
