//! Random tables of counts, printed in each form and read back.

use bitgrove::Source;
use proptest::prelude::*;
use proptest::sample::subsequence;
use unicode_width::UnicodeWidthStr;

use crate::common::{seeded, source};

type Counts = [(&'static str, u64)];

/// Prints a line for each symbol, from its index, its name and its count.
fn lines(counts: &Counts, line: impl Fn(usize, &str, u64) -> String) -> String {
    counts.iter().enumerate().map(|(index, &(name, count))| line(index, name, count) + "\n").collect()
}

/// The name as Python prints a string.
fn python(name: &str) -> String {
    if name == "'" { "\"'\"".to_owned() } else { format!("'{}'", name.replace('\\', r"\\")) }
}

/// Prints an item for each symbol, with commas between them.
fn listed(counts: &Counts, item: impl Fn(&str, u64) -> String) -> String {
    counts.iter().map(|&(name, count)| item(name, count)).collect::<Vec<_>>().join(", ")
}

/// The name as a CSV cell.
fn csv(name: &str) -> String {
    if name.contains([',', '"']) { format!("\"{}\"", name.replace('"', "\"\"")) } else { name.to_owned() }
}

/// The counts as R prints a table, folded after `per_line` symbols.
fn r_table(counts: &Counts, per_line: usize) -> String {
    let cell = |text: &str| format!("{}{text} ", " ".repeat(3 - text.width()));
    let pair = |part: &Counts| {
        let names: String = part.iter().map(|(name, _)| cell(name)).collect();
        let weights: String = part.iter().map(|(_, count)| cell(&count.to_string())).collect();
        [names, "\n".to_owned(), weights, "\n".to_owned()].concat()
    };
    ["x\n".to_owned()].into_iter().chain(counts.chunks(per_line).map(pair)).collect()
}

/// The counts as a table in two parts side by side.
fn halves(counts: &Counts) -> String {
    let (left, right) = counts.split_at(counts.len().div_ceil(2));
    let beside = |index: usize| right.get(index).map_or("\t".to_owned(), |(name, count)| format!("{name}\t{count}"));
    "文字\t回数\t文字\t回数\n".to_owned()
        + &lines(left, |index, name, count| format!("{name}\t{count}\t{}", beside(index)))
}

/// Prints a line for each symbol, from its name, its count and its probability.
fn with_shares(counts: &Counts, line: fn(&str, u64, f64) -> String) -> String {
    let sum: u64 = counts.iter().map(|(_, count)| count).sum();
    lines(counts, |_, name, count| line(name, count, count as f64 / sum as f64))
}

fn with_running_sums(counts: &Counts) -> String {
    let sum_to = |index: usize| counts[..=index].iter().map(|(_, count)| count).sum::<u64>();
    "Letter Frequency Cumulative frequency\n".to_owned()
        + &lines(counts, |index, name, count| format!("{name} {count} {}", sum_to(index)))
}

/// The counts in each form that can show any character as a name.
fn print_outs(counts: &Counts, per_line: usize) -> Vec<String> {
    let names = listed(counts, |name, _| python(name));
    vec![
        lines(counts, |_, name, count| format!("{count:7} {name}")),
        lines(counts, |_, name, count| format!("{count:4} {name}")),
        lines(counts, |_, name, count| format!("{name} {count}")),
        lines(counts, |_, name, count| format!("{name}\t{count}")),
        lines(counts, |_, name, count| format!("{name}: {count}")),
        lines(counts, |_, name, count| format!("{} {count}", python(name))),
        lines(counts, |_, name, count| format!("({}, {count})", python(name))),
        format!("Counter({{{}}})", listed(counts, |name, count| format!("{}: {count}", python(name)))),
        format!("[{}]", listed(counts, |name, count| format!("({}, {count})", python(name)))),
        format!("symbols = [{names}]\ncounts = [{}]", listed(counts, |_, count| count.to_string())),
        format!("x\n{}Name: count, dtype: int64", lines(counts, |_, name, count| format!("{name}{count:7}"))),
        format!("  Var1 Freq\n{}", lines(counts, |index, name, count| format!("{:<2}{name:>4}{count:5}", index + 1))),
        format!(",letter,count\r\n{}", lines(counts, |index, name, count| format!("{index},{},{count}\r", csv(name)))),
        r_table(counts, per_line),
        format!(
            "me@host:~$ sort x | uniq -c\n{}me@host:~$ ",
            lines(counts, |_, name, count| format!("{count:7} {name}"))
        ),
        format!("dict_items([{}])", listed(counts, |name, count| format!("({}, {count})", python(name)))),
        lines(counts, |_, name, count| format!("{name}: {count}回")),
    ]
}

/// The counts in each form whose names must be letters.
fn handwritten(counts: &Counts, per_line: usize) -> Vec<String> {
    let wrapped = |item: fn(&str, u64) -> String, between: &str| {
        counts.chunks(per_line).map(|part| listed(part, item)).collect::<Vec<_>>().join(between)
    };
    vec![
        wrapped(|name, count| format!("{name} {count}"), ",\n"),
        wrapped(|name, count| format!("{name}{count}"), "\n").replace(", ", "\u{3000}"),
        format!(
            "S = {{{}}}\nP = ({})",
            listed(counts, |name, _| name.into()),
            listed(counts, |_, count| format!("{count}/1000"))
        ),
        halves(counts),
        listed(counts, |name, count| format!("P({name}) = {count}/1000")) + ".",
        with_running_sums(counts),
        with_shares(counts, |name, count, share| format!("{name} {count} {share:.4}")),
        with_shares(counts, |name, count, share| format!("{name},{count},{share:.4}")),
        with_shares(counts, |name, count, share| format!("{name}\t{count}\t{:.1}%", 100.0 * share)),
        with_shares(counts, |name, count, share| format!("{name}: {count} ({share:.3})")),
        lines(counts, |index, name, count| format!("{:6}\t{count:7} {name}", index + 1)),
    ]
}

const LETTERS: [&str; 14] = ["a", "e", "n", "p", "x", "E", "O", "P", "é", "あ", "ら", "ン", "日", "本"];
const SIGNS: [&str; 26] = [
    " ", "\"", "'", ",", ".", ";", ":", "=", "#", "-", "|", "(", ")", "[", "]", "%", "$", ">", "/", "\\", "0", "1",
    "、", "。", "「", "」",
];

/// Random counts of three or more letters and up to `most_signs` signs, in any order.
fn tables(most_signs: usize) -> impl Strategy<Value = Vec<(&'static str, u64)>> {
    let names = (subsequence(&LETTERS[..], 3..9), subsequence(&SIGNS[..], 0..=most_signs));
    let names = names.prop_map(|(letters, signs)| [letters, signs].concat()).prop_shuffle();
    (names, prop::collection::vec(1..1000_u64, 20)).prop_map(|(names, counts)| names.into_iter().zip(counts).collect())
}

fn assert_all_read_back(counts: &Counts, texts: &[String]) {
    let expected = Source::from_counts(counts.iter().copied()).unwrap();
    for text in texts {
        let read = source(text);
        assert_eq!((read.names(), read.probabilities()), (expected.names(), expected.probabilities()), "{text:?}");
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn a_printed_count_of_any_characters_reads_back(counts in tables(10), per_line in 3..12_usize) {
        assert_all_read_back(&counts, &print_outs(&counts, per_line));
    }

    #[test]
    fn a_written_count_of_letters_reads_back(counts in tables(0), per_line in 2..6_usize) {
        assert_all_read_back(&counts, &handwritten(&counts, per_line));
    }
}
