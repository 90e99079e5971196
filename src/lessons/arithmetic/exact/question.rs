//! The quiz's questions in the exact view: what does the interval narrow to, and which bits does that settle?

use super::decimal::ends;
use super::run::ExactRun;
use super::steps::ExactStep;
use crate::coding::arithmetic::exact::ExactInterval;
use crate::lesson::narration::mention;
use crate::lesson::question::Draft;
use crate::lessons::arithmetic::question::which_bits;
use crate::wording::t;

/// Only this many symbols get questions. After them, the ends have too many digits to work out by hand.
const SYMBOLS_ASKED: usize = 6;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &ExactRun, step: ExactStep) -> Option<Draft> {
    match step {
        ExactStep::Narrow { position } if position < SYMBOLS_ASKED => Some(which_interval(run, position)),
        ExactStep::SendBits { position } if position < SYMBOLS_ASKED => {
            let bits = &run.output.bits;
            let new_bits = run.encoder_progress(step).new_bits;
            let interval = interval_name(&run.intervals[position + 1]);
            let prompt = t!("quiz-arithmetic-bits", interval = &interval, sent = new_bits.start);
            Some(which_bits(prompt, &interval, &bits[..new_bits.start], &bits[new_bits]))
        }
        _ => None,
    }
}

fn interval_name(interval: &ExactInterval) -> String {
    let [low, high] = ends(interval);
    format!("[{low}, {high})")
}

fn which_interval(run: &ExactRun, position: usize) -> Draft {
    let earlier = &run.output.message[..position];
    let symbol = run.output.message[position];
    let interval_after = |earlier: &[usize], last: usize| {
        let message = [earlier, &[last]].concat();
        interval_name(&run.coder.intervals(&message)[message.len()])
    };
    let before = interval_name(&run.intervals[position]);
    let part_of_unit_interval = interval_after(&[], symbol);

    let mut draft = Draft::new(t!("quiz-arithmetic-narrow", name = mention(symbol), before = &before));
    let mut offer = |kind: &str, interval: String, owner: usize| {
        let why = t!(
            "quiz-arithmetic-narrow-why",
            kind = kind,
            name = mention(symbol),
            other = mention(owner),
            share = &part_of_unit_interval,
            before = &before,
        );
        draft.offer(interval, kind == "own", why);
    };
    offer("own", interval_after(earlier, symbol), symbol);
    // The mistakes are to forget to scale the symbol's part, and to take the part of a neighbouring symbol.
    offer("unscaled", part_of_unit_interval.clone(), symbol);
    for neighbour in symbol.saturating_sub(1)..run.alphabet.len().min(symbol + 2) {
        offer("other", interval_after(earlier, neighbour), neighbour);
    }
    draft
}
