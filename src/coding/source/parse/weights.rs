//! Converts the weights from text to numbers.
//!
//! They are read together, because the mark in `1,200` or `1.200` may be a decimal mark or separate thousands. Only
//! the other weights, or the user, can tell which.

use super::entry::{RawEntry, SourceEntry};
use super::number;
use super::number::{ExactWeight, MarkRole, MarkRoles};
use super::state::{ParseAnswer, ParseState};
use crate::coding::limits;
use crate::coding::source::choices::SourceReading;
use crate::coding::source::error::{Fault, SourceError, excerpt};

const MARKS: [char; 4] = [',', '，', '.', '．'];
/// Words that may follow a count.
const UNITS: [&str; 11] = ["回", "日", "個", "件", "票", "万", "万人", "人", "文字", "字", " times"];
/// What a doubtful comma and a doubtful point are taken for, throughout one source.
struct SettledMarks {
    comma: MarkRole,
    point: MarkRole,
}

/// Reads every weight. It also refuses too many entries, and a name that is too long.
pub fn read(mut written: Vec<RawEntry>, state: &mut ParseState) -> Result<Vec<SourceEntry>, SourceError> {
    // One extra entry is allowed, because it may be a total.
    if written.len() > limits::SYMBOLS + 1 {
        return Err(Fault::TooManySymbols.into());
    }
    if let Some(long) = written.iter().find(|entry| entry.name.chars().nth(limits::NAME_CHARACTERS).is_some()) {
        return Err(Fault::NameTooLong(excerpt(&long.name)).at(long.line));
    }
    remove_unit(&mut written);
    let roles: Vec<MarkRoles> = written.iter().map(|entry| number::roles(&entry.weight)).collect();
    let settled = settle_marks(&written, &roles, state)?;

    let entry = |(RawEntry { name, weight: text, line }, roles): (RawEntry, &MarkRoles)| {
        let role_of_doubtful_mark = match roles {
            MarkRoles { comma: Some(MarkRole::Doubtful), .. } => Some(settled.comma),
            MarkRoles { point: Some(MarkRole::Doubtful), .. } => Some(settled.point),
            _ => None,
        };
        let weight = match role_of_doubtful_mark {
            Some(MarkRole::Thousands) => number::weight(&text.replace(MARKS, "")),
            Some(_) => number::weight(&text.replace(MARKS, ".")),
            None => number::weight(&text),
        };
        Ok(SourceEntry { name, weight: weight.map_err(|fault| fault.at(line))?, line })
    };
    written.into_iter().zip(&roles).map(entry).collect()
}

/// Takes a unit off a weight, so that `12回` becomes `12`.
pub fn without_unit(weight: &str) -> &str {
    UNITS.into_iter().find_map(|unit| weight.strip_suffix(unit)).unwrap_or(weight)
}

/// Takes the unit off the weights, if all have the same one. A common factor such as 万 changes no probability.
fn remove_unit(written: &mut [RawEntry]) {
    let is_everywhere = |unit: &&str| written.iter().all(|entry| entry.weight.ends_with(unit));
    if let Some(unit) = UNITS.into_iter().find(is_everywhere) {
        for entry in written.iter_mut().filter(|entry| entry.weight.len() > unit.len()) {
            entry.weight.truncate(entry.weight.len() - unit.len());
        }
    }
}

/// Decides what the doubtful marks mean. The other weights decide if they can, and otherwise the user is asked.
fn settle_marks(
    written: &[RawEntry],
    roles: &[MarkRoles],
    state: &mut ParseState,
) -> Result<SettledMarks, SourceError> {
    let comma = agreed_role(roles.iter().filter_map(|roles| roles.comma));
    let point = agreed_role(roles.iter().filter_map(|roles| roles.point));
    let doubtful_comma = roles.iter().position(|roles| roles.comma == Some(MarkRole::Doubtful));
    let doubtful_point = roles.iter().position(|roles| roles.point == Some(MarkRole::Doubtful));

    if let (None, Some(at)) = (comma, doubtful_comma) {
        let comma = ask(&written[at], Fault::AmbiguousComma, state)?;
        // One text does not use both marks for the same purpose.
        let other = if comma == MarkRole::Decimal { MarkRole::Thousands } else { MarkRole::Decimal };
        return Ok(SettledMarks { comma, point: point.unwrap_or(other) });
    }
    // A point is taken for a decimal point without asking, unless there is a reason to doubt it.
    let point = match (point, doubtful_point) {
        (None, Some(at)) if comma == Some(MarkRole::Decimal) || are_counts(written, roles) => {
            ask(&written[at], Fault::AmbiguousPoint, state)?
        }
        _ => point.unwrap_or(MarkRole::Decimal),
    };
    Ok(SettledMarks { comma: comma.unwrap_or(MarkRole::Decimal), point })
}

/// The role that a mark has wherever it is not doubtful. Returns `None` if it has no such role, or has two.
fn agreed_role(roles: impl Iterator<Item = MarkRole>) -> Option<MarkRole> {
    let mut certain = roles.filter(|&role| role != MarkRole::Doubtful);
    let first = certain.next()?;
    certain.all(|role| role == first).then_some(first)
}

/// Asks what the mark in this entry's weight means. If the user has not said, the error is `fault`.
fn ask(entry: &RawEntry, fault: fn(String) -> Fault, state: &mut ParseState) -> Result<MarkRole, SourceError> {
    let text = entry.weight.trim();
    let answer = |reading: SourceReading, mark: &str| {
        let value = number::weight(&text.replace(MARKS, mark));
        ParseAnswer::new(reading, text, &value.map(|value| number::spell(&value)).unwrap_or_default())
    };
    match state.ask(vec![answer(SourceReading::Thousands, ""), answer(SourceReading::Decimal, ".")], None) {
        Some(SourceReading::Thousands) => Ok(MarkRole::Thousands),
        Some(_) => Ok(MarkRole::Decimal),
        None => Err(fault(excerpt(text)).at(entry.line)),
    }
}

/// Whether the weights without a doubtful point look like counts, and not like percentages.
fn are_counts(written: &[RawEntry], roles: &[MarkRoles]) -> bool {
    let whole = |value: u8| ExactWeight::from_integer(value.into());
    let (mut doubtful, mut others) = (Vec::new(), Vec::new());
    for (entry, roles) in written.iter().zip(roles) {
        // A weight that cannot be read gets its own error later.
        let Ok(weight) = number::weight(&entry.weight) else { return false };
        if roles.point == Some(MarkRole::Doubtful) { doubtful.push(weight) } else { others.push(weight) }
    }
    others.iter().all(ExactWeight::is_integer)
        && others.iter().any(|weight| *weight >= whole(10))
        && doubtful.iter().chain(&others).sum::<ExactWeight>() != whole(100)
}
