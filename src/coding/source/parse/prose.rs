//! Takes off what a sentence or a report adds to its weights: a full stop, an exercise's number, or shares in
//! brackets. Every line keeps its number.

use super::number::{are_probabilities, half_width, is_numeric, is_whole, positive};
use super::weights::without_unit;
use crate::coding::limits;

const MOST_ROWS: usize = 2 * limits::SYMBOLS;

pub fn stripped(text: &str) -> String {
    let text = without_full_stop(text).unwrap_or(text);
    let text = without_item_number(text).unwrap_or(text);
    without_shares(text).or_else(|| without_brackets(text)).unwrap_or_else(|| text.to_owned())
}

/// Takes the full stop off a sentence that ends in a weight, such as `…, P(d) = 0.1.` or `…、雨：２０％。`.
fn without_full_stop(text: &str) -> Option<&str> {
    let sentence = text.trim_end().strip_suffix(['.', '。', '．'])?;
    sentence.ends_with(|last| matches!(half_width(last), '0'..='9' | '%')).then_some(sentence)
}

/// Takes the exercise's number off `1. 0.5, 0.3, 0.2`, if what follows it is a list of probabilities.
fn without_item_number(text: &str) -> Option<&str> {
    let (number, list) = text.split_once(". ")?;
    (is_whole(number) && list.contains(", ") && are_probabilities(list.split(", "))).then_some(list)
}

/// Writes `a: 50 (25%)` and `a: 50 (0.25)` as `a: 50`, if the shares on all the lines only repeat their counts.
fn without_shares(text: &str) -> Option<String> {
    // A table with more rows is refused later, with or without its shares.
    let rows: Vec<CountWithShare> = text.lines().filter_map(CountWithShare::of).take(MOST_ROWS).collect();
    let counts: f64 = rows.iter().map(|row| row.count).sum();
    let shares: f64 = rows.iter().map(|row| row.share).sum();
    // A percentage may have been rounded to a whole one.
    let agrees = |row: &CountWithShare| (row.count / counts - row.share / shares).abs() <= 0.01;
    if !(2..MOST_ROWS).contains(&rows.len()) || !rows.iter().all(agrees) {
        return None;
    }
    let mut plain = String::new();
    for line in text.lines() {
        plain.push_str(CountWithShare::of(line).map_or(line, |row| row.before_share));
        plain.push('\n');
    }
    Some(plain)
}

/// Rewrites `1 (40%)` as the name `1` and the weight `40%`, with a tab between them, if every line is like that.
fn without_brackets(text: &str) -> Option<String> {
    let mut plain = String::new();
    let mut rows = 0;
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
struct CountWithShare<'text> {
    before_share: &'text str,
    count: f64,
    share: f64,
}

impl<'text> CountWithShare<'text> {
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
