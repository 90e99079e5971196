//! Converts a message's text to a list of symbols, and back.

use std::collections::HashMap;

use unicode_segmentation::UnicodeSegmentation;

use super::distribution::Source;
use super::error::excerpt;
use super::name::{quoted, split_quoted, visible};

const LINE_ENDS: [&str; 3] = ["\n", "\r\n", "\r"];

/// A message holds something that is not a symbol of the source.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("“{name}” (symbol {position} of the message) is not in the source")]
pub struct UnknownSymbol {
    pub(crate) name: String,
    /// The position in the message, counted from 1.
    pub(crate) position: usize,
}

impl Source {
    /// Splits a message into symbols: by grapheme where every name is one, and otherwise at spaces.
    /// Spaces and line ends only separate, unless the source has one as a symbol.
    ///
    /// ```
    /// let source = bitgrove::Source::from_counts([("sun", 3), ("rain", 1)])?;
    /// assert_eq!(source.read_message("rain sun sun")?, [1, 0, 0]);
    /// assert!(source.read_message("snow").is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// At the first piece that is not a symbol of this source.
    pub fn read_message(&self, text: &str) -> Result<Vec<usize>, UnknownSymbol> {
        let symbols: HashMap<&str, usize> = self.names.iter().map(String::as_str).zip(0..).collect();
        // A text box or a shell has its own kind of line end, which may differ from that of the file that was
        // counted. So a kind of line end that the source lacks stands for one that it has.
        let line_end = LINE_ENDS.iter().find_map(|name| symbols.get(name));
        let look_up = |name: &str, index: usize| {
            let substitute = if LINE_ENDS.contains(&name) { line_end } else { None };
            let symbol = symbols.get(name).or(substitute).copied();
            symbol.ok_or_else(|| UnknownSymbol { name: excerpt(&visible(name)), position: index + 1 })
        };
        if self.names_are_graphemes() {
            let is_blank = |name: &str| name.trim().is_empty();
            let has_blanks = self.names.iter().any(|name| is_blank(name));
            return text
                .graphemes(true)
                .filter(|name| has_blanks || !is_blank(name))
                .zip(0..)
                .map(|(name, index)| look_up(name, index))
                .collect();
        }
        let mut message = Vec::new();
        let mut rest = text.trim_start();
        while !rest.is_empty() {
            let (word, after_word) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
            let (symbol, after) = match split_quoted(rest) {
                Some(Ok((name, after))) if symbols.contains_key(name.as_str()) => (symbols[name.as_str()], after),
                _ => (look_up(word, message.len())?, after_word),
            };
            message.push(symbol);
            rest = after.trim_start();
        }
        Ok(message)
    }

    /// The text that [`Self::read_message`] reads as this message.
    pub(crate) fn write_message(&self, message: &[usize]) -> String {
        let names = message.iter().map(|&symbol| self.names[symbol].as_str());
        if self.names_are_graphemes() { names.collect() } else { names.map(quoted).collect::<Vec<_>>().join(" ") }
    }

    /// Whether every name is one grapheme, so that a message needs no spaces between its symbols.
    pub(crate) fn names_are_graphemes(&self) -> bool {
        self.names.iter().all(|name| name.graphemes(true).nth(1).is_none())
    }
}
