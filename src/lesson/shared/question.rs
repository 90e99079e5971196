//! Quiz questions that several lessons ask: which nodes merge next, what H and L are, which codeword the encoder sends,
//! and which symbol the decoder has found.
//!
//! A lesson with a [`ForestView`] can return [`ForestView::which_merge`] as its question before each merge.

use super::code_view::word;
use super::finished_code::FinishedCode;
use super::forest_view::ForestView;
use super::transmission::DecoderStep;
use crate::coding::code::Radix;
use crate::coding::code::decode::DecodeEvent;
use crate::lesson::narration::mention;
use crate::lesson::number::{decimals, probability};
use crate::lesson::question::{Draft, choice_kind};
use crate::scene::Place;
use crate::scene::tree::Tree;
use crate::wording::t;

/// A sum over more symbols than this is too long to work by hand.
const MOST_SUMMANDS: usize = 8;

/// Asks for the codeword of a symbol, which is `right`. Each of the lesson's own `mistakes` has the name that selects
/// its explanation, and is offered before the usual ones.
pub fn which_codeword(prompt: String, symbol: usize, right: &[u8], radix: Radix, mistakes: &[(&str, &[u8])]) -> Draft {
    let reversed: Vec<u8> = right.iter().rev().copied().collect();
    let mirrored: Vec<u8> = right.iter().map(|digit| radix.get() as u8 - 1 - digit).collect();
    let longer = [right, &[0]].concat();
    let shorter = if right.len() > 1 { &right[..right.len() - 1] } else { right };
    let usual = [("reversed", &reversed[..]), ("mirrored", &mirrored), ("short", shorter), ("long", &longer)];

    let fact = t!("quiz-coding-path", name = mention(symbol), word = word(right));
    let mut draft = Draft::new(prompt);
    for &(kind, digits) in [("own", right)].iter().chain(mistakes).chain(&usual) {
        draft.offer(word(digits), kind == "own", t!("quiz-coding-word-why", kind = kind, fact = &fact));
    }
    draft
}

/// Takes the codewords off a tree's captions and tooltips, so that they must be read from its edges.
pub fn hide_codewords(tree: &mut Tree) {
    for node in &mut tree.nodes {
        node.caption = None;
        node.tip = None;
    }
}

/// The places of some nodes of a forest, in the panel `tree`.
pub fn places_of_nodes(nodes: &[usize]) -> Vec<Place> {
    nodes.iter().map(|&node| Place::node("tree", node)).collect()
}

impl<Weight: PartialEq> ForestView<Weight> {
    /// The names of these nodes, joined by plus signs.
    pub fn names_of(&self, nodes: &[usize]) -> String {
        nodes.iter().map(|&node| self.name(node)).collect::<Vec<_>>().join(" + ")
    }

    /// The weights of these nodes, joined by plus signs.
    pub fn weights_of(&self, nodes: &[usize]) -> String {
        nodes.iter().map(|&node| self.weights[node].as_str()).collect::<Vec<_>>().join(" + ")
    }

    /// Asks which nodes merge next. `nodes` are sorted from the heaviest down, and the last `count` of them merge.
    ///
    /// Any group with the same weights is right too. Returns `None` if there are no other nodes to choose.
    pub fn which_merge(&self, nodes: &[usize], count: usize) -> Option<Draft> {
        if nodes.len() <= count {
            return None;
        }
        let merged = &nodes[nodes.len() - count..];
        let least = self.weights_of(merged);
        let mut draft = Draft::new(t!("quiz-huffman-merge", count = count));
        for group in self.merge_choices(nodes, count) {
            let is_right =
                group.iter().zip(merged).all(|(&one, &other)| self.forest.weights[one] == self.forest.weights[other]);
            let weights = self.weights_of(&group);
            // A wrong choice would be unfair if its rounded weights looked the same as the right ones.
            if is_right || weights != least {
                let why = t!(
                    "quiz-huffman-merge-why",
                    kind = choice_kind(group == merged, is_right),
                    weights = weights,
                    least = &least,
                    own = self.names_of(merged)
                );
                draft.offer_at(places_of_nodes(&group), self.names_of(&group), is_right, why);
            }
        }
        Some(draft)
    }

