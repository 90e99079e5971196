//! Random inputs for exercises. The other lessons on AIFV codes draw their sources here too.

use crate::coding::aifv::grafting::SimpleAifv;
use crate::coding::source::Source;
use crate::lesson::exercise::Dice;

pub fn exercise(dice: &mut Dice) -> String {
    let symbols = dice.symbols;
    format!("source={}&message={}", source_with_masters(dice, symbols), dice.message_of_every_symbol(symbols))
}

/// Draws sources until one has an AIFV code that beats Huffman's, and so has master nodes to ask about.
pub fn source_with_masters(dice: &mut Dice, symbols: usize) -> String {
    let has_masters = |source: Source| SimpleAifv::new(&source).grafts.iter().any(Option::is_some);
    loop {
        let text = dice.source(symbols, 20);
        if Source::from_plain(&text).is_some_and(has_masters) {
            return text;
        }
    }
}
