//! Exercises on AIFV codes.

use crate::coding::aifv::grafting::SimpleAifv;
use crate::coding::source::Source;
use crate::lesson::exercise::Dice;

pub fn exercise(dice: &mut Dice) -> String {
    let symbols = dice.symbols;
    format!("source={}&message={}", source_with_masters(dice, symbols), dice.message_of_every_symbol(symbols))
}

/// A source whose AIFV code beats Huffman's, and so has master nodes to ask about.
pub fn source_with_masters(dice: &mut Dice, symbols: usize) -> String {
    loop {
        let text = dice.source(symbols, 20);
        if Source::from_plain(&text).is_some_and(|source| SimpleAifv::new(&source).grafts.iter().any(Option::is_some)) {
            return text;
        }
    }
}
