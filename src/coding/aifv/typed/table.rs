//! An AIFV code as a table with a column for each tree, as books, the site and the command print it, or with a row.

use super::{Rule, TableError, Trees, codeword, tree_named};
use crate::coding::code::Radix;
use crate::coding::source::{Source, excerpt, visible};
use crate::coding::typing::{cells, cited, transposed};

type Row = Vec<String>;

/// `None` if the text is not such a table.
pub fn read(text: &str, source: &Source, radix: Radix) -> Option<Result<Trees, TableError>> {
    let rows = cells(text)?;
    let symbol = |cell: &str| {
        let position = |is_it: &dyn Fn(&str) -> bool| source.names().iter().position(|name| is_it(name));
        position(&|name| name == cell).or_else(|| position(&|name| visible(name) == cell))
    };
    let symbols_in = |rows: &[Row]| rows.iter().filter(|row| symbol(&row[0]).is_some()).count();
    let mut columns = transposed(&rows);
    // A header that is separated by spaces has no cell in its corner.
    if rows[0].last().is_some_and(String::is_empty)
        && symbol(&rows[0][0]).is_some()
        && tree_named(&rows[1][0]).is_some()
    {
        let mut shifted = rows.clone();
        shifted[0].rotate_right(1);
        columns = transposed(&shifted);
    }
    let mut rows = if symbols_in(&columns) > symbols_in(&rows) { columns } else { rows };
    if 2 * symbols_in(&rows) <= source.len() {
        return None;
    }

    let header = rows
        .iter()
        .take_while(|row| symbol(&row[0]).is_none())
        .position(|row| row.iter().any(|cell| tree_named(cell) == Some(0)));
    let tree_columns: Vec<usize> = match header {
        Some(at) => {
            let mut header = rows.drain(..=at).next_back()?;
            if tree_named(&header[0]).is_some() {
                header.rotate_right(1);
            }
            let columns = (0..).map_while(|tree| header.iter().position(|cell| tree_named(cell) == Some(tree)));
            let columns: Vec<usize> = columns.collect();
            for &column in &columns {
                join_next_trees(&mut rows, &header, column);
            }
            columns
        }
        None => (1..rows[0].len()).collect(),
    };
    // Lines such as `a 0 b 10` are trees, and not the rows of a table.
    let &first = tree_columns.first()?;
    if rows
        .iter()
        .any(|row| tree_columns.iter().any(|&at| symbol(&row[at]).is_some() && codeword(&row[at], radix).is_none()))
    {
        return None;
    }

    let mut trees = vec![vec![None; source.len()]; tree_columns.len()];
    for row in &rows {
        let Some(symbol) = symbol(&row[0]) else {
            // Other headings, and figures such as the mean length, have no word.
            if codeword(&row[first], radix).is_none() {
                continue;
            }
            return Some(Err(TableError(0, Rule::Unknown(cited(&row[0])))));
        };
        for (tree, cell) in
            tree_columns.iter().map(|&column| &row[column]).enumerate().filter(|(_, cell)| !cell.is_empty())
        {
            let Some(word) = codeword(cell, radix) else {
                return Some(Err(TableError(tree, Rule::Unreadable(excerpt(cell)))));
            };
            if trees[tree][symbol].replace(word).is_some() {
                return Some(Err(TableError(tree, Rule::Repeated(symbol))));
            }
        }
    }
    Some(Ok(trees))
}

/// If the column after that of a tree's words says which tree is next, writes each word as `11/1`.
fn join_next_trees(rows: &mut [Row], header: &Row, words: usize) {
    let Some(heading) = header.get(words + 1).filter(|heading| tree_named(heading).is_none()) else { return };
    let is_headed_so = ["next", "次", "遷移", "→"].iter().any(|word| heading.to_lowercase().contains(word));
    if !is_headed_so && !rows.iter().any(|row| tree_named(&row[words + 1]).is_some()) {
        return;
    }
    for row in rows {
        let next = tree_named(&row[words + 1]).map_or_else(|| row[words + 1].clone(), |tree| tree.to_string());
        if !row[words].is_empty() && !["", "-", "–"].contains(&next.as_str()) {
            row[words] = format!("{}/{next}", row[words]);
        }
    }
}
