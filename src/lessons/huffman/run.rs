//! Huffman's code for the viewer's source, with all that the lesson's frames are made from.

use super::blocks::BlockCoding;
use super::ties::OtherTieCode;
use crate::coding::code::{Radix, spell};
use crate::coding::prefix::huffman::{HuffmanTies, construct};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::{Listing, Stat};
use crate::lesson::shared::figures::digit_figures;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::forest_view::ForestView;
use crate::wording::t;

pub struct HuffmanRun {
    pub finished: FinishedCode,
    /// The merges that made the code. The nodes are numbered: first the symbols, then any dummies, and then one node
    /// for each merge. A dummy is a leaf of weight 0, which a radix above 2 may need to make every merge a full one.
    pub view: ForestView,
    pub tie_rule: HuffmanTies,
    /// The code that the other rule for ties gives, if its codeword lengths differ.
    pub other_tie_code: Option<OtherTieCode>,
    /// This is `None` if the symbols are coded one at a time.
    pub blocks: Option<BlockCoding>,
}

impl HuffmanRun {
    /// If there are `blocks`, the symbols of `source` must be those blocks.
    pub fn new(source: Source, radix: Radix, tie_rule: HuffmanTies, blocks: Option<BlockCoding>) -> Self {
        let forest = construct(&source, radix, tie_rule);
        let code = forest.code(radix);
        let alphabet = Alphabet::new(source);
        let mut view = ForestView::new(forest, &alphabet);
        let mut finished = FinishedCode::new(alphabet, code, view.finished_tree());
        if let Some(blocks) = &blocks {
            view.block = blocks.block_length;
            // The first figures are L, H and the redundancy. They are given per source symbol, not per block.
            let block_length = blocks.block_length as f64;
            let per_symbol = digit_figures(finished.entropy / block_length, finished.length / block_length, radix);
            finished.figures.splice(..per_symbol.len(), per_symbol);
            finished.figures.push(Stat::number(t!("huffman-figure-block"), finished.length));
        }
        let other_tie_code = OtherTieCode::new(&finished, tie_rule);
        Self { finished, view, tie_rule, other_tie_code, blocks }
    }

    /// The number of code digits, which is also the number of nodes that a merge joins.
    pub fn radix(&self) -> usize {
        self.finished.code.radix().get()
    }

    /// The node that a merge makes. Merges are counted from 0.
    pub fn node_made_by(&self, merge: usize) -> usize {
        self.view.forest.leaves() + merge
    }

    pub fn dummy_count(&self) -> usize {
        self.view.forest.leaves() - self.view.forest.symbols
    }

    /// Whether a node is a symbol, rather than a dummy or the result of a merge.
    pub fn is_symbol(&self, node: usize) -> bool {
        node < self.view.forest.symbols
    }

    /// The pseudocode, with one line lit.
    pub fn listing(&self, line: usize) -> Listing {
        let last_digit = spell(&[self.radix() as u8 - 1]);
        Listing::new(t!("huffman-listing", radix = self.radix(), last = last_digit), line..=line)
    }
}
