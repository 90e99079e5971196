//! What is worked out once for a source and a message, and then read by every step.

use std::rc::Rc;

use super::dictionary::Dictionary;
use super::steps::{GrowthStep, ParseCodeKind, TunstallSteps};
use crate::coding::parsing::tunstall::Tunstall;
use crate::coding::parsing::{ParseCode, ParseTree, word_bits};
use crate::coding::source::{Ranked, Source};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::narration::mention;
use crate::scene::formula::superscript;

/// A phrase of more symbols than this is written with exponents, as in a⁵b. The narration also keeps only this many of
/// its last factors.
const LONGEST_PLAIN_PHRASE: usize = 4;
const HAIR_SPACE: &str = "\u{200a}";

pub struct TunstallRun {
    pub alphabet: Alphabet,
    /// The symbols from the likeliest down. A parse tree knows a symbol by its *rank*, which is its index here.
    pub ranked: Ranked,
    /// The number of codewords, M. A code may leave some of them unused.
    pub codeword_count: usize,
    pub message: Rc<[usize]>,
    /// How Tunstall's tree was grown, starting with the expansion of the root.
    pub expansions: Vec<LeafExpansion>,
    /// The probability of the phrase at each node of Tunstall's tree.
    pub node_probabilities: Vec<f64>,
    pub tunstall: Dictionary,
    pub aivf: Dictionary,
    pub steps: TunstallSteps,
}

/// A leaf of Tunstall's tree that was given children.
#[derive(Clone, Copy)]
pub struct LeafExpansion {
    pub leaf: usize,
    /// Another leaf that was just as likely.
    pub tied_leaf: Option<usize>,
}

impl TunstallRun {
    /// Grows Tunstall's tree, and parses the message with both codes.
    pub fn new(source: Source, codeword_count: usize, message: Vec<usize>, aivf_code: Rc<ParseCode>) -> Self {
        let ranked = source.ranked();
        let ranks = ranked.ranks();
        let message_ranks: Vec<usize> = message.iter().map(|&symbol| ranks[symbol]).collect();
        let Tunstall { code, expansions } = Tunstall::new(&source, codeword_count);
        Self {
            steps: TunstallSteps::new(expansions.len(), aivf_code.trees.len(), message.len()),
            expansions: expansions.into_iter().map(|(leaf, tied_leaf)| LeafExpansion { leaf, tied_leaf }).collect(),
            node_probabilities: code.trees[0].node_probabilities(&ranked.probabilities),
            tunstall: Dictionary::new(ParseCodeKind::Tunstall, Rc::new(code), &message_ranks),
            aivf: Dictionary::new(ParseCodeKind::Aivf, aivf_code, &message_ranks),
            alphabet: Alphabet::new(source),
            ranked,
            codeword_count,
            message: message.into(),
        }
    }

    pub fn dictionary(&self, kind: ParseCodeKind) -> &Dictionary {
        match kind {
            ParseCodeKind::Tunstall => &self.tunstall,
            ParseCodeKind::Aivf => &self.aivf,
        }
    }

    /// The length of every codeword, in bits.
    pub fn codeword_length(&self) -> usize {
        word_bits(self.codeword_count)
    }

    /// The bits of a node's codeword. A node that has no codeword gives zeros.
    pub fn codeword(&self, tree: &ParseTree, node: usize) -> Vec<u8> {
        let number = tree.nodes[node].word.unwrap_or(0);
        (0..self.codeword_length()).rev().map(|shift| ((number >> shift) & 1) as u8).collect()
    }

    /// A code's rate in the long run, in bits per source symbol.
    pub fn rate(&self, dictionary: &Dictionary) -> f64 {
        self.codeword_length() as f64 / dictionary.code.mean_length
    }

    /// Tunstall's finished tree. Its nodes are in the order in which they were made, so the tree at an earlier step
    /// consists of its first [`Self::node_count`] nodes.
    pub fn tunstall_tree(&self) -> &ParseTree {
        &self.tunstall.code.trees[0]
    }

    /// How many expansions have been made by the end of this step, the root's included.
    pub fn expansions_done(&self, step: GrowthStep) -> usize {
        match step {
            GrowthStep::Start => 1,
            GrowthStep::PickLeaf { expansion } => expansion,
            GrowthStep::ExpandLeaf { expansion } => expansion + 1,
            GrowthStep::AssignCodewords => self.expansions.len(),
        }
    }

    /// How many nodes Tunstall's tree has at this step: the root, and a child for each symbol from each expansion.
    pub fn node_count(&self, step: GrowthStep) -> usize {
        1 + self.alphabet.len() * self.expansions_done(step)
    }

    /// The mean phrase length of Tunstall's tree at this step. A phrase has one symbol for each node that it passes
    /// below the root, so this is the sum of those nodes' probabilities.
    pub fn mean_length_at(&self, step: GrowthStep) -> f64 {
        self.node_probabilities[1..self.node_count(step)].iter().sum()
    }

    /// The leaves of Tunstall's tree at this step, from the oldest.
    pub fn leaves(&self, step: GrowthStep) -> Vec<usize> {
        let nodes = &self.tunstall_tree().nodes;
        let below_root = 1..self.node_count(step);
        let is_expanded = |node: usize| below_root.contains(&nodes[node].children().start);
        below_root.clone().filter(|&node| !is_expanded(node)).collect()
    }

    /// The leaves of Tunstall's tree at this step, from the likeliest.
    pub fn leaves_by_probability(&self, step: GrowthStep) -> Vec<usize> {
        let mut leaves = self.leaves(step);
        leaves.sort_by(|&one, &other| self.node_probabilities[other].total_cmp(&self.node_probabilities[one]));
        leaves
    }

    /// The phrase at a node, as symbols with exponents. An exponent of 1 is the empty string.
    pub fn phrase_factors(&self, tree: &ParseTree, node: usize) -> Vec<(usize, String)> {
        let ranks = tree.phrase(node);
        let uses_exponents = ranks.len() > LONGEST_PLAIN_PHRASE;
        let factor = |repeats: &[usize]| {
            let exponent = if repeats.len() > 1 { superscript(repeats.len() as isize) } else { String::new() };
            (self.ranked.symbols[repeats[0]], exponent)
        };
        ranks.chunk_by(|one, other| uses_exponents && one == other).map(factor).collect()
    }

    /// Names the phrase at a node in a sentence. Of a long phrase, only the end is given.
    pub fn mention_phrase(&self, tree: &ParseTree, node: usize) -> String {
        let factors = self.phrase_factors(tree, node);
        let hidden = factors.len().saturating_sub(LONGEST_PLAIN_PHRASE);
        let names: Vec<String> =
            factors[hidden..].iter().map(|(symbol, exponent)| mention(*symbol) + exponent).collect();
        let ellipsis = if hidden > 0 { "…" } else { "" };
        format!("{ellipsis}{}", names.join(HAIR_SPACE))
    }
}
