//! Recognises the lines in which R, pandas, MATLAB and others state the size of a table or the types of its columns.

use super::number::is_whole;

/// Whether the line gives a data frame's size, as `# A tibble: 4 × 3` does, or its columns' types, as `<chr> <int>`
/// does.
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

/// Whether the line is like `[4 rows x 2 columns]`.
pub fn is_pandas_size(line: &str) -> bool {
    line.starts_with('[') && line.contains(" rows x ") && line.ends_with(" columns]")
}

/// Whether the line is MATLAB's `4×2 table`. The Live Editor puts that after the variable's name, as in
/// `T = 4×2 table`.
pub fn is_matlab_table_size(line: &str) -> bool {
    let size = line.strip_suffix(" table").and_then(|start| start.rsplit('=').next());
    size.and_then(matlab_size).is_some()
}

/// Whether the line is like the `p = 1×3` that MATLAB's Live Editor prints above a vector.
pub fn is_matlab_vector_size(line: &str) -> bool {
    let size = line.split_once(" = ").filter(|(name, _)| !name.contains(' ')).and_then(|(_, size)| matlab_size(size));
    size.is_some_and(|size| size.contains(&"1"))
}

/// Splits `4×2` into the numbers of rows and columns.
fn matlab_size(text: &str) -> Option<[&str; 2]> {
    let (rows, columns) = text.trim().split_once(['×', 'x'])?;
    (is_whole(rows) && is_whole(columns)).then_some([rows, columns])
}
