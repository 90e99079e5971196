//! What each program prints round its names and weights.

use bitgrove::{Source, huffman};

use crate::common::{assert_close, length, source};
use crate::{assert_reads, error};

#[test]
fn each_print_out_gives_its_symbols_and_mean_length() {
    for (text, plain, mean_length) in [
        ("      9 e\n      4 t\n      3 \"\n      2 a\n      1 b\n", r#"e:9 t:4 "\"":3 a:2 b:1"#, 2.0),
        ("      9 e\n      7  \n      4 t\n      2 a\n", r#"e:9 " ":7 t:4 a:2"#, 1.863_636),
        ("e 9\n  7\nt 4\na 2\n", r#"e:9 " ":7 t:4 a:2"#, 1.863_636),
        ("Letter\tCount\tLetter\tCount\nA\t30\tC\t15\nB\t20\tD\t10\n", "A:30 B:20 C:15 D:10", 1.933_333),
        ("\n a  b  c \n12  7  5 \n d  e \n 3  1 \n", "12 7 5 3 1", 2.035_714),
        ("x\n    a  b  c \n 9 12  7  5 \n", r#"" ":9 a:12 b:7 c:5"#, 2.0),
        ("p = [.5 .3 .2]; % weights\n", "5 3 2", 1.5),
        ("S = {x, y, z}\nP = (0.5, 0.3, 0.2)\n", "x:5 y:3 z:2", 1.5),
        ("k 30, m 20, n 10,\nq 5, r 2\n", "k:30 m:20 n:10 q:5 r:2", 1.910_448),
        ("ら12 り30 る9\nれ7 ろ5\n", "ら:12 り:30 る:9 れ:7 ろ:5", 2.047_619),
    ] {
        assert_reads(text, plain);
        assert_close(length(&huffman(&source(text)), &source(text)), mean_length);
    }
}

#[test]
fn what_programs_and_books_put_round_a_table_is_passed_over() {
    for text in [
        "$ sort letters | uniq -c\n4 a\n      3 b\n      2 c\n      1 d\n$ ",
        "> table(x)\nx\na b c d \n4 3 2 1 \n> ",
        "## x\n##   a   b   c   d Sum \n##   4   3   2   1  10",
        "[1] 0.4 0.3\n[3] 0.2 0.1",
        "names <- c(\"a\", \"b\", \"c\", \"d\")\np <- c(4, 3, 2, 1)",
        "# A tibble: 4 × 3\n  x         n  prop\n  <chr> <int> <dbl>\n1 a 4 0.4\n2 b 3 0.3\n3 c 2 0.2\n4 d 1 0.1",
        ">> p = [4 3 2 1]'",
        "% a source\np = [4 3 ...\n 2 1] / 10;",
        "p =\n\n   1.0e+03 *\n\n  Columns 1 through 3\n\n    4    3    2\n\n  Column 4\n\n    1\n",
        "symbols = {'a','b','c','d'}; prob = [.4 .3 .2 .1];",
        "  Value    Count   Percent\n  a  4  40.00%\n  b  3  30.00%\n  c  2  20.00%\n  d  1  10.00%",
        "  4×2 table\n\n  Letter  Count\n  ______  _____\n\n  {'a'}  4\n  {'b'}  3\n  {'c'}  2\n  {'d'}  1",
        "p = [0.4, 0.3, 0.2, 0.1]  # sums to 1",
        "defaultdict(<class 'int'>, {'a': 4, 'b': 3, 'c': 2, 'd': 1})",
        "{np.str_('a'): np.int64(4), 'b': Fraction(3, 1), 'c': 2, 'd': 1}",
        "(array(['a', 'b', 'c', 'd'], dtype='<U1'), array([4, 3, 2, 1]))",
        "[(4, 'a'), (3, 'b'), (2, 'c'), (1, 'd')]",
        "In [2]: s.value_counts()\nOut[2]:\na    4\nb    3\nc    2\nd    1\ndtype: int64",
        "   0  1\n0  a  4\n1  b  3\n2  c  2\n3  d  1\n\n[4 rows x 2 columns]",
        "   0\na  4\nb  3\nc  2\nd  1",
        ",0\na,4\nb,3\nc,2\nd,1",
        "        count  share\nletter\na  4  0.4\nb  3  0.3\nc  2  0.2\nd  1  0.1",
        "┌───┬───┐\n│ a │ 4 │\n│ b │ 3 │\n│ c │ 2 │\n│ d │ 1 │\n└───┴───┘",
        "letter,count,letter,count\na,4,d,1\nb,3,Total,10\nc,2,,",
        "name,count,kind,rank\na,4,w,1\nb,3,x,2\nc,2,y,3\nd,1,z,4",
        "記号\ta\tb\n確率\t0.4\t0.3\n記号\tc\td\n確率\t0.2\t0.1",
        "記号：a、b、c、d\n確率：0.4、0.3、0.2、0.1",
        "文字,回数\n総数,10\na,4\nb,3\n小計,7\nc,2\nd,1",
        "a：4回、b：3回、c：2回、d：1回",
        "・a 4\n・b 3\n・c 2\n・d 1",
        "[a b c d; 0.4 0.3 0.2 0.1]",
        "p =\n\n    0.4000    0.3000    0.2000    0.1000\n",
        "p \n0.4 \n0.3 \n0.2 \n0.1 ",
        "a, b, c, d \n4, 3, 2, 1 ",
        "Left,,Right,,\nletter,count,letter,count,remarks\na,4,c,2,x\nb,3,d,1,",
        "letter,count,letter,count\na,4,c,2\nb,3,d,1\nTotal,7,,3",
        "Sheet1\na\t4\nb\t3\nc\t2\nd\t1",
    ] {
        assert_reads(text, "4 3 2 1");
    }
    for text in [
        "x = [1 2 3]\np = [5 3 2]",
        "[(1, 5), (2, 3), (3, 2)]",
        "face count\n1 5\n2 3\n3 2",
        "  x n\n1 1 5\n2 2 3\n3 3 2",
    ] {
        assert_reads(text, "1:5 2:3 3:2");
    }
    assert_reads(r"Counter({'\n': 3, '\\': 2, '\u3000': 1})", r#""\n":3 "\\":2 "\u3000":1"#);
    assert_reads("x\nlight rain        sun \n         3          1 \n", "\"light rain\":3 sun:1");
}

#[test]
fn the_arguments_of_a_function_that_computes_are_not_weights() {
    for (text, function) in [
        ("rep(0.25, 4)", "rep"),
        ("p <- rep(1/6, 6)", "rep"),
        ("p = np.full(4, 0.25)", "np.full"),
        ("repmat(0.25,1,4)", "repmat"),
        ("p = np.array(range(1, 5))", "range"),
        ("cumsum([5 3 2])", "cumsum"),
        ("table(c(1, 2, 2, 3))", "table"),
        ("Counter([1, 2, 2, 3])", "Counter"),
    ] {
        assert!(error(text).starts_with(&format!("the function {function} is not")), "{text:?} gave {}", error(text));
    }
    for text in
        ["P(5, 3, 2)", "p1(5, 3, 2)", "probs(5, 3, 2)", "prop.table(c(5, 3, 2))", "List.of(5, 3, 2)", "dice (5, 3, 2)"]
    {
        assert_reads(text, "5 3 2");
    }
}

#[test]
fn values_that_were_counted_may_have_decimals() {
    for text in [
        "     12 0.5\n     30 2\n      7 2.5\n",
        "x\n0.5   2 2.5 \n 12  30   7 \n",
        "(array([0.5, 2, 2.5]), array([12, 30,  7]))",
        "[(0.5, 12), (2, 30), (2.5, 7)]",
    ] {
        assert_reads(text, "\"0.5\":12 \"2\":30 \"2.5\":7");
    }
    assert!(error("0.5 12\n2 30\n2.5 7").contains("could be names and weights"));
    for text in ["   1 0.5\n   2 0.3\n   3 0.2\n", "[(0.5, 1), (0.3, 2), (0.2, 3)]"] {
        assert_reads(text, "\"1\":5 \"2\":3 \"3\":2");
    }
}

#[test]
fn a_sign_that_starts_comments_may_be_a_symbol_in_a_list() {
    for text in ["e 5, t 4, # 3, a 2", "e 5 t 4 # 3 a 2"] {
        assert_reads(text, "e:5 t:4 \"#\":3 a:2");
    }
    assert_reads("5 3 2 # 3 symbols", "5 3 2");
}

#[test]
fn keyword_arguments_after_a_list_are_passed_over() {
    for text in [
        "array([5, 3, 2], dtype=int32)",
        "array([5, 3, 2],\n      dtype=int32)",
        "array([5, 3, 2], shape=(3,), dtype=uint8)",
        "tensor([0.5, 0.3, 0.2], device='cpu')",
        "tensor([0.5, 0.3, 0.2], device='cuda:0', grad_fn=<SoftmaxBackward0>)",
        "p = torch.tensor([5., 3., 2.], dtype=torch.float64, requires_grad=True)",
    ] {
        assert_reads(text, "5 3 2");
    }
    assert_reads("pd.Series([5, 3, 2], index=['x', 'y', 'z'])", "x:5 y:3 z:2");
    assert!("choices([1, 2, 3], weights=w)".parse::<Source>().is_err());
}

#[test]
fn a_prompt_may_name_its_user_and_its_folder() {
    for prompt in ["me@host:~/week3$", "(venv) me@host notes %", "[me@host notes]$", "root@host:/#", r"PS C:\notes>"] {
        assert_reads(&format!("{prompt} cat counts\n      5 a\n      3 b\n      2 c\n{prompt} "), "5 3 2");
    }
    for text in ["a@x.org:40%\nb@x.org:60%", "a@x.org=40% b@x.org=60%", "a@x.org 4 # few\nb@x.org 6 # many"] {
        assert_reads(text, r#""a@x.org":4 "b@x.org":6"#);
    }
    assert_reads("julia:40% bash-5:60%", r#"julia:4 "bash-5":6"#);
}

#[test]
fn a_programs_labels_are_no_part_of_a_name() {
    for text in [
        "p = 1×3\n    0.5000    0.3000    0.2000",
        "ans = 3×1\n     5\n     3\n     2",
        "T =\n\n  3×2 table\n\n    sym    GroupCount\n    ___    __________\n\n     a    5\n     b    3\n     c    2",
        "        x     N\n   <char> <int>\n1:      a     5\n2:      b     3\n3:      c     2",
        "table(x)\n#> x\n#> a b c \n#> 5 3 2",
        "Count Name   Group\n----- ----   -----\n    5 a      {a, a, a, a...}\n    3 b      {b, b, b}\n    2 c      {c, c}",
        "dict_values([5, 3, 2])",
        "UniqueCountsResult(values=array(['a', 'b', 'c'], dtype='<U1'), counts=array([5, 3, 2]))",
        "[[0.5]\n [0.3]\n [0.2]]",
        "Row Labels\tCount of x\na\t5\nb\t3\nc\t2\n(blank)\t\nGrand Total\t10",
        "行ラベル\t個数 / 文字\na\t5\nb\t3\nc\t2\n(空白)\t\n総計\t10",
    ] {
        assert_reads(text, "5 3 2");
    }
    for text in ["[1 2 3]\n[0.5 0.3 0.2]", "symbols = 1:3;\np = [.5 .3 .2];", "   x N\n1: 1 5\n2: 2 3\n3: 3 2"] {
        assert_reads(text, "1:5 2:3 3:2");
    }
    assert_reads("      5  20\n      3  61\n      2  6c", "20:5 61:3 6c:2");
    assert_reads("Counter({('a', 'b'): 5, ('b', ','): 3, (0, 1): 2})", r#"ab:5 "b,":3 01:2"#);
    assert_reads("{('to', 'be'): 5, ('or', 'not'): 3}", r#""to be":5 "or not":3"#);
}

#[test]
fn weights_are_read_from_a_sentence() {
    for text in [
        "P(a) = 1/2, P(b) = 1/4, P(c) = P(d) = 1/8",
        "P(a) = 0.5, P(b) = 0.25, P(c) = 0.125, and P(d) = 0.125.",
        "0.5, 0.25, 0.125 and 0.125.",
        "a：５０％、b：２５％、c：１２．５％、d：１２．５％。",
        "The four probabilities are\n0.5 0.25 0.125 0.125",
        "a: 4 (50%)\nb: 2 (25%)\nc: 1 (13%)\nd: 1 (13%)\nTotal: 8 (100%)",
        "1. 0.5, 0.25, 0.125, 0.125",
        "a…50％\nb…25％\nc…12.5％\nd…12.5％",
        "a 4回\nb 2回\nc 1回\nd 1回",
        "a 400万\nb 200万\nc 100万\nd 100万",
    ] {
        assert_reads(text, "4 2 1 1");
    }
    assert_reads("1 (40%)\n2 (60%)", "1:4 2:6");
    assert_reads("a - 5\n1 - 3", "a:5 1:3");
    assert_reads("the:5 and:3 of:2", "the 5, and 3, of 2");
    assert_reads("frequent rare\n0.9 0.1", "frequent:9 rare:1");
    assert!(error(&format!("P(a) = P(b) = {}", "1".repeat(1000))).contains("past the limit of 40 digits"));
    assert!(error("a= b=3").contains("“a” has no weight"));
    // These numbers are not the counts that the percentages were made from.
    assert!("Group 1 (40%)\nTeam 2 (60%)".parse::<Source>().is_err());
}

#[test]
fn the_output_of_two_commands_is_not_run_together() {
    for (text, expected) in [
        ("[1] 0.5 0.3 0.2\n[1] 1", "line 2: “[1] 1”"),
        ("> p\n[1] 0.5 0.3 0.2\n> sum(p)\n[1] 1", "line 3: “> sum(p)”"),
        ("$ cat x\na 5\n$ cat y\nb 3", "line 3: “$ cat y”"),
    ] {
        assert!(error(text).starts_with(&format!("{expected} starts a second")), "{text:?} gave {}", error(text));
    }
    assert_reads("> p <- c(5, 3, 2)\n> p\n[1] 5 3 2\n> ", "5 3 2");
    assert!(error("a: 0.5\t0\nb: 0.3\t10\nc: 0.2\t11").starts_with("line 1: “0” is in a third column"));
}

#[test]
fn notebooks_and_scripts_are_read_with_what_stands_round_their_data() {
    for text in [
        "\tcount\nx\t\na\t5\nb\t3\nc\t2\n\ndtype: int64",
        "col_0  count\nx           \na          5\nb          3\nc          2",
        "{'symbol': ['a', 'b', 'c'], 'count': [5, 3, 2], 'length': [1, 2, 2]}",
        "p = [.5 .3 .2];\n[dict, mean] = huffmandict(symbols, p);",
        "p <- c(5, 3, 2) / 10",
        "n = 3;\nsymbols = 'abc';\np = [.5 .3 .2];",
        "S = ( a b c\n 0.5 0.3 0.2 )",
        " name | count\n------+------\n a    |     5\n b    |     3\n c    |     2\n(3 rows)",
        "     [,1] [,2] [,3]\n[1,]  0.5  0.3  0.2",
        r"X = \begin{pmatrix} a & b & c \\ 0.5 & 0.3 & 0.2 \end{pmatrix}",
    ] {
        assert_reads(text, "5 3 2");
    }
}
