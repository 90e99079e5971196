//! The quiz's questions: what are a symbol's codeword length, its cumulative probability and its codeword?

use super::run::ShannonRun;
use super::steps::{ShannonPhase, ShannonStep};
use crate::coding::prefix::shannon::ShannonRow;
use crate::lesson::narration::mention;
use crate::lesson::number::{WeightFormat, decimals, interval_of, precise};
use crate::lesson::question::{Draft, choice_kind};
use crate::lesson::shared::code_view::word;
use crate::scene::formula::subscript;
use crate::wording::t;

/// The question that `step` answers, if there is one. It is asked while the step before is on show.
pub fn answered_by(run: &ShannonRun, step: ShannonStep) -> Option<Draft> {
    let ShannonStep::Symbol { rank, phase } = step else { return None };
    match phase {
        ShannonPhase::Digits if run.is_elias() => Some(which_codeword(run, rank)),
        _ if run.is_elias() => None,
        ShannonPhase::Length if run.rows.len() > 1 => Some(which_length(run, rank)),
        // The first symbol always has F = 0 and a codeword of zeros, which is not worth a question.
        ShannonPhase::Cumulative if rank > 0 => Some(which_cumulative_probability(run, rank)),
        ShannonPhase::Digits if rank > 0 => Some(which_codeword(run, rank)),
        _ => None,
    }
}

fn which_length(run: &ShannonRun, rank: usize) -> Draft {
    let ShannonRow { symbol, length: right_length, .. } = run.rows[rank];
    let p = &run.finished.alphabet.probabilities[symbol];
    // The range of choices shifts from one symbol to the next, so that the answer is not always the second least.
    let shift = rank % 2;
    let shortest = right_length.saturating_sub(1 + shift).max(1);
    let longest = right_length + 2 - shift;

    let mut draft = Draft::new(t!("quiz-shannon-length", name = mention(symbol), p = p));
    for length in shortest..=longest {
        let is_right = length == right_length;
        let kind = if length < right_length { "short" } else { choice_kind(is_right, false) };
        let why = t!(
            "quiz-shannon-length-why",
            kind = kind,
            p = p,
            length = length,
            base = subscript(run.radix().get()),
            width = precise(run.interval_width(length)),
            own = right_length,
            fit = precise(run.interval_width(right_length)),
        );
        draft.offer(length.to_string(), is_right, why);
    }
    draft
}

fn which_cumulative_probability(run: &ShannonRun, rank: usize) -> Draft {
    let source = &run.finished.alphabet.source;
    let weights = source.weights();
    let format = WeightFormat::new(source);
    let row = &run.rows[rank];
    let row_above = &run.rows[rank - 1];
    // The mistakes are to count the symbol itself, to take only the symbol above, and to forget the sorting.
    let choices = [
        ("own", row.before.clone()),
        ("end", &row.before + &weights[row.symbol]),
        ("last", weights[row_above.symbol].clone()),
        ("unsorted", weights[..row.symbol].iter().sum()),
    ];

    let name = mention(row.symbol);
    let mut draft = Draft::new(t!("quiz-shannon-sum", name = &name));
    for (kind, sum) in choices {
        let why = t!(
            "quiz-shannon-sum-why",
            kind = kind,
            name = &name,
            before = format.of(&row_above.before),
            p = format.of_symbol(row_above.symbol),
        );
        draft.offer(format.of(&sum), kind == "own", why);
    }
    draft
}

fn which_codeword(run: &ShannonRun, rank: usize) -> Draft {
    let source = &run.finished.alphabet.source;
    let row = &run.rows[rank];
    let sum = &run.cumulative[rank].text;
    let codeword = run.codeword(rank);

    // The mistakes are to read the digits backwards, to expand p in place of F, and to get the last digit wrong.
    let reversed = codeword.iter().rev().copied().collect();
    let digits_of_p = ShannonRow { before: source.weights()[row.symbol].clone(), ..*row }.digits(source, row.length);
    let mut last_flipped = codeword.to_vec();
    last_flipped[row.length - 1] = (codeword[row.length - 1] + 1) % run.radix().get() as u8;

    let mut draft = Draft::new(t!(
        "quiz-shannon-word",
        name = mention(row.symbol),
        length = row.length,
        sum = sum,
        radix = run.radix().get()
    ));
    for digits in [codeword.to_vec(), reversed, digits_of_p, last_flipped] {
        let is_right = digits == codeword;
        let interval = interval_of(&digits, run.radix());
        let why = t!(
            "quiz-shannon-word-why",
            kind = choice_kind(is_right, false),
            base = subscript(run.radix().get()),
            word = word(&digits),
            low = decimals(interval.start),
            high = decimals(interval.end),
            sum = sum,
        );
        draft.offer(word(&digits), is_right, why);
    }
    draft
}
