//! Tunstall's code (1967): expand the likeliest leaf while there are words to spare.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use num_bigint::BigUint;

use super::{ParseCode, ParseTree, ROOT};
use crate::coding::source::Source;

pub struct Tunstall {
    pub code: ParseCode,
    /// The nodes in the order that they were expanded, from the root; and for each, a leaf that was
    /// just as likely. Of equal leaves the oldest goes first.
    pub expansions: Vec<(usize, Option<usize>)>,
}

impl Tunstall {
    /// The source has at least two symbols, and at most `words`.
    pub fn new(source: &Source, words: usize) -> Self {
        let (ranked, symbols) = (source.ranked(), source.len());
        let mut tree = ParseTree::new(0..symbols);
        let mut expansions = vec![(ROOT, None)];
        let mut logarithms: Vec<f64> =
            std::iter::once(0.0).chain(ranked.probabilities.iter().map(|p| p.ln())).collect();
        // Leaves that end in one symbol are made in falling order, so only the oldest of each can be next.
        let mut oldest: Vec<usize> = (1..=symbols).collect();
        for _ in 1..(words - 1) / (symbols - 1) {
            let compare = |left: usize, right: usize| match logarithms[left] - logarithms[right] {
                clear if clear.abs() > 1e-6 => clear.total_cmp(&0.0),
                _ => compare_exactly(source, &ranked.symbols, &tree, [left, right]),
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

/// Compares the probabilities of two phrases, after cancelling the factors that they share.
fn compare_exactly(source: &Source, symbols: &[usize], tree: &ParseTree, nodes: [usize; 2]) -> Ordering {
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
