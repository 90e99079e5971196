//! The source and the message as the editors show them.

use super::{Inputs, SourceKind, problem};
use crate::coding::code::spell;
use crate::coding::ctw::Context;
use crate::coding::source::visible;
use crate::lessons::shared::number::{self, Weights};
use crate::wording::t;

/// A source as the editor shows it.
#[derive(Default, PartialEq)]
pub struct Bars {
    pub bars: Vec<Bar>,
    pub notes: Vec<String>,
}

#[derive(PartialEq)]
pub struct Bar {
    pub name: String,
    pub symbol: Option<usize>,
    pub probability: f64,
    pub value: String,
}

impl Inputs {
    /// What the source box holds.
    pub fn source_text(&self) -> String {
        match self.counted_text() {
            Some(_) => self.source().map(|source| source.spell_counts()).unwrap_or_default(),
            None => self.text("source"),
        }
    }

    /// What the message box holds; `None` if that cannot be worked out from these inputs.
    pub fn message_text(&self) -> Option<String> {
        match (self.given_message(), self.lesson.source_kind) {
            (Some(("message", typed)), _) | (Some((_, typed)), SourceKind::Memoryless) => Some(typed.to_owned()),
            (_, SourceKind::Memoryless) => {
                self.source().and_then(|source| Ok(source.write_message(&self.message(&source)?))).ok()
            }
            (_, SourceKind::None) => None,
            (_, SourceKind::Tree) => {
                self.tree_source().and_then(|source| self.bits(&source)).ok().map(|bits| spell(&bits))
            }
        }
    }

    pub fn bars(&self) -> Option<Bars> {
        if self.lesson.source_kind == SourceKind::Tree {
            let bar = |&(context, probability): &(Context, f64)| Bar {
                name: context.to_string(),
                symbol: None,
                probability,
                value: number::probability(probability),
            };
            let findings = self.tree_findings();
            let complemented = findings.complemented.map(|heading| t!("note-complemented", text = heading));
            let notes = complemented.into_iter().chain(findings.notes.iter().map(problem::note)).collect();
            return Some(Bars { bars: findings.source.ok()?.leaves.iter().map(bar).collect(), notes });
        }
        let source = self.source().ok()?;
        let weights = Weights::new(&source);
        let bar = |symbol: usize| Bar {
            name: visible(&source.names()[symbol]),
            symbol: Some(symbol),
            probability: source.probabilities()[symbol],
            value: weights.of_symbol(symbol),
        };
        Some(Bars {
            bars: (0..source.len()).map(bar).collect(),
            notes: source.notes().iter().map(problem::note).collect(),
        })
    }

    /// The source's text with one bar dragged to `percent`.
    pub fn source_with_share(&self, bar: usize, percent: u64) -> Option<String> {
        match self.lesson.source_kind {
            SourceKind::Memoryless => self
                .source()
                .ok()
                .filter(|source| bar < source.len())
                .map(|source| source.spell_with_share(bar, percent.clamp(1, 99))),
            SourceKind::None => None,
            SourceKind::Tree => self.tree_source().ok().map(|source| source.spell_with_share(bar, percent)),
        }
    }
}
