//! Good AIFV codes without a search, made by changing the tree of a prefix code.
//!
//! # The simple construction
//!
//! Start from Huffman's tree. Call the root's heavier subtree V, with probability r, and the lighter U. T0 has them
//! under 1 and 0. T1 has them under 1 and 01, so a symbol costs 1 − r more bits there on average.
//!
//! Now look at each pair of siblings below the root whose heavier node is a leaf a, with b as its sibling. A *graft*
//! moves a up onto the parent, as a master, and hangs b under 00. That saves a one bit but sends the next symbol to T1,
//! so a gains r bits in all. Everything in b loses one bit. So the graft is made if P(b) < r P(a).
//!
//! ```text
//!       ·                 a
//!     0/ \1              0|
//!     a   b      →        ·
//!                        0|
//!                         b
//! ```
//!
//! If V is one symbol with r ≥ (√5 − 1)/2, it also moves up onto the root of T0. Every change pays for itself, so the
//! code is never longer than Huffman's, but it need not be optimal.
//!
//! # The alphabetic construction
//!
//! Start from Hu and Tucker's tree, and keep the order. If the right sibling moves up, the left hangs under 00, and the
//! next tree is T1, which never starts with 00. If the left sibling moves up, the right hangs under 11, and the next
//! tree is T2, which never starts with 11.
//!
//! The simple construction is reconstructed from the outline in Yamamoto's 2017 talk. The alphabetic one is our own, in
//! the spirit of Hiraoka and Yamamoto (2018), *Alphabetic AIFV codes constructed from Hu-Tucker codes*.

use super::kind::AifvKind;
use crate::coding::code::{Codeword, Radix, TreeCode};
use crate::coding::prefix::forest::Forest;
use crate::coding::prefix::{hu_tucker, huffman};
use crate::coding::source::Source;

/// An AIFV code made from Huffman's tree, with no search.
///
/// It is never longer than Huffman's code, but need not be optimal. Unlike [`aifv`](crate::aifv), it takes a source
/// of any size.
#[must_use]
pub fn aifv_simple(source: &Source) -> TreeCode {
    if source.len() == 1 { TreeCode::new(AifvKind::PLAIN.lone_symbol()) } else { SimpleAifv::new(source).code() }
}

/// An AIFV code of three trees whose outputs, with `01` after them, sort as the messages do. It is
/// never longer than Hu and Tucker's code.
///
/// ```
/// let source = "a:1 b:8 c:1".parse()?;
/// let code = bitgrove::aifv_alphabetic(&source);
/// let mut keys = Vec::new();
/// for text in ["abc", "bba", "bbb", "caa"] {
///     keys.push([code.encode(&source.read_message(text)?)?, vec![0, 1]].concat());
/// }
/// assert!(keys.is_sorted());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use]
pub fn aifv_alphabetic(source: &Source) -> TreeCode {
    if source.len() == 1 {
        let trees = [vec![], vec![1], vec![0]].map(|digits| vec![Codeword { digits, next: 0 }]);
        return TreeCode::alphabetic(trees.into());
    }
    let forest = hu_tucker::HuTuckerConstruction::new(source).rebuilt;
    let [first, second] = halves(&forest);
    let graft = |merge: usize| {
        let [left, right] = [forest.merges[merge][0], forest.merges[merge][1]];
        if graft_pays(&forest, right, left, second) {
            Some(Graft { master: right, below: left, digit: 0 })
        } else if graft_pays(&forest, left, right, first) {
            Some(Graft { master: left, below: right, digit: 1 })
        } else {
            None
        }
    };
    let grafts: Vec<Option<Graft>> = (0..forest.merges.len() - 1).map(graft).collect();
    let t0 = words(&forest, &grafts, [(first, &[0]), (second, &[1])]);
    let t1 = words(&forest, &grafts, [(first, &[0, 1]), (second, &[1])]);
    let t2 = words(&forest, &grafts, [(first, &[0]), (second, &[1, 0])]);
    TreeCode::alphabetic(vec![t0, t1, t2])
}

