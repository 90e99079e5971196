//! A list of named codewords: how it is read from a user's text, and its Kraft sum.

use std::collections::HashSet;

use num_bigint::BigUint;
use num_rational::Ratio;

use super::entries::{NamedWords, WordsError};
use super::{labelled, list, spaced, table};
use crate::coding::code::Radix;
use crate::coding::limits;
use crate::coding::source::parse::number::half_width;
use crate::coding::source::{excerpt, visible};
use crate::coding::typing::{cited, is_empty_word, unmarked};

/// A code with at least one codeword, none of them empty. Codewords may repeat, but names do not.
#[derive(Debug)]
pub struct WordList {
    pub radix: Radix,
    pub names: Vec<String>,
    pub words: Vec<Vec<u8>>,
}

impl WordList {
    /// Reads a code, such as `0 01 11`, `C = {0, 01, 11}`, `a:0 b:01 c:11` or a table.
    pub fn parse(text: &str, radix: Radix) -> Result<Self, WordsError> {
        let text = unmarked(text);
        // The first two readers have no limits of their own. A long text goes straight to the others, which refuse
        // it.
        let is_short = text.len() <= 4 * limits::TYPED_WORDS * limits::TYPED_WORD_DIGITS;
        if is_short && let Some(entries) = labelled::entries(&text).or_else(|| spaced::entries(&text)) {
            return Self::from_entries(&entries?, radix);
        }
        // A table's header is never a valid codeword, so a text that can be read as a list is not a table.
        let as_list = list::entries(&text, radix).and_then(|entries| Self::from_entries(&entries, radix));
        if as_list.is_err()
            && let Some(entries) = table::entries(&text, radix)
        {
            return Self::from_entries(&entries?, radix);
        }
        as_list
    }

    /// The sum of K^−length over the first `count` codewords, where K is the radix. By the Kraft-McMillan inequality,
    /// it is at most 1 for a uniquely decodable code.
    pub fn kraft_sum(&self, count: usize) -> Ratio<BigUint> {
        let power = |exponent: usize| BigUint::from(self.radix.get()).pow(exponent as u32);
        let longest = self.words.iter().map(Vec::len).max().unwrap_or(0);
        Ratio::new(self.words[..count].iter().map(|word| power(longest - word.len())).sum(), power(longest))
    }

    /// Checks the names, and converts each codeword from text to digits.
    fn from_entries(entries: &NamedWords, radix: Radix) -> Result<Self, WordsError> {
        let mut list = Self { radix, names: Vec::new(), words: Vec::new() };
        let mut seen = HashSet::new();
        for (name, word) in entries {
            if word.is_empty() || is_empty_word(word) {
                return Err(WordsError::EmptyWord);
            }
            if name.is_empty() {
                return Err(WordsError::MissingName(excerpt(word)));
            }
            if !seen.insert(name) {
                return Err(WordsError::RepeatedName(cited(name)));
            }
            let digit = |character: char| {
                radix.digit(half_width(character)).ok_or_else(|| WordsError::NotADigit {
                    word: excerpt(word),
                    character: visible(&character.to_string()),
                    better_radix: better_radix(entries),
                })
            };
            let digits: Vec<u8> = word.chars().map(digit).collect::<Result<_, _>>()?;
            if digits.len() > limits::TYPED_WORD_DIGITS || list.words.len() == limits::TYPED_WORDS {
                return Err(WordsError::TooLarge);
            }
            list.names.push(name.clone());
            list.words.push(digits);
        }
        if list.words.is_empty() { Err(WordsError::Empty) } else { Ok(list) }
    }
}

/// The least radix that has every digit of the codewords. Returns `None` unless one of 2 to 9 is among them, because
/// a letter among zeros and ones is more likely a name or a typo.
fn better_radix(entries: &NamedWords) -> Option<usize> {
    let characters = entries.iter().flat_map(|(_, word)| word.chars());
    let digits: Vec<u8> = characters.map(|digit| Radix::GREATEST.digit(half_width(digit))).collect::<Option<_>>()?;
    if !digits.iter().any(|digit| (2..10).contains(digit)) {
        return None;
    }
    digits.iter().max().map(|&greatest| usize::from(greatest) + 1)
}
