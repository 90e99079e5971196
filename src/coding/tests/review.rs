//! The review of a typed code, against every run that Huffman's algorithm can make.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::source;
use crate::coding::code::Radix;
use crate::coding::decodability::WordsError;
use crate::coding::review::{CodeReview, Decodability, HuffmanDeparture, MatchError, words_by_symbol};

type WordsBySymbol = Vec<Vec<u8>>;

/// Every ordered choice of `count` different numbers below `range`.
fn arrangements(range: usize, count: usize) -> Vec<Vec<usize>> {
    let mut all = vec![Vec::new()];
    for _ in 0..count {
        let longer = |start: Vec<usize>| {
            let unused: Vec<usize> = (0..range).filter(|next| !start.contains(next)).collect();
            unused.into_iter().map(move |next| [&start[..], &[next]].concat())
        };
        all = all.into_iter().flat_map(longer).collect();
    }
    all
}

/// Adds the code of every way to go on merging the lightest nodes, each a weight and its symbols, in any order.
fn merge_every_way(
    nodes: &[(u64, Vec<usize>)],
    words: &WordsBySymbol,
    radix: usize,
    codes: &mut BTreeSet<WordsBySymbol>,
) {
    if nodes.len() == 1 {
        codes.insert(words.clone());
        return;
    }
    for picked in arrangements(nodes.len(), radix) {
        let mut rest: Vec<_> =
            (0..nodes.len()).filter(|node| !picked.contains(node)).map(|node| nodes[node].clone()).collect();
        if picked.iter().any(|&node| rest.iter().any(|(weight, _)| *weight < nodes[node].0)) {
            continue;
        }
        let (mut words, mut merged) = (words.clone(), (0, Vec::new()));
        for (digit, &node) in (0..).zip(&picked) {
            merged.0 += nodes[node].0;
            for &symbol in &nodes[node].1 {
                words[symbol].insert(0, digit);
                merged.1.push(symbol);
            }
        }
        rest.push(merged);
        merge_every_way(&rest, &words, radix, codes);
    }
}

fn huffman_codes(weights: &[u64], radix: usize) -> BTreeSet<WordsBySymbol> {
    let mut nodes: Vec<_> = weights.iter().enumerate().map(|(symbol, &weight)| (weight, vec![symbol])).collect();
    while !(nodes.len() - 1).is_multiple_of(radix - 1) {
        nodes.push((0, Vec::new()));
    }
    let mut codes = BTreeSet::new();
    merge_every_way(&nodes, &vec![Vec::new(); weights.len()], radix, &mut codes);
    codes
}

/// Every prefix code for so many symbols whose words have at most `longest` digits.
fn prefix_codes(symbols: usize, radix: u8, longest: usize) -> Vec<WordsBySymbol> {
    let mut words = vec![Vec::new()];
    let mut next = 0;
    while words[next].len() < longest {
        let stem = words[next].clone();
        words.extend((0..radix).map(|digit| [&stem[..], &[digit]].concat()));
        next += 1;
    }
    let mut codes = vec![WordsBySymbol::new()];
    for _ in 0..symbols {
        let mut longer = Vec::new();
        for code in codes {
            let is_free = |word: &&Vec<u8>| code.iter().all(|used| !used.starts_with(word) && !word.starts_with(used));
            longer
                .extend(words[1..].iter().filter(is_free).map(|word| [&code[..], std::slice::from_ref(word)].concat()));
        }
        codes = longer;
    }
    codes
}

