//! What the readers of a code give: names and codewords that are still text, or an error.

use crate::coding::source::parse::number::half_width;
use crate::coding::source::{automatic, quoted};

/// Each symbol's name and its codeword, which is still text.
pub type NamedWords = Vec<(String, String)>;

/// Names the codewords a, b, c, and so on.
pub fn with_automatic_names(words: impl Iterator<Item = impl Into<String>>) -> NamedWords {
    words.enumerate().map(|(index, word)| (automatic(index), word.into())).collect()
}

/// Whether the text is meant as a codeword: it starts with a digit, and has only digits and letters. The mistyped
/// `1O` is, and the name `s1` is not.
pub fn looks_like_word(text: &str) -> bool {
    text.starts_with(|first| half_width(first).is_ascii_digit()) && text.chars().all(char::is_alphanumeric)
}

/// One of several codes that a text could mean.
#[derive(Debug, PartialEq, Eq)]
pub struct CodeReading {
    /// The heading of the column, or the label of the line, that has the codewords.
    pub heading: Option<String>,
    pub entries: NamedWords,
}

impl CodeReading {
    /// The greatest number of readings that the user is offered.
    pub const MOST: usize = 12;

    /// Writes the code in the form `a:0 b:01`, which has only one reading.
    pub fn spell(&self) -> String {
        self.entries.iter().map(|(name, word)| format!("{}:{word}", quoted(name))).collect::<Vec<_>>().join(" ")
    }
}

/// Why a text is not a list of codewords. Each `String` is the piece of the input that is at fault.
#[derive(Debug, PartialEq, Eq)]
pub enum WordsError {
    Empty,
    NotADigit {
        word: String,
        character: String,
        /// A radix in which every codeword could be read, if they look as though they were meant for one.
        better_radix: Option<usize>,
    },
    /// The text could be any of these codes.
    SeveralReadings(Vec<CodeReading>),
    /// A line has either a space inside its codeword or two codewords, as `b 1 0` has among lines such as `c 11`.
    SplitWord(String),
    EmptyWord,
    MissingName(String),
    RepeatedName(String),
    UnclosedQuote(String),
    TooLarge,
}
