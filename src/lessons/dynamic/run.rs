//! Codes the whole message once, and keeps enough to find the tree again at any symbol.

use std::rc::Rc;

use super::sent::SentBits;
use super::steps::DynamicSteps;
use crate::coding::dynamic::DynamicCode;
use crate::coding::dynamic::rewrite::{self, DynamicCodeword};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;

const SYMBOLS_PER_CHECKPOINT: usize = 512;

pub struct DynamicRun {
    pub alphabet: Alphabet,
    pub message: Rc<[usize]>,
    pub huffman: SentBits,
    pub aifv: SentBits,
    pub steps: DynamicSteps,
    /// Copies of the code at regular intervals. A frame replays the message from the latest one before it.
    checkpoints: Vec<DynamicCode>,
}

impl DynamicRun {
    pub fn new(source: Source, message: Vec<usize>, shows_changes: bool) -> Self {
        // The two codes keep the same tree, so the AIFV code alone is enough to give the codewords of both.
        let mut code = DynamicCode::new(source.len(), true);
        let mut codeword = DynamicCodeword::default();
        let mut huffman = SentBits::new();
        let mut aifv = SentBits::new();
        let mut steps = DynamicSteps::new(shows_changes);
        let mut checkpoints = Vec::new();
        for (index, &symbol) in message.iter().enumerate() {
            if index.is_multiple_of(SYMBOLS_PER_CHECKPOINT) {
                checkpoints.push(code.clone());
            }
            rewrite::spell(&code.tree, None, symbol, &mut codeword);
            huffman.push(&codeword.digits);
            rewrite::spell(&code.tree, code.state, symbol, &mut codeword);
            aifv.push(&codeword.digits);

            let mut changes = 0;
            code.learn(symbol, codeword.next, |_, _| changes += 1);
            steps.add_symbol(changes);
        }
        // The last step needs this one if the message ends just where a checkpoint is due.
        checkpoints.push(code);
        Self { alphabet: Alphabet::new(source), message: message.into(), huffman, aifv, steps, checkpoints }
    }

    /// The code when it has learnt the first `count` symbols of the message.
    pub fn code_after(&self, count: usize) -> DynamicCode {
        let latest = count / SYMBOLS_PER_CHECKPOINT;
        let mut code = self.checkpoints[latest].clone();
        let mut codeword = DynamicCodeword::default();
        for &symbol in &self.message[latest * SYMBOLS_PER_CHECKPOINT..count] {
            code.send(symbol, &mut codeword);
        }
        code
    }
}
