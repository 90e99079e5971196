//! Reads a folded table: a line of names, a line of their weights, and so on in turn.
//!
//! R prints a table in this way, and books fold a wide one so. A name may be a space, which shows only as a gap above
//! its weight. So names are matched to weights by their columns where that is possible.

use super::cell::{TextCell, TextRow};
use super::entry::RawEntry;
use super::lines::NumberedLine;
use super::number::is_numeric;
use super::spaced::{SpacedWord, words};
use super::state::ParseState;
use super::token::{is_comment, symbol_name};
use super::{first_line, heading};
use crate::coding::limits;
use crate::coding::source::choices::SourceReading;
use crate::coding::source::name::{automatic, is_one_grapheme};

/// Reads lines whose words are separated by spaces. Returns `None` if they are not a folded table.
pub fn entries(lines: &[NumberedLine], state: &mut ParseState) -> Option<Vec<RawEntry>> {
    let (&(_, first), rest) = lines.split_first()?;
    // R puts the variable's name above the table.
    let under_title = if first.split_whitespace().any(is_numeric) { None } else { read_line_pairs(rest) };
    let has_title = under_title.is_some();
    let mut written = under_title.or_else(|| read_line_pairs(lines))?;
    if has_title {
        state.skip(first.trim());
    }
    state.blank_name = Some(SourceReading::Space);
    if !has_title && rest.len() == 1 {
        settle_sentence(first, &mut written, state);
        // In `  a b` over `1 5 3`, the 1 may be a data frame's row number and not the weight of a space. R's tables
        // end each line with a space, and its data frames do not.
        let is_numbered = ["0 ", "1 "].iter().any(|number| rest[0].1.starts_with(number));
        if is_numbered && written[0].name.is_empty() && !first.ends_with(' ') {
            state.blank_name = Some(SourceReading::SkipBlank);
        }
    }
    Some(written)
}

/// Asks whether a line such as `The probabilities are` is a heading. It has a word for each of three weights, but is
/// more likely to introduce them than to name them.
fn settle_sentence(line: &str, written: &mut [RawEntry], state: &mut ParseState) {
    let is_aligned = line.contains("  ") || line.ends_with(' ');
    if is_aligned || !heading::introduces_weights(line) {
        return;
    }
    if state.ask(first_line::heading_or_row(line, &written[0]), Some(SourceReading::Heading))
        == Some(SourceReading::Heading)
    {
        state.skip(line.trim());
        for (index, entry) in written.iter_mut().enumerate() {
            entry.name = automatic(index);
        }
    }
}

/// Reads the lines two at a time, as names above and weights below. Returns `None` unless every pair fits.
fn read_line_pairs(mut lines: &[NumberedLine]) -> Option<Vec<RawEntry>> {
    // R's narrowest console has ten columns, so it folds no table before then.
    let could_be_folded = lines.first()?.1.len() >= 10;
    let mut written: Vec<RawEntry> = Vec::new();
    let mut has_line_of_digits = false;
    loop {
        let (above, (line, below)) = match *lines {
            [] => break,
            // If the last name is a space and is alone on its line, that line is blank and is not among `lines`.
            [(line, below)] if below.ends_with(' ') && written.last()?.line? + 2 == line => ("", (line, below)),
            [(_, above), below, ..] => (above, below),
            [_] => return None,
        };
        lines = lines.get(2..).unwrap_or_default();
        let weights = words(below, limits::SYMBOLS)?;
        let words = words(above, limits::SYMBOLS)?;
        // R ends each line with a space, and makes both lines equally wide.
        let is_as_wide = [1, 2].into_iter().any(|wide_columns| display_width(above, wide_columns) == below.len());
        let is_from_r = below.ends_with(' ') && ((above.ends_with(' ') && is_as_wide) || above.is_empty());
        if [above, below].iter().any(|text| text.contains('\t'))
            || !weights.iter().all(|weight| is_numeric(&weight.text) && !weight.text.ends_with(','))
            || !(is_from_r || could_be_names(above, &words, weights.len()))
            || written.len() > limits::SYMBOLS
        {
            return None;
        }
        has_line_of_digits |= !words.is_empty() && words.iter().all(|word| is_numeric(&word.text));
        // One word over two numbers is more likely a title.
        let aligned = if is_from_r || words.len() > 1 { aligned_names(above, &words, &weights) } else { None };
        let names = match aligned {
            Some(names) => names,
            None if words.len() == weights.len() && !words.iter().any(has_syntax) => {
                words.iter().map(|word| word.text.clone()).collect()
            }
            None => return None,
        };
        // A weight with no name above it may belong to a space. But the line above may also be a short title.
        let may_be_title = names.iter().any(String::is_empty)
            && (names.last().is_some_and(String::is_empty) || !words.iter().all(|word| is_one_grapheme(&word.text)));
        if !is_from_r && (may_be_title || words.iter().any(has_syntax)) {
            return None;
        }
        let entry = |(name, weight): (&String, SpacedWord)| RawEntry {
            name: symbol_name(name),
            weight: weight.text,
            line: Some(line),
        };
        written.extend(names.iter().zip(weights).map(entry));
    }
    let mut words = written.iter().filter(|entry| !entry.name.is_empty() && !is_numeric(&entry.name)).peekable();
    // A line of names that are all digits is believed only in a folded count of characters. Otherwise the text is
    // more likely a header over several rows of numbers.
    let fits = words.peek().is_some()
        && (!has_line_of_digits
            || (could_be_folded && words.all(|entry| is_one_grapheme(&entry.name) || heading::is_total(&entry.name))));
    (written.len() > 1 && fits).then_some(written)
}

