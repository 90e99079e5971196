//! What people type and paste as a source or a message.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use bitgrove::{Note, Source};
use common::{seeded, source};
use proptest::prelude::*;

#[test]
fn ordinary_forms_give_the_clean_result() {
    for text in [
        "a:0.4 b:0.3 c:0.2 d:0.1",
        "a=.4, b=.3, c=.2, d=.1",
        "P(a) = 0.4; P(b) = 0.3; P(c) = 0.2; P(d) = 0.1",
        r#"{"a": 0.4, "b": 0.3, "c": 0.2, "d": 0.1}"#,
        "{\n 'a': 0.4,\n 'b': 0.3,\n 'c': 0.2,\n 'd': 0.1\n}",
        "a:\t4\r\nb:\t3\r\nc:\t2\r\nd:\t1\r\n",
        "0.4 0.3 0.2 0.1",
        "[0.4, 0.3, 0.2, 0.1]",
        "0.4,0.3,0.2,0.1",
        "4,3,2,1",
        "0.4\n0.3\n0.2\n0.1\n",
        "0.4 0.3\n0.2 0.1",
        "2/5 3/10 1 / 5 1/10",
        "40% 30% 20 % 10%",
        "4e-1 3E-1 0.02e+1 +.1",
        "a:4,b:3,c:2,d:1",
        "a:0,4; b:0,3; c:0,2; d:0,1",
        "a:0,4,b:0,3,c:0,2,d:0,1",
        "0,4 0,3 0,2 0,1",
        "0,4\n0,3\n0,2\n0,1",
        "a：０．４、b：０．３、c：０．２、d：０．１",
        "a\t0.4\nb\t0.3\nc\t0.2\nd\t0.1",
        "a 0,4\nb 0,3\nc 0,2\nd 0,1",
        "a,b,c,d\n0.4,0.3,0.2,0.1",
        "symbol\ta\tb\tc\td\np\t0.4\t0.3\t0.2\t0.1",
        "\u{feff}Table 1: a source,\r\n,\r\n\"symbol\",\"p\"\r\na,\"0,4\"\r\nb,0.3\r\n\r\nc,0.2\r\nd,0.1\r\nTotal,1\r\n",
        "One, two\na;0,4\nb;0,3\nc;0,2\nd;0,1",
        "count,name\n4,a\n3,b\n2,c\n1,d",
        "p\n0.4\n0.3\n0.2\n0.1",
    ] {
        let source = source(text);
        assert_eq!(source.names(), ["a", "b", "c", "d"], "{text:?}");
        assert_eq!(source.probabilities(), [0.4, 0.3, 0.2, 0.1], "{text:?}");
    }
}

