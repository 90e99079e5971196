//! Rows and columns that may or may not be data: headings, totals, ranks and typos.

use bitgrove::Note;

use crate::common::source;
use crate::{assert_reads, assert_skips, error};

#[test]
fn a_total_that_is_not_the_sum_is_left_out_with_a_note() {
    let text = "letter,count\nE,50\nT,30\nA,20\nTotal,150\n";
    assert_reads(text, "E:5 T:3 A:2");
    let note = Note::WrongTotal { name: "Total".into(), stated: "150".into(), sum: "100".into() };
    assert!(source(text).notes().contains(&note));
    assert_reads("the 50\nof 30\ntotal 2", "the:50 of:30 total:2");
}

#[test]
fn an_error_names_the_row_that_would_be_lost() {
    for (text, expected) in [
        ("E120\nT\t90\nA\t80\n", "line 1: “E120” could be a heading"),
        (
            "a    4\n    ..\nz    1\nName: count, Length: 26, dtype: int64",
            "line 2: “..” shows that part of the table was left out",
        ),
        ("  x     n\n1 a     4\n2 b     3\n# ℹ 16 more rows", "line 4: “# ℹ 16 more rows” shows"),
        ("S = {x, y, z}\nP = (0.5, 0.5)", "line 2: the lists differ in length: 3 for the names and 2"),
        ("k 30, m 20,\nq 5, r 2x", "line 2: “2x” is not a number"),
        ("My source\n0.5 0.3 0.2", "line 2: “0.2” has no name"),
        ("a 4\n5\nc 3", "line 2: “5” has no name"),
        ("1 0.4\n2 0.3\n3 x", "line 3: “x” is not a number"),
    ] {
        assert!(error(text).contains(expected), "{text:?} gave {}", error(text));
    }
}

#[test]
fn a_sum_with_a_word_for_a_total_in_its_name_is_skipped() {
    for (text, total) in [
        ("Letter\tCount\na\t5\nb\t3\nc\t2\nTotal count\t10", "Total count"),
        ("a,5\nb,3\nc,2\nTotal letters,10", "Total letters"),
        ("letter,count\nsum of all,10\na,5\nb,3\nc,2", "sum of all"),
        ("a 5\nb 3\nc 2\n合 計 10", "合 計"),
        ("文字 回数\na 5\nb 3\nc 2\n合　計 10", "合　計"),
        ("a,5\nb,3\nc,2\n合計回数,10", "合計回数"),
    ] {
        assert_reads(text, "5 3 2");
        assert_skips(text, total);
    }
    assert_reads("a,5\nb,3\nTotal war,2", "a:5 b:3 \"Total war\":2");
    assert_reads("a,5\nb,3\n時計,8", "a:5 b:3 時計:8");
    assert_reads("a,5\nb,3\nsummer,8", "a:5 b:3 summer:8");
}

#[test]
fn a_stale_sum_with_a_word_for_a_total_in_its_name_is_left_out_with_a_note() {
    for total in ["Total count", "total letters", "合計回数"] {
        let text = format!("letter,count\na,5\nb,3\nc,2\n{total},14");
        assert_reads(&text, "5 3 2");
        let note = Note::WrongTotal { name: total.into(), stated: "14".into(), sum: "10".into() };
        assert!(source(&text).notes().contains(&note), "{text:?}");
    }
}

#[test]
fn a_mistyped_first_weight_is_not_a_heading() {
    for typo in ["O.5", "0.5x", "l0", "5x", "0..5", "~0.5", "1O"] {
        let message = error(&format!("{typo}\n0.3\n0.2"));
        assert!(message.starts_with(&format!("line 1: “{typo}” is not a number")), "{message}");
    }
    assert!(error("p\nO.5\n0.3\n0.2").starts_with("line 2: “O.5”"));
    for heading in ["p", "count", "Table 1", "p1", "2020年", "Sheet1"] {
        let text = format!("{heading}\n0.5\n0.3\n0.2");
        assert_reads(&text, "5 3 2");
        assert_skips(&text, heading);
    }
}

