//! AIFV-m, K-ary, simple and alphabetic codes: published values, brute force and theorems.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use std::collections::BTreeSet;

use bitgrove::{
    AifvKind, Radix, Source, TreeCode, aifv, aifv_alphabetic, aifv_of_kind, aifv_simple, hu_tucker, huffman,
};
use common::{assert_close, length, seeded, source, sources};
use proptest::prelude::*;
use serde_json::{from_value, json};

fn kinds() -> impl Iterator<Item = AifvKind> {
    (2..=5).map(AifvKind::with_trees).chain((3..=5).map(AifvKind::with_radix)).flatten()
}

#[test]
fn the_optimal_lengths_for_more_trees_and_more_digits() {
    let by_trees = [
        (".9 .05 .05", [0.639_114, 0.624_833, 0.624_833].as_slice()),
        (".9 .05 .049 .001", &[0.655_133, 0.635_629, 0.634_135]),
        (".33 .3 .119 .1 .05 .04 .03 .02 .01 .001", &[2.500_346, 2.500_197, 2.500_040]),
    ];
    let by_radix = [
        ("1 2 3 4 5 6 7", [1.665_966, 1.323_745].as_slice()),
        ("1 4 9 16 25 36 49 64", &[1.578_758, 1.248_384]),
        (".9 .05 .049 .001", &[0.624_211, 0.449_594]),
    ];
    for (rows, kind) in [(by_trees, AifvKind::with_trees as fn(usize) -> _), (by_radix, AifvKind::with_radix)] {
        for (text, lengths) in rows {
            for (size, &expected) in (3..).zip(lengths) {
                assert_close(
                    length(&aifv_of_kind(&source(text), kind(size).unwrap()).unwrap(), &source(text)),
                    expected,
                );
            }
        }
    }
    for (text, expected) in [(".45 .3 .2 .05", 1.74), (".9 .05 .05", 0.726_316)] {
        assert_close(length(&aifv_simple(&source(text)), &source(text)), expected);
    }
}

#[test]
fn the_iteration_ends_on_ties_and_extremes() {
    let texts = [
        "1",
        "1 1",
        "1 1 1 1 1 1 1 1",
        "999999 1",
        "1 1e-100",
        "1e100 1e-100 1e-100",
        "1 1e-20 1e-40 1e-60 1e-80 1e-100",
        "4 2 1 1",
    ];
    for (source, kind) in texts.into_iter().flat_map(|text| kinds().map(move |kind| (source(text), kind))) {
        let code = aifv_of_kind(&source, kind).unwrap();
        let entropy = source.entropy() / (code.radix().get() as f64).log2();
        assert!((entropy - 1e-12..=entropy + 0.7).contains(&length(&code, &source)), "{source:?} {kind:?}");
        let message: Vec<usize> = (0..source.names().len()).rev().chain([0; 7]).collect();
        assert_eq!(code.decode(&code.encode(&message).unwrap(), message.len()).unwrap(), message);
    }
    let error = aifv_of_kind(&source(&"1 ".repeat(200)), AifvKind::with_trees(5).unwrap()).unwrap_err();
    assert!(matches!(error, bitgrove::SolveError::TooManySymbols { instead, .. } if instead == "aifv"));
}

#[test]
fn kinds_and_codes_come_back_from_json() {
    let source = source(".9 .05 .049 .001");
    let mut codes = vec![huffman(&source), aifv_alphabetic(&source)];
    for kind in kinds() {
        assert_eq!(from_value::<AifvKind>(json!(kind)).unwrap(), kind);
        codes.push(aifv_of_kind(&source, kind).unwrap());
    }
    for code in codes {
        assert_eq!(from_value::<TreeCode>(json!(code)).unwrap(), code);
    }
}

#[test]
fn json_that_no_constructor_could_give_is_refused() {
    for digits in [0, 1, 17] {
        assert!(from_value::<Radix>(json!(digits)).is_err(), "{digits}");
    }
    for (radix, trees) in [(2, 1), (2, 6), (3, 3), (6, 5)] {
        assert!(from_value::<AifvKind>(json!({"radix": radix, "trees": trees})).is_err(), "{radix} {trees}");
    }
    let word = |digit: u8, next: usize| json!({"digits": [digit], "next": next});
    let code = |trees| from_value::<TreeCode>(json!({"trees": trees, "radix": 2, "is_alphabetic": false}));
    assert_eq!(code(json!([[word(0, 0), word(1, 0)]])).unwrap(), huffman(&source("1 1")));
    for trees in [
        json!([]),
        json!([[]]),
        json!([[word(0, 0), word(2, 0)]]),
        json!([[word(0, 0), word(1, 1)]]),
        json!([[word(0, 0), word(1, 0)], [word(1, 0)]]),
    ] {
        assert!(code(trees.clone()).is_err(), "{trees}");
    }
}

