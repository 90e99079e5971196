//! Takes off what R, pandas, MATLAB and shells print round their data. Every line keeps its number.

use super::frame_labels::{is_frame_label, is_matlab_table_size, is_matlab_vector_size, is_pandas_size};
use super::number::{is_numeric, is_whole};
use super::state::ParseState;
use super::{margins, prompt};
use crate::coding::source::error::{Fault, SourceError, excerpt};

/// The kind of data that a print-out holds, as far as the marks round it show.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum PrintoutShape {
    Unknown,
    /// A pandas Series: a name and a weight on each line.
    Series,
    /// Weights with no names, wrapped over lines.
    Vector,
}

/// Returns the data alone, and its shape. Refuses a print-out that leaves rows or columns out.
pub fn stripped(text: &str, state: &mut ParseState) -> Result<(String, PrintoutShape), SourceError> {
    let text = margins::stripped(text, state);
    prompt::check_one_output(&text)?;
    let filled = || text.lines().filter(|line| !line.trim().is_empty());
    let has_output = filled()
        .any(|line| prompt::command(line).is_none() && !prompt::is_lone_sign(line) && !prompt::is_empty_prompt(line));
    // R's `[1]` is taken off only if it starts a line of several numbers. With one number to a line, the positions
    // serve as names.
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

    let mut plain = String::with_capacity(text.len());
    let mut shape = PrintoutShape::Unknown;
    // This is true until the first ordinary line of data.
    let mut is_at_top = true;
    let mut has_prompts = false;
    for (number, line) in (1..).zip(text.lines()) {
        let trimmed = line.trim();
        if is_at_top && let Some(command) = prompt::command(line) {
            has_prompts = true;
            // If there is no output, the data is in the command itself, as in `>> p = [4 3 2 1]`.
            if has_output { state.skip(trimmed) } else { plain.push_str(command) }
        } else if is_elision(trimmed) {
            return Err(Fault::Truncated(excerpt(trimmed)).at(number));
        } else if has_frame_size && trimmed.contains("  ...  ") {
            return Err(Fault::Truncated("...".to_owned()).at(number));
        } else if is_at_top && is_matlab_vector_size(trimmed) {
            shape = PrintoutShape::Vector;
        } else if is_series_footer(trimmed) || (has_unnamed_column && is_at_top && trimmed == "0") {
            shape = PrintoutShape::Series;
        } else if is_column_range(trimmed) || (shape == PrintoutShape::Vector && is_last_column(trimmed)) {
            shape = PrintoutShape::Vector;
        } else if trimmed.strip_suffix(" *").is_some_and(|factor| factor.starts_with("1.0e") && is_numeric(factor)) {
            // MATLAB's common factor does not change the probabilities.
            state.skip(trimmed);
        } else if is_program && (is_call_on_variables(trimmed) || is_size_statement(trimmed)) {
            state.skip(trimmed);
        } else if let Some(values) = after_matrix_label(trimmed) {
            plain.push_str(values);
        } else if has_positions && let Some(values) = after_position(trimmed) {
            shape = PrintoutShape::Vector;
            plain.push_str(values);
        } else {
            let is_variable = has_matlab_table && is_at_top && trimmed.ends_with('=');
            let is_prompt = prompt::is_empty_prompt(line) || (has_prompts && prompt::is_lone_sign(line));
            if !(is_frame_label(trimmed) || is_variable || is_prompt) {
                plain.push_str(after_output_label(line).unwrap_or(line));
                if !trimmed.is_empty() {
                    is_at_top = false;
                }
            }
        }
        plain.push('\n');
    }
    Ok((plain, shape))
}

/// Whether the line is a statement such as `dict = huffmandict(symbols, p);`, which has no names or weights of its
/// own.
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

/// Whether the line is a statement such as `n = 4;`, which a script may have beside the lists of its source.
fn is_size_statement(line: &str) -> bool {
    let statement = line.trim_end_matches(';').split_once('=').or_else(|| line.split_once("<-"));
    statement.is_some_and(|(name, value)| name.trim().chars().all(char::is_alphabetic) && is_whole(value.trim()))
}

/// Returns the text after the `[2,]` that starts a row of an R matrix. For the header `[,1] [,2]`, that text is
/// empty.
fn after_matrix_label(line: &str) -> Option<&str> {
    let is_column = |word: &str| word.strip_prefix("[,").and_then(|rest| rest.strip_suffix(']')).is_some_and(is_whole);
    if line.starts_with("[,") && line.split_whitespace().all(is_column) {
        return Some("");
    }
    let (row, values) = line.strip_prefix('[')?.split_once(",] ")?;
    is_whole(row).then_some(values)
}

/// Returns the text after Jupyter's `Out[3]:`.
fn after_output_label(line: &str) -> Option<&str> {
    let (count, output) = line.strip_prefix("Out[")?.split_once("]:")?;
    is_whole(count).then(|| output.trim_start())
}

/// Returns the numbers after the `[4]` with which R starts each line of a vector.
fn after_position(line: &str) -> Option<&str> {
    let (position, values) = line.strip_prefix('[')?.split_once("] ")?;
    (is_whole(position) && values.split_whitespace().all(is_numeric)).then_some(values)
}

/// Whether the line shows that rows were left out: a row of dots, or R's `# ℹ 16 more rows` or `[ reached …`.
fn is_elision(line: &str) -> bool {
    let is_dots = |word: &str| matches!(word, ".." | "..." | "…" | "⋮" | "︙");
    let mut words = line.split([' ', '\t', '|']).filter(|word| !word.is_empty()).peekable();
    (words.peek().is_some() && words.all(is_dots))
        || (line.starts_with("# ") && line.contains(" more row"))
        || line.starts_with("[ reached ")
}

/// Whether the line is the last of a pandas Series, such as `Name: count, dtype: int64`.
fn is_series_footer(line: &str) -> bool {
    line.rsplit_once("dtype: ").is_some_and(|(before, kind)| {
        (before.is_empty() || before.ends_with(", ")) && kind.starts_with(char::is_alphabetic) && !kind.contains(' ')
    })
}

/// Whether the line is MATLAB's `Columns 1 through 8`, in English or Japanese.
fn is_column_range(line: &str) -> bool {
    if !line.starts_with("Columns") && !line.contains('列') {
        return false;
    }
    let words: Vec<&str> = line.split(' ').take(6).map(|word| if is_whole(word) { "N" } else { word }).collect();
    matches!(words.as_slice(), ["Columns", "N", "through", "N"] | ["N", "列から", "N", "列"] | ["列", "N", "から", "N"])
}

/// Whether the line is MATLAB's `Column 9`, which heads a last part that has only one number.
fn is_last_column(line: &str) -> bool {
    line.strip_prefix("Column ").or(line.strip_prefix("列 ")).or(line.strip_suffix(" 列")).is_some_and(is_whole)
}
