//! The tie rules and the intermediate results of the prefix codes, which the public functions do not show.

use proptest::prelude::*;

use super::{seeded, source, sources};
use crate::coding::code::Radix;
use crate::coding::poisson::lengths;
use crate::coding::prefix::{fano, hu_tucker, huffman};

#[test]
fn huffmans_tie_rules_give_other_lengths() {
    let source = source(".4 .2 .2 .1 .1");
    let by = |ties| lengths(&huffman::construct(&source, Radix::BINARY, ties).code(Radix::BINARY));
    assert_eq!(
        (by(huffman::HuffmanTies::Symbols), by(huffman::HuffmanTies::Merged)),
        (vec![2, 2, 2, 3, 3], vec![1, 2, 3, 4, 4])
    );
}

#[test]
fn fanos_tie_costs_15_or_16_bits() {
    let source = source("3 1 1 1 1");
    for (ties, bits, rival) in [(fano::FanoTies::Earlier, 15.0, 2), (fano::FanoTies::Later, 16.0, 1)] {
        let construction = fano::FanoConstruction::new(&source, ties);
        assert_eq!(construction.splits[0].tied_cut, Some(rival));
        assert!((7.0 * construction.code().length(&source) - bits).abs() < 1e-12);
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn ties_change_the_variance_but_not_the_mean(source in sources(2..=12), radix in 2..=4_usize) {
        let radix = Radix::new(radix).unwrap();
        let moment = |ties, power| -> f64 {
            let lengths = lengths(&huffman::construct(&source, radix, ties).code(radix));
            lengths.iter().zip(source.probabilities()).map(|(&length, p)| p * (length as f64).powi(power)).sum()
        };
        prop_assert!((moment(huffman::HuffmanTies::Symbols, 1) - moment(huffman::HuffmanTies::Merged, 1)).abs() < 1e-12);
        prop_assert!(moment(huffman::HuffmanTies::Symbols, 2) < moment(huffman::HuffmanTies::Merged, 2) + 1e-12);
    }

    #[test]
    fn blocks_come_within_one_bit_each_of_the_entropy(source in sources(2..=4), length in 1..=4_usize) {
        let blocks = source.extension(length);
        let excess = huffman::huffman(&blocks).length(&blocks) - length as f64 * source.entropy();
        prop_assert!((-1e-12..1.0).contains(&excess));
        let message = source.sample(1, 4 * length);
        let written = source.in_blocks(&message, length).into_iter().map(|block| blocks.names()[block].clone());
        prop_assert_eq!(written.collect::<String>(), source.write_message(&message));
    }

    #[test]
    fn hu_tuckers_rebuilt_tree_keeps_the_levels(source in sources(2..=30)) {
        let construction = hu_tucker::HuTuckerConstruction::new(&source);
        prop_assert_eq!(lengths(&construction.rebuilt.code(Radix::BINARY)), construction.levels);
    }
}