#[test]
fn a_row_of_names_may_start_like_a_comment() {
    assert_reads("# a b\n5 3 2", r##""#":5 a:3 b:2"##);
    assert_reads("Signs\n# a b\n5 3 2", r##""#":5 a:3 b:2"##);
    assert_reads("# $ % &\n5 3 2 1", r##""#":5 "$":3 "%":2 "&":1"##);
    assert_reads("# x y z\n5 3 2", "x:5 y:3 z:2");
    assert_reads("# x,y,z\n5,3,2", "x:5 y:3 z:2");
    for comment in ["# my weights", "# sun rain snow"] {
        let text = format!("{comment}\n5 3 2");
        assert_reads(&text, "5 3 2");
        assert_skips(&text, comment);
    }
    assert_eq!(source("# weights\n.5 .3 .2").notes(), []);
}

#[test]
fn a_sample_size_is_a_total() {
    for (text, size) in
        [("N = 10\na 5\nb 3\nc 2", "N ="), ("n = 10\na 5\nb 3\nc 2", "n ="), ("a 5\nb 3\nc 2\nn = 10", "n =")]
    {
        assert_reads(text, "5 3 2");
        assert_skips(text, size);
    }
}

#[test]
fn a_row_with_the_mean_is_skipped() {
    for (foot, mean) in [("Average,3.33", "Average"), ("Total,10\nMean,3.3", "Mean"), ("平均,3.33\n合計,10", "平均")]
    {
        let text = format!("letter,count\na,5\nb,3\nc,2\n{foot}");
        assert_reads(&text, "5 3 2");
        assert_skips(&text, mean);
    }
    assert_reads("Good,5\nPoor,3\nAverage,9", "Good:5 Poor:3 Average:9");
    assert_reads("Good,5\nAverage,4\nPoor,3", "Good:5 Average:4 Poor:3");
}

#[test]
fn ranks_are_not_weights() {
    for header in ["Word\tFrequency rank\tHits", "Word\tWord count ranking\tHits", "単語\t頻度順位\tヒット"] {
        assert_reads(&format!("{header}\na\t1\t50\nb\t2\t30\nc\t3\t20"), "5 3 2");
    }
}

#[test]
fn a_table_whose_only_numbers_are_ranks_or_running_sums_is_refused() {
    for (text, heading) in [
        ("Letter,Rank\ne,1\nt,2\na,3", "Rank"),
        ("Rank\tWord\tClass\n1\tthe\tarticle\n2\tof\tpreposition", "Rank"),
        ("symbol cumulative\na 0.5\nb 0.8\nc 1", "cumulative"),
        ("記号,累積確率\na,0.5\nb,0.8\nc,1", "累積確率"),
    ] {
        assert!(error(text).starts_with(&format!("line 1: “{heading}” seems to hold ranks")), "{}", error(text));
    }
    assert_reads("word,documents\na,5\nb,3\nc,2", "5 3 2");
}

#[test]
fn a_lost_percent_sign_or_weight_is_refused() {
    for (text, expected) in [
        ("a:40% b:30 c:30%", "the weight 30 has no % sign"),
        ("0.5, 03, 0.2", "the weight 03 seems to have lost its decimal point"),
        ("p = [0.4 0.2 0.2 0. 15 0.05];", "“0. 15” is not a number"),
        ("33% 33% 33", "the weight 33 has no % sign"),
        ("a,40%\nb,35\nc,25%\nTotal,100%", "line 2: the weight 35 has no % sign"),
        ("0.4,0.3,,0.1", "a weight is missing after 0.3"),
        ("[0.4, , 0.2, 0.1]", "a weight is missing after 0.4"),
        ("0,4;0,3;;0,1", "a weight is missing after"),
    ] {
        assert!(error(text).starts_with(expected), "{text:?} gave {}", error(text));
    }
    for text in ["a:2/5 b:30% c:0.3", "0.4,0.3,0.3,", "0.4,0.3,0.3,,,", "0.4,0.3,,\n0.3,,,", "0.4\t\t0.3\t0.3"] {
        assert_reads(text, "4 3 3");
    }
    assert_reads("[0.5 0.5 0. ]", "1 1");
    assert_reads("99% 0.01", "99 1");
    assert_reads("40% 60% 0", "4 6");
}

#[test]
fn a_heading_may_have_several_words() {
    for text in [
        "Score Frequency Cumulative Frequency\n1 5 5\n2 3 8\n3 2 10",
        "Face  Count  Sum so far\n1     5      5\n2     3      8\n3     2      10",
        "x count code length\n1 5 1\n2 3 2\n3 2 2",
        "Codeword Length Codeword X Probability\n1 0 1 0.5\n2 10 2 0.3\n2 11 3 0.2",
    ] {
        assert_reads(text, "1:5 2:3 3:2");
    }
}

#[test]
fn a_refusal_names_what_is_missing() {
    for (text, expected) in [
        ("{'a': 0.5, 'b': 0.5", "the bracket in {'a' is not closed"),
        ("[a:0.5, b:0.5", "the bracket in [a is not closed"),
        ("letter\tcount\na\t5\nb\t\nc\t2", "line 3: “b” has no weight; fill in its cell"),
        ("   a  b  ...  z\n0  1  2  ...  26\n\n[1 rows x 26 columns]", "line 1: “...” shows that part of the table"),
    ] {
        assert!(error(text).starts_with(expected), "{text:?} gave {}", error(text));
    }
    assert_reads("{:1 [:2", r#""{":1 "[":2"#);
}

#[test]
fn a_symbol_named_like_a_heading_does_not_transpose_the_table() {
    assert_reads("i 4 0.3636\ns 4 0.3636\np 2 0.1818\nm 1 0.0909", "i:4 s:4 p:2 m:1");
    assert_reads("the 3 0.5\ncount 2 0.33\nof 1 0.17", "the:3 count:2 of:1");
    assert_reads("x 0 1\np 0.99 0.01", "0:99 1:1");
    assert_reads("x 0.5 1.5 2.5\np 0.5 0.3 0.2", r#""0.5":5 "1.5":3 "2.5":2"#);
    assert_reads("q 4 0.8\np 1 0.2", "q:4 p:1");
    for text in ["i 1 2 3\np .5 .3 .2\nl 1 2 2", "Face 1 2 3\nCount 5 3 2\nRank 1 2 3", "x 1 2 3\nf 5 3 2"] {
        assert_reads(text, "1:5 2:3 3:2");
    }
}

#[test]
fn a_result_under_the_table_is_no_symbol() {
    for result in ["Entropy", "H(S)", "L", "Average length", "エントロピー", "平均符号長"] {
        let text = format!("a: 0.5\nb: 0.3\nc: 0.2\n{result}: 1.485");
        assert_reads(&text, "5 3 2");
        assert_skips(&text, result);
    }
    for last in ["Entropy: 1.485", "Total: 10\nEntropy: 1.485\nEfficiency: 0.99", "総文字数: 10", "Length: 10"] {
        assert_reads(&format!("a: 5\nb: 3\nc: 2\n{last}"), "5 3 2");
    }
    assert_reads("sym\tp\tI\na\t0.5\t1\nb\t0.3\t1.74\nc\t0.2\t2.32\n\t\t1.485", "5 3 2");
    assert_reads("L 0.5\nM 0.3\nH 0.2", "L:5 M:3 H:2");
    assert_reads("the 5\nof 3\nentropy 2", "the:5 of:3 entropy:2");
}

#[test]
fn a_caption_or_a_summary_at_either_end_is_no_symbol() {
    for remark in [
        "Table 5.1",
        "表 2.1",
        "Figure 2",
        "Entropy: 1.485",
        "Avg length: 1.5",
        "Number of symbols: 3",
        "Compression ratio: 0.9",
    ] {
        let table = if remark.contains(':') { "a: 0.5\nb: 0.3\nc: 0.2" } else { "a 0.5\nb 0.3\nc 0.2" };
        assert_reads(&format!("{remark}\n{table}"), "5 3 2");
        assert_reads(&format!("{table}\n{remark}"), "5 3 2");
    }
    for summary in ["Total characters: 10\nUnique characters: 3", "総文字数: 10\n種類数: 3"] {
        assert_reads(&format!("{summary}\na: 5\nb: 3\nc: 2"), "5 3 2");
        assert_reads(&format!("a: 5\nb: 3\nc: 2\n{summary}"), "5 3 2");
    }
    assert_reads("table 5\nchair 3\nfigure 2", "table:5 chair:3 figure:2");
    assert_reads("表 5\n裏 3\n図 2", "表:5 裏:3 図:2");
}

#[test]
fn a_row_of_weights_may_have_a_label_where_the_names_have_none() {
    for text in ["       a  b  c\ncount  5  3  2", "a b c\n確率 0.5 0.3 0.2", "a b c\nFrequency (in thousands) 5 3 2"]
    {
        assert_reads(text, "5 3 2");
    }
}
