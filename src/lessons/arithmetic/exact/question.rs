//! What the interval narrows to, and which bits that settles.

use super::levels::ends;
use super::{ExactRun, Moment};
use crate::coding::arithmetic::exact::ExactInterval;
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lessons::arithmetic::question::which_bits;
use crate::wording::t;

/// After more symbols, the ends have too many digits to work by hand.
const MOST_ASKED: usize = 6;

fn name(interval: &ExactInterval) -> String {
    format!("[{})", ends(interval).join(", "))
}

impl ExactRun {
    pub(super) fn ask(&self, step: usize) -> Option<Draft> {
        match self.moment(step + 1) {
            Moment::Narrow(place @ ..MOST_ASKED) => Some(self.which_interval(place)),
            next @ Moment::Settle(place @ ..MOST_ASKED) => {
                let (bits, fresh, interval) =
                    (&self.output.bits, self.progress(next).1, name(&self.intervals[place + 1]));
                let prompt = t!("quiz-arithmetic-bits", interval = &interval, sent = fresh.start);
                Some(which_bits(prompt, &interval, &bits[..fresh.start], &bits[fresh]))
            }
            _ => None,
        }
    }

    fn which_interval(&self, place: usize) -> Draft {
        let (sent, own) = (&self.output.message[..place], self.output.message[place]);
        let after =
            |sent: &[usize], symbol: usize| name(&self.coder.intervals(&[sent, &[symbol]].concat())[sent.len() + 1]);
        let (before, share) = (name(&self.intervals[place]), after(&[], own));
        let mut draft = Draft::new(t!("quiz-arithmetic-narrow", name = mention(own), before = &before));
        let neighbours =
            (own.saturating_sub(1)..self.alphabet.len().min(own + 2)).map(|symbol| ("other", sent, symbol));
        for (kind, sent, symbol) in [("own", sent, own), ("unscaled", &[], own)].into_iter().chain(neighbours) {
            let why = t!(
                "quiz-arithmetic-narrow-why",
                kind = kind,
                name = mention(own),
                other = mention(symbol),
                share = &share,
                before = &before
            );
            draft.offer(after(sent, symbol), kind == "own", why);
        }
        draft
    }
}
