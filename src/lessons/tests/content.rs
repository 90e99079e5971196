//! The numbers and names that the lessons say.

use super::{frame_at, narration, narration_at, open};
use crate::lesson::session::Session;
use crate::lesson::shared::number::grouped;

pub fn average_length(session: &Session) -> String {
    frame_at(session, session.step()).figures.into_iter().find(|stat| stat.is_average_length).unwrap().value
}

pub fn all_narration(session: &Session) -> Vec<String> {
    (0..=session.last_step()).map(|step| narration_at(session, step)).collect()
}

#[test]
fn nodes_of_equal_weight_are_told_apart() {
    let session = open("huffman", "source=D:42 L:42 E:120");
    assert!(narration_at(&session, 1).starts_with("The two lightest are D (42/204) and L (42/204)."));
    assert!(narration_at(&session, 4).starts_with("The two lightest are E (120/204) and {D, L} (84/204)."));
}

#[test]
fn a_name_cannot_pass_for_a_mention_of_another_symbol() {
    let session = open("huffman", "source=\"\u{e000}7\u{e000}\":1 b:1");
    assert!(narration_at(&session, 1).contains("\u{e000}7\u{e000} (0.5)"));
}

#[test]
fn the_decoder_gives_back_the_message() {
    for lesson in ["shannon", "fano", "huffman", "hu-tucker", "aifv"] {
        for (source, message) in [
            ("a:0.45 b:0.3 c:0.2 d:0.05", "cdcacbbdc"),
            ("a:0.9 b:0.05 c:0.05", "aaabaca"),
            ("b:1", "bbbbb"),
            ("b:1", ""),
        ] {
            let session = open(lesson, &format!("source={source}&message={message}"));
            let first = session.run().unwrap().chapters().last().unwrap().1;
            let output = |step: usize| {
                let frame = frame_at(&session, step);
                let lit = frame.listing.text.lines().nth(frame.listing.lit.start() - 1).unwrap();
                let name = frame.narration.0.into_iter().find(|phrase| phrase.symbol.is_some());
                name.filter(|_| lit.contains("output")).map(|phrase| phrase.text)
            };
            assert_eq!((first..=session.last_step()).filter_map(output).collect::<String>(), message, "{lesson}");
        }
    }
}

#[test]
fn aifv_shows_the_empty_word_and_leaves_a_peek_unread() {
    let session = open("aifv", "source=a:0.9 b:0.05 c:0.05&message=aaab");
    assert_eq!(average_length(&session), "0.726316"); // 69/95
    let said = all_narration(&session).join("\n");
    assert!(said.contains("its codeword is the empty word λ") && said.contains("is still unread"));
    assert!(said.contains("4 symbols from 4 bits"));
}

#[test]
fn a_search_ends_on_its_code_or_says_that_its_budget_ran_out() {
    let finished = open("partition", "source=a:0.9 b:0.05 c:0.05&step=end");
    assert!(
        narration(&finished).contains("L = 0.726316. For this source, that is as short"),
        "{}",
        narration(&finished)
    );
    let ten = open("partition", "source=.45 .25 .15 .13 .0075 .005 .0025 .0025 .002 .0005&step=end");
    assert!(narration(&ten).contains("L = 1.995768. The optimal AIFV code has 1.993775"));
    let stopped = open("partition", "budget=5&step=end");
    assert!(narration(&stopped).starts_with("The search stops at its budget of 5 expansions"));
    assert_eq!(average_length(&stopped), "–");
}

/// Willems, Shtarkov and Tjalkens (1995) work out Pw = 95/32768 for these bits.
#[test]
fn ctw_reaches_the_published_probability() {
    let session = open("ctw", "message=0110100&past=010&depth=3&step=end");
    assert_eq!(average_length(&session), format!("{:.6}", (32768.0_f64 / 95.0).log2() / 7.0));
    assert!(frame_at(&session, session.step()).figures.iter().any(|stat| stat.value == "95/32768"));
}

#[test]
fn ctw_finds_the_source_tree_in_the_examples_that_promise_it() {
    for example in [0, 2] {
        let query = crate::lessons::find("ctw").unwrap().examples[example].1;
        assert!(narration(&open("ctw", &format!("{query}&step=end"))).ends_with("{00, 10, 1}."));
    }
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