/// The depth and the next tree of each symbol's node, sorted.
type Shape = Vec<(u32, usize)>;

/// Every way to share `symbols` symbols among these subtrees. Each subtree is given as the depth of its root and the
/// `k` that [`shapes`] takes.
fn share(kind: (usize, usize), symbols: usize, subtrees: &[(u32, Option<usize>)]) -> BTreeSet<Shape> {
    let Some((&(depth, k), rest)) = subtrees.split_first() else {
        return if symbols == 0 { BTreeSet::from([Vec::new()]) } else { BTreeSet::new() };
    };
    let mut all = BTreeSet::new();
    for own in 0..=symbols {
        let others = share(kind, symbols - own, rest);
        if others.is_empty() {
            continue;
        }
        for shape in shapes(kind, own, depth, k) {
            for other in &others {
                let mut joined = [shape.clone(), other.clone()].concat();
                joined.sort_unstable();
                all.insert(joined);
            }
        }
    }
    all
}

/// Every subtree with `symbols` symbols whose root is at `depth`, straight from the definitions. `kind` is the radix
/// and the number of trees.
///
/// `k` is `None` for an ordinary node. `Some(k)` is a node that has the rules of the root of Tk, and `Some(0)` is the
/// slave at the end of a binary tree's path of zeros.
fn shapes(kind @ (radix, trees): (usize, usize), symbols: usize, depth: u32, k: Option<usize>) -> BTreeSet<Shape> {
    match (symbols, k) {
        (0, _) => return BTreeSet::from([Vec::new()]),
        (1, None) => return BTreeSet::from([vec![(depth, 0)]]),
        _ if depth > 14 => return BTreeSet::new(),
        _ => {}
    }
    let plain = |count: usize| vec![(depth + 1, None); count];
    let children = match k {
        Some(k) if radix == 2 && k > 0 => vec![(depth + 1, Some(k - 1)), (depth + 1, None)],
        Some(k) if radix == 2 => plain(1 + k),
        _ => plain(radix - k.unwrap_or(0)),
    };
    // First, the shapes in which this node has no symbol.
    let mut all = BTreeSet::new();
    if k.is_some() {
        all = share(kind, symbols, &children);
    } else {
        // An ordinary node with all its symbols under one child would be a waste, so its first child gets only some.
        for first in 1..symbols {
            let others = share(kind, symbols - first, &children[1..]);
            for shape in shapes(kind, first, depth + 1, None) {
                all.extend(others.iter().map(|other| [shape.clone(), other.clone()].concat()));
            }
        }
    }
    // Then those in which it is a master, of each degree that is allowed here.
    for degree in 1..trees {
        let below = match k {
            _ if radix > 2 => degree.checked_sub(k.unwrap_or(0)).filter(|&count| count > 0).map(plain),
            Some(k) => k.checked_sub(degree + 1).map(|left| vec![(depth + degree as u32 + 1, Some(left))]),
            None => Some(vec![(depth + degree as u32 + 1, None)]),
        };
        let below = below.map(|below| share(kind, symbols - 1, &below)).unwrap_or_default();
        all.extend(below.into_iter().map(|shape| [vec![(depth, degree)], shape].concat()));
    }
    all
}

