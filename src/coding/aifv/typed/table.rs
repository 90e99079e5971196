//! Reading an AIFV code from a table, as books, the site and the command print it.
//!
//! The table usually has a row for each symbol and a column for each tree, but it may be the other way round.

use super::error::{Rule, TableError};
use super::notation::{TypedTrees, codeword, tree_named};
use crate::coding::code::Radix;
use crate::coding::source::{Source, excerpt, visible};
use crate::coding::typing::{cells, cited, transposed};

/// Returns `None` if the text is not such a table, and an error if it is one with a fault in it.
pub fn read(text: &str, source: &Source, radix: Radix) -> Option<Result<TypedTrees, TableError>> {
    let mut rows = with_a_row_for_each_symbol(cells(text)?, source)?;
    let tree_columns = take_header(&mut rows, source)?;
    // Lines such as `a 0 b 10` are lists, and not the rows of a table.
    let is_name = |cell: &str| symbol_named(cell, source).is_some() && codeword(cell, radix).is_none();
    if tree_columns.is_empty() || rows.iter().any(|row| tree_columns.iter().any(|&column| is_name(&row[column]))) {
        return None;
    }
    Some(read_codewords(&rows, &tree_columns, source, radix))
}

/// The symbol that has this name, either as it is or as the site shows it.
fn symbol_named(cell: &str, source: &Source) -> Option<usize> {
    let names = source.names();
    names.iter().position(|name| name == cell).or_else(|| names.iter().position(|name| visible(name) == cell))
}

/// Transposes the table if that puts more symbols in its first column. `None` unless more than half are there.
fn with_a_row_for_each_symbol(rows: Vec<Vec<String>>, source: &Source) -> Option<Vec<Vec<String>>> {
    let symbols_in = |rows: &[Vec<String>]| rows.iter().filter(|row| symbol_named(&row[0], source).is_some()).count();
    // A header that is separated by spaces has no cell in its corner, so its names are one column too far left.
    let lacks_corner = rows[0].last().is_some_and(String::is_empty)
        && symbol_named(&rows[0][0], source).is_some()
        && tree_named(&rows[1][0]).is_some();
    let mut aligned = rows.clone();
    if lacks_corner {
        aligned[0].rotate_right(1);
    }
    let columns = transposed(&aligned);
    let rows = if symbols_in(&columns) > symbols_in(&rows) { columns } else { rows };
    (2 * symbols_in(&rows) > source.len()).then_some(rows)
}

/// Removes the row that names the trees, with any rows above it, and returns the column of each tree. If there is no
/// such row, every column but the first is a tree.
fn take_header(rows: &mut Vec<Vec<String>>, source: &Source) -> Option<Vec<usize>> {
    let mut above_symbols = rows.iter().take_while(|row| symbol_named(&row[0], source).is_none());
    let Some(header_row) = above_symbols.position(|row| row.iter().any(|cell| tree_named(cell) == Some(0))) else {
        return Some((1..rows[0].len()).collect());
    };
    let mut header = rows.drain(..=header_row).next_back()?;
    if tree_named(&header[0]).is_some() {
        // The header has no cell in its corner.
        header.rotate_right(1);
    }
    let column_of = |tree: usize| header.iter().position(|cell| tree_named(cell) == Some(tree));
    let tree_columns: Vec<usize> = (0..).map_while(column_of).collect();
    for &column in &tree_columns {
        join_next_trees(rows, &header, column);
    }
    Some(tree_columns)
}

/// If the column after the codewords in `column` says which tree is next, rewrites each codeword in the form `11/1`.
fn join_next_trees(rows: &mut [Vec<String>], header: &[String], column: usize) {
    let Some(heading) = header.get(column + 1).filter(|heading| tree_named(heading).is_none()) else { return };
    let heading_says_next = ["next", "次", "遷移", "→"].iter().any(|word| heading.to_lowercase().contains(word));
    if !heading_says_next && !rows.iter().any(|row| tree_named(&row[column + 1]).is_some()) {
        return;
    }
    for row in rows {
        let next = tree_named(&row[column + 1]).map_or_else(|| row[column + 1].clone(), |tree| tree.to_string());
        if !row[column].is_empty() && !["", "-", "–"].contains(&next.as_str()) {
            row[column] = format!("{}/{next}", row[column]);
        }
    }
}

fn read_codewords(
    rows: &[Vec<String>],
    tree_columns: &[usize],
    source: &Source,
    radix: Radix,
) -> Result<TypedTrees, TableError> {
    let mut trees = vec![vec![None; source.len()]; tree_columns.len()];
    for row in rows {
        let Some(symbol) = symbol_named(&row[0], source) else {
            // A row with no codeword is another heading, or a figure such as the mean length.
            if codeword(&row[tree_columns[0]], radix).is_none() {
                continue;
            }
            return Err(TableError(0, Rule::Unknown(cited(&row[0]))));
        };
        for (tree, &column) in tree_columns.iter().enumerate() {
            let cell = &row[column];
            if cell.is_empty() {
                continue;
            }
            let word = codeword(cell, radix).ok_or_else(|| TableError(tree, Rule::Unreadable(excerpt(cell))))?;
            if trees[tree][symbol].is_some() {
                return Err(TableError(tree, Rule::Repeated(symbol)));
            }
            trees[tree][symbol] = Some(word);
        }
    }
    Ok(trees)
}
