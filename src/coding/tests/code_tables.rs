//! Codes and groupings as people type and paste them.

use crate::coding::aifv::typed::{self, Rule, TableError};
use crate::coding::arithmetic::grouping::{self, GroupingError};
use crate::coding::code::{Radix, spell};
use crate::coding::decodability::{WordList, WordsError};
use crate::coding::source::Source;

/// Reads a code, and writes it back as `name:word` entries.
fn words(text: &str, radix: usize) -> Result<String, WordsError> {
    let list = WordList::parse(text, Radix::new(radix).unwrap())?;
    let entries = list.names.iter().zip(&list.words).map(|(name, word)| format!("{name}:{}", spell(word)));
    Ok(entries.collect::<Vec<_>>().join(" "))
}

#[test]
fn a_code_is_read_from_lists_and_tables() {
    for text in [
        "a ↦ 0, b ↦ 01, c ↦ 11",
        "a->0 b->01 c->11",
        "a => 0; b |-> 01; c ⇒ 11",
        r"$a \mapsto 0, b \to 01, c \mapsto 11$",
        "C = {0, 01, 11}",
        r"C_1 = \{0, 01, 11\}",
        "C₁ = (0, 01, 11)",
        "符号：0、01、11",
        "code = {'a': '0', 'b': '01', 'c': '11'}",
        "[('a', '0'), ('b', '01'), ('c', '11')]",
        "a 0, b 01, c 11",
        "a 0 b 01\nc 11",
        "a,0\nb,01\nc,11",
        "- a: 0\n- b: 01\n- c: 11",
        "symbol\tcodeword\na\t0\nb\t01\nc\t11",
        "symbol  code word\na 0\nb 01\nc 11",
        "x C(x)\na 0\nb 01\nc 11",
        "Table\nletter,bits\na,0\nb,01\nc,11",
        "\u{feff}記号,確率,符号語,符号長\r\na,0.5,0,1\r\nb,0.25,01,2\r\nc,0.25,11,2\r\n",
        "| symbol | p | code |\n|---|---|---|\n| a | 1/2 | `0` |\n| b | 1/4 | `01` |\n| c | 1/4 | `11` |",
        "\\begin{tabular}{cc}\n$x$ & $C(x)$ \\\\ \\hline\n$a$ & 0 \\\\\n$b$ & 01 \\\\\n$c$ & 11 \\\\\n\\end{tabular}",
        "a 0.5 0\nb 0.25 01\nc 0.25 11",
        "a\tb\tc\n0\t01\t11",
        "symbol a b c\nprobability .5 .25 .25\ncodeword 0 01 11",
        "codeword\n0\n01\n11",
        "a: 0\nb: 0 1\nc: 1 1",
        "[[0],[0,1],[1,1]]",
        "[0], [0 1], [1 1]",
        "[1] \"0\"  \"01\" \"11\"",
        "[1] \"0\"  \"01\"\n[3] \"11\"",
        "(1) 0, 01, 11",
        "1) 0 01 11",
        "（2）{0、01、11}",
        "(a) 0\n(b) 01\n(c) 11",
        "(0), (01), (11)",
    ] {
        assert_eq!(words(text, 2).as_deref(), Ok("a:0 b:01 c:11"), "{text:?}");
    }
    for text in ["1 0\n2 10\n3 11", "Symbol\tHuffman\n1\t0\n2\t10\n3\t11", "i I\n1 0\n2 10\n3 11", "1) 0 2) 10 3) 11"] {
        assert_eq!(words(text, 2).as_deref(), Ok("1:0 2:10 3:11"), "{text:?}");
    }
    assert_eq!(words("x ↦ 0, y ↦ 01", 2).as_deref(), Ok("x:0 y:01"));
    assert_eq!(words("'→': 0, \"->\": 1", 2).as_deref(), Ok("→:0 ->:1"));
}

#[test]
fn a_hexadecimal_digit_is_a_name_only_if_commas_show_the_pairs() {
    assert_eq!(words("e 0, f 10", 16).as_deref(), Ok("e:0 f:10"));
    assert_eq!(words("e 0 f 10", 16).unwrap().to_lowercase(), "a:e b:0 c:f d:10");
}

#[test]
fn another_radix_is_advised_only_if_it_reads_the_code() {
    for (text, expected) in [
        ("0 12 4", Some(5)),
        ("a 0, b 12", Some(3)),
        ("0 1 29 2f", Some(16)),
        ("0 1O 11", None),
        ("0 12 x", None),
        ("0 10 b", None),
        ("0.5 0.25", None),
        ("a\tO\nb\t10\nc\t11", None),
    ] {
        let Err(WordsError::NotADigit { better_radix, .. }) = words(text, 2) else { panic!("{text:?}") };
        assert_eq!(better_radix, expected, "{text:?}");
        assert!(expected.is_none_or(|radix| words(text, radix).is_ok()), "{text:?}");
    }
}

