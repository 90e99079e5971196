//! Refuses likely typos that would otherwise be read as a valid but different source.
//!
//! Each check looks for a small correction that would make the weights sum to 1.

use super::entry::{RawEntry, SourceEntry};
use super::heading;
use super::number::{are_probabilities, is_near, is_numeric, is_whole, positive, sum_to_one_or_hundred, value};
use crate::coding::source::error::{Fault, SourceError, excerpt};

/// Refuses rows such as `a: 0.5⇥0`, where the probability has become part of the name and the next column has been
/// taken for the weight.
pub fn check_weights_in_names(written: &[RawEntry]) -> Result<(), SourceError> {
    let last_words = written.iter().map(|entry| Some(entry.name.rsplit_once(' ')?.1).filter(|word| is_numeric(word)));
    let Some(hidden) = last_words.collect::<Option<Vec<&str>>>() else { return Ok(()) };
    match written {
        [first, _, ..]
            if are_probabilities(hidden.into_iter())
                && !sum_to_one_or_hundred(written.iter().map(|entry| entry.weight.as_str())) =>
        {
            Err(Fault::ExtraColumn(excerpt(&first.weight)).at(first.line))
        }
        _ => Ok(()),
    }
}

/// Refuses `40% 30 30%`, which sums to 100% only if the 30 has lost its sign. A mixture such as `2/5 30% 0.3` is
/// accepted. `texts` has each entry's weight as it was written.
pub fn check_percent_signs(entries: &[SourceEntry], texts: &[String]) -> Result<(), SourceError> {
    let symbols = || entries.iter().zip(texts).filter(|(entry, _)| !heading::mentions_total(&entry.name));
    let has_sign = |text: &str| text.contains(['%', '％']);
    let sum = |with_sign: bool| -> f64 {
        symbols().filter(|(_, text)| has_sign(text) == with_sign).map(|(entry, _)| value(&entry.weight)).sum()
    };
    let percentages = sum(true);
    let others = sum(false);
    let as_written = percentages + others;
    let with_signs = percentages + others / 100.0;
    let lacks_sign =
        percentages > 0.0 && is_near(with_signs, 1.0) && (with_signs - 1.0).abs() < (as_written - 1.0).abs();
    if !lacks_sign {
        return Ok(());
    }
    match symbols().find(|(entry, text)| !has_sign(text) && value(&entry.weight) > 0.0) {
        Some((entry, text)) => Err(Fault::MissingPercent(excerpt(text)).at(entry.line)),
        None => Ok(()),
    }
}

/// Refuses the `03` in `0.5, 03, 0.2` and the `0. 3` in `0.5 0. 3 0.2`, where the weights sum to 1 only if it is 0.3.
pub fn check_points(entries: &[SourceEntry], texts: &[String]) -> Result<(), SourceError> {
    let sum: f64 = entries.iter().map(|entry| value(&entry.weight)).sum();
    for (at, (entry, text)) in entries.iter().zip(texts).enumerate() {
        // Whether the weights would sum to 1 if this one were "0." followed by the digits.
        let sums_to_one_as_decimals = |digits: &str| {
            is_whole(digits)
                && positive(&format!("0.{digits}"))
                    .is_some_and(|meant| is_near(sum - value(&entry.weight) + meant, 1.0))
        };
        if text.strip_prefix('0').is_some_and(sums_to_one_as_decimals) {
            return Err(Fault::MissingPoint(excerpt(text)).at(entry.line));
        }
        if at > 0 && texts[at - 1] == "0." && entries[at - 1].line == entry.line && sums_to_one_as_decimals(text) {
            // NumPy does print a zero as `0.`, but then it gives every whole number a point, and this one has none.
            return Err(Fault::NotANumber(excerpt(&format!("0. {text}"))).at(entry.line));
        }
    }
    Ok(())
}
