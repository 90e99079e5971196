//! Writes a table as a LaTeX document. TeX cannot handle a length above 16,383 pt, so a large table is cut into pages.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::sheet::Sheet;
use super::tex;

/// A cell with more letters than this is broken into lines.
const LINE_LETTERS: usize = 60;
/// The greatest height of a page, in lines.
const PAGE_LINES: usize = 60;
/// The greatest width of a page, in letters.
const PAGE_LETTERS: usize = 400;
/// The space between two columns, in letters.
const COLUMN_GAP: usize = 3;

fn letters(cell: &str) -> usize {
    cell.graphemes(true).count()
}

/// The TeX source of one cell.
fn cell_source(cell: &str) -> String {
    if letters(cell) <= LINE_LETTERS {
        return tex::escaped(cell);
    }
    let graphemes: Vec<&str> = cell.graphemes(true).collect();
    let lines: Vec<String> = graphemes.chunks(LINE_LETTERS).map(|line| tex::escaped(&line.concat())).collect();
    format!("\\shortstack[l]{{{}}}", lines.join("\\\\\n"))
}

/// Cuts a list of rows or columns with these sizes into runs whose sizes add up to at most `most`.
///
/// An item that is larger by itself gets a run of its own. An empty list gives one empty run.
fn pages(sizes: impl Iterator<Item = usize>, most: usize) -> Vec<Range<usize>> {
    let mut pages = Vec::new();
    let mut page = 0..0;
    let mut used = 0;
    for size in sizes {
        if used + size > most && !page.is_empty() {
            pages.push(page.clone());
            page.start = page.end;
            used = 0;
        }
        page.end += 1;
        used += size;
    }
    pages.push(page);
    pages
}

impl Sheet {
    /// The table as a complete document. Each page is a `tabular` that repeats the headers.
    pub fn to_latex(&self) -> String {
        let count = self.lines().map(Vec::len).max().unwrap_or(0);
        let widest = |column: usize| self.lines().map(|cells| letters(&cells[column])).max().unwrap_or(0);
        let column_runs = pages((0..count).map(|column| widest(column).min(LINE_LETTERS) + COLUMN_GAP), PAGE_LETTERS);
        let height =
            |cells: &Vec<String>| cells.iter().map(|cell| letters(cell).div_ceil(LINE_LETTERS)).fold(1, usize::max);
        let row_runs = pages(self.rows.iter().map(height), PAGE_LINES);

        let mut body = String::new();
        for columns in column_runs {
            let line = |cells: &Vec<String>| {
                cells[columns.clone()].iter().map(|cell| cell_source(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n"
            };
            let mut head = format!("\\begin{{tabular}}{{{}}}\n\\toprule\n", "l".repeat(columns.len().max(1)));
            if !self.headers.is_empty() {
                head += &(line(&self.headers) + "\\midrule\n");
            }
            for rows in &row_runs {
                body += &head;
                body.extend(self.rows[rows.clone()].iter().map(line));
                body += "\\bottomrule\n\\end{tabular}\n";
            }
        }
        tex::document("booktabs", "tabular", &body)
    }
}
