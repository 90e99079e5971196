//! The algorithms behind the books' conventions, against brute force and theorems. `tests/books.rs` has their examples.

use proptest::prelude::*;

use super::{seeded, source, sources};
use crate::coding::code::{Radix, TreeCode};
use crate::coding::dynamic::UpdateRule;
use crate::coding::dynamic::escape::{EscapeKind, NewSymbolCode};
use crate::coding::dynamic::vitter::VitterTree;
use crate::coding::prefix::huffman::huffman_with_radix;
use crate::coding::prefix::shannon::{self, ShannonRule};
use crate::coding::prefix::{canonical, package_merge};
use crate::coding::source::Source;

fn is_prefix_free(words: &[Vec<u8>]) -> bool {
    let pairs = (0..words.len()).flat_map(|one| (0..words.len()).map(move |other| (one, other)));
    pairs.filter(|(one, other)| one != other).all(|(one, other)| !words[one].starts_with(&words[other]))
}

fn digits_of(code: &TreeCode) -> Vec<Vec<u8>> {
    code.trees()[0].iter().map(|word| word.digits().to_vec()).collect()
}

fn cost(source: &Source, lengths: &[usize]) -> num_bigint::BigUint {
    source.weights().iter().zip(lengths).map(|(weight, &length)| weight * length).sum()
}

#[test]
fn package_merge_gives_the_example_of_katajainen_moffat_and_turpin() {
    let source = source("1 1 5 7 10 14");
    let lengths = package_merge::lengths(&source, 3);
    assert_eq!((cost(&source, &lengths), lengths), (90_u8.into(), vec![3, 3, 3, 3, 2, 2]));
    let chosen: Vec<usize> = package_merge::levels(&source, 3).iter().map(|level| level.chosen).collect();
    assert_eq!(chosen, [4, 8, 10]);
}

/// The least cost of any lengths up to `limit` that meet Kraft's inequality, by trying them all.
fn least_limited_cost(source: &Source, limit: usize) -> num_bigint::BigUint {
    let all = (0..limit.pow(source.len() as u32)).map(|number| {
        (0..source.len()).map(|symbol| number / limit.pow(symbol as u32) % limit + 1).collect::<Vec<_>>()
    });
    let fitting = all.filter(|lengths| lengths.iter().map(|length| 1 << (limit - length)).sum::<usize>() <= 1 << limit);
    fitting.map(|lengths| cost(source, &lengths)).min().unwrap()
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn package_merge_is_as_good_as_brute_force(source in sources(2..=7), slack in 0..3_usize) {
        let limit = package_merge::least_limit(source.len()) + slack;
        let lengths = package_merge::lengths(&source, limit);
        prop_assert!(lengths.iter().all(|length| (1..=limit).contains(length)));
        prop_assert!(is_prefix_free(&digits_of(&canonical::code(&lengths, Radix::BINARY))));
        prop_assert_eq!(cost(&source, &lengths), least_limited_cost(&source, limit));
    }

    #[test]
    fn a_canonical_code_keeps_the_lengths_and_sorts_as_they_do(source in sources(1..=20), radix in 2..6_usize) {
        let radix = Radix::new(radix).unwrap();
        let lengths = huffman_with_radix(&source, radix).word_lengths();
        let code = canonical::code(&lengths, radix);
        let words = digits_of(&code);
        prop_assert!(is_prefix_free(&words));
        prop_assert!(canonical::order(&lengths).iter().map(|&symbol| &words[symbol]).is_sorted());
        prop_assert_eq!(code.word_lengths(), lengths);
    }

    #[test]
    fn shannons_codes_are_prefix_codes_within_their_bounds(source in sources(2..=20), radix in 2..=16_usize) {
        for (rule, excess) in [(ShannonRule::Sorted(Radix::new(radix).unwrap()), 0.0), (ShannonRule::Midpoint, 1.0)] {
            let code = shannon::code(&source, rule);
            prop_assert!(is_prefix_free(&digits_of(&code)));
            let above_entropy = code.length(&source) - source.entropy() / rule.radix().bits();
            prop_assert!((excess - 1e-9..excess + 1.0).contains(&above_entropy));
        }
    }

    /// If all the words are prefix-free at every moment, a decoder that keeps the same tree reads the message.
    #[test]
    fn both_rules_keep_a_huffman_tree_and_every_escape_can_be_decoded(
        symbols in 2..12_usize,
        draws in prop::collection::vec(0.0..1.0_f64, 0..60),
    ) {
        let names: Vec<String> = ('a'..='z').take(symbols).map(String::from).collect();
        for (_, rule) in UpdateRule::NAMED {
            let mut tree = VitterTree::new(symbols);
            let mut counts = vec![0; symbols];
            for symbol in draws.iter().map(|draw| (draw * draw * symbols as f64) as usize) {
                rule.update(&mut tree, symbol, |_, _| ());
                counts[symbol] += 1;
                // This is the sibling property, which only a Huffman tree has.
                prop_assert!((0..tree.size()).rev().map(|place| tree.weight(place)).is_sorted());
                for place in 0..tree.size() {
                    let sum = tree.children(place).map(|children| children.map(|child| tree.weight(child)).iter().sum());
                    prop_assert!(sum.is_none_or(|sum: u64| sum == tree.weight(place)));
                }
                prop_assert!((0..symbols).all(|symbol| tree.weight(tree.leaf(symbol)) == counts[symbol]));
                for (_, kind) in EscapeKind::NAMED {
                    let escape = NewSymbolCode::new(kind, &names).unwrap();
                    let words: Vec<_> = (0..symbols).map(|symbol| escape.spell(&tree, None, symbol).digits).collect();
                    prop_assert!(is_prefix_free(&words));
                }
            }
        }
    }
}
