//! One tree of a code as linked nodes.

use super::{Codeword, Radix};

pub const ROOT: usize = 0;

/// A child always comes after its parent.
pub struct Trie {
    pub nodes: Vec<TrieNode>,
}

#[derive(Clone)]
pub struct TrieNode {
    /// By digit.
    pub children: Vec<Option<usize>>,
    pub symbol: Option<usize>,
    /// The tree that follows `symbol`.
    pub next: usize,
}

impl TrieNode {
    pub fn child_count(&self) -> usize {
        self.children.iter().flatten().count()
    }
}

impl Trie {
    pub fn new(words: &[Codeword], radix: Radix) -> Self {
        let bare = TrieNode { children: vec![None; radix.get()], symbol: None, next: 0 };
        let mut nodes = vec![bare.clone()];
        for (symbol, word) in words.iter().enumerate() {
            let mut node = ROOT;
            for &digit in &word.digits {
                let unused = nodes.len();
                node = *nodes[node].children[usize::from(digit)].get_or_insert(unused);
                if node == unused {
                    nodes.push(bare.clone());
                }
            }
            nodes[node].symbol = Some(symbol);
            nodes[node].next = word.next;
        }
        Self { nodes }
    }

    pub fn child(&self, node: usize, digit: u8) -> Option<usize> {
        self.nodes[node].children.get(usize::from(digit)).copied().flatten()
    }
}
