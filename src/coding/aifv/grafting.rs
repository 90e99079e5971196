//! AIFV codes without search: in a prefix code's tree, a leaf moves up onto its parent wherever that
//! pays, and its sibling is grafted on two digits further down.
//!
//! The simple construction is reconstructed from the outline in Yamamoto's 2017 talk. The alphabetic
//! one is our own, in the spirit of Hiraoka and Yamamoto's.

use super::AifvKind;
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
        return TreeCode::alphabetic(
            [vec![], vec![1], vec![0]].map(|digits| vec![Codeword { digits, next: 0 }]).into(),
        );
    }
    let forest = hu_tucker::HuTuckerConstruction::new(source).rebuilt;
    let [first, second] = halves(&forest);
    let graft = |merge: usize| {
        let [left, right] = [forest.merges[merge][0], forest.merges[merge][1]];
        let rising_right = pays(&forest, right, left, second).then_some(Graft { master: right, below: left, digit: 0 });
        rising_right.or(pays(&forest, left, right, first).then_some(Graft { master: left, below: right, digit: 1 }))
    };
    let grafts: Vec<Option<Graft>> = (0..forest.merges.len() - 1).map(graft).collect();
    let prefixes: [[&[u8]; 2]; 3] = [[&[0], &[1]], [&[0, 1], &[1]], [&[0], &[1, 0]]];
    TreeCode::alphabetic(prefixes.map(|[one, other]| words(&forest, &grafts, [(first, one), (second, other)])).into())
}

/// `master` takes its parent's place, and `below` hangs under `digit` twice.
#[derive(Clone, Copy)]
pub struct Graft {
    pub master: usize,
    pub below: usize,
    digit: u8,
}

pub struct SimpleAifv {
    pub forest: Forest,
    /// For each merge but the root's.
    pub grafts: Vec<Option<Graft>>,
    /// The root's subtrees: V, the heavier, and U.
    pub halves: [usize; 2],
    /// Whether V is one symbol with probability at least (√5 − 1)/2, which then sits on T0's root.
    pub has_master_root: bool,
}

impl SimpleAifv {
    /// The source has at least two symbols.
    pub fn new(source: &Source) -> Self {
        let forest = huffman::construct(source, Radix::BINARY, huffman::HuffmanTies::Symbols);
        let halves = halves(&forest);
        let graft = |sides: &Vec<usize>| {
            pays(&forest, sides[0], sides[1], halves[0]).then_some(Graft {
                master: sides[0],
                below: sides[1],
                digit: 0,
            })
        };
        let grafts = forest.merges[..forest.merges.len() - 1].iter().map(graft).collect();
        // That ratio is the root of x² + x = 1.
        let (weight, total) = (&forest.weights[halves[0]], source.total());
        let has_master_root = halves[0] < forest.symbols && weight * (weight + total) >= total * total;
        Self { forest, grafts, halves, has_master_root }
    }

    pub fn code(&self) -> TreeCode {
        let [heavy, light] = self.halves;
        let prefixes: [&[u8]; 2] = if self.has_master_root { [&[], &[0, 0]] } else { [&[1], &[0]] };
        let mut first = words(&self.forest, &self.grafts, [(heavy, prefixes[0]), (light, prefixes[1])]);
        if self.has_master_root {
            first[heavy].next = 1;
        }
        TreeCode::new(vec![first, words(&self.forest, &self.grafts, [(heavy, &[1]), (light, &[0, 1])])])
    }
}

fn halves(forest: &Forest) -> [usize; 2] {
    let root = forest.children(forest.root());
    [root[0], root[1]]
}

/// A leaf that rises saves a bit, and costs one to its sibling and, in the next tree, to all but `spared`.
fn pays(forest: &Forest, leaf: usize, sibling: usize, spared: usize) -> bool {
    let weights = &forest.weights;
    leaf < forest.symbols && &weights[sibling] * &weights[forest.root()] < &weights[spared] * &weights[leaf]
}

fn words(forest: &Forest, grafts: &[Option<Graft>], hung: [(usize, &[u8]); 2]) -> Vec<Codeword> {
    let mut words = vec![Codeword::default(); forest.symbols];
    let mut stack: Vec<(usize, Vec<u8>)> = hung.map(|(node, digits)| (node, digits.to_vec())).into();
    while let Some((node, digits)) = stack.pop() {
        let extended = |more: &[u8]| [&digits, more].concat();
        match node.checked_sub(forest.symbols).map(|merge| (&forest.merges[merge], grafts[merge])) {
            None => words[node] = Codeword { digits, next: 0 },
            Some((sides, None)) => stack.extend([(sides[0], extended(&[0])), (sides[1], extended(&[1]))]),
            Some((_, Some(Graft { master, below, digit }))) => {
                stack.push((below, extended(&[digit; 2])));
                words[master] = Codeword { digits, next: 1 + usize::from(digit) };
            }
        }
    }
    words
}
