//! Figures from the literature, and from independent programs where the print is wrong.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use bitgrove::{Codeword, SolveError, TreeCode, aifv, huffman, partition};
use common::{TEN_SYMBOLS, assert_close, length, source};

/// The codewords of one tree, with `/1` after each master.
fn words(code: &TreeCode, tree: usize) -> Vec<String> {
    let written = |word: &Codeword| match word.next_tree() {
        0 => word.to_string(),
        next => format!("{word}/{next}"),
    };
    code.trees()[tree].iter().map(written).collect()
}

fn zipf(symbols: usize) -> String {
    (1..=symbols).map(|t| format!("1/{t}")).collect::<Vec<_>>().join(" ")
}

#[test]
fn huffman_lengths() {
    let first = source(".2 .3 .1 .4");
    assert_eq!(huffman(&first).trees()[0].iter().map(|word| word.digits().len()).collect::<Vec<_>>(), [3, 2, 3, 1]);
    assert_close(length(&huffman(&first), &first), 1.9);
    let second = source(".15 .25 .05 .55");
    let length = length(&huffman(&second), &second);
    assert_close(length, 1.65);
    assert_close(second.entropy() / length, 0.970_312);
}

#[test]
fn huffman_ties_have_one_answer() {
    assert_eq!(words(&huffman(&source("a:1 b:1 c:1 d:1")), 0), ["00", "01", "10", "11"]);
    // In floats .1 + .2 is above .3. In exact arithmetic they tie, so the code is the same as for whole counts.
    assert_eq!(huffman(&source(".1 .2 .3 .3 .1")), huffman(&source("1 2 3 3 1")));
    assert_eq!(words(&huffman(&source("1 1.000000000000000000000000000001 1")), 0), ["00", "1", "01"]);
    assert_eq!(words(&huffman(&source("a:1")), 0), ["0"]);
}

#[test]
fn entropy_huffman_and_optimal_aifv() {
    for (text, entropy, huffman_length, aifv_length) in [
        (".45 .3 .2 .05", 1.719_973, 1.8, 1.738_889),
        (".9 .05 .05", 0.568_996, 1.1, 0.726_316),
        (TEN_SYMBOLS, 1.969_385, 2.0475, 1.993_775),
        (".9 .05 .049 .001", 0.576_068, 1.15, 0.751_526),
        (".33 .3 .119 .1 .05 .04 .03 .02 .01 .001", 2.489_449, 2.563, 2.503_464),
        (&zipf(64), 4.863_833, 4.892_759, 4.879_596),
        (&zipf(256), 6.221_680, 6.257_977, 6.232_886),
    ] {
        let source = source(text);
        assert_close(source.entropy(), entropy);
        assert_close(length(&huffman(&source), &source), huffman_length);
        assert_close(length(&aifv(&source).unwrap(), &source), aifv_length);
    }
}

#[test]
fn the_optimal_code_for_ten_symbols() {
    let source = source(TEN_SYMBOLS);
    let analysis = aifv(&source).unwrap().analyse(&source).unwrap();
    assert_close(analysis.tree_lengths[1], 2.381);
    assert_close(analysis.shares[0], 1721.0 / 2000.0);
}

#[test]
fn an_empty_codeword() {
    let source = source(".9 .05 .05");
    let code = aifv(&source).unwrap();
    assert_eq!(words(&code, 0), ["/1", "000", "001"]);
    assert_eq!(words(&code, 1), ["1", "010", "011"]);
    assert_eq!(code.encode(&source.read_message("aaab").unwrap()).unwrap(), [1, 0, 1, 0]);
    assert_eq!(code.decode(&[], 1).unwrap(), [0]);
}

#[test]
fn the_best_partition_for_each_state() {
    for (text, costs, lengths, share, length) in [
        (".45 .3 .2 .05", [1.733_007, 2.161_278], [1.65, 1.85], 5.0 / 9.0, 1.738_889),
        (TEN_SYMBOLS, [1.988_898, 2.417_725], [1.931, 2.061], 281.0 / 560.0, 1.995_768),
    ] {
        let source = source(text);
        let analysis = partition(&source, 10_000).unwrap().analyse(&source).unwrap();
        for tree in 0..2 {
            assert_close(analysis.tree_lengths[tree], lengths[tree]);
            assert_close(lengths[tree] + (2.0 - 3_f64.log2()) * analysis.transitions[tree][1], costs[tree]);
        }
        assert_close(analysis.shares[0], share);
        assert_close(analysis.average_length, length);
    }
}

#[test]
fn the_search_takes_as_many_expansions_as_the_thesis() {
    for (text, too_few, enough) in [(".45 .3 .2 .05", 20, 26), (TEN_SYMBOLS, 1500, 1600)] {
        assert_eq!(partition(&source(text), too_few), Err(SolveError::OverBudget { budget: too_few }));
        assert!(partition(&source(text), enough).is_ok());
    }
}

#[test]
fn a_source_past_a_solvers_limit_is_refused() {
    let refusal =
        |symbols, limit, instead: &str| SolveError::TooManySymbols { symbols, limit, instead: instead.into() };
    assert_eq!(aifv(&source(&"1 ".repeat(513))).unwrap_err(), refusal(513, 512, "aifv-simple"));
    assert_eq!(partition(&source(&"1 ".repeat(49)), 10).unwrap_err(), refusal(49, 48, "aifv"));
}
