//! An AIFV code and a message that is coded with it, with all that the lesson's frames are made from.

use std::rc::Rc;

use super::settings::CodeOrigin;
use crate::coding::code::{Analysis, Codeword, Radix};
use crate::coding::prefix::huffman::huffman_with_radix;
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::SideTable;
use crate::lesson::shared::code_view;
use crate::lesson::shared::transmission::Transmission;
use crate::scene::tree::Tree;

/// With more trees than this, the code table shows only the tree in use.
const MOST_TREES_UNCROWDED: usize = 3;

pub struct AifvRun {
    pub alphabet: Alphabet,
    pub origin: CodeOrigin,
    /// The code, the message, and what the encoder and the decoder did with it.
    pub transmission: Transmission,
    /// The code's mean length, and the Markov chain of its trees.
    pub analysis: Analysis,
    /// The mean length of Huffman's code in the same radix, for comparison.
    pub huffman_length: f64,
    pub huffman_words: Vec<Codeword>,
    /// `huffman_totals[n]` is how many digits that code takes for the first n symbols of the message.
    pub huffman_totals: Vec<usize>,
    /// The picture of each tree, with nothing lit.
    pub trees: Vec<Tree>,
    /// For each tree, the code table to show while that tree is in use.
    pub code_tables: Vec<Rc<SideTable>>,
}

impl AifvRun {
    pub fn new(source: Source, origin: CodeOrigin, transmission: Transmission) -> Self {
        let code = &transmission.code;
        let analysis = code.analysis(source.probabilities());
        let huffman = huffman_with_radix(&source, code.radix());
        let huffman_length = huffman.length(&source);
        let huffman_words = huffman.trees()[0].clone();
        let mut huffman_totals = vec![0];
        for (index, &symbol) in transmission.message.iter().enumerate() {
            huffman_totals.push(huffman_totals[index] + huffman_words[symbol].digits().len());
        }
        let alphabet = Alphabet::new(source);
        let trees = code_view::trees(code, &alphabet);
        let whole_table = Rc::new(code_view::code_table(code, &alphabet));
        let code_tables = if trees.len() <= MOST_TREES_UNCROWDED {
            vec![whole_table; trees.len()]
        } else {
            (0..trees.len()).map(|tree| Rc::new(table_of_one_tree(&whole_table, tree))).collect()
        };
        Self {
            alphabet,
            origin,
            transmission,
            analysis,
            huffman_length,
            huffman_words,
            huffman_totals,
            trees,
            code_tables,
        }
    }

    pub fn radix(&self) -> Radix {
        self.transmission.code.radix()
    }

    /// The entropy of the source, in the code's digits.
    pub fn entropy(&self) -> f64 {
        self.alphabet.source.entropy() / self.radix().bits()
    }

    pub fn message_length(&self) -> usize {
        self.transmission.message.len()
    }

    /// The tree that codes the symbol at this place in the message. At the message's end, it is the one that would
    /// come next.
    pub fn tree_at(&self, index: usize) -> usize {
        self.transmission.cursors[index].tree
    }

    /// How many digits shorter than in Huffman's code the symbol at this place in the message is. A loss is negative.
    pub fn saved_by(&self, index: usize) -> isize {
        let huffman = self.huffman_words[self.transmission.message[index]].digits().len();
        huffman as isize - self.transmission.codeword(index).digits().len() as isize
    }

    /// The digits that lead on down from a master whose next tree is this one, in words.
    pub fn continuation(&self, next_tree: usize) -> String {
        code_view::describe_continuation(&self.transmission.code, next_tree)
    }
}

/// Keeps the first column of the code table, which names the symbols, and the column of one tree.
fn table_of_one_tree(whole_table: &SideTable, tree: usize) -> SideTable {
    let keep = |cells: &[String]| vec![cells[0].clone(), cells[1 + tree].clone()];
    SideTable {
        title: whole_table.title.clone(),
        headers: keep(&whole_table.headers),
        rows: whole_table.rows.iter().map(|(symbol, cells)| (*symbol, keep(cells))).collect(),
    }
}
