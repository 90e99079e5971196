//! Coding a file in one pass, with a [dynamic code](crate::coding::dynamic) whose symbols are the 256 byte values.

use super::coder::{ByteDecoder, ByteEncoder};
use super::error::FileError;
use crate::coding::arithmetic::bits::{BitReader, BitString};
use crate::coding::dynamic::DynamicCode;
use crate::coding::dynamic::rewrite::DynamicCodeword;

pub struct OnePassEncoder {
    code: DynamicCode,
    word: DynamicCodeword,
    output: BitString,
}

impl OnePassEncoder {
    pub fn new(is_aifv: bool) -> Self {
        Self { code: DynamicCode::new(256, is_aifv), word: DynamicCodeword::default(), output: BitString::default() }
    }
}

impl ByteEncoder for OnePassEncoder {
    fn encode(&mut self, chunk: &[u8], costs: &mut [f64]) -> Result<(), FileError> {
        for (&byte, cost) in chunk.iter().zip(costs) {
            self.code.send(byte.into(), &mut self.word);
            self.output.extend(&self.word.digits);
            *cost = self.word.digits.len() as f64;
        }
        Ok(())
    }

    fn finish(&mut self) -> BitString {
        std::mem::take(&mut self.output).padded_with_ones()
    }
}

pub struct OnePassDecoder<'payload> {
    code: DynamicCode,
    input: BitReader<'payload>,
}

impl<'payload> OnePassDecoder<'payload> {
    pub fn new(is_aifv: bool, payload: &'payload [u8]) -> Self {
        Self { code: DynamicCode::new(256, is_aifv), input: BitReader::new(payload) }
    }
}

impl ByteDecoder for OnePassDecoder<'_> {
    fn decode(&mut self, chunk: &mut [u8]) -> Result<(), FileError> {
        for byte in chunk {
            *byte = self.code.receive(&mut self.input).ok_or(FileError::Damaged)? as u8;
        }
        Ok(())
    }
}
