//! What the words over and under a table's columns mean.

use super::grid::Cell;
use super::number::narrow;

const WEIGHTS: [&str; 8] = ["count", "counts", "weight", "weights", "share", "percent", "percentage", "anzahl"];
const WEIGHT_STEMS: [&str; 16] = [
    "prob",
    "freq",
    "fréq",
    "occurrence",
    "wahrscheinlich",
    "häufig",
    "確率",
    "頻度",
    "回数",
    "度数",
    "重み",
    "割合",
    "proportion",
    "件数",
    "個数",
    "出現数",
];
/// Columns that are worked out from the weights.
const DERIVED_STEMS: [&str; 3] = ["cum", "log", "累積"];
const DERIVED: [&str; 13] = [
    "code",
    "codeword",
    "length",
    "bits",
    "information",
    "rank",
    "no",
    "id",
    "index",
    "順位",
    "番号",
    "長さ",
    "情報量",
];
const NAMES: [&str; 13] = [
    "symbol",
    "symbols",
    "name",
    "letter",
    "char",
    "character",
    "word",
    "outcome",
    "記号",
    "情報源記号",
    "シンボル",
    "文字",
    "名前",
];
const TOTALS: [&str; 12] =
    ["total", "totals", "grand total", "sum", "∑", "summe", "gesamt", "合計", "総計", "総数", "総和", "計"];
/// Words that a number follows in a title, or that follow a year.
const TITLES: &str = "table sheet figure fig example ex exercise problem question source data test run week page \
                      chapter part case year 表 図 例 問 問題 例題 演習 課題 シート 情報源 年 年度";

fn plain(text: &str) -> String {
    text.trim().chars().map(narrow).collect::<String>().to_lowercase()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Not a weight, nor a mistyped or missing one.
pub fn is_word(text: &str) -> bool {
    let has_letters_for_digits = text.contains(|letter: char| letter.is_ascii_digit())
        && text.chars().all(|letter| letter.is_ascii_digit() || "OoIl.,/%".contains(letter));
    text.starts_with(char::is_alphabetic)
        && !has_letters_for_digits
        && !["nan", "inf", "na", "n/a", "null", "none"].contains(&plain(text).as_str())
}

/// `p` and `P(x)` count only if `may_be_letter`: among many columns, p is a symbol.
pub fn names_weights(text: &str, may_be_letter: bool) -> bool {
    let text = plain(text);
    let has_any = |stems: &[&str]| stems.iter().any(|stem| text.contains(stem));
    let is_letter = may_be_letter && (text == "%" || matches!(words(&text).next(), Some("p" | "pr")));
    (is_letter || has_any(&WEIGHT_STEMS) || words(&text).any(|word| WEIGHTS.contains(&word)))
        && !has_any(&DERIVED_STEMS)
}

/// What R and statistics call a count, and other tables call an index.
pub fn may_name_counts(text: &str) -> bool {
    plain(text) == "n"
}

/// Whether a column of numbers is worked out from the weights, or numbers the rows.
pub fn is_derived(text: &str) -> bool {
    let text = plain(text);
    DERIVED_STEMS.iter().any(|stem| text.contains(stem))
        || text == "#"
        || words(&text).any(|word| DERIVED.contains(&word) || word.starts_with("符号"))
}

pub fn names_symbols(text: &str) -> bool {
    words(&plain(text)).next().is_some_and(|word| NAMES.contains(&word)) && !names_weights(text, false)
}

pub fn is_unit(text: &str) -> bool {
    matches!(plain(text).trim_matches(['(', ')', '[', ']']), "-" | "%")
}

pub fn is_total(text: &str) -> bool {
    let text = plain(text).replace('\u{3000}', "");
    TOTALS.contains(&text.split('(').next().unwrap_or_default().trim_matches([':', '*', ' ']))
}

/// What pandas and textbooks call a total, and other tables a symbol.
pub fn may_be_total(text: &str) -> bool {
    matches!(text, "All" | "Σ" | "全体")
}

pub fn is_subtotal(text: &str) -> bool {
    matches!(plain(text).as_str(), "subtotal" | "小計")
}

pub fn starts_title(text: &str) -> bool {
    let text = plain(text);
    TITLES.split(' ').any(|word| word == text.trim_end_matches('.'))
}

/// Whether the text is a heading for names and nothing more.
pub fn is_name_heading(text: &str) -> bool {
    NAMES.contains(&plain(text).as_str())
}

/// What a list of names that are numbers is called.
pub fn names_values(text: &str) -> bool {
    ["x", "k", "s", "value", "values", "faces", "labels", "names", "alphabet", "値", "目"]
        .contains(&plain(text).as_str())
}

pub fn is_year(text: &str) -> bool {
    text.parse().is_ok_and(|year: u16| (1900..2100).contains(&year))
}

/// Whether the cells are headings although they are numbers: years, or the 0, 1, … of pandas.
pub fn are_numbered(cells: &[Cell]) -> bool {
    cells.iter().all(|cell| is_year(&cell.text))
        || cells.iter().enumerate().all(|(at, cell)| cell.text.parse() == Ok(at))
}
