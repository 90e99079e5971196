//! Judges what the viewer gives for the symbol of one rank.

use num_bigint::BigUint;

use crate::coding::code::{Radix, spell};
use crate::coding::numeral::fraction_digits;
use crate::coding::prefix::shannon::ShannonRow;
use crate::lesson::game::typed::{is_near, likely_mistake};
use crate::lesson::narration::mention;
use crate::lesson::number::{WeightFormat, decimals, interval_of};
use crate::lessons::shannon::run::ShannonRun;
use crate::wording::t;

/// The working of a right answer, or else the name of the mistake and its explanation.
type ShannonJudgement = Result<String, (&'static str, String)>;

pub fn length(run: &ShannonRun, rank: usize, typed: usize) -> ShannonJudgement {
    let ShannonRow { symbol, length, .. } = run.rows[rank];
    let p = &run.finished.alphabet.probabilities[symbol];
    if typed < length {
        let mistake = if typed + 1 == length { "mistake-shannon-rounded-down" } else { "mistake-shannon-length" };
        return Err((
            mistake,
            t!("game-shannon-length-short", length = typed, width = run.interval_width(typed), p = p),
        ));
    }
    if typed > length {
        return Err(("mistake-shannon-length", t!("game-shannon-length-long", length = typed, p = p)));
    }
    Ok(t!(
        if rank == 0 { "game-shannon-first-right" } else { "game-shannon-length-right" },
        length = length,
        width = run.interval_width(length),
        wider = run.interval_width(length - 1),
        p = p,
        word = spell(run.codeword(rank))
    ))
}

/// The rank must not be the first.
pub fn cumulative_probability(run: &ShannonRun, rank: usize, typed: f64) -> ShannonJudgement {
    let alphabet = &run.finished.alphabet;
    let probabilities = alphabet.source.probabilities();
    let [above, symbol] = [rank - 1, rank].map(|rank| run.rows[rank].symbol);
    let sum = &run.cumulative[rank];
    if is_near(typed, sum.value) {
        let terms: Vec<&str> = run.rows[..rank].iter().map(|row| alphabet.probabilities[row.symbol].as_str()).collect();
        let working = if rank == 1 { sum.text.clone() } else { format!("{} = {}", terms.join(" + "), sum.text) };
        return Ok(t!("game-shannon-sum-right", name = mention(symbol), working = working));
    }
    let typical = [
        (("mistake-shannon-own-p", "game-shannon-sum-own-p"), sum.value + probabilities[symbol]),
        (("mistake-shannon-sum", "game-shannon-sum-last"), probabilities[above]),
    ];
    let (mistake, key) = likely_mistake(typed, typical).unwrap_or(("mistake-shannon-sum", "game-shannon-sum-wrong"));
    Err((mistake, t!(key, typed = decimals(typed), name = mention(symbol), above = mention(above))))
}

pub fn codeword(run: &ShannonRun, rank: usize, digits: &[u8]) -> ShannonJudgement {
    let source = &run.finished.alphabet.source;
    let row = &run.rows[rank];
    if digits == run.codeword(rank) {
        return Ok(t!("game-shannon-word-right", doublings = doublings(run, row), word = spell(digits)));
    }
    let digits_of_p = ShannonRow { before: source.weights()[row.symbol].clone(), ..*row }.digits(source, row.length);
    let (mistake, key) = if digits == digits_of_p {
        ("mistake-shannon-digits-of-p", "game-shannon-word-of-p")
    } else {
        ("mistake-shannon-digits", "game-shannon-word-wrong")
    };
    let interval = interval_of(digits, Radix::BINARY);
    let sum = &run.cumulative[rank].text;
    Err((mistake, t!(key, word = spell(digits), low = interval.start, high = interval.end, sum = sum)))
}

/// The products whose integer parts are the digits of the codeword.
fn doublings(run: &ShannonRun, row: &ShannonRow) -> String {
    let source = &run.finished.alphabet.source;
    let format = WeightFormat::new(source);
    let product = |(digit, left): (u8, BigUint)| format.of(&(left + source.total() * digit));
    let products = fraction_digits(row.before.clone(), source.total(), Radix::BINARY).map(product);
    products.take(row.length).collect::<Vec<_>>().join(", ")
}
