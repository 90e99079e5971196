//! Tunstall's code, the best variable-to-fixed code that has one tree and codewords on its leaves only.
//!
//! Start with a leaf for each symbol. *Expand* the likeliest leaf by giving it a child for each symbol, and repeat for
//! as long as there are codewords for all the leaves. For (.6, .3, .1) and seven codewords, a and then aa are expanded,
//! and the phrases are aaa, aab, aac, ab, ac, b and c.
//!
//! The mean length of a phrase is the sum of the probabilities of the inner nodes, here 1 + .6 + .36. The invariant is
//! that no leaf is likelier than any inner node, so no other tree of this size has a greater sum.
//!
//! The source is Tunstall (1967), *Synthesis of noiseless compression codes*.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use num_bigint::BigUint;

use super::{ParseCode, ParseTree, ROOT};
use crate::coding::source::Source;

pub struct Tunstall {
    pub code: ParseCode,
    /// The nodes in the order in which they were expanded, starting with the root. Each comes with another leaf that
    /// was just as likely, if there was one. Of equally likely leaves, the oldest is expanded first.
    pub expansions: Vec<(usize, Option<usize>)>,
}

impl Tunstall {
    /// The code with at most `words` codewords. The source must have from 2 to `words` symbols.
    pub fn new(source: &Source, words: usize) -> Self {
        let ranked = source.ranked();
        let symbols = source.len();
        let mut tree = ParseTree::new(0..symbols);
        let mut expansions = vec![(ROOT, None)];
        // The logarithm of each node's probability.
        let mut logarithms: Vec<f64> =
            std::iter::once(0.0).chain(ranked.probabilities.iter().map(|p| p.ln())).collect();
        // The leaves that end in one symbol are made from the likeliest down. So for each symbol, only the oldest such
        // leaf can be the next to be expanded.
        let mut oldest: Vec<usize> = (1..=symbols).collect();
        for _ in 1..inner_nodes(symbols, words) {
            // Floats decide unless the two are close.
            let compare = |left: usize, right: usize| {
                let difference = logarithms[left] - logarithms[right];
                if difference.abs() > 1e-6 {
                    difference.total_cmp(&0.0)
                } else {
                    compare_exactly(source, &ranked.symbols, &tree, [left, right])
                }
            };
            let likeliest = |leaves: &mut dyn Iterator<Item = usize>| {
                leaves.max_by(|&left, &right| compare(left, right).then(right.cmp(&left)))
            };
            let Some(leaf) = likeliest(&mut oldest.iter().copied()) else { break };
            let rank = tree.nodes[leaf].rank();
            oldest[rank] += symbols;
            let runner_up = likeliest(&mut oldest.iter().copied().filter(|&other| other < tree.nodes.len()));
            expansions.push((leaf, runner_up.filter(|&other| compare(leaf, other).is_eq())));

            tree.expand(leaf, 0..symbols);
            let above = logarithms[leaf];
            logarithms.extend(ranked.probabilities.iter().map(|p| above + p.ln()));
        }
        Self { code: ParseCode::new(vec![tree.numbered(symbols)], &ranked.probabilities), expansions }
    }
}

/// How many nodes can be expanded with so many codewords. Each, the root included, adds `symbols - 1` leaves.
pub fn inner_nodes(symbols: usize, words: usize) -> usize {
    (words - 1) / (symbols - 1)
}

/// Compares the probabilities of two phrases, after cancelling the factors that they share.
pub fn compare_exactly(source: &Source, symbols: &[usize], tree: &ParseTree, nodes: [usize; 2]) -> Ordering {
    // The ratio of the two probabilities, as the exponent of each weight and of the total.
    let mut exponents: BTreeMap<&BigUint, i32> = BTreeMap::new();
    for (node, sign) in nodes.into_iter().zip([1, -1]) {
        for passed in tree.path_to_root(node) {
            *exponents.entry(&source.weights()[symbols[tree.nodes[passed].rank()]]).or_default() += sign;
            *exponents.entry(source.total()).or_default() -= sign;
        }
    }
    let product = |sign: i32| -> BigUint {
        exponents.iter().map(|(factor, exponent)| factor.pow((sign * exponent).max(0) as u32)).product()
    };
    product(1).cmp(&product(-1))
}