/// Bounds on the least mean length, by value iteration over every tree with its symbols in the best order.
fn brute_force(source: &Source, kind @ (_, trees): (usize, usize)) -> (f64, f64) {
    let mut probabilities = source.probabilities().to_vec();
    probabilities.sort_by(|one, other| other.total_cmp(one));
    let all: Vec<_> = (0..trees).map(|tree| shapes(kind, probabilities.len(), 0, (tree > 0).then_some(tree))).collect();
    let mut values = vec![0.0; trees];
    loop {
        let cost = |shape: &Shape| {
            let mut costs: Vec<f64> = shape.iter().map(|&(depth, next)| f64::from(depth) + values[next]).collect();
            costs.sort_by(f64::total_cmp);
            costs.iter().zip(&probabilities).map(|(cost, p)| cost * p).sum::<f64>()
        };
        let gains: Vec<f64> = all
            .iter()
            .zip(&values)
            .map(|(shapes, value)| shapes.iter().map(cost).fold(f64::INFINITY, f64::min) - value)
            .collect();
        let (least, most) =
            (gains.iter().copied().fold(f64::INFINITY, f64::min), gains.iter().copied().fold(0.0, f64::max));
        if most - least < 1e-9 {
            return (least, most);
        }
        // Half steps keep the iteration from cycling on a periodic chain.
        for (value, gain) in values.iter_mut().zip(&gains) {
            *value += (gain - gains[0]) / 2.0;
        }
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn every_kind_equals_brute_force(source in sources(2..=5)) {
        for kind in kinds() {
            let code = aifv_of_kind(&source, kind).unwrap();
            let (least, most) = brute_force(&source, (code.radix().get(), code.trees().len()));
            prop_assert!((least - 1e-9..most + 1e-9).contains(&length(&code, &source)), "{kind:?}: {least} {}", length(&code, &source));
        }
    }

    #[test]
    fn every_kind_keeps_its_redundancy_and_its_delay(source in sources(2..=14), picks in prop::collection::vec(0..840_usize, 1..30)) {
        let message: Vec<usize> = picks.iter().map(|pick| pick.saturating_sub(400) % source.names().len()).collect();
        for kind in kinds() {
            let code = aifv_of_kind(&source, kind).unwrap();
            let (radix, trees) = (code.radix().get(), code.trees().len());
            let (slack, delay) = if radix == 2 { (1.0 / trees as f64, trees) } else { (1.0, 1) };
            let excess = length(&code, &source) - source.entropy() / (radix as f64).log2();
            prop_assert!((-1e-12..slack).contains(&excess));
            // Once the decoder has seen `delay` digits past a symbol, no later digit can change that symbol.
            let digits = code.encode(&message).unwrap();
            for count in 0..=message.len() {
                let known = code.encode(&message[..count]).unwrap().len() + delay;
                let tail = if known <= digits.len() { [&digits[..known], &[0; 6]].concat() } else { digits.clone() };
                prop_assert_eq!(&code.decode(&tail, count).unwrap()[..], &message[..count]);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_simple_code_lies_between_the_optimum_and_huffman_and_under_the_proved_curve(source in sources(2..=16)) {
        let (code, message) = (aifv_simple(&source), (0..source.names().len()).chain([0, 0]).collect::<Vec<_>>());
        let simple = length(&code, &source);
        prop_assert!(length(&aifv(&source).unwrap(), &source) < simple + 1e-12 && simple < length(&huffman(&source), &source) + 1e-12);
        // The worst redundancy for a source whose likeliest symbol has probability x (Hu, Yamamoto and Honda, 2017).
        let x = source.probabilities().iter().copied().fold(0.0, f64::max);
        let entropy = -x * x.log2() - (1.0 - x) * (1.0 - x).log2();
        let worst = match x {
            ..0.5 => 0.25,
            _ if x * x + x < 1.0 => x * x - 2.0 * x + 2.0 - entropy,
            _ => (2.0 + x - 2.0 * x * x) / (1.0 + x) - entropy,
        };
        prop_assert!(simple - source.entropy() < worst + 1e-9);
        prop_assert_eq!(code.decode(&code.encode(&message).unwrap(), message.len()).unwrap(), message);
    }

    #[test]
    fn the_alphabetic_code_keeps_the_order(source in sources(1..=9), picks in prop::collection::vec([0..840_usize, 0..840, 0..840], 30)) {
        let code = aifv_alphabetic(&source);
        prop_assert!(length(&code, &source) < length(&hu_tucker(&source), &source) + 1e-12);
        let messages: BTreeSet<_> = picks.iter().map(|picks| picks.map(|pick| pick % source.names().len())).collect();
        let streams: Vec<Vec<u8>> = messages.iter().map(|message| [code.encode(message).unwrap(), vec![0, 1]].concat()).collect();
        prop_assert!(streams.windows(2).all(|pair| pair[0] < pair[1]));
        for (message, stream) in messages.iter().zip(&streams) {
            prop_assert_eq!(&code.decode(stream, 3).unwrap(), message);
            prop_assert_eq!(&code.decode(&stream[..stream.len() - 2], 3).unwrap(), message);
        }
    }
}
