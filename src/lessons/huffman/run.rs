//! Huffman's code for the viewer's source, with all that the lesson's frames are made from.

use super::blocks::BlockCoding;
use super::figures::finished_code;
use super::rewriting::Rewriting;
use super::settings::BuildingView;
use super::ties::OtherTieCode;
use crate::coding::code::spell;
use crate::coding::prefix::huffman::{HuffmanStyle, construct};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::Listing;
use crate::lesson::shared::code_view::labelled;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::lesson::shared::forest_view::ForestView;
use crate::scene::tree::TreeDirection;
use crate::wording::t;

pub struct HuffmanRun {
    /// The code of Huffman's own tree.
    pub finished: FinishedCode,
    /// The merges that made the code. The nodes are numbered: first the symbols, then any dummies, and then one node
    /// for each merge. A dummy is a leaf of weight 0, which a radix above 2 may need to make every merge a full one.
    pub view: ForestView,
    /// The codeword of each of those nodes.
    pub node_words: Vec<Vec<u8>>,
    pub style: HuffmanStyle,
    pub building_view: BuildingView,
    pub direction: TreeDirection,
    /// What becomes of the code afterwards, if it has a limit on its length or is to be canonical.
    pub rewriting: Option<Rewriting>,
    /// The code that the other rule for ties gives, if its codeword lengths differ.
    pub other_tie_code: Option<OtherTieCode>,
    /// This is `None` if the symbols are coded one at a time.
    pub blocks: Option<BlockCoding>,
}

impl HuffmanRun {
    /// If there are `blocks`, the symbols of `source` must be those blocks.
    pub fn new(source: Source, style: HuffmanStyle, blocks: Option<BlockCoding>) -> Self {
        let forest = construct(&source, style.radix, style.ties);
        let code = style.labels.relabel(forest.code(style.radix));
        let alphabet = Alphabet::new(source);
        let mut view = ForestView::new(forest, &alphabet);
        view.block = blocks.as_ref().map_or(1, |blocks| blocks.block_length);
        let finished = finished_code(alphabet, code, labelled(view.finished_tree(), style.labels), blocks.as_ref());
        Self {
            node_words: view.forest.node_words(style.labels, style.radix),
            other_tie_code: OtherTieCode::new(&finished, style),
            rewriting: Rewriting::new(&finished, &view.forest, style, blocks.as_ref()),
            building_view: BuildingView::Tree,
            direction: TreeDirection::Down,
            finished,
            view,
            style,
            blocks,
        }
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
