//! The three arithmetic coders: worked examples, round trips, and their distance from the ideal length.

use proptest::collection::vec;
use proptest::prelude::*;

use super::{seeded, source, sources};
use crate::coding::arithmetic::bits::{BitString, bits_of};
use crate::coding::arithmetic::exact::{ExactCoder, point_of};
use crate::coding::arithmetic::grouping::{self, GroupingError};
use crate::coding::arithmetic::machine::Machine;
use crate::coding::arithmetic::{ArithmeticDecoder, ArithmeticEncoder};
use crate::coding::code::spell;
use crate::coding::numeral::Number;
use crate::coding::source::sample::uniform;

/// Sends bits, each with its probability of being 1, through the whole-number coder and back. Returns the bits used.
fn round_trip(events: &[(u8, f64)]) -> usize {
    let mut encoder = ArithmeticEncoder::new();
    for &(bit, p) in events {
        encoder.encode(bit, p);
    }
    let output = encoder.finish();
    let mut decoder = ArithmeticDecoder::new(output.bytes());
    assert!(events.iter().all(|&(bit, p)| decoder.decode(p) == bit));
    assert!(!decoder.has_overrun());
    output.len()
}

#[test]
fn the_whole_number_coder_comes_within_two_bits_of_the_ideal_length() {
    for seed in 0..200 {
        let mut random = uniform(seed);
        let mut next = || random.next().unwrap();
        let events: Vec<(u8, f64)> =
            (0..seed * 3).map(|_| (u8::from(next() < 0.5), next().powi(3).max(1e-6))).collect();
        let ideal: f64 = events.iter().map(|&(bit, p)| -(if bit == 1 { p } else { 1.0 - p }).log2()).sum();
        let length = round_trip(&events);
        assert!((ideal..=ideal + 2.001).contains(&(length as f64)), "{length} bits for {ideal}");
    }
}

#[test]
fn a_bit_thought_impossible_costs_the_whole_register() {
    assert_eq!(round_trip(&[(1, 0.0), (0, 1.0), (1, 1.0), (0, 0.0), (1, 0.0)]) / 48, 3);
}

fn decoded(coder: &ExactCoder, point: &Number, count: usize) -> Vec<usize> {
    coder.decode(point, count).into_iter().map(|(symbol, _)| symbol).collect()
}

#[test]
fn abc_needs_its_flush_and_comes_back_as_three_symbols() {
    // Its interval is [1/18, 1/12), and the widest binary interval inside that is [4/64, 5/64).
    let coder = ExactCoder::new(&source("10 20 30"));
    let encoding = coder.encode(&[0, 1, 2]);
    assert_eq!((spell(&encoding.bits).as_str(), encoding.settled), ("000100", vec![0, 2, 3, 3]));
    assert_eq!(decoded(&coder, &point_of(&encoding.bits), 3), [0, 1, 2]);
}

#[test]
fn intervals_are_half_open_and_never_collapse() {
    let coder = ExactCoder::new(&source("A:.5 B:.5"));
    assert_eq!(["1/4", "1/2"].map(|point| decoded(&coder, &point.parse().unwrap(), 1)), [[0], [1]]);
    let bits = coder.encode(&[1; 200]).bits;
    assert_eq!(bits, [1; 200]);
    assert_eq!(decoded(&coder, &point_of(&bits), 200), [1; 200]);
}

#[test]
fn the_machine_of_the_thesis_has_its_published_states() {
    let source = source("a:.1 b:.4 c:.5");
    assert_eq!(grouping::spell(&grouping::default_for(&source), &source), "{a c} b");
    let machine = Machine::new(grouping::parse("{a, c} | {b}", &source).unwrap(), 2);
    let (a, b, c, a_or_c) = (0, 1, 2, 3);
    let expected = [
        (0..4, [(a_or_c, 0..2, 1), (b, 2..4, 0)], 5.0),
        (0..4, [(a, 0..1, 0), (c, 1..4, 2)], 6.0),
        (1..4, [(b, 1..2, 0), (a_or_c, 2..4, 1)], 5.0),
    ];
    assert_eq!(machine.states.len(), 3);
    for (state, (interval, branches, sixteenths)) in machine.states.iter().zip(expected) {
        assert_eq!(state.interval, interval);
        assert_eq!(state.branches.each_ref().map(|branch| (branch.side, branch.part.clone(), branch.next)), branches);
        assert!((16.0 * state.share - sixteenths).abs() < 1e-12);
    }
    assert!((machine.redundancy() - 0.039_036).abs() < 5e-7);
}

