//! A sentence that sets one number against another shows enough digits to tell them apart.

use crate::lessons::tests::helpers::{narration_at, open, spread_of_steps};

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

/// No two numbers that the narration contrasts look equal, at about `steps` steps of the run. Returns how many pairs
/// there were.
#[track_caller]
pub fn assert_contrasted_numbers_differ(lesson: &str, query: &str, steps: usize) -> usize {
    let session = open(lesson, query);
    let mut pairs = 0;
    for step in spread_of_steps(&session, steps) {
        let said = narration_at(&session, step);
        assert!(
            !said.contains("costs 0 bits per symbol more"),
            "{lesson}?{query} step {step} rounds a cost to 0: {said}"
        );
        for [one, other] in contrasted_numbers(&said) {
            assert!(
                one.total_cmp(&other).is_ne(),
                "{lesson}?{query} step {step} contrasts numbers that look equal; write them with `number::apart`: {said}"
            );
            pairs += 1;
        }
    }
    pairs
}

/// The pairs of numbers on either side of a contrast.
pub fn contrasted_numbers(sentence: &str) -> Vec<[f64; 2]> {
    let mut pairs = Vec::new();
    for contrast in CONTRASTS {
        for (at, _) in sentence.match_indices(contrast) {
            let (before, after) = (&sentence[..at], &sentence[at + contrast.len()..]);
            let is_contrast = match contrast {
                " to " => before.rsplit(' ').nth(1) == Some("from"),
                ", and Huffman’s code has " => before.contains("Here L"),
                // A number that is set against a sum may well equal the sum's first term.
                _ => after.split(' ').nth(1) != Some("+"),
            };
            let first = before.rsplit(' ').take(4).find_map(number);
            let second = after.split(' ').take(3).find_map(number);
            if is_contrast && let (Some(first), Some(second)) = (first, second) {
                pairs.push([first, second]);
            }
        }
    }
    pairs
}

fn number(word: &str) -> Option<f64> {
    word.trim_matches(['(', ')', ',', '.', ':']).replace('−', "-").parse().ok()
}