/// Whether a line that was not printed by R could be the names of `weights` weights.
fn could_be_names(text: &str, words: &[SpacedWord], weights: usize) -> bool {
    let numbers = words.iter().filter(|word| is_numeric(&word.text)).count();
    // `a 4` over `1 3` is a name and a weight on each line.
    let may_be_row = numbers > 0 && (weights <= 2 || numbers + 1 >= words.len());
    let opens_list = text.trim_end().ends_with(['=', ':', '[', '{', '(']) && weights != words.len().max(2);
    !may_be_row && !opens_list && !is_comment(text.trim_start())
}

/// Whether the word has a delimiter inside it, as `a:4` has. It then belongs to a list or to another kind of table.
fn has_syntax(word: &SpacedWord) -> bool {
    !is_one_grapheme(&word.text)
        && symbol_name(&word.text).contains([',', ';', ':', '=', '|', '[', '{', '、', '，', '：'])
}

/// Matches names to weights by their right edges: a name ends in the same screen column as its weight. One weight may
/// be left with an empty name.
fn aligned_names(above: &str, words: &[SpacedWord], weights: &[SpacedWord]) -> Option<Vec<String>> {
    // R counts a kana or a kanji as two columns, and other programs count it as one.
    let from_left = |wide_columns| names_by_column(above, words, weights, wide_columns, 0);
    // Copying often loses the first line's indent, so the lines are also tried with their ends aligned.
    let from_right = |wide_columns| {
        let indent = weights.last()?.end.checked_sub(display_width(above.trim_end(), wide_columns))?;
        names_by_column(above, words, weights, wide_columns, indent)
    };
    from_left(1).or_else(|| from_left(2)).or_else(|| from_right(1)).or_else(|| from_right(2))
}

/// Tries one alignment, in which the line `above` is moved right by `indent` columns.
fn names_by_column(
    above: &str,
    words: &[SpacedWord],
    weights: &[SpacedWord],
    wide_columns: usize,
    indent: usize,
) -> Option<Vec<String>> {
    let mut names = vec![String::new(); weights.len()];
    let mut column = indent;
    let mut measured_bytes = 0;
    let mut weight_index = 0;
    // The words that have not yet ended above a weight, such as the `light` of `light rain`.
    let mut phrase = Vec::new();
    for word in words {
        column += display_width(&above[measured_bytes..word.end], wide_columns);
        measured_bytes = word.end;
        weight_index += weights[weight_index..].iter().position(|weight| weight.end >= column)?;
        phrase.push(word.text.as_str());
        if weights[weight_index].end == column {
            names[weight_index] = std::mem::take(&mut phrase).join(" ");
        }
    }
    let blanks = names.iter().filter(|name| name.is_empty()).count();
    // Words are joined into one name only if R printed the line, as then the alignment is no accident.
    let joins_words = weights.len() - blanks < words.len();
    let may_join = above.ends_with(' ') && blanks == 0 && !words.iter().any(|word| is_numeric(&word.text));
    (phrase.is_empty() && blanks < 2 && (!joins_words || may_join)).then_some(names)
}

/// The text's width in screen columns, if a kana, a kanji or an emoji takes `wide_columns`.
fn display_width(text: &str, wide_columns: usize) -> usize {
    text.chars().map(|next| if is_wide(next) { wide_columns } else { 1 }).sum()
}

fn is_wide(character: char) -> bool {
    matches!(character, '\u{2e80}'..='\u{d7a3}' | '\u{f900}'..='\u{faff}' | '！'..='｠' | '\u{1f300}'..)
}

/// Unfolds a table that has already been cut into cells. If rows of names and rows of weights alternate, returns one
/// long row of each. The rows must be of one length.
pub fn unfolded(rows: &[TextRow]) -> Option<Vec<TextRow>> {
    if rows.len() < 4 || !rows.len().is_multiple_of(2) || rows[0].len() < 2 {
        return None;
    }
    // Each pair of rows may start with the same labels, such as `symbol` and `p`.
    let has_labels =
        !rows[1][0].is_numeric() && rows.iter().zip(&rows[2..]).all(|(row, later)| row[0].text == later[0].text);
    let labels = usize::from(has_labels);
    let mut whole: Vec<TextRow> = rows[..2].iter().map(|row| row[..labels].to_vec()).collect();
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
    whole[1].iter().any(TextCell::is_numeric).then_some(whole)
}
