//! Vitter's tree against Huffman's construction, and the rewrite against the rules of an AIFV code.

use proptest::prelude::*;

use super::seeded;
use crate::coding::arithmetic::bits::{BitReader, BitString};
use crate::coding::dynamic::DynamicCode;
use crate::coding::dynamic::rewrite::{DynamicCodeword, spell};
use crate::coding::dynamic::vitter::{VitterNodeKind, VitterTree};

/// The size of an alphabet, and a message over it that may be skewed towards the first symbols.
fn messages() -> impl Strategy<Value = (usize, Vec<usize>)> {
    (1..20_usize, prop::collection::vec(0.0..1.0_f64, 0..150), 1..6_i32).prop_map(|(alphabet, draws, skew)| {
        (alphabet, draws.into_iter().map(|draw| (draw.powi(skew) * alphabet as f64) as usize).collect())
    })
}

/// The least Σ weight × depth, by merging the two lightest.
fn huffman_cost(mut weights: Vec<u64>) -> u64 {
    let mut cost = 0;
    while weights.len() > 1 {
        weights.sort_unstable_by(|left, right| right.cmp(left));
        let merged = weights.split_off(weights.len() - 2).iter().sum();
        weights.push(merged);
        cost += merged;
    }
    cost
}

fn encode(alphabet: usize, is_aifv: bool, message: &[usize]) -> BitString {
    let mut code = DynamicCode::new(alphabet, is_aifv);
    let mut word = DynamicCodeword::default();
    let mut output = BitString::default();
    for &symbol in message {
        code.send(symbol, &mut word);
        output.extend(&word.digits);
    }
    output.padded_with_ones()
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_tree_is_always_a_huffman_tree_in_vitters_order((alphabet, message) in messages()) {
        let (mut tree, mut counts) = (VitterTree::new(alphabet), vec![0; alphabet]);
        for symbol in message {
            tree.update(symbol, |_, _| ());
            counts[symbol] += 1;
            let depth = |place| std::iter::successors(tree.parent(place), |&place| tree.parent(place)).count() as u64;
            let cost: u64 = (0..alphabet).map(|symbol| counts[symbol] * depth(tree.leaf(symbol))).sum();
            let mut leaf_weights: Vec<u64> = counts.iter().copied().filter(|&count| count > 0).collect();
            if counts.contains(&0) {
                // The zero-node is a leaf too.
                leaf_weights.push(0);
            }
            prop_assert_eq!(cost, huffman_cost(leaf_weights));
            let blocks = (0..tree.size()).map(|place| (tree.weight(place), matches!(tree.kind(place), VitterNodeKind::Inner(_))));
            prop_assert!(blocks.rev().is_sorted());
        }
    }

    #[test]
    fn the_rewrite_obeys_the_rules_of_an_aifv_code((alphabet, message) in messages()) {
        let mut tree = VitterTree::new(alphabet);
        for &symbol in &message {
            tree.update(symbol, |_, _| ());
        }
        for state in [0, 1].into_iter().filter(|_| tree.size() > 1) {
            let word = |symbol| {
                let mut word = DynamicCodeword::default();
                spell(&tree, Some(state), symbol, &mut word);
                word
            };
            for (one, other) in (0..alphabet).flat_map(|one| (0..alphabet).map(move |other| (one, other))) {
                prop_assert!(state == 0 || word(one).digits[0] == 1 || word(one).digits[..2] == [0, 1]);
                if let Some(rest) = word(other).digits.strip_prefix(&word(one).digits[..]).filter(|_| one != other) {
                    prop_assert!(word(one).next == 1 && rest.starts_with(&[0, 0]));
                }
            }
        }
    }

    #[test]
    fn both_codes_round_trip((alphabet, message) in messages(), is_aifv: bool) {
        let output = encode(alphabet, is_aifv, &message);
        let (mut code, mut input) = (DynamicCode::new(alphabet, is_aifv), BitReader::new(output.bytes()));
        prop_assert_eq!(message.iter().map(|_| code.receive(&mut input)).collect::<Option<Vec<_>>>(), Some(message));
        prop_assert_eq!(input.position(), output.len());
    }
}

#[test]
fn on_a_skewed_source_they_near_the_static_codes() {
    let message = super::source("0.9 0.05 0.05").sample(1, 50_000);
    for (is_aifv, length) in [(false, 1.1), (true, 0.726_316)] {
        assert!((encode(3, is_aifv, &message).len() as f64 / 50_000.0 - length).abs() < 0.01);
    }
}
