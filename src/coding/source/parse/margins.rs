//! Takes off what some programs print at the start or the end of every row. Every line keeps its number.

use super::frame_labels::is_frame_label;
use super::number::{are_row_numbers, is_numeric, is_whole};
use super::prompt;
use super::state::ParseState;

pub fn stripped(text: &str, state: &mut ParseState) -> String {
    let text = without_output_signs(text, state);
    let text = without_line_numbers(text);
    let text = without_row_colons(text);
    without_members(text)
}

/// Takes off the line numbers that `nl` and `cat -n` add, if most lines have one before a name and a count.
fn without_line_numbers(text: String) -> String {
    let after_number = |line| {
        let (number, rest) = str::split_once(line, '\t')?;
        (number.len() == 6 && is_whole(number.trim_start())).then_some(rest)
    };
    let is_count = |line: &str| line.split_whitespace().any(is_numeric) && line.split_whitespace().nth(1).is_some();
    let counts = text.lines().filter_map(after_number).filter(|line| is_count(line)).count();
    if 2 * counts <= text.lines().count() {
        return text;
    }
    text.split_inclusive('\n').map(|line| after_number(line).unwrap_or(line)).collect()
}

/// Takes off the `##` or `#>` that R Markdown and R's reprex package put before every line of output. A reprex also
/// has lines of code above the output, which are skipped with a note.
fn without_output_signs(text: &str, state: &mut ParseState) -> String {
    let is_filled = |line: &&str| !line.trim().is_empty();
    let is_output =
        |line: &str, sign: &str| line.strip_prefix(sign).is_some_and(|rest| rest.is_empty() || rest.starts_with(' '));
    let is_margin = |sign: &&str| {
        let is_code = |line: &&str| *sign == "#>" && !is_output(line, sign);
        let mut output = text.lines().filter(is_filled).skip_while(is_code);
        output.clone().nth(1).is_some() && output.all(|line| is_output(line, sign))
    };
    let Some(sign) = ["##", "#>"].into_iter().find(is_margin) else { return text.to_owned() };
    let mut plain = String::with_capacity(text.len());
    for line in text.lines() {
        match line.strip_prefix(sign) {
            Some(output) => plain.push_str(output.strip_prefix(' ').unwrap_or(output)),
            None if is_filled(&line) => state.skip(line.trim()),
            None => {}
        }
        plain.push('\n');
    }
    plain
}

/// Takes the colon off the row numbers `1:`, `2:`, … of R's data.table, so that it reads as an ordinary data frame.
fn without_row_colons(text: String) -> String {
    if !is_data_table(&text) {
        return text;
    }
    let plain = |line: &str| match line.split_once(':') {
        Some((number, cells)) if is_whole(number.trim()) => format!("{number} {cells}"),
        _ => line.to_owned(),
    };
    text.split_inclusive('\n').map(plain).collect()
}

/// Whether the rows start with `1:`, `2:`, … under an indented header.
fn is_data_table(text: &str) -> bool {
    let is_shown = |line: &&str| {
        !line.trim().is_empty()
            && !is_frame_label(line.trim())
            && prompt::command(line).is_none()
            && !prompt::is_lone_sign(line)
    };
    let mut lines = text.lines().filter(is_shown);
    let Some(header) = lines.next().filter(|header| header.starts_with("  ") && !header.contains(':')) else {
        return false;
    };
    let columns = header.split_whitespace().count();
    let row_number = |line| {
        let (number, cells) = str::split_once(line, ": ").unwrap_or_default();
        if cells.split_whitespace().count() + 1 >= columns { number.trim() } else { "" }
    };
    columns > 1
        && lines.clone().any(|line| line.split_whitespace().count() > columns)
        && are_row_numbers(lines.map(row_number))
}

/// Takes off the last column that PowerShell's `Group-Object` prints, which lists each group's members as
/// `{a, a, a}`.
fn without_members(text: String) -> String {
    let is_header = |line: &str| line.split_whitespace().eq(["Count", "Name", "Group"]);
    if !text.contains("  {") || !text.lines().any(is_header) {
        return text;
    }
    let mut plain = String::with_capacity(text.len());
    for line in text.lines() {
        let last_column = line.rfind(if is_header(line) { "Group" } else { "  {" });
        plain.extend([line[..last_column.unwrap_or(line.len())].trim_end(), "\n"]);
    }
    plain
}
