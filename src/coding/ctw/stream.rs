//! CTW joined to the arithmetic coder, over the bits of a file.

use super::tree::ContextTree;
use crate::coding::arithmetic::bits::{BitString, bits_of};
use crate::coding::arithmetic::{Decoder, Encoder};
use crate::coding::container::FileError;
use crate::coding::limits;

pub fn encode(bytes: &[u8], depth: usize) -> Result<BitString, FileError> {
    if bytes.is_empty() {
        return Ok(BitString::default());
    }
    let mut tree = ContextTree::new(depth, 0);
    let mut encoder = Encoder::new();
    for bit in bits_of(bytes) {
        encoder.encode(bit, tree.predict());
        tree.update(bit);
        check_memory(&tree)?;
    }
    Ok(encoder.finish())
}

pub fn decode(payload: &[u8], length: u64, depth: usize) -> Result<Vec<u8>, FileError> {
    let mut tree = ContextTree::new(depth, 0);
    let mut decoder = Decoder::new(payload);
    // The output grows as it is decoded, so a false length reserves nothing.
    let mut bytes = Vec::new();
    for _ in 0..length {
        bytes.push((0..8).fold(0, |byte, _| {
            let bit = decoder.decode(tree.predict());
            tree.update(bit);
            byte << 1 | bit
        }));
        check_memory(&tree)?;
        if decoder.has_overrun() {
            return Err(FileError::Damaged);
        }
    }
    Ok(bytes)
}

fn check_memory(tree: &ContextTree) -> Result<(), FileError> {
    if tree.nodes().len() > limits::CTW_NODES { Err(FileError::TreeTooLarge) } else { Ok(()) }
}
