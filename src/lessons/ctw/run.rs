//! A message that has been coded with CTW, with the recording that every frame is replayed from.

use std::rc::Rc;

use super::job::{CtwRecord, RecordCtw};
use super::settings::{CtwView, read_depth, read_phases};
use super::steps::CtwSteps;
use super::tree_kind::{read_bits, read_few_bits, read_past, read_source};
use crate::coding::ctw::Context;
use crate::coding::ctw::recording::Transcript;
use crate::coding::ctw::tree_source::TreeSource;
use crate::lesson::Stall;
use crate::lesson::inputs::Inputs;
use crate::lesson::solver::Solver;

pub struct CtwRun {
    pub view: CtwView,
    /// The depth of the context tree, or `None` if it is unbounded.
    pub depth: Option<usize>,
    /// The message's bits. They are kept as symbols, because the player takes them in that form.
    pub message: Rc<[usize]>,
    /// The bits that the viewer has put before the message. Zeros come before those.
    pub past: Context,
    pub steps: CtwSteps,
    pub record: CtwRecord,
    /// It is given only if the message was drawn from the source.
    pub source_entropy: Option<SourceEntropy>,
}

/// The source's entropy rate, and what it is made of.
pub struct SourceEntropy {
    pub rate: f64,
    /// For each context, the share of the bits that follow it in the long run, and its probability of a 1.
    pub contexts: Vec<(f64, f64)>,
}

impl SourceEntropy {
    /// `None` if chance decides which rate the source ends up with.
    pub fn of(source: &TreeSource, past: u64) -> Option<Self> {
        let ones = source.leaves.iter().map(|&(_, one)| one);
        Some(Self {
            rate: source.entropy_rate(past)?,
            contexts: source.leaf_shares(past)?.into_iter().zip(ones).collect(),
        })
    }
}

impl CtwRun {
    /// Reads the inputs, and has the message coded.
    pub fn read(inputs: &Inputs, solver: &mut Solver) -> Result<Self, Stall> {
        let source = read_source(inputs)?;
        let view = CtwView::read(inputs)?;
        let depth = read_depth(inputs, view)?;
        let bits = if depth.is_some() { read_bits(inputs, &source)? } else { read_few_bits(inputs, &source)? };
        let past = read_past(inputs)?;
        let steps = CtwSteps { message_length: bits.len(), phases: read_phases(inputs, view)? };
        let message = bits.iter().map(|&bit| usize::from(bit)).collect();
        let record = solver.solve(RecordCtw { bits, depth, past: past.bits })?;
        let source_entropy = if inputs.is_drawn() { SourceEntropy::of(&source, past.bits) } else { None };
        Ok(Self { view, depth, message, past, steps, record, source_entropy })
    }

    /// What the arithmetic encoder and decoder did for each bit.
    pub fn transcript(&self) -> &Transcript {
        match &self.record {
            CtwRecord::Bounded(recording) => &recording.transcript,
            CtwRecord::Unbounded(recording) => &recording.transcript,
        }
    }

    pub fn is_decoding(&self) -> bool {
        self.view == CtwView::Decode
    }

    /// The message's bit at this place. The decoding view shows what the real decoder found, not a copy of the input.
    pub fn bit_at(&self, index: usize) -> u8 {
        let transcript = self.transcript();
        if self.is_decoding() { transcript.decoded[index].bit } else { transcript.coded[index].bit }
    }

    /// The ideal code length of the message's first `count` bits, which is −log₂ of their probability Q.
    pub fn ideal_bits(&self, count: usize) -> f64 {
        if count == 0 { 0.0 } else { self.transcript().coded[count - 1].ideal_bits }
    }

    /// How many output bits the encoder has settled once it has coded `count` bits. The flush is not counted.
    pub fn settled_bits(&self, count: usize) -> usize {
        if count == 0 { 0 } else { self.transcript().coded[count - 1].written }
    }
}
