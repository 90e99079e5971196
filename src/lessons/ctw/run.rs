//! A message that has been coded with CTW, with the recording that every frame is replayed from.

use std::rc::Rc;

use super::job::CtwRecord;
use super::settings::CtwView;
use super::steps::CtwSteps;
use crate::coding::ctw::Context;
use crate::coding::ctw::recording::Transcript;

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
    /// The source's entropy rate. It is given only if the message was drawn from that source.
    pub entropy_rate: Option<f64>,
}

impl CtwRun {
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

    /// The ideal code length of the message's first `count` bits, which is −log₂ of their probability Pw.
    pub fn ideal_bits(&self, count: usize) -> f64 {
        if count == 0 { 0.0 } else { self.transcript().coded[count - 1].ideal_bits }
    }

    /// How many output bits the encoder has settled once it has coded `count` bits. The flush is not counted.
    pub fn settled_bits(&self, count: usize) -> usize {
        if count == 0 { 0 } else { self.transcript().coded[count - 1].written }
    }
}
