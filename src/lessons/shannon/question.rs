//! A symbol's length, its cumulative probability, and its word.

use super::{Moment, Phase, Shannon};
use crate::coding::code::Radix;
use crate::coding::prefix::shannon::ShannonRow;
use crate::lesson::narration::mention;
use crate::lesson::question::{Draft, standing};
use crate::lesson::shared::code_view::word;
use crate::lesson::shared::number::{WeightFormat, decimals, interval_of};
use crate::wording::t;

impl Shannon {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        match self.moment(step + 1) {
            Moment::Symbol(rank, Phase::Length) if self.rows.len() > 1 => Some(self.what_length(rank)),
            Moment::Symbol(rank @ 1.., Phase::Cumulative) => Some(self.what_sum(rank)),
            Moment::Symbol(rank @ 1.., Phase::Digits) => Some(self.what_word(rank)),
            _ => None,
        }
    }

    fn what_length(&self, rank: usize) -> Draft {
        let ShannonRow { symbol, length: own, .. } = self.rows[rank];
        let (p, width) = (&self.built.alphabet.probabilities[symbol], |length: usize| 0.5_f64.powi(length as i32));
        let mut draft = Draft::new(t!("quiz-shannon-length", name = mention(symbol), p = p));
        for length in own.saturating_sub(1 + rank % 2).max(1)..=own + 2 - rank % 2 {
            let kind = if length < own { "short" } else { standing(length == own, false) };
            let why = t!(
                "quiz-shannon-length-why",
                kind = kind,
                p = p,
                length = length,
                width = width(length),
                own = own,
                fit = width(own)
            );
            draft.offer(length.to_string(), length == own, why);
        }
        draft
    }

    fn what_sum(&self, rank: usize) -> Draft {
        let (source, row, above) = (&self.built.alphabet.source, &self.rows[rank], &self.rows[rank - 1]);
        let (style, weights, name) = (WeightFormat::new(source), source.weights(), mention(row.symbol));
        let mut draft = Draft::new(t!("quiz-shannon-sum", name = &name));
        for (kind, sum) in [
            ("own", row.before.clone()),
            ("end", &row.before + &weights[row.symbol]),
            ("last", weights[above.symbol].clone()),
            ("unsorted", weights[..row.symbol].iter().sum()),
        ] {
            let (before, p) = (style.of(&above.before), style.of_symbol(above.symbol));
            let why = t!("quiz-shannon-sum-why", kind = kind, name = &name, before = before, p = p);
            draft.offer(style.of(&sum), kind == "own", why);
        }
        draft
    }

    fn what_word(&self, rank: usize) -> Draft {
        let (row, sum) = (&self.rows[rank], &self.cumulative[rank].1);
        let (own, source) = (self.built.word(row.symbol), &self.built.alphabet.source);
        let of_p = ShannonRow { before: source.weights()[row.symbol].clone(), ..*row }.digits(source, row.length);
        let last_flipped = [&own[..row.length - 1], &[1 - own[row.length - 1]]].concat();
        let mut draft = Draft::new(t!("quiz-shannon-word", name = mention(row.symbol), length = row.length, sum = sum));
        for digits in [own.to_vec(), own.iter().rev().copied().collect(), of_p, last_flipped] {
            let interval = interval_of(&digits, Radix::BINARY);
            let kind = standing(digits == own, false);
            let why = t!(
                "quiz-shannon-word-why",
                kind = kind,
                word = word(&digits),
                low = decimals(interval.start),
                high = decimals(interval.end),
                sum = sum
            );
            draft.offer(word(&digits), digits == own, why);
        }
        draft
    }
}