#[test]
fn a_bad_grouping_is_refused_by_name() {
    for (text, fault) in [
        ("{a c} d", GroupingError::Unknown("d".into())),
        ("{a c} {b a}", GroupingError::Repeated("a".into())),
        ("{a c}", GroupingError::Missing("b".into())),
        ("{a c b", GroupingError::Unbalanced),
        ("a c} b", GroupingError::Unbalanced),
    ] {
        assert_eq!(grouping::parse(text, &source("1 2 3")).err(), Some(fault));
    }
    let odd = source(r#""{":1 " ":2 "é|":3 x:4"#);
    let text = grouping::spell(&grouping::default_for(&odd), &odd);
    assert_eq!(grouping::parse(&text, &odd).unwrap().merges, grouping::default_for(&odd).merges);
}

/// A decoder for the machine. It keeps a window of k bits on the stream, as a real decoder does.
fn machine_decode(machine: &Machine, bits: &[u8], count: usize) -> Vec<usize> {
    let mut message = Vec::new();
    let mut state = 0;
    let mut read = 0;
    while message.len() < count {
        let window = (read..read + machine.precision as usize).map(|place| bits.get(place).copied().unwrap_or(1));
        let point = window.fold(0, |point, bit| 2 * point + u32::from(bit));
        let branch = machine.states[state].branches.iter().find(|branch| branch.part.contains(&point)).unwrap();
        if branch.side < machine.grouping.symbols {
            message.push(branch.side);
        }
        state = branch.next;
        read += branch.bits.len();
    }
    message
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn words_of_any_length_are_packed_end_to_end(words in vec(vec(0..2_u8, 0..30), 0..12)) {
        let (mut packed, mut bits) = (BitString::default(), words.concat());
        for word in &words {
            packed.extend(word);
        }
        prop_assert_eq!(packed.len(), bits.len());
        bits.resize(bits.len().next_multiple_of(8), 0);
        prop_assert_eq!(bits_of(packed.bytes()).collect::<Vec<_>>(), bits);
    }

    #[test]
    fn the_exact_code_round_trips_within_two_bits(source in sources(1..=6), seed in 0..99_u64, length in 0..60_usize) {
        let (coder, message) = (ExactCoder::new(&source), source.sample(seed, length));
        let bits = coder.encode(&message).bits;
        let information: f64 = message.iter().map(|&symbol| -source.probabilities()[symbol].log2()).sum();
        prop_assert!((information - 1e-9..information + 2.0).contains(&(bits.len() as f64)));
        let interval = coder.intervals(&message).pop().unwrap();
        prop_assert!((interval.information() - information).abs() < 1e-9);
        prop_assert_eq!(&interval.flush(), &bits);
        for padding in [0, 1] {
            prop_assert_eq!(&decoded(&coder, &point_of(&[bits.clone(), vec![padding; 9]].concat()), length), &message);
        }
    }

    #[test]
    fn a_machine_round_trips_and_sends_h_plus_its_redundancy(source in sources(2..=9), precision in 2..=4_u32, seed in 0..99_u64) {
        let machine = Machine::new(grouping::default_for(&source), precision);
        let branches = machine.states.iter().flat_map(|state| state.branches.iter().map(|branch| (state.share, branch)));
        let bits_per_move: f64 = branches.map(|(share, branch)| share * branch.probability * branch.bits.len() as f64).sum();
        prop_assert!((bits_per_move / machine.waiting_share() - source.entropy() - machine.redundancy()).abs() < 1e-9);

        let message = source.sample(seed, 50);
        let mut bits = Vec::new();
        let mut state = 0;
        for &symbol in &message {
            for (from, branch) in machine.moves(state, symbol) {
                bits.extend(&machine.states[from].branches[branch].bits);
                state = machine.states[from].branches[branch].next;
            }
        }
        bits.extend(machine.flush(state));
        prop_assert_eq!(machine_decode(&machine, &bits, 50), message);
    }
}
