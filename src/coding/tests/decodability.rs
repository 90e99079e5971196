//! The Sardinas-Patterson test, against textbook codes and brute force.

use proptest::prelude::*;

use super::seeded;
use crate::coding::code::{Radix, spell};
use crate::coding::decodability::{SuffixTest, Verdict, WordList, WordsError};

fn list(text: &str) -> Result<WordList, WordsError> {
    WordList::parse(text, Radix::BINARY)
}

/// The digits that a list of symbols is encoded as.
fn encoded(words: &[Vec<u8>], reading: &[usize]) -> Vec<u8> {
    reading.iter().flat_map(|&symbol| words[symbol].clone()).collect()
}

#[test]
fn textbook_codes_get_their_verdicts() {
    for (text, sum, verdict, ambiguous) in [
        ("0 10 11", "1", Verdict::Instantaneous, None),
        ("{0, 01, 11}", "1", Verdict::UniquelyDecodable, None),
        ("{0, 01, 10}", "1", Verdict::Ambiguous, Some("010")),
        ("0 1 0", "3/2", Verdict::Singular, Some("0")),
        ("111 0 00 111", "1", Verdict::Singular, Some("00")),
        ("1 011 01110 1110 10011", "3/4", Verdict::Ambiguous, Some("111011")),
        ("01", "1/4", Verdict::Instantaneous, None),
    ] {
        let list = list(text).unwrap();
        let test = SuffixTest::new(&list.words);
        assert_eq!((list.kraft_sum(list.words.len()).to_string().as_str(), test.verdict()), (sum, verdict), "{text}");
        let string = test.ambiguity.map(|readings| spell(&encoded(&list.words, &readings[0])));
        assert_eq!(string.as_deref(), ambiguous, "{text}");
    }
}

#[test]
fn ordinary_forms_are_read_alike_and_faults_named() {
    for text in [
        "0,01,11",
        "a:0 b:01 c:11",
        "a = 0; b = 01; c = 11",
        "a\t0\r\nb\t01\r\nc\t11\r\n",
        "\ta\t0\t\n\tb\t01\t\n\tc\t11\t\n",
        "０、０１、１１",
        "0\t01\t11",
    ] {
        let list = list(text).unwrap();
        assert_eq!(
            (list.names.concat(), list.words),
            ("abc".to_owned(), vec![vec![0], vec![0, 1], vec![1, 1]]),
            "{text}"
        );
    }
    assert_eq!(list(r#"{"x y": "0", ":": "1"}"#).unwrap().names, ["x y", ":"]);
    for (text, fault) in [
        (" ", WordsError::Empty),
        ("0 12", WordsError::NotADigit { word: "12".into(), character: "2".into(), better_radix: Some(3) }),
        ("a:0 b: c:1", WordsError::EmptyWord),
        ("0\t10\n1\t", WordsError::EmptyWord),
        ("λ 1", WordsError::EmptyWord),
        ("a:0 11", WordsError::MissingName("11".into())),
        ("a:0 a:1", WordsError::RepeatedName("a".into())),
        (&"0 ".repeat(513), WordsError::TooLarge),
        (&"0".repeat(65), WordsError::TooLarge),
    ] {
        assert_eq!(list(text).unwrap_err(), fault, "{text}");
    }
}

/// The length of the shortest ambiguous string, found by counting the readings of every string of up to `longest`
/// bits.
fn shortest_with_two_readings(words: &[Vec<u8>], longest: usize) -> Option<usize> {
    (1..=longest).find(|&length| {
        (0..1_u32 << length).any(|number| {
            let string: Vec<u8> = (0..length).map(|place| (number >> place & 1) as u8).collect();
            // `readings[end]` is the number of ways to cut the first `end` bits into codewords.
            let mut readings = vec![1];
            for end in 1..=length {
                let endings = words.iter().filter(|word| string[..end].ends_with(word));
                readings.push(endings.map(|word| readings[end - word.len()]).sum::<u64>());
            }
            readings[length] > 1
        })
    })
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_test_agrees_with_brute_force_and_with_mcmillan(words in prop::collection::vec(prop::collection::vec(0..2_u8, 1..=4), 1..=5)) {
        let test = SuffixTest::new(&words);
        let found = test.ambiguity.as_ref().map(|readings| readings.each_ref().map(|reading| encoded(&words, reading)));
        let length = found.as_ref().map(|strings| strings[0].len());
        prop_assert_eq!(length, shortest_with_two_readings(&words, length.unwrap_or(11)));
        if let (Some([one, other]), Some(readings)) = (found, &test.ambiguity) {
            prop_assert!(one == other && readings[0] != readings[1]);
        } else {
            prop_assert!(words.iter().map(|word| 16 >> word.len()).sum::<u32>() <= 16);
        }
        for (index, comparison) in test.comparisons.iter().enumerate() {
            let mut strings = test.readings(index).map(|reading| encoded(&words, &reading));
            strings.sort();
            let left = comparison.leaves.map_or(&[][..], |suffix| test.digits(suffix));
            prop_assert_eq!(strings[1].strip_prefix(strings[0].as_slice()), Some(left));
        }
    }
}
