//! The solvers against brute force that shares nothing with them, and against theorems.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use std::collections::BTreeSet;

use bitgrove::{CodeError, Source, TreeCode, aifv, huffman, partition};
use common::{length, seeded, source, sources};
use proptest::prelude::*;

/// The depth of each symbol's node, and whether it is a master.
type Shape = Vec<(u32, bool)>;

/// Every subtree with `symbols` symbols, from the definition: a leaf, a master or a complete node.
fn shapes(symbols: usize, depth: u32) -> BTreeSet<Shape> {
    if symbols == 1 {
        return BTreeSet::from([vec![(depth, false)], vec![(depth, true)]]);
    }
    let mut all = joined(symbols, depth + 1, depth + 1);
    all.extend(shapes(symbols - 1, depth + 2).into_iter().map(|below| [vec![(depth, true)], below].concat()));
    all
}

/// Every way to share the symbols between two subtrees whose roots are at these depths.
fn joined(symbols: usize, left_depth: u32, right_depth: u32) -> BTreeSet<Shape> {
    let mut all = BTreeSet::new();
    for on_the_left in 1..symbols {
        for left in shapes(on_the_left, left_depth) {
            for right in shapes(symbols - on_the_left, right_depth) {
                let mut shape = [left.clone(), right].concat();
                shape.sort_unstable();
                all.insert(shape);
            }
        }
    }
    all
}

/// The mean length and the probability of a master, for every way to put the symbols on every shape.
fn outcomes(shapes: BTreeSet<Shape>, probabilities: &[f64]) -> Vec<(f64, f64)> {
    fn assign(nodes: &mut Shape, probabilities: &[f64], so_far: (f64, f64), all: &mut Vec<(f64, f64)>) {
        let Some((p, rest)) = probabilities.split_first() else { return all.push(so_far) };
        for index in 0..nodes.len() {
            if !nodes[..index].contains(&nodes[index]) {
                let (depth, is_master) = nodes.remove(index);
                assign(
                    nodes,
                    rest,
                    (so_far.0 + p * f64::from(depth), so_far.1 + if is_master { *p } else { 0.0 }),
                    all,
                );
                nodes.insert(index, (depth, is_master));
            }
        }
    }
    let mut all = Vec::new();
    for mut shape in shapes {
        assign(&mut shape, probabilities, (0.0, 0.0), &mut all);
    }
    // A tree that is longer and has more weight on masters than another is of no use.
    all.sort_by(|a, b| a.partial_cmp(b).unwrap());
    let mut fewest_masters = f64::INFINITY;
    all.retain(|&(_, masters)| {
        let is_of_use = masters < fewest_masters;
        fewest_masters = fewest_masters.min(masters);
        is_of_use
    });
    all
}

/// The [`outcomes`] of every T0 and of every T1.
fn all_trees(source: &Source) -> [Vec<(f64, f64)>; 2] {
    let symbols = source.names().len();
    let mut second = joined(symbols, 1, 2);
    second.extend(shapes(symbols, 1));
    [shapes(symbols, 0), second].map(|shapes| outcomes(shapes, source.probabilities()))
}

fn least(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(f64::INFINITY, f64::min)
}

/// Checks the definition: only a master's codeword starts another, which goes on with 00, and no codeword of T1 starts
/// with 00.
fn assert_is_aifv(code: &TreeCode) {
    for words in code.trees() {
        for (index, word) in words.iter().enumerate() {
            for other in words.iter().take(index).chain(words.iter().skip(index + 1)) {
                if let Some(rest) = other.digits().strip_prefix(word.digits()) {
                    assert!(word.next_tree() == 1 && rest.starts_with(&[0, 0]), "{word} starts {other}");
                }
            }
        }
    }
    assert!(
        code.trees().iter().skip(1).flatten().all(|word| !word.digits().starts_with(&[0, 0]) && word.digits() != [0])
    );
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn every_solver_equals_brute_force(source in sources(2..=6)) {
        let trees = all_trees(&source);

        let best_prefix_code = least(trees[0].iter().filter(|tree| tree.1 == 0.0).map(|tree| tree.0));
        prop_assert!((length(&huffman(&source), &source) - best_prefix_code).abs() < 1e-12);

        let mut best_pair = f64::INFINITY;
        for &(t0_length, to_t1) in &trees[0] {
            for &(t1_length, stays_in_t1) in &trees[1] {
                let to_t0 = 1.0 - stays_in_t1;
                best_pair = best_pair.min((t0_length * to_t0 + t1_length * to_t1) / (to_t1 + to_t0));
            }
        }
        prop_assert!((length(&aifv(&source).unwrap(), &source) - best_pair).abs() < 1e-9);

        let price = 2.0 - 3_f64.log2();
        let found = partition(&source, 1_000_000).unwrap().analyse(&source).unwrap();
        for (state, trees) in trees.iter().enumerate() {
            let best = least(trees.iter().map(|(length, masters)| length + price * masters));
            prop_assert!((found.tree_lengths[state] + price * found.transitions[state][1] - best).abs() < 1e-12);
        }
    }

    #[test]
    fn lengths_keep_to_their_bounds(source in sources(2..=40)) {
        let (prefix_code, aifv_code) = (huffman(&source), aifv(&source).unwrap());
        let (entropy, prefix_length, aifv_length) = (source.entropy(), length(&prefix_code, &source), length(&aifv_code, &source));
        prop_assert!(entropy <= aifv_length + 1e-12 && aifv_length <= prefix_length + 1e-12);
        prop_assert!(aifv_length < entropy + 0.5 && prefix_length < entropy + 1.0);
        let kraft_sum: u128 = prefix_code.trees()[0].iter().map(|word| 1 << (64 - word.digits().len())).sum();
        prop_assert_eq!(kraft_sum, 1 << 64);
        assert_is_aifv(&aifv_code);
    }

    #[test]
    fn every_code_round_trips(source in sources(1..=7), picks in prop::collection::vec(0..840_usize, 0..40)) {
        let message: Vec<usize> = picks.iter().map(|pick| pick % source.names().len()).collect();
        for code in [huffman(&source), aifv(&source).unwrap(), partition(&source, 1_000_000).unwrap()] {
            assert_is_aifv(&code);
            let mut digits = code.encode(&message).unwrap();
            prop_assert_eq!(&code.decode(&digits, message.len()).unwrap(), &message);
            digits.extend([1; 7]);
            prop_assert_eq!(&code.decode(&digits, message.len()).unwrap(), &message);
        }
    }
}

#[test]
fn extreme_sources_end_with_valid_codes() {
    for text in ["1", "1 1", "1 1e-100", "1e100 1e-100 1e-100", "1 1e-20 1e-40 1e-60 1e-80 1e-100", ".5 .25 .125 .125"]
    {
        let source = source(text);
        for code in [aifv(&source).unwrap(), partition(&source, 100_000).unwrap()] {
            assert_is_aifv(&code);
            assert!((source.entropy() - 1e-12..=source.entropy() + 0.5).contains(&length(&code, &source)), "{text}");
        }
    }
}

#[test]
fn misuse_is_an_error() {
    let code = huffman(&source("1 1 1 1"));
    assert_eq!(code.encode(&[4]), Err(CodeError::NoSuchSymbol(4)));
    assert_eq!(code.decode(&[0, 1, 1], 2), Err(CodeError::CutShort));
    assert_eq!(code.decode(&[0, 2], 1), Err(CodeError::NoSuchWord(1)));
    assert_eq!(code.analyse(&source("1 1")), Err(CodeError::WrongSource));
}
