//! The sizes of a compressed file, as `bitgrove compress --json` and the method `files` report them.

use serde::Serialize;

use crate::coding::container::Compressed;

/// The depth of binary CTW on a file, where none is given.
pub const USUAL_FILE_DEPTH: usize = 25;

#[derive(Serialize)]
pub struct FileSizes {
    pub input_bytes: usize,
    pub output_bytes: usize,
    /// The coder's own output, without the header, checksums and padding.
    pub payload_bits: u64,
    /// The payload's bits for each byte of the input.
    pub bits_per_byte: f64,
}

impl FileSizes {
    pub fn new(input_bytes: usize, file: &Compressed) -> Self {
        Self {
            input_bytes,
            output_bytes: file.bytes.len(),
            payload_bits: file.payload_bits,
            bits_per_byte: file.payload_bits as f64 / input_bytes.max(1) as f64,
        }
    }
}
