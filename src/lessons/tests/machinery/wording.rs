//! How numbers, counts and names are put into sentences.

use crate::lesson::inputs::Edit;
use crate::lesson::number::{apart, decimals, grouped, significant};
use crate::lesson::session::Action;
use crate::lessons::tests::{narration, narration_at, open};
use crate::wording::Language;
use crate::wording::t;

/// Inside a message, a symbol is mentioned by its index between two U+E000.
#[test]
fn a_name_cannot_pass_for_a_mention_of_another_symbol() {
    let session = open("huffman", "source=\"\u{e000}7\u{e000}\":1 b:1");
    assert!(narration_at(&session, 1).contains("\u{e000}7\u{e000} (0.5)"));
}

#[test]
fn large_counts_have_separators_and_small_ones_keep_their_plurals() {
    assert_eq!(
        [0, 999, 1000, 12_345, 100_000, 1_234_567].map(grouped).join(" "),
        "0 999 1,000 12,345 100,000 1,234,567"
    );
    for (length, words) in [(1, "1 symbol from 1 bit,"), (1500, "1,500 symbols from 1,500 bits,")] {
        let said = narration(&open("huffman", &format!("source=1 1&length={length}&step=end")));
        assert!(said.contains(words), "{said}");
    }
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
fn a_plural_agrees_with_the_number_as_it_is_written() {
    crate::wording::learn([r#"test-merges = after { COUNT($merges, "merge") }"#, ""]);
    assert_eq!(t!("test-merges", merges = 1), "after 1 merge");
    for (merges, said) in [("1", "1 merge"), ("0", "0 merges"), ("1,001", "1,001 merges"), ("1.0", "1.0 merges")] {
        assert_eq!(t!("test-merges", merges = merges), format!("after {said}"));
    }
}

#[test]
fn a_change_of_language_keeps_the_step_and_rewords_the_problem() {
    let mut session = open("huffman", "step=4");
    session.apply(Action::Edit(Edit::Typed("source", "a:-1".to_owned())));
    Language::Japanese.choose();
    session.apply(Action::Reword);
    assert!(
        session.step() == 4 && narration(&session).ends_with('。') && session.problem().unwrap().text.ends_with('。')
    );
}
