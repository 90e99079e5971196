//! A code's report as text: a table of its codewords, and under it the figures.

use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use crate::api::{CodewordReport, Report, SourceSummary, TreeReport};
use crate::coding::code::Radix;
use crate::coding::source::visible;

type PrintedRow = Vec<String>;

pub fn format_report(report: &Report) -> String {
    // A dynamic code changes with every symbol, so it has no table of codewords.
    let Some(summary) = &report.summary else { return align_columns(&dynamic_rows(report)) };
    let mut tables = vec![codeword_rows(summary, &report.trees)];
    if !report.trees[0].mode.is_empty() {
        tables.push(mode_rows(&report.trees));
    }
    let reduced_sources = items(report.fields.get("reduced_sources"));
    if !reduced_sources.is_empty() {
        tables.push(reduced_source_rows(reduced_sources));
    }
    tables.push(figure_rows(summary, report));
    tables.iter().map(|rows| align_columns(rows)).collect::<Vec<_>>().join("\n\n")
}

/// The items of a list in a report. A field that is missing has none.
fn items(list: Option<&Value>) -> &[Value] {
    list.and_then(Value::as_array).map_or(&[], Vec::as_slice)
}

/// A row for each of the two dynamic codes, with the bits that it sends.
fn dynamic_rows(report: &Report) -> Vec<PrintedRow> {
    let mut rows = vec![["code", "bits", "words"].map(str::to_owned).to_vec()];
    for (field, name) in [("huffman", "Huffman"), ("aifv", "AIFV")] {
        let words: Vec<&str> = items(report.fields[field].get("words")).iter().filter_map(Value::as_str).collect();
        let shown: Vec<&str> = words.iter().map(|word| digits_or_lambda(word)).collect();
        rows.push(vec![name.to_owned(), words.concat().len().to_string(), shown.join(" ")]);
    }
    rows
}

/// A column for each reduced source, with a probability and a codeword in each cell.
fn reduced_source_rows(sources: &[Value]) -> Vec<PrintedRow> {
    let cell = |entry: &Value| {
        let probability = format_small_number(entry["probability"].as_f64().unwrap_or_default());
        format!("{probability} {}", entry["word"].as_str().unwrap_or_default())
    };
    let mut rows = vec![(0..sources.len()).map(|index| format!("S{index}")).collect()];
    for row in 0..items(sources.first()).len() {
        rows.push(sources.iter().map(|source| source.get(row).map(cell).unwrap_or_default()).collect());
    }
    rows
}

/// A row for each tree, with the strings that its output may start with.
fn mode_rows(trees: &[TreeReport]) -> Vec<PrintedRow> {
    let rows = trees.iter().enumerate().map(|(index, tree)| vec![format!("T{index}"), tree.mode.join(" ")]);
    std::iter::once(vec!["tree".to_owned(), "mode".to_owned()]).chain(rows).collect()
}

/// A row for each symbol, and a column for each tree.
fn codeword_rows(summary: &SourceSummary, trees: &[TreeReport]) -> Vec<PrintedRow> {
    let mut heading = vec!["symbol".to_owned(), "probability".to_owned()];
    if trees.len() == 1 {
        heading.push("codeword".to_owned());
    } else {
        heading.extend((0..trees.len()).map(|index| format!("T{index}")));
    }
    let mut rows = vec![heading];

    for (index, symbol) in summary.symbols.iter().enumerate() {
        let mut row = vec![visible(&symbol.name), format_small_number(symbol.probability)];
        row.extend(trees.iter().map(|tree| format_codeword(&tree.codewords[index])));
        rows.push(row);
    }
    if trees.len() > 1 {
        let mut lengths = vec![String::new(), "mean length".to_owned()];
        let mut shares = vec![String::new(), "share".to_owned()];
        for tree in trees {
            lengths.push(format!("{:.6}", tree.average_length));
            shares.push(format!("{:.6}", tree.share));
        }
        rows.extend([lengths, shares]);
    }
    rows
}

/// A label and a value in each row.
fn figure_rows(summary: &SourceSummary, report: &Report) -> Vec<PrintedRow> {
    let radix = summary.radix;
    let unit = if radix == Radix::BINARY { "bits".to_owned() } else { format!("base-{} digits", radix.get()) };
    let per_symbol = |digits: f64| format!("{digits:.6} {unit} per symbol");
    let mut figures = vec![
        ("entropy H", per_symbol(summary.entropy / radix.bits())),
        ("mean length L", per_symbol(summary.average_length)),
        ("redundancy", per_symbol(summary.excess.redundancy)),
        ("efficiency", format!("{:.6}", summary.excess.efficiency)),
    ];
    if let Some(information) = report.fields.get("delivered_information").and_then(Value::as_f64) {
        figures.push(("delivered I", format!("{} nats per symbol", format_small_number(information))));
    }
    if let Some(trees) = report.fields.get("trees_evaluated") {
        figures.push(("trees evaluated", trees.to_string()));
    }
    if let Some(digits) = &report.encoded {
        figures.push(("encoded", digits_or_lambda(digits).to_owned()));
    }
    figures.into_iter().map(|(label, value)| vec![label.to_owned(), value]).collect()
}

fn format_codeword(codeword: &CodewordReport) -> String {
    let digits = digits_or_lambda(&codeword.word);
    if codeword.next == 0 { digits.to_owned() } else { format!("{digits} → T{}", codeword.next) }
}

/// Six decimal places, or an exponent where those would hide the value.
fn format_small_number(value: f64) -> String {
    if value > 0.0 && value < 1e-4 { format!("{value:.3e}") } else { format!("{value:.6}") }
}

/// λ stands for the empty word.
fn digits_or_lambda(digits: &str) -> &str {
    if digits.is_empty() { "λ" } else { digits }
}

/// Pads each cell to the width of its column on a terminal, where a Japanese character takes two places.
fn align_columns(rows: &[PrintedRow]) -> String {
    let column_width = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..rows[0].len()).map(column_width).collect();
    let mut lines = Vec::new();
    for row in rows {
        let cells: Vec<String> =
            row.iter().zip(&widths).map(|(cell, width)| cell.clone() + &" ".repeat(width - cell.width())).collect();
        lines.push(cells.join("  ").trim_end().to_owned());
    }
    lines.join("\n")
}