#[test]
fn a_text_that_could_be_several_codes_offers_each() {
    for (text, expected) in [
        ("x C1 C2\na 0 1\nb 10 01", ["a:0 b:10", "a:1 b:01"]),
        ("Symbol\tCode\tHuffman\na\t00\t0\nb\t01\t10", ["a:00 b:01", "a:0 b:10"]),
        ("C1 = {0, 10, 11}\nC2 = {0, 01, 11}", ["a:0 b:10 c:11", "a:0 b:01 c:11"]),
        ("X A B\n1 0 1\n2 10 01\n3 11 00", ["1:0 2:10 3:11", "1:1 2:01 3:00"]),
        ("1 0 1\n2 10 01\n3 11 00", ["1:0 2:10 3:11", "1:1 2:01 3:00"]),
        ("(1) 0, 1\n(2) 0, 10", ["a:0 b:1", "a:0 b:10"]),
        ("0\n1 0\n1 1", ["a:0 b:10 c:11", "a:0 b:1 c:0 d:1 e:1"]),
        ("0\t0\n0\t1", ["a:00 b:01", "a:0 b:0 c:0 d:1"]),
        ("0\n1,0", ["a:0 b:10", "a:0 b:1 c:0"]),
        ("0 0\n1 10", ["0:0 1:10", "a:0 b:0 c:1 d:10"]),
        ("00 0\n01 10\n10 110", ["00:0 01:10 10:110", "a:00 b:0 c:01 d:10 e:10 f:110"]),
    ] {
        let Err(WordsError::SeveralReadings(readings)) = words(text, 2) else { panic!("{text:?}") };
        assert_eq!(readings.iter().map(|reading| words(&reading.spell(), 2).unwrap()).collect::<Vec<_>>(), expected);
    }
    assert_eq!(words("a 0\nb 1 0\nc 11", 2), Err(WordsError::SplitWord("b 1 0".into())));
    assert_eq!(words("symbol,code\na,0\nb,\nc,11", 2), Err(WordsError::EmptyWord));
    assert_eq!(words("a 0, b 10, c", 2), Err(WordsError::EmptyWord));
    for text in ["sun\nrain 0\nfog 1", "C1 = {0, 1}\nC2 = {0, 10}", "a 0 1\nb 10 01"] {
        assert!(words(text, 2).is_err(), "{text:?}");
    }
}

#[test]
fn an_aifv_code_is_read_from_lists_and_tables() {
    let source: Source = "a:.9 b:.05 c:.05".parse().unwrap();
    let read = |text: &str| typed::parse(text, &source, Radix::BINARY).map(|code| typed::spell(&code, &source));
    for text in [
        "a ↦ λ/1, b ↦ 000, c ↦ 001\na->1, b->010, c->011",
        "a λ/1, b 000, c 001 | a 1, b 010, c 011",
        "T0 = {a: λ → T1, b: 000, c: 001}\nT_1 = {a: 1, b: 010, c: 011}",
        "T0:\na = λ (T1)\nb = 000\nc = 001\n\nT1:\na = 1\nb = 010\nc = 011",
        "a λ/1 1\nb 000 010\nc 001 011",
        "symbol\tT0\tnext\tT1\tnext\na\tλ\tT1\t1\tT0\nb\t000\tT0\t010\tT0\nc\t001\tT0\t011\tT0",
        "記号,T0,次の木,T1,次の木\na,λ,1,1,0\nb,000,0,010,0\nc,001,0,011,0",
        "x,T0,then,T1\na,λ,T1,1\nb,000,,010\nc,001,,011",
        "  T0 T1\na λ/1 1\nb 000 010\nc 001 011",
        "記号,確率,T₀,T₁\na,0.9,λ →T₁,1\nb,0.05,000,010\nc,0.05,001,011",
        "| | T0 | T1 |\n|--|--|--|\n| a | λ/1 | 1 |\n| b | 000 | 010 |\n| c | 001 | 011 |",
        "| s | p | $T_0$ | $T_1$ |\n|-|-|--|--|\n| $a$ | 0.9 | λ/1 | 1 |\n| $b$ | 0.05 | 000 | 010 |\n| $c$ | 0.05 | 001 | 011 |",
        "   a b c\nT0 λ/1 000 001\nT1 1 010 011",
        "symbol  probability  T0        T1\n\
         a       0.900000     λ → T1    1\n\
         b       0.050000     000       010\n\
         c       0.050000     001       011\n        \
                 mean length  0.300000  1.200000\n",
    ] {
        assert_eq!(read(text).as_deref(), Ok("a=λ/1 b=000 c=001\na=1 b=010 c=011"), "{text:?}");
    }
    for (text, tree, rule) in [
        ("a=0 b=10\na=1 b=010 c=011", 0, Rule::Missing(2)),
        ("x,T0,T1\na,λ/1,1\nb,000,\nc,001,011", 1, Rule::Missing(1)),
        ("x,T0,T1\na,λ/1,1\nb,000,O10\nc,001,011", 1, Rule::Unreadable("O10".into())),
        ("x,T0\na,0\nb,10\nc,110\nd,111", 0, Rule::Unknown("d".into())),
    ] {
        assert_eq!(read(text), Err(TableError(tree, rule)), "{text:?}");
    }
}

#[test]
fn a_grouping_is_split_where_its_widest_gaps_are() {
    let source: Source = "1 2 3".parse().unwrap();
    let read = |text: &str| grouping::parse(text, &source).map(|forest| grouping::spell(&forest, &source));
    for text in [
        "a b | c",
        "a, b; c",
        "a b, c",
        "ab c",
        "ab/c",
        "{ab}c",
        "{a,b},{c}",
        "G = ((a, b), c)",
        r"\{a, b\} c",
        "[['a', 'b'], 'c']",
    ] {
        assert_eq!(read(text).as_deref(), Ok("{a b} c"), "{text}");
    }
    for text in ["a b c", "a, b, c", "a | b | c"] {
        assert_eq!(read(text).as_deref(), Ok("{a c} b"), "{text}");
    }
    assert_eq!(read("ab bc"), Err(GroupingError::Repeated("b".into())));
    assert_eq!(read("ax bc"), Err(GroupingError::Unknown("ax".into())));
}
