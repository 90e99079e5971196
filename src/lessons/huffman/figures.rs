//! The figures of a finished code, be it Huffman's own or one that is made from it.

use super::blocks::BlockCoding;
use crate::coding::code::TreeCode;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::Stat;
use crate::lesson::shared::figures::digit_figures;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::scene::tree::Tree;
use crate::wording::t;

/// The code with its figures. Those of a code for blocks are given per source symbol.
pub fn finished_code(alphabet: Alphabet, code: TreeCode, tree: Tree, blocks: Option<&BlockCoding>) -> FinishedCode {
    let radix = code.radix();
    let mut finished = FinishedCode::new(alphabet, code, tree);
    if let Some(blocks) = blocks {
        // The first figures are L, H and the redundancy.
        let block_length = blocks.block_length as f64;
        let per_symbol = digit_figures(finished.entropy / block_length, finished.length / block_length, radix);
        finished.figures.splice(..per_symbol.len(), per_symbol);
        finished.figures.push(Stat::number(t!("huffman-figure-block"), finished.length));
    }
    finished
}
