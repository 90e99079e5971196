//! Typed AIFV tables, the ranks of shapes, synchronising strings, and the agreement of the three solvers.

use num_bigint::BigUint;
use proptest::prelude::*;

use super::{seeded, source, sources};
use crate::coding::aifv::shapes::{self, PathCounts, PathStep};
use crate::coding::aifv::typed::{self, Rule, TableError};
use crate::coding::aifv::{self, AifvKind};
use crate::coding::code::synchrony::Automaton;
use crate::coding::code::{Codeword, Radix, TreeCode, spell};
use crate::coding::partition::aifv_by_search;
use crate::coding::prefix::huffman::huffman;

/// Three published codes, each after its source. Each is typed in a different style.
const TABLES: [(&str, &str); 3] = [
    (".45 .3 .2 .05", "T0: a=0 b=10 c=11/1 d=1100\nT₁: a=01 b=10 c=11/T₁ d=1100"),
    (".9 .05 .05", "a=λ/1 b=000 c=001 | a=1 b=010 c=011"),
    (".9 .05 .05", "a=λ/2, b=0000, c=0001; a=1, b=010, c=011; a=λ/1, b=0010, c=0011"),
];

fn table(index: usize) -> TreeCode {
    typed::parse(TABLES[index].1, &source(TABLES[index].0), Radix::BINARY).unwrap()
}

#[test]
fn the_published_tables_code_and_synchronise_as_printed() {
    for (index, (message, bits, synchroniser)) in
        [("cbdca", "111011001101", "00"), ("aaab", "1010", "11"), ("aaabac", "100000011", "11")].into_iter().enumerate()
    {
        let (code, message) = (table(index), source(TABLES[index].0).read_message(message).unwrap());
        let digits = code.encode(&message).unwrap();
        assert_eq!((spell(&digits).as_str(), code.decode(&digits, message.len()).unwrap()), (bits, message));
        assert_eq!(spell(&Automaton::new(&code).synchroniser.unwrap().bits), synchroniser);
    }
    assert!((table(0).length(&source(TABLES[0].0)) - 1.74).abs() < 1e-12);
    assert!(Automaton::new(&huffman(&source("1 1 1 1"))).synchroniser.is_none());
}

#[test]
fn the_error_names_the_rule_that_a_table_breaks() {
    for (radix, text, tree, rule) in [
        (2, "a=0 b=10 c=1x", 0, Rule::Unreadable("c=1x".into())),
        (2, "a=0 b=10 z=11", 0, Rule::Unknown("z".into())),
        (2, "a=0 a=10", 0, Rule::Repeated(0)),
        (2, "a=0 b=10 c=11 | a=1", 1, Rule::Missing(1)),
        (2, "a=0/1 b=10 c=11", 0, Rule::NoSuchTree(0)),
        (2, "a=0 b=1 c=1", 0, Rule::SameWord(1, 2)),
        (2, "a=0 b=1 c=100", 0, Rule::BelowLeaf(1, 2)),
        (2, "a=0 b=1/1 c=101 | a=1 b=010 c=011", 0, Rule::BelowMaster(1, 2, 1)),
        (2, "a=0 b=1/1 c=100 | a=1 b=01 c=001", 1, Rule::Start(2)),
        (2, "a=0 b=1/1 c=100 | a=0 b=10 c=11", 1, Rule::Start(0)),
        (3, "a=0/1 b=01 c=1 | a=1 b=20 c=21", 0, Rule::BelowMaster(0, 1, 1)),
        (3, "a=0/1 b=00 c=1 | a=0 b=1 c=2", 1, Rule::Start(0)),
        (3, "a=0 b=1 c=2 | a=1 b=20 c=21 | a=20 b=21 c=22", 2, Rule::TooManyTrees(2)),
    ] {
        assert_eq!(
            typed::parse(text, &source("1 1 1"), Radix::new(radix).unwrap()),
            Err(TableError(tree, rule)),
            "{text}"
        );
    }
}

