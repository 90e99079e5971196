//! One variable-to-fixed code, with the phrases that it cuts the message into.

use std::cell::OnceCell;
use std::rc::Rc;

use super::steps::ParseCodeKind;
use crate::coding::parsing::{ParseCode, ParseTree, ParsedPhrase, ROOT};
use crate::lesson::frame::SideTable;

pub struct Dictionary {
    pub kind: ParseCodeKind,
    pub code: Rc<ParseCode>,
    /// The message, cut into phrases.
    pub phrases: Vec<ParsedPhrase>,
    /// Each tree's table of codewords. There can be hundreds of trees, so a table is made only when it is first shown.
    pub side_tables: Vec<OnceCell<Rc<SideTable>>>,
}

/// Where the parser is just after it has read one symbol of the message.
pub struct ParserState<'dictionary> {
    /// The position of that symbol in the message.
    pub position: usize,
    /// The index of the phrase that the symbol belongs to.
    pub phrase_index: usize,
    pub phrase: &'dictionary ParsedPhrase,
    /// The tree that parses this phrase.
    pub tree: &'dictionary ParseTree,
    /// The nodes from the root down to the one whose codeword is sent for this phrase.
    pub path: Vec<usize>,
    /// How many symbols of the phrase have been read. They lead to the node `path[depth]`.
    pub depth: usize,
}

impl Dictionary {
    /// Parses a message whose symbols are given by rank, from 0 for the likeliest.
    pub fn new(kind: ParseCodeKind, code: Rc<ParseCode>, message_ranks: &[usize]) -> Self {
        Self { kind, phrases: code.parse(message_ranks), side_tables: vec![OnceCell::new(); code.trees.len()], code }
    }

    /// The parser's state after it has read the symbol at this position of the message.
    pub fn state_after(&self, position: usize) -> ParserState<'_> {
        let phrase_index = self.phrases.partition_point(|phrase| phrase.places.end <= position);
        let phrase = &self.phrases[phrase_index];
        let tree = &self.code.trees[phrase.tree];
        let mut path: Vec<usize> = tree.path_to_root(phrase.node).chain([ROOT]).collect();
        path.reverse();
        ParserState { position, phrase_index, phrase, tree, path, depth: position + 1 - phrase.places.start }
    }
}

impl ParserState<'_> {
    /// Whether the symbol is the last of its phrase, so that a codeword is sent.
    pub fn ends_phrase(&self) -> bool {
        self.position + 1 == self.phrase.places.end
    }

    /// Whether the message has ended at a node that has no codeword. The phrase is then padded until it reaches one.
    pub fn is_padded(&self) -> bool {
        self.ends_phrase() && self.path[self.depth] != self.phrase.node
    }

    /// The node that the parser has reached, after any padding.
    pub fn node(&self) -> usize {
        if self.ends_phrase() { self.phrase.node } else { self.path[self.depth] }
    }

    /// The number of the tree that parses the phrase after this one.
    pub fn next_tree(&self) -> usize {
        self.tree.nodes[self.phrase.node].next_tree()
    }
}

/// The nodes that have codewords, in the order of those codewords.
pub fn nodes_with_codewords(tree: &ParseTree) -> Vec<usize> {
    let mut nodes: Vec<usize> = (0..tree.nodes.len()).filter(|&node| tree.nodes[node].word.is_some()).collect();
    nodes.sort_by_key(|&node| tree.nodes[node].word);
    nodes
}
