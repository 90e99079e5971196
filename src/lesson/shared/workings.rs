//! The workings of the numbers that many lessons show: the entropy, a code's mean length, and what follows from them.

use super::code_view::{TREE_PANELS, tree_name};
use crate::coding::code::{Analysis, Codeword, Radix, TreeCode};
use crate::coding::prefix::huffman::huffman_with_radix;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::number::precise;
use crate::lesson::working::Working;
use crate::scene::Place;
use crate::wording::t;

/// The entropy H, in digits of this radix.
pub fn entropy(alphabet: &Alphabet, radix: Radix) -> Working {
    let probabilities = alphabet.source.probabilities();
    let summand = |symbol: usize| {
        let p = precise(probabilities[symbol]);
        (format!("{p} × log₂(1 / {p})"), Place::Symbol(symbol))
    };
    let value = alphabet.source.entropy() / radix.bits();
    if radix == Radix::BINARY {
        return Working::new(t!("working-entropy"), value).sum(alphabet.len(), summand);
    }
    let working = Working::new(t!("working-entropy-in-base", radix = radix.get()), value);
    working.text("(").sum(alphabet.len(), summand).text(format!(") / log₂({})", radix.get()))
}

/// The mean length of one tree's codewords. `name` is what the lesson calls it.
pub fn mean_length(name: String, alphabet: &Alphabet, words: &[Codeword]) -> Working {
    let probabilities = alphabet.source.probabilities();
    let value = words.iter().zip(probabilities).map(|(word, p)| p * word.digits().len() as f64).sum();
    Working::new(t!("working-length", name = name), value).sum(words.len(), |symbol| {
        (format!("{} × {}", precise(probabilities[symbol]), words[symbol].digits().len()), Place::Symbol(symbol))
    })
}

/// The mean length of Huffman's code for this source, for a lesson that compares its own code with that.
pub fn huffman_length(alphabet: &Alphabet, radix: Radix) -> Working {
    mean_length(t!("figure-huffman"), alphabet, &huffman_with_radix(&alphabet.source, radix).trees()[0])
}

pub fn redundancy(length: f64, entropy: f64) -> Working {
    let formula = format!("{} − {}", precise(length), precise(entropy));
    Working::new(t!("working-redundancy"), (length - entropy).max(0.0)).text(formula)
}

pub fn efficiency(entropy: f64, length: f64) -> Working {
    Working::new(t!("working-efficiency"), entropy / length).text(format!("{} / {}", precise(entropy), precise(length)))
}

/// What a message has cost for each of its symbols, as the panel `tape` shows. An empty message has no rate.
pub fn rate(digits: usize, symbols: usize) -> Option<Working> {
    (symbols > 0).then(|| {
        let working = Working::new(t!("working-rate"), digits as f64 / symbols as f64);
        working.term(format!("{digits} / {symbols}"), Place::Panel("tape"))
    })
}

/// A code's L, H and redundancy. For several trees there are also each tree's mean length and share.
pub fn of_code(alphabet: &Alphabet, code: &TreeCode) -> Vec<Working> {
    let analysis = code.analysis(alphabet.source.probabilities());
    let mut all = match code.trees() {
        [only] => vec![mean_length(t!("figure-length"), alphabet, only)],
        _ => of_trees(alphabet, code, &analysis),
    };
    let entropy = entropy(alphabet, code.radix());
    let redundancy = redundancy(analysis.average_length, entropy.value);
    all.extend([entropy, redundancy]);
    all
}

fn of_trees(alphabet: &Alphabet, code: &TreeCode, analysis: &Analysis) -> Vec<Working> {
    let Analysis { average_length, tree_lengths, shares, .. } = analysis;
    let mut all = vec![Working::new(t!("working-length-of-trees"), *average_length).sum(shares.len(), |tree| {
        (format!("{} × {}", precise(shares[tree]), precise(tree_lengths[tree])), Place::Panel(TREE_PANELS[tree]))
    })];
    for (tree, words) in code.trees().iter().enumerate() {
        all.push(mean_length(t!("working-name-of-tree", tree = tree_name(tree)), alphabet, words));
        all.push(share(analysis, tree));
    }
    all
}

/// The share of the symbols that a tree codes in the long run. The coder enters a tree as often as it leaves it.
fn share(analysis: &Analysis, tree: usize) -> Working {
    let Analysis { shares, transitions, .. } = analysis;
    if shares.len() == 2 && transitions[0][1] + transitions[1][0] > 0.0 {
        let other = 1 - tree;
        let (arrival, departure) = (transitions[other][tree], transitions[tree][other]);
        let [own_panel, other_panel] = [tree, other].map(|tree| Place::Panel(TREE_PANELS[tree]));
        return Working::new(
            t!("working-share-of-two", tree = tree_name(tree), other = tree_name(other)),
            shares[tree],
        )
        .number(arrival, other_panel.clone())
        .text(" / (")
        .number(arrival, other_panel)
        .text(" + ")
        .number(departure, own_panel)
        .text(")");
    }
    Working::new(t!("working-share", tree = tree_name(tree)), shares[tree]).sum(shares.len(), |from| {
        (format!("{} × {}", precise(shares[from]), precise(transitions[from][tree])), Place::Panel(TREE_PANELS[from]))
    })
}
