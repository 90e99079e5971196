//! The rules that make a list of trees an AIFV code. [`crate::coding::aifv`] gives the reasons for them.

use super::error::{Rule, TableError};
use crate::coding::aifv::kind::AifvKind;
use crate::coding::code::{Codeword, Radix, TreeCode};

/// Fails with the first rule that the code breaks. A tree may leave nodes unused, which only makes the code longer.
pub fn check(code: &TreeCode) -> Result<(), TableError> {
    let trees = code.trees();
    let is_binary = code.radix() == Radix::BINARY;
    let most_trees = if is_binary { AifvKind::MOST } else { code.radix().get() - 1 };
    if trees.len() > most_trees {
        return Err(TableError(most_trees, Rule::TooManyTrees(most_trees)));
    }
    for (tree, words) in trees.iter().enumerate() {
        for (symbol, word) in words.iter().enumerate() {
            if word.next >= trees.len() {
                return Err(TableError(tree, Rule::NoSuchTree(symbol)));
            }
            if let Some(rule) = clash_below(symbol, words, is_binary) {
                return Err(TableError(tree, rule));
            }
            if !may_start_tree(word, tree, is_binary) {
                return Err(TableError(tree, Rule::Start(symbol)));
            }
        }
    }
    Ok(())
}

/// The first rule that is broken by a codeword which starts with that of `symbol`.
fn clash_below(symbol: usize, words: &[Codeword], is_binary: bool) -> Option<Rule> {
    let degree = words[symbol].next;
    for (other, word) in words.iter().enumerate().filter(|&(other, _)| other != symbol) {
        let Some(rest) = word.digits.strip_prefix(words[symbol].digits.as_slice()) else { continue };
        if rest.is_empty() {
            return Some(Rule::SameWord(symbol, other));
        }
        if degree == 0 {
            return Some(Rule::BelowLeaf(symbol, other));
        }
        let is_continuation = if is_binary { leading_zeros(rest) > degree } else { usize::from(rest[0]) < degree };
        if !is_continuation {
            return Some(Rule::BelowMaster(symbol, other, degree));
        }
    }
    None
}

/// Whether Tk may have this codeword, where k is `tree`. For k above 0, its output must never start with k + 1 zeros
/// in a binary code, or with a digit below k in a K-ary one.
fn may_start_tree(word: &Codeword, tree: usize, is_binary: bool) -> bool {
    if tree == 0 {
        return true;
    }
    if !is_binary {
        // After an empty codeword, the first digit comes from the next tree.
        return match word.digits.first() {
            Some(&first) => usize::from(first) >= tree,
            None => word.next > tree,
        };
    }
    let zeros = leading_zeros(&word.digits);
    if zeros < word.digits.len() {
        zeros <= tree
    } else {
        // A codeword of nothing but zeros must be a master whose slaves all come before the tree's own slave.
        word.next > 0 && zeros + word.next < tree
    }
}

fn leading_zeros(digits: &[u8]) -> usize {
    digits.iter().take_while(|&&digit| digit == 0).count()
}
