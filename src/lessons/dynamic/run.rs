//! Codes the whole message once, and keeps enough to find the tree again at any symbol.

use std::rc::Rc;

use super::sent::SentBits;
use super::steps::DynamicSteps;
use crate::coding::dynamic::escape::NewSymbolCode;
use crate::coding::dynamic::rewrite::DynamicCodeword;
use crate::coding::dynamic::vitter::VitterTree;
use crate::coding::dynamic::{DynamicCode, UpdateRule};
use crate::coding::source::Source;
use crate::lesson::alphabet::Alphabet;
use crate::lesson::shared::code_view::word;

const SYMBOLS_PER_CHECKPOINT: usize = 512;

pub struct DynamicRun {
    pub alphabet: Alphabet,
    pub message: Rc<[usize]>,
    pub huffman: SentBits,
    pub aifv: SentBits,
    pub steps: DynamicSteps,
    pub rule: UpdateRule,
    pub escape: NewSymbolCode,
    /// Copies of the code at regular intervals. A frame replays the message from the latest one before it.
    checkpoints: Vec<DynamicCode>,
}

impl DynamicRun {
    pub fn new(
        source: Source,
        message: Vec<usize>,
        shows_changes: bool,
        rule: UpdateRule,
        escape: NewSymbolCode,
    ) -> Self {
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
            escape.spell_into(&code.tree, None, symbol, &mut codeword);
            huffman.push(&codeword.digits);
            escape.spell_into(&code.tree, code.state, symbol, &mut codeword);
            aifv.push(&codeword.digits);
            let mut changes = 0;
            code.state = Some(codeword.next);
            rule.update(&mut code.tree, symbol, |_, _| changes += 1);
            steps.add_symbol(changes);
        }
        // The last step needs this one if the message ends just where a checkpoint is due.
        checkpoints.push(code);
        Self {
            alphabet: Alphabet::new(source),
            message: message.into(),
            huffman,
            aifv,
            steps,
            rule,
            escape,
            checkpoints,
        }
    }

    /// The code when it has learnt the first `count` symbols of the message.
    pub fn code_after(&self, count: usize) -> DynamicCode {
        let latest = count / SYMBOLS_PER_CHECKPOINT;
        let mut code = self.checkpoints[latest].clone();
        let mut codeword = DynamicCodeword::default();
        for &symbol in &self.message[latest * SYMBOLS_PER_CHECKPOINT..count] {
            self.escape.spell_into(&code.tree, code.state, symbol, &mut codeword);
            code.state = Some(codeword.next);
            self.rule.update(&mut code.tree, symbol, |_, _| ());
        }
        code
    }

    /// Splits what is sent for a symbol into its path in the tree and its plain bits. Only a new symbol has plain bits.
    pub fn split<'word>(&self, tree: &VitterTree, symbol: usize, digits: &'word [u8]) -> (&'word [u8], &'word [u8]) {
        let plain_bits = if tree.is_new(symbol) { self.escape.bits(tree, symbol).len() } else { 0 };
        digits.split_at(digits.len() - plain_bits)
    }

    /// Writes what is sent for a symbol, with a `+` before any plain bits.
    pub fn written(&self, tree: &VitterTree, symbol: usize, digits: &[u8]) -> String {
        match self.split(tree, symbol, digits) {
            (path, []) => word(path),
            (path, plain) => format!("{}+{}", word(path), word(plain)),
        }
    }
}
