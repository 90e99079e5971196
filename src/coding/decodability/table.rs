//! Reads a code from a table. The names and codewords may be in columns or in rows, and there may also be
//! probabilities and lengths.

use super::entries::{CodeReading, NamedWords, WordsError, looks_like_word};
use crate::coding::code::Radix;
use crate::coding::source::parse::number::{are_row_numbers, half_width, is_whole};
use crate::coding::source::{automatic, excerpt};
use crate::coding::typing::{cells, transposed};

type CodeRow = Vec<String>;

/// Returns `None` if the text is not a table of codewords.
pub fn entries(text: &str, radix: Radix) -> Option<Result<NamedWords, WordsError>> {
    // The heading `Code word` or `code word` must stay one cell where spaces separate the cells.
    let rows = cells(&text.replace("ode word", "odeword"))?;
    let is_title =
        |row: &&CodeRow| row.iter().filter(|cell| !cell.is_empty()).count() == 1 && !is_codewords_heading(&row[0]);
    let under_titles = &rows[rows.iter().take_while(is_title).count()..];
    let columns = transposed(under_titles);
    with_header(under_titles, radix).or_else(|| with_header(&columns, radix)).or_else(|| {
        // No title is skipped here: with no header, a lone name at the top may have lost its codeword.
        [rows.clone(), transposed(&rows)].iter().find_map(|rows| without_header(rows, radix))
    })
}

/// Whether a heading is `code`, `codeword`, `C(x)`, `C1`, `符号語` or the like.
pub fn is_codewords_heading(heading: &str) -> bool {
    let heading = heading.chars().map(half_width).collect::<String>();
    let lower = heading.to_lowercase();
    let is_length = ["len", "長"].iter().any(|stem| lower.contains(stem));
    let is_formula = heading
        .strip_prefix('C')
        .is_some_and(|rest| rest.starts_with(|next: char| next.is_numeric() || "(_".contains(next)));
    (lower.contains("code") || lower.contains("符号") || lower == "c(x)" || is_formula) && !is_length
}

/// Whether the cell is a valid codeword in this radix.
fn is_word(cell: &str, radix: Radix) -> bool {
    !cell.is_empty() && cell.chars().all(|digit| radix.digit(half_width(digit)).is_some())
}

/// Reads a table whose first row is a header. If several columns have codewords, each is offered as a reading.
fn with_header(rows: &[CodeRow], radix: Radix) -> Option<Result<NamedWords, WordsError>> {
    let (header, body) = rows.split_first().filter(|(_, body)| !body.is_empty())?;
    if header.iter().any(|cell| is_whole(cell)) {
        return None;
    }
    let has_words = |column: &usize| 2 * body.iter().filter(|row| looks_like_word(&row[*column])).count() >= body.len();
    let mut words: Vec<usize> =
        (0..header.len()).filter(|&at| is_codewords_heading(&header[at])).filter(has_words).collect();
    // If no heading says "code", the first row may still be a header, provided that its cells are too long to be a
    // name and a mistyped codeword.
    let has_names = body.iter().all(|row| !looks_like_word(&row[0]));
    let are_long = header.iter().all(|cell| cell.chars().nth(2).is_some() || !cell.is_ascii());
    // Two rows that start with 0 and 1 may not be numbered. They may be codewords and their lengths, under names.
    let is_numbered =
        are_row_numbers(body.iter().map(|row| row[0].as_str())) && (body.len() > 2 || (body.len() == 2 && are_long));
    if words.is_empty() && ((has_names && are_long) || is_numbered) {
        words.extend((1..header.len()).filter(has_words));
    }
    let first = *words.first()?;
    // Whatever its heading, a column is a code if it has only codewords and one of them starts with 0. A column of
    // lengths has no such cell.
    let is_code = |column: &usize| {
        body.iter().all(|row| is_word(&row[*column], radix)) && body.iter().any(|row| row[*column].starts_with('0'))
    };
    let codes: Vec<usize> = (0..header.len()).filter(|at| words.contains(at) || (*at > 0 && is_code(at))).collect();
    // The names are in the first other column that is not all numbers, or else in the first column.
    let has_letters = |column: &usize| {
        body.iter().any(|row| row[*column].contains(|next: char| !next.is_numeric() && !"./,%".contains(next)))
    };
    let names =
        (0..header.len()).filter(|column| !codes.contains(column)).find(has_letters).or((codes[0] > 0).then_some(0));
    let entries = |words: usize| {
        let entry = |(index, row): (usize, &CodeRow)| {
            (names.map_or_else(|| automatic(index), |at| row[at].clone()), row[words].clone())
        };
        body.iter().enumerate().map(entry).collect()
    };
    if codes.len() == 1 {
        return Some(Ok(entries(first)));
    }
    let reading = |&words: &usize| CodeReading { heading: Some(excerpt(&header[words])), entries: entries(words) };
    Some(Err(WordsError::SeveralReadings(codes.iter().take(CodeReading::MOST).map(reading).collect())))
}

/// Reads a table that has no header. The first column has the names, and any other may have the codewords.
fn without_header(rows: &[CodeRow], radix: Radix) -> Option<Result<NamedWords, WordsError>> {
    let is_numbered = are_row_numbers(rows.iter().map(|row| row[0].as_str()));
    let name_count = rows.iter().filter(|row| !looks_like_word(&row[0])).count();
    let has_names = 2 * name_count > rows.len();
    // A first cell such as `a:0` is a whole entry of a list.
    let has_entries = rows.iter().any(|row| row[0].contains([':', ' ']) && row[0].ends_with(char::is_numeric));
    if rows.len() < 2 || !(is_numbered || has_names) || has_entries {
        return None;
    }
    let words: Vec<usize> = match rows[0].len() {
        // Of two columns, the second is taken even if a codeword is mistyped, so that the error can name it.
        2 if rows.iter().any(|row| looks_like_word(&row[1]))
            && (has_names || rows.iter().all(|row| is_word(&row[1], radix))) =>
        {
            vec![1]
        }
        width => (1..width).filter(|&column| rows.iter().all(|row| is_word(&row[column], radix))).collect(),
    };
    // A second column of names means that the lines are a list, such as `a 0 b 01`.
    let has_more_names =
        (1..rows[0].len()).any(|column| rows.iter().all(|row| row[column].starts_with(char::is_alphabetic)));
    if has_more_names {
        return None;
    }
    let entries = |words: usize| rows.iter().map(|row| (row[0].clone(), row[words].clone())).collect();
    match words[..] {
        [] => None,
        [words] => Some(Ok(entries(words))),
        _ => {
            let reading = |&words: &usize| CodeReading { heading: None, entries: entries(words) };
            Some(Err(WordsError::SeveralReadings(words.iter().take(CodeReading::MOST).map(reading).collect())))
        }
    }
}
