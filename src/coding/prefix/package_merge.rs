//! Package-merge: the best binary prefix code whose codewords have at most D bits.
//!
//! Give each symbol a *coin* at each depth d from 1 to D. The coin is 2^−d wide, and it costs the symbol's weight. A
//! codeword of length l stands for that symbol's coins of the depths 1 to l, which are 1 − 2^−l wide together and cost l
//! times the weight. By Kraft's equality, the coins of a full tree for n symbols are n − 1 wide. So the best code is the
//! cheapest set of coins of that width.
//!
//! The narrowest coins can only be used in pairs, and the cheapest pairs are the best. So they are *packaged* two by
//! two from the cheapest up, and the packages are *merged* into the sorted coins of the next depth up. With the weights
//! 1 1 5 7 10 14 and D = 3, where brackets show a package:
//!
//! ```text
//! depth 3   1  1  5    7   10   14
//! depth 2   1  1  (2)  5   7    10  (12)  14  (24)
//! depth 1   1  1  (2)  5   7    (7) 10    14  (17)  (26)
//! ```
//!
//! Every item at depth 1 is ½ wide, so the cheapest 2n − 2 of them are chosen. If k of those are packages, they hold
//! the cheapest 2k items of the depth below, and so on down. A symbol's length is the number of its coins that are
//! chosen: here 3 3 3 3 2 2. Of a coin and a package that cost the same, the coin comes first.
//!
//! The source is Larmore and Hirschberg (1990), *A fast algorithm for optimal length-limited Huffman codes*.

use num_bigint::BigUint;

use crate::coding::source::Source;

#[derive(Clone)]
pub struct CoinItem {
    pub weight: BigUint,
    /// The symbol whose coin it is. A package has none.
    pub symbol: Option<usize>,
}

/// The items of one depth, from the cheapest up.
pub struct CoinLevel {
    pub items: Vec<CoinItem>,
    /// How many of the first items are part of the code.
    pub chosen: usize,
}

/// The fewest bits in which so many symbols can all have different words.
pub fn least_limit(symbols: usize) -> usize {
    (symbols.next_power_of_two().ilog2() as usize).max(1)
}

/// Makes the items of each depth from `limit` up to 1, and shows them to `observe` in that order.
fn package_and_merge(source: &Source, limit: usize, mut observe: impl FnMut(&[CoinItem])) {
    let coin = |&symbol: &usize| CoinItem { weight: source.weights()[symbol].clone(), symbol: Some(symbol) };
    let coins: Vec<CoinItem> = source.ranked().symbols.iter().rev().map(coin).collect();
    let mut items: Vec<CoinItem> = Vec::new();
    for _ in 0..limit {
        let package = |pair: &[CoinItem]| CoinItem { weight: &pair[0].weight + &pair[1].weight, symbol: None };
        items = coins.iter().cloned().chain(items.chunks_exact(2).map(package)).collect();
        // The sort is stable, so a coin stays before an equal package. On two sorted runs it is one merge.
        items.sort_by(|one, other| one.weight.cmp(&other.weight));
        observe(&items);
    }
}

/// How many items are chosen at each depth. Both lists start at the greatest depth, and a package is `None`.
fn chosen_counts(symbols: usize, levels: &[Vec<Option<usize>>]) -> Vec<usize> {
    let mut counts = vec![0; levels.len()];
    let mut chosen = 2 * symbols - 2;
    for (count, items) in counts.iter_mut().zip(levels).rev() {
        *count = chosen;
        chosen = 2 * items[..chosen].iter().filter(|item| item.is_none()).count();
    }
    counts
}

fn symbols_of(items: &[CoinItem]) -> Vec<Option<usize>> {
    items.iter().map(|item| item.symbol).collect()
}

/// The whole working, from the depth `limit` up to depth 1. The source has two or more symbols, and `limit` is at least
/// [`least_limit`].
pub fn levels(source: &Source, limit: usize) -> Vec<CoinLevel> {
    let mut all: Vec<Vec<CoinItem>> = Vec::new();
    package_and_merge(source, limit, |items| all.push(items.to_vec()));
    let symbols: Vec<_> = all.iter().map(|items| symbols_of(items)).collect();
    let counts = chosen_counts(source.len(), &symbols);
    all.into_iter().zip(counts).map(|(items, chosen)| CoinLevel { items, chosen }).collect()
}

/// Each symbol's length, on the same conditions. It keeps the weights of only one depth at a time.
pub fn lengths(source: &Source, limit: usize) -> Vec<usize> {
    let mut levels = Vec::new();
    package_and_merge(source, limit, |items| levels.push(symbols_of(items)));
    let mut lengths = vec![0; source.len()];
    for (items, chosen) in levels.iter().zip(chosen_counts(source.len(), &levels)) {
        for &symbol in items[..chosen].iter().flatten() {
            lengths[symbol] += 1;
        }
    }
    lengths
}
