//! Takes off what a sentence or a report adds to its weights. Every line keeps its number.

use super::number::{are_probabilities, is_numeric, is_whole, narrow, positive};
use super::weights::without_unit;
use crate::coding::limits;

const MOST_ROWS: usize = 2 * limits::SYMBOLS;

pub fn stripped(text: &str) -> String {
    let text = without_full_stop(text).unwrap_or(text);
    let text = without_item_number(text).unwrap_or(text);
    without_shares(text).or_else(|| without_brackets(text)).unwrap_or_else(|| text.to_owned())
}

/// For a sentence that ends in a weight, as `…, P(d) = 0.1.` and `…、雨：２０％。` do.
fn without_full_stop(text: &str) -> Option<&str> {
    let sentence = text.trim_end().strip_suffix(['.', '。', '．'])?;
    sentence.ends_with(|last| matches!(narrow(last), '0'..='9' | '%')).then_some(sentence)
}

/// The probabilities in an exercise's `1. 0.5, 0.3, 0.2`.
fn without_item_number(text: &str) -> Option<&str> {
    let (number, list) = text.split_once(". ")?;
    (is_whole(number) && list.contains(", ") && are_probabilities(list.split(", "))).then_some(list)
}

/// Writes `a: 50 (25%)` and `a: 50 (0.25)` as `a: 50`, if the shares on all the lines only repeat their counts.
fn without_shares(text: &str) -> Option<String> {
    // A longer table is past the limit either way.
    let rows: Vec<Counted> = text.lines().filter_map(Counted::of).take(MOST_ROWS).collect();
    let counts: f64 = rows.iter().map(|row| row.count).sum();
    let shares: f64 = rows.iter().map(|row| row.share).sum();
    // A percentage may have been rounded to a whole one.
    let agrees = |row: &Counted| (row.count / counts - row.share / shares).abs() <= 0.01;
    if !(2..MOST_ROWS).contains(&rows.len()) || !rows.iter().all(agrees) {
        return None;
    }
    Some(text.lines().flat_map(|line| [Counted::of(line).map_or(line, |row| row.before_share), "\n"]).collect())
}

/// Writes `1 (40%)` as `1 40%`, if every line is like that. The part in brackets is no name.
fn without_brackets(text: &str) -> Option<String> {
    let (mut plain, mut rows) = (String::new(), 0);
    for line in text.lines() {
        if !line.trim().is_empty() {
            let (name, weight) = line.trim().strip_suffix([')', '）'])?.split_once(['(', '（'])?;
            if !is_whole(name.trim()) || !is_numeric(weight) {
                return None;
            }
            plain.extend([name.trim(), "\t", weight]);
            rows += 1;
        }
        plain.push('\n');
    }
    (rows > 1).then_some(plain)
}

/// A line that ends in a count and then its share in brackets.
struct Counted<'text> {
    before_share: &'text str,
    count: f64,
    share: f64,
}

impl<'text> Counted<'text> {
    fn of(line: &'text str) -> Option<Self> {
        let (before, share) = line.trim_end().strip_suffix([')', '）'])?.rsplit_once(['(', '（'])?;
        let before_share = before.trim_end();
        let (name, count) = before_share.rsplit_once([' ', '\t', '\u{3000}', ':', '：', '='])?;
        let count = without_unit(count).replace(',', "");
        let is_row = !name.is_empty() && is_numeric(&count) && is_numeric(share);
        let value = |text: &str| positive(text).unwrap_or(0.0);
        is_row.then(|| Self { before_share, count: value(&count), share: value(share) })
    }
}
