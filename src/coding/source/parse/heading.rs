//! What the words over and under a table's columns mean.

use super::grid::Cell;
use super::number::{is_numeric, is_whole, narrow};

const WEIGHTS: [&str; 9] =
    ["count", "counts", "groupcount", "weight", "weights", "share", "percent", "percentage", "anzahl"];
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
const DERIVED: [&str; 11] =
    ["code", "codeword", "length", "bits", "information", "no", "id", "index", "番号", "長さ", "情報量"];
const RANKS: [&str; 7] = ["rank", "ranks", "ranking", "rang", "percentile", "quartile", "decile"];
const RANK_ENDINGS: [&str; 4] = ["順位", "順", "ランク", "ランキング"];
const NAMES: [&str; 15] = [
    "symbol",
    "symbols",
    "name",
    "letter",
    "char",
    "character",
    "word",
    "outcome",
    "context",
    "文脈",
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

/// A number with a letter for a digit, as in `O.5`, or with a stray character, as in `0.5x`. `p1` and `2020年` are not.
pub fn is_mistyped_weight(text: &str) -> bool {
    let text = plain(text);
    let number = text.trim_matches(|character: char| !character.is_ascii_digit());
    let strays = text.chars().count() - number.chars().count();
    let has_strays = if is_whole(number) {
        strays == 1 && !text.starts_with(char::is_alphabetic) && !is_year(number)
    } else {
        strays <= 2 && is_numeric(&number.replace("..", "."))
    };
    has_strays || (!number.is_empty() && is_numeric(&text.replace('o', "0").replace(['i', 'l'], "1")))
}

/// `p` and `P(x)` count only if `may_be_letter`: among many columns, p is a symbol.
pub fn names_weights(text: &str, may_be_letter: bool) -> bool {
    let text = plain(text);
    let has_any = |stems: &[&str]| stems.iter().any(|stem| text.contains(stem));
    let is_letter = may_be_letter && (text == "%" || matches!(words(&text).next(), Some("p" | "pr")));
    (is_letter || has_any(&WEIGHT_STEMS) || words(&text).any(|word| WEIGHTS.contains(&word)))
        && !has_any(&DERIVED_STEMS)
        && !names_ranks(&text)
}

/// Whether a line speaks of the weights as a whole, as `The probabilities are` does.
pub fn introduces_weights(text: &str) -> bool {
    words(&plain(text))
        .any(|word| ["probabilities", "frequencies", "counts", "weights", "distribution"].contains(&word))
}

/// `Frequency rank` and `頻度順位` have a word for weights, but their columns only put the weights in order.
fn names_ranks(text: &str) -> bool {
    words(&plain(text)).any(|word| RANKS.contains(&word) || RANK_ENDINGS.iter().any(|ending| word.ends_with(ending)))
}

/// Whether a column is easily taken for the weights, though it only ranks them or adds them up.
pub fn names_ranks_or_sums(text: &str) -> bool {
    let is_cumulative = |word: &str| ["cum", "cumsum", "cdf"].contains(&word) || word.starts_with("cumul");
    names_ranks(text) || text.contains("累積") || words(&plain(text)).any(is_cumulative)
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
        || names_ranks(&text)
        || words(&text).any(|word| DERIVED.contains(&word) || word.starts_with("符号"))
}

pub fn names_symbols(text: &str) -> bool {
    words(&plain(text)).next().is_some_and(|word| NAMES.contains(&word))
        && !names_weights(text, false)
        && !names_ranks(text)
}

/// Whether two words in a row belong to one column's heading, as `Cumulative frequency` and `Code length` do.
pub fn is_phrase(first: &str, second: &str) -> bool {
    let [first, second] = [first, second].map(plain);
    matches!(first.trim_end_matches('.'), "cumulative" | "cum" | "relative" | "rel" | "absolute" | "of")
        || (second.starts_with('(') && second.ends_with(')'))
        || second == "of"
        || matches!((first.as_str(), second.as_str()), ("code" | "codeword" | "word", "length") | ("code", "word"))
}

/// What a spreadsheet's pivot table calls the empty cells, which it lists with no count.
pub fn names_empty_cells(text: &str) -> bool {
    matches!(plain(text).as_str(), "(blank)" | "(空白)")
}

pub fn is_unit(text: &str) -> bool {
    matches!(plain(text).trim_matches(['(', ')', '[', ']']), "-" | "%")
}

pub fn is_total(text: &str) -> bool {
    let text = closed_up(text);
    let is_sample_size = text.strip_suffix('=').is_some_and(|name| name.trim() == "n");
    is_sample_size || TOTALS.contains(&text.split('(').next().unwrap_or_default().trim_matches([':', '*', ' ']))
}

/// Whether a word for a total is part of the text, as in `Total count` and `合計回数`.
pub fn mentions_total(text: &str) -> bool {
    // Japanese has no spaces between words, but a lone 計 is part of many others, such as 時計.
    let is_inside =
        |total: &&str| !total.is_ascii() && total.chars().nth(1).is_some() && closed_up(text).contains(total);
    words(&plain(text)).any(|word| TOTALS.contains(&word)) || TOTALS.iter().any(is_inside)
}

/// Whether the text may say how many symbols were counted, or what their probabilities add up to.
pub fn names_size(text: &str) -> bool {
    let is_japanese =
        (text.starts_with(['総', '全']) && text.ends_with('数')) || text.ends_with("の和") || text == "文字数";
    is_japanese || matches!(text, "Length" | "Size" | "Text length")
}

/// Whether the text names a result that a script may print beside its table, such as the entropy or the mean length.
pub fn names_result(text: &str) -> bool {
    const WORDS: [&str; 8] =
        ["entropy", "efficiency", "redundancy", "variance", "ratio", "kraft", "unique", "distinct"];
    const STEMS: [&str; 9] =
        [" length", "number of ", "alphabet size", "エントロピー", "符号長", "平均情報量", "効率", "冗長", "圧縮率"];
    let letter = text.split(['(', '=']).next().unwrap_or_default().trim();
    let text = plain(text);
    matches!(letter, "H" | "L")
        || words(&text).any(|word| WORDS.contains(&word))
        || STEMS.iter().any(|stem| text.contains(stem))
        || text.ends_with("種類数")
}

/// Japanese tables space a short word out to the width of its column, as in `合 計`.
fn closed_up(text: &str) -> String {
    let text = plain(text);
    if text.contains(|letter: char| letter.is_ascii_alphabetic()) { text } else { text.split_whitespace().collect() }
}

/// What pandas and textbooks call a total, and other tables a symbol.
pub fn may_be_total(text: &str) -> bool {
    matches!(text, "All" | "Σ" | "全体")
}

/// In lower case, these are more likely to be words that were counted.
pub fn is_mean(text: &str) -> bool {
    matches!(text, "Average" | "AVERAGE" | "Avg" | "Mean" | "平均" | "平均値")
}

pub fn is_subtotal(text: &str) -> bool {
    matches!(closed_up(text).as_str(), "subtotal" | "小計")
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
