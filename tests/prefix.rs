//! Shannon's, Fano's, Hu and Tucker's and K-ary Huffman codes: published values, theorems and slower methods.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use bitgrove::{Radix, TreeCode, fano, hu_tucker, huffman, huffman_with_radix, shannon};
use common::{assert_close, length, seeded, source, sources};
use proptest::prelude::*;

fn words(code: &TreeCode) -> Vec<String> {
    code.trees()[0].iter().map(ToString::to_string).collect()
}

fn radix(digits: usize) -> Radix {
    Radix::new(digits).unwrap()
}

#[test]
fn shannons_words() {
    assert_eq!(words(&shannon(&source(".2 .3 .1 .4"))), ["101", "01", "1110", "00"]);
    assert_eq!(words(&shannon(&source(".15 .25 .05 .55"))), ["110", "10", "11110", "0"]);
    // In floats the last probability falls just short of 1/2, and gets two bits.
    assert_eq!(words(&shannon(&source(".1 .2 .3"))), ["110", "10", "0"]);
    assert_eq!(words(&shannon(&source("1 1.000000000000000000000000000001"))), ["10", "0"]);
}

#[test]
fn fanos_words() {
    assert_eq!(words(&fano(&source("3 1 1 1 1"))), ["0", "100", "101", "110", "111"]);
    let not_optimal = source("15 7 6 6 5");
    assert_close(39.0 * length(&fano(&not_optimal), &not_optimal), 89.0);
    assert_close(39.0 * length(&huffman(&not_optimal), &not_optimal), 87.0);
}

#[test]
fn keeping_the_order_has_a_price() {
    let source = source(".1 .6 .1 .2");
    assert_close(length(&hu_tucker(&source), &source), 2.0);
    assert_close(length(&huffman(&source), &source), 1.6);
}

#[test]
fn huffman_with_three_and_four_digits() {
    for (text, ternary, quaternary) in [
        ("1 2 3 4 5 6 7", 1.75, 1.357_143),
        ("1 4 9 16 25 36 49 64", 1.617_647, 1.294_118),
        (".9 .05 .049 .001", 1.05, 1.0),
    ] {
        let source = source(text);
        assert_close(length(&huffman_with_radix(&source, radix(3)), &source), ternary);
        assert_close(length(&huffman_with_radix(&source, radix(4)), &source), quaternary);
    }
    assert_eq!(words(&huffman_with_radix(&source(&"1 ".repeat(16)), radix(16))).concat(), "0123456789ABCDEF");
    assert_eq!([1, 17].map(Radix::new), [None; 2]);
}

#[test]
fn equal_symbols_keep_their_order_and_a_lone_one_gets_0() {
    for build in [shannon, fano, hu_tucker, huffman] {
        assert_eq!(words(&build(&source("a:1 b:1 c:1 d:1"))), ["00", "01", "10", "11"]);
        assert_eq!(words(&build(&source("a:1"))), ["0"]);
    }
    assert_eq!(words(&huffman_with_radix(&source("a:1"), radix(5))), ["0"]);
}

/// The best ordered tree, by trying every root for every run of symbols.
fn interval_dp(probabilities: &[f64]) -> f64 {
    let count = probabilities.len();
    let mut cost = vec![vec![0.0; count + 1]; count + 1];
    for start in (0..count).rev() {
        for end in start + 2..=count {
            let best = (start + 1..end).map(|cut| cost[start][cut] + cost[cut][end]).fold(f64::INFINITY, f64::min);
            cost[start][end] = best + probabilities[start..end].iter().sum::<f64>();
        }
    }
    cost[0][count]
}

/// The least mean length over all lengths of up to 5 digits that Kraft's inequality allows. `room` is the free part of
/// the unit interval, in units of radix^−5.
fn best_lengths(probabilities: &[f64], radix: u64, room: u64) -> f64 {
    let Some((p, rest)) = probabilities.split_first() else { return 0.0 };
    let fitting = (1..=5).filter_map(|length| Some((length, room.checked_sub(radix.pow(5 - length))?)));
    fitting.map(|(length, left)| p * f64::from(length) + best_lengths(rest, radix, left)).fold(f64::INFINITY, f64::min)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn hu_tucker_equals_the_interval_dp(source in sources(2..=30)) {
        let code = hu_tucker(&source);
        prop_assert!(words(&code).is_sorted());
        prop_assert!((length(&code, &source) - interval_dp(source.probabilities())).abs() < 1e-12);
    }

    #[test]
    fn huffman_equals_brute_force_in_any_radix(source in sources(2..=6), digits in 2..=5_u64) {
        let best = best_lengths(source.probabilities(), digits, digits.pow(5));
        prop_assert!((length(&huffman_with_radix(&source, radix(digits as usize)), &source) - best).abs() < 1e-12);
    }

    #[test]
    fn every_code_is_prefix_free_keeps_its_bound_and_round_trips(source in sources(2..=40), digits in 3..=16_usize) {
        let message: Vec<usize> = (0..source.names().len()).chain([0, 0, 1]).collect();
        let codes = [(shannon(&source), 1.0), (fano(&source), 1.0), (hu_tucker(&source), 2.0), (huffman_with_radix(&source, radix(digits)), 1.0)];
        for (code, slack) in codes {
            let (mut words, base) = (words(&code), code.radix().get() as f64);
            prop_assert!(words.iter().map(|word| base.powi(-(word.len() as i32))).sum::<f64>() < 1.0 + 1e-12);
            words.sort();
            prop_assert!(words.windows(2).all(|pair| !pair[1].starts_with(&pair[0])));
            let (length, entropy) = (length(&code, &source), source.entropy() / base.log2());
            prop_assert!((entropy - 1e-12..entropy + slack).contains(&length));
            prop_assert_eq!(&code.decode(&code.encode(&message).unwrap(), message.len()).unwrap(), &message);
        }
    }
}
