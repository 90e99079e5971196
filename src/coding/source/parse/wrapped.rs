//! Names on one line and their weights on the next, again and again, as R prints a table and books fold a wide one.

use super::grid::{Cell, Row};
use super::number::is_numeric;
use super::reader::Reader;
use super::spaced::{Word, words};
use super::token::{is_comment, name_in};
use super::{Line, Written};
use crate::coding::limits;
use crate::coding::source::name::is_one_grapheme;

/// Reads lines whose words are separated by spaces.
pub fn entries(lines: &[Line], reader: &mut Reader) -> Option<Vec<Written>> {
    // R puts the variable's name above the table.
    let (title, body) = lines.split_at(lines.len() % 2);
    if title.iter().any(|(_, text)| text.split_whitespace().any(is_numeric)) {
        return None;
    }
    let mut written = Vec::new();
    for pair in body.chunks(2) {
        let [(_, above), (line, below)] = *pair else { return None };
        let (names, weights) = (words(above, limits::SYMBOLS)?, words(below, limits::SYMBOLS)?);
        if [above, below].iter().any(|text| text.contains('\t'))
            || !weights.iter().all(|weight| is_numeric(&weight.text))
            || !could_be_names(above, &names, weights.len(), written.is_empty())
            || written.len() > limits::SYMBOLS
        {
            return None;
        }
        let mut texts: Vec<String> = names.iter().map(|name| name_in(&name.text)).collect();
        if names.len() != weights.len() {
            texts.insert(unnamed_weight(above, &names, &weights)?, String::new());
        }
        let entry = |(name, weight): (String, Word)| Written { name, weight: weight.text, line: Some(line) };
        written.extend(texts.into_iter().zip(weights).map(entry));
    }
    let has_word = written.iter().any(|entry| !entry.name.is_empty() && !is_numeric(&entry.name));
    if written.len() < 2 || !has_word {
        return None;
    }
    for (_, text) in title {
        reader.skip(text.trim());
    }
    reader.pads_names = true;
    Some(written)
}

fn could_be_names(text: &str, names: &[Word], weights: usize, is_first: bool) -> bool {
    let are_characters = names.iter().all(|name| is_one_grapheme(&name.text));
    // R ends each line with a space. Without that, `a 4` over `1 3` is a name and a weight on each line.
    let may_be_row =
        is_first && weights <= 2 && !text.ends_with(' ') && names.iter().any(|name| is_numeric(&name.text));
    // A longer word with a delimiter in it belongs to a list or a table of another kind.
    let has_syntax = |name: &Word| {
        !is_one_grapheme(&name.text)
            && name_in(&name.text).contains([',', ';', ':', '=', '|', '[', '{', '、', '，', '：'])
    };
    let is_statement =
        names.len() > 1 && weights > names.len() && text.trim_end().ends_with(['=', ':']) && !text.ends_with(' ');
    !may_be_row
        && !is_statement
        && !names.iter().any(has_syntax)
        && (!is_comment(text.trim_start()) || (are_characters && text.ends_with(' ')))
        && !(names.len() == 1 && names[0].text.starts_with(['[', '{', '(']) && !text.ends_with(' '))
}

/// The one weight that has no name above it, where every name ends in the same column as a weight.
fn unnamed_weight(above: &str, names: &[Word], weights: &[Word]) -> Option<usize> {
    if names.len() + 1 != weights.len() {
        return None;
    }
    // R counts a kana or a kanji as two columns. Copying often loses the line's indent, so its end may be the guide.
    [1, 2].into_iter().flat_map(|wide| [(wide, false), (wide, true)]).find_map(|(wide, from_end)| {
        let (mut ends, mut column, mut done) = (Vec::new(), 0, 0);
        for name in names {
            column += above[done..name.end].chars().map(|next| if is_wide(next) { wide } else { 1 }).sum::<usize>();
            done = name.end;
            ends.push(column);
        }
        let shift = if from_end { weights.last()?.end.checked_sub(column)? } else { 0 };
        let is_over = |end: &usize, weight: &Word| end + shift == weight.end;
        let gap = ends.iter().zip(weights).take_while(|(end, weight)| is_over(end, weight)).count();
        let is_aligned = ends[gap..].iter().zip(&weights[gap + 1..]).all(|(end, weight)| is_over(end, weight));
        // One word over two numbers is more likely a title.
        (is_aligned && (names.len() > 1 || above.ends_with(' '))).then_some(gap)
    })
}

fn is_wide(character: char) -> bool {
    matches!(character, '\u{2e80}'..='\u{d7a3}' | '\u{f900}'..='\u{faff}' | '！'..='｠' | '\u{1f300}'..)
}

/// A table that repeats a row of names and a row of weights, as just those two rows. The rows are of one length.
pub fn unfolded(rows: &[Row]) -> Option<Vec<Row>> {
    if rows.len() < 4 || !rows.len().is_multiple_of(2) || rows[0].len() < 2 {
        return None;
    }
    // Each pair of rows may repeat the labels of the first.
    let has_labels =
        !rows[1][0].is_numeric() && rows.iter().zip(&rows[2..]).all(|(row, later)| row[0].text == later[0].text);
    let labels = usize::from(has_labels);
    let mut whole: Vec<Row> = rows[..2].iter().map(|row| row[..labels].to_vec()).collect();
    for pair in rows.chunks(2) {
        let columns = pair[0].iter().zip(&pair[1]).skip(labels);
        for (name, weight) in columns.filter(|(name, weight)| !name.is_blank() || !weight.is_blank()) {
            if !has_labels && (name.is_numeric() || !weight.is_numeric()) {
                return None;
            }
            whole[0].push(name.clone());
            whole[1].push(weight.clone());
        }
    }
    whole[1].iter().any(Cell::is_numeric).then_some(whole)
}
