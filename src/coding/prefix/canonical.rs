//! The canonical code for a list of lengths, which a decoder can rebuild from the lengths alone.
//!
//! Sort the symbols by the length of their codewords, and keep the input order among equal lengths. The first symbol
//! gets a word of zeros. Each later one gets the word before it plus 1, with zeros added to reach its own length:
//!
//! ```text
//! length   2    3     3     3     3     3     4      4
//! word     00   010   011   100   101   110   1110   1111
//! ```
//!
//! Read as a fraction, each word is the sum of K^−l over the words before it. So the words' intervals lie end to end,
//! and they fit in [0, 1) if the lengths meet Kraft's inequality. That proves the inequality's converse.
//!
//! The source is RFC 1951, section 3.2.2, which specifies it for DEFLATE.

use crate::coding::code::{Radix, TreeCode};

/// The symbols in the order in which they get their words.
pub fn order(lengths: &[usize]) -> Vec<usize> {
    let mut symbols: Vec<usize> = (0..lengths.len()).collect();
    symbols.sort_by_key(|&symbol| lengths[symbol]);
    symbols
}

/// The words of the symbols, in [`order`]. If the lengths break Kraft's inequality, the list ends where the interval is
/// full.
pub fn words_in_order(lengths: &[usize], radix: Radix) -> Vec<Vec<u8>> {
    let mut words: Vec<Vec<u8>> = Vec::new();
    for symbol in order(lengths) {
        let next = words.last().map_or(Some(Vec::new()), |word| successor(word, radix));
        let Some(mut word) = next else { break };
        word.resize(lengths[symbol], 0);
        words.push(word);
    }
    words
}

/// The word plus 1, or `None` if it is the last of its length.
pub fn successor(word: &[u8], radix: Radix) -> Option<Vec<u8>> {
    let place = word.iter().rposition(|&digit| usize::from(digit) + 1 < radix.get())?;
    let mut next = word.to_vec();
    next[place] += 1;
    next[place + 1..].fill(0);
    Some(next)
}

/// The canonical code. The lengths must meet Kraft's inequality.
pub fn code(lengths: &[usize], radix: Radix) -> TreeCode {
    let mut words = vec![Vec::new(); lengths.len()];
    for (symbol, word) in order(lengths).into_iter().zip(words_in_order(lengths, radix)) {
        words[symbol] = word;
    }
    TreeCode::prefix(words, radix)
}
