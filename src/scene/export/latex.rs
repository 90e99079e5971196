//! A table as a LaTeX document. TeX cannot measure more than 16,383 pt, so a large one is cut into pages.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::{Sheet, tex};

/// A longer cell is broken into lines.
const LINE_LETTERS: usize = 60;
const PAGE_LINES: usize = 60;
const PAGE_LETTERS: usize = 400;
/// The space between two columns, in letters.
const COLUMN_GAP: usize = 3;

fn letters(cell: &str) -> usize {
    cell.graphemes(true).count()
}

fn spelt(cell: &str) -> String {
    if letters(cell) <= LINE_LETTERS {
        return tex::escaped(cell);
    }
    let graphemes: Vec<&str> = cell.graphemes(true).collect();
    let lines: Vec<String> = graphemes.chunks(LINE_LETTERS).map(|line| tex::escaped(&line.concat())).collect();
    format!("\\shortstack[l]{{{}}}", lines.join("\\\\\n"))
}

/// Runs of neighbours whose sizes add up to at most `most`, but for one that is larger by itself. There is at least one.
fn pages(sizes: impl Iterator<Item = usize>, most: usize) -> Vec<Range<usize>> {
    let (mut pages, mut page, mut used) = (Vec::new(), 0..0, 0);
    for size in sizes {
        if used + size > most && !page.is_empty() {
            pages.push(page.clone());
            (page.start, used) = (page.end, 0);
        }
        page.end += 1;
        used += size;
    }
    pages.push(page);
    pages
}

impl Sheet {
    /// Each page is a `tabular` with the headers over it.
    pub fn to_latex(&self) -> String {
        let count = self.lines().map(Vec::len).max().unwrap_or(0);
        let widest = |column: usize| self.lines().map(|cells| letters(&cells[column])).max().unwrap_or(0);
        let across = pages((0..count).map(|column| widest(column).min(LINE_LETTERS) + COLUMN_GAP), PAGE_LETTERS);
        let height =
            |cells: &Vec<String>| cells.iter().map(|cell| letters(cell).div_ceil(LINE_LETTERS)).fold(1, usize::max);
        let down = pages(self.rows.iter().map(height), PAGE_LINES);

        let mut body = String::new();
        for columns in across {
            let line = |cells: &Vec<String>| {
                cells[columns.clone()].iter().map(|cell| spelt(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n"
            };
            let mut head = format!("\\begin{{tabular}}{{{}}}\n\\toprule\n", "l".repeat(columns.len().max(1)));
            if !self.headers.is_empty() {
                head += &(line(&self.headers) + "\\midrule\n");
            }
            for rows in &down {
                body += &head;
                body.extend(self.rows[rows.clone()].iter().map(line));
                body += "\\bottomrule\n\\end{tabular}\n";
            }
        }
        tex::document("booktabs", "tabular", &body)
    }
}