#[test]
fn a_name_can_be_any_text() {
    assert_eq!(
        source(r#"rain:1 7:1 ",":1 " ":1 あ:1 😀:1 "\n":1 <b>:1 %:1"#).names(),
        ["rain", "7", ",", " ", "あ", "😀", "\n", "<b>", "%"]
    );
    assert_eq!(source("light rain,3\n\" \",1\n\",\",1").names(), ["light rain", " ", ","]);
    assert_eq!(source("1,0.4\n2,0.6").names(), ["1", "2"]);
    assert_eq!(source("face,count\n1,4\n2,6").names(), ["1", "2"]);
    assert_eq!(source(&"1 ".repeat(28)).names()[25..], ["z", "aa", "ab"]);
}

#[test]
fn changes_to_the_input_are_noted() {
    let normalised = |sum: &str| [Note::Normalised { sum: sum.into() }];
    assert_eq!(source(".33 .33 .33").notes(), normalised("0.99"));
    assert_eq!(source("1/3 1/3").notes(), normalised("2/3"));
    assert_eq!(source(".5 .49999999999999999999").notes(), normalised("0.99999999999999999999"));
    assert_eq!(source(&"0.1 ".repeat(10)).notes(), []);
    let with_zero = source(".5 0 .5");
    assert_eq!(with_zero.names(), ["a", "c"]);
    assert_eq!(with_zero.notes(), [Note::ZeroWeights { names: vec!["b".into()] }]);
}

#[test]
fn an_error_names_its_cause_and_place() {
    for (text, expected) in [
        ("", "empty"),
        (" \n, \n", "empty"),
        ("0 0", "every weight is zero"),
        ("a:-0.5 b:1", "-0.5 is negative"),
        ("a:x b:1", "“x” is not a number"),
        ("NaN 1", "“NaN” is not a number"),
        ("1/0 1", "1/0 divides by zero"),
        ("a:1 b:2 a:3", "“a” is repeated"),
        ("a: b:2", "“a” has no weight"),
        ("a:1 b c:2", "“b” has no weight"),
        ("a:1 2 c:2", "“2” has no name"),
        ("\"a:1 b:2", "not closed"),
        ("1e999999999 1", "past the limit"),
        ("1e-100/1e100 1", "past the limit"),
        ("0,4,0,6", "ambiguous"),
        ("1,5 2,5", "1,5 is ambiguous"),
        ("1,000,2,000", "ambiguous"),
        ("a:1,200 b:800", "1,200 is ambiguous"),
        ("1,4\n2,6", "add a header"),
        ("a,0.4\n\nb,oops\nc,0.1", "line 3: “oops” is not a number"),
        ("a,NaN\nb,0.4\nc,0.1", "line 1: “NaN” is not a number"),
        ("a,0.4\nb,\nc,0.1", "line 2: “b” has no weight"),
        ("a,0,4\nb,0,3\nc,0,3", "line 1: “4” is in a third column"),
        (&"1 ".repeat(20_000), "16384 symbols"),
    ] {
        let message = text.parse::<Source>().map_or_else(|error| error.to_string(), |source| format!("{source:?}"));
        assert!(message.contains(expected), "{text:?} gave {message}");
    }
}

#[test]
fn a_text_is_counted_by_grapheme() {
    assert_eq!(Source::from_text("あ😀a").unwrap().names().len(), 3);
    let source = Source::from_text("e\u{301} 👩‍🔬\n ").unwrap();
    assert_eq!(source.names(), ["e\u{301}", " ", "👩‍🔬", "\n"]);
    assert_eq!(source.probabilities(), [0.2, 0.4, 0.2, 0.2]);
    assert_eq!(source.read_message(" \n👩‍🔬").unwrap(), [1, 3, 2]);
}

#[test]
fn a_message_splits_by_grapheme_or_at_spaces() {
    assert_eq!(source("1 1").read_message("bbbbb").unwrap(), [1; 5]);
    assert_eq!(source("1 1").read_message("").unwrap(), [0; 0]);
    assert_eq!(source("1 1").read_message("a b\r\nb\n").unwrap(), [0, 1, 1]);
    assert!(source("a:1 \" \":1").read_message("a\na").is_err());
    assert_eq!(source("sun:1 \"light rain\":1").read_message(" sun \"light rain\"\nsun").unwrap(), [0, 1, 0]);
    assert_eq!(
        source("1 1").read_message("abz").unwrap_err().to_string(),
        "“z” (symbol 3 of the message) is not in the source"
    );
}

proptest! {
    #![proptest_config(seeded(5000))]

    #[test]
    fn any_text_is_an_error_or_a_distribution(text in "[ab0-3 ,;:=./%e\"'\\\\()\\[\\]\n\t\r、あ#-]{0,24}") {
        match text.parse::<Source>() {
            Ok(source) => {
                prop_assert!(source.probabilities().iter().all(|&p| p > 0.0));
                prop_assert!((source.probabilities().iter().sum::<f64>() - 1.0).abs() < 1e-12);
            }
            Err(error) => prop_assert_eq!(error.to_string().lines().count(), 1),
        }
    }
}

#[test]
fn a_missing_space_is_shown_where_it_is() {
    assert!("a:0.5b:0.5".parse::<Source>().unwrap_err().to_string().starts_with("“0.5b” is not a number"));
}

#[test]
fn a_point_that_may_separate_thousands_is_not_guessed() {
    for text in ["name\tcount\nsun\t1.200\nrain\t300\nsnow\t25\n", "a:2.000 b:750"] {
        assert!(text.parse::<Source>().unwrap_err().to_string().contains("may separate thousands"), "{text}");
    }
    for (text, first) in
        [("1.2000 300", 1.2 / 301.2), ("12.500 50 37.500", 0.125), ("1.125 1 0.375", 0.45), ("1.500 3.500", 0.3)]
    {
        assert!((text.parse::<Source>().unwrap().probabilities()[0] - first).abs() < 1e-12, "{text}");
    }
}
