//! A tree of the workshop as the viewer has left it, which may break any rule of an AIFV code.
//!
//! She can do three things to a symbol: put it on another node, push it down a level, and make it a master or a leaf.
//! The picture has an empty node wherever a branch is missing, so those three reach every tree.

use std::collections::BTreeSet;

use crate::coding::code::Codeword;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::shared::code_view::word;
use crate::scene::tree::{Look, Node, Tree};

/// An optimal tree for n symbols is less than 2n deep.
const LONGEST_WORD: usize = 12;
/// A symbol's node has the symbol's index as its id, and the ids of the other nodes start here.
const FIRST_EMPTY_ID: usize = 100;

/// What can be done to a symbol.
#[derive(Debug, Clone, PartialEq)]
pub enum SymbolChange {
    /// If another symbol has this word, the two change places, and each place stays a leaf or a master.
    PutOn(Vec<u8>),
    PushDown,
    ToggleMaster,
}

#[derive(Clone)]
pub struct DraftTree {
    /// One for each symbol, and no two with the same digits.
    pub words: Vec<Codeword>,
    /// T1 has no word under 00, so its node 0 is a slave that leads only to 01.
    pub is_t1: bool,
}

impl DraftTree {
    pub fn symbol_on(&self, digits: &[u8]) -> Option<usize> {
        self.words.iter().position(|word| word.digits() == digits)
    }

    fn is_master_on(&self, digits: &[u8]) -> bool {
        self.symbol_on(digits).is_some_and(|symbol| self.words[symbol].next_tree() > 0)
    }

    /// The words of all the nodes in the picture. A parent comes before its children.
    pub fn nodes(&self) -> BTreeSet<Vec<u8>> {
        let mut nodes = if self.is_t1 { BTreeSet::from([vec![0], vec![0, 1]]) } else { BTreeSet::new() };
        for word in &self.words {
            // A master always shows its way on, so that there is somewhere to put a symbol below it.
            let way_on: &[u8] = if word.next_tree() > 0 { &[0, 0] } else { &[] };
            let path = [word.digits(), way_on].concat();
            nodes.insert(Vec::new());
            for (depth, &digit) in path.iter().enumerate() {
                let parent = &path[..depth];
                nodes.insert([parent, &[digit]].concat());
                if !self.is_master_on(parent) && !self.is_slave(parent) {
                    nodes.insert([parent, &[1 - digit]].concat());
                }
            }
        }
        nodes
    }

    /// Whether this is the empty node between a master, or the root of T1, and the words below it.
    fn is_slave(&self, digits: &[u8]) -> bool {
        let has_slave = |parent: &[u8]| self.is_master_on(parent) || (self.is_t1 && parent.is_empty());
        self.symbol_on(digits).is_none() && digits.strip_suffix(&[0]).is_some_and(has_slave)
    }

    /// The changes that can be made to this symbol.
    pub fn changes(&self, symbol: usize) -> Vec<SymbolChange> {
        let own = self.words[symbol].digits();
        let others = self.nodes().into_iter().filter(|node| node != own && node.len() <= LONGEST_WORD);
        let mut changes: Vec<SymbolChange> = others.map(SymbolChange::PutOn).collect();
        changes.push(SymbolChange::ToggleMaster);
        if own.len() < LONGEST_WORD && self.symbol_on(&[own, &[0]].concat()).is_none() {
            changes.push(SymbolChange::PushDown);
        }
        changes
    }

    pub fn change(&mut self, symbol: usize, change: SymbolChange) {
        match change {
            SymbolChange::PutOn(digits) => match self.symbol_on(&digits) {
                Some(other) => self.words.swap(symbol, other),
                None => self.words[symbol].digits = digits,
            },
            SymbolChange::PushDown => self.words[symbol].digits.push(0),
            SymbolChange::ToggleMaster => self.words[symbol].next = 1 - self.words[symbol].next,
        }
    }

    /// The next change on a way to the `goal`, or `None` if this tree is the goal.
    ///
    /// Masters that are out of place become leaves first, as they hide the empty nodes below them. Then the symbols go
    /// to their places from the shortest word on, so no later change disturbs one that has arrived.
    pub fn change_towards(&self, goal: &[Codeword]) -> Option<(usize, SymbolChange)> {
        let astray = || (0..goal.len()).filter(|&symbol| self.words[symbol] != goal[symbol]);
        if let Some(master) = astray().find(|&symbol| self.words[symbol].next_tree() > 0) {
            return Some((master, SymbolChange::ToggleMaster));
        }
        let symbol = astray().min_by_key(|&symbol| goal[symbol].digits().len())?;
        let (own, wanted) = (self.words[symbol].digits(), goal[symbol].digits());
        let nearest = self.nodes().into_iter().rfind(|node| wanted.starts_with(node))?;
        let change = match own {
            _ if own == wanted => SymbolChange::ToggleMaster,
            _ if own == nearest => SymbolChange::PushDown,
            _ => SymbolChange::PutOn(nearest),
        };
        Some((symbol, change))
    }

    /// The id in the picture of the node with this word. A symbol takes its id along, and so glides to its new place.
    pub fn node_id(&self, digits: &[u8]) -> usize {
        self.symbol_on(digits).unwrap_or_else(|| Self::number_of(digits))
    }

    /// A number for each word: its digits after a leading 1, counted from [`FIRST_EMPTY_ID`].
    pub fn number_of(digits: &[u8]) -> usize {
        FIRST_EMPTY_ID + digits.iter().fold(1, |number, &digit| 2 * number + usize::from(digit))
    }

    pub fn picture(&self, alphabet: &Alphabet) -> Tree {
        let nodes: Vec<Vec<u8>> = self.nodes().into_iter().collect();
        let node = |digits: &Vec<u8>| {
            let children: Vec<Option<usize>> =
                [0, 1].iter().map(|&digit| nodes.binary_search(&[digits.as_slice(), &[digit]].concat()).ok()).collect();
            let look = match self.symbol_on(digits) {
                Some(symbol) if self.is_master_on(digits) => Look::Master(alphabet.chips[symbol].clone()),
                Some(symbol) => Look::Leaf(alphabet.chips[symbol].clone()),
                None if self.is_slave(digits) => Look::Slave,
                None if children.iter().all(Option::is_none) => Look::Unused,
                None => Look::Complete,
            };
            let caption = look.symbol().map(|symbol| alphabet.probabilities[symbol].clone());
            Node { children, caption, tip: Some(word(digits)), ..Node::new(self.node_id(digits), look) }
        };
        let nodes = nodes.iter().map(node).collect();
        Tree { nodes, roots: vec![0], pitch: 44.0, captions_are_optional: true, ..Tree::default() }
    }
}
