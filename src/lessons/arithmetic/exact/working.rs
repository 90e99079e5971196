//! How the numbers of a step of the exact view come about: an interval's ends, its information, and the point's place.

use num_bigint::BigUint;

use super::run::ExactRun;
use super::steps::ExactStep;
use crate::coding::arithmetic::exact::ExactInterval;
use crate::coding::code::Radix;
use crate::coding::source::ratio_to_f64;
use crate::lesson::number::precise;
use crate::lesson::shared::workings;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

pub fn of_step(run: &ExactRun, step: ExactStep) -> Vec<Working> {
    let decoding = &run.decoding;
    let mut all = match step {
        ExactStep::Narrow { position } => new_ends(run, &run.intervals, position, run.output.message[position]),
        ExactStep::FindSymbol { position } => new_ends(run, &decoding.intervals, position, decoding.symbols[position]),
        ExactStep::Decoded { count } if (1..decoding.symbols.len()).contains(&count) => vec![point_place(run, count)],
        _ => Vec::new(),
    };
    let symbols_read = run.encoder_progress(step).symbols_read;
    if symbols_read > 0 {
        all.push(information(run, symbols_read));
    }
    all.extend(workings::rate(run.output.bits.len(), run.output.message.len()));
    all.push(workings::entropy(&run.alphabet, Radix::BINARY));
    all
}

/// A symbol's part of the bar with this number.
fn part(level: usize, symbol: usize) -> Place {
    Place::mark("zoom", format!("part{level}-{symbol}"))
}

/// A symbol's probability. A fraction such as 1/3 stays exact, as a result may be rounded down afterwards.
fn probability(run: &ExactRun, symbol: usize) -> String {
    let written = &run.alphabet.probabilities[symbol];
    if written.contains('/') { format!("({written})") } else { precise(run.alphabet.source.probabilities()[symbol]) }
}

/// Adds the total probability of the symbols whose parts lie to the left of this one's.
fn with_earlier_symbols(working: Working, run: &ExactRun, level: usize, symbol: usize) -> Working {
    working.sum(symbol, |earlier| (probability(run, earlier), part(level, earlier)))
}

/// The two ends of the part that `symbol` takes of `intervals[level]`.
fn new_ends(run: &ExactRun, intervals: &[ExactInterval], level: usize, symbol: usize) -> Vec<Working> {
    let (old, new) = (&intervals[level], &intervals[level + 1]);
    let start = |rule: String, end: &BigUint| {
        let working = Working::new(rule, ratio_to_f64(end, &new.scale))
            .number(ratio_to_f64(&old.low, &old.scale), Place::mark("zoom", format!("end{level}-0")))
            .text(" + ")
            .number(ratio_to_f64(&old.width, &old.scale), Place::mark("zoom", format!("frame{level}")))
            .text(" × (");
        with_earlier_symbols(working, run, level, symbol)
    };
    let p = probability(run, symbol);
    vec![
        start(t!("arithmetic-working-low"), &new.low).text(")"),
        start(t!("arithmetic-working-high"), &new.high()).text(" + ").term(p, part(level, symbol)).text(")"),
    ]
}

/// The information of the message's first `count` symbols.
fn information(run: &ExactRun, count: usize) -> Working {
    Working::new(t!("arithmetic-working-information"), run.intervals[count].information()).sum(count, |position| {
        let p = probability(run, run.output.message[position]);
        (format!("log₂(1 / {p})"), Place::mark("tape", format!("symbol{position}")))
    })
}

/// Where the point lies in the interval of `count` decoded symbols, from where it lay in the one before.
fn point_place(run: &ExactRun, count: usize) -> Working {
    let level = count - 1;
    let symbol = run.decoding.symbols[level];
    let working = Working::new(t!("arithmetic-working-place"), run.decoding.thousandths_along(count) / 1e3)
        .text("⌊1000 × (")
        .number(run.decoding.point_positions[level], Place::mark("zoom", format!("point{level}")))
        .text(" − (");
    with_earlier_symbols(working, run, level, symbol)
        .text(")) / ")
        .term(probability(run, symbol), part(level, symbol))
        .text("⌋ / 1000")
}
