//! Whether Huffman's algorithm can give a prefix code, under some choice of ties and of the digits on its edges.
//!
//! It can exactly if the code's tree has the *sibling property*: its nodes can be listed by weight with siblings side
//! by side. This is tested by running the algorithm on that tree. At each merge, some set of siblings must have the
//! weights of the lightest nodes. If several sets have, all their nodes weigh the same, and their order is no matter.
//!
//! An optimal code need not pass. For the weights 3, 3, 2, 2 every code with four words of two digits is optimal, but
//! Huffman's algorithm always makes siblings of the two 2s.

use std::collections::BTreeMap;

use num_bigint::BigUint;

use crate::coding::code::Radix;
use crate::coding::prefix::huffman::leaves_of;
use crate::coding::source::Source;

/// A node of the code's tree, as the symbols below it and the sum of their weights.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Subtree {
    pub symbols: Vec<usize>,
    pub weight: BigUint,
}

/// Why a code is not one of Huffman's.
#[derive(Debug, PartialEq, Eq)]
pub enum HuffmanDeparture {
    NotPrefix,
    /// The node that these digits lead to is its parent's only child, so the last of them is wasted.
    OnlyChild(Vec<u8>),
    /// The tree agrees with so many of Huffman's merges. The next joins the `lightest` nodes, but the tree has the
    /// first of those among these `siblings`, whose weights are not the same.
    OtherMerge {
        merges_done: usize,
        lightest: Vec<Subtree>,
        siblings: Vec<Subtree>,
    },
}

/// The words must make a prefix code.
pub fn departure(source: &Source, words: &[Vec<u8>], radix: Radix) -> Option<HuffmanDeparture> {
    // A node is known by the digits that lead to it.
    let mut nodes: BTreeMap<&[u8], Subtree> = BTreeMap::new();
    let mut children: BTreeMap<&[u8], Vec<&[u8]>> = BTreeMap::new();
    for (symbol, (word, weight)) in words.iter().zip(source.weights()).enumerate() {
        for depth in 0..=word.len() {
            let node = nodes.entry(&word[..depth]).or_default();
            if node.symbols.is_empty() && depth > 0 {
                children.entry(&word[..depth - 1]).or_default().push(&word[..depth]);
            }
            node.symbols.push(symbol);
            node.weight += weight;
        }
    }
    // A lone symbol still needs one digit.
    let is_wasted = |siblings: &&Vec<&[u8]>| siblings.len() == 1 && (words.len() > 1 || siblings[0].len() > 1);
    if let Some(only) = children.values().find(is_wasted) {
        return Some(HuffmanDeparture::OnlyChild(only[0].to_vec()));
    }

    let weight_of = |node: &&[u8]| &nodes[*node].weight;
    for siblings in children.values_mut() {
        siblings.sort_by_key(weight_of);
    }
    let mut roots: Vec<&[u8]> = words.iter().map(Vec::as_slice).collect();
    roots.sort_by_key(weight_of);
    // The dummies weigh nothing, so they all go into the first merge, and leave fewer places in it.
    let mut count = radix.get() - (leaves_of(source, radix).leaves() - source.len());
    let mut merges_done = 0;
    while roots.len() > 1 {
        let lightest = &roots[..count];
        // Siblings with these weights are all roots: a node that is still to be made outweighs each of the lightest.
        let has_those_weights =
            |parent: &&[u8]| children[parent].iter().map(weight_of).eq(lightest.iter().map(weight_of));
        let candidates = roots.iter().take_while(|root| weight_of(root) == weight_of(&roots[0]));
        let Some(parent) = candidates.map(|root| parent_of(root)).find(has_those_weights) else {
            let described = |group: &[&[u8]]| group.iter().map(|node| nodes[node].clone()).collect();
            let (lightest, siblings) = (described(lightest), described(&children[parent_of(roots[0])]));
            return Some(HuffmanDeparture::OtherMerge { merges_done, lightest, siblings });
        };
        roots.retain(|root| parent_of(root) != parent);
        roots.insert(roots.partition_point(|root| weight_of(root) < weight_of(&parent)), parent);
        count = radix.get();
        merges_done += 1;
    }
    None
}

fn parent_of(node: &[u8]) -> &[u8] {
    &node[..node.len() - 1]
}