/// A change to one pair of siblings. The leaf `master` takes its parent's place, and `below` hangs two levels under it.
#[derive(Clone, Copy)]
pub struct Graft {
    pub master: usize,
    pub below: usize,
    /// The digit on both of the edges from `master` down to `below`.
    digit: u8,
}

/// The decisions of the simple construction.
pub struct SimpleAifv {
    /// Huffman's tree.
    pub forest: Forest,
    /// The graft, if any, at each merge but the last, which is the root.
    pub grafts: Vec<Option<Graft>>,
    /// The root's subtrees: V, the heavier, and U.
    pub halves: [usize; 2],
    /// Whether V is one symbol with probability at least (√5 − 1)/2, which then sits on T0's root.
    pub has_master_root: bool,
}

impl SimpleAifv {
    /// The source must have at least two symbols.
    pub fn new(source: &Source) -> Self {
        let forest = huffman::construct(source, Radix::BINARY, huffman::HuffmanTies::Symbols);
        let halves = halves(&forest);
        let graft = |sides: &Vec<usize>| {
            let (master, below) = (sides[0], sides[1]);
            graft_pays(&forest, master, below, halves[0]).then_some(Graft { master, below, digit: 0 })
        };
        let grafts = forest.merges[..forest.merges.len() - 1].iter().map(graft).collect();
        // (√5 − 1)/2 solves r² + r = 1, so the test can be made in whole numbers.
        let (weight, total) = (&forest.weights[halves[0]], source.total());
        let has_master_root = halves[0] < forest.symbols && weight * (weight + total) >= total * total;
        Self { forest, grafts, halves, has_master_root }
    }

    pub fn code(&self) -> TreeCode {
        let [heavy, light] = self.halves;
        let t0 = if self.has_master_root {
            let mut t0 = words(&self.forest, &self.grafts, [(heavy, &[]), (light, &[0, 0])]);
            t0[heavy].next = 1;
            t0
        } else {
            words(&self.forest, &self.grafts, [(heavy, &[1]), (light, &[0])])
        };
        let t1 = words(&self.forest, &self.grafts, [(heavy, &[1]), (light, &[0, 1])]);
        TreeCode::new(vec![t0, t1])
    }
}

/// The root's two subtrees.
fn halves(forest: &Forest) -> [usize; 2] {
    let root = forest.children(forest.root());
    [root[0], root[1]]
}

/// Whether `leaf` is a symbol, and moving it up makes the code shorter. `spared` is the subtree of the root that is no
/// deeper in the next tree than in T0. The test is P(sibling) < P(spared) P(leaf), in whole numbers.
fn graft_pays(forest: &Forest, leaf: usize, sibling: usize, spared: usize) -> bool {
    let weights = &forest.weights;
    leaf < forest.symbols && &weights[sibling] * &weights[forest.root()] < &weights[spared] * &weights[leaf]
}

/// The codewords of one tree. `halves` has each of the root's subtrees, with the digits that lead to it.
fn words(forest: &Forest, grafts: &[Option<Graft>], halves: [(usize, &[u8]); 2]) -> Vec<Codeword> {
    let mut words = vec![Codeword::default(); forest.symbols];
    let mut stack: Vec<(usize, Vec<u8>)> = halves.map(|(node, digits)| (node, digits.to_vec())).into();
    while let Some((node, digits)) = stack.pop() {
        let extended = |more: &[u8]| [&digits, more].concat();
        if node < forest.symbols {
            words[node] = Codeword { digits, next: 0 };
        } else if let Some(Graft { master, below, digit }) = grafts[node - forest.symbols] {
            stack.push((below, extended(&[digit; 2])));
            words[master] = Codeword { digits, next: if digit == 0 { 1 } else { 2 } };
        } else {
            let children = forest.children(node);
            stack.push((children[0], extended(&[0])));
            stack.push((children[1], extended(&[1])));
        }
    }
    words
}
