//! Tunstall's code and AIVF codes, against published examples and brute force.

use proptest::prelude::*;

use super::{seeded, source, sources};
use crate::coding::parsing::tunstall::Tunstall;
use crate::coding::parsing::{ParseCode, ParseTree, aivf};

/// A tree's phrases in the order of their codewords. `aa/1` is the phrase aa, followed by T1.
fn phrases(tree: &ParseTree) -> String {
    let mut nodes: Vec<usize> = (0..tree.nodes.len()).filter(|&node| tree.nodes[node].word.is_some()).collect();
    nodes.sort_by_key(|&node| tree.nodes[node].word);
    let spell = |node: usize| {
        let letters: String = tree.phrase(node).into_iter().map(|rank| char::from(b'a' + rank as u8)).collect();
        format!("{letters}/{}", tree.nodes[node].next_tree()).replace("/0", "")
    };
    nodes.into_iter().map(spell).collect::<Vec<_>>().join(" ")
}

#[test]
fn the_published_codes_for_seven_words() {
    let source = source(".6 .3 .1");
    let tunstall = Tunstall::new(&source, 7).code;
    assert_eq!(phrases(&tunstall.trees[0]), "aaa aab aac ab ac b c");
    assert!((tunstall.mean_length - 1.96).abs() < 1e-12);

    let code = aivf::optimal(source.probabilities(), 7, |_, _| ());
    assert_eq!(phrases(&code.trees[0]), "a/1 aa/1 aaa/1 aaaa b/1 ba c");
    assert_eq!(phrases(&code.trees[1]), "ba/1 baa/1 baaa bb bc c/1 ca");
    assert!((code.mean_length - 2.104_79).abs() < 5e-6);
}

#[test]
fn tunstalls_ties_are_exact() {
    // The phrases aa and b both have probability 1/4, and b is older. In the second source aa is likelier, by less than
    // a float can show.
    let tied = Tunstall::new(&source("2 1 1"), 7);
    assert_eq!((phrases(&tied.code.trees[0]).as_str(), tied.expansions[2]), ("aa ab ac ba bb bc c", (2, Some(3))));
    let apart = Tunstall::new(&source("2.000000000000000000000001 1 1"), 7);
    assert_eq!((phrases(&apart.code.trees[0]).as_str(), apart.expansions[2]), ("aaa aab aac ab ac b c", (4, None)));
}

/// All that matters about a part of a parse tree.
struct SubtreeSummary {
    /// The codewords that it uses.
    words: usize,
    /// The mean number of symbols that a phrase gains in it.
    length: f64,
    /// The probability of going on in each tree.
    exits: Vec<f64>,
}

/// Every way to hang subtrees on the children of these ranks, with at most `words` codewords in all.
fn children(probabilities: &[f64], ranks: std::ops::Range<usize>, words: usize) -> Vec<SubtreeSummary> {
    let mut ways = vec![SubtreeSummary { words: 0, length: 0.0, exits: vec![0.0; probabilities.len() - 1] }];
    // Each of the other children needs at least one codeword.
    let most_for_one = (words + 1).saturating_sub(ranks.len());
    for p in &probabilities[ranks] {
        let below = subtrees(probabilities, most_for_one);
        for so_far in std::mem::take(&mut ways) {
            for subtree in below.iter().filter(|subtree| so_far.words + subtree.words <= words) {
                ways.push(SubtreeSummary {
                    words: so_far.words + subtree.words,
                    length: so_far.length + p * (1.0 + subtree.length),
                    exits: so_far.exits.iter().zip(&subtree.exits).map(|(sum, exit)| sum + p * exit).collect(),
                });
            }
        }
    }
    ways
}

/// Every subtree of at most `words` codewords. Its root either has all its children, or has a codeword of its own.
fn subtrees(probabilities: &[f64], words: usize) -> Vec<SubtreeSummary> {
    let symbols = probabilities.len();
    let mut ways = if words < symbols { Vec::new() } else { children(probabilities, 0..symbols, words) };
    for count in 0..(symbols - 1).min(words) {
        for mut subtree in children(probabilities, 0..count, words - 1) {
            subtree.words += 1;
            subtree.exits[count] += probabilities[count..].iter().sum::<f64>();
            ways.push(subtree);
        }
    }
    ways
}

/// A decoder that knows only the words.
fn decode(code: &ParseCode, words: impl Iterator<Item = u16>) -> Vec<usize> {
    let (mut message, mut current) = (Vec::new(), 0);
    for word in words {
        let tree = &code.trees[current];
        let node = tree.nodes.iter().position(|node| node.word == Some(word)).unwrap();
        message.extend(tree.phrase(node));
        current = tree.nodes[node].next_tree();
    }
    message
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn both_codes_equal_brute_force_on_three_symbols(source in sources(3..=3), words in 3..=7_usize) {
        let all = source.ranked().probabilities;
        let (first, second) = (children(&all, 0..3, words), children(&all, 1..3, words));
        let one_tree = first.iter().filter(|tree| tree.exits[1] == 0.0).map(|tree| tree.length).fold(0.0, f64::max);
        prop_assert!((Tunstall::new(&source, words).code.mean_length - one_tree).abs() < 1e-12);

        // In T1 the first symbol is known not to be the likeliest, so its figures are conditional on that.
        let possible = all[1] + all[2];
        let mut best = 0.0_f64;
        for t0 in &first {
            for t1 in &second {
                let (to_t1, to_t0) = (t0.exits[1], t1.exits[0] / possible);
                best = best.max((t0.length * to_t0 + t1.length / possible * to_t1) / (to_t0 + to_t1));
            }
        }
        prop_assert!((aivf::optimal(&all, words, |_, _| ()).mean_length - best).abs() < 1e-9);
    }

    #[test]
    fn both_codes_round_trip_and_keep_to_their_rates(source in sources(2..=9), spare in 0..40_usize, seed in 0..99_u64) {
        let (ranked, words) = (source.ranked(), source.len() + spare);
        let (tunstall, aivf) = (Tunstall::new(&source, words).code, aivf::optimal(&ranked.probabilities, words, |_, _| ()));
        prop_assert!(tunstall.mean_length < aivf.mean_length + 1e-9);
        prop_assert!(aivf.mean_length * source.entropy() < (words as f64).log2() + 1e-9);

        let ranks = ranked.ranks();
        let message: Vec<usize> = source.sample(seed, 20_000).into_iter().map(|symbol| ranks[symbol]).collect();
        for code in [tunstall, aivf] {
            let phrases = code.parse(&message);
            let sent = phrases.iter().map(|phrase| code.trees[phrase.tree].nodes[phrase.node].word.unwrap());
            prop_assert!(sent.clone().all(|word| usize::from(word) < words));
            prop_assert!(decode(&code, sent).starts_with(&message));
            prop_assert!((message.len() as f64 / phrases.len() as f64 / code.mean_length - 1.0).abs() < 0.05);
        }
    }
}

#[test]
fn extreme_sources_give_finite_codes() {
    for text in ["1 1e-100", "1e100 1e-100 1e-100", "1 1e-20 1e-40 1e-60 1e-80 1e-100", "1 1 1 1e-90"] {
        let source = source(text);
        let (tunstall, aivf) = (Tunstall::new(&source, 64).code, aivf::optimal(source.probabilities(), 64, |_, _| ()));
        assert!((tunstall.mean_length - 1e-9..=64.0).contains(&aivf.mean_length), "{text}");
    }
}
