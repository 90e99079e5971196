//! Reads a source's weights together. The mark in `1,200` or `1.200` may be a decimal one or separate thousands,
//! and only the other weights, or the user, can tell.

use super::number::{self, Role, Weight};
use super::reader::{Answer, Reader};
use super::{SourceEntry, Written};
use crate::coding::limits;
use crate::coding::source::error::excerpt;
use crate::coding::source::{Fault, SourceError, SourceReading};

const MARKS: [char; 4] = [',', '，', '.', '．'];
const UNITS: [&str; 11] = ["回", "日", "個", "件", "票", "万", "万人", "人", "文字", "字", " times"];
const COMMA: usize = 0;
const POINT: usize = 1;

pub fn read(mut written: Vec<Written>, reader: &mut Reader) -> Result<Vec<SourceEntry>, SourceError> {
    // One more may be a total.
    if written.len() > limits::SYMBOLS + 1 {
        return Err(Fault::TooManySymbols.into());
    }
    if let Some(long) = written.iter().find(|entry| entry.name.chars().nth(limits::NAME_CHARACTERS).is_some()) {
        return Err(Fault::NameTooLong(excerpt(&long.name)).at(long.line));
    }
    remove_unit(&mut written);
    let roles: Vec<[Option<Role>; 2]> = written.iter().map(|entry| number::roles(&entry.weight)).collect();
    let settled = settle_marks(&written, &roles, reader)?;

    let entry = |(Written { name, weight: text, line }, roles): (Written, &[Option<Role>; 2])| {
        let weight = match roles.iter().position(|&role| role == Some(Role::Doubtful)).map(|mark| settled[mark]) {
            Some(Role::Thousands) => number::weight(&text.replace(MARKS, "")),
            Some(_) => number::weight(&text.replace(MARKS, ".")),
            None => number::weight(&text),
        };
        Ok(SourceEntry { name, weight: weight.map_err(|fault| fault.at(line))?, line })
    };
    written.into_iter().zip(&roles).map(entry).collect()
}

/// The `12` of `12回`.
pub fn without_unit(weight: &str) -> &str {
    UNITS.into_iter().find_map(|unit| weight.strip_suffix(unit)).unwrap_or(weight)
}

/// `12回` and `7回` are 12 and 7, if every weight has the same unit. A common factor such as 万 changes no probability.
fn remove_unit(written: &mut [Written]) {
    let is_everywhere = |unit: &&str| written.iter().all(|entry| entry.weight.ends_with(unit));
    if let Some(unit) = UNITS.into_iter().find(is_everywhere) {
        for entry in written.iter_mut().filter(|entry| entry.weight.len() > unit.len()) {
            entry.weight.truncate(entry.weight.len() - unit.len());
        }
    }
}

/// What a doubtful comma does, and what a doubtful point does.
fn settle_marks(
    written: &[Written],
    roles: &[[Option<Role>; 2]],
    reader: &mut Reader,
) -> Result<[Role; 2], SourceError> {
    let [comma, point] = [COMMA, POINT].map(|mark| {
        let mut certain = roles.iter().filter_map(|roles| roles[mark]).filter(|&role| role != Role::Doubtful);
        certain.next().filter(|&first| certain.all(|role| role == first))
    });
    let first_doubtful =
        |mark: usize| Some(&written[roles.iter().position(|roles| roles[mark] == Some(Role::Doubtful))?]);

    if let (None, Some(entry)) = (comma, first_doubtful(COMMA)) {
        let role = ask(entry, Fault::AmbiguousComma, reader)?;
        // One text does not use both marks for the same purpose.
        let other = if role == Role::Decimal { Role::Thousands } else { Role::Decimal };
        return Ok([role, point.unwrap_or(other)]);
    }
    let point = match (point, first_doubtful(POINT)) {
        (None, Some(entry)) if comma == Some(Role::Decimal) || are_counts(written, roles) => {
            ask(entry, Fault::AmbiguousPoint, reader)?
        }
        _ => point.unwrap_or(Role::Decimal),
    };
    Ok([comma.unwrap_or(Role::Decimal), point])
}

fn ask(entry: &Written, fault: fn(String) -> Fault, reader: &mut Reader) -> Result<Role, SourceError> {
    let text = entry.weight.trim();
    let answer = |reading: SourceReading, mark: &str| {
        let value = number::weight(&text.replace(MARKS, mark));
        Answer::new(reading, text, &value.map(|value| number::spell(&value)).unwrap_or_default())
    };
    match reader.ask(vec![answer(SourceReading::Thousands, ""), answer(SourceReading::Decimal, ".")], None) {
        Some(SourceReading::Thousands) => Ok(Role::Thousands),
        Some(_) => Ok(Role::Decimal),
        None => Err(fault(excerpt(text)).at(entry.line)),
    }
}

/// Whether the weights without a doubtful point look like counts, and not like percentages.
fn are_counts(written: &[Written], roles: &[[Option<Role>; 2]]) -> bool {
    let whole = |value: u8| Weight::from_integer(value.into());
    let (mut doubtful, mut others) = (Vec::new(), Vec::new());
    for (entry, roles) in written.iter().zip(roles) {
        // A weight that cannot be read gets its own error later.
        let Ok(weight) = number::weight(&entry.weight) else { return false };
        if roles[POINT] == Some(Role::Doubtful) { doubtful.push(weight) } else { others.push(weight) }
    }
    others.iter().all(Weight::is_integer)
        && others.iter().any(|weight| *weight >= whole(10))
        && doubtful.iter().chain(&others).sum::<Weight>() != whole(100)
}
