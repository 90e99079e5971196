//! Names on one line and their weights on the next, again and again, as R prints a table and books fold a wide one.

use super::grid::{Cell, Row};
use super::number::is_numeric;
use super::reader::Reader;
use super::spaced::{Word, words};
use super::token::{is_comment, name_in};
use super::{Line, Written, doubts, heading};
use crate::coding::limits;
use crate::coding::source::SourceReading;
use crate::coding::source::name::{automatic, is_one_grapheme};

/// Reads lines whose words are separated by spaces.
pub fn entries(lines: &[Line], reader: &mut Reader) -> Option<Vec<Written>> {
    let (&(_, first), rest) = lines.split_first()?;
    // R puts the variable's name above the table.
    let titled = || pairs(rest).filter(|_| !first.split_whitespace().any(is_numeric));
    let (mut written, title) =
        titled().map(|written| (written, Some(first))).or_else(|| Some((pairs(lines)?, None)))?;
    if let Some(title) = title {
        reader.skip(title.trim());
    }
    reader.blank_name = Some(SourceReading::Space);
    if title.is_none() && rest.len() == 1 {
        settle_sentence(first, &mut written, reader);
        // Unlike R's table, its data frame ends no line with a space.
        let is_numbered = ["0 ", "1 "].iter().any(|number| rest[0].1.starts_with(number));
        if is_numbered && written[0].name.is_empty() && !first.ends_with(' ') {
            reader.blank_name = Some(SourceReading::SkipBlank);
        }
    }
    Some(written)
}

/// `The probabilities are` has a word for each of three weights, but more likely introduces them than names them.
fn settle_sentence(line: &str, written: &mut [Written], reader: &mut Reader) {
    let is_aligned = line.contains("  ") || line.ends_with(' ');
    if is_aligned || !heading::introduces_weights(line) {
        return;
    }
    if reader.ask(doubts::heading_or_row(line, &written[0]), Some(SourceReading::Heading))
        == Some(SourceReading::Heading)
    {
        reader.skip(line.trim());
        for (index, entry) in written.iter_mut().enumerate() {
            entry.name = automatic(index);
        }
    }
}

fn pairs(mut lines: &[Line]) -> Option<Vec<Written>> {
    // R's narrowest console has ten columns, so it folds no table before then.
    let could_be_folded = lines.first()?.1.len() >= 10;
    let (mut written, mut has_line_of_digits) = (Vec::<Written>::new(), false);
    loop {
        let (above, (line, below)) = match *lines {
            [] => break,
            // A space that has a line to itself leaves that line blank.
            [(line, below)] if below.ends_with(' ') && written.last()?.line? + 2 == line => ("", (line, below)),
            [(_, above), below, ..] => (above, below),
            [_] => return None,
        };
        lines = lines.get(2..).unwrap_or_default();
        let (words, weights) = (words(above, limits::SYMBOLS)?, words(below, limits::SYMBOLS)?);
        // R ends each line with a space, and makes both lines as wide.
        let is_as_wide = [1, 2].into_iter().any(|wide| width(above, wide) == below.len());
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
        let aligned = (is_from_r || words.len() > 1).then(|| aligned_names(above, &words, &weights)).flatten();
        let one_each = || words.iter().map(|word| word.text.clone()).collect();
        let names =
            aligned.or_else(|| (words.len() == weights.len() && !words.iter().any(has_syntax)).then(one_each))?;
        // A title over a longer row of weights leaves one with no name too.
        let may_be_title = names.iter().any(String::is_empty)
            && (names.last().is_some_and(String::is_empty) || !words.iter().all(|word| is_one_grapheme(&word.text)));
        if !is_from_r && (may_be_title || words.iter().any(has_syntax)) {
            return None;
        }
        let entry =
            |(name, weight): (&String, Word)| Written { name: name_in(name), weight: weight.text, line: Some(line) };
        written.extend(names.iter().zip(weights).map(entry));
    }
    let mut words = written.iter().filter(|entry| !entry.name.is_empty() && !is_numeric(&entry.name)).peekable();
    // Under a header, lines of digits are rows of their own.
    let fits = words.peek().is_some()
        && (!has_line_of_digits
            || (could_be_folded && words.all(|entry| is_one_grapheme(&entry.name) || heading::is_total(&entry.name))));
    (written.len() > 1 && fits).then_some(written)
}

/// For a line that does not show that R printed it.
fn could_be_names(text: &str, words: &[Word], weights: usize) -> bool {
    let numbers = words.iter().filter(|word| is_numeric(&word.text)).count();
    // `a 4` over `1 3` is a name and a weight on each line.
    let may_be_row = numbers > 0 && (weights <= 2 || numbers + 1 >= words.len());
    let opens_list = text.trim_end().ends_with(['=', ':', '[', '{', '(']) && weights != words.len().max(2);
    !may_be_row && !opens_list && !is_comment(text.trim_start())
}

/// A longer word with a delimiter in it belongs to a list or a table of another kind.
fn has_syntax(word: &Word) -> bool {
    !is_one_grapheme(&word.text) && name_in(&word.text).contains([',', ';', ':', '=', '|', '[', '{', '、', '，', '：'])
}

/// The text over each weight, if each ends in the same column as its weight. One may be blank.
fn aligned_names(above: &str, words: &[Word], weights: &[Word]) -> Option<Vec<String>> {
    // R counts a kana or a kanji as two columns. Copying often loses the line's indent, so its end may be the guide.
    [(1, false), (2, false), (1, true), (2, true)].into_iter().find_map(|(wide, from_end)| {
        let shift = if from_end { weights.last()?.end.checked_sub(width(above.trim_end(), wide))? } else { 0 };
        let mut names = vec![String::new(); weights.len()];
        let (mut column, mut done, mut place, mut phrase) = (shift, 0, 0, Vec::new());
        for word in words {
            column += width(&above[done..word.end], wide);
            done = word.end;
            place += weights[place..].iter().position(|weight| weight.end >= column)?;
            phrase.push(word.text.as_str());
            if weights[place].end == column {
                names[place] = std::mem::take(&mut phrase).join(" ");
            }
        }
        let blanks = names.iter().filter(|name| name.is_empty()).count();
        // Only R's own alignment is trusted to join words.
        let joins_words = weights.len() - blanks < words.len();
        let may_join = above.ends_with(' ') && blanks == 0 && !words.iter().any(|word| is_numeric(&word.text));
        (phrase.is_empty() && blanks < 2 && (!joins_words || may_join)).then_some(names)
    })
}

/// In columns, where a kana or a kanji takes `wide`.
fn width(text: &str, wide: usize) -> usize {
    text.chars().map(|next| if is_wide(next) { wide } else { 1 }).sum()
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
