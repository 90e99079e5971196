//! What the lessons of the AIFV family say and show.

use super::classical::{assert_says, labels};
use super::content::average_length;
use super::{frame_at, open};

const TEN_SYMBOLS: &str = "source=.45 .25 .15 .13 .0075 .005 .0025 .0025 .002 .0005";

#[test]
fn every_solver_settles_on_the_optimum_from_any_price() {
    for settings in ["solver=dp", "solver=dp&price=1", "solver=astar&price=0", "solver=ip"] {
        assert_says("aifv-optimal", &format!("{TEN_SYMBOLS}&{settings}"), &["no code is shorter: L = 1.993775"]);
    }
}

#[test]
fn the_search_of_a_round_opens_at_its_price_with_its_expansions() {
    let session = open("aifv-optimal", &format!("{TEN_SYMBOLS}&solver=astar&step=4"));
    let mut said = frame_at(&session, 4).narration.0;
    let linked =
        open("partition", &format!("{}&step=end", said.pop().unwrap().link.unwrap().split_once('?').unwrap().1));
    assert_eq!(average_length(&linked), average_length(&session));
    let effort = super::narration_at(&linked, linked.step() - 2);
    assert!(effort.ends_with(&format!("takes{}", said[0].text.rsplit(':').next().unwrap())), "{effort}");
}

#[test]
fn the_repeated_search_reaches_the_optimal_code() {
    let query = format!("{TEN_SYMBOLS}&heuristic=width&repeat=yes");
    assert_says(
        "partition",
        &query,
        &["That gives L = 1.995768", "simple heuristic takes 1,882", "L = 1.993775. For this source"],
    );
}

#[test]
fn more_trees_peek_further_and_a_bad_table_names_its_rule() {
    assert_says(
        "aifv",
        "source=.9 .05 .05&trees=3&message=aaabac",
        &["T₂ never starts with 000", "peeks, and sees 000", "6 symbols from 9 bits"],
    );
    assert_says("aifv", "source=1 2 3 4 5 6 7&radix=3", &["L to 1.666 digits, against Huffman’s 1.75."]);
    assert_eq!(average_length(&open("aifv", "table=a=0 b=10 c=11/1 d=1100 | a=01 b=10 c=11/1 d=1100")), "1.740000");
    assert_eq!(
        open("aifv", "table=a=0 b=10 c=11/1 d=1101 | a=01 b=10 c=11/1 d=1100").problem().unwrap().text,
        "In T₀: “c” is a master of degree 1, so every word below it must go on with 00. That of “d” does not."
    );
}

#[test]
fn the_simple_construction_turns_at_the_golden_ratio() {
    assert_says("aifv-simple", "", &["c moves up", "L = 1.74, against Huffman’s 1.8"]);
    assert_says("aifv-simple", "source=.618 .3 .082", &["is below the golden ratio"]);
    assert_says("aifv-simple", "source=.6181 .3 .0819", &["is at least the golden ratio"]);
}

#[test]
fn a_shape_is_ranked_and_found_again() {
    assert_says("aifv-shapes", "path=DLDSL", &["has rank 10 out of 22"]);
    assert_eq!(labels(&open("aifv-shapes", "symbols=4&rank=10&step=6"), "letters"), ["DLDSL"]);
}

#[test]
fn a_decoder_recovers_unless_its_words_have_one_length() {
    // With a=0, b=10 and c=11, the stream 0 10 11 0 arrives as 11 0 11 0.
    assert_says(
        "aifv-sync",
        "source=3 1 1&method=huffman&message=abca&flip=1",
        &["in step again after 3 bits", "number 2, in place of 2"],
    );
    assert_says("aifv-sync", "source=.9 .05 .05", &["So after 11,"]);
    assert_says("aifv-sync", "source=1 1 1 1&method=huffman", &["no synchronising string"]);
}

#[test]
fn a_last_symbol_on_a_master_is_decoded_too() {
    for (query, symbol) in [("message=bc&flip=9&step=5", "c"), ("source=.9 .05 .05&message=ba&flip=9&step=4", "a")] {
        let shown = labels(&open("aifv-sync", query), "stream");
        assert_eq!(shown.iter().filter(|label| *label == symbol).count(), 2, "{shown:?}");
    }
}

#[test]
fn compare_has_the_searchs_code_or_says_that_it_ran_out() {
    assert_says("compare", TEN_SYMBOLS, &["A* partition has L = 1.9958,"]);
    assert_says("compare", &format!("source={}", "1 ".repeat(17)), &["A* partition has no result here"]);
}

#[test]
fn the_golden_line_is_lit_only_where_it_applied() {
    for (query, lines) in [("step=end", 5..=6), ("source=.9 .05 .05&step=end", 5..=7)] {
        let session = open("aifv-simple", query);
        assert_eq!(frame_at(&session, session.step()).listing.lit, lines);
    }
}

#[test]
fn an_entropy_in_digits_is_labelled_so() {
    for lesson in ["huffman", "aifv"] {
        let entropy = frame_at(&open(lesson, "source=1 1 1&radix=3"), 0).figures.remove(1);
        assert_eq!([entropy.label, entropy.value], ["H in base 3", "1.000000"]);
    }
}
