//! What people type and paste as a source or a message.
#![cfg(not(target_arch = "wasm32"))]

mod common;

use bitgrove::{Note, Source};
use common::{seeded, source};
use proptest::prelude::*;

#[test]
fn ordinary_forms_give_the_same_source() {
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
        assert_reads_as_4_3_2_1(text);
    }
}

/// Checks that the text gives these names, with probabilities in the ratio of these counts.
#[track_caller]
fn assert_reads(text: &str, names: &[&str], counts: &[u64]) {
    let read = source(text);
    let expected = Source::from_counts(names.iter().copied().zip(counts.iter().copied())).unwrap();
    assert_eq!((read.names(), read.probabilities()), (expected.names(), expected.probabilities()), "{text:?}");
}

#[track_caller]
fn assert_reads_as_4_3_2_1(text: &str) {
    assert_reads(text, &["a", "b", "c", "d"], &[4, 3, 2, 1]);
}

#[test]
fn lists_from_textbooks_and_programs_give_the_same_source() {
    for text in [
        "a .4, b .3, c .2, d .1",
        "a 0,4 b 0,3 c 0,2 d 0,1",
        "a,4,b,3,c,2,d,1",
        "a(0.4), b(0.3), c(0.2), d(0.1)",
        "(a, 4), (b, 3), (c, 2), (d, 1)",
        "P(X=a) = 0.4, P(X = b) = 0.3, Pr(\"c\")=0.2, p(d):0.1",
        "a → 0.4, b→0.3, c -> 0.2, d - 0.1",
        "a => 4, b => 3, c => 2, d => 1",
        "⅖ \\frac{3}{10} 1⁄5 $\\dfrac{1}{10}$",
        "\u{202d}0.4\u{202c} 0.3\u{200b} 0.2 0.1",
        "400\u{a0}300\u{a0}200\u{a0}100",
        "p = [0.4, 0.3, 0.2, 0.1];",
        "p <- c(0.4, 0.3, 0.2, 0.1)",
        "np.array([0.4, 0.3,\n       0.2, 0.1])",
        "Counter({'a': 4, 'b': 3, 'c': 2, 'd': 1})",
        "[('a', 4), ('b', 3), ('c', 2), ('d', 1)]",
        r#"{"source": {"a": 4, "b": 3, "c": 2, "d": "1",}}"#,
        r#"[{"name":"a","p":0.4},{"p":0.3,"name":"b"},{"name":"c","p":0.2},{"name":"d","p":0.1}]"#,
        "// weights\n{\n\"a\": 4, // most\n\"b\": 3, \"c\": 2, \"d\": 1}",
        "---\n# Exported: 2021\nsource:\n  a: 4  # it's most\n  b: 3\n  c: 2\n  d: 1\n",
        "My source\na:4 b:3 c:2 d:1",
        "- a: 4\n- b: 3\n- c: 2\n- d: 1\n- Total: 10",
        "- 0.4\n- 0.3\n- 0.2\n- 0.1",
        "```json\n[0.4, 0.3, 0.2, 0.1]\n```\n",
    ] {
        assert_reads_as_4_3_2_1(text);
    }
}

#[test]
fn tables_from_spreadsheets_and_documents_give_the_same_source() {
    for text in [
        "sep=;\na;4\nb;3\nc;2\nd;1",
        "```csv\nsymbol,p\na,4\nb,3\nc,2\nd,1\n```",
        "Details,Values\nweather,probability\na,4\nb,3\nc,2\nd,1",
        "Year,2021\n# by us\nsymbol,count\n,-\na,4\nb,3\nc,2\nd,1\n,10",
        "symbol,count,Remarks\na,4,checked\nb,3,\nc,2,\nd,1,\nTotal:,10,",
        ",x,y\n0,a,4\n1,b,3\n2,c,2\n3,d,1",
        "No.\tLetter\tCount\tFrequency\tCumulative probability\n1\ta\t4\t40%\t.4\n2\tb\t3\t30%\t.7\n3\tc\t2\t20%\t.9\n4\td\t1\t10%\t1",
        "記号,確率,符号語\na,0.4,0\nb,0.3,10\nc,0.2,110\nd,0.1,111\n合計,1,",
        "symbol,a,b,c,d\nprobability,0.4,0.3,0.2,0.1\ncodeword,0,10,110,111",
        "a,b,c,d\n%,%,%,%\n40,30,20,10",
        "P(a)\tP(b)\tP(c)\tP(d)\n4\t3\t2\t1",
        "| symbol | p |\n|:--|--:|\n| a | 0.4 |\n| b | 0.3 |\n| c | 0.2 |\n| d | 0.1 |",
        "\\begin{tabular}{c|c}\n\\hline\n$x$ & $p$ \\\\ \\hline\n$a$ & $\\frac{2}{5}$ \\\\\nb & 30\\% \\\\\nc & .2 \\\\\nd & .1\n\\end{tabular}",
        "The source that we use\nsymbol  probability  codeword\na  0.4  0\nb  0.3  10\nc  0.2  110\nd  0.1  111",
        "a 40 %\nb 30 %\nc 20 %\nd 10 %",
        "      4 a\n      3 b\n      2 c\n      1 d\n",
        "a – 0,4\nb – 0,3\nc – 0,2\nd – 0,1",
        "p\n0,4\n0,3\n0,2\n0,1",
    ] {
        assert_reads_as_4_3_2_1(text);
    }
}