#[test]
fn a_code_is_called_huffmans_exactly_if_some_ties_and_labels_give_it() {
    let cases: [(usize, usize, &[&[u64]]); 7] = [
        (2, 3, &[&[1, 1], &[2, 1], &[1, 1, 1], &[2, 1, 1], &[1, 2, 4]]),
        (2, 3, &[&[1, 1, 1, 1], &[3, 3, 2, 2], &[2, 2, 1, 1], &[4, 2, 1, 1], &[1, 3, 2, 3], &[4, 3, 2, 1]]),
        (2, 3, &[&[4, 2, 2, 1, 1], &[1, 1, 1, 1, 1], &[3, 5, 3, 4, 2]]),
        (3, 2, &[&[2, 1], &[1, 1, 1], &[1, 1, 1, 1], &[4, 3, 2, 1], &[2, 2, 1, 1]]),
        (3, 2, &[&[3, 2, 1, 1, 1]]),
        (4, 2, &[&[3, 2, 1]]),
        (5, 1, &[&[3, 2, 2, 1]]),
    ];
    let mut optimal_but_not_huffman = 0;
    for (radix, longest, sources) in cases {
        for &weights in sources {
            let source = source(&weights.iter().map(u64::to_string).collect::<Vec<_>>().join(" "));
            let cost = |code: &WordsBySymbol| {
                code.iter().zip(weights).map(|(word, weight)| word.len() as u64 * weight).sum::<u64>()
            };
            let huffman = huffman_codes(weights, radix);
            let mut codes = prefix_codes(weights.len(), radix as u8, longest);
            codes.extend(huffman.iter().cloned());
            let least = codes.iter().map(cost).min().unwrap();
            for code in codes {
                let review = CodeReview::new(&source, &code, Radix::new(radix).unwrap());
                assert_eq!(review.decodability, Decodability::Prefix);
                assert_eq!(review.against_least, cost(&code).cmp(&least), "{weights:?} {code:?}");
                assert_eq!(review.departure.is_none(), huffman.contains(&code), "{weights:?} {code:?}");
                if let Some(HuffmanDeparture::OtherMerge { lightest, siblings, .. }) = &review.departure {
                    let [due, made] =
                        [lightest, siblings].map(|group| group.iter().map(|node| &node.weight).collect::<Vec<_>>());
                    assert!(due != made && siblings.contains(&lightest[0]), "{weights:?} {code:?}");
                    optimal_but_not_huffman += usize::from(review.against_least.is_eq());
                }
            }
        }
    }
    assert!(optimal_but_not_huffman > 0);
}

fn reviewed(weights: &str, code: &str) -> CodeReview {
    let source = source(weights);
    CodeReview::new(&source, &words_by_symbol(&source, code, Radix::BINARY).unwrap(), Radix::BINARY)
}

#[test]
fn a_code_that_is_not_a_prefix_code_is_judged_by_its_readings() {
    let delayed = reviewed("2 1 1", "0 01 11");
    assert_eq!(delayed.decodability, Decodability::Delayed { shorter: 0, longer: 1 });
    assert_eq!((delayed.against_least, delayed.departure), (Ordering::Equal, Some(HuffmanDeparture::NotPrefix)));
    let ambiguous = reviewed("2 1 1", "0 1 01");
    assert_eq!(ambiguous.decodability, Decodability::Ambiguous([vec![2], vec![0, 1]]));
    assert_eq!(ambiguous.against_least, Ordering::Less);
}

#[test]
fn a_lone_symbol_takes_one_digit_and_rounding_hides_no_loss() {
    assert_eq!(reviewed("a:1", "1").departure, None);
    assert_eq!(reviewed("a:1", "10").departure, Some(HuffmanDeparture::OnlyChild(vec![1, 0])));
    assert_eq!(reviewed("1 1e-30", "0 10").against_least, Ordering::Greater);
}

#[test]
fn words_are_matched_by_name_or_else_by_order() {
    let read = |weights: &str, code: &str| words_by_symbol(&source(weights), code, Radix::BINARY);
    let expected = Ok(vec![vec![0], vec![1, 0], vec![1, 1]]);
    for code in [
        "a=10 b=11 c=0",
        "a: 10\nb: 11\nc: 0",
        "c 0\na 10\nb 11",
        "symbol\tcodeword\r\na\t10\r\nb\t11\r\nc\t0\r\n",
        "A=10, B=11, C=0",
        "ａ＝１０　ｂ＝１１　ｃ＝０",
        "0 10 11",
        "０、１０、１１",
        "0\n10\n11",
        "1) 0 2) 10 3) 11",
    ] {
        assert_eq!(read("c:2 a:1 b:1", code), expected, "{code}");
    }
    assert_eq!(read("x:2 y:1 z:1", "0 10 11"), expected);
    assert_eq!(read("2 1 1", "0 10"), Err(MatchError::WrongCount(2)));
    assert_eq!(read("2 1 1", "a=0 b=10"), Err(MatchError::MissingWord("c".to_owned())));
    assert_eq!(read("2 1 1", "a=0 b=10 x=11"), Err(MatchError::UnknownName("x".to_owned())));
    assert_eq!(read("2 1", "a=0 A=1"), Err(MatchError::Unreadable(WordsError::RepeatedName("A".to_owned()))));
}
