//! Takes off what R, pandas, MATLAB and shells print round their data. Every line keeps its number.

use super::number::{is_numeric, is_whole};
use super::reader::Reader;
use super::{margins, prompt};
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

/// Refuses a print-out that leaves rows or columns out.
pub fn data(text: &str, reader: &mut Reader) -> Result<(String, Shape), SourceError> {
    let text = margins::stripped(text, reader);
    prompt::check_one_output(&text)?;
    let filled = || text.lines().filter(|line| !line.trim().is_empty());
    let has_output = filled()
        .any(|line| prompt::command(line).is_none() && !prompt::is_lone_sign(line) && !prompt::is_waiting(line));
    // With one number to a line, the positions are the only names that there are.
    let has_positions = filled().any(|line| line.contains("[1] ") && line.split_whitespace().nth(2).is_some());

    // pandas heads an unnamed column with 0, at the right of the table.
    let has_unnamed_column = filled().zip(filled().skip(1)).next().is_some_and(|(first, second)| {
        first.starts_with("   ")
            && first.trim_start() == "0"
            && first.len() == second.chars().count()
            && second.contains("  ")
    });

    let has_matlab_table = filled().any(|line| is_matlab_table_size(line.trim()));
    let is_program = ["= [", "=[", "<- c("].iter().any(|assignment| text.contains(assignment));
    let has_frame_size = filled().any(|line| is_pandas_size(line.trim()));

    let (mut plain, mut shape) = (String::with_capacity(text.len()), Shape::Unknown);
    let (mut is_at_top, mut has_prompts) = (true, false);
    for (number, line) in (1..).zip(text.lines()) {
        let trimmed = line.trim();
        if let Some(command) = prompt::command(line).filter(|_| is_at_top) {
            has_prompts = true;
            if has_output { reader.skip(trimmed) } else { plain.push_str(command) }
        } else if is_elision(trimmed) {
            return Err(Fault::Truncated(excerpt(trimmed)).at(number));
        } else if has_frame_size && trimmed.contains("  ...  ") {
            return Err(Fault::Truncated("...".to_owned()).at(number));
        } else if is_at_top && is_matlab_vector_size(trimmed) {
            shape = Shape::Vector;
        } else if is_series_footer(trimmed) || (has_unnamed_column && is_at_top && trimmed == "0") {
            shape = Shape::Series;
        } else if is_column_range(trimmed) || (shape == Shape::Vector && is_last_column(trimmed)) {
            shape = Shape::Vector;
        } else if trimmed.strip_suffix(" *").is_some_and(|factor| factor.starts_with("1.0e") && is_numeric(factor)) {
            // MATLAB's common factor does not change the probabilities.
            reader.skip(trimmed);
        } else if is_program && (is_call_on_variables(trimmed) || is_size_statement(trimmed)) {
            reader.skip(trimmed);
        } else if let Some(values) = after_matrix_label(trimmed) {
            plain.push_str(values);
        } else if let Some(values) = after_position(trimmed).filter(|_| has_positions) {
            shape = Shape::Vector;
            plain.push_str(values);
        } else {
            let is_variable = has_matlab_table && is_at_top && trimmed.ends_with('=');
            let is_prompt = prompt::is_waiting(line) || (has_prompts && prompt::is_lone_sign(line));
            if !(is_frame_label(trimmed) || is_variable || is_prompt) {
                plain.push_str(after_output_label(line).unwrap_or(line));
                is_at_top &= trimmed.is_empty();
            }
        }
        plain.push('\n');
    }
    Ok((plain, shape))
}

/// A statement such as `dict = huffmandict(symbols, p);`, which has no names or weights of its own.
fn is_call_on_variables(line: &str) -> bool {
    let Some((before, arguments)) = line.trim_end_matches(';').strip_suffix(')').and_then(|call| call.split_once('('))
    else {
        return false;
    };
    let function_letters = before.chars().rev().take_while(char::is_ascii_alphabetic).count();
    // A single letter is R's `c`, or a label as in `S(a, b)`.
    function_letters > 1
        && !line.contains(|next: char| next.is_numeric() || "\"'".contains(next))
        && !arguments.contains('[')
}

/// A statement such as `n = 4;`, beside the lists that have the source.
fn is_size_statement(line: &str) -> bool {
    let statement = line.trim_end_matches(';').split_once('=').or_else(|| line.split_once("<-"));
    statement.is_some_and(|(name, value)| name.trim().chars().all(char::is_alphabetic) && is_whole(value.trim()))
}

/// What follows the `[2,]` that starts a row of R's matrix, and nothing for its line of `[,1] [,2]`.
fn after_matrix_label(line: &str) -> Option<&str> {
    let is_column = |word: &str| word.strip_prefix("[,").and_then(|rest| rest.strip_suffix(']')).is_some_and(is_whole);
    if line.starts_with("[,") && line.split_whitespace().all(is_column) {
        return Some("");
    }
    let (row, values) = line.strip_prefix('[')?.split_once(",] ")?;
    is_whole(row).then_some(values)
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
    if !line.starts_with("Columns") && !line.contains('列') {
        return false;
    }
    let words: Vec<&str> = line.split(' ').take(6).map(|word| if is_whole(word) { "N" } else { word }).collect();
    matches!(words.as_slice(), ["Columns", "N", "through", "N"] | ["N", "列から", "N", "列"] | ["列", "N", "から", "N"])
}

fn is_last_column(line: &str) -> bool {
    line.strip_prefix("Column ").or(line.strip_prefix("列 ")).or(line.strip_suffix(" 列")).is_some_and(is_whole)
}

/// A data frame's size, or the types of its columns.
pub fn is_frame_label(line: &str) -> bool {
    const TYPES: [&str; 15] = [
        "<char>", "<fctr>", "<num>", "<chr>", "<fct>", "<ord>", "<int>", "<dbl>", "<lgl>", "str", "cat", "u32", "i32",
        "i64", "f64",
    ];
    let mut words = line.split([' ', '\t', '|']).filter(|word| !word.is_empty());
    (words.clone().nth(1).is_some() && words.all(|word| TYPES.contains(&word)))
        || ["# A tibble: ", "# Groups: ", "shape: ("].iter().any(|start| line.starts_with(start))
        || line.strip_prefix('(').and_then(|rest| rest.strip_suffix(" rows)")).is_some_and(is_whole)
        || is_pandas_size(line)
        || is_matlab_table_size(line)
}

fn is_pandas_size(line: &str) -> bool {
    line.starts_with('[') && line.contains(" rows x ") && line.ends_with(" columns]")
}

/// `4×2 table`, which the Live Editor puts on the line of the variable's name.
fn is_matlab_table_size(line: &str) -> bool {
    let size = line.strip_suffix(" table").and_then(|start| start.rsplit('=').next());
    size.and_then(matlab_size).is_some()
}

/// The Live Editor's `p = 1×3`.
fn is_matlab_vector_size(line: &str) -> bool {
    let size = line.split_once(" = ").filter(|(name, _)| !name.contains(' ')).and_then(|(_, size)| matlab_size(size));
    size.is_some_and(|size| size.contains(&"1"))
}

/// The rows and the columns.
fn matlab_size(text: &str) -> Option<[&str; 2]> {
    let (rows, columns) = text.trim().split_once(['×', 'x'])?;
    (is_whole(rows) && is_whole(columns)).then_some([rows, columns])
}
