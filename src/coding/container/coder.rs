//! What every method's encoder and decoder must do.

use super::error::FileError;
use crate::coding::arithmetic::bits::BitString;

/// A file is coded in chunks of this many bytes, with one call for each and a report of progress after it. One call for
/// the whole file would be slow in a browser, which switches to its optimised code only between calls. One call for
/// each byte would be slow too, because a report can take longer than coding a byte.
pub const CHUNK_BYTES: usize = 256;

/// Is called after each chunk, with the offset at which the chunk starts and the bits that each of its bytes cost.
pub type CostObserver<'work> = &'work mut dyn FnMut(usize, &[f64]);

pub trait ByteEncoder {
    /// Encodes the next chunk, and writes the bits that each of its bytes cost into `costs`.
    fn encode(&mut self, chunk: &[u8], costs: &mut [f64]) -> Result<(), FileError>;

    /// Ends the stream, and returns all that has been written.
    fn finish(&mut self) -> BitString;
}

pub trait ByteDecoder {
    /// Fills `chunk` with the next bytes.
    fn decode(&mut self, chunk: &mut [u8]) -> Result<(), FileError>;
}

/// Encodes all of `data`, chunk by chunk, and returns the payload.
pub fn encode_all(encoder: &mut dyn ByteEncoder, data: &[u8], observe: CostObserver) -> Result<BitString, FileError> {
    let mut costs = [0.0; CHUNK_BYTES];
    for (index, chunk) in data.chunks(CHUNK_BYTES).enumerate() {
        encoder.encode(chunk, &mut costs)?;
        observe(index * CHUNK_BYTES, &costs[..chunk.len()]);
    }
    Ok(encoder.finish())
}
