//! The steps that follow Huffman's own code, if the viewer asks for a limit on the length or for canonical codewords.
//!
//! If the limit is broken, [`limiting`] finds other lengths by package-merge, in the picture of [`coins_diagram`]. Then
//! [`canonical_words`] makes codewords of the lengths. The message is coded with those.

mod canonical_words;
mod coins_diagram;
mod limiting;

use super::blocks::BlockCoding;
use super::figures::finished_code;
use crate::coding::prefix::huffman::HuffmanStyle;
use crate::coding::prefix::package_merge::{self, CoinLevel};
use crate::coding::prefix::{canonical, forest::Forest};
use crate::lesson::alphabet::Alphabet;
use crate::lesson::frame::Frame;
use crate::lesson::question::Draft;
use crate::lesson::shared::code_view;
use crate::lesson::shared::finished_code::FinishedCode;
use crate::wording::t;

pub struct Rewriting {
    /// The code that these steps end with.
    pub finished: FinishedCode,
    pub steps: Vec<RewritingStep>,
    /// The working of package-merge, from the greatest depth up. It is empty if no limit is broken.
    levels: Vec<CoinLevel>,
    /// The symbols in the order in which they get their canonical words.
    order: Vec<usize>,
    max_length: Option<usize>,
    /// How many source symbols a codeword stands for.
    block_length: usize,
}

/// A `level` is an index into [`Rewriting::levels`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum RewritingStep {
    /// Huffman's own code is held against the limit.
    CheckLimit,
    /// The items of the level before are paired into packages.
    Package {
        level: usize,
    },
    /// The symbols' coins are sorted in among those.
    Merge {
        level: usize,
    },
    /// The level's part of the code is chosen.
    Choose {
        level: usize,
    },
    /// Each symbol's chosen coins are counted.
    CountCoins,
    /// The symbols are sorted by length.
    Sort,
    /// The symbol at this place in that order gets its word.
    Word(usize),
    Table,
}

impl Rewriting {
    /// `own` is the code of Huffman's `forest`. Returns `None` if the style asks for nothing more.
    pub fn new(own: &FinishedCode, forest: &Forest, style: HuffmanStyle, blocks: Option<&BlockCoding>) -> Option<Self> {
        if !style.is_canonical && style.max_length.is_none() {
            return None;
        }
        let source = &own.alphabet.source;
        let levels = style.broken_limit(&own.code).map_or_else(Vec::new, |limit| package_merge::levels(source, limit));
        let mut steps = Vec::new();
        if style.max_length.is_some() {
            steps.push(RewritingStep::CheckLimit);
        }
        if !levels.is_empty() {
            steps.push(RewritingStep::Merge { level: 0 });
            for level in 1..levels.len() {
                steps.extend([RewritingStep::Package { level }, RewritingStep::Merge { level }]);
            }
            steps.extend((0..levels.len()).rev().map(|level| RewritingStep::Choose { level }));
            steps.push(RewritingStep::CountCoins);
        }

        let alphabet = Alphabet::new(source.clone());
        let code = style.code(source, forest);
        let mut tree = own.tree.clone();
        if style.is_canonical || !levels.is_empty() {
            steps.push(RewritingStep::Sort);
            steps.extend((0..source.len()).map(RewritingStep::Word));
            steps.push(RewritingStep::Table);
            tree = code_view::tree_with_stubs(&code, &alphabet);
        }
        let order = canonical::order(&code.word_lengths());
        let finished = finished_code(alphabet, code, tree, blocks);
        let block_length = blocks.map_or(1, |blocks| blocks.block_length);
        Some(Self { finished, steps, levels, order, max_length: style.max_length, block_length })
    }

    /// `own` is the code of Huffman's own tree.
    pub fn frame(&self, own: &FinishedCode, index: usize) -> Frame {
        match self.steps[index] {
            RewritingStep::CheckLimit => limiting::check_frame(own, self),
            RewritingStep::CountCoins => limiting::count_frame(own, self),
            RewritingStep::Sort => canonical_words::frame(self, 0),
            RewritingStep::Word(place) => canonical_words::frame(self, place + 1),
            RewritingStep::Table => canonical_words::table_frame(self),
            step => limiting::coins_frame(own, self, step),
        }
    }

    /// The question that the step with this index answers.
    pub fn question(&self, index: usize) -> Option<Draft> {
        let RewritingStep::Word(place @ 1..=3) = self.steps[index] else { return None };
        Some(canonical_words::question(self, place))
    }

    /// The index of the step that tells the new mean length, if that differs from Huffman's.
    pub fn length_step(&self) -> Option<usize> {
        self.steps.iter().position(|&step| step == RewritingStep::CountCoins)
    }

    /// The title of each chapter, and the index of its first step.
    pub fn chapters(&self) -> Vec<(String, usize)> {
        let chapter = |(index, step): (usize, &RewritingStep)| match step {
            RewritingStep::CheckLimit => Some((t!("huffman-chapter-limit"), index)),
            RewritingStep::Sort => Some((t!("huffman-chapter-canonical"), index)),
            _ => None,
        };
        self.steps.iter().enumerate().filter_map(chapter).collect()
    }
}
