//! The vocabulary of tables: what the words in a header, a title or a last row mean, in English, Japanese and German.

use super::cell::TextCell;
use super::number::{half_width, is_numeric, is_whole};

/// Whole words that head a column of weights.
const WEIGHTS: [&str; 9] =
    ["count", "counts", "groupcount", "weight", "weights", "share", "percent", "percentage", "anzahl"];
/// Parts of words that head a column of weights.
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
/// Parts of words that head a column which is worked out from the weights.
const DERIVED_STEMS: [&str; 3] = ["cum", "log", "累積"];
/// Whole words that head such a column, or one that numbers the rows.
const DERIVED: [&str; 11] =
    ["code", "codeword", "length", "bits", "information", "no", "id", "index", "番号", "長さ", "情報量"];
const RANKS: [&str; 7] = ["rank", "ranks", "ranking", "rang", "percentile", "quartile", "decile"];
const RANK_ENDINGS: [&str; 4] = ["順位", "順", "ランク", "ランキング"];
/// Words that head a column of symbols.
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
/// Words that come with a number in a caption, as in `Table 1` and `2020年`.
const TITLES: &str = "table sheet figure fig example ex exercise problem question source data test run week page \
                      chapter part case year 表 図 例 問 問題 例題 演習 課題 シート 情報源 年 年度";

/// The text trimmed, in lower case, and with ASCII for its full-width characters.
fn normalised(text: &str) -> String {
    text.trim().chars().map(half_width).collect::<String>().to_lowercase()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether the text is a word. A mistyped weight such as `O.5` is not, nor is a missing one such as `NaN`.
pub fn is_word(text: &str) -> bool {
    let has_letters_for_digits = text.contains(|letter: char| letter.is_ascii_digit())
        && text.chars().all(|letter| letter.is_ascii_digit() || "OoIl.,/%".contains(letter));
    text.starts_with(char::is_alphabetic)
        && !has_letters_for_digits
        && !["nan", "inf", "na", "n/a", "null", "none"].contains(&normalised(text).as_str())
}

/// Whether the text is a number with a letter for a digit, as in `O.5`, or with a stray character, as in `0.5x`. The
/// headings `p1` and `2020年` are not.
pub fn is_mistyped_weight(text: &str) -> bool {
    let text = normalised(text);
    let number = text.trim_matches(|character: char| !character.is_ascii_digit());
    let strays = text.chars().count() - number.chars().count();
    let has_strays = if is_whole(number) {
        strays == 1 && !text.starts_with(char::is_alphabetic) && !is_year(number)
    } else {
        strays <= 2 && is_numeric(&number.replace("..", "."))
    };
    has_strays || (!number.is_empty() && is_numeric(&text.replace('o', "0").replace(['i', 'l'], "1")))
}

/// Whether the text heads a column of weights, as `count` and `probability` do. `p`, `P(x)` and `%` are accepted only
/// if `may_be_letter`, because in a wide table they are more likely to be symbols.
pub fn is_weights_heading(text: &str, may_be_letter: bool) -> bool {
    let text = normalised(text);
    let has_any = |stems: &[&str]| stems.iter().any(|stem| text.contains(stem));
    let is_letter = may_be_letter && (text == "%" || matches!(words(&text).next(), Some("p" | "pr")));
    (is_letter || has_any(&WEIGHT_STEMS) || words(&text).any(|word| WEIGHTS.contains(&word)))
        && !has_any(&DERIVED_STEMS)
        && !is_ranks_heading(&text)
}

/// Whether a line speaks of the weights as a whole, as `The probabilities are` does.
pub fn introduces_weights(text: &str) -> bool {
    words(&normalised(text))
        .any(|word| ["probabilities", "frequencies", "counts", "weights", "distribution"].contains(&word))
}

/// Whether the text heads a column of ranks. `Frequency rank` and `頻度順位` do, although they have a word for weights.
fn is_ranks_heading(text: &str) -> bool {
    words(&normalised(text))
        .any(|word| RANKS.contains(&word) || RANK_ENDINGS.iter().any(|ending| word.ends_with(ending)))
}

/// Whether the text heads a column of ranks or running sums, which is easily mistaken for the weights.
pub fn is_ranks_or_sums_heading(text: &str) -> bool {
    let is_cumulative = |word: &str| ["cum", "cumsum", "cdf"].contains(&word) || word.starts_with("cumul");
    is_ranks_heading(text) || text.contains("累積") || words(&normalised(text)).any(is_cumulative)
}

/// Whether the text is `n`. R and statisticians use it for a count, but other tables use it for an index.
pub fn may_be_counts_heading(text: &str) -> bool {
    normalised(text) == "n"
}

/// Whether the text heads a column that is worked out from the weights, such as `length`, or that numbers the rows.
pub fn is_derived(text: &str) -> bool {
    let text = normalised(text);
    DERIVED_STEMS.iter().any(|stem| text.contains(stem))
        || text == "#"
        || is_ranks_heading(&text)
        || words(&text).any(|word| DERIVED.contains(&word) || word.starts_with("符号"))
}

/// Whether the text heads a column of symbols, as `Letter` and `Symbol name` do. `Letter count` does not.
pub fn is_symbols_heading(text: &str) -> bool {
    words(&normalised(text)).next().is_some_and(|word| NAMES.contains(&word))
        && !is_weights_heading(text, false)
        && !is_ranks_heading(text)
}

/// Whether two words in a row belong to one column's heading, as `Cumulative frequency` and `Code length` do.
pub fn is_phrase(first: &str, second: &str) -> bool {
    let [first, second] = [first, second].map(normalised);
    matches!(first.trim_end_matches('.'), "cumulative" | "cum" | "relative" | "rel" | "absolute" | "of")
        || (second.starts_with('(') && second.ends_with(')'))
        || second == "of"
        || matches!((first.as_str(), second.as_str()), ("code" | "codeword" | "word", "length") | ("code", "word"))
}

/// Whether the text is what a spreadsheet's pivot table calls the empty cells, which it lists with no count.
pub fn is_empty_cells_label(text: &str) -> bool {
    matches!(normalised(text).as_str(), "(blank)" | "(空白)")
}

/// Whether the text belongs in a row of units, as `%` and `(-)` do.
pub fn is_unit(text: &str) -> bool {
    matches!(normalised(text).trim_matches(['(', ')', '[', ']']), "-" | "%")
}

/// Whether the text is only a word for a total, such as `Total:` or `合計`, or is the sample size `N =`.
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
    words(&normalised(text)).any(|word| TOTALS.contains(&word)) || TOTALS.iter().any(is_inside)
}

