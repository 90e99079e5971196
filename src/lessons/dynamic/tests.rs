//! What the lesson on dynamic codes says, draws and asks.

use crate::lessons::tests::{
    ONE_SYMBOL, all_narration, assert_accepts, assert_drawn_cleanly, assert_next_step_confirms_answers,
    assert_right_answers, assert_says, assert_table_has_the_whole_message, average_length, awkward_sources,
    exported_sheet, large_source, open,
};

#[test]
fn the_bits_are_those_of_a_message_worked_by_hand() {
    // a: 00. b: 0 01. b: 01, and it moves up. b: 1. c: 00 10.
    let session = open("dynamic", "source=a:1 b:1 c:1 d:1&message=abbbc&step=end");
    assert_eq!(average_length(&session), "2.400000");
    let said = all_narration(&open("dynamic", "")).join("\n");
    assert!(
        ["gets two children", "swaps with", "slides ahead", "as a master"].iter().all(|event| said.contains(event))
    );
}

/// By hand: after a, T0 has a on its root and the zero-node under 00. Then come b's plain bits.
#[test]
fn the_aifv_codeword_of_a_new_symbol_ends_in_its_plain_bits() {
    assert_says("dynamic", "source=a:1 b:1 c:1 d:1&message=ab", &["which costs a bit: AIFV’s word is 00+01."]);
}

#[test]
fn odd_sources_are_drawn_cleanly_over_a_long_message() {
    assert_drawn_cleanly("dynamic", &awkward_sources("length=300"));
}

#[test]
fn the_quiz_has_the_answers_worked_by_hand() {
    assert_right_answers("dynamic", "source=1 1 1 1&message=ab", 4, &["001"]);
}

#[test]
fn a_right_answer_is_what_the_next_step_says() {
    assert_next_step_confirms_answers("dynamic", &[], 1, |prompt, label| {
        if prompt.contains("swap with") && label != "None" { vec![format!("swaps with {label},")] } else { Vec::new() }
    });
}

#[test]
fn the_exported_tape_has_the_whole_message() {
    assert_table_has_the_whole_message("dynamic", "Dynamic AIFV", "end");
}

#[test]
fn the_alphabet_may_have_one_symbol_or_256() {
    assert_accepts("dynamic", &[ONE_SYMBOL, &large_source()]);
}

#[test]
fn the_total_is_worked_out_from_the_bits_of_each_symbol() {
    // a: 00. b: 0 01. b: 11. c: 00 10. c: 111.
    let session = open("dynamic", "source=a:1 b:1 c:1 d:1&message=abbcc");
    let workings = session.run().unwrap().workings(session.last_step());
    let formula = |index: usize| workings[index].terms.iter().map(|term| term.text.as_str()).collect::<String>();
    assert_eq!([formula(0), formula(1)], ["2 + 3 + 2 + 4 + 3", "14 / 5"]);
}

#[test]
fn the_first_step_shows_the_plain_bits() {
    let sheet = exported_sheet(&open("dynamic", "source=a:1 b:1 c:1"), "Agreed in advance");
    assert_eq!(sheet.rows, [["a", "00"], ["b", "01"], ["c", "10"]]);
}