#[test]
fn thousands_are_read_where_the_source_leaves_no_doubt() {
    for text in [
        "a:1,234,500 b:12,400 c:250",
        "a;1.234.500\nb;12.400\nc;250",
        "a,\"1,234,500.0\"\nb,\"12,400\"\nc,250",
        "a\t1 234 500\nb\t12\u{a0}400\nc\t250",
        "1\u{202f}234\u{202f}500 12\u{202f}400 250",
        "a:1'234'500 b:12_400 c:250",
        "a;1,2345E+06\nb;1,240E+04\nc;250",
        "a;1234,5\nb;12,400\nc;0,25",
        "a\t1234,5%\nb\t12,400%\nc\t0,25%",
    ] {
        assert_reads(text, &["a", "b", "c"], &[1_234_500, 12_400, 250]);
    }
}

#[test]
fn a_name_is_not_taken_for_markup() {
    for (text, names) in [
        ("#:3 → : 1", ["#", "→"]),
        ("# 3\n- 1", ["#", "-"]),
        ("←\t3\n→\t1", ["←", "→"]),
        ("\"\t3\n=\t1", ["\"", "="]),
        ("X=1\t3\n10:00\t1", ["X=1", "10:00"]),
        ("a|b,3\nR&D|c,1", ["a|b", "R&D|c"]),
        ("light rain 3\nsun 1", ["light rain", "sun"]),
        ("{\"}\": 3, \"(\": 1}", ["}", "("]),
        ("[(\"1\", 3), (\"2\", 1)]", ["1", "2"]),
        ("count,symbol\n3,1\n1,2", ["1", "2"]),
        ("x,0,1\nP(x),3,1", ["0", "1"]),
        ("Die\n1\t3\n2\t1", ["1", "2"]),
        ("p,q\n3,1", ["p", "q"]),
    ] {
        assert_reads(text, &names, &[3, 1]);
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
    let skipped = |text: &str| Note::Skipped { text: text.into() };
    assert_eq!(
        source("Title\nname,p,word\na,.5,0\nb,.5,1\nsum,1,").notes(),
        [skipped("Title"), skipped("name p word"), Note::UnusedColumns { headings: "word".into() }, skipped("sum")]
    );
    assert_eq!(source(&format!("{}a,.5\nb,.5", "Title\n".repeat(99))).notes().len(), 4);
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
        ("a,0,4\nb,0,6", "line 1: “4” is in a third column"),
        ("name,count\na,12,400\nb,250", "line 2: “400” is in a third column"),
        ("a 12 400\nb 1 300\nc 250", "line 1: “400” is in a third column"),
        (
            "name,2020 count,2021 count\na,1,5\nb,2,1\nc,3,1",
            "line 1: the weights could be “2020 count” or “2021 count”",
        ),
        ("12 400; 1 300; 250", "the space in 12 400 may separate thousands"),
        ("250\n12 400\n17", "line 2: the space in 12 400"),
        ("1 000 2 000", "the space in 1 000"),
        ("1,200,300 2,500,100", "1,200,300 is ambiguous"),
        ("count\n1,200\n2,300", "add a header"),
        ("a;1.200\nb;0,5", "line 1: the point in 1.200"),
        ("a,\nb,0.3\nc,0.7", "line 1: “a” has no weight"),
        ("name,count\na,about 4\nb,6", "line 2: “about 4” is not a number"),
        ("name,p,note\na,.4,x\nb,#DIV/0!,x\nc,.1,x", "line 3: “#DIV/0!” is not a number"),
        ("\n```\n[\n1,\nx]\n```", "line 5: “x” is not a number"),
        ("a,b,c\n,0.3,0.2", "line 2: “a” has no weight"),
        ("a\tabout 0.4\nb\t0.6", "line 1: “about 0.4” is not a number"),
        ("O.4 0.3 O.2 0.1", "“O.4” is not a number"),
        ("a 0.4, b 0.3, c", "“c” has no weight"),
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
fn a_line_end_in_a_message_is_that_of_the_source() {
    assert_eq!(Source::from_text("a\r\n").unwrap().read_message("a\n").unwrap(), [0, 1]);
    assert_eq!(Source::from_text("a\r\n\n").unwrap().read_message("\n\r\n").unwrap(), [2, 1]);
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

#[test]
fn a_letter_for_a_digit_in_the_first_row_does_not_make_it_a_header() {
    for weight in ["O.5", "l0", "I/2"] {
        let error = format!("a,{weight}\nb,0.3\nc,0.2").parse::<Source>().unwrap_err().to_string();
        assert!(error.contains(weight), "{error}");
    }
}