/// Whether the text may label the number of symbols that were counted, or the sum of their probabilities.
pub fn is_size_label(text: &str) -> bool {
    let is_japanese =
        (text.starts_with(['総', '全']) && text.ends_with('数')) || text.ends_with("の和") || text == "文字数";
    is_japanese || matches!(text, "Length" | "Size" | "Text length")
}

/// Whether the text names a result that a script may print beside its table, such as the entropy or the mean length.
pub fn is_result_label(text: &str) -> bool {
    const WORDS: [&str; 8] =
        ["entropy", "efficiency", "redundancy", "variance", "ratio", "kraft", "unique", "distinct"];
    const STEMS: [&str; 9] =
        [" length", "number of ", "alphabet size", "エントロピー", "符号長", "平均情報量", "効率", "冗長", "圧縮率"];
    let letter = text.split(['(', '=']).next().unwrap_or_default().trim();
    let text = normalised(text);
    matches!(letter, "H" | "L")
        || words(&text).any(|word| WORDS.contains(&word))
        || STEMS.iter().any(|stem| text.contains(stem))
        || text.ends_with("種類数")
}

/// The normalised text, without the spaces with which Japanese tables pad a short word, as in `合 計`.
fn closed_up(text: &str) -> String {
    let text = normalised(text);
    if text.contains(|letter: char| letter.is_ascii_alphabetic()) { text } else { text.split_whitespace().collect() }
}

/// Whether the text is a word that pandas or a textbook uses for a total, but that could also be a symbol.
pub fn may_be_total(text: &str) -> bool {
    matches!(text, "All" | "Σ" | "全体")
}

/// Whether the text labels a mean. In lower case, these words are more likely to be symbols in a count of words.
pub fn is_mean(text: &str) -> bool {
    matches!(text, "Average" | "AVERAGE" | "Avg" | "Mean" | "平均" | "平均値")
}

pub fn is_subtotal(text: &str) -> bool {
    matches!(closed_up(text).as_str(), "subtotal" | "小計")
}

/// Whether the text is a word such as `Table` or `Fig.`, which comes with a number in a caption.
pub fn is_caption_word(text: &str) -> bool {
    let text = normalised(text);
    TITLES.split(' ').any(|word| word == text.trim_end_matches('.'))
}

/// Whether the text is just one of the words that head a column of symbols, with nothing added.
pub fn is_exact_symbols_heading(text: &str) -> bool {
    NAMES.contains(&normalised(text).as_str())
}

/// Whether the text is a usual label for symbols that are numbers, such as `x` or `faces`.
pub fn is_values_heading(text: &str) -> bool {
    ["x", "k", "s", "value", "values", "faces", "labels", "names", "alphabet", "値", "目"]
        .contains(&normalised(text).as_str())
}

pub fn is_year(text: &str) -> bool {
    text.parse().is_ok_and(|year: u16| (1900..2100).contains(&year))
}

/// Whether the cells are headings although they are numbers: years, or the 0, 1, … of pandas.
pub fn are_numbered(cells: &[TextCell]) -> bool {
    cells.iter().all(|cell| is_year(&cell.text))
        || cells.iter().enumerate().all(|(at, cell)| cell.text.parse() == Ok(at))
}
