//! Fuzzes the readers of sources. The input is a file's bytes, which are read as a source, as a tree source, and as a
//! text whose characters are counted.

use super::{FuzzTarget, assert_short, bytes_of};
use crate::coding::ctw::tree_source::TreeSource;
use crate::coding::limits;
use crate::coding::source::encoding::decode;
use crate::coding::source::{Choices, Findings, Source, SourceError};

pub const TARGET: FuzzTarget = FuzzTarget { name: "source", seeds: || bytes_of(SEEDS), check };

const SEEDS: [&str; 28] = [
    "a:0.4 b:3/10 \"c d\"=20%, P(X = e) = 1e-1 # rest",
    "p = array([0.4, 0,3; ½ \\frac{1}{8}]);",
    "a：０．４、あ：１ ２００、「、」：３",
    "{\"a\": 4, \"\\n\": 3, '😀': 1,234,567}",
    "[('a', 4), ('b', 6)]",
    "[{\"name\": \"a\", \"p\": 0.4}, {\"name\": \"b\", \"p\": 0.6}]",
    "Title\nsource:\n  - a: 4\n  - b: 6\n  - Total: 10\n",
    "a → 0.4\nb - 0.6",
    "\u{feff}sep=;\r\nsymbol;count;note\r\n;%;\r\n\"a\";12.400;x\r\nb;0,5;\r\n",
    "x\t0\t1\nP(x)\t0.4\t0.6\ncode\t0\t1\n",
    "```\n| letter | count | frequency |\n|---|--:|---|\n| a | 4 | 40% |\n| b | 6 | 60% |\n```",
    "\\begin{tabular}{cc}\n$a$ & $\\frac{2}{5}$ \\\\ \\hline\nb & 60\\% \\\\\n",
    "# counts\n  4 light rain\n  6 sun\n",
    "light rain 4\nsun 12\u{a0}400",
    "1,0.4\n2,0.6\n",
    "00:0.5 10:0.3 1:0.1",
    "      9 e\n      7  \n      3 \"\n      2 \n",
    "> table(x)\nx\n    あ  b \n 9 12  7 \n d  , \n 3  1 \n",
    "# A tibble: 2 × 2\n  x      n\n  <chr> <int>\n1 \" \"    7\n2 b      3\n",
    "        a  b\nletter\ne       9  1\nt       4  2\n",
    "x\ne    9\n     7\nName: count, dtype: int64",
    "S = {x, '\\n', z}; % names\np = [.5 .3 ...\n np.int64(2)]';",
    "Letter\tCount\tLetter\tCount\nA\t3\tC\t1\nB\t2\tTotal\t9",
    "E120\nT\t1,200\nA\t80",
    "ら12 り30\nれ7",
    "k 30, m 20,\nq 5",
    "1 4\n2 6\n3 5",
    "12 400; 1,5 [(1, 4), (2, 6)]",
];

fn check(bytes: &[u8]) {
    let as_utf_8 = |_: &str, bytes: &[u8]| Some(String::from_utf8_lossy(bytes).into_owned());
    let Ok(decoded) = decode(bytes, None, as_utf_8) else { return };
    let text = decoded.text;

    let read = text.parse::<Source>();
    match &read {
        Ok(source) => check_source(source),
        Err(error) => check_error(error, &text),
    }
    if !text.contains('\r') {
        assert_eq!(text.replace('\n', "\r\n").parse(), read, "line ends matter");
    }
    check_offers(&text);
    if let Ok(tree) = text.parse::<TreeSource>() {
        assert!(tree.leaves.iter().all(|(_, probability)| (0.0..=1.0).contains(probability)));
    }
    if let Ok(counted) = Source::from_text(&text) {
        check_source(&counted);
        assert_eq!(counted.read_message(&text).map(|message| counted.write_message(&message)), Ok(text));
    }
}

/// Checks that each offer can be taken, and that it is still offered afterwards, marked as taken.
fn check_offers(text: &str) {
    for offer in Findings::of(text, &Choices::default()).offers {
        assert_short(&offer.to_string());
        let value = Some(offer.value.clone());
        let choices = match offer.parameter {
            "column" => Choices { column: value, reading: None },
            _ => Choices { column: None, reading: value },
        };
        match Source::read(text, &choices) {
            Ok(source) => check_source(&source),
            Err(error) => check_error(&error, text),
        }
        assert!(
            Findings::of(text, &choices).offers.iter().any(|after| after.is_taken && after.value == offer.value),
            "{offer:?}"
        );
    }
}

/// Checks that the source is a probability distribution with short notes, and that it reads back from its own text.
fn check_source(source: &Source) {
    assert!(source.probabilities().iter().all(|&probability| probability > 0.0));
    assert!((source.probabilities().iter().sum::<f64>() - 1.0).abs() < 1e-9);
    for note in source.notes() {
        assert_short(&note.to_string());
    }
    let can_be_typed = source.total().to_string().len() <= limits::WEIGHT_DIGITS
        && source.names().iter().all(|name| name.chars().count() <= limits::NAME_CHARACTERS);
    if can_be_typed {
        let again = source.spell_counts().parse::<Source>();
        assert_eq!(
            again.as_ref().map(|again| (again.names(), again.weights())),
            Ok((source.names(), source.weights()))
        );
    }
}

/// Checks that the message is short and printable, and that the line it names is in the text.
fn check_error(error: &SourceError, text: &str) {
    let message = error.to_string();
    assert_short(&message);
    assert!(!message.contains(char::is_control), "{message:?}");
    assert!(error.line.is_none_or(|line| (1..=text.split(['\n', '\r']).count()).contains(&line)), "{message}");
}
