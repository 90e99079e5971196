//! A tree source: a binary source whose next bit depends on a context of varying length.
//!
//! It is a set of contexts, each with its own probability of a 1, such as `00:0.5 10:0.3 1:0.1`. Every past must end in
//! exactly one of them. So the set must be *complete*, with a context for every past, and *suffix-free*, with no
//! context that is the end of another. These are the sources that CTW is designed for, and on which its rate approaches
//! the entropy rate.

use super::Context;
use crate::coding::source::{self, Fault, SourceError, parse, sample};
use crate::coding::{limits, markov};

/// A complete, suffix-free set of contexts, each with its probability of a 1.
#[derive(Debug, Clone, PartialEq)]
pub struct TreeSource {
    pub leaves: Vec<(Context, f64)>,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum TreeSourceError {
    Syntax(SourceError),
    /// The text has probabilities, but no contexts for them.
    Unnamed,
    NotAContext(String),
    TooDeep(Context),
    /// The probability after this context is greater than 1.
    AboveOne(Context),
    /// The first is the end of the second, so a past could match both.
    Overlap(Context, Context),
    /// No context matches a past that ends in this.
    Uncovered(Context),
}

impl TreeSource {
    /// `None` unless the text is a tree source in the [plainest form](parse::plain).
    pub fn from_plain(text: &str) -> Option<Self> {
        Self::from_entries(text, parse::plain::entries(text)?).ok()
    }

    /// Checks the entries that were read from `text`, and makes a source of them.
    pub(super) fn from_entries(text: &str, entries: Vec<parse::SourceEntry>) -> Result<Self, TreeSourceError> {
        source::check_names(&entries).map_err(TreeSourceError::Syntax)?;
        if entries.is_empty() {
            return Err(TreeSourceError::Syntax(Fault::Empty.into()));
        }
        // The parser makes up names for a list of bare numbers.
        if !text.contains(&entries[0].name) {
            return Err(TreeSourceError::Unnamed);
        }
        let mut leaves: Vec<(Context, f64)> = Vec::new();
        for entry in entries {
            let digits: String = entry.name.chars().map(parse::number::half_width).collect();
            let context =
                Context::parse(&digits).ok_or_else(|| TreeSourceError::NotAContext(source::visible(&entry.name)))?;
            if context.length > limits::TREE_SOURCE_DEPTH {
                return Err(TreeSourceError::TooDeep(context));
            }
            if entry.weight.numer() > entry.weight.denom() {
                return Err(TreeSourceError::AboveOne(context));
            }
            if let Some(&(other, _)) =
                leaves.iter().find(|(other, _)| other.is_suffix_of(context) || context.is_suffix_of(*other))
            {
                return Err(TreeSourceError::Overlap(other.min(context), other.max(context)));
            }
            leaves.push((context, source::ratio_to_f64(entry.weight.numer(), entry.weight.denom())));
        }
        let source = Self { leaves };
        match source.uncovered(Context::default()) {
            Some(context) => Err(TreeSourceError::Uncovered(context)),
            None => Ok(source),
        }
    }

    /// A context at or below this one that no leaf covers, if there is any.
    fn uncovered(&self, context: Context) -> Option<Context> {
        match self.leaves.iter().find(|(leaf, _)| context.is_suffix_of(*leaf)) {
            None => Some(context),
            Some((leaf, _)) if *leaf == context => None,
            Some(_) => [0, 1].into_iter().find_map(|older| self.uncovered(context.extended(older))),
        }
    }

    pub fn depth(&self) -> usize {
        self.leaves.iter().map(|(context, _)| context.length).max().unwrap_or(0)
    }

    /// The probability of a 1 after each past of the source's depth.
    fn probabilities_by_past(&self) -> Vec<f64> {
        let after = |past: u64| self.leaves.iter().find(|(context, _)| Context::of(past, context.length) == *context);
        (0..1 << self.depth()).map(|past| after(past).map_or(0.0, |&(_, probability)| probability)).collect()
    }

    /// Draws `length` bits that follow `past`. The same seed always gives the same bits.
    pub fn sample(&self, seed: u64, length: usize, mut past: u64) -> Vec<u8> {
        let probabilities = self.probabilities_by_past();
        let mut bits = Vec::with_capacity(length);
        for draw in sample::uniform(seed).take(length) {
            let bit = u8::from(draw < probabilities[past as usize % probabilities.len()]);
            past = past << 1 | u64::from(bit);
            bits.push(bit);
        }
        bits
    }

    /// The entropy of a bit in the long run, for a source that starts after `past`. With probabilities of 0 and 1,
    /// chance may decide which set of contexts the source gets stuck in. It then has no single rate, and the result is
    /// `None`.
    pub fn entropy_rate(&self, past: u64) -> Option<f64> {
        let weighted_entropy = |(share, &(_, one)): (f64, &(Context, f64))| share * source::entropy(&[one, 1.0 - one]);
        Some(self.leaf_shares(past)?.into_iter().zip(&self.leaves).map(weighted_entropy).sum())
    }

    /// The share of the bits that follow each leaf in the long run. It is `None` where [`Self::entropy_rate`] is.
    pub fn leaf_shares(&self, past: u64) -> Option<Vec<f64>> {
        let probabilities = self.probabilities_by_past();
        let states = probabilities.len();
        // The pasts are the states of a Markov chain, which must start in state 0. An exclusive or with `past`
        // renumbers them so that it does.
        let renumbered = |state: usize| (state ^ past as usize) % states;
        let mut transitions = vec![vec![0.0; states]; states];
        for (from, one) in probabilities.iter().enumerate() {
            transitions[renumbered(from)][renumbered(2 * from)] += 1.0 - one;
            transitions[renumbered(from)][renumbered(2 * from + 1)] += one;
        }
        let shares = markov::certain_shares(&transitions)?;
        let share_of = |&(leaf, _): &(Context, f64)| {
            let pasts = (0..states).filter(|&state| Context::of(state as u64, leaf.length) == leaf);
            pasts.map(|state| shares[renumbered(state)]).sum()
        };
        Some(self.leaves.iter().map(share_of).collect())
    }

    /// Writes the source in the plainest form, which reads back as the same source.
    pub fn spell(&self) -> String {
        self.leaves.iter().map(|(context, one)| format!("{context}:{one:?}")).collect::<Vec<_>>().join(" ")
    }

    /// The source's text, with one context's probability changed.
    pub fn spell_with_share(&self, leaf: usize, percent: u64) -> String {
        let entry = |(index, (context, probability)): (usize, &(Context, f64))| {
            format!("{context}:{}", if index == leaf { percent as f64 / 100.0 } else { *probability })
        };
        self.leaves.iter().enumerate().map(entry).collect::<Vec<_>>().join(" ")
    }
}
