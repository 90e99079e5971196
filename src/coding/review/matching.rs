//! Gives each symbol of a source its word from a typed list, by name or else by order.

use crate::coding::code::Radix;
use crate::coding::decodability::{WordList, WordsError};
use crate::coding::source::parse::number::{are_row_numbers, half_width};
use crate::coding::source::{Source, automatic};
use crate::coding::typing::cited;

/// Why a text does not give one word to each symbol. A `String` is a name, ready to be quoted.
#[derive(Debug, PartialEq, Eq)]
pub enum MatchError {
    Unreadable(WordsError),
    /// The words have no names, and there are so many of them, which is not the number of symbols.
    WrongCount(usize),
    UnknownName(String),
    MissingWord(String),
}

/// Reads a code in any form that [`WordList::parse`] takes, and returns its words in the source's order.
pub fn words_by_symbol(source: &Source, text: &str, radix: Radix) -> Result<Vec<Vec<u8>>, MatchError> {
    let WordList { names, words, .. } = WordList::parse(text, radix).map_err(MatchError::Unreadable)?;
    let symbols: Vec<Option<usize>> = names.iter().map(|name| symbol_named(source, name)).collect();
    if goes_by_order(text, &names, &symbols) {
        return if words.len() == source.len() { Ok(words) } else { Err(MatchError::WrongCount(words.len())) };
    }
    let mut by_symbol = vec![None; source.len()];
    for ((name, symbol), word) in names.iter().zip(symbols).zip(words) {
        let symbol = symbol.ok_or_else(|| MatchError::UnknownName(cited(name)))?;
        if by_symbol[symbol].replace(word).is_some() {
            return Err(MatchError::Unreadable(WordsError::RepeatedName(cited(name))));
        }
    }
    let found = |(word, name): (Option<Vec<u8>>, &String)| word.ok_or_else(|| MatchError::MissingWord(cited(name)));
    by_symbol.into_iter().zip(source.names()).map(found).collect()
}

/// The symbol with this very name, or else the only one whose name differs from it just in case or width.
fn symbol_named(source: &Source, name: &str) -> Option<usize> {
    let folded = |name: &str| name.chars().map(half_width).collect::<String>().to_lowercase();
    source.names().iter().position(|own| own == name).or_else(|| {
        let wanted = folded(name);
        let mut alike = (0..source.len()).filter(|&symbol| folded(&source.names()[symbol]) == wanted);
        alike.next().filter(|_| alike.next().is_none())
    })
}

/// Whether the words are simply in the source's order.
///
/// The reader calls bare words a, b, c and so on, and those names must not be matched with a source's own a, b and c,
/// which may be in another order. Letters or numbers that the text does have only count the words off, if they name no
/// symbol at all.
fn goes_by_order(text: &str, names: &[String], symbols: &[Option<usize>]) -> bool {
    let are_letters = names.iter().enumerate().all(|(index, name)| *name == automatic(index));
    if symbols.iter().all(Option::is_none) {
        return are_letters || are_row_numbers(names.iter().map(String::as_str));
    }
    let pieces: Vec<&str> = text.split(|character: char| !character.is_alphanumeric()).collect();
    are_letters && !names.iter().all(|name| pieces.contains(&name.as_str()))
}
