//! A sentence that calls one thing greater than another shows numbers that bear it out, and gives a true reason.

use super::{examples, figure, in_every_view, narration, narration_at, open, spread_of_steps};
use crate::lesson::shared::number::{apart, decimals, significant};

/// The words between two numbers that are said to differ.
const CONTRASTS: [&str; 9] = [
    " against ",
    " down to ",
    " more than the ",
    " more than Huffman’s ",
    " more than its length, not ",
    " is below the golden ratio ",
    ", and Huffman’s code has ",
    ". The optimal AIFV code has ",
    " to ",
];

fn number(word: &str) -> Option<f64> {
    word.trim_matches(['(', ')', ',', '.', ':']).replace('−', "-").parse().ok()
}

/// The pairs of numbers on either side of a contrast.
fn contrasted(sentence: &str) -> Vec<[f64; 2]> {
    let mut pairs = Vec::new();
    for contrast in CONTRASTS {
        for (at, _) in sentence.match_indices(contrast) {
            let (before, after) = (&sentence[..at], &sentence[at + contrast.len()..]);
            let mut words = before.rsplit(' ');
            let is_contrast = match contrast {
                " to " => before.rsplit(' ').nth(1) == Some("from"),
                ", and Huffman’s code has " => before.contains("Here L"),
                // The mix is set against a sum.
                _ => after.split(' ').nth(1) != Some("+"),
            };
            let pair = words.by_ref().take(4).find_map(number).zip(after.split(' ').take(3).find_map(number));
            pairs.extend(pair.filter(|_| is_contrast).map(<[f64; 2]>::from));
        }
    }
    pairs
}

#[test]
fn numbers_that_are_set_against_each_other_never_look_equal() {
    let near_ties = in_every_view(&[
        "source=1 1&length=3",
        "source=1 1e-30&length=3",
        "source=0.618 0.3 0.082&length=3",
        "source=0.618033 0.3 0.081967&length=3",
        "source=500001 250000 249999&length=3",
        "source=0.5 0.25 0.125 0.06251 0.06249&length=3",
        "source=99999 1 1 1 1 1&length=3",
        "source=1500000 700000 600000 600000 500000 1 9000000000&length=3",
        "source=0.5 0.3333 0.1666 0.0001&length=3",
    ]);
    let long_runs =
        ["source=λ:0.001&length=3000", "source=0:0.99 1:0.01&length=3000&depth=1", "source=λ:0.5&length=900"];
    let mut checked = 0;
    for (lesson, query) in examples().chain(near_ties).chain(long_runs.map(|query| ("ctw", query.to_owned()))) {
        let session = open(lesson, &query);
        for step in spread_of_steps(&session, if lesson == "ctw" { 1100 } else { 60 }) {
            let said = narration_at(&session, step);
            assert!(!said.contains("costs 0 bits per symbol more"), "{lesson}?{query}: {said}");
            for [one, other] in contrasted(&said) {
                assert!(one.total_cmp(&other).is_ne(), "{lesson}?{query} step {step}: {said}");
                checked += 1;
            }
        }
    }
    assert!(checked > 1000, "{checked}");
}

#[test]
fn close_numbers_get_just_enough_digits() {
    assert_eq!(apart([0.5, 0.25], decimals).unwrap(), ["0.5", "0.25"]);
    assert_eq!(apart([0.412_61, 0.412_94], significant).unwrap(), ["0.4126", "0.4129"]);
    assert_eq!(apart([0.413_01, 0.413_3], significant).unwrap(), ["0.4130", "0.4133"]);
    assert_eq!(apart([3e-9, 0.0], decimals).unwrap(), ["3.00e−9", "0"]);
    assert_eq!(apart([0.1 + 0.2, 0.3], decimals), None);
}

#[test]
fn ctw_says_worse_only_of_the_smaller_number() {
    let session = open("ctw", "");
    assert!(narration_at(&session, 445).contains("worse than its child"));
    for said in (0..=session.last_step()).map(|step| narration_at(&session, step)) {
        for [before, after] in contrasted(&said) {
            let is_estimate = said.contains(&format!("({before}"));
            let falls = if is_estimate { before < after } else { after < before };
            assert_eq!(falls, said.contains("worse"), "{said}");
        }
    }
}

/// By hand: the lengths 1 2 3 4 4 and 2 2 2 3 3 both have L = 2.2 on this source.
#[test]
fn poisson_does_not_call_a_winner_longer_when_it_is_as_short() {
    let level = open("poisson", "source=0.4 0.2 0.2 0.1 0.1&step=end");
    assert!(narration(&level).contains("both codes have the least L, 2.2, yet one delivers"), "{}", narration(&level));
    assert_eq!(["Optimal code’s L", "Huffman’s L"].map(|label| figure(&level, label).unwrap()), ["2.200000"; 2]);

    // 0.476008 / 0.468605, and L = 60/29.
    let longer = open("poisson", "step=end");
    assert!(narration(&longer).ends_with("L = 2.069 against 2, delivers 1.58% more."), "{}", narration(&longer));
    assert_eq!(figure(&longer, "Gain over Huffman").unwrap(), "1.58%");
}

#[test]
fn aifv_gives_the_reason_of_the_code_in_hand() {
    for (query, words) in [
        ("source=a:0.1 b:0.8 c:0.1&trees-from=alphabetic", "leaf of the Hu-Tucker tree"),
        ("source=a:2 b:1 c:1", "no master would save more"),
        ("source=a:9 b:1&table=a=0 b=1%0Aa=1 b=01", "first line names none"),
        ("source=a:1 b:9&table=a=λ/1 b=00%0Aa=1 b=01", "more than Huffman’s 1."),
    ] {
        let said = narration(&open("aifv", query));
        assert!(said.contains(words), "{said}");
    }
}
