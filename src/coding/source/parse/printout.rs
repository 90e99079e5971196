//! Takes off what R, pandas, MATLAB and shells print round their data. Every line keeps its number.

use super::number::{is_numeric, is_whole};
use super::reader::Reader;
use crate::coding::source::{Fault, SourceError, excerpt};

/// What the marks round the data say that it is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    Unknown,
    /// A pandas Series: a name and a weight on each line.
    Series,
    /// Weights with no names, wrapped over lines.
    Vector,
}

/// Refuses a print-out that leaves rows out.
pub fn data(text: &str, reader: &mut Reader) -> Result<(String, Shape), SourceError> {
    let filled = || text.lines().filter(|line| !line.trim().is_empty());
    // R Markdown and reprex put a sign before every line of output.
    let margin = ["##", "#>"].into_iter().find(|sign| {
        filled().nth(1).is_some()
            && filled().all(|line| line.strip_prefix(sign).is_some_and(|rest| rest.is_empty() || rest.starts_with(' ')))
    });
    let has_output = filled().any(|line| after_prompt(line).is_none() && !is_bare_prompt(line));
    // With one number to a line, the positions are the only names that there are.
    let has_positions = filled().any(|line| line.contains("[1] ") && line.split_whitespace().nth(2).is_some());

    let (mut plain, mut shape) = (String::with_capacity(text.len()), Shape::Unknown);
    let (mut is_at_top, mut has_prompts) = (true, false);
    for (number, line) in (1..).zip(text.lines()) {
        let line = margin.and_then(|sign| line.strip_prefix(sign)).unwrap_or(line);
        let trimmed = line.trim();
        if let Some(command) = after_prompt(line).filter(|_| is_at_top) {
            has_prompts = true;
            if has_output { reader.skip(trimmed) } else { plain.push_str(command) }
        } else if is_elision(trimmed) {
            return Err(Fault::Truncated(excerpt(trimmed)).at(number));
        } else if is_series_footer(trimmed) {
            shape = Shape::Series;
        } else if is_column_range(trimmed) || (shape == Shape::Vector && is_last_column(trimmed)) {
            shape = Shape::Vector;
        } else if trimmed.strip_suffix(" *").is_some_and(|factor| factor.starts_with("1.0e") && is_numeric(factor)) {
            // MATLAB's common factor does not change the probabilities.
            reader.skip(trimmed);
        } else if let Some(values) = after_position(trimmed).filter(|_| has_positions) {
            shape = Shape::Vector;
            plain.push_str(values);
        } else if !(is_frame_label(trimmed) || (has_prompts && is_bare_prompt(line))) {
            plain.push_str(after_output_label(line).unwrap_or(line));
            is_at_top &= trimmed.is_empty();
        }
        plain.push('\n');
    }
    Ok((plain, shape))
}

const PROMPTS: [&str; 4] = [">>>", ">>", ">", "$"];

/// The command, on a line such as `> table(x)`. In `> 3` and `$ a b`, the sign is a name.
fn after_prompt(line: &str) -> Option<&str> {
    if let Some((_, command)) = line.strip_prefix("In [").and_then(|rest| rest.split_once("]: ")) {
        return Some(command);
    }
    let command = PROMPTS.into_iter().find_map(|prompt| line.strip_prefix(prompt)?.strip_prefix(' '))?;
    let mut words = command.split_whitespace();
    let is_command = words.next()?.chars().nth(1).is_some() || matches!(words.next(), None | Some("=" | "<-"));
    (command.starts_with(char::is_alphabetic) && is_command).then_some(command)
}

fn is_bare_prompt(line: &str) -> bool {
    PROMPTS.contains(&line.trim())
}

/// What follows Jupyter's `Out[3]:`.
fn after_output_label(line: &str) -> Option<&str> {
    Some(line.strip_prefix("Out[")?.split_once("]:").filter(|(count, _)| is_whole(count))?.1.trim_start())
}

/// What follows the `[4]` with which R starts each line of a vector.
fn after_position(line: &str) -> Option<&str> {
    let (position, values) = line.strip_prefix('[')?.split_once("] ")?;
    (is_whole(position) && values.split_whitespace().all(is_numeric)).then_some(values)
}

/// A row of dots, or R's word that there is more.
fn is_elision(line: &str) -> bool {
    let is_dots = |word: &str| matches!(word, ".." | "..." | "…" | "⋮" | "︙");
    let mut words = line.split([' ', '\t', '|']).filter(|word| !word.is_empty()).peekable();
    (words.peek().is_some() && words.all(is_dots))
        || (line.starts_with("# ") && line.contains(" more row"))
        || line.starts_with("[ reached ")
}

/// As in `Name: count, dtype: int64`.
fn is_series_footer(line: &str) -> bool {
    line.rsplit_once("dtype: ").is_some_and(|(before, kind)| {
        (before.is_empty() || before.ends_with(", ")) && kind.starts_with(char::is_alphabetic) && !kind.contains(' ')
    })
}

/// MATLAB's `Columns 1 through 8`, in English or Japanese.
fn is_column_range(line: &str) -> bool {
    let words: Vec<&str> = line.split(' ').take(6).map(|word| if is_whole(word) { "N" } else { word }).collect();
    matches!(words.as_slice(), ["Columns", "N", "through", "N"] | ["N", "列から", "N", "列"] | ["列", "N", "から", "N"])
}

fn is_last_column(line: &str) -> bool {
    line.strip_prefix("Column ").or(line.strip_prefix("列 ")).or(line.strip_suffix(" 列")).is_some_and(is_whole)
}

/// A data frame's size, or the types of its columns.
fn is_frame_label(line: &str) -> bool {
    const TYPES: [&str; 12] =
        ["<chr>", "<fct>", "<ord>", "<int>", "<dbl>", "<lgl>", "str", "cat", "u32", "i32", "i64", "f64"];
    let mut words = line.split([' ', '\t', '|']).filter(|word| !word.is_empty());
    let is_matlab_size = |size: &str| size.split_once(['×', 'x']).is_some_and(|(rows, _)| is_whole(rows));
    (words.clone().nth(1).is_some() && words.all(|word| TYPES.contains(&word)))
        || ["# A tibble: ", "# Groups: ", "shape: ("].iter().any(|start| line.starts_with(start))
        || (line.starts_with('[') && line.contains(" rows x ") && line.ends_with(" columns]"))
        || line.strip_suffix(" table").is_some_and(is_matlab_size)
}
