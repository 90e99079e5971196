//! What "Check my code" says, and what it refuses.

use crate::lesson::code_check::{CODE_FIELD, check, starting_inputs};
use crate::lesson::inputs::Inputs;
use crate::lesson::question::spelt;
use crate::lessons::tests::{open, source_with_weights};

fn inputs(lesson: &str, query: &str, code: &str) -> Inputs {
    starting_inputs(open(lesson, query).inputs(), code)
}

/// The three answers are as expected, and each of the `pieces` is in one of their reasons.
#[track_caller]
fn assert_finds(query: &str, code: &str, answers: [bool; 3], pieces: &[&str]) {
    let Ok(checked) = check(&inputs("huffman", query, code)) else { panic!("{code} should be accepted") };
    assert_eq!(checked.findings.each_ref().map(|finding| finding.is_yes), answers, "{checked:?}");
    let reasons = checked.findings.map(|finding| spelt(&finding.reason)).join(" ");
    for piece in pieces {
        assert!(reasons.contains(piece), "“{piece}” is not in: {reasons}");
    }
}

#[test]
fn each_finding_is_explained_with_her_own_numbers() {
    let source = "source=a:0.3 b:0.3 c:0.2 d:0.2";
    assert_finds(source, "a=11 b=10 c=00 d=01", [true; 3], &["L = 2 bits"]);
    let crossed = ["Merge 1", "c (0.2) + d (0.2)", "joins c (0.2) + a (0.3)", "need not be"];
    assert_finds(source, "00 10 01 11", [true, true, false], &crossed);
    assert_finds(source, "0 10 110 111", [true, false, false], &["L = 2.1 bits", "optimum is 2.", "Merge 2"]);
    assert_finds(source, "00 01 10 110", [true, false, false], &["node 110 has no sibling"]);
    assert_finds(source, "0 1 01 11", [false; 3], &["01 has two readings", "c (01)", "a b (0·1)", "L = 1.4 bits"]);
    assert_finds("source=2 1 1", "0 01 11", [true, true, false], &["a (0) starts that of b (01)"]);
    assert_finds("source=1 1e-30", "0 10", [true, false, false], &["too little to show"]);
    assert_finds("source=4 3 2 1&radix=3", "2 0 12 10", [true; 3], &["L = 1.3 digits"]);
    assert_finds("source=4 3 2 1&radix=3", "2 10 11 12", [true, false, false], &["d (0.1) + c (0.2),"]);
    assert_finds("text=abracadabra", "a=0 b=10 r=110 c=1110 d=1111", [true; 3], &[]);
}

#[test]
fn a_refusal_names_its_field_and_its_cause() {
    let long_word = "0".repeat(65);
    let too_many = source_with_weights(1..=257);
    for (query, code, field, cause) in [
        ("source=2 1 1", "", "code", "is empty"),
        ("source=2 1 1", "0 1", "code", "2 words, but the source has 3 symbols"),
        ("source=2 1 1", "a=0 b=10 x=11", "code", "“x” is not in the source"),
        ("source=2 1 1", "a=0 c=11", "code", "“b” has no word"),
        ("source=2 1 1", "0 1 2", "code", "set the radix to 3"),
        ("source=1", &long_word, "code", "at most 64 digits"),
        ("source=a:-1", "0", "source", "-1"),
        (&too_many, "0", "source", "at most 256"),
        ("radix=1", "0", "radix", "Radix"),
    ] {
        let Err(refusal) = check(&inputs("huffman", query, code)) else { panic!("{query} {code} should be refused") };
        assert_eq!(refusal.problem.field, field, "{query} {code}");
        assert!(refusal.problem.text.contains(cause), "“{cause}” is not in: {}", refusal.problem.text);
    }
}

#[test]
fn a_table_with_two_codes_offers_each() {
    let inputs = inputs("fano", "source=x:2 y:1 z:1", "symbol\tcode A\tcode B\nx\t0\t00\ny\t10\t01\nz\t11\t1");
    let Err(refusal) = check(&inputs) else { panic!("two codes should be refused") };
    assert_eq!(refusal.problem.field, CODE_FIELD);
    let checked = refusal.offers.iter().filter_map(|offer| check(&inputs.edited(&offer.edit)).ok());
    assert_eq!(checked.map(|checked| checked.findings[1].is_yes).collect::<Vec<_>>(), [true, false]);
}