#[test]
fn shapes_are_counted_and_ranked_as_published() {
    let counts = |has_masters| {
        (1..=7).map(|symbols| PathCounts::new(7, has_masters).shapes(symbols).to_string()).collect::<Vec<_>>()
    };
    assert_eq!(
        (counts(true).join(" "), counts(false).join(" ")),
        ("1 2 6 22 90 394 1806".into(), "1 1 2 5 14 42 132".into())
    );
    let path = PathCounts::new(4, true).unrank(4, 10_u8.into());
    assert_eq!(path.iter().map(|step| step.letter()).collect::<String>(), "DLDSL");
    let words: Vec<String> = shapes::words(&path).unwrap().iter().map(|word| spell(word)).collect();
    assert_eq!(words, ["", "0", "1", "10", "1000", "11"]);
    assert_eq!([shapes::words(&[PathStep::Complete]), shapes::words(&[PathStep::Leaf])], [Err(1), Err(0)]);

    for has_masters in [false, true] {
        let counts = PathCounts::new(100, has_masters);
        let large = (1..20_u8).map(|share| (100, counts.shapes(100) * share / 20_u8));
        for (symbols, rank) in (0..42_u8).map(|rank| (6, BigUint::from(rank))).chain(large) {
            let path = counts.unrank(symbols, rank.clone());
            assert!(shapes::words(&path).is_ok());
            assert_eq!((shapes::symbols(&path), counts.rank(&path)), (symbols, rank));
        }
    }
}

#[test]
fn at_price_0_every_master_still_has_something_below_it() {
    let ranked = source(".45 .3 .2 .05").ranked();
    for rounds in [aifv::by_program(&ranked, 0.0, |_, _| ()), aifv_by_search(&ranked, 0.0, 1000, |_, _| ())] {
        let masters = |words: &Vec<Codeword>| words.iter().filter(|word| word.next > 0).count();
        assert_eq!(rounds.unwrap()[0].code.trees().iter().map(masters).collect::<Vec<_>>(), [2, 2]);
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn the_three_solvers_agree_at_any_price(source in sources(1..=8), hundredths in 0..=100_u8) {
        let (ranked, price) = (source.ranked(), f64::from(hundredths) / 100.0);
        let runs = [
            aifv::by_table(&ranked, price, |_, _| ()),
            aifv_by_search(&ranked, price, 100_000, |_, _| ()),
            aifv::by_program(&ranked, price, |_, _| ()),
        ];
        // For each solver: the costs of its first two trees, and the mean length that it ends with.
        let costs = runs.map(|rounds| {
            let rounds = rounds.unwrap();
            assert!(rounds.iter().all(|round| typed::check(&round.code).is_ok()));
            let first = rounds[0].code.analysis(source.probabilities());
            let cost = |tree: usize| first.tree_lengths[tree] + price * first.transitions[tree][1];
            [cost(0), cost(1), rounds[rounds.len() - 1].length]
        });
        let matches_table = |own: &[f64; 3]| own.iter().zip(costs[0]).all(|(own, table)| (own - table).abs() < 1e-9);
        prop_assert!(costs.iter().all(matches_table), "{costs:?}");
    }

    #[test]
    fn every_optimal_code_passes_the_check_and_reads_back(source in sources(1..=10), size in 2..=5_usize) {
        for kind in [AifvKind::with_trees(size), AifvKind::with_radix(size)] {
            let code = aifv::aifv_of_kind(&source, kind.unwrap()).unwrap();
            prop_assert_eq!(typed::parse(&typed::spell(&code, &source), &source, code.radix()), Ok(code));
        }
    }

    #[test]
    fn the_automaton_decodes_and_its_string_is_a_shortest(source in sources(2..=7), seed in 0..99_u64) {
        for code in [huffman(&source), aifv::aifv(&source).unwrap()] {
            let automaton = Automaton::new(&code);
            let message = source.sample(seed, 30);
            let mut state = 0;
            let mut decoded = Vec::<usize>::new();
            for bit in code.encode(&message).unwrap().into_iter().chain([1, 1]) {
                decoded.extend(&automaton.moves[state][usize::from(bit)].1);
                state = automaton.moves[state][usize::from(bit)].0;
            }
            prop_assert_eq!(&decoded[..30], &message[..]);

            // Try every string of up to ten bits, each as the binary digits of a number.
            let merges = |length: usize, number: usize| {
                (0..length).fold(automaton.all_states(), |states, place| automaton.image(&states, (number >> place & 1) as u8)).len() == 1
            };
            let shortest = (0..=10).find(|&length| (0..1 << length).any(|number| merges(length, number)));
            prop_assert_eq!(automaton.synchroniser.map(|string| string.bits.len()).filter(|&length| length <= 10), shortest);
        }
    }
}