    /// The group that merges, and then the groups that students tend to choose by mistake.
    fn merge_choices(&self, nodes: &[usize], count: usize) -> Vec<Vec<usize>> {
        let first_merged = nodes.len() - count;
        let merged = &nodes[first_merged..];
        let mut groups = vec![merged.to_vec()];

        // They take the next heavier node in place of the first or the second of the right ones.
        let next_heavier = first_merged - 1;
        for replaced in 1..=count.min(2) {
            groups.push([&nodes[next_heavier..next_heavier + replaced], &merged[replaced..]].concat());
        }
        // They forget the merged nodes, and take the lightest leaves.
        let leaves: Vec<usize> = nodes.iter().copied().filter(|&node| node < self.forest.leaves()).collect();
        if leaves.len() >= count {
            groups.push(leaves[leaves.len() - count..].to_vec());
        }
        // They always build on the node that was made last.
        if let Some(&newest) = nodes.iter().max()
            && newest >= self.forest.leaves()
            && !merged.contains(&newest)
        {
            groups.push([&[newest], &merged[1..]].concat());
        }
        // They start with the heaviest nodes.
        groups.push(nodes[..count].to_vec());
        groups
    }
}

impl FinishedCode {
    /// Whether a sum over the symbols is worth a question, and short enough to work by hand.
    pub fn has_short_sums(&self) -> bool {
        (2..=MOST_SUMMANDS).contains(&self.alphabet.len())
    }

    /// The sum of each probability times its factor, written out.
    fn weighted_sum(&self, factors: &[f64]) -> String {
        let term = |(p, &factor): (&String, &f64)| format!("{p}×{}", probability(factor));
        self.alphabet.probabilities.iter().zip(factors).map(term).collect::<Vec<_>>().join(" + ")
    }

    /// Asks for the source's entropy, in the code's digits.
    pub fn what_entropy(&self) -> Draft {
        let radix = self.code.radix();
        let symbols = self.alphabet.len() as f64;
        let surprises: Vec<f64> =
            self.alphabet.source.probabilities().iter().map(|p| -p.log2() / radix.bits()).collect();
        let bits = self.entropy * radix.bits();
        let sum = self.weighted_sum(&surprises);
        let mut draft = Draft::new(t!("quiz-coding-entropy", radix = radix.get()));
        for (kind, answer) in [
            ("own", self.entropy),
            ("bits", bits),
            ("unweighted", surprises.iter().sum::<f64>() / symbols),
            ("even", symbols.log2() / radix.bits()),
            ("natural", bits * std::f64::consts::LN_2),
        ] {
            let why = t!("quiz-coding-entropy-why", kind = kind, sum = &sum, radix = radix.get());
            draft.offer(decimals(answer), kind == "own", why);
        }
        draft
    }

    /// Asks for the code's mean length.
    pub fn what_length(&self) -> Draft {
        let lengths: Vec<f64> = (0..self.alphabet.len()).map(|symbol| self.word(symbol).len() as f64).collect();
        let sum = self.weighted_sum(&lengths);
        let mut draft = Draft::new(t!("quiz-coding-length", radix = self.code.radix().get()));
        for (kind, answer) in [
            ("own", self.length),
            ("unweighted", lengths.iter().sum::<f64>() / lengths.len() as f64),
            ("bound", self.entropy),
            ("nodes", self.length + 1.0),
            ("root", self.length - 1.0),
        ] {
            draft.offer(decimals(answer), kind == "own", t!("quiz-coding-length-why", kind = kind, sum = &sum));
        }
        draft
    }

    /// Asks which codeword the encoder sends for this symbol.
    pub fn which_codeword(&self, symbol: usize) -> Draft {
        let prompt = t!("quiz-coding-word", name = mention(symbol));
        which_codeword(prompt, symbol, self.word(symbol), self.code.radix(), &[])
    }

    /// Asks which symbol the decoder outputs in the step `next`. Returns `None` if that step outputs none.
    pub fn which_symbol(&self, next: &DecoderStep) -> Option<Draft> {
        let DecodeEvent::Emit { symbol: decoded } = next.event else { return None };
        let read = word(&next.walked);
        let mut draft = Draft::new(t!("quiz-coding-symbol"));
        // The choices are the symbols whose codewords share the longest prefixes with the digits that were read.
        for shared in (0..=next.walked.len()).rev().take(4) {
            let near = (0..self.alphabet.len()).filter(|&symbol| self.word(symbol).starts_with(&next.walked[..shared]));
            for symbol in near.take(4) {
                let name = mention(symbol);
                let kind = choice_kind(symbol == decoded, false);
                let codeword = word(self.word(symbol));
                let why = t!("quiz-coding-symbol-why", kind = kind, name = &name, word = codeword, read = &read);
                let leaf = self.tree.nodes.iter().find(|node| node.look.symbol() == Some(symbol));
                let places = leaf.map(|leaf| Place::node("tree", leaf.id)).into_iter().collect();
                draft.offer_at(places, name, symbol == decoded, why);
            }
        }
        Some(draft)
    }
}
