//! Compressed files. `docs/format.md` specifies the layout.

mod header;

use super::{ctw, limits};
use header::Header;

/// How to compress a file.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Method(Coder);

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Coder {
    Ctw { depth: u8 },
}

impl Method {
    /// Binary context-tree weighting with `depth` bits of context.
    ///
    /// # Errors
    /// If the depth is above 64.
    pub fn ctw(depth: usize) -> Result<Self, FileError> {
        if depth > limits::CTW_DEPTH {
            return Err(FileError::TooDeep(depth));
        }
        Ok(Self(Coder::Ctw { depth: depth as u8 }))
    }
}

/// A compressed file.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Compressed {
    /// The whole file.
    pub bytes: Vec<u8>,
    /// The coder's own output, without header, checksum or padding.
    pub payload_bits: u64,
}

/// Why a file could not be compressed or restored.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FileError {
    /// The depth is past the limit.
    #[error("depth {0} is past the limit of {limit}", limit = limits::CTW_DEPTH)]
    TooDeep(usize),
    /// The data, of this many bytes, is past the limit.
    #[error("{0} bytes is past the limit of {limit} MiB; split the file", limit = limits::FILE_BYTES >> 20)]
    TooLarge(u64),
    /// The context tree outgrew its limit.
    #[error("the context tree passed {} nodes (1.5 GiB); use a depth of 25 or less", limits::CTW_NODES)]
    TreeTooLarge,
    /// The file does not start with Bitgrove's magic number.
    #[error("not a Bitgrove file: it does not start with the magic number")]
    Foreign,
    /// The file has this format version, which is not known here.
    #[error("the file has format version {0}, which this Bitgrove does not know; use a newer one")]
    UnknownVersion(u8),
    /// The file was made by a method, or with parameters, not known here.
    #[error("the file uses a method that this Bitgrove does not know; use a newer one")]
    UnknownMethod,
    /// The file is shorter than its header says.
    #[error("the file is truncated: it is shorter than its header says")]
    CutShort,
    /// The file is longer than its header says.
    #[error("the file is damaged: it is longer than its header says")]
    TrailingBytes,
    /// A checksum does not match.
    #[error("the file is damaged: its checksum does not match")]
    Damaged,
}

/// Compresses `data` into a file that holds all that [`decompress`] needs.
///
/// # Errors
/// If the data or the method's model is past its limit.
pub fn compress(data: &[u8], method: Method) -> Result<Compressed, FileError> {
    check_length(data.len() as u64)?;
    let payload = match method.0 {
        Coder::Ctw { depth } => ctw::stream::encode(data, depth.into())?,
    };
    let header = Header { method, length: data.len() as u64, checksum: crc32fast::hash(data) };
    Ok(Compressed { bytes: header.wrap(payload.bytes()), payload_bits: payload.len() as u64 })
}

/// Restores the data that [`compress`] was given.
///
/// # Errors
/// If the file is foreign, from a newer version, cut short or damaged.
pub fn decompress(file: &[u8]) -> Result<Vec<u8>, FileError> {
    let (header, payload) = Header::unwrap(file)?;
    check_length(header.length)?;
    let data = match header.method.0 {
        Coder::Ctw { depth } => ctw::stream::decode(payload, header.length, depth.into())?,
    };
    if crc32fast::hash(&data) == header.checksum { Ok(data) } else { Err(FileError::Damaged) }
}

fn check_length(length: u64) -> Result<(), FileError> {
    if length > limits::FILE_BYTES { Err(FileError::TooLarge(length)) } else { Ok(()) }
}
